"""The cost of attaching the relay as an FMU, and as a HELICS federate."""

import os
import re
import subprocess
import zipfile
from pathlib import Path

import bay
from measure import RELAYLOOP, ROOT, saved, timed


def fmu(folder: Path) -> None:
    """A step from a C host: set 14 inputs, step, get the trip. The relay's own work is part of it."""
    timed(RELAYLOOP, "export", "fmu", saved(bay.study(1), folder), "--out", folder / "relay.fmu")
    zipfile.ZipFile(folder / "relay.fmu").extractall(folder)
    description = (folder / "modelDescription.xml").read_text(encoding="utf-8")
    guid, trip = re.findall(r'(?s)guid="(.*?)".*name="trip" valueReference="(\d+)"', description)[0]
    host = folder / "host"
    timed(
        "cc", "-O2", f"-I{ROOT}/fmu/src/main/c", ROOT / "fmu/src/test/c/host.c", "-o", host, "-lm", "-ldl", "-pthread"
    )
    library = folder / "binaries/linux64/RelayLoop.so"
    words = [str(host), "long", "4000000", str(library), (folder / "resources").as_uri(), guid]
    said = subprocess.check_output(words, env={**os.environ, "TRIP_REFERENCE": trip}, text=True, timeout=600)
    print("FMU from C:", said.splitlines()[0])


def helics(folder: Path) -> None:
    """The cost of a step in each exchange mode, from the difference between a long run and a short one."""
    timed(RELAYLOOP, "setup")
    for mode, long_s in ("steps", 1), ("blocks", 100):
        options = ["--link=helics", f"--exchange={mode}", "--outputs=summary", f"--out={folder}"]
        short, long = (timed(RELAYLOOP, "run", saved(bay.study(s), folder), *options).seconds for s in (0.1, long_s))
        print(f"HELICS, {mode}: {1e6 * (long - short) * bay.STEP_S / (long_s - 0.1):.2f} us a step")
