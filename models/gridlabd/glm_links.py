"""Each link of a model as an admittance matrix between terminals.

Lines come from GridLAB-D's own matrices. Transformers and regulators are built from their data, because GridLAB-D's
matrices for them earth a delta winding.
"""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from glm_lines import LINE_CLASSES, Matrix, PerFoot, per_foot
from glm_model import Model
from glm_nodes import Node, Nodes, conductors

SWITCH_CLASSES = ("switch", "recloser", "sectionalizer")
OTHER_CLASSES = ("transformer", "regulator", "fuse", "series_reactor", "series_compensator", "vfd", "link", "line")

# The forward-backward sweep has links of no impedance, which an admittance matrix cannot hold.
LEAST_OHM = 1e-5

# A current that counts as none, in amperes and as a share of a link's largest.
NO_CURRENT_A = 1e-3
NO_CURRENT_SHARE = 1e-3


@dataclass
class Link:
    """Its matrix and currents have six places: three at its from end, then three at its to end."""

    name: str
    kind: str
    start: Node
    end: Node
    phases: str
    siemens: Matrix = field(default_factory=lambda: np.zeros((6, 6), complex))
    amperes: list[complex] = field(default_factory=lambda: [0j] * 6)
    facts: dict[str, Any] = field(default_factory=dict)

    @property
    def terminals(self) -> list[int]:
        return [node.first + k for node in (self.start, self.end) for k in range(3)]

    @property
    def conductors(self) -> list[int]:
        """Returns those at its from end."""
        if self.start.split:
            return [0, 1]
        return [k for k in conductors(self.phases.replace("S", "")) if k in self.start.conductors]

    def add(self, ohm: complex, weights: dict[int, float]) -> None:
        """Adds an impedance whose voltage is a weighted sum of the terminals'."""
        shape = np.zeros(6)
        shape[list(weights)] = list(weights.values())
        self.siemens += np.outer(shape, shape) / (ohm if abs(ohm) > LEAST_OHM else LEAST_OHM)


