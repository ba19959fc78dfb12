name: A turn fault in a bank that direct current has saturated
frequency: 50 Hz
duration: 3.2 s
step: 200 us
sources:
  grid: {bus: hv, voltage: 110 kV, short-circuit-power: 2000 MVA, x-over-r: 5, connection: grounded-star}
transformers:
  T1: {rating: 40 MVA, vector-group: YNyn0, impedance: 12 %, load-loss: 400 kW, core: {type: bank},
    hv: {bus: t1-hv, voltage: 110 kV}, lv: {bus: t1-lv, voltage: 20 kV}}
breakers:
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-lv, to: lv}
loads:
  town: {bus: lv, voltage: 20 kV, power: 20 MW, connection: delta}
relays:
  scheme: {protects: T1}
events:
  - {at: 100 ms, source: grid, dc-voltage: 45 V}
  - {at: 3 s, winding-fault: T1, winding: hv, phase: A, from: 30 %, to: 36 %}
