name: "fault-during-bus-fault, draw 3 of seed 9003"
frequency: 50.0
duration: 1.21194
step: 1.0E-4
seed: 683042
rotation: ABC
sources:
  grid:
    bus: hv
    voltage: 395759.0
    angle: -1.90993 rad
    short-circuit-power: 6.88866E9
    x-over-r: 10.6369
    connection: grounded-star
transformers:
  T1:
    rating: 2.04775E8
    vector-group: YNd11
    x-over-r: 37.6613
    impedance: 0.175861
    hv-leakage-share: 0.376696
    hv: {bus: t1-hv, voltage: 400000.0, tap: 0.0}
    lv: {bus: t1-lv, voltage: 40000.0}
    core:
      curve: [[1039.6, 0.87779], [1143.56, 2.13178], [1230.88, 11.4531], [1277.66, 57.2653], [2317.26, 2223.77]]
      type: bank
breakers:
  CB-hv: {from: hv, to: t1-hv, closed: true, trip-lost: true}
  CB-lv: {from: t1-lv, to: lv, closed: true, trip-lost: true}
  CB-tie: {from: hv2, to: t1-hv, closed: true, trip-lost: true}
loads:
  town: {bus: lv, voltage: 40000.0, power: 170959.0 W, power-factor: 0.834862, connection: delta}
  tie: {bus: hv2, voltage: 400000.0, power: 1.89332E7 W, power-factor: 0.834862, connection: grounded-star}
events:
  - {at: 0.111187, fault: hv, phases: CAG, resistance: 31.3725}
  - {at: 0.303362, clear: hv}
  - {at: 0.211941, fault: t1-hv, phases: AB, resistance: 0.355214}
