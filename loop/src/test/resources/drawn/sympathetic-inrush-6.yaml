name: Sympathetic inrush, as once drawn by the battery
frequency: 50.0
duration: 2.09532
step: 100 us
seed: 284224
sources:
  grid:
    bus: hv
    voltage: 218440.0
    angle: -0.845302 rad
    short-circuit-power: 9.30914E8
    x-over-r: 11.1175
    connection: grounded-star
  back:
    bus: lv
    voltage: 66365.6
    angle: -3.54072 rad
    short-circuit-power: 2.62875E9
    x-over-r: 14.7285
    connection: grounded-star
transformers:
  T1:
    rating: 1.02125E8
    vector-group: Dyn5
    impedance: 0.135711
    hv-leakage-share: 0.489479
    load-loss: 435097.0
    hv: {bus: t1-hv, voltage: 220000.0, tap: -0.0125627}
    lv: {bus: t1-lv, voltage: 66000.0}
    core:
      curve: [[990.348, 0.459539], [1089.38, 1.11602], [1172.57, 5.99589], [1217.14, 29.9795], [2207.49, 822.835]]
      remanence: [0.0, 0.0, 0.0]
      type: bank
  T2:
    rating: 1.02125E8
    vector-group: Dyn5
    impedance: 0.135711
    hv-leakage-share: 0.869739
    load-loss: 318643.0
    hv: {bus: t2-hv, voltage: 220000.0, tap: -0.0125627}
    lv: {bus: t2-lv, voltage: 66000.0}
    core:
      curve: [[990.348, 0.459539], [1089.38, 1.11602], [1172.57, 5.99589], [1217.14, 29.9795], [2207.49, 926.783]]
      remanence: [-0.775345, -0.8, 0.634426]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 268.009, burden: 2.0, saturation-voltage: 251.526, remanence: -0.141036}
      hv.ib: {primary: 268.009, burden: 2.0, saturation-voltage: 251.526, remanence: -0.00395607}
      hv.ic: {primary: 268.009, burden: 2.0, saturation-voltage: 251.526, remanence: 0.434857}
      hv.in: {primary: 268.009, burden: 2.0, saturation-voltage: 251.526, remanence: 0.0481686}
      lv.ia: {primary: 893.362, burden: 2.0, saturation-voltage: 150.0, remanence: -0.530763}
      lv.ib: {primary: 893.362, burden: 2.0, saturation-voltage: 150.0, remanence: 0.0105686}
      lv.ic: {primary: 893.362, burden: 2.0, saturation-voltage: 150.0, remanence: -0.0829451}
      lv.in: {primary: 893.362, burden: 2.0, saturation-voltage: 150.0, remanence: 0.0186844}
    nameplate: {impedance: 0.149282, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers:
  CB1: {from: hv, to: t1-hv, closed: true}
  CB2: {from: t1-lv, to: lv, closed: true}
  CB3: {from: hv, to: t2-hv, closed: false}
loads: {town: {bus: lv, voltage: 66000.0, power: 86212.2 W, power-factor: 0.844183, connection: grounded-star}}
events: [{at: 0.0953151, close: CB3}]
expect: {scheme: {trip: false}, currents-only: {trip: false}}
