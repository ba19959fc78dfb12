name: What does breaker trouble cost?
frequency: 50 Hz
duration: 400 ms

sources:
  grid: {bus: hv, voltage: 110 kV, short-circuit-power: 3000 MVA, connection: grounded-star}
breakers:
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-lv, to: lv}
transformers:
  T1: {rating: 40 MVA, vector-group: YNd11, impedance: 12 %, hv: {bus: t1-hv, voltage: 110 kV}, lv: {bus: t1-lv, voltage: 21 kV}}
loads:
  town: {bus: lv, voltage: 21 kV, power: 30 MW, connection: delta}
relays:
  R1: {protects: T1, trips: [CB1, CB2]}
events:
  - {at: 50 ms, winding-fault: T1, winding: hv, phase: A, from: 60 %, to: ground, resistance: 1 ohm}
expect:
  R1: {trip: true, within: 25 ms}

sweep:
  trouble:
    alternatives:
      none: {}
      slow breaker: {breakers.CB1.opening-time: 100 ms}
      pole scatter: {breakers.CB1.pole-scatter: [12 ms, 0 ms, 4 ms]}
      late trip: {breakers.CB1.trip-delay: 50 ms}
      lost trip: {breakers.CB1.trip-lost: true}
      faulted pole stuck: {breakers.CB1.stuck: A}
      healthy pole stuck: {breakers.CB1.stuck: B}
      failed breaker: {breakers.CB1.stuck: ABC}
      reclosed onto the fault:
        events.1: {at: 200 ms, reset: R1}
        events.2: {at: 250 ms, close: CB1}
  events.0.at: [50 ms, 55 ms]
