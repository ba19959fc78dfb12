name: Inrush, as once drawn by the battery
frequency: 60.0
duration: 2.0842
step: 100 us
seed: 755407
sources:
  grid:
    bus: hv
    voltage: 111638.0
    angle: -2.54132 rad
    short-circuit-power: 8.91581E8
    x-over-r: 17.0303
    connection: grounded-star
transformers:
  T1:
    rating: 4.5318E7
    vector-group: Dyn5
    impedance: 0.116198
    hv-leakage-share: 0.832407
    load-loss: 109448.0
    hv: {bus: t1-hv, voltage: 110000.0, tap: 0.0}
    lv: {bus: t1-lv, voltage: 22000.0}
    core:
      curve: [[309.484, 1.34005], [371.38, 5.32136], [396.139, 11.9828], [413.264, 26.6068], [825.909, 683.69]]
      remanence: [0.8, -0.8, 0.8]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 237.858, burden: 2.0, saturation-voltage: 257.541, remanence: -0.101531}
      hv.ib: {primary: 237.858, burden: 2.0, saturation-voltage: 257.541, remanence: 0.0673536}
      hv.ic: {primary: 237.858, burden: 2.0, saturation-voltage: 257.541, remanence: -0.0592242}
      hv.in: {primary: 237.858, burden: 2.0, saturation-voltage: 257.541, remanence: 0.0713135}
      lv.ia: {primary: 1189.29, burden: 2.0, saturation-voltage: 508.554, remanence: -0.124121}
      lv.ib: {primary: 1189.29, burden: 2.0, saturation-voltage: 508.554, remanence: -0.499273}
      lv.ic: {primary: 1189.29, burden: 2.0, saturation-voltage: 508.554, remanence: 0.540143}
      lv.in: {primary: 1189.29, burden: 2.0, saturation-voltage: 508.554, remanence: 0.247474}
    nameplate: {impedance: 0.116198, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers: {CB1: {from: hv, to: t1-hv, closed: false}, CB2: {from: t1-lv, to: lv, closed: true}}
loads: {town: {bus: lv, voltage: 22000.0, power: 3717400.0 W, power-factor: 0.83571, connection: grounded-star}}
events: [{at: 0.0, source: grid, frequency: 61.5366}, {at: 0.0842018, close: CB1}]
expect: {scheme: {trip: false}, currents-only: {trip: false}}
