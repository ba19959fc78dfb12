"""Whole-process benchmarks. Usage: run.py [NAME...], where a name is one of the functions in BENCHMARKS."""

import os
import re
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
RELAYLOOP = ROOT / "relayloop"
BAY = ROOT / "examples/flux-winding-fault.yaml"


def timed(*words: object) -> tuple[float, float]:
    """Runs a command, and returns its seconds and its peak memory in MiB."""
    start_s = time.perf_counter()
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen(["timeout", "-s", "KILL", "1800", *map(str, words)], stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        if os.waitstatus_to_exitcode(status) not in (0, 1):
            log.seek(0)
            sys.exit(log.read().decode())
    return time.perf_counter() - start_s, usage.ru_maxrss / 1024


def sets(*assignments: str) -> list[str]:
    return [f"--set={assignment}" for assignment in assignments]


def fmu(folder: Path) -> None:
    """A step from a C host: set 14 inputs, step, get the trip. The relay's own work is part of it."""
    timed(RELAYLOOP, "export", "fmu", BAY, "--out", folder / "relay.fmu")
    zipfile.ZipFile(folder / "relay.fmu").extractall(folder)
    description = (folder / "modelDescription.xml").read_text(encoding="utf-8")
    guid, trip = re.findall(r'(?s)guid="(.*?)".*name="trip" valueReference="(\d+)"', description)[0]
    host = folder / "host"
    timed(
        "cc", "-O2", f"-I{ROOT}/fmu/src/main/c", ROOT / "app/src/test/c/host.c", "-o", host, "-lm", "-ldl", "-pthread"
    )
    library = folder / "binaries/linux64/RelayLoop.so"
    words = [str(host), "long", "4000000", str(library), (folder / "resources").as_uri(), guid]
    said = subprocess.check_output(words, env={**os.environ, "TRIP_REFERENCE": trip}, text=True, timeout=600)
    print("FMU from C:", said.splitlines()[0])


def helics(folder: Path) -> None:
    """The cost of a step in each exchange mode, from the difference between a long run and a short one."""
    step_us = {}
    for mode, long_s in ("steps", 1), ("blocks", 100):
        run = [RELAYLOOP, "run", BAY, "--link=helics", f"--exchange={mode}", "--outputs=summary", f"--out={folder}"]
        short, long = (timed(*run, *sets(f"duration={seconds}", "events=[]"))[0] for seconds in (0.1, long_s))
        step_us[mode] = 1e6 * (long - short) / ((long_s - 0.1) / 50e-6)
        print(f"HELICS, {mode}: {step_us[mode]:.2f} us per step")
    print(f"HELICS: blocks are {step_us['steps'] / step_us['blocks']:.0f} times as fast")


def sweep(folder: Path) -> None:
    """10,000 winding faults of 200 ms on the default scheme, and 200 that are ten times as long."""

    def run(name: str, jobs: int, positions: int, *more: str) -> tuple[float, float]:
        grid = "events.0.at: {from: 40 ms, to: 56 ms, count: 100}, "
        grid += f"events.0.from: {{from: 0.1, to: 1, count: {positions}}}"
        changes = sets(f"sweep={{{grid}}}", "relays.R1={protects: T1, trips: [CB1, CB2]}", "expect=null", *more)
        return timed(RELAYLOOP, "sweep", BAY, f"--jobs={jobs}", f"--out={folder / name}", *changes)

    rates = {}
    for jobs in 1, 2:
        seconds, memory_mib = run(f"jobs{jobs}", jobs, 100)
        rates[jobs] = 10_000 / seconds
        print(f"Sweep on {jobs} jobs: {rates[jobs]:.0f} cases a second, {memory_mib:.0f} MiB")
    print(f"Sweep: two jobs are {rates[2] / rates[1]:.2f} times as fast")
    print(f"Sweep of cases of 2 s: {run('long', 2, 2, 'duration=2 s')[1]:.0f} MiB")


BENCHMARKS: list[Callable[[Path], None]] = [fmu, helics, sweep]

if __name__ == "__main__":
    timed(RELAYLOOP, "--version")
    for benchmark in BENCHMARKS:
        if benchmark.__name__ in sys.argv[1:] or not sys.argv[1:]:
            with tempfile.TemporaryDirectory() as scratch:
                benchmark(Path(scratch))
