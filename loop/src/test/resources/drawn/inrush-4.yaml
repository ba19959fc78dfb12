name: Inrush, as once drawn by the battery
frequency: 50.0
duration: 2.0893
step: 100 us
seed: 418125
sources:
  grid:
    bus: hv
    voltage: 242523.0
    angle: -0.688737 rad
    short-circuit-power: 1.64879E10
    x-over-r: 6.79932
    connection: grounded-star
transformers:
  T1:
    rating: 8.54018E7
    vector-group: YNyn0
    impedance: 0.0914518
    hv-leakage-share: 0.660083
    load-loss: 154705.0
    hv: {bus: t1-hv, voltage: 220000.0, tap: 0.0857329}
    lv: {bus: t1-lv, voltage: 66000.0}
    core:
      curve: [[428.833, 2.187], [514.6, 8.68459], [548.907, 19.5562], [572.635, 43.4229], [1144.41, 2897.36]]
      remanence: [-0.761502, -0.015685, 0.8]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 224.122, burden: 2.0, saturation-voltage: 1298.3, remanence: 0.107748}
      hv.ib: {primary: 224.122, burden: 2.0, saturation-voltage: 1298.3, remanence: 0.285873}
      hv.ic: {primary: 224.122, burden: 2.0, saturation-voltage: 1298.3, remanence: 0.41081}
      hv.in: {primary: 224.122, burden: 2.0, saturation-voltage: 1298.3, remanence: -0.493498}
      lv.ia: {primary: 747.072, burden: 2.0, saturation-voltage: 230.65, remanence: 0.00608006}
      lv.ib: {primary: 747.072, burden: 2.0, saturation-voltage: 230.65, remanence: 0.467488}
      lv.ic: {primary: 747.072, burden: 2.0, saturation-voltage: 230.65, remanence: -0.473632}
      lv.in: {primary: 747.072, burden: 2.0, saturation-voltage: 230.65, remanence: -0.204102}
    nameplate: {impedance: 0.0914518, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers: {CB1: {from: hv, to: t1-hv, closed: false}, CB2: {from: t1-lv, to: lv, closed: true}}
loads: {town: {bus: lv, voltage: 66000.0, power: 2.29608E7 W, power-factor: 0.975497, connection: grounded-star}}
events: [{at: 0.0, source: grid, frequency: 52.0}, {at: 0.089304, close: CB1}]
expect: {scheme: {trip: false}, currents-only: {trip: false}}
