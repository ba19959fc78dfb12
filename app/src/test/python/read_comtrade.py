"""Reads a run's COMTRADE with the comtrade package, and compares it with the run's waveforms.csv."""

import sys
from pathlib import Path

import comtrade
import numpy as np
import pandas as pd

folder = Path(sys.argv[1])
record = comtrade.load(str(folder / "record.cfg"), str(folder / "record.dat"))
table = pd.read_csv(folder / "waveforms.csv")

assert record.frequency == 60
assert record.analog_count == 14
assert "R1.trip" in record.status_channel_ids
np.testing.assert_allclose(record.time, table["time"], atol=1e-7)
for name, values in zip(record.analog_channel_ids, record.analog, strict=True):
    np.testing.assert_allclose(values, table[name], atol=table[name].abs().max() / 60_000 + 1e-9, err_msg=name)
for name, values in zip(record.status_channel_ids, record.status, strict=True):
    np.testing.assert_array_equal(values, table[name], err_msg=name)
