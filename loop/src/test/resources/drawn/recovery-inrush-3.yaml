name: "recovery-inrush, draw 65 of seed 9003"
frequency: 50.0
duration: 0.969495
step: 1.0E-4
seed: 827169
rotation: ABC
sources:
  grid:
    bus: hv
    voltage: 107539.0
    angle: 1.97683 rad
    short-circuit-power: 3.30279E8
    x-over-r: 25.8146
    connection: grounded-star
transformers:
  T1:
    rating: 2.63474E7
    vector-group: YNd1
    x-over-r: 26.5913
    impedance: 0.13983
    hv-leakage-share: 0.520221
    hv: {bus: t1-hv, voltage: 110000.0, tap: -0.030178}
    lv: {bus: t1-lv, voltage: 22000.0}
    core:
      curve: [[285.889, 0.410694], [314.478, 0.997401], [338.492, 5.35858], [351.357, 26.7929], [637.246, 1454.16]]
      type: bank
      hysteresis: 0.476554
breakers:
  CB-hv: {from: hv, to: t1-hv, closed: true, trip-lost: true}
  CB-lv: {from: t1-lv, to: lv, closed: true, trip-lost: true}
loads: {town: {bus: lv, voltage: 22000.0, power: 1708820.0 W, power-factor: 0.985782, connection: delta}}
events: [{at: 0.10381, fault: hv, phases: ABG, resistance: 21.0252}, {at: 0.169495, clear: hv}]
relays:
  scheme:
    protects: T1
    trips: [CB-hv, CB-lv]
    points: {hv: {side: hv, currents: CB-hv, voltages: t1-hv}, lv: {side: lv, currents: CB-lv, voltages: t1-lv}}
    cts:
      hv: {primary: 217.863, burden: 2.0, saturation-voltage: 189.139, exponent: 27.7578, inductance: 0.00153323}
      hv.ia: {remanence: 0.595403, ratio-error: 0.03, phase-error: -0.0107319 rad}
      hv.ib: {remanence: -0.0143887, ratio-error: -0.0241114, phase-error: -0.0133213 rad}
      hv.ic: {remanence: -0.38125, ratio-error: 0.0195289, phase-error: -0.0174533 rad}
      lv: {primary: 704.342, burden: 2.0, saturation-voltage: 1228.88, exponent: 22.5018}
      lv.ia: {remanence: -0.472224, ratio-error: 0.00805745, phase-error: 0.0174358 rad}
      lv.ib: {remanence: -0.0315048, ratio-error: -0.0126929, phase-error: 0.00858079 rad}
      lv.ic: {remanence: 0.551248, ratio-error: -0.0225366, phase-error: 0.00644057 rad}
      hv.in:
        primary: 138.288
        burden: 2.0
        saturation-voltage: 150.0
        exponent: 15.865
        remanence: -0.147232
        ratio-error: 0.0161968
        phase-error: -0.00873013 rad
    vts:
      hv: {type: capacitive, burden: 117.192}
      hv.va: {ratio-error: -0.00567026, phase-error: -0.00160749 rad}
      hv.vb: {ratio-error: 9.50845E-4, phase-error: -0.0116355 rad}
      hv.vc: {ratio-error: 0.00965052, phase-error: 0.00454232 rad}
      lv.va: {ratio-error: -0.00896797, phase-error: -0.00469146 rad}
      lv.vb: {ratio-error: 0.00666597, phase-error: -0.00199053 rad}
      lv.vc: {ratio-error: 0.00833967, phase-error: 0.0103148 rad}
    nameplate: {impedance: 0.13983, hv-leakage-share: 0.5, hv: {tap: 0}}
    card:
      gain-spread: 0.005
      noise: 0.00117451
      channels:
        hv.ia: {offset: -0.00424747}
        hv.ib: {offset: 0.00466724}
        hv.ic: {offset: -0.00281007}
        lv.ia: {offset: -0.00258917}
        lv.ib: {offset: -0.00387221}
        lv.ic: {offset: -0.00421142}
  currents-only:
    protects: T1
    trips: [CB-hv, CB-lv]
    points: {hv: {side: hv, currents: CB-hv, voltages: t1-hv}, lv: {side: lv, currents: CB-lv, voltages: t1-lv}}
    cts:
      hv: {primary: 217.863, burden: 2.0, saturation-voltage: 189.139, exponent: 27.7578, inductance: 0.00153323}
      hv.ia: {remanence: 0.595403, ratio-error: 0.03, phase-error: -0.0107319 rad}
      hv.ib: {remanence: -0.0143887, ratio-error: -0.0241114, phase-error: -0.0133213 rad}
      hv.ic: {remanence: -0.38125, ratio-error: 0.0195289, phase-error: -0.0174533 rad}
      lv: {primary: 704.342, burden: 2.0, saturation-voltage: 1228.88, exponent: 22.5018}
      lv.ia: {remanence: -0.472224, ratio-error: 0.00805745, phase-error: 0.0174358 rad}
      lv.ib: {remanence: -0.0315048, ratio-error: -0.0126929, phase-error: 0.00858079 rad}
      lv.ic: {remanence: 0.551248, ratio-error: -0.0225366, phase-error: 0.00644057 rad}
      hv.in:
        primary: 138.288
        burden: 2.0
        saturation-voltage: 150.0
        exponent: 15.865
        remanence: -0.147232
        ratio-error: 0.0161968
        phase-error: -0.00873013 rad
    vts:
      hv: {type: capacitive, burden: 117.192}
      hv.va: {ratio-error: -0.00567026, phase-error: -0.00160749 rad}
      hv.vb: {ratio-error: 9.50845E-4, phase-error: -0.0116355 rad}
      hv.vc: {ratio-error: 0.00965052, phase-error: 0.00454232 rad}
      lv.va: {ratio-error: -0.00896797, phase-error: -0.00469146 rad}
      lv.vb: {ratio-error: 0.00666597, phase-error: -0.00199053 rad}
      lv.vc: {ratio-error: 0.00833967, phase-error: 0.0103148 rad}
    nameplate: {impedance: 0.13983, hv-leakage-share: 0.5, hv: {tap: 0}}
    card:
      gain-spread: 0.005
      noise: 0.00117451
      channels:
        hv.ia: {offset: -0.00424747}
        hv.ib: {offset: 0.00466724}
        hv.ic: {offset: -0.00281007}
        lv.ia: {offset: -0.00258917}
        lv.ib: {offset: -0.00387221}
        lv.ic: {offset: -0.00421142}
    without: [voltages, neutrals]
  plain:
    protects: T1
    trips: [CB-hv, CB-lv]
    points: {hv: {side: hv, currents: CB-hv, voltages: t1-hv}, lv: {side: lv, currents: CB-lv, voltages: t1-lv}}
    cts:
      hv: {primary: 217.863, burden: 2.0, saturation-voltage: 189.139, exponent: 27.7578, inductance: 0.00153323}
      hv.ia: {remanence: 0.595403, ratio-error: 0.03, phase-error: -0.0107319 rad}
      hv.ib: {remanence: -0.0143887, ratio-error: -0.0241114, phase-error: -0.0133213 rad}
      hv.ic: {remanence: -0.38125, ratio-error: 0.0195289, phase-error: -0.0174533 rad}
      lv: {primary: 704.342, burden: 2.0, saturation-voltage: 1228.88, exponent: 22.5018}
      lv.ia: {remanence: -0.472224, ratio-error: 0.00805745, phase-error: 0.0174358 rad}
      lv.ib: {remanence: -0.0315048, ratio-error: -0.0126929, phase-error: 0.00858079 rad}
      lv.ic: {remanence: 0.551248, ratio-error: -0.0225366, phase-error: 0.00644057 rad}
      hv.in:
        primary: 138.288
        burden: 2.0
        saturation-voltage: 150.0
        exponent: 15.865
        remanence: -0.147232
        ratio-error: 0.0161968
        phase-error: -0.00873013 rad
    vts:
      hv: {type: capacitive, burden: 117.192}
      hv.va: {ratio-error: -0.00567026, phase-error: -0.00160749 rad}
      hv.vb: {ratio-error: 9.50845E-4, phase-error: -0.0116355 rad}
      hv.vc: {ratio-error: 0.00965052, phase-error: 0.00454232 rad}
      lv.va: {ratio-error: -0.00896797, phase-error: -0.00469146 rad}
      lv.vb: {ratio-error: 0.00666597, phase-error: -0.00199053 rad}
      lv.vc: {ratio-error: 0.00833967, phase-error: 0.0103148 rad}
    nameplate: {impedance: 0.13983, hv-leakage-share: 0.5, hv: {tap: 0}}
    card:
      gain-spread: 0.005
      noise: 0.00117451
      channels:
        hv.ia: {offset: -0.00424747}
        hv.ib: {offset: 0.00466724}
        hv.ic: {offset: -0.00281007}
        lv.ia: {offset: -0.00258917}
        lv.ib: {offset: -0.00387221}
        lv.ic: {offset: -0.00421142}
    elements: [differential]
expect: {scheme: {trip: false}}