relays:
  scheme:
    protects: T1
    trips: [CB-hv, CB-tie, CB-lv]
    points:
      bay: {side: hv, currents: CB-hv, voltages: hv}
      tie: {side: hv, currents: CB-tie}
      lv: {side: lv, currents: CB-lv, voltages: lv}
    cts:
      bay: {primary: 1071.46, burden: 2.0, saturation-voltage: 475.186, exponent: 26.0699}
      bay.ia: {remanence: -0.507268, ratio-error: -0.03, phase-error: -0.00256801 rad}
      bay.ib: {remanence: 0.337093, ratio-error: -0.03, phase-error: -0.014591 rad}
      bay.ic: {remanence: 0.29725, ratio-error: 0.03, phase-error: -0.0174533 rad}
      tie: {primary: 1531.28, burden: 2.0, saturation-voltage: 347.0, exponent: 29.0201}
      tie.ia: {remanence: 0.0602441, ratio-error: 0.0236898, phase-error: 0.0094007 rad}
      tie.ib: {remanence: -0.202603, ratio-error: -0.00859759, phase-error: 0.0134833 rad}
      tie.ic: {remanence: 0.304786, ratio-error: -0.0134844, phase-error: 0.007149 rad}
      lv: {primary: 4325.74, burden: 2.0, saturation-voltage: 734.117, exponent: 25.3104}
      lv.ia: {remanence: -0.324369, ratio-error: -0.0150643, phase-error: -0.0174533 rad}
      lv.ib: {remanence: -0.29934, ratio-error: -0.023924, phase-error: 0.0174533 rad}
      lv.ic: {remanence: 0.0068137, ratio-error: 0.00184924, phase-error: 0.0139076 rad}
      hv.in:
        primary: 295.567
        burden: 2.0
        saturation-voltage: 774.319
        exponent: 29.4299
        remanence: -7.67966E-4
        ratio-error: -0.020728
        phase-error: 0.0171396 rad
    vts:
      bay.va: {ratio-error: 0.01, phase-error: -0.00480337 rad}
      bay.vb: {ratio-error: 0.00634625, phase-error: -0.00265038 rad}
      bay.vc: {ratio-error: 0.01, phase-error: -0.0115426 rad}
      lv.va: {ratio-error: -0.00381898, phase-error: 8.50285E-5 rad}
      lv.vb: {ratio-error: -0.00515894, phase-error: -0.00947526 rad}
      lv.vc: {ratio-error: 0.00820832, phase-error: 0.0116355 rad}
    nameplate:
      impedance: 0.175861
      hv-leakage-share: 0.5
      hv: {tap: 0}
      core: {curve: [[1039.6, 0.87779], [1143.56, 2.13178], [1230.88, 11.4531], [1277.66, 57.2653], [2317.26, 2434.12]]}
    card:
      gain-spread: 0.005
      noise: 0.00175493
      channels:
        bay.ia: {offset: -0.00203209}
        bay.ib: {offset: -0.00236573}
        bay.ic: {offset: -0.00164706}
        tie.ia: {offset: -2.66119E-4}
        tie.ib: {offset: -0.00369186}
        tie.ic: {offset: -0.00182613}
        lv.ia: {offset: -0.00139422}
        lv.ib: {offset: -0.0016}
        lv.ic: {offset: 0.00496122}
      samples-per-cycle: 16
  currents-only:
    protects: T1
    trips: [CB-hv, CB-tie, CB-lv]
    points:
      bay: {side: hv, currents: CB-hv, voltages: hv}
      tie: {side: hv, currents: CB-tie}
      lv: {side: lv, currents: CB-lv, voltages: lv}
    cts:
      bay: {primary: 1071.46, burden: 2.0, saturation-voltage: 475.186, exponent: 26.0699}
      bay.ia: {remanence: -0.507268, ratio-error: -0.03, phase-error: -0.00256801 rad}
      bay.ib: {remanence: 0.337093, ratio-error: -0.03, phase-error: -0.014591 rad}
      bay.ic: {remanence: 0.29725, ratio-error: 0.03, phase-error: -0.0174533 rad}
      tie: {primary: 1531.28, burden: 2.0, saturation-voltage: 347.0, exponent: 29.0201}
      tie.ia: {remanence: 0.0602441, ratio-error: 0.0236898, phase-error: 0.0094007 rad}
      tie.ib: {remanence: -0.202603, ratio-error: -0.00859759, phase-error: 0.0134833 rad}
      tie.ic: {remanence: 0.304786, ratio-error: -0.0134844, phase-error: 0.007149 rad}
      lv: {primary: 4325.74, burden: 2.0, saturation-voltage: 734.117, exponent: 25.3104}
      lv.ia: {remanence: -0.324369, ratio-error: -0.0150643, phase-error: -0.0174533 rad}
      lv.ib: {remanence: -0.29934, ratio-error: -0.023924, phase-error: 0.0174533 rad}
      lv.ic: {remanence: 0.0068137, ratio-error: 0.00184924, phase-error: 0.0139076 rad}
      hv.in:
        primary: 295.567
        burden: 2.0
        saturation-voltage: 774.319
        exponent: 29.4299
        remanence: -7.67966E-4
        ratio-error: -0.020728
        phase-error: 0.0171396 rad
    vts:
      bay.va: {ratio-error: 0.01, phase-error: -0.00480337 rad}
      bay.vb: {ratio-error: 0.00634625, phase-error: -0.00265038 rad}
      bay.vc: {ratio-error: 0.01, phase-error: -0.0115426 rad}
      lv.va: {ratio-error: -0.00381898, phase-error: 8.50285E-5 rad}
      lv.vb: {ratio-error: -0.00515894, phase-error: -0.00947526 rad}
      lv.vc: {ratio-error: 0.00820832, phase-error: 0.0116355 rad}
    nameplate:
      impedance: 0.175861
      hv-leakage-share: 0.5
      hv: {tap: 0}
      core: {curve: [[1039.6, 0.87779], [1143.56, 2.13178], [1230.88, 11.4531], [1277.66, 57.2653], [2317.26, 2434.12]]}
    card:
      gain-spread: 0.005
      noise: 0.00175493
      channels:
        bay.ia: {offset: -0.00203209}
        bay.ib: {offset: -0.00236573}
        bay.ic: {offset: -0.00164706}
        tie.ia: {offset: -2.66119E-4}
        tie.ib: {offset: -0.00369186}
        tie.ic: {offset: -0.00182613}
        lv.ia: {offset: -0.00139422}
        lv.ib: {offset: -0.0016}
        lv.ic: {offset: 0.00496122}
      samples-per-cycle: 16
    without: [voltages, neutrals]
  plain:
    protects: T1
    trips: [CB-hv, CB-tie, CB-lv]
    points:
      bay: {side: hv, currents: CB-hv, voltages: hv}
      tie: {side: hv, currents: CB-tie}
      lv: {side: lv, currents: CB-lv, voltages: lv}
    cts:
      bay: {primary: 1071.46, burden: 2.0, saturation-voltage: 475.186, exponent: 26.0699}
      bay.ia: {remanence: -0.507268, ratio-error: -0.03, phase-error: -0.00256801 rad}
      bay.ib: {remanence: 0.337093, ratio-error: -0.03, phase-error: -0.014591 rad}
      bay.ic: {remanence: 0.29725, ratio-error: 0.03, phase-error: -0.0174533 rad}
      tie: {primary: 1531.28, burden: 2.0, saturation-voltage: 347.0, exponent: 29.0201}
      tie.ia: {remanence: 0.0602441, ratio-error: 0.0236898, phase-error: 0.0094007 rad}
      tie.ib: {remanence: -0.202603, ratio-error: -0.00859759, phase-error: 0.0134833 rad}
      tie.ic: {remanence: 0.304786, ratio-error: -0.0134844, phase-error: 0.007149 rad}
      lv: {primary: 4325.74, burden: 2.0, saturation-voltage: 734.117, exponent: 25.3104}
      lv.ia: {remanence: -0.324369, ratio-error: -0.0150643, phase-error: -0.0174533 rad}
      lv.ib: {remanence: -0.29934, ratio-error: -0.023924, phase-error: 0.0174533 rad}
      lv.ic: {remanence: 0.0068137, ratio-error: 0.00184924, phase-error: 0.0139076 rad}
      hv.in:
        primary: 295.567
        burden: 2.0
        saturation-voltage: 774.319
        exponent: 29.4299
        remanence: -7.67966E-4
        ratio-error: -0.020728
        phase-error: 0.0171396 rad
    vts:
      bay.va: {ratio-error: 0.01, phase-error: -0.00480337 rad}
      bay.vb: {ratio-error: 0.00634625, phase-error: -0.00265038 rad}
      bay.vc: {ratio-error: 0.01, phase-error: -0.0115426 rad}
      lv.va: {ratio-error: -0.00381898, phase-error: 8.50285E-5 rad}
      lv.vb: {ratio-error: -0.00515894, phase-error: -0.00947526 rad}
      lv.vc: {ratio-error: 0.00820832, phase-error: 0.0116355 rad}
    nameplate:
      impedance: 0.175861
      hv-leakage-share: 0.5
      hv: {tap: 0}
      core: {curve: [[1039.6, 0.87779], [1143.56, 2.13178], [1230.88, 11.4531], [1277.66, 57.2653], [2317.26, 2434.12]]}
    card:
      gain-spread: 0.005
      noise: 0.00175493
      channels:
        bay.ia: {offset: -0.00203209}
        bay.ib: {offset: -0.00236573}
        bay.ic: {offset: -0.00164706}
        tie.ia: {offset: -2.66119E-4}
        tie.ib: {offset: -0.00369186}
        tie.ic: {offset: -0.00182613}
        lv.ia: {offset: -0.00139422}
        lv.ib: {offset: -0.0016}
        lv.ic: {offset: 0.00496122}
      samples-per-cycle: 16
    elements: [differential]
expect: {scheme: {trip: true, after: 0.100754}}
