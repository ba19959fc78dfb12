"""A loaded GridLAB-D model: its properties, its globals and its messages."""

import re
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import Any

# The package's own class starts a further process, which would outlive this one.
from gridlabd.gridlabd_core import GridLabD

NUMBER = r"[-+]?(?:[\d.]+(?:e[-+]?\d+)?|nan|inf)"
RECTANGULAR = re.compile(f"({NUMBER})(?:({NUMBER})[ij])?(?: |$)")

# By default a value has six digits, and a complex one comes in the form in which it was last written.
EXACT_FORMATS = {"complex_output_format": "RECT", "complex_format": "%+.17lg%+.17lg%c", "double_format": "%+.17lg"}

# A solution that has diverged can hold finite values such as 1e100.
LARGEST_VALUE = 1e15

SHOWN_MESSAGES = 4


class ModelError(Exception):
    """GridLAB-D could not do what was asked."""


def parse_complex(text: str) -> complex:
    match = RECTANGULAR.match(text)
    if match is None:
        raise ModelError(f"gave {text!r} where a number in rectangular form belongs")
    value = complex(float(match[1]), float(match[2] or 0))
    if not abs(value) < LARGEST_VALUE:
        raise ModelError(f"found no solution: it holds the value {text}")
    return value


def complex_text(value: complex) -> str:
    return f"{value.real:+.17g}{value.imag:+.17g}j"


class Model:
    def __init__(self, path: str) -> None:
        self.core = GridLabD()
        self.core.enable_message_capture(True)
        self.check(self.core.load_glm([path]), "could not load the model")
        self.names = {kind: list(self.core.get_objects_by_class(kind)) for kind in self.core.get_all_classes()}
        self.class_of = {name: kind for kind, names in self.names.items() for name in names}
        self.core.clear_messages()

    def check(self, code: Any, what: str) -> None:
        """A failed solution can return a good code, so the messages count too."""
        errors = [entry["message"] for entry in self.core.get_messages() if entry["type"] in ("ERROR", "FATAL")]
        self.core.clear_messages()
        if errors or code.value != 0:
            raise ModelError(f"{what}: {' / '.join(errors[:SHOWN_MESSAGES]) or code.name}")

    def of(self, *classes: str) -> list[str]:
        return [name for kind in classes for name in self.names.get(kind, [])]

    def text(self, name: str, key: str) -> str:
        code, text = self.core.get_property(name, key)
        if code.value != 0:
            self.check(code, f"could not read {name}.{key}")
        return str(text).strip('"')

    def phasor(self, name: str, key: str) -> complex:
        return parse_complex(self.text(name, key))

    def real(self, name: str, key: str) -> float:
        return self.phasor(name, key).real

    def properties(self, name: str) -> dict[str, str]:
        return {key: text.strip('"') for key, text in self.core.get_object_properties(name).items()}

    def write(self, name: str, key: str, value: str) -> None:
        self.check(self.core.set_property(name, key, value), f"could not set {name}.{key}")

    def setting(self, name: str) -> str:
        return str(self.core.get_global(name)).strip('"')

    def change(self, name: str, value: str) -> None:
        self.core.set_global(name, value)

    def exact(self) -> AbstractContextManager[None]:
        """Gives every digit for a while. The model's recorders keep its own formats."""
        return self.settings(EXACT_FORMATS)

    @contextmanager
    def settings(self, values: dict[str, str]) -> Iterator[None]:
        own = {name: self.setting(name) for name in values}
        for name, value in values.items():
            self.change(name, value)
        try:
            yield
        finally:
            for name, value in own.items():
                self.change(name, value)

    def step(self) -> None:
        """Goes on to the model's next event, as run() does."""
        self.check(self.core.step()[0], "found no solution")
