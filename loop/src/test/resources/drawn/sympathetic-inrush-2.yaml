name: Sympathetic inrush, as once drawn by the battery
frequency: 60.0
duration: 2.09022
step: 100 us
seed: 187003
sources:
  grid:
    bus: hv
    voltage: 213338.0
    angle: -0.594022 rad
    short-circuit-power: 8.88712E8
    x-over-r: 14.2504
    connection: grounded-star
  back:
    bus: lv
    voltage: 21716.7
    angle: -6.14533 rad
    short-circuit-power: 3.26099E9
    x-over-r: 17.8128
    connection: grounded-star
transformers:
  T1:
    rating: 9.43048E7
    vector-group: YNd11
    impedance: 0.110303
    hv-leakage-share: 0.429368
    load-loss: 190068.0
    hv: {bus: t1-hv, voltage: 220000.0, tap: -0.0176311}
    lv: {bus: t1-lv, voltage: 22000.0}
    core:
      curve: [[476.481, 0.734996], [524.13, 1.78499], [564.154, 9.58994], [585.596, 47.9497], [1062.08, 1390.58]]
      remanence: [0.0, 0.0, 0.0]
      type: bank
  T2:
    rating: 9.43048E7
    vector-group: YNd11
    impedance: 0.110303
    hv-leakage-share: 0.746266
    load-loss: 160614.0
    hv: {bus: t2-hv, voltage: 220000.0, tap: -0.0176311}
    lv: {bus: t2-lv, voltage: 22000.0}
    core:
      curve: [[476.481, 0.734996], [524.13, 1.78499], [564.154, 9.58994], [585.596, 47.9497], [1062.08, 1829.2]]
      remanence: [0.243053, 0.8, -0.379611]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 247.486, burden: 2.0, saturation-voltage: 150.0, remanence: 0.495911}
      hv.ib: {primary: 247.486, burden: 2.0, saturation-voltage: 150.0, remanence: 0.0638926}
      hv.ic: {primary: 247.486, burden: 2.0, saturation-voltage: 150.0, remanence: 0.129592}
      hv.in: {primary: 247.486, burden: 2.0, saturation-voltage: 150.0, remanence: 0.0465475}
      lv.ia: {primary: 2474.86, burden: 2.0, saturation-voltage: 1195.08, remanence: 0.44461}
      lv.ib: {primary: 2474.86, burden: 2.0, saturation-voltage: 1195.08, remanence: -0.262214}
      lv.ic: {primary: 2474.86, burden: 2.0, saturation-voltage: 1195.08, remanence: 0.096941}
      lv.in: {primary: 2474.86, burden: 2.0, saturation-voltage: 1195.08, remanence: 0.360963}
    nameplate: {impedance: 0.110303, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers:
  CB1: {from: hv, to: t1-hv, closed: true}
  CB2: {from: t1-lv, to: lv, closed: true}
  CB3: {from: hv, to: t2-hv, closed: false}
loads: {town: {bus: lv, voltage: 22000.0, power: 87280.9 W, power-factor: 0.925519, connection: delta}}
events: [{at: 0.0902182, close: CB3}]
expect: {scheme: {trip: false}, currents-only: {trip: false}}
