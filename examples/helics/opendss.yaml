# The relay for opendss_plant.py. The network is OpenDSS's, so this study has none.
name: A relay on an OpenDSS substation
frequency: 60 Hz
duration: 250 ms
step: 200 us

transformers:
  T1: {rating: 25 MVA, vector-group: Dyn1, impedance: 9 %, hv: {voltage: 115 kV}, lv: {voltage: 12.47 kV}}
relays:
  R1: {protects: T1, without: [neutrals]}

helics:
  inputs: phasors
  trip-messages:
    R1: {to: opendss/breakers}

events:
  - {at: 100 ms, note: the plant's fault}

expect:
  R1: {trip: true, within: 25 ms}
