name: Inrush, as once drawn by the battery
frequency: 60.0
duration: 2.09144
step: 100 us
seed: 848901
sources:
  grid:
    bus: hv
    voltage: 230494.0
    angle: 2.41014 rad
    short-circuit-power: 9.11234E9
    x-over-r: 26.4687
    connection: grounded-star
transformers:
  T1:
    rating: 9.27117E7
    vector-group: YNyn0
    impedance: 0.0895818
    hv-leakage-share: 0.706694
    load-loss: 142656.0
    hv: {bus: t1-hv, voltage: 220000.0, tap: 0.0}
    lv: {bus: t1-lv, voltage: 44000.0}
    core:
      curve: [[357.361, 2.37419], [428.833, 9.42794], [457.422, 21.2301], [477.196, 47.1397], [953.677, 1348.05]]
      remanence: [0.8, -0.8, 0.0853761]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 243.305, burden: 2.0, saturation-voltage: 352.607, remanence: -0.341506}
      hv.ib: {primary: 243.305, burden: 2.0, saturation-voltage: 352.607, remanence: 0.394446}
      hv.ic: {primary: 243.305, burden: 2.0, saturation-voltage: 352.607, remanence: -0.168985}
      hv.in: {primary: 243.305, burden: 2.0, saturation-voltage: 352.607, remanence: -0.344779}
      lv.ia: {primary: 1216.53, burden: 2.0, saturation-voltage: 304.028, remanence: 0.249354}
      lv.ib: {primary: 1216.53, burden: 2.0, saturation-voltage: 304.028, remanence: 0.473058}
      lv.ic: {primary: 1216.53, burden: 2.0, saturation-voltage: 304.028, remanence: 0.467254}
      lv.in: {primary: 1216.53, burden: 2.0, saturation-voltage: 304.028, remanence: 0.127854}
    nameplate: {impedance: 0.0806236, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers: {CB1: {from: hv, to: t1-hv, closed: false}, CB2: {from: t1-lv, to: lv, closed: true}}
loads: {town: {bus: lv, voltage: 44000.0, power: 3.02064E7 W, power-factor: 0.995575, connection: grounded-star}}
events: [{at: 0.0914449, close: CB1}]
expect: {scheme: {trip: false}, currents-only: {trip: false}}
