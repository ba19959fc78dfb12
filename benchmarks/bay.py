"""The networks that every solver gets: the 55 MVA bay, and feeders of any size behind it."""

from typing import Any

Study = dict[str, Any]

STEP_S = 50e-6
FREQUENCY_HZ = 60
HV_V, LV_V, LOAD_W, CORE_LOSS_W = 154e3, 12.7e3, 55e6, 50e3
SOURCE_OHM, SOURCE_H = 0.5, 20e-3
HV_OHM, HV_H, LV_OHM, LV_H = 0.9, 76.4e-3, 18.36e-3, 1.559e-3
CURVE_VS_A = [[250, 2], [300, 8], [320, 18], [334, 40], [465, 1040]]
MODERN_CURVE_VS_A = [[333.5, 0.6], [367, 1.5], [395, 8], [410, 40], [541, 1040]]
LINE_OHM, LINE_H = 0.01, 0.1e-3

WINDING_FAULT = {"at": 0.0389, "winding-fault": "T1", "winding": "hv", "phase": "B", "from": 0.6, "resistance": 0.01}


def study(duration_s: float, events: list[Study] | None = None, trips: bool = False) -> Study:
    """The bay at full load, with a relay that has the default card and the default scheme."""
    return {
        "frequency": FREQUENCY_HZ,
        "duration": duration_s,
        "step": STEP_S,
        "sources": {"grid": {"bus": "hv", "voltage": HV_V, "resistance": SOURCE_OHM, "inductance": SOURCE_H}},
        "breakers": {
            "CB1": {"from": "hv", "to": "t1-hv", "opening-time": 0.033},
            "CB2": {"from": "t1-lv", "to": "bus0", "opening-time": 0.033},
        },
        "transformers": {
            "T1": {
                "rating": LOAD_W,
                "vector-group": "YNd1",
                "hv": {"bus": "t1-hv", "voltage": HV_V, "resistance": HV_OHM, "leakage": HV_H},
                "lv": {"bus": "t1-lv", "voltage": LV_V, "resistance": LV_OHM, "leakage": LV_H},
                "core": {"loss": CORE_LOSS_W, "curve": CURVE_VS_A},
            }
        },
        "loads": {"load0": {"bus": "bus0", "voltage": LV_V, "power": LOAD_W}},
        "relays": {"R1": {"protects": "T1", "trips": ["CB1", "CB2"]}},
        "events": events or [],
        "expect": {"R1": {"trip": trips}},
    }


def conditions() -> dict[str, Study]:
    modern = study(1)
    modern["transformers"]["T1"]["core"]["curve"] = MODERN_CURVE_VS_A
    inrush = study(1, [{"at": 0.05, "close": "CB1"}])
    inrush["breakers"]["CB1"]["closed"] = False
    inrush["transformers"]["T1"]["core"]["remanence"] = [0.8, -0.4, -0.4]
    return {
        "load": study(1),
        "load, modern core": modern,
        "winding fault, cleared": study(0.2, [WINDING_FAULT], trips=True),
        "outside fault": study(1, [{"at": 0.05, "fault": "bus0", "phases": "AB", "resistance": 0.01}]),
        "inrush": inrush,
    }


def feeder_lines(buses: int) -> list[tuple[int, int]]:
    """A binary tree from bus 0, in which every tenth bus is also tied to its neighbour."""
    return [((bus - 1) // 2, bus) for bus in range(1, buses)] + [(bus - 1, bus) for bus in range(9, buses, 10)]


def with_feeder(buses: int, duration_s: float) -> Study:
    """The bay's load, spread over a feeder."""
    grown = study(duration_s)
    grown["lines"] = {
        f"line{number}": {"from": f"bus{near}", "to": f"bus{far}", "resistance": LINE_OHM, "inductance": LINE_H}
        for number, (near, far) in enumerate(feeder_lines(buses))
    }
    grown["loads"] = {f"load{k}": {"bus": f"bus{k}", "voltage": LV_V, "power": LOAD_W / buses} for k in range(buses)}
    return grown
