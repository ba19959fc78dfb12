name: An earth fault at 40 % of a winding behind a 300 A resistor, with the load behind a delta
frequency: 50 Hz
duration: 600 ms
step: 100 us
sources:
  grid: {bus: hv, voltage: 110 kV, short-circuit-power: 2000 MVA}
breakers:
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-lv, to: lv}
transformers:
  T1: {rating: 40 MVA, vector-group: Dyn11, impedance: 12 %, hv: {bus: t1-hv, voltage: 110 kV}, lv: {bus: t1-lv, voltage: 20 kV, neutral-resistance: 38.5 ohm}}
  T2: {rating: 80 MVA, vector-group: Dyn11, impedance: 5 %, hv: {bus: lv, voltage: 20 kV}, lv: {bus: low, voltage: 10 kV}}
loads:
  town: {bus: low, voltage: 10 kV, power: 30 MW}
relays:
  scheme:
    protects: T1
events:
  - {at: 100 ms, winding-fault: T1, winding: lv, phase: A, from: 40 %, to: ground}
