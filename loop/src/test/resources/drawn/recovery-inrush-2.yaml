name: "recovery-inrush, draw 34 of seed 9003"
frequency: 60.0
duration: 1.06747
step: 1.0E-4
seed: 356599
rotation: ABC
sources:
  grid:
    bus: hv
    voltage: 395023.0
    angle: -2.30427 rad
    short-circuit-power: 5.75548E9
    x-over-r: 16.2355
    connection: grounded-star
transformers:
  T1:
    rating: 3.94543E8
    vector-group: YNa0+d
    x-over-r: 28.6081
    impedance: 0.0883479
    impedance-hv-tertiary: 0.162301
    impedance-lv-tertiary: 0.0651769
    hv: {bus: t1-hv, voltage: 400000.0, tap: 0.0}
    lv: {bus: t1-lv, voltage: 132000.0}
    core:
      curve: [[866.33, 1.69125], [952.963, 4.10732], [1025.73, 22.0668], [1064.72, 110.334], [1931.05, 4062.43]]
      type: bank
  T2:
    rating: 3.94543E8
    vector-group: YNa0+d
    x-over-r: 28.6081
    impedance: 0.0883479
    impedance-hv-tertiary: 0.162301
    impedance-lv-tertiary: 0.0651769
    hv: {bus: hv, voltage: 400000.0, tap: 0.0}
    lv: {bus: lv, voltage: 132000.0}
    core:
      curve: [[866.33, 1.69125], [952.963, 4.10732], [1025.73, 22.0668], [1064.72, 110.334], [1931.05, 4062.43]]
      type: bank
breakers:
  CB-hv: {from: hv, to: t1-hv, closed: true, trip-lost: true}
  CB-lv: {from: t1-lv, to: lv, closed: true, trip-lost: true}
loads: {town: {bus: lv, voltage: 132000.0, power: 1.09659E8 W, power-factor: 0.9609, connection: delta}}
events:
  - {at: 0.0, source: grid, frequency: 58.3454}
  - {at: 0.104503, fault: hv, phases: CG, resistance: 10.8591}
  - {at: 0.267473, clear: hv}
