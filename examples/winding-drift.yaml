name: One winding's leakage grows by 3 %
frequency: 60 Hz
duration: 1 s

sources:
  grid: {bus: hv, voltage: 154 kV, angle: 0 deg, resistance: 0.5 ohm, inductance: 20 mH, connection: grounded-star}
breakers:
  CB1: {from: hv, to: t1-hv, opening-time: 33 ms}
  CB2: {from: t1-lv, to: lv, opening-time: 33 ms}
transformers:
  T1:
    rating: 55 MVA
    vector-group: YNd1
    hv: {bus: t1-hv, voltage: 154 kV, resistance: 0.9 ohm, leakage: 76.4 mH}
    lv: {bus: t1-lv, voltage: 12.7 kV, resistance: 18.36 mohm, leakage: 1.559 mH}
    core:
      loss: 50 kW
      curve: [[333.5 Vs, 0.6 A], [367 Vs, 1.5 A], [395 Vs, 8 A], [410 Vs, 40 A], [541 Vs, 1040 A]]
loads:
  town: {bus: lv, voltage: 12.7 kV, power: 55 MW, connection: delta}

relays:
  R1:
    protects: T1
    trips: [CB1, CB2]
    card: {samples-per-cycle: 128, filter-cutoff: 960 Hz, bits: 16}
    estimators: [leakage, t-circuit]

events:
  - {at: 400 ms, deform: T1, winding: hv, phase: B, leakage: +3 %}
expect:
  R1:
    trip: false
    elements: {leakage: {block: true}, t-circuit: {block: true}} # an estimator's block is its alarm
