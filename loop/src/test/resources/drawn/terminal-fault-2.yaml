name: Terminal fault, as once drawn by the battery
frequency: 60.0
duration: 0.483607
step: 100 us
seed: 537138
sources:
  grid:
    bus: hv
    voltage: 213498.0
    angle: 1.92536 rad
    short-circuit-power: 3.81787E8
    x-over-r: 6.89383
    connection: grounded-star
transformers:
  T1:
    rating: 6.24176E7
    vector-group: Dyn5
    impedance: 0.153188
    hv-leakage-share: 0.646133
    load-loss: 204781.0
    hv: {bus: t1-hv, voltage: 220000.0, tap: 0.0}
    lv: {bus: t1-lv, voltage: 44000.0}
    core:
      curve: [[825.29, 0.280865], [907.819, 0.6821], [977.143, 3.66462], [1014.28, 18.3231], [1839.57, 1075.79]]
      remanence: [0.0, 0.0, 0.0]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 163.804, burden: 2.0, saturation-voltage: 164.609, remanence: 0.371382}
      hv.ib: {primary: 163.804, burden: 2.0, saturation-voltage: 164.609, remanence: -0.147695}
      hv.ic: {primary: 163.804, burden: 2.0, saturation-voltage: 164.609, remanence: -0.308813}
      hv.in: {primary: 163.804, burden: 2.0, saturation-voltage: 164.609, remanence: 0.0569165}
      lv.ia: {primary: 819.019, burden: 2.0, saturation-voltage: 206.035, remanence: 0.184275}
      lv.ib: {primary: 819.019, burden: 2.0, saturation-voltage: 206.035, remanence: -0.376655}
      lv.ic: {primary: 819.019, burden: 2.0, saturation-voltage: 206.035, remanence: 0.472907}
      lv.in: {primary: 819.019, burden: 2.0, saturation-voltage: 206.035, remanence: -0.0680559}
    nameplate: {impedance: 0.137869, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers: {CB1: {from: hv, to: t1-hv, closed: true}, CB2: {from: t1-lv, to: lv, closed: true}}
loads: {town: {bus: lv, voltage: 44000.0, power: 2.5729E7 W, power-factor: 0.91647, connection: grounded-star}}
events: [{at: 0.0836066, fault: t1-lv, phases: CG, resistance: 0.740879}]
expect: {scheme: {trip: true, after: 0.0}, currents-only: {trip: true, after: 0.0}}
