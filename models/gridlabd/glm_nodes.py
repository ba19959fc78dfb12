"""A model's nodes, each with the objects that GridLAB-D joins to it as children.

A terminal is one conductor of a node: three times the node's number, plus 0, 1 or 2 for A, B or C. A split-phase node
has terminals 0 and 1, for its two legs. GridLAB-D gives the second leg's voltage reversed, and here it is as it is.
"""

import statistics
from dataclasses import dataclass, field

from glm_model import Model, ModelError

GROUND = -1
SPLIT_CLASSES = ("triplex_node", "triplex_meter", "triplex_load")
NODE_CLASSES = ("node", "meter", "load", "pqload", "capacitor", "substation", "motor", "performance_motor")

# A nominal voltage may be given to ground, from line to line, or across both legs of a split phase.
NOMINAL_OVER_BASE = (1, 3**0.5)
SPLIT_NOMINAL_OVER_BASE = (1, 2)

# GridLAB-D takes a nominal voltage only as its first guess, so some are plain wrong. One further off than this is.
WRONG_NOMINAL = 0.4

# A power flow that is overloaded can settle on a far root. An unearthed phase reaches less than this.
HIGHEST_PU = 2.5

# No node that is in service has less.
LIVE_V = 20


def conductors(phases: str) -> list[int]:
    return [0, 1] if "S" in phases else [k for k, letter in enumerate("ABC") if letter in phases]


@dataclass
class Node:
    name: str
    first: int
    phases: str
    nominal_v: float
    members: list[str] = field(default_factory=list)
    base_v: float = 0
    volts: list[complex] = field(default_factory=lambda: [0j] * 3)

    @property
    def split(self) -> bool:
        return "S" in self.phases

    @property
    def conductors(self) -> list[int]:
        return conductors(self.phases)


class Nodes:
    def __init__(self, model: Model, parents: dict[str, str]) -> None:
        self.model = model
        self.parents = parents
        self.all: list[Node] = []
        self.by_name: dict[str, Node] = {}
        names = model.of(*NODE_CLASSES, *SPLIT_CLASSES)
        known = set(names)
        for name in names:
            if parents.get(name) not in known:
                phases = model.text(name, "phases")
                self.by_name[name] = Node(name, 3 * len(self.all), phases, model.real(name, "nominal_voltage"))
                self.all.append(self.by_name[name])
        for name in names:
            node = self.above(name)
            if node is not None:
                self.by_name[name] = node
                node.members.append(name)

    def above(self, name: str) -> Node | None:
        """Returns the node on which an object stands, through any number of parents."""
        for _ in range(len(self.parents) + 1):
            if name in self.by_name or name not in self.parents:
                break
            name = self.parents[name]
        return self.by_name.get(name)

    def read_voltages(self) -> None:
        for node in self.all:
            for k in node.conductors:
                volts = self.model.phasor(node.name, "voltage_" + ("12" if node.split else "ABC")[k])
                node.volts[k] = -volts if node.split and k == 1 else volts
            live_v = [abs(volts) for volts in node.volts if abs(volts) > LIVE_V]
            if live_v and not node.base_v:
                level_v = statistics.median_low(live_v)
                ratios = SPLIT_NOMINAL_OVER_BASE if node.split else NOMINAL_OVER_BASE
                node.base_v = min((node.nominal_v / ratio for ratio in ratios), key=lambda v: abs(v - level_v))
                if abs(level_v - node.base_v) > WRONG_NOMINAL * node.base_v:
                    node.base_v = level_v
            if live_v and max(live_v) > HIGHEST_PU * node.base_v:
                raise ModelError(
                    f"found no solution that a network can have: {node.name} is at {max(live_v) / node.base_v:.3g} pu."
                    " Look for a load that is too large for its supply"
                )

    def voltage(self, terminal: int) -> complex:
        return 0j if terminal == GROUND else self.all[terminal // 3].volts[terminal % 3]
