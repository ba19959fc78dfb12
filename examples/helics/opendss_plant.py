"""An OpenDSS plant for RelayLoop's relay federate. It publishes RMS phasors, and gets the trip as a message.

    pip install helics opendssdirect.py
    helics_broker -f 2 &
    relayloop federate relay examples/helics/opendss.yaml &
    python examples/helics/opendss_plant.py

A ground fault starts at 100 ms: in the transformer's zone, or with --fault external on the feeder. Both breakers
open 50 ms after the message OPEN arrives. Any other argument is an option of the HELICS core.
"""

import argparse
import math
from pathlib import Path

import helics
import opendssdirect as dss

STEP_S = 1e-3
STEPS = 250
FAULT_STEP = 100
OPENING_STEPS = 50
UNITS = {f"R1/{side}.{kind}{phase}": unit for side in ("hv", "lv") for kind, unit in ("vV", "iA") for phase in "abc"}


def at_terminal(parts: list[float], terminal: int) -> list[complex]:
    """OpenDSS lists a line's real and imaginary parts for the three phases of each end in turn."""
    return [complex(parts[k], parts[k + 1]) for k in range(6 * terminal, 6 * terminal + 6, 2)]


def solve() -> dict[str, complex]:
    """Returns the phasors at the transformer's side of each breaker, by key."""
    dss.Solution.Solve()
    if not dss.Solution.Converged():
        raise RuntimeError("OpenDSS found no solution")
    phasors = {}
    for side, breaker, terminal in ("hv", "line.cb1", 1), ("lv", "line.cb2", 0):
        dss.Circuit.SetActiveElement(breaker)
        voltages = at_terminal(dss.CktElement.Voltages(), terminal)
        currents = at_terminal(dss.CktElement.Currents(), terminal)
        for phase, voltage, current in zip("abc", voltages, currents, strict=True):
            phasors[f"R1/{side}.v{phase}"] = voltage
            # OpenDSS counts a current into the breaker, and the relay into the transformer.
            phasors[f"R1/{side}.i{phase}"] = -current
    return phasors


def main(fault: str, core_options: str) -> None:
    dss.Text.Command(f'redirect "{Path(__file__).with_name("opendss.dss")}"')
    info = helics.helicsCreateFederateInfo()
    helics.helicsFederateInfoSetCoreInitString(info, core_options)
    helics.helicsFederateInfoSetTimeProperty(info, helics.HELICS_PROPERTY_TIME_PERIOD, STEP_S)
    helics.helicsFederateInfoSetFlagOption(info, helics.HELICS_FLAG_UNINTERRUPTIBLE, True)
    federate = helics.helicsCreateCombinationFederate("opendss", info)
    outputs = {
        key: helics.helicsFederateRegisterGlobalTypePublication(federate, key, "complex", unit)
        for key, unit in UNITS.items()
    }
    breakers = helics.helicsFederateRegisterGlobalEndpoint(federate, "opendss/breakers")
    helics.helicsFederateEnterExecutingMode(federate)

    opening_step = math.inf
    for step in range(STEPS):
        if step == FAULT_STEP:
            dss.Text.Command(f"enable fault.{fault}")
        if step == opening_step:
            dss.Text.Commands(["open line.cb1 1", "open line.cb2 1"])
        # A phasor holds until the next, so only changes need publishing.
        if step in (0, FAULT_STEP, opening_step):
            for key, phasor in solve().items():
                helics.helicsPublicationPublishComplex(outputs[key], phasor)
        helics.helicsFederateRequestTime(federate, (step + 1) * STEP_S)
        while helics.helicsEndpointHasMessage(breakers):
            if helics.helicsMessageGetString(helics.helicsEndpointGetMessage(breakers)) == "OPEN":
                opening_step = min(opening_step, step + 1 + OPENING_STEPS)
    helics.helicsFederateDisconnect(federate)
    opened = opening_step < STEPS
    print(f"The breakers opened at {1e3 * opening_step * STEP_S:.0f} ms" if opened else "The breakers stayed closed")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--fault", choices=["internal", "external"], default="internal")
    arguments, others = parser.parse_known_args()
    main(arguments.fault, " ".join(others))
