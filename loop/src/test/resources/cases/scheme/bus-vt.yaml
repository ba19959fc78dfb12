name: Energising a healthy transformer beside a lightly loaded sister
frequency: 50 Hz
duration: 250 ms
step: 100 us
sources:
  grid: {bus: upper, voltage: 110 kV, short-circuit-power: 2000 MVA}
breakers:
  CB1: {from: upper, to: t1-hv, closed: false}
  CB2: {from: t1-lv, to: lower, closed: false}
transformers:
  T1: {rating: 40 MVA, vector-group: YNd11, impedance: 12 %, hv: {bus: t1-hv, voltage: 110 kV}, lv: {bus: t1-lv, voltage: 20 kV}}
  T2: {rating: 40 MVA, vector-group: YNd11, impedance: 12 %, hv: {bus: upper, voltage: 110 kV}, lv: {bus: lower, voltage: 20 kV}}
loads:
  town: {bus: lower, voltage: 20 kV, power: 4 MW}
relays:
  R1: {protects: T1}
watch: [upper, lower]
events:
  - {at: 100 ms, close: CB1}
