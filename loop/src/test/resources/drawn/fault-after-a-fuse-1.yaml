name: Fault after a fuse, as once drawn by the battery
frequency: 60.0
duration: 0.537979
step: 100 us
seed: 318549
sources:
  grid:
    bus: hv
    voltage: 371147.0
    angle: 0.947912 rad
    short-circuit-power: 3.41147E10
    x-over-r: 14.0785
    connection: grounded-star
transformers:
  T1:
    rating: 2.73342E8
    vector-group: YNyn0
    impedance: 0.139248
    hv-leakage-share: 0.863484
    load-loss: 1256710.0
    hv: {bus: t1-hv, voltage: 400000.0, tap: -0.0391891}
    lv: {bus: t1-lv, voltage: 40000.0}
    core:
      curve: [[649.747, 3.8499], [779.697, 15.288], [831.677, 34.4259], [867.629, 76.4401], [1733.96, 3388.21]]
      remanence: [0.0, 0.0, 0.0]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 394.535, burden: 2.0, saturation-voltage: 150.0, remanence: 0.540947}
      hv.ib: {primary: 394.535, burden: 2.0, saturation-voltage: 150.0, remanence: -0.596859}
      hv.ic: {primary: 394.535, burden: 2.0, saturation-voltage: 150.0, remanence: -0.029869}
      hv.in: {primary: 394.535, burden: 2.0, saturation-voltage: 150.0, remanence: 0.371021}
      lv.ia: {primary: 3945.35, burden: 2.0, saturation-voltage: 389.922, remanence: -0.334009}
      lv.ib: {primary: 3945.35, burden: 2.0, saturation-voltage: 389.922, remanence: 0.106062}
      lv.ic: {primary: 3945.35, burden: 2.0, saturation-voltage: 389.922, remanence: 0.163859}
      lv.in: {primary: 3945.35, burden: 2.0, saturation-voltage: 389.922, remanence: 0.502241}
    nameplate: {impedance: 0.153173, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers: {CB1: {from: hv, to: t1-hv, closed: true}, CB2: {from: t1-lv, to: lv, closed: true}}
loads: {town: {bus: lv, voltage: 40000.0, power: 2.4975E8 W, power-factor: 0.941987, connection: grounded-star}}
events:
  - {at: 0.0809446, blow-fuse: scheme, signals: [lv.va]}
  - {at: 0.0809446, blow-fuse: currents-only, signals: [lv.va]}
  - {at: 0.137979, winding-fault: T1, winding: lv, phase: C, from: 0.763914, to: ground, resistance: 6.84716E-4}
expect: {scheme: {trip: true, after: 0.0570344}, currents-only: {trip: true, after: 0.0570344}}