relays:
  scheme:
    protects: T1
    trips: [CB-hv, CB-lv]
    points: {hv: {side: hv, currents: CB-hv, voltages: t1-hv}, lv: {side: lv, currents: CB-lv, voltages: t1-lv}}
    cts:
      hv: {primary: 754.12, burden: 2.0, saturation-voltage: 181.119, exponent: 25.1006}
      hv.ia: {remanence: -0.00597814, ratio-error: 0.0262828, phase-error: -0.00563683 rad}
      hv.ib: {remanence: -0.353169, ratio-error: 0.03, phase-error: -0.00262298 rad}
      hv.ic: {remanence: 0.440574, ratio-error: -0.03, phase-error: 0.00215983 rad}
      lv: {primary: 2753.98, burden: 2.0, saturation-voltage: 93.992, exponent: 29.8214, inductance: 5.12226E-4}
      lv.ia: {remanence: -0.571641, ratio-error: -0.0039574, phase-error: -0.0174533 rad}
      lv.ib: {remanence: 0.116794, ratio-error: -0.0125174, phase-error: 0.0141419 rad}
      lv.ic: {remanence: 0.028972, ratio-error: 0.0286076, phase-error: -2.70629E-4 rad}
      hv.in:
        primary: 569.474
        burden: 2.0
        saturation-voltage: 150.0
        exponent: 29.1789
        remanence: -0.377856
        ratio-error: 0.00480648
        phase-error: -0.0174533 rad
    vts:
      hv: {type: capacitive, burden: 162.435}
      hv.va: {ratio-error: 0.00463236, phase-error: 0.00150067 rad}
      hv.vb: {ratio-error: -0.01, phase-error: -0.0111929 rad}
      hv.vc: {ratio-error: 0.00987916, phase-error: 0.0116355 rad}
      lv.va: {ratio-error: 0.00485805, phase-error: -0.0116355 rad}
      lv.vb: {ratio-error: 0.00825617, phase-error: -0.00697806 rad}
      lv.vc: {ratio-error: -0.00983658, phase-error: -0.00266977 rad}
    nameplate: {impedance: 0.0883479, impedance-hv-tertiary: 0.162301, impedance-lv-tertiary: 0.0651769, hv: {tap: 0}}
    card: {gain-spread: 0.005, noise: 0.00142386}
  currents-only:
    protects: T1
    trips: [CB-hv, CB-lv]
    points: {hv: {side: hv, currents: CB-hv, voltages: t1-hv}, lv: {side: lv, currents: CB-lv, voltages: t1-lv}}
    cts:
      hv: {primary: 754.12, burden: 2.0, saturation-voltage: 181.119, exponent: 25.1006}
      hv.ia: {remanence: -0.00597814, ratio-error: 0.0262828, phase-error: -0.00563683 rad}
      hv.ib: {remanence: -0.353169, ratio-error: 0.03, phase-error: -0.00262298 rad}
      hv.ic: {remanence: 0.440574, ratio-error: -0.03, phase-error: 0.00215983 rad}
      lv: {primary: 2753.98, burden: 2.0, saturation-voltage: 93.992, exponent: 29.8214, inductance: 5.12226E-4}
      lv.ia: {remanence: -0.571641, ratio-error: -0.0039574, phase-error: -0.0174533 rad}
      lv.ib: {remanence: 0.116794, ratio-error: -0.0125174, phase-error: 0.0141419 rad}
      lv.ic: {remanence: 0.028972, ratio-error: 0.0286076, phase-error: -2.70629E-4 rad}
      hv.in:
        primary: 569.474
        burden: 2.0
        saturation-voltage: 150.0
        exponent: 29.1789
        remanence: -0.377856
        ratio-error: 0.00480648
        phase-error: -0.0174533 rad
    vts:
      hv: {type: capacitive, burden: 162.435}
      hv.va: {ratio-error: 0.00463236, phase-error: 0.00150067 rad}
      hv.vb: {ratio-error: -0.01, phase-error: -0.0111929 rad}
      hv.vc: {ratio-error: 0.00987916, phase-error: 0.0116355 rad}
      lv.va: {ratio-error: 0.00485805, phase-error: -0.0116355 rad}
      lv.vb: {ratio-error: 0.00825617, phase-error: -0.00697806 rad}
      lv.vc: {ratio-error: -0.00983658, phase-error: -0.00266977 rad}
    nameplate: {impedance: 0.0883479, impedance-hv-tertiary: 0.162301, impedance-lv-tertiary: 0.0651769, hv: {tap: 0}}
    card: {gain-spread: 0.005, noise: 0.00142386}
    without: [voltages, neutrals]
  plain:
    protects: T1
    trips: [CB-hv, CB-lv]
    points: {hv: {side: hv, currents: CB-hv, voltages: t1-hv}, lv: {side: lv, currents: CB-lv, voltages: t1-lv}}
    cts:
      hv: {primary: 754.12, burden: 2.0, saturation-voltage: 181.119, exponent: 25.1006}
      hv.ia: {remanence: -0.00597814, ratio-error: 0.0262828, phase-error: -0.00563683 rad}
      hv.ib: {remanence: -0.353169, ratio-error: 0.03, phase-error: -0.00262298 rad}
      hv.ic: {remanence: 0.440574, ratio-error: -0.03, phase-error: 0.00215983 rad}
      lv: {primary: 2753.98, burden: 2.0, saturation-voltage: 93.992, exponent: 29.8214, inductance: 5.12226E-4}
      lv.ia: {remanence: -0.571641, ratio-error: -0.0039574, phase-error: -0.0174533 rad}
      lv.ib: {remanence: 0.116794, ratio-error: -0.0125174, phase-error: 0.0141419 rad}
      lv.ic: {remanence: 0.028972, ratio-error: 0.0286076, phase-error: -2.70629E-4 rad}
      hv.in:
        primary: 569.474
        burden: 2.0
        saturation-voltage: 150.0
        exponent: 29.1789
        remanence: -0.377856
        ratio-error: 0.00480648
        phase-error: -0.0174533 rad
    vts:
      hv: {type: capacitive, burden: 162.435}
      hv.va: {ratio-error: 0.00463236, phase-error: 0.00150067 rad}
      hv.vb: {ratio-error: -0.01, phase-error: -0.0111929 rad}
      hv.vc: {ratio-error: 0.00987916, phase-error: 0.0116355 rad}
      lv.va: {ratio-error: 0.00485805, phase-error: -0.0116355 rad}
      lv.vb: {ratio-error: 0.00825617, phase-error: -0.00697806 rad}
      lv.vc: {ratio-error: -0.00983658, phase-error: -0.00266977 rad}
    nameplate: {impedance: 0.0883479, impedance-hv-tertiary: 0.162301, impedance-lv-tertiary: 0.0651769, hv: {tap: 0}}
    card: {gain-spread: 0.005, noise: 0.00142386}
    elements: [differential]
expect: {scheme: {trip: false}}
