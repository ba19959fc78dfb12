"""A phasor plant for examples/helics/relay.yaml, with an option for each habit of other people's federates.

Half of rated current passes through the transformer. A fault starts at 50 ms. The last argument is the core's options.
"""

import argparse
import cmath
import json
import math
import sys

import helics

STEP_S = 1e-3
FAULT_STEP = 50

parser = argparse.ArgumentParser()
parser.add_argument("--fault", choices=["none", "internal", "external"], default="none")
parser.add_argument("--type", default="complex")
parser.add_argument("--text", help="a format of real, imag, size, deg and unit")
parser.add_argument("--units", nargs=2, default=["V", "A"])
parser.add_argument("--scale", type=float, default=1)
parser.add_argument("--lv-sign", type=int, default=1)
parser.add_argument("--first-step", type=int, default=0)
parser.add_argument("--steps", type=int, default=150)
parser.add_argument("--changes-only", action="store_true")
parser.add_argument("--deaf", action="store_true", help="subscribes to nothing, and so runs ahead")
parser.add_argument("--switch", help="publishes this as its breaker's status")
parser.add_argument("--filter-delay", help="takes the trip at an endpoint, through a filter of its own")
habits = parser.parse_args(sys.argv[1:-1])


def phasors(step: int) -> dict[str, complex]:
    fault = habits.fault if step >= FAULT_STEP else "none"
    through = 8 if fault == "external" else 1
    firsts = {
        "hv.v": cmath.rect(110e3 / math.sqrt(3), 0),
        "lv.v": cmath.rect(21e3 / math.sqrt(3), math.radians(-33.4)),
        "hv.i": 105 * through + (cmath.rect(1050, math.radians(-80)) if fault == "internal" else 0),
        "lv.i": cmath.rect(-550 * through * habits.lv_sign, math.radians(-30)),
    }
    return {
        f"R1/{name}{phase}": habits.scale * first * cmath.rect(1, -2 * math.pi * number / 3)
        for name, first in firsts.items()
        for number, phase in enumerate("abc")
    }


def unit(key: str) -> str:
    return habits.units[".i" in key]


def publish(key: str, value: complex) -> None:
    output = helics.helicsFederateGetPublication(federate, key)
    if habits.text:
        parts = {"real": value.real, "imag": value.imag, "size": abs(value), "deg": math.degrees(cmath.phase(value))}
        helics.helicsPublicationPublishString(output, habits.text.format(unit=unit(key), **parts))
    else:
        # HELICS itself takes the magnitude for a double.
        helics.helicsPublicationPublishComplex(output, value)


config = {
    "name": "grid",
    "core_init_string": sys.argv[-1],
    "period": STEP_S,
    "uninterruptible": True,
    "publications": [{"key": key, "type": habits.type, "unit": unit(key), "global": True} for key in phasors(0)],
    "subscriptions": [] if habits.deaf else [{"key": "R1/switch-status", "type": "string"}],
}
if habits.switch:
    config["publications"].append({"key": "grid/status", "type": "string", "global": True})
if habits.filter_delay:
    config["endpoints"] = [{"name": "grid/breaker", "global": True}]
    delay = {"name": "delay", "value": habits.filter_delay}
    config["filters"] = [{"destination_targets": ["grid/breaker"], "operation": "delay", "properties": delay}]
federate = helics.helicsCreateCombinationFederateFromConfig(json.dumps(config))
helics.helicsFederateEnterExecutingMode(federate)
if habits.switch:
    helics.helicsPublicationPublishString(helics.helicsFederateGetPublication(federate, "grid/status"), habits.switch)
for step in range(habits.steps):
    if step == habits.first_step or (step > habits.first_step and (step == FAULT_STEP or not habits.changes_only)):
        for key, value in phasors(step).items():
            publish(key, value)
    helics.helicsFederateRequestTime(federate, (step + 1) * STEP_S)
    if not habits.deaf and helics.helicsInputIsUpdated(status := helics.helicsFederateGetInputByIndex(federate, 0)):
        print(f"status {helics.helicsInputGetString(status)} at {step + 1} ms")
    if habits.filter_delay and helics.helicsFederateHasMessage(federate):
        print(f"message {helics.helicsMessageGetString(helics.helicsFederateGetMessage(federate))} at {step + 1} ms")
helics.helicsFederateDisconnect(federate)
