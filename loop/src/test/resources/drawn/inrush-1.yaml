name: Inrush, as once drawn by the battery
frequency: 50.0
duration: 2.08052
step: 100 us
seed: 726715
sources:
  grid:
    bus: hv
    voltage: 105297.0
    angle: 2.85027 rad
    short-circuit-power: 5.92019E8
    x-over-r: 21.9184
    connection: grounded-star
transformers:
  T1:
    rating: 2.45917E7
    vector-group: Dyn1
    impedance: 0.114717
    hv-leakage-share: 0.850194
    load-loss: 101821.0
    hv: {bus: t1-hv, voltage: 110000.0, tap: 0.0}
    lv: {bus: t1-lv, voltage: 11000.0}
    core:
      curve: [[371.38, 0.727175], [445.657, 2.88762], [475.367, 6.50242], [495.917, 14.4381], [991.091, 511.175]]
      remanence: [-0.8, 0.8, 0.8]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 129.073, burden: 2.0, saturation-voltage: 150.0, remanence: -0.0339194}
      hv.ib: {primary: 129.073, burden: 2.0, saturation-voltage: 150.0, remanence: 0.155561}
      hv.ic: {primary: 129.073, burden: 2.0, saturation-voltage: 150.0, remanence: 0.274559}
      hv.in: {primary: 129.073, burden: 2.0, saturation-voltage: 150.0, remanence: -0.301735}
      lv.ia: {primary: 1290.73, burden: 2.0, saturation-voltage: 440.31, remanence: -0.370057}
      lv.ib: {primary: 1290.73, burden: 2.0, saturation-voltage: 440.31, remanence: -0.500615}
      lv.ic: {primary: 1290.73, burden: 2.0, saturation-voltage: 440.31, remanence: -0.0282162}
      lv.in: {primary: 1290.73, burden: 2.0, saturation-voltage: 440.31, remanence: -0.049851}
    nameplate: {impedance: 0.114717, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers: {CB1: {from: hv, to: t1-hv, closed: false}, CB2: {from: t1-lv, to: lv, closed: true}}
loads: {town: {bus: lv, voltage: 11000.0, power: 8775610.0 W, power-factor: 0.906057, connection: grounded-star}}
events: [{at: 0.0, source: grid, frequency: 48.0}, {at: 0.0805159, close: CB1}]
expect: {scheme: {trip: false}, currents-only: {trip: false}}
