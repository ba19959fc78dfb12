"""Ways to time a process, and our loop."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from bay import STEP_S, Study

ROOT = Path(__file__).resolve().parents[1]
RELAYLOOP = ROOT / "relayloop"


@dataclass(frozen=True)
class Run:
    seconds: float
    memory_mib: float
    said: str


def timed(*words: object, folder: Path | None = None) -> Run:
    """Runs a command that must succeed. The memory is its peak resident size."""
    start_s = time.perf_counter()
    with tempfile.TemporaryFile() as log:
        command = ["timeout", "-s", "KILL", "1800", *map(str, words)]
        _, status, usage = os.wait4(subprocess.Popen(command, stdout=log, stderr=log, cwd=folder).pid, 0)
        seconds = time.perf_counter() - start_s
        log.seek(0)
        said = log.read().decode()
    if os.waitstatus_to_exitcode(status) != 0:
        sys.exit(f"{words} failed:\n{said}")
    return Run(seconds, usage.ru_maxrss / 1024, said)


def median_run(*words: object, times: int = 5) -> Run:
    return sorted((timed(*words) for _ in range(times)), key=lambda run: run.seconds)[times // 2]


def saved(study: Study, folder: Path, name: str = "study") -> Path:
    file = folder / f"{name}.yaml"
    file.write_text(json.dumps(study, indent=1), encoding="utf-8")
    return file


def java(main: str, *words: object) -> Run:
    built = ROOT / "benchmarks/target"
    class_path = f"{built / 'benchmarks.jar'}:{(built / 'classpath.txt').read_text()}"
    program = Path(os.environ["JAVA_HOME"], "bin/java") if "JAVA_HOME" in os.environ else "java"
    return timed(program, "-XX:+UseSerialGC", "-cp", class_path, main, *words)


def loop_us_per_step(study: Study, folder: Path) -> float:
    """The median of JMH's iterations."""
    result = folder / "jmh.json"
    java("org.openjdk.jmh.Main", "-foe", "true", "-p", f"file={saved(study, folder)}", "-rf", "json", "-rff", result)
    runs_us = json.loads(result.read_text())[0]["primaryMetric"]["rawData"][0]
    return float(statistics.median(runs_us) * STEP_S / study["duration"])
