name: A fault of 8 % of the turns, 50 ms after a feeder fault was cleared, with ideal CTs
frequency: 50 Hz
duration: 800 ms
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
events:
  - {at: 100 ms, fault: lv, phases: AB}
  - {at: 180 ms, clear: lv}
  - {at: 230 ms, winding-fault: T1, winding: hv, phase: A, from: 30 %, to: 38 %}
