"""GridLAB-D as a HELICS federate, since its wheel has no HELICS of its own.

Usage: gridlabd_federate.py MODEL.glm CONFIG.json

Each second of HELICS time is one exchange of JSON texts. A request's "do" is one of
  "solve":    write "set", solve, and give the "values" of "read". This is for a model that was made from a study;
  "prepare":  ready a user's model, which the rest are for;
  "approach": run it towards the study's start, and say whether it has "arrived";
  "tick":     write the head's "voltages" and the switches that are "closed", and go on by a second;
  "snapshot": write its state to a file;
  "finish":   let its recorders write the last second. They close their files when the federation ends.
A reply that holds "error" gives GridLAB-D's own message.
"""

import json
import sys
from pathlib import Path
from typing import Any

import helics
from glm_model import Model, ModelError
from glm_run import Run


class Server:
    def __init__(self, path: str) -> None:
        self.path = path
        self.model: Model | None = None
        self.run: Run | None = None

    def answer(self, request: dict[str, Any]) -> dict[str, Any]:
        self.model = self.model or Model(self.path)
        if request["do"] == "solve":
            return solve(self.model, request)
        self.run = self.run or Run(self.model, request)
        match request["do"]:
            case "approach":
                return {"arrived": self.run.clock.approach_start()}
            case "tick":
                self.run.tell(request)
                return {"onTime": self.run.clock.tick()}
            case "snapshot":
                self.run.snapshot()
            case "finish":
                self.run.finish()
        return self.run.facts() if request["do"] == "prepare" else {}


def solve(model: Model, request: dict[str, Any]) -> dict[str, Any]:
    """Such a model has no state in time, so its clock may run on."""
    model.core.set_time_step(1)
    for name, key, value in request["set"]:
        model.write(name, key, value)
    # The first step after a switching finds the new islands, and the second solves them.
    for _ in range(2):
        model.step()
    with model.exact():
        values = [model.phasor(name, key) for name, key in request["read"]]
    return {"values": [[value.real, value.imag] for value in values]}


def main(model_path: str, config_path: str) -> None:
    federate = helics.helicsCreateValueFederateFromConfig(Path(config_path).read_text(encoding="utf-8"))
    requests = helics.helicsFederateGetInputByIndex(federate, 0)
    replies = helics.helicsFederateGetPublicationByIndex(federate, 0)
    helics.helicsFederateEnterExecutingMode(federate)
    server = Server(model_path)
    exchange = 0
    while True:
        helics.helicsFederateRequestTime(federate, exchange + 2e-9)
        exchange += 1
        if not helics.helicsInputIsUpdated(requests):
            break
        try:
            reply = server.answer(json.loads(helics.helicsInputGetString(requests)))
        except (ModelError, RuntimeError) as error:
            reply = {"error": str(error)}
        helics.helicsPublicationPublishString(replies, json.dumps(reply))
    helics.helicsFederateDisconnect(federate)
    if server.run is not None:
        # This closes the recorders' files, and ends the process.
        server.run.model.core.finalize()


if __name__ == "__main__":
    main(*sys.argv[1:])
