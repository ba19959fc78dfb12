name: Closing onto working earths at the LV bushings, through weak CTs
step: 100 us
seed: 26
frequency: 50
duration: 0.99515
sources: {grid: {bus: hv, voltage: 111610.0, angle: 2.5619, short-circuit-power: 128420000.0, x-over-r: 12.611}, back: {bus: lv, voltage: 11161.0, angle: 1.756, short-circuit-power: 223010000.0, x-over-r: 18.653}}
loads: {town: {bus: lv, voltage: 11000.0, power: 10349.0, power-factor: 0.91567}}
breakers: {CB1: {from: hv, to: t1-hv, closed: false, closing-scatter: [0.0014874, 0.0020813, 0]}, CB2: {from: t1-lv, to: lv, closed: false}}
transformers: {T1: {rating: 11302000.0, vector-group: YNd1, impedance: 0.16444, hv-leakage-share: 0.73939, load-loss: 43861.0, hv: {bus: t1-hv, voltage: 110000.0, tap: 0}, lv: {bus: t1-lv, voltage: 11000.0}, core: {curve: [[257.3, 0.25167], [285.89, 0.67111], [308.76, 2.0972], [328.77, 11.493], [614.66, 619.03]], remanence: [-0.086295, 0.10434, -0.018044]}}}
events: [{at: 0.09515, close: CB1}, {at: 0.001, fault: t1-lv, phases: ABCG, resistance: 0.0010706, zone: inside}]
relays: {scheme: {protects: T1, cts: {hv: {primary: 59.318, burden: 2, saturation-voltage: 201.62}, hv.ia: {remanence: 0.34}, hv.ib: {remanence: -0.15}, hv.ic: {remanence: -0.13}, hv.in: {primary: 59.318, burden: 2, saturation-voltage: 201.62}, lv: {primary: 593.18, burden: 2, saturation-voltage: 417.86}, lv.ia: {remanence: 0.37}, lv.ib: {remanence: -0.19}, lv.ic: {remanence: 0.47}, lv.in: {primary: 593.18, burden: 2, saturation-voltage: 417.86}}, card: {gain-spread: 0.005, noise: 0.001}, nameplate: {hv-leakage-share: 0.5, hv: {tap: 0}}}}
