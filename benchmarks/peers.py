"""Times the other solvers, without their start."""

import math
import re
import statistics
import sys
from pathlib import Path

import bay
from measure import timed

REPEATS = 3


def dpsim(solver: str, buses: int, steps: int, folder: Path) -> tuple[float, float]:
    """Returns the microseconds of a step, and the memory in MiB."""
    script = Path(__file__).with_name("dpsim_peer.py")
    # It takes minutes to set up a thousand buses.
    runs = [
        timed(sys.executable, "-B", script, solver, buses, steps, folder=folder)
        for _ in range(REPEATS if buses < 1000 else 1)
    ]
    return statistics.median(float(re.findall(r"microseconds (\S+)", run.said)[0]) for run in runs), runs[0].memory_mib


def netlist(duration_s: float) -> str:
    """The whole bay, with its saturation and its delta."""
    turns = bay.LV_V * math.sqrt(3) / bay.HV_V
    odd = [[-flux, -current] for flux, current in reversed(bay.CURVE_VS_A)] + bay.CURVE_VS_A
    curve = ", ".join(str(value) for point in odd for value in point)
    peak_v = bay.HV_V * math.sqrt(2 / 3)
    lines = ["bay"]
    for k in range(3):
        p, q = "abc"[k], "bca"[k]
        flux_vs = -peak_v / (2 * math.pi * bay.FREQUENCY_HZ) * math.cos(-2 * math.pi * k / 3)
        lines.append(f"""
V{p} emf{p} 0 sin(0 {peak_v} {bay.FREQUENCY_HZ} 0 0 {-120 * k})
Rs{p} emf{p} s{p} {bay.SOURCE_OHM}
Ls{p} s{p} hv{p} {bay.SOURCE_H}
Rh{p} hv{p} h{p} {bay.HV_OHM}
Lh{p} h{p} leg{p} {bay.HV_H}
Rm{p} leg{p} 0 {bay.HV_V**2 / bay.CORE_LOSS_W}
Gf{p} 0 flux{p} leg{p} 0 1
Cf{p} flux{p} 0 1 ic={flux_vs}
Bm{p} leg{p} 0 i=pwl(v(flux{p}), {curve})
E{p} e{p} lv{q} leg{p} 0 {turns}
F{p} leg{p} 0 E{p} {-turns}
Rx{p} e{p} x{p} {bay.LV_OHM}
Lx{p} x{p} lv{p} {bay.LV_H}
Rl{p} lv{p} 0 {bay.LV_V**2 / bay.LOAD_W}""")
    lines.append(f"""
.options method=gear
.control
save v(lva)
tran {bay.STEP_S} {duration_s} {duration_s - 0.05} {bay.STEP_S} uic
meas tran load rms v(lva)
quit
.endc
.end""")
    return "\n".join(lines)


def ngspice_us_per_step(folder: Path) -> float:
    seconds = []
    for duration_s in 0.1, 5.1:
        (folder / "bay.cir").write_text(netlist(duration_s), encoding="ascii")
        runs = [timed("ngspice", "-b", "bay.cir", folder=folder) for _ in range(REPEATS)]
        load_pu = float(re.findall(r"load\s*=\s*(\S+)", runs[0].said)[0]) * math.sqrt(3) / bay.LV_V
        if not 0.9 < load_pu < 1:
            sys.exit(f"ngspice's load has {load_pu} of its voltage")
        seconds.append(statistics.median(run.seconds for run in runs))
    return 1e6 * (seconds[1] - seconds[0]) * bay.STEP_S / 5
