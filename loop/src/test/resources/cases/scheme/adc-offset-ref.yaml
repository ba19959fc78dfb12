name: An earth fault behind a 400 A resistor after five quiet seconds, with an offset on one current channel
frequency: 50 Hz
duration: 8 s
step: 100 us
sources:
  grid: {bus: hv, voltage: 110 kV, short-circuit-power: 2000 MVA}
breakers:
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-lv, to: lv}
transformers:
  T1: {rating: 40 MVA, vector-group: Dyn11, impedance: 12 %, hv: {bus: t1-hv, voltage: 110 kV}, lv: {bus: t1-lv, voltage: 20 kV, neutral-resistance: 29 ohm}}
loads:
  town: {bus: lv, voltage: 20 kV, power: 36 MW}
relays:
  scheme:
    protects: T1
    card: {bits: 12, channels: {hv.ib: {offset: 1.5 %}}}
events:
  - {at: 5 s, winding-fault: T1, winding: lv, phase: A, from: 55 %, to: ground}
