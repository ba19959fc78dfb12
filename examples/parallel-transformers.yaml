name: One of two parallel transformers fails, and the other takes the load
frequency: 50 Hz
duration: 250 ms

sources:
  grid: {bus: far, voltage: 132 kV, short-circuit-power: 5000 MVA, connection: grounded-star}
lines:
  L1:
    from: far
    to: hv
    length: 30 km
    per-km: {resistance: 0.06 ohm, reactance: 0.39 ohm, zero-resistance: 0.2 ohm, zero-reactance: 1.2 ohm}
breakers:
  H1: {from: hv, to: t1-hv}
  M1: {from: t1-lv, to: lv}
  H2: {from: hv, to: t2-hv}
  M2: {from: t2-lv, to: lv}
transformers:
  T1:
    rating: 60 MVA
    vector-group: YNd11
    impedance: 12.5 %
    hv: {bus: t1-hv, voltage: 132 kV}
    lv: {bus: t1-lv, voltage: 33 kV}
  T2:
    rating: 60 MVA
    vector-group: YNd11
    impedance: 12.5 %
    hv: {bus: t2-hv, voltage: 132 kV}
    lv: {bus: t2-lv, voltage: 33 kV}
loads:
  town: {bus: lv, voltage: 33 kV, power: 55 MW, power-factor: 0.95, connection: delta}
watch: [lv]

relays:
  R1: {protects: T1, trips: [H1, M1]}
  R2: {protects: T2, trips: [H2, M2]}

events:
  - {at: 60 ms, winding-fault: T1, winding: hv, phase: A, from: 50 %, to: ground}

expect:
  R1: {trip: true, within: 25 ms}
  R2: {trip: false}
