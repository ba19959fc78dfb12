"""A plant in Python for RelayLoop's relay federate. It knows the documented keys and nothing else.

    helics_broker -f 2 &
    relayloop federate relay examples/helics/relay.yaml &
    python examples/helics/plant.py

Half of rated current passes through a YNd1 transformer. From 50 ms on, a fault inside it draws five times rated
current from the HV side, until the breaker opens 30 ms after the trip.
"""

import math
import sys

import helics

STEP_NS = 200_000
STEPS = 750
SIGNALS = [f"{side}.{kind}{phase}" for side in ("hv", "lv") for kind in "vi" for phase in "abc"]


def signals(time_s: float, closed: bool) -> list[float]:
    def wave(rms: float, lag_deg: float) -> list[float]:
        angle = 2 * math.pi * 50 * time_s - math.radians(lag_deg)
        return [closed * math.sqrt(2) * rms * math.sin(angle - phase * 2 * math.pi / 3) for phase in range(3)]

    fault_a = wave(1050 if time_s >= 0.05 else 0, 80)
    hv_a = [load + fault for load, fault in zip(wave(105, 0), fault_a, strict=True)]
    return wave(110e3 / math.sqrt(3), 0) + hv_a + wave(21e3 / math.sqrt(3), 33.4) + wave(-550, 30)


def main(core_options: str) -> None:
    info = helics.helicsCreateFederateInfo()
    helics.helicsFederateInfoSetCoreTypeFromString(info, "zmq")
    helics.helicsFederateInfoSetCoreInitString(info, core_options)
    helics.helicsFederateInfoSetTimeProperty(info, helics.HELICS_PROPERTY_TIME_PERIOD, STEP_NS / 1e9)
    helics.helicsFederateInfoSetFlagOption(info, helics.HELICS_FLAG_UNINTERRUPTIBLE, True)
    federate = helics.helicsCreateValueFederate("python-plant", info)
    outputs = [helics.helicsFederateRegisterGlobalTypePublication(federate, f"R1/{name}", "double") for name in SIGNALS]
    trip = helics.helicsFederateRegisterSubscription(federate, "R1/trip")
    helics.helicsFederateEnterExecutingMode(federate)

    tripped_s = math.inf
    for step in range(STEPS + 1):
        time_s = step * STEP_NS / 1e9
        for output, value in zip(outputs, signals(time_s, time_s < tripped_s + 0.03), strict=True):
            helics.helicsPublicationPublishDouble(output, value)
        helics.helicsFederateRequestTime(federate, (step + 1) * STEP_NS / 1e9)
        if tripped_s == math.inf and helics.helicsInputIsUpdated(trip) and helics.helicsInputGetBoolean(trip):
            tripped_s = time_s
    helics.helicsFederateDisconnect(federate)
    print(f"The relay tripped at {1e3 * tripped_s:.1f} ms")


if __name__ == "__main__":
    main(" ".join(sys.argv[1:]))
