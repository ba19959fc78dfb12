name: A 20 % turn fault after five quiet seconds, with an offset on one current channel
frequency: 50 Hz
duration: 5.4 s
step: 100 us
sources:
  grid: {bus: hv, voltage: 110 kV, short-circuit-power: 2000 MVA}
breakers:
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-lv, to: lv}
transformers:
  T1: {rating: 40 MVA, vector-group: YNd11, impedance: 12 %, hv: {bus: t1-hv, voltage: 110 kV}, lv: {bus: t1-lv, voltage: 20 kV}}
loads:
  town: {bus: lv, voltage: 20 kV, power: 30 MW}
relays:
  scheme:
    protects: T1
    card: {bits: 12, channels: {hv.ib: {offset: 1.5 %}}}
events:
  - {at: 5 s, winding-fault: T1, winding: hv, phase: A, from: 30 %, to: 50 %}
