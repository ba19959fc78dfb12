name: A fault at the LV bushings 100 ms after energising
frequency: 50 Hz
duration: 800 ms
step: 100 us
sources:
  grid: {bus: hv, voltage: 110 kV, short-circuit-power: 2000 MVA}
breakers:
  CB1: {from: hv, to: t1-hv, closed: false}
  CB2: {from: t1-lv, to: lv, closed: false}
transformers:
  T1: {rating: 40 MVA, vector-group: YNd11, impedance: 12 %, hv: {bus: t1-hv, voltage: 110 kV}, lv: {bus: t1-lv, voltage: 20 kV}, core: {remanence: [60 %, -30 %, -30 %]}}
loads:
  town: {bus: lv, voltage: 20 kV, power: 30 MW}
relays:
  scheme:
    protects: T1
    cts:
      hv: {ratio: 300:1, class: 5P20, rated-burden: 15 VA, resistance: 2 ohm, burden: 8 ohm}
      lv: {ratio: 1500:1, class: 5P20, rated-burden: 15 VA, resistance: 6 ohm, burden: 8 ohm}
events:
  - {at: 100 ms, close: CB1}
  - {at: 200 ms, fault: t1-lv, phases: BC}
