"""What draws or gives power at each node: loads by their parts, and generators.

What the links bring to a node is the truth. Whatever of it the known objects do not explain, such as houses, motors
and wind turbines, is a further load or generator there.
"""

import cmath
import math
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from glm_links import Links
from glm_model import Model
from glm_nodes import GROUND, LIVE_V, Node, Nodes, conductors

Leg = tuple[int, int]

TURN = cmath.rect(1, 2 * math.pi / 3)
GENERATOR_CLASSES = ("inverter", "inverter_dyn", "diesel_dg")

# Less than this is the rounding of a solution.
LEAST_VA = 1e-3

# An export that no known object explains is a generator if it passes both: else it is a solution's mismatch.
LEAST_EXPORT_W = 100
LEAST_EXPORT_SHARE = 1e-3

LIMIT_KEYS = {
    "undervoltage": ("under_voltage_low", "under_voltage_middle", "under_voltage_high"),
    "overvoltage": ("over_voltage_low", "over_voltage_high"),
}


@dataclass
class Load:
    """The powers of constant impedance, current and power between two terminals, at one voltage."""

    leg: Leg
    volts: float
    parts_va: list[complex]


@dataclass
class Generator:
    name: str
    kind: str
    node: Node
    legs: list[Leg]
    out_va: complex
    rating_va: float
    reactance_pu: float = 0
    limits: dict[str, Any] = field(default_factory=dict)

    @property
    def balanced(self) -> bool:
        """Tells whether it gives only positive-sequence current."""
        return self.kind == "FOLLOWING" and len(self.legs) == 3


def legs_of(node: Node, phases: str) -> list[Leg]:
    if node.split:
        return [(node.first, node.first + 1)]
    own = [k for k in conductors(phases) if k in node.conductors]
    if "D" in phases + node.phases and len(own) > 1:
        return [(node.first + k, node.first + (k + 1) % 3) for k in own if (k + 1) % 3 in own]
    return [(node.first + k, GROUND) for k in own]


