name: Sympathetic inrush, as once drawn by the battery
frequency: 60.0
duration: 2.08432
step: 100 us
seed: 347324
sources:
  grid:
    bus: hv
    voltage: 212089.0
    angle: -1.97869 rad
    short-circuit-power: 1.61797E9
    x-over-r: 20.6883
    connection: grounded-star
  back:
    bus: lv
    voltage: 21208.9
    angle: -8.03829 rad
    short-circuit-power: 9.80024E8
    x-over-r: 5.37098
    connection: grounded-star
transformers:
  T1:
    rating: 9.88776E7
    vector-group: YNd11
    impedance: 0.160438
    hv-leakage-share: 0.379437
    load-loss: 431357.0
    hv: {bus: t1-hv, voltage: 220000.0, tap: 0.0}
    lv: {bus: t1-lv, voltage: 22000.0}
    core:
      curve: [[476.481, 0.770635], [524.13, 1.87154], [564.154, 10.055], [585.596, 50.2748], [1062.08, 1515.57]]
      remanence: [0.0, 0.0, 0.0]
      type: bank
  T2:
    rating: 9.88776E7
    vector-group: YNd11
    impedance: 0.160438
    hv-leakage-share: 0.290884
    load-loss: 548599.0
    hv: {bus: t2-hv, voltage: 220000.0, tap: 0.0}
    lv: {bus: t2-lv, voltage: 22000.0}
    core:
      curve: [[476.481, 0.770635], [524.13, 1.87154], [564.154, 10.055], [585.596, 50.2748], [1062.08, 1605.5]]
      remanence: [0.441822, -0.8, -0.8]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 259.486, burden: 2.0, saturation-voltage: 150.0, remanence: 0.457309}
      hv.ib: {primary: 259.486, burden: 2.0, saturation-voltage: 150.0, remanence: 0.572567}
      hv.ic: {primary: 259.486, burden: 2.0, saturation-voltage: 150.0, remanence: -0.55331}
      hv.in: {primary: 259.486, burden: 2.0, saturation-voltage: 150.0, remanence: 0.403754}
      lv.ia: {primary: 2594.86, burden: 2.0, saturation-voltage: 150.0, remanence: -0.270481}
      lv.ib: {primary: 2594.86, burden: 2.0, saturation-voltage: 150.0, remanence: 0.0109119}
      lv.ic: {primary: 2594.86, burden: 2.0, saturation-voltage: 150.0, remanence: 0.143553}
      lv.in: {primary: 2594.86, burden: 2.0, saturation-voltage: 150.0, remanence: -0.393405}
    nameplate: {impedance: 0.160438, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers:
  CB1: {from: hv, to: t1-hv, closed: true}
  CB2: {from: t1-lv, to: lv, closed: true}
  CB3: {from: hv, to: t2-hv, closed: false}
loads: {town: {bus: lv, voltage: 22000.0, power: 88238.6 W, power-factor: 0.892402, connection: delta}}
events:
  - {at: 0.0, source: grid, frequency: 62.0}
  - {at: 0.0, source: back, frequency: 62.0}
  - {at: 0.0843249, close: CB3}
expect: {scheme: {trip: false}, currents-only: {trip: false}}
