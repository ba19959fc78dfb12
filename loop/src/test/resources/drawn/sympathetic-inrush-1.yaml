name: Sympathetic inrush, as once drawn by the battery
frequency: 50.0
duration: 2.09858
step: 100 us
seed: 859913
sources:
  grid:
    bus: hv
    voltage: 396038.0
    angle: -0.088733 rad
    short-circuit-power: 1.78196E10
    x-over-r: 11.1441
    connection: grounded-star
  back:
    bus: lv
    voltage: 79207.7
    angle: -6.04161 rad
    short-circuit-power: 1.79407E10
    x-over-r: 24.0802
    connection: grounded-star
transformers:
  T1:
    rating: 3.68508E8
    vector-group: Dyn11
    impedance: 0.157118
    hv-leakage-share: 0.694625
    load-loss: 925507.0
    hv: {bus: t1-hv, voltage: 400000.0, tap: 0.0}
    lv: {bus: t1-lv, voltage: 80000.0}
    core:
      curve: [[1800.63, 0.912011], [1980.7, 2.21488], [2131.95, 11.8996], [2212.98, 59.4978], [4013.61, 1651.96]]
      remanence: [0.0, 0.0, 0.0]
      type: bank
  T2:
    rating: 3.68508E8
    vector-group: Dyn11
    impedance: 0.157118
    hv-leakage-share: 0.464
    load-loss: 1507320.0
    hv: {bus: t2-hv, voltage: 400000.0, tap: 0.0}
    lv: {bus: t2-lv, voltage: 80000.0}
    core:
      curve: [[1800.63, 0.912011], [1980.7, 2.21488], [2131.95, 11.8996], [2212.98, 59.4978], [4013.61, 2441.65]]
      remanence: [0.8, -0.740365, -0.368266]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 531.895, burden: 2.0, saturation-voltage: 150.0, remanence: 0.261137}
      hv.ib: {primary: 531.895, burden: 2.0, saturation-voltage: 150.0, remanence: -0.247678}
      hv.ic: {primary: 531.895, burden: 2.0, saturation-voltage: 150.0, remanence: 0.560322}
      hv.in: {primary: 531.895, burden: 2.0, saturation-voltage: 150.0, remanence: 0.300165}
      lv.ia: {primary: 2659.48, burden: 2.0, saturation-voltage: 150.0, remanence: -0.485715}
      lv.ib: {primary: 2659.48, burden: 2.0, saturation-voltage: 150.0, remanence: 0.0676337}
      lv.ic: {primary: 2659.48, burden: 2.0, saturation-voltage: 150.0, remanence: 0.0120937}
      lv.in: {primary: 2659.48, burden: 2.0, saturation-voltage: 150.0, remanence: -0.377099}
    nameplate: {impedance: 0.17283, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers:
  CB1: {from: hv, to: t1-hv, closed: true}
  CB2: {from: t1-lv, to: lv, closed: true}
  CB3: {from: hv, to: t2-hv, closed: false}
loads: {town: {bus: lv, voltage: 80000.0, power: 333093.0 W, power-factor: 0.903897, connection: grounded-star}}
events: [{at: 0.098579, close: CB3}]
expect: {scheme: {trip: false}, currents-only: {trip: false}}
