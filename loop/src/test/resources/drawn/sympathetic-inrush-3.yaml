name: Sympathetic inrush, as once drawn by the battery
frequency: 60.0
duration: 2.08755
step: 100 us
seed: 12628
sources:
  grid:
    bus: hv
    voltage: 226783.0
    angle: 0.706331 rad
    short-circuit-power: 1.48209E9
    x-over-r: 17.8395
    connection: grounded-star
  back:
    bus: lv
    voltage: 68034.8
    angle: -1.74395 rad
    short-circuit-power: 3.46789E9
    x-over-r: 5.15996
    connection: grounded-star
transformers:
  T1:
    rating: 1.55822E8
    vector-group: YNd5
    impedance: 0.0861704
    hv-leakage-share: 0.6843
    load-loss: 230607.0
    hv: {bus: t1-hv, voltage: 220000.0, tap: 0.0}
    lv: {bus: t1-lv, voltage: 66000.0}
    core:
      curve: [[357.361, 3.99034], [428.833, 15.8457], [457.422, 35.6817], [477.196, 79.2284], [953.677, 2114.22]]
      remanence: [0.0, 0.0, 0.0]
      type: bank
  T2:
    rating: 1.55822E8
    vector-group: YNd5
    impedance: 0.0861704
    hv-leakage-share: 0.352368
    load-loss: 193185.0
    hv: {bus: t2-hv, voltage: 220000.0, tap: 0.0}
    lv: {bus: t2-lv, voltage: 66000.0}
    core:
      curve: [[357.361, 3.99034], [428.833, 15.8457], [457.422, 35.6817], [477.196, 79.2284], [953.677, 3908.36]]
      remanence: [-0.8, 0.8, 0.8]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 408.927, burden: 2.0, saturation-voltage: 150.0, remanence: -0.208022}
      hv.ib: {primary: 408.927, burden: 2.0, saturation-voltage: 150.0, remanence: 0.198319}
      hv.ic: {primary: 408.927, burden: 2.0, saturation-voltage: 150.0, remanence: 0.101589}
      hv.in: {primary: 408.927, burden: 2.0, saturation-voltage: 150.0, remanence: 0.053053}
      lv.ia: {primary: 1363.09, burden: 2.0, saturation-voltage: 150.0, remanence: 0.0950062}
      lv.ib: {primary: 1363.09, burden: 2.0, saturation-voltage: 150.0, remanence: -0.41687}
      lv.ic: {primary: 1363.09, burden: 2.0, saturation-voltage: 150.0, remanence: -0.402589}
      lv.in: {primary: 1363.09, burden: 2.0, saturation-voltage: 150.0, remanence: -0.327275}
    nameplate: {impedance: 0.0775534, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers:
  CB1: {from: hv, to: t1-hv, closed: true}
  CB2: {from: t1-lv, to: lv, closed: true}
  CB3: {from: hv, to: t2-hv, closed: false}
loads: {town: {bus: lv, voltage: 66000.0, power: 134784.0 W, power-factor: 0.864985, connection: delta}}
events: [{at: 0.0875504, close: CB3}]
expect: {scheme: {trip: false}, currents-only: {trip: false}}
