name: How few bits and samples will do?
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
    elements: {flux-ratio: {}}
events:
  - {at: 60 ms, winding-fault: T1, winding: hv, phase: A, from: 20 %, to: ground}
expect:
  R1: {trip: true, within: 15 ms}

sweep:
  relays.R1.card.bits: {from: 6, to: 16, count: 11}
  relays.R1.card.samples-per-cycle: [16, 24, 32, 48, 64, 96, 128]
