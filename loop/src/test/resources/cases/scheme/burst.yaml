name: Four pulses of 100 us on one current input, at half load
frequency: 50 Hz
duration: 200 ms
step: 100 us
sources:
  grid: {bus: hv, voltage: 110 kV, short-circuit-power: 2000 MVA, connection: grounded-star}
transformers:
  T1: {rating: 40 MVA, vector-group: YNd11, impedance: 12 %, hv: {bus: t1-hv, voltage: 110 kV}, lv: {bus: t1-lv, voltage: 20 kV}}
breakers:
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-lv, to: lv}
loads:
  town: {bus: lv, voltage: 20 kV, power: 20 MW, connection: delta}
relays:
  scheme:
    protects: T1
    card: {burst-at: 100 ms, burst-pulses: 4, burst-interval: 0.5 ms, channels: {hv.ia: {burst-size: 2 pu}}}
