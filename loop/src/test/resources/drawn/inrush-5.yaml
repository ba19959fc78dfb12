name: Inrush, as once drawn by the battery
frequency: 60.0
duration: 2.09432
step: 100 us
seed: 291668
sources:
  grid:
    bus: hv
    voltage: 109897.0
    angle: 0.00186902 rad
    short-circuit-power: 3.79824E9
    x-over-r: 16.8832
    connection: grounded-star
transformers:
  T1:
    rating: 4.4335E7
    vector-group: YNd1
    impedance: 0.117936
    hv-leakage-share: 0.870091
    load-loss: 83554.7
    hv: {bus: t1-hv, voltage: 110000.0, tap: 0.0}
    lv: {bus: t1-lv, voltage: 33000.0}
    core:
      curve: [[178.681, 2.27069], [214.417, 9.01694], [228.711, 20.3046], [238.598, 45.0847], [476.839, 1772.57]]
      remanence: [-0.734298, -0.734031, 0.8]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 232.698, burden: 2.0, saturation-voltage: 1053.3, remanence: -0.0240479}
      hv.ib: {primary: 232.698, burden: 2.0, saturation-voltage: 1053.3, remanence: 0.113523}
      hv.ic: {primary: 232.698, burden: 2.0, saturation-voltage: 1053.3, remanence: 0.422528}
      hv.in: {primary: 232.698, burden: 2.0, saturation-voltage: 1053.3, remanence: 0.067129}
      lv.ia: {primary: 775.661, burden: 2.0, saturation-voltage: 150.0, remanence: -0.449618}
      lv.ib: {primary: 775.661, burden: 2.0, saturation-voltage: 150.0, remanence: -0.516434}
      lv.ic: {primary: 775.661, burden: 2.0, saturation-voltage: 150.0, remanence: -0.424696}
      lv.in: {primary: 775.661, burden: 2.0, saturation-voltage: 150.0, remanence: -0.441775}
    nameplate: {impedance: 0.117936, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers: {CB1: {from: hv, to: t1-hv, closed: false}, CB2: {from: t1-lv, to: lv, closed: true}}
loads: {town: {bus: lv, voltage: 33000.0, power: 1.11555E7 W, power-factor: 0.963955, connection: delta}}
events: [{at: 0.0943234, close: CB1}]
expect: {scheme: {trip: false}, currents-only: {trip: false}}
