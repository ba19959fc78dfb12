# relayloop sweep examples/what-if/monte-carlo.yaml
# Each case replaces this plant by a station of its own, and gives the relays their instruments, card errors and nameplate.
# The first relay is judged. The others are scored beside it.
name: The Monte Carlo security and dependability test
frequency: 50 Hz
duration: 200 ms
step: 100 us
seed: 1
sources:
  grid: {bus: hv, voltage: 110 kV, short-circuit-power: 3000 MVA, connection: grounded-star}
transformers:
  T1: {rating: 40 MVA, vector-group: YNd1, impedance: 12 %, hv: {bus: hv, voltage: 110 kV}, lv: {bus: lv, voltage: 20 kV}}
relays:
  scheme: {protects: T1}
  currents-only: {protects: T1, without: [voltages, neutrals]}
  plain: {protects: T1, elements: [differential]}
sweep:
  monte-carlo: 50000
