name: Closing onto a ground fault at the LV bushings
step: 100 us
seed: 148
frequency: 50
duration: 0.99986
sources: {grid: {bus: hv, voltage: 120870.0, angle: 2.6211, short-circuit-power: 1094700000.0, x-over-r: 18.415}, back: {bus: lv, voltage: 33114.0, angle: 2.4507, short-circuit-power: 490240000.0, x-over-r: 20.72}}
loads: {town: {bus: lv, voltage: 33000.0, power: 29272.0, power-factor: 0.99379}}
breakers: {CB1: {from: hv, to: t1-hv, closed: false}, CB2: {from: t1-lv, to: lv, closed: false}}
transformers: {T1: {rating: 29455000.0, vector-group: YNyn0, impedance: 0.12003, hv-leakage-share: 0.56034, load-loss: 65205.0, hv: {bus: t1-hv, voltage: 110000.0, tap: 0.095007}, lv: {bus: t1-lv, voltage: 33000.0}, core: {curve: [[285.89, 0.45914], [314.48, 1.115], [338.49, 5.9906], [351.36, 29.953], [637.25, 911.87]], remanence: [-0.19468, 0.23383, -0.039151]}}}
events: [{at: 0.09986, close: CB1}, {at: 0.09986, fault: t1-lv, phases: AG, resistance: 0.02869, zone: inside}]
relays: {scheme: {protects: T1, cts: {hv: {primary: 154.6, burden: 2, saturation-voltage: 437.51}, hv.ia: {remanence: -0.01}, hv.ib: {remanence: -0.14}, hv.ic: {remanence: -0.48}, hv.in: {primary: 154.6, burden: 2, saturation-voltage: 437.51}, lv: {primary: 515.33, burden: 2, saturation-voltage: 384.56}, lv.ia: {remanence: -0.18}, lv.ib: {remanence: -0.29}, lv.ic: {remanence: 0.26}, lv.in: {primary: 515.33, burden: 2, saturation-voltage: 384.56}}, card: {gain-spread: 0.005, noise: 0.001}, nameplate: {hv-leakage-share: 0.5, hv: {tap: 0}}}}
