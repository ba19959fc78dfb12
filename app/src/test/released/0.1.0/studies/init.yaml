# The manual's page of study keys has every key, with its default. 'relayloop check' shows the relay's settings.
name: A 63 MVA YNd1 transformer
frequency: 50 Hz
duration: 240 ms

# grid -- hv -- CB1 -- t1-hv -- T1 -- t1-lv -- CB2 -- lv -- town
# A bus exists by being named. Voltages are line to line.
sources:
  grid: {bus: hv, voltage: 132 kV, short-circuit-power: 3.15 GVA}
breakers:
  # From the trip to the contacts' parting. Each pole then waits for its current zero.
  CB1: {from: hv, to: t1-hv, opening-time: 40 ms}
  CB2: {from: t1-lv, to: lv, opening-time: 40 ms}
transformers:
  T1:
    rating: 63 MVA
    vector-group: YNd1
    impedance: 12.5 %
    # load-loss: (not given)
    # no-load-current: (not given)
    hv: {bus: t1-hv, voltage: 132 kV}
    lv: {bus: t1-lv, voltage: 33 kV}
    # The core's curve is a typical one. For inrush, give your own under core.curve.
loads:
  town: {bus: lv, voltage: 33 kV, power: 47.25 MW, power-factor: 0.95}

relays:
  # With no 'elements' it runs the default scheme, set from the nameplate. With no 'cts' or 'vts' those are ideal.
  R1: {protects: T1, trips: [CB1, CB2]}

events:
  # A fifth of the turns of one LV winding are shorted.
  - {at: 80 ms, winding-fault: T1, winding: lv, phase: A, from: 70 %, to: 50 %}
  # For a fault outside the zone, on which the relay must hold, use this instead and expect no trip:
  # - {at: 80 ms, fault: lv, phases: ABC}

# A miss gives exit code 1. Times count from the first event.
expect:
  R1: {trip: true, within: 60 ms}

# 'relayloop sweep' runs every combination of these, and 'relayloop run' leaves them alone.
sweep:
  events.0.to: [68 %, 65 %, 60 %, 50 %, 30 %]
  breakers.CB1.opening-time: [40 ms, 60 ms, 80 ms]