class Shunts:
    def __init__(self, model: Model, nodes: Nodes, links: Links, sources: set[str]) -> None:
        """Takes the names of the nodes that hold their own voltage."""
        self.model = model
        self.nodes = nodes
        self.loads: list[Load] = []
        self.generators: list[Generator] = []
        self.drawn_a: dict[int, complex] = defaultdict(complex)
        self.load_w: dict[str, float] = defaultdict(float)
        for node in nodes.all:
            for name in node.members:
                if model.class_of[name] == "capacitor":
                    self.capacitor(name, node)
                elif node.split:
                    self.split_load(name, node)
                elif model.class_of[name] in ("load", "pqload"):
                    self.load(name, node)
        for name in model.of(*GENERATOR_CLASSES):
            above = nodes.above(name)
            if above is not None:
                self.generator(name, above)

        brought_a: dict[int, complex] = defaultdict(complex)
        passing_a: dict[str, float] = defaultdict(float)
        for link in links.all:
            for terminal, amperes in zip(link.terminals, link.amperes, strict=True):
                brought_a[terminal] -= amperes
                passing_a[nodes.all[terminal // 3].name] += abs(amperes)
        self.source_va = 0j
        shares = self.shares_of_houses()
        for node in nodes.all:
            rest_a = [brought_a[node.first + k] - self.drawn_a[node.first + k] for k in range(3)]
            if node.name in sources:
                self.source_va -= sum(v * i.conjugate() for v, i in zip(node.volts, rest_a, strict=True))
            elif self.live(node):
                self.remainder(node, rest_a, passing_a[node.name], shares.get(node.name))

    @staticmethod
    def live(node: Node) -> bool:
        return max(abs(volts) for volts in node.volts) > LIVE_V

    def across(self, leg: Leg) -> complex:
        return self.nodes.voltage(leg[0]) - self.nodes.voltage(leg[1])

    def level_v(self, node: Node, leg: Leg) -> float:
        """Returns a leg's voltage, or its nominal one while it is dead."""
        nominal_v = (node.base_v or node.nominal_v) * (1 if leg[1] == GROUND else 2 if node.split else 3**0.5)
        return abs(self.across(leg)) if abs(self.across(leg)) > LIVE_V else nominal_v

    def draw(self, node: Node, leg: Leg, power_va: complex) -> None:
        if abs(self.across(leg)) == self.level_v(node, leg):
            amperes = (power_va / self.across(leg)).conjugate()
            self.drawn_a[leg[0]] += amperes
            self.drawn_a[leg[1]] -= amperes

    def add(self, name: str, node: Node, leg: Leg, parts_va: list[complex], may_generate: bool = True) -> None:
        whole_va = sum(parts_va, 0j)
        if abs(whole_va) < LEAST_VA or any(t != GROUND and t - node.first not in node.conductors for t in leg):
            return
        self.draw(node, leg, whole_va)
        if may_generate and whole_va.real < -LEAST_EXPORT_W:
            self.generators.append(Generator(name, "FOLLOWING", node, [leg], -whole_va, abs(whole_va)))
        else:
            self.load_w[node.name] += whole_va.real
            self.loads.append(Load(leg, self.level_v(node, leg), parts_va))

    def constants(self, name: str, node: Node, leg: Leg, suffix: str, against_rad: float) -> None:
        """Takes the angle of the voltage against which its constant current is given."""
        volts = self.level_v(node, leg)
        ohm, amperes, power_va = (
            self.model.phasor(name, f"constant_{part}_{suffix}") for part in ("impedance", "current", "power")
        )
        impedance_va = volts**2 / ohm.conjugate() if ohm else 0j
        self.add(name, node, leg, [impedance_va, cmath.rect(volts, against_rad) * amperes.conjugate(), power_va])

    def load(self, name: str, node: Node) -> None:
        delta = "D" in self.model.text(name, "phases")
        for k, letter in enumerate("ABC"):
            star = ((node.first + k, GROUND), -2 * math.pi * k / 3)
            mesh = ((node.first + k, node.first + (k + 1) % 3), star[1] + math.pi / 6)
            pair = letter + "ABC"[(k + 1) % 3]
            for suffix, (leg, angle) in ((letter, mesh if delta else star), (letter + "N", star), (pair, mesh)):
                self.constants(name, node, leg, suffix, angle)

    def split_load(self, name: str, node: Node) -> None:
        legs = {"1": (node.first, GROUND), "2": (node.first + 1, GROUND), "12": (node.first, node.first + 1)}
        for suffix, leg in legs.items():
            if self.model.class_of[name] == "triplex_load":
                # Here a constant current keeps its own angle, and the second leg's voltage counts reversed.
                own_v = -self.across(leg) if suffix == "2" else self.across(leg)
                against = own_v or self.model.phasor(name, "constant_current_" + suffix)
                self.constants(name, node, leg, suffix, cmath.phase(against))
            elif name != node.name or len(node.members) == 1:
                # A parent's own value is mixed with its children's, and so is left to the remainder.
                self.add(name, node, leg, [0j, 0j, self.model.phasor(name, "power_" + suffix)])

    def capacitor(self, name: str, node: Node) -> None:
        joined = self.model.text(name, "phases_connected")
        rated_v = self.model.real(name, "cap_nominal_voltage")
        for k in conductors(joined):
            if rated_v and self.model.text(name, "switch" + "ABC"[k]) == "CLOSED":
                leg = (node.first + k, node.first + (k + 1) % 3 if "D" in joined else GROUND)
                var = self.model.real(name, "capacitor_" + "ABC"[k]) * (self.level_v(node, leg) / rated_v) ** 2
                self.add(name, node, leg, [-1j * var, 0j, 0j])

    def generator(self, name: str, node: Node) -> None:
        own = self.model.properties(name)
        legs = legs_of(node, own.get("phases") or node.phases) or legs_of(node, node.phases)
        if self.model.class_of[name] == "diesel_dg":
            out_va = sum(self.model.phasor(name, "power_out_" + letter) for letter in "ABC")
            made = Generator(name, "MACHINE", node, legs, out_va, self.model.real(name, "Rated_VA"))
            made.reactance_pu = self.model.real(name, "Xdpp")
        else:
            # The older inverter is rated by the phase.
            count = len(legs) if self.model.class_of[name] == "inverter" else 1
            rating_va = count * self.model.real(name, "rated_power")
            made = Generator(name, "FOLLOWING", node, legs, self.model.phasor(name, "VA_Out"), rating_va)
            if own.get("control_mode") == "GRID_FORMING":
                made.kind = "FORMING"
                made.reactance_pu = self.model.real(name, "Xfilter")
            if own.get("enable_1547_checks") == "TRUE":
                made.limits = {
                    side: [
                        [self.model.real(name, stem + "_cutout"), self.model.real(name, stem + "_disconnect_time")]
                        for stem in stems
                    ]
                    for side, stems in LIMIT_KEYS.items()
                }
        made.rating_va = max(made.rating_va, abs(made.out_va))
        if legs and made.rating_va > 0 and own.get("generator_status") != "OFFLINE":
            self.generators.append(made)
            self.give(made)

    def give(self, made: Generator) -> None:
        node = made.node
        if made.balanced and self.live(node):
            positive_v = sum(node.volts[k] * TURN**k for k in range(3)) / 3
            for k in range(3):
                self.drawn_a[node.first + k] -= (made.out_va / 3 / positive_v).conjugate() / TURN**k
        else:
            for leg in made.legs:
                self.draw(node, leg, -made.out_va / len(made.legs))

    def shares_of_houses(self) -> dict[str, list[float]]:
        """Returns, by node, its houses' shares of constant impedance, current and power."""
        sums: dict[str, list[float]] = defaultdict(lambda: [0.0] * 3)
        for name in self.model.of("house"):
            node = self.nodes.above(name)
            if node is not None:
                for k, part in enumerate(("admittance", "current", "power")):
                    sums[node.name][k] += abs(self.model.real(name, "panel.constant_" + part))
        return {name: [part / sum(parts) for part in parts] for name, parts in sums.items() if sum(parts)}

    def remainder(self, node: Node, rest_a: list[complex], passing_a: float, shares: list[float] | None) -> None:
        if "D" in node.phases and len(node.conductors) == 3:
            by_leg = {
                (node.first + k, node.first + (k + 1) % 3): (rest_a[k] - rest_a[(k + 1) % 3]) / 3 for k in range(3)
            }
        else:
            by_leg = {(node.first + k, GROUND): rest_a[k] for k in node.conductors}
        powers_va = {leg: self.across(leg) * amperes.conjugate() for leg, amperes in by_leg.items()}
        whole_va = sum(powers_va.values(), 0j)
        least_w = max(LEAST_EXPORT_W, LEAST_EXPORT_SHARE * passing_a * node.base_v)
        exports = whole_va.real + self.load_w[node.name] < -least_w
        # An end use that no known object explains is most often of constant power, and a mismatch may be anything.
        shares = shares or ([0, 0, 1] if abs(whole_va) > least_w else [1, 0, 0])
        for leg, power_va in powers_va.items():
            self.add(node.name, node, leg, [share * power_va for share in shares], exports)
