"""The impedance of each kind of line in a model, as GridLAB-D itself works it out.

Only its impedance_dump tells that, and it crashes on a capacitor with no parent and gives up on some switches. So the
dump is made in a process of its own, on a model that holds one sample of each kind of line and nothing else.

Usage: glm_lines.py SAMPLES.glm
"""

import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
from glm_model import Model, ModelError
from numpy.typing import NDArray

Matrix = NDArray[np.complex128]

LINE_CLASSES = ("overhead_line", "underground_line", "triplex_line")
DATA_CLASSES = (
    "overhead_line_conductor",
    "underground_line_conductor",
    "triplex_line_conductor",
    "line_spacing",
    "line_configuration",
    "triplex_line_configuration",
)
SAMPLES_FILE = "relayloop-lines.glm"
DUMP_FILE = "relayloop-lines.xml"
SAMPLE_FT = 1000


@dataclass
class PerFoot:
    ohm: Matrix
    siemens: Matrix


def samples_model(model: Model, kinds: list[tuple[str, str, str]]) -> str:
    settings = (f"{key} {model.setting('powerflow::' + key)};" for key in ("nominal_frequency", "line_capacitance"))
    lines = [
        "clock { timezone UTC0; starttime '2000-01-01 00:00:00'; stoptime '2000-01-01 00:00:00'; }",
        f"module powerflow {{ {' '.join(settings)} }}",
        f"object impedance_dump {{ filename {DUMP_FILE}; }}",
    ]
    plain = {name: f"data{k}" for k, name in enumerate(model.of(*DATA_CLASSES))}
    for name in plain:
        values = (
            f"{key} {plain.get(text) or text.split()[0]};"
            for key, text in model.properties(name).items()
            if text and key != "name" and not key.startswith(("_", "rating"))
        )
        lines.append(f"object {model.class_of[name]} {{ name {plain[name]}; {' '.join(values)} }}")
    for k, (kind, data, phases) in enumerate(kinds):
        node = "triplex_node" if kind == "triplex_line" else "node"
        lines += [
            f"object {node} {{ name {end}{k}; phases {phases}; nominal_voltage 120; }}" for end in ("near", "far")
        ]
        lines.append(
            f"object {kind} {{ name line{k}; phases {phases}; from near{k}; to far{k};"
            f" length {SAMPLE_FT}; configuration {plain[data]}; }}"
        )
    return "\n".join(lines) + "\n"


def matrix(line: ElementTree.Element, letter: str) -> Matrix:
    cells = [complex(cell.text or 0) for cell in line.iterfind(f"{letter}_matrix/*")]
    return np.array(cells, dtype=np.complex128).reshape(3, 3)


def per_foot(model: Model) -> dict[str, PerFoot]:
    """Returns them by the name of each line."""
    kind_of = {
        name: (model.class_of[name], model.text(name, "configuration"), model.text(name, "phases"))
        for name in model.of(*LINE_CLASSES)
    }
    kinds = sorted(set(kind_of.values()))
    if not kinds:
        return {}
    said = ""
    if not Path(DUMP_FILE).exists():
        Path(SAMPLES_FILE).write_text(samples_model(model, kinds), "utf-8")
        words = [sys.executable, "-B", __file__, SAMPLES_FILE]
        said = subprocess.run(words, capture_output=True, text=True, errors="replace", check=False).stderr
    try:
        dumped = {line.findtext("name"): line for line in ElementTree.parse(DUMP_FILE).getroot()}
        found = {
            kind: PerFoot(matrix(dumped[f"line{k}"], "b") / SAMPLE_FT, matrix(dumped[f"line{k}"], "c") / SAMPLE_FT)
            for k, kind in enumerate(kinds)
        }
    except (OSError, KeyError, ValueError, ElementTree.ParseError) as error:
        raise ModelError(f"did not give the impedances of its lines: {said.strip()[-400:] or error}") from error
    return {name: found[kind] for name, kind in kind_of.items()}


if __name__ == "__main__":
    samples = Model(sys.argv[1])
    samples.step()
