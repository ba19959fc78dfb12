# The relay for plant.py. The network is the other federate's, so this study has none.
name: A relay on somebody else's plant
frequency: 50 Hz
duration: 150 ms
step: 200 us

transformers:
  T1: {rating: 40 MVA, vector-group: YNd1, impedance: 12 %, hv: {voltage: 110 kV}, lv: {voltage: 21 kV}}
relays:
  R1: {protects: T1, without: [neutrals]}

events:
  - {at: 50 ms, note: the plant's fault}

expect:
  R1: {trip: true, within: 25 ms}
