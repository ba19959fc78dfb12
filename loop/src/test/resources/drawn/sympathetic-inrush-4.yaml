name: Sympathetic inrush, as once drawn by the battery
frequency: 50.0
duration: 2.08164
step: 100 us
seed: 845907
sources:
  grid:
    bus: hv
    voltage: 212924.0
    angle: -2.53542 rad
    short-circuit-power: 9.62175E8
    x-over-r: 13.0889
    connection: grounded-star
  back:
    bus: lv
    voltage: 21292.4
    angle: -5.20055 rad
    short-circuit-power: 1.12102E9
    x-over-r: 29.1842
    connection: grounded-star
transformers:
  T1:
    rating: 1.49014E8
    vector-group: YNd5
    impedance: 0.0922216
    hv-leakage-share: 0.881661
    load-loss: 377114.0
    hv: {bus: t1-hv, voltage: 220000.0, tap: 0.0}
    lv: {bus: t1-lv, voltage: 22000.0}
    core:
      curve: [[571.778, 1.16139], [628.955, 2.82052], [676.985, 15.1534], [702.715, 75.7669], [1274.49, 2204.19]]
      remanence: [0.0, 0.0, 0.0]
      type: bank
  T2:
    rating: 1.49014E8
    vector-group: YNd5
    impedance: 0.0922216
    hv-leakage-share: 0.67226
    load-loss: 249251.0
    hv: {bus: t2-hv, voltage: 220000.0, tap: 0.0}
    lv: {bus: t2-lv, voltage: 22000.0}
    core:
      curve: [[571.778, 1.16139], [628.955, 2.82052], [676.985, 15.1534], [702.715, 75.7669], [1274.49, 2875.4]]
      remanence: [-0.716359, -0.397076, 0.70433]
      type: bank
relays:
  scheme: &relay
    protects: T1
    trips: []
    cts:
      hv.ia: {primary: 391.06, burden: 2.0, saturation-voltage: 150.0, remanence: 0.1295}
      hv.ib: {primary: 391.06, burden: 2.0, saturation-voltage: 150.0, remanence: 0.00656499}
      hv.ic: {primary: 391.06, burden: 2.0, saturation-voltage: 150.0, remanence: -0.562795}
      hv.in: {primary: 391.06, burden: 2.0, saturation-voltage: 150.0, remanence: 0.480121}
      lv.ia: {primary: 3910.6, burden: 2.0, saturation-voltage: 150.0, remanence: -0.388713}
      lv.ib: {primary: 3910.6, burden: 2.0, saturation-voltage: 150.0, remanence: 0.516232}
      lv.ic: {primary: 3910.6, burden: 2.0, saturation-voltage: 150.0, remanence: 0.169896}
      lv.in: {primary: 3910.6, burden: 2.0, saturation-voltage: 150.0, remanence: 0.262251}
    nameplate: {impedance: 0.101444, hv-leakage-share: 0.5, hv: {tap: 0}}
    card: {gain-spread: 0.5 %, noise: 0.2 %}
  currents-only: {<<: *relay, without: [voltages, neutrals]}
breakers:
  CB1: {from: hv, to: t1-hv, closed: true}
  CB2: {from: t1-lv, to: lv, closed: true}
  CB3: {from: hv, to: t2-hv, closed: false}
loads: {town: {bus: lv, voltage: 22000.0, power: 138811.0 W, power-factor: 0.931533, connection: delta}}
events: [{at: 0.0816443, close: CB3}]
expect: {scheme: {trip: false}, currents-only: {trip: false}}
