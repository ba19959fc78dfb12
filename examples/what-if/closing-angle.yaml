name: How do the closing angle and the remanence set the inrush?
frequency: 50 Hz
duration: 200 ms

sources:
  grid: {bus: hv, voltage: 110 kV, short-circuit-power: 3000 MVA, connection: grounded-star}
breakers:
  CB1: {from: hv, to: t1-hv, closed: false}
transformers:
  T1: {rating: 40 MVA, vector-group: YNd11, impedance: 12 %, hv: {bus: t1-hv, voltage: 110 kV}, lv: {bus: lv, voltage: 21 kV}}
relays:
  R1: {protects: T1, trips: [CB1]}
events:
  - {at: 40 ms, close: CB1}
expect:
  R1: {trip: false}

sweep:
  sources.grid.angle: {from: 0 deg, to: 345 deg, count: 24}
  remanence of leg A:
    alternatives:
      none: {}
      20 %: {transformers.T1.core.remanence: [20 %, -10 %, -10 %]}
      40 %: {transformers.T1.core.remanence: [40 %, -20 %, -20 %]}
      60 %: {transformers.T1.core.remanence: [60 %, -30 %, -30 %]}
      80 %: {transformers.T1.core.remanence: [80 %, -40 %, -40 %]}
