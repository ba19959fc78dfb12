name: A bolted fault on two other phases, after one LV CT has opened
frequency: 50 Hz
duration: 5 s
step: 100 us
sources:
  grid: {bus: hv, voltage: 110 kV, short-circuit-power: 2000 MVA}
breakers:
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-lv, to: lv}
transformers:
  T1: {rating: 40 MVA, vector-group: YNd11, impedance: 12 %, hv: {bus: t1-hv, voltage: 110 kV}, lv: {bus: t1-lv, voltage: 20 kV}}
loads:
  town: {bus: lv, voltage: 20 kV, power: 6 MW}
relays:
  scheme:
    protects: T1
events:
  - {at: 100 ms, open-ct: scheme, signals: [lv.ia]}
  - {at: 200 ms, fault: t1-lv, phases: BC}
