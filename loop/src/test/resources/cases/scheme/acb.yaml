name: An idle unit in ACB feeds station load inside its zone
rotation: ACB
frequency: 50 Hz
duration: 300 ms
step: 100 us
sources:
  grid: {bus: hv, voltage: 110 kV, short-circuit-power: 2000 MVA, connection: grounded-star}
transformers:
  T1: {rating: 40 MVA, vector-group: YNd11, impedance: 12 %, hv: {bus: t1-hv, voltage: 110 kV}, lv: {bus: t1-lv, voltage: 20 kV}}
breakers:
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-lv, to: lv}
loads:
  station: {bus: t1-lv, voltage: 20 kV, power: 1 MW, connection: delta}
  town: {bus: lv, voltage: 20 kV, power: 10 kW, connection: delta}
relays:
  scheme: {protects: T1, points: {lv: {currents: CB2}}}
