# Both relays are told an impedance of 9 %, where the truth is 13.4 %. On the outside fault the first one trips.
# The second has learnt the leakages from the load, and holds.
name: A wrong nameplate, with and without learning
frequency: 60 Hz
duration: 500 ms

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
      curve: [[250 Vs, 2 A], [300 Vs, 8 A], [320 Vs, 18 A], [334 Vs, 40 A], [465 Vs, 1040 A]]
loads:
  town: {bus: lv, voltage: 12.7 kV, power: 55 MW, connection: delta}

relays:
  told:
    protects: T1
    nameplate: {impedance: 9 %}
    elements: [flux-ratio]
  learning:
    protects: T1
    nameplate: {impedance: 9 %}
    estimators: [leakage, t-circuit]
    elements:
      flux-ratio: {parameters: estimated}
      compensated: {parameters: estimated}
events:
  - {at: 400 ms, fault: lv, phases: BC, resistance: 10 mohm}
expect:
  told: {trip: true}
  learning: {trip: false}
