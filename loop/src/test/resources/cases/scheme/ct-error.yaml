name: Steady rated load through class 5P CTs
frequency: 50 Hz
duration: 600 ms
step: 100 us
sources:
  grid: {bus: hv, voltage: 110 kV, short-circuit-power: 2000 MVA}
breakers:
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-lv, to: lv}
transformers:
  T1: {rating: 40 MVA, vector-group: YNd11, impedance: 12 %, hv: {bus: t1-hv, voltage: 110 kV}, lv: {bus: t1-lv, voltage: 20 kV}}
loads:
  town: {bus: lv, voltage: 20 kV, power: 40 MW}
relays:
  scheme:
    protects: T1
    cts:
      hv.ia: {ratio-error: 3 %}
      hv.ib: {ratio-error: -3 %}
      lv.ia: {ratio-error: -3 %}
      lv.ib: {ratio-error: 3 %}
events:
  - {at: 100 ms, note: nothing happens}
