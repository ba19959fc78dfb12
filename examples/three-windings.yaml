name: Turn fault in the middle winding of three
frequency: 50 Hz
duration: 200 ms
sources:
  grid: {bus: hv, voltage: 110 kV, short-circuit-power: 3000 MVA, connection: grounded-star}
breakers:
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-mv, to: mv}
  CB3: {from: t1-lv, to: lv}
transformers:
  T1:
    rating: 40 MVA
    vector-group: YNyn0d11
    impedance: 18 % # HV to LV
    impedance-hv-mv: 11 %
    impedance-mv-lv: 8 %
    hv: {bus: t1-hv, voltage: 110 kV}
    mv: {bus: t1-mv, voltage: 35 kV}
    lv: {bus: t1-lv, voltage: 10 kV}
loads:
  district: {bus: mv, voltage: 35 kV, power: 20 MW, connection: delta}
  town: {bus: lv, voltage: 10 kV, power: 10 MW, connection: delta}
relays:
  R1: {protects: T1, trips: [CB1, CB2, CB3]}
events:
  - {at: 80 ms, winding-fault: T1, winding: mv, phase: A, from: 30 %, to: 50 %}
expect:
  R1: {trip: true, within: 30 ms}
