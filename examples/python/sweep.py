"""Drives a sweep from Python, and plots it with pandas: how fast is a turn fault found, by its size?

Needs pandas and matplotlib, and relayloop on the path. Writes results/turns/cases.csv and results/turns/trip-times.png.
"""

import json
import subprocess
from pathlib import Path

import pandas

study = Path(__file__).resolve().parents[1] / "nameplate-only.yaml"
out = Path("results/turns")
sweep = {
    "events.0.to": [round(0.7 - share, 2) for share in (0.02, 0.03, 0.05, 0.1, 0.2, 0.4)],
    "events.0.at": {"from": "60 ms", "to": "70 ms", "count": 20},
}
changes = [f"--set=sweep={json.dumps(sweep)}", "--set=expect.R1={trip: true}"]
subprocess.run(["relayloop", "sweep", study, f"--out={out}", *changes], check=True)

# Values are in SI, and a trip that never came is NaN.
cases = pandas.read_csv(out / "cases.csv")
cases["shorted turns, %"] = (100 * (0.7 - cases["events.0.to"])).round()
cases["trip, ms"] = 1e3 * (cases["R1.trip"] - cases["events.0.at"])
times = cases.groupby("shorted turns, %")["trip, ms"].agg(["min", "median", "max"])
print(times.round(1))
times.plot(marker="o", loglog=True, ylabel="trip, ms").figure.savefig(out / "trip-times.png")
