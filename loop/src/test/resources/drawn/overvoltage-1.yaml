name: Overvoltage, as once drawn by the battery
frequency: 50.0
duration: 1.59217
step: 100 us
seed: 723614
sources:
  grid:
    bus: hv
    voltage: 224745.0
    angle: 2.15392 rad
    short-circuit-power: 1.20121E10
    x-over-r: 6.30891
    connection: grounded-star
transformers:
  T1:
    rating: 1.51253E8
    vector-group: Yd11
    impedance: 0.122124
    hv-leakage-share: 0.119802
    load-loss: 605788.0
    hv: {bus: t1-hv, voltage: 220000.0, tap: 0.0177197}
    lv: {bus: t1-lv, voltage: 22000.0}
    core:
      curve: [[428.833, 3.87333], [514.6, 15.3811], [548.907, 34.6355], [572.635, 76.9053], [1144.41, 2587.4]]
      remanence: [0.0, 0.0, 0.0]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 396.936, burden: 2.0, saturation-voltage: 827.954, remanence: 0.350513}
      hv.ib: {primary: 396.936, burden: 2.0, saturation-voltage: 827.954, remanence: 0.446578}
      hv.ic: {primary: 396.936, burden: 2.0, saturation-voltage: 827.954, remanence: -0.539748}
      hv.in: {primary: 396.936, burden: 2.0, saturation-voltage: 827.954, remanence: 0.205477}
      lv.ia: {primary: 3969.36, burden: 2.0, saturation-voltage: 298.687, remanence: 0.526345}
      lv.ib: {primary: 3969.36, burden: 2.0, saturation-voltage: 298.687, remanence: -0.390658}
      lv.ic: {primary: 3969.36, burden: 2.0, saturation-voltage: 298.687, remanence: 0.325342}
      lv.in: {primary: 3969.36, burden: 2.0, saturation-voltage: 298.687, remanence: 0.339491}
    nameplate: {impedance: 0.122124, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers: {CB1: {from: hv, to: t1-hv, closed: true}, CB2: {from: t1-lv, to: lv, closed: true}}
loads: {town: {bus: lv, voltage: 22000.0, power: 134996.0 W, power-factor: 0.892516, connection: delta}}
events: [{at: 0.0, source: grid, frequency: 48.0}, {at: 0.0921661, source: grid, voltage: 303405.0}]
expect: {scheme: {trip: false}, currents-only: {trip: false}}
