name: Terminal fault, as once drawn by the battery
frequency: 50.0
duration: 0.486057
step: 100 us
seed: 734934
sources:
  grid:
    bus: hv
    voltage: 220653.0
    angle: 2.31282 rad
    short-circuit-power: 1.95672E10
    x-over-r: 23.2807
    connection: grounded-star
  back:
    bus: lv
    voltage: 21769.5
    angle: 1.8152 rad
    short-circuit-power: 3.24696E9
    x-over-r: 11.0877
    connection: grounded-star
transformers:
  T1:
    rating: 1.00375E8
    vector-group: YNd1
    impedance: 0.083125
    hv-leakage-share: 0.473387
    load-loss: 353150.0
    hv: {bus: t1-hv, voltage: 220000.0, tap: 0.0135878}
    lv: {bus: t1-lv, voltage: 22000.0}
    core:
      curve: [[571.778, 0.782306], [628.955, 1.89989], [676.985, 10.2072], [702.715, 51.0361], [1274.49, 3382.4]]
      remanence: [0.0, 0.0, 0.0]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 263.416, burden: 2.0, saturation-voltage: 150.0, remanence: 0.171746}
      hv.ib: {primary: 263.416, burden: 2.0, saturation-voltage: 150.0, remanence: -0.0527953}
      hv.ic: {primary: 263.416, burden: 2.0, saturation-voltage: 150.0, remanence: 0.15732}
      hv.in: {primary: 263.416, burden: 2.0, saturation-voltage: 150.0, remanence: -0.482287}
      lv.ia: {primary: 2634.16, burden: 2.0, saturation-voltage: 150.0, remanence: 0.471828}
      lv.ib: {primary: 2634.16, burden: 2.0, saturation-voltage: 150.0, remanence: 0.0608972}
      lv.ic: {primary: 2634.16, burden: 2.0, saturation-voltage: 150.0, remanence: 0.149564}
      lv.in: {primary: 2634.16, burden: 2.0, saturation-voltage: 150.0, remanence: 0.044123}
    nameplate: {impedance: 0.083125, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers: {CB1: {from: hv, to: t1-hv, closed: true}, CB2: {from: t1-lv, to: lv, closed: true}}
loads: {town: {bus: lv, voltage: 22000.0, power: 98009.5 W, power-factor: 0.976433, connection: delta}}
events:
  - {at: 0.0, source: grid, frequency: 48.0}
  - {at: 0.0, source: back, frequency: 48.0}
  - {at: 0.0860566, fault: t1-hv, phases: AG, resistance: 2.38082}
expect: {scheme: {trip: true, after: 0.0860566}, currents-only: {trip: true, after: 0.0860566}}
