name: Inrush, as once drawn by the battery
frequency: 60.0
duration: 2.08608
step: 100 us
seed: 121572
sources:
  grid:
    bus: hv
    voltage: 390575.0
    angle: 1.82174 rad
    short-circuit-power: 2.32618E10
    x-over-r: 29.2116
    connection: grounded-star
  back:
    bus: lv
    voltage: 39057.5
    angle: 1.17615 rad
    short-circuit-power: 8.60093E9
    x-over-r: 11.8922
    connection: grounded-star
transformers:
  T1:
    rating: 3.06551E8
    vector-group: Dyn1
    impedance: 0.12337
    hv-leakage-share: 0.801348
    load-loss: 637349.0
    hv: {bus: t1-hv, voltage: 400000.0, tap: 0.0}
    lv: {bus: t1-lv, voltage: 40000.0}
    core:
      curve: [[1125.4, 2.49279], [1350.47, 9.8989], [1440.51, 22.2906], [1502.78, 49.4945], [3003.31, 2390.84]]
      remanence: [-0.8, 0.8, 0.8]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 442.468, burden: 2.0, saturation-voltage: 448.095, remanence: 0.197544}
      hv.ib: {primary: 442.468, burden: 2.0, saturation-voltage: 448.095, remanence: 0.274067}
      hv.ic: {primary: 442.468, burden: 2.0, saturation-voltage: 448.095, remanence: -0.0409518}
      hv.in: {primary: 442.468, burden: 2.0, saturation-voltage: 448.095, remanence: -0.27936}
      lv.ia: {primary: 4424.68, burden: 2.0, saturation-voltage: 150.0, remanence: -0.385299}
      lv.ib: {primary: 4424.68, burden: 2.0, saturation-voltage: 150.0, remanence: 0.180348}
      lv.ic: {primary: 4424.68, burden: 2.0, saturation-voltage: 150.0, remanence: -0.403501}
      lv.in: {primary: 4424.68, burden: 2.0, saturation-voltage: 150.0, remanence: 0.192658}
    nameplate: {impedance: 0.12337, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers: {CB1: {from: hv, to: t1-hv, closed: false}, CB2: {from: t1-lv, to: lv, closed: false}}
loads: {town: {bus: lv, voltage: 40000.0, power: 265127.0 W, power-factor: 0.86487, connection: grounded-star}}
events: [{at: 0.0860842, close: CB1}]
expect: {scheme: {trip: false}, currents-only: {trip: false}}
