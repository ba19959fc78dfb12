# The trip travels as a message, through a HELICS filter. It needs --link helics:
#   relayloop run examples/helics/trip-delay.yaml --link helics
#   relayloop run examples/helics/trip-delay.yaml --link helics --set helics.trip-messages.R1.lost=true
#   relayloop sweep examples/helics/trip-delay.yaml --link helics
name: The trip comes late over the station's network, or never
frequency: 50 Hz
duration: 350 ms

sources:
  grid: {bus: grid, voltage: 110 kV, short-circuit-power: 3000 MVA, connection: grounded-star}
breakers:
  CB0: {from: grid, to: hv}
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-lv, to: lv}
transformers:
  T1:
    rating: 40 MVA
    vector-group: Dyn11
    impedance: 12 %
    load-loss: 160 kW
    no-load-current: 0.2 %
    hv: {bus: t1-hv, voltage: 110 kV}
    lv: {bus: t1-lv, voltage: 21 kV}
loads:
  town: {bus: lv, voltage: 21 kV, power: 30 MW, power-factor: 0.95, connection: delta}

relays:
  R1: {protects: T1, trips: [CB1, CB2], back-up-trips: [CB0], also: [breaker-failure]}

helics:
  trip-messages:
    R1: {delay: 20 ms}

events:
  - {at: 60 ms, winding-fault: T1, winding: lv, phase: C, from: 70 %, to: 50 %}

expect:
  R1: {trip: true, within: 25 ms}

sweep:
  helics.trip-messages.R1.delay: [0 ms, 20 ms, 40 ms]
