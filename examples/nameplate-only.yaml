# The least that a study needs: a nameplate, a fault level, and a relay that sets itself.
name: A turn fault in a transformer known only by its nameplate
frequency: 50 Hz
duration: 200 ms

sources:
  grid: {bus: hv, voltage: 110 kV, short-circuit-power: 3000 MVA, connection: grounded-star}
breakers:
  CB1: {from: hv, to: t1-hv, opening-time: 40 ms}
  CB2: {from: t1-lv, to: lv, opening-time: 40 ms}
transformers:
  T1:
    rating: 40 MVA
    vector-group: Dyn11
    impedance: 12 %
    load-loss: 160 kW
    no-load-current: 0.2 %
    hv: {bus: t1-hv, voltage: 110 kV}
    lv: {bus: t1-lv, voltage: 21 kV}
loads:
  town: {bus: lv, voltage: 21 kV, power: 30 MW, power-factor: 0.95, connection: delta}

relays:
  R1: {protects: T1, trips: [CB1, CB2]}

events:
  - {at: 60 ms, winding-fault: T1, winding: lv, phase: C, from: 70 %, to: 50 %}

expect:
  R1: {trip: true, within: 25 ms}
