# relayloop sweep examples/what-if/battery.yaml
# Each case replaces this plant by one of its own, and gives the relays their instruments, noise and nameplate.
# The first relay is judged. The others are scored beside it.
name: The test battery
frequency: 50 Hz
duration: 200 ms
step: 100 us
seed: 7001
sources:
  grid: {bus: hv, voltage: 110 kV, short-circuit-power: 3000 MVA, connection: grounded-star}
transformers:
  T1: {rating: 40 MVA, vector-group: YNd1, impedance: 12 %, hv: {bus: hv, voltage: 110 kV}, lv: {bus: lv, voltage: 20 kV}}
relays:
  scheme: {protects: T1}
  currents-only: {protects: T1, without: [voltages, neutrals]}
  alone:
    protects: T1
    elements:
      differential: {action: observe}
      flux-ratio: {action: observe}
      compensated: {action: observe}
      rocopa: {action: observe}
      flux-bound: {action: observe}
      negative-sequence: {action: observe}
      restricted-earth-fault: {action: observe}
sweep:
  battery: 12000
