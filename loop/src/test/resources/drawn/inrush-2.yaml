name: Inrush, as once drawn by the battery
frequency: 50.0
duration: 2.09321
step: 100 us
seed: 217047
sources:
  grid:
    bus: hv
    voltage: 404904.0
    angle: -1.3318 rad
    short-circuit-power: 7.03454E10
    x-over-r: 22.0817
    connection: grounded-star
transformers:
  T1:
    rating: 4.62799E8
    vector-group: YNyn0
    impedance: 0.115929
    hv-leakage-share: 0.85944
    load-loss: 998965.0
    hv: {bus: t1-hv, voltage: 400000.0, tap: 0.0}
    lv: {bus: t1-lv, voltage: 80000.0}
    core:
      curve: [[779.697, 6.51832], [935.636, 25.8844], [998.012, 58.287], [1041.16, 129.422], [2080.76, 3296.2]]
      remanence: [-0.8, 0.381626, 0.8]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 667.993, burden: 2.0, saturation-voltage: 150.0, remanence: -0.461591}
      hv.ib: {primary: 667.993, burden: 2.0, saturation-voltage: 150.0, remanence: 0.24161}
      hv.ic: {primary: 667.993, burden: 2.0, saturation-voltage: 150.0, remanence: -0.0319241}
      hv.in: {primary: 667.993, burden: 2.0, saturation-voltage: 150.0, remanence: 0.540424}
      lv.ia: {primary: 3339.96, burden: 2.0, saturation-voltage: 150.0, remanence: 0.583423}
      lv.ib: {primary: 3339.96, burden: 2.0, saturation-voltage: 150.0, remanence: 0.164303}
      lv.ic: {primary: 3339.96, burden: 2.0, saturation-voltage: 150.0, remanence: 0.360026}
      lv.in: {primary: 3339.96, burden: 2.0, saturation-voltage: 150.0, remanence: -0.163029}
    nameplate: {impedance: 0.115929, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers: {CB1: {from: hv, to: t1-hv, closed: false}, CB2: {from: t1-lv, to: lv, closed: true}}
loads: {town: {bus: lv, voltage: 80000.0, power: 9.52261E7 W, power-factor: 0.921135, connection: grounded-star}}
events: [{at: 0.09321, close: CB1}]
expect: {scheme: {trip: false}, currents-only: {trip: false}}
