name: Terminal fault, as once drawn by the battery
frequency: 60.0
duration: 0.483337
step: 100 us
seed: 232405
sources:
  grid:
    bus: hv
    voltage: 226734.0
    angle: -1.80538 rad
    short-circuit-power: 5.30457E9
    x-over-r: 10.9301
    connection: grounded-star
transformers:
  T1:
    rating: 6.97657E7
    vector-group: YNyn0
    impedance: 0.0813451
    hv-leakage-share: 0.286662
    load-loss: 260477.0
    hv: {bus: t1-hv, voltage: 220000.0, tap: -0.0125315}
    lv: {bus: t1-lv, voltage: 66000.0}
    core:
      curve: [[357.361, 1.78658], [428.833, 7.09454], [457.422, 15.9757], [477.196, 35.4727], [953.677, 1284.31]]
      remanence: [0.0, 0.0, 0.0]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 183.087, burden: 2.0, saturation-voltage: 150.0, remanence: 0.0485097}
      hv.ib: {primary: 183.087, burden: 2.0, saturation-voltage: 150.0, remanence: -0.145313}
      hv.ic: {primary: 183.087, burden: 2.0, saturation-voltage: 150.0, remanence: -0.261364}
      hv.in: {primary: 183.087, burden: 2.0, saturation-voltage: 150.0, remanence: -0.026773}
      lv.ia: {primary: 610.292, burden: 2.0, saturation-voltage: 150.0, remanence: -0.11266}
      lv.ib: {primary: 610.292, burden: 2.0, saturation-voltage: 150.0, remanence: -0.402349}
      lv.ic: {primary: 610.292, burden: 2.0, saturation-voltage: 150.0, remanence: -0.226354}
      lv.in: {primary: 610.292, burden: 2.0, saturation-voltage: 150.0, remanence: -0.364289}
    nameplate: {impedance: 0.0732106, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers: {CB1: {from: hv, to: t1-hv, closed: true}, CB2: {from: t1-lv, to: lv, closed: true}}
loads: {town: {bus: lv, voltage: 66000.0, power: 4.11068E7 W, power-factor: 0.851709, connection: grounded-star}}
events: [{at: 0.0833368, fault: t1-hv, phases: BG, resistance: 0.440307}]
expect: {scheme: {trip: true, after: 0.0}, currents-only: {trip: true, after: 0.0}}
