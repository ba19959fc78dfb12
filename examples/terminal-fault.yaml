# This one also runs with --plant gridlabd, because it needs no inrush and no winding fault.
name: A ground fault between the transformer and its LV breaker
frequency: 60 Hz
duration: 200 ms

sources:
  grid: {bus: hv, voltage: 115 kV, resistance: 0.5 ohm, inductance: 20 mH, connection: grounded-star}
breakers:
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-lv, to: lv}
transformers:
  T1:
    rating: 20 MVA
    vector-group: Dyn1
    impedance: 10 %
    load-loss: 100 kW
    hv: {bus: t1-hv, voltage: 115 kV}
    lv: {bus: t1-lv, voltage: 12.47 kV}
loads:
  town: {bus: lv, voltage: 12.47 kV, power: 12 MW, power-factor: 0.95, connection: grounded-star}

relays:
  R1: {protects: T1, trips: [CB1, CB2]}

events:
  - {at: 50 ms, fault: t1-lv, phases: AG, resistance: 0.1 ohm}

expect:
  R1: {trip: true, within: 25 ms}
