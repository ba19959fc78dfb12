"""One run of a user's model: readies it, tells it what the study does, and takes its snapshots."""

import json
import os
import re
from pathlib import Path
from typing import Any

from glm_clock import FORMAT, Clock
from glm_links import SWITCH_CLASSES
from glm_model import Model, complex_text
from glm_nodes import NODE_CLASSES
from glm_snapshot import Circuit

PARENTS_FILE = "relayloop-parents.json"
SNAPSHOT_FILE = "relayloop-snapshot.json"
RECORDED_FOLDER = "relayloop-out"

WRITERS = re.compile("recorder|collector|dump|histogram|metrics|writer|fault_check")
FILE_KEYS = ("file", "filename", "multifile", "report_file", "output_filename", "filename_dump_system")
FILE_SETTINGS = ("savefile", "dumpfile", "kmlfile", "powerflow::NR_matrix_file")

# With other settings an open switch is overlooked, or an island is taken for dead.
FAULT_CHECK = {
    "check_mode": "ONCHANGE",
    "strictly_radial": "FALSE",
    "grid_association": "TRUE",
    "reliability_mode": "TRUE",
}

NEVER_PLAYS_FILE = "relayloop-never.player"


def place_in_results(path: str) -> str:
    """Returns where a file that the model writes is kept: under its own path, less any root or way up."""
    parts = [part for part in re.split(r"[/\\:]", path) if part not in ("", ".", "..")]
    place = Path(RECORDED_FOLDER, *(parts[-1:] if os.path.isabs(path) else parts))
    place.parent.mkdir(parents=True, exist_ok=True)
    return place.as_posix()


class Run:
    def __init__(self, model: Model, request: dict[str, Any]) -> None:
        self.model = model
        self.parents, self.players = self.read_family()
        self.recorders = self.redirect_files()
        self.disarm_assertions()
        self.newton = model.setting("powerflow::solver_method") == "NR"
        self.checked = bool(model.of("fault_check"))
        if request["switches"] and self.newton:
            for name in model.of("fault_check"):
                for key, value in FAULT_CHECK.items():
                    model.write(name, key, value)
        self.clock = Clock(model, request["timeOfDayS"], request["seconds"])
        self.circuit: Circuit | None = None
        for name in request["voltages"]:
            self.take_over(name)
        self.tell(request)

    def read_family(self) -> tuple[dict[str, str], dict[str, str]]:
        """Returns each object's parent and each player's property. Only a checkpoint tells parents, and it is slow."""
        kept = Path(PARENTS_FILE)
        if not kept.exists():
            classes = json.loads(self.model.core.get_checkpoint_json())["objects"]
            objects = [each for group in classes.values() for each in group["instances"]]
            kept.write_text(json.dumps({each["name"]: each["parent"] for each in objects if "parent" in each}), "utf-8")
            self.model.core.clear_messages()
        players = {name: self.model.text(name, "property") for name in self.model.of("player")}
        return json.loads(kept.read_text("utf-8")), players

    def redirect_files(self) -> int:
        """Points every file that the model writes into one folder, and returns how many objects write one."""
        writers = set()
        for name in self.model.of(*filter(WRITERS.search, self.model.names)):
            own = self.model.properties(name)
            for key in FILE_KEYS:
                if own.get(key):
                    self.model.write(name, key, place_in_results(own[key]))
                    writers.add(name)
        for name in FILE_SETTINGS:
            if self.model.setting(name):
                self.model.change(name, place_in_results(self.model.setting(name)))
        self.model.core.clear_messages()
        return len(writers)

    def disarm_assertions(self) -> None:
        """They hold the model to its own swing voltage, at which it need not run here."""
        for name in self.model.of("assert"):
            self.model.write(name, "status", "NONE")
        for name in self.model.of("complex_assert", "double_assert", "enum_assert", "int_assert"):
            self.model.write(name, "status", "ASSERT_NONE")

    def take_over(self, head: str) -> None:
        """Stops the model from setting its head's voltage itself."""
        Path(NEVER_PLAYS_FILE).write_text("2037-01-01 00:00:00,0\n", "ascii")
        for name, played in self.players.items():
            if self.parents.get(name) == head and "voltage" in played:
                self.model.write(name, "file", NEVER_PLAYS_FILE)

    def tell(self, request: dict[str, Any]) -> None:
        for name, voltages in request["voltages"].items():
            volts = [complex(each["re"], each["im"]) for each in voltages]
            if self.model.class_of[name] == "substation":
                # With any sequence voltage it overwrites those of its phases.
                for sequence in ("zero", "positive", "negative"):
                    self.model.write(name, sequence + "_sequence_voltage", "0+0j")
            for letter, value in zip("ABC", volts, strict=True):
                self.model.write(name, "voltage_" + letter, complex_text(value))
        for name, closed in request["closed"].items():
            # Only a fault_check, which the sweep cannot have, makes what lies behind an open switch dead.
            if self.model.class_of.get(name) in SWITCH_CLASSES and (closed or (self.newton and self.checked)):
                state = "CLOSED" if closed else "OPEN"
                if self.model.text(name, "status") != state:
                    self.model.write(name, "status", state)

    def facts(self) -> dict[str, Any]:
        unchecked = self.newton and not self.checked
        nodes = self.model.of(*NODE_CLASSES)
        standby = any(self.model.text(name, "bustype") == "SWING_PQ" for name in nodes) if unchecked else False
        # Only a line that is given by its geometry depends on the frequency.
        frequency = self.model.setting("powerflow::nominal_frequency") if self.model.of("line_spacing") else "0"
        return {
            "recorders": self.recorders,
            "lacksFaultCheck": unchecked,
            "standby": standby,
            "frequencyHz": float(frequency),
            "playersOutOfTime": self.clock.outside and any(not name.startswith("relayloop_") for name in self.players),
        }

    def finish(self) -> None:
        """A recorder writes the row of an instant only once the clock has left it."""
        self.clock.tick()

    def snapshot(self) -> None:
        """Writes it to a file, as it can be many megabytes."""
        with self.model.exact():
            self.circuit = self.circuit or Circuit(self.model, self.parents)
            state = self.circuit.snapshot()
        state["time"] = self.clock.now().strftime(FORMAT)
        Path(SNAPSHOT_FILE).write_text(json.dumps(state), "utf-8")
