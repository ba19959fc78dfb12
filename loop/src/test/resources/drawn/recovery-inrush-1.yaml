name: Recovery inrush, as once drawn by the battery
frequency: 50.0
duration: 1.58315
step: 100 us
seed: 261281
sources:
  grid:
    bus: hv
    voltage: 115369.0
    angle: -1.58356 rad
    short-circuit-power: 3.14993E8
    x-over-r: 27.6758
    connection: grounded-star
transformers:
  T1:
    rating: 3.53945E7
    vector-group: YNd1
    impedance: 0.135213
    hv-leakage-share: 0.285017
    load-loss: 73707.6
    hv: {bus: t1-hv, voltage: 110000.0, tap: 0.0}
    lv: {bus: t1-lv, voltage: 33000.0}
    core:
      curve: [[214.417, 1.81279], [257.3, 7.1986], [274.453, 16.21], [286.318, 35.993], [572.207, 963.863]]
      remanence: [0.0, 0.0, 0.0]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 185.773, burden: 2.0, saturation-voltage: 150.0, remanence: 0.0751776}
      hv.ib: {primary: 185.773, burden: 2.0, saturation-voltage: 150.0, remanence: -0.433808}
      hv.ic: {primary: 185.773, burden: 2.0, saturation-voltage: 150.0, remanence: -0.25886}
      hv.in: {primary: 185.773, burden: 2.0, saturation-voltage: 150.0, remanence: 0.0788801}
      lv.ia: {primary: 619.243, burden: 2.0, saturation-voltage: 150.0, remanence: 0.0934153}
      lv.ib: {primary: 619.243, burden: 2.0, saturation-voltage: 150.0, remanence: -0.386432}
      lv.ic: {primary: 619.243, burden: 2.0, saturation-voltage: 150.0, remanence: -0.36217}
      lv.in: {primary: 619.243, burden: 2.0, saturation-voltage: 150.0, remanence: -0.513326}
    nameplate: {impedance: 0.135213, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers: {CB1: {from: hv, to: t1-hv, closed: true}, CB2: {from: t1-lv, to: lv, closed: true}}
loads: {town: {bus: lv, voltage: 33000.0, power: 4631600.0 W, power-factor: 0.941711, connection: delta}}
events: [{at: 0.0831544, fault: hv, phases: AB, resistance: 0.0385377}, {at: 0.222075, clear: hv}]
expect: {scheme: {trip: false}, currents-only: {trip: false}}
