"""A model's solved state as a circuit, in the form that Snapshot.java reads."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from glm_links import Link, Links
from glm_model import Model
from glm_nodes import Node, Nodes
from glm_shunts import Generator, Load, Shunts


def phasors(values: Iterable[complex]) -> list[dict[str, float]]:
    return [{"re": float(value.real), "im": float(value.imag)} for value in values]


def link_entry(link: Link) -> dict[str, Any]:
    used = [k for k in range(6) if link.siemens[k].any()]
    return {
        "name": link.name,
        "kind": link.kind,
        "from": link.start.first // 3,
        "to": link.end.first // 3,
        "terminals": [link.terminals[k] for k in used],
        "siemens": phasors(link.siemens[np.ix_(used, used)].flat),
        **link.facts,
    }


def load_entry(load: Load) -> dict[str, Any]:
    parts = dict(zip(("impedanceVa", "currentVa", "powerVa"), phasors(load.parts_va), strict=True))
    return {"leg": {"from": load.leg[0], "to": load.leg[1]}, "voltageV": load.volts, **parts}


def generator_entry(generator: Generator) -> dict[str, Any]:
    return {
        "name": generator.name,
        "kind": generator.kind,
        "legs": [{"from": leg[0], "to": leg[1]} for leg in generator.legs],
        "outVa": phasors([generator.out_va])[0],
        "ratingVa": generator.rating_va,
        "reactancePu": generator.reactance_pu,
        **{
            side: [{"voltagePu": pu, "timeS": seconds} for pu, seconds in generator.limits.get(side, [])]
            for side in ("undervoltage", "overvoltage")
        },
    }


class Circuit:
    def __init__(self, model: Model, parents: dict[str, str]) -> None:
        self.model = model
        self.nodes = Nodes(model, parents)
        self.links = Links(model, self.nodes)
        self.roles = {node.name: self.role(node) for node in self.nodes.all}
        if self.links.swept:
            # The sweep feeds each tree from its root, whatever the model declares.
            fed = {link.end.name for link in self.links.all}
            self.roles = {node.name: "PQ" if node.name in fed else "SWING" for node in self.nodes.all}

    def holds_voltage(self, node: Node) -> bool:
        return any(self.model.text(name, "behaving_as_swing") == "TRUE" for name in node.members)

    def role(self, node: Node) -> str:
        types = {self.model.text(name, "bustype") for name in node.members}
        if "SWING" in types or ("SWING_PQ" in types and self.holds_voltage(node)):
            return "SWING"
        return "STANDBY" if "SWING_PQ" in types else "PQ"

    def snapshot(self) -> dict[str, Any]:
        self.nodes.read_voltages()
        self.links.refresh()
        sources = {
            node.name
            for node in self.nodes.all
            if self.roles[node.name] == "SWING" or (self.roles[node.name] == "STANDBY" and self.holds_voltage(node))
        }
        shunts = Shunts(self.model, self.nodes, self.links, sources)
        return {
            "nodes": [
                {
                    "names": [node.name] + [name for name in node.members if name != node.name],
                    "role": self.roles[node.name],
                    "conductors": node.conductors,
                    "split": node.split,
                    "delta": "D" in node.phases,
                    "baseV": node.base_v or node.nominal_v,
                    "voltagesV": phasors(node.volts),
                }
                for node in self.nodes.all
            ],
            "links": [link_entry(link) for link in self.links.all],
            "loads": [load_entry(load) for load in shunts.loads],
            "generators": [generator_entry(generator) for generator in shunts.generators],
            "suppliedVa": phasors([shunts.source_va])[0],
        }
