name: A 400 V fault behind a 160 kVA, 4 % auxiliary transformer in the zone, as 100 ohm a phase, cleared in 60 ms
frequency: 50 Hz
duration: 300 ms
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
  - {at: 100 ms, fault: t1-lv, phases: AB, resistance: 100 ohm}
  - {at: 160 ms, clear: t1-lv}
