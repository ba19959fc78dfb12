name: Where on the winding is the relay blind?
frequency: 60 Hz
duration: 120 ms

sources:
  grid: {bus: hv, voltage: 154 kV, resistance: 0.5 ohm, inductance: 20 mH, connection: grounded-star}
breakers:
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-lv, to: lv}
transformers:
  T1: {rating: 55 MVA, vector-group: YNd1, impedance: 13.4 %, hv: {bus: t1-hv, voltage: 154 kV}, lv: {bus: t1-lv, voltage: 12.7 kV}}
loads:
  town: {bus: lv, voltage: 12.7 kV, power: 40 MW, connection: delta}
relays:
  R1:
    protects: T1
    trips: [CB1, CB2]
    elements: {flux-ratio: {}, differential: {}}
events:
  - {at: 40 ms, winding-fault: T1, winding: hv, phase: A, from: 50 %, to: ground}

sweep:
  events.0.from: {from: 2 %, to: 40 %, count: 20}
  events.0.resistance: [0 ohm, 1 ohm, 3 ohm, 10 ohm, 30 ohm, 100 ohm, 300 ohm]
