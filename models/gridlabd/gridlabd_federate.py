"""GridLAB-D as a HELICS federate, since its wheel has no HELICS of its own.

Usage: gridlabd_federate.py MODEL.glm CONFIG.json

Each second of HELICS time is one exchange of JSON texts. A request holds
  "set":    [object, property, value] to write before solving,
  "read":   [object, property] to read afterwards,
  "survey": true to list the nodes and links instead of solving.
The reply holds "values" and "lowest" (the least node voltage, per unit), or "nodes" and "links", or "error".
"""

import json
import re
import sys
from pathlib import Path
from typing import Any

import helics

# The package's own class starts a further process, which would outlive this one.
from gridlabd.gridlabd_core import GridLabD

NODE_CLASSES = ("node", "meter", "load", "capacitor", "substation", "triplex_node", "triplex_meter", "triplex_load")
LINK_CLASSES = ("transformer", "switch", "recloser", "fuse", "sectionalizer")
NUMBER = r"[-+](?:[\d.]+(?:e[-+]?\d+)?|nan|inf)"


class ModelError(Exception):
    pass


def parse_complex(text: str) -> complex:
    match = re.match(f"({NUMBER})({NUMBER})[ij]", text)
    if match is None:
        raise ModelError(f"gave {text!r} where a complex number in rectangular form belongs")
    return complex(float(match[1]), float(match[2]))


class Model:
    def __init__(self, path: str) -> None:
        self.core = GridLabD()
        self.core.enable_message_capture(True)
        self.check(self.core.load_glm([path]), "could not load the model")
        self.core.set_time_step(1)
        self.first_solution = True
        self.classes = set(self.core.get_all_classes())
        self.nominal_v = {name: float(text.split()[0]) for name, text in self.by_class(NODE_CLASSES, "nominal_voltage")}
        self.phases = dict(self.by_class(NODE_CLASSES, "phases"))

    def check(self, code: Any, what: str) -> None:
        """A failed solution can return a good code, so the messages count too."""
        errors = [entry["message"] for entry in self.core.get_messages() if entry["type"] in ("ERROR", "FATAL")]
        self.core.clear_messages()
        if errors or code.value != 0:
            raise ModelError(f"{what}: {' / '.join(errors[:4]) or code.name}")

    def by_class(self, classes: tuple[str, ...], name: str) -> list[tuple[str, str]]:
        found = (self.core.get_properties_by_class(kind, name) for kind in classes if kind in self.classes)
        return [pair for values in found for pair in values.items()]

    def read(self, name: str, key: str) -> str:
        code, text = self.core.get_property(name, key)
        self.check(code, f"could not read {name}.{key}")
        return str(text)

    def survey(self) -> dict[str, Any]:
        types = dict(self.by_class(NODE_CLASSES, "bustype"))
        nodes = {
            name: {"nominal": volts, "swing": types[name] == "SWING", "phases": self.phases[name]}
            for name, volts in self.nominal_v.items()
        }
        links = {
            name: {"class": kind, "from": start, "to": self.read(name, "to")}
            for kind in LINK_CLASSES
            for name, start in self.by_class((kind,), "from")
        }
        checks = "fault_check" in self.classes and bool(self.core.get_objects_by_class("fault_check"))
        return {"nodes": nodes, "links": links, "faultCheck": checks}

    def lowest_pu(self) -> float:
        lowest = 1e9
        for phase in "ABC":
            for name, text in self.by_class(NODE_CLASSES[:5], f"voltage_{phase}"):
                size = abs(parse_complex(text)) / self.nominal_v[name]
                if self.first_solution and phase in self.phases[name] and 0.5 < size < 0.65:
                    # Many models give a secondary's nominal voltage from line to line.
                    self.nominal_v[name] /= 3**0.5
                    size *= 3**0.5
                if not size < 100:
                    raise ModelError(f"found no solution: the voltage of {name} is {text}")
                if phase in self.phases[name]:
                    lowest = min(lowest, size)
        self.first_solution = False
        return lowest

    def solve(self, request: dict[str, Any]) -> dict[str, Any]:
        for name, key, value in request["set"]:
            self.check(self.core.set_property(name, key, value), f"could not set {name}.{key}")
        # The first step after a switching finds the new islands, and the second solves them.
        for _ in range(2):
            self.check(self.core.step()[0], "found no solution")
        values = [parse_complex(self.read(name, key)) for name, key in request["read"]]
        if not all(abs(value) < 1e12 for value in values):
            raise ModelError("found no solution: its values are not finite")
        return {"values": [[value.real, value.imag] for value in values], "lowest": self.lowest_pu()}


def main(model_path: str, config_path: str) -> None:
    federate = helics.helicsCreateValueFederateFromConfig(Path(config_path).read_text(encoding="utf-8"))
    requests = helics.helicsFederateGetInputByIndex(federate, 0)
    replies = helics.helicsFederateGetPublicationByIndex(federate, 0)
    helics.helicsFederateEnterExecutingMode(federate)
    model = None
    exchange = 0
    while True:
        helics.helicsFederateRequestTime(federate, exchange + 2e-9)
        exchange += 1
        if not helics.helicsInputIsUpdated(requests):
            break
        request = json.loads(helics.helicsInputGetString(requests))
        try:
            model = model or Model(model_path)
            reply = model.survey() if request.get("survey") else model.solve(request)
        except (ModelError, RuntimeError) as error:
            reply = {"error": str(error)}
        helics.helicsPublicationPublishString(replies, json.dumps(reply))
    helics.helicsFederateDisconnect(federate)


if __name__ == "__main__":
    main(*sys.argv[1:])
