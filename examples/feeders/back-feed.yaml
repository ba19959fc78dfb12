name: The HV breaker alone opens, and the feeder's solar farm goes on feeding the fault
frequency: 60 Hz
duration: 400 ms
time-of-day: "10:00"

sources:
  grid: {bus: hv, voltage: 115 kV, short-circuit-power: 2000 MVA, connection: grounded-star}
breakers:
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-lv, to: lv}
transformers:
  T1:
    rating: 20 MVA
    vector-group: Dyn1
    impedance: 8 %
    hv: {bus: t1-hv, voltage: 115 kV}
    lv: {bus: t1-lv, voltage: 12.47 kV}
feeders:
  town:
    bus: lv
    gridlabd: solar.glm
    inverters: {current-limit: 1.2 pu, undervoltage: [[0.45 pu, 160 ms], [0.88 pu, 2 s]]}

# Enough on a feeder with no generation. With trips: [CB1, CB2] the fault is out in three cycles.
relays:
  R1: {protects: T1, trips: [CB1]}

events:
  - {at: 80 ms, fault: t1-lv, phases: AG, resistance: 1 ohm}

expect:
  R1: {trip: true, within: 25 ms}

sweep:
  time-of-day: ["03:00", "10:00", "13:00", "20:00"]
  relays.R1.trips: [[CB1], [CB1, CB2]]
