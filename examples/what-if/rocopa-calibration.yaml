# relayloop calibrate examples/what-if/rocopa-calibration.yaml
# The bay is that of two-source-bay.yaml. Each case's expect is its label.
name: Inrush or fault, by the phase angle
frequency: 50 Hz
duration: 100 ms
step: 8 us
sources:
  north: {bus: s1, voltage: 400 kV, resistance: 2 ohm, inductance: 64 mH, connection: grounded-star}
  south: {bus: s2, voltage: 230 kV, angle: -43 deg, resistance: 1.3 ohm, inductance: 42 mH, connection: grounded-star}
lines:
  L1:
    from: s1
    to: hv
    length: 50 km
    per-km: {resistance: 6.18 mohm, reactance: 62.4 mohm, capacitance: 17.9 nF,
             zero-resistance: 54.47 mohm, zero-reactance: 168 mohm, zero-capacitance: 10.9 nF}
  L2:
    from: lv
    to: s2
    length: 20 km
    per-km: {resistance: 54.4 mohm, reactance: 321 mohm, capacitance: 3.5 nF,
             zero-resistance: 247.3 mohm, zero-reactance: 887 mohm, zero-capacitance: 2.1 nF}
breakers:
  CB1: {from: hv, to: t1-hv}
  CB2: {from: t1-lv, to: lv}
transformers:
  T1:
    rating: 500 MVA
    vector-group: YNd1
    impedance: 12 %
    load-loss: 1.2 MW
    hv: {bus: t1-hv, voltage: 400 kV}
    lv: {bus: t1-lv, voltage: 230 kV}
    core:
      loss: 250 kW
      # Their Table 13, read as peak values. The last point is added: it gives the air core's slope.
      curve: [[447 Vs, 4.08 A], [582 Vs, 7.14 A], [697 Vs, 14.2 A], [800 Vs, 17 A], [925 Vs, 42.9 A],
              [1040 Vs, 57.7 A], [1144 Vs, 77.6 A], [1268 Vs, 155 A], [1393 Vs, 255 A], [1559 Vs, 1255 A]]
relays:
  R1:
    protects: T1
    trips: [CB1, CB2]
    cts:
      hv:
        ratio: 1200:5
        resistance: 0.61 ohm
        inductance: 0.9 mH
        burden: 0.2 ohm
        curve: [[1 V, 2 mA], [5 V, 6 mA], [10 V, 8 mA], [20 V, 15 mA], [30 V, 18 mA], [100 V, 40 mA],
                [150 V, 50 mA], [200 V, 70 mA], [220 V, 100 mA], [300 V, 5 A]]
      lv:
        ratio: 1200:5
        resistance: 0.53 ohm
        inductance: 0.78 mH
        burden: 0.2 ohm
        curve: [[1 V, 1 mA], [5 V, 2.8 mA], [10 V, 4.5 mA], [30 V, 8 mA], [100 V, 20 mA], [200 V, 30 mA],
                [300 V, 45 mA], [400 V, 200 mA], [490 V, 10 A], [500 V, 20 A]]
    card: {rate: 7812.5 Hz, current-range: 100 pu}
    elements: [differential, rocopa]
events:
  - {at: 40 ms, winding-fault: T1, winding: hv, phase: A, from: 40 %, to: ground, resistance: 0.1 ohm}
expect:
  R1: {trip: true}
sweep:
  draws: 100
  core:
    alternatives:
      conventional: {}
      modern: {transformers.T1.core.curve: null}
  family:
    alternatives:
      inrush:
        breakers.CB1.closed: false
        breakers.CB2.closed: false
        transformers.T1.core.remanence: [0 %, 0 %, 0 %]
        transformers.T1.core.remanence.0: {uniform: [-80 %, 80 %]}
        transformers.T1.core.remanence.1: {uniform: [-80 %, 80 %]}
        events: [{at: 40 ms, close: CB1}]
        expect.R1.trip: false
      fault:
        events.0.from: {uniform: [10 %, 100 %]}
        sources.south.angle: {uniform: [-48 deg, -39 deg]}
      onto a fault:
        breakers.CB1.closed: false
        breakers.CB2.closed: false
        events: [{at: 40 ms, close: CB1}, {at: 30 ms, winding-fault: T1, winding: hv, phase: A, from: 10 %}]
        events.1.from: {uniform: [10 %, 40 %]}
  cts:
    alternatives:
      light burden: {}
      saturating:
        relays.R1.cts.hv.burden: 2 ohm
        relays.R1.cts.lv.burden: 2 ohm
        relays.R1.cts.hv.remanence: {uniform: [-80 %, 80 %]}
  events.0.at: {uniform: [40 ms, 60 ms]}
  relays.R1.card.noise: {log-uniform: [0.2 %, 2 %]}
