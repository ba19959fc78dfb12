"""Runs a model by GridLAB-D's own run(), and prints some of its values as real and imaginary parts.

Usage: run_alone.py MODEL.glm STOP_TIME [OBJECT.PROPERTY=VALUE | OBJECT.PROPERTY]...
"""

import sys

from gridlabd.gridlabd_core import GridLabD

model, stop, *words = sys.argv[1:]
core = GridLabD()
assert core.load_glm([model]).value == 0
core.set_global("stoptime", stop)
for word in words:
    if "=" in word:
        target, value = word.split("=")
        assert core.set_property(*target.split("."), value).value == 0
assert core.run().value == 0
core.set_global("complex_output_format", "RECT")
core.set_global("complex_format", "%+.12lg%+.12lg%c")
for word in words:
    if "=" not in word:
        value = complex(core.get_property(*word.split("."))[1].split()[0].replace("i", "j"))
        print("\nvalue", value.real, value.imag, flush=True)