class Links:
    def __init__(self, model: Model, nodes: Nodes) -> None:
        self.model = model
        self.swept = model.setting("powerflow::solver_method") != "NR"
        self.all = [
            Link(
                name,
                model.class_of[name],
                nodes.by_name[model.text(name, "from")],
                nodes.by_name[model.text(name, "to")],
                model.text(name, "phases"),
            )
            for name in model.of(*LINE_CLASSES, *SWITCH_CLASSES, *OTHER_CLASSES)
        ]
        lines = per_foot(model)
        for link in self.all:
            if link.kind in LINE_CLASSES:
                self.line(link, lines[link.name])

    def refresh(self) -> None:
        for link in self.all:
            for k in link.conductors:
                link.amperes[k] = self.model.phasor(link.name, "current_in_" + "ABC"[k])
            for k in [0, 1] if link.end.split else link.conductors:
                link.amperes[3 + k] = -self.model.phasor(link.name, "current_out_" + "ABC"[k])
            link.facts["open"] = self.open_poles(link)
            for k in link.facts["open"]:
                # The sweep gives an open switch the current of its to node, though another link brings that.
                link.amperes[3 + k] = 0j
            if link.kind not in LINE_CLASSES:
                link.siemens[:] = 0
                {"transformer": self.transformer, "regulator": self.regulator}.get(link.kind, self.series)(link)

    def open_poles(self, link: Link) -> list[int]:
        """With no fault_check, GridLAB-D lets an open switch conduct."""
        whole = self.model.text(link.name, "status") == "OPEN"
        key = "phase_{}_status" if link.kind == "fuse" else "phase_{}_state" if link.kind in SWITCH_CLASSES else ""
        letters = [letter for letter in "ABC" if letter in link.phases] * 2 if link.start.split else "ABC"
        return [
            k
            for k in link.conductors
            if (whole or (key and self.model.text(link.name, key.format(letters[k])) in ("OPEN", "BLOWN")))
            and abs(link.amperes[k]) < NO_CURRENT_A
        ]

    def line(self, link: Link, foot: PerFoot) -> None:
        """One pi section."""
        own = link.conductors
        if not own:
            return
        length_ft = self.model.real(link.name, "length")
        ohm, shunt = (length_ft * each[np.ix_(own, own)] for each in (foot.ohm, foot.siemens))
        if link.start.split:
            ohm = np.diag([1, -1]) @ ohm
        if np.linalg.svd(ohm, compute_uv=False).min() < LEAST_OHM:
            ohm = ohm + LEAST_OHM * np.eye(len(own))
        series = np.linalg.inv(ohm)
        places = own + [3 + k for k in own]
        link.siemens[np.ix_(places, places)] = np.block([[series + shunt / 2, -series], [-series, series + shunt / 2]])

    def series(self, link: Link) -> None:
        if link.kind == "fuse":
            link.facts["limitA"] = self.model.real(link.name, "current_limit")
        for k in link.conductors:
            ohm, ratio = 0j, 1.0
            if link.kind == "series_reactor":
                ohm = self.model.phasor(link.name, f"phase_{'ABC'[k]}_impedance")
            elif link.kind == "fuse" or link.kind in SWITCH_CLASSES:
                key = "fuse_resistance" if link.kind == "fuse" else "switch_impedance"
                ohm = 0j if self.swept else self.model.phasor(link.name, key)
            elif link.start.volts[k] and link.end.volts[k]:
                # A link of power electronics counts as the ratio at which it stands.
                ratio = abs(link.end.volts[k] / link.start.volts[k])
            link.add(ohm, {k: ratio, 3 + k: -1})

    def regulator(self, link: Link) -> None:
        data = self.model.text(link.name, "configuration")
        per_tap = self.model.real(data, "regulation") / self.model.real(data, "raise_taps")
        boosts = [self.model.real(link.name, "tap_" + letter) * per_tap for letter in "ABC"]
        ratios = [1 + boost if self.model.text(data, "Type") == "A" else 1 / (1 - boost) for boost in boosts]
        ohm = 0 if self.swept else self.model.real(link.name, "regulator_resistance")
        if self.model.text(data, "connect_type") == "OPEN_DELTA_ABBC":
            link.add(ohm, {0: ratios[0], 1: -ratios[0], 3: -1, 4: 1})
            link.add(ohm, {1: ratios[1], 2: -ratios[1], 4: -1, 5: 1})
            link.add(ohm, {1: 1, 4: -1})
        else:
            for k in link.conductors:
                link.add(ohm, {k: ratios[k], 3 + k: -1})

    def transformer(self, link: Link) -> None:
        data = self.model.text(link.name, "configuration")
        connection = self.model.text(data, "connect_type")
        from_v, to_v = (self.model.real(data, side + "_voltage") for side in ("primary", "secondary"))
        rating_va = 1e3 * self.model.real(data, "power_rating")
        impedance_pu = self.model.phasor(data, "impedance")
        shunt_pu = self.model.phasor(data, "shunt_impedance")
        core_pu = 1 / (1 / shunt_pu.real + 1 / (1j * shunt_pu.imag)) if shunt_pu.real * shunt_pu.imag else 1e9
        base_ohm = to_v**2 / rating_va
        ratio = to_v / from_v
        out_a = link.amperes[3:]
        # Its two deltas pass zero sequence, and a model with loads to ground behind them lives on that.
        passes_zero = abs(sum(out_a)) > max(NO_CURRENT_A, NO_CURRENT_SHARE * max(abs(each) for each in out_a))
        leans = connection == "DELTA_DELTA" and (passes_zero or len(link.conductors) < 3)
        link.facts["plate"] = {
            "connection": connection,
            "fromV": from_v,
            "toV": to_v,
            "ratingVa": rating_va,
            "impedancePu": abs(impedance_pu),
            "deltaPassesZero": leans,
        }
        if connection == "SINGLE_PHASE_CENTER_TAPPED":
            self.centre_tapped(link, data, ratio, to_v, impedance_pu, core_pu)
            return
        for k in link.conductors:
            ahead, behind = (k + 1) % 3, (k + 2) % 3
            if connection == "DELTA_GWYE":
                # The high side leads by 30 degrees, whichever is the delta.
                other = behind if from_v > to_v else ahead
                link.add(impedance_pu * base_ohm, {k: ratio / 3**0.5, other: -ratio / 3**0.5, 3 + k: -1})
            elif connection == "DELTA_DELTA" and not leans:
                link.add(3 * impedance_pu * base_ohm, {k: ratio, ahead: -ratio, 3 + k: -1, 3 + ahead: 1})
            else:
                link.add(impedance_pu * base_ohm, {k: ratio, 3 + k: -1})
                if self.swept and connection != "DELTA_DELTA":
                    link.add(core_pu * base_ohm, {3 + k: 1})

    def centre_tapped(self, link: Link, data: str, ratio: float, to_v: float, whole: complex, core: complex) -> None:
        """Three impedances in star about the core, whose own node is then eliminated."""
        phase = link.conductors[0]
        base_ohm = to_v**2 / (1e3 * self.model.real(data, f"power{'ABC'[phase]}_rating"))
        arms = [whole, self.model.phasor(data, "impedance1"), self.model.phasor(data, "impedance2")]
        if not arms[1]:
            # Kersting's split for interlaced windings, which GridLAB-D uses.
            arms = [complex(0.5 * whole.real, 0.8 * whole.imag)] + [complex(whole.real, 0.4 * whole.imag)] * 2
        y = 1 / (np.array(arms) * base_ohm)
        star = np.diag(y) - np.outer(y, y) / (y.sum() + 1 / (core * base_ohm))
        turns = np.array([ratio, 1, -1])
        link.siemens[np.ix_([phase, 3, 4], [phase, 3, 4])] = star * np.outer(turns, turns)
