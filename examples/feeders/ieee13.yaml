name: The substation transformer of the IEEE 13-node feeder fails
frequency: 60 Hz
duration: 250 ms

# The source is set high enough to hold node 650 near the 1 pu of the published solution.
sources:
  grid: {bus: hv, voltage: 119.2 kV, short-circuit-power: 2000 MVA, connection: grounded-star}
breakers:
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-lv, to: lv}
transformers:
  T1:
    rating: 5 MVA
    vector-group: Dyn1
    impedance: 8.06 %
    load-loss: 50 kW
    hv: {bus: t1-hv, voltage: 115 kV}
    lv: {bus: t1-lv, voltage: 4.16 kV}
feeders:
  ieee13: {bus: lv, gridlabd: ieee13.glm}

relays:
  R1: {protects: T1, trips: [CB1, CB2]}

events:
  - {at: 80 ms, winding-fault: T1, winding: lv, phase: B, from: 50 %, to: ground}

expect:
  R1: {trip: true, within: 25 ms}
