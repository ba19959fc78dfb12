"""Keeps a model's clock with the study's.

GridLAB-D's step() always goes to the model's next event, and with a time step set it then winds the clock back over all
that it has done. So no time step is set here. A player of our own makes an event of each second of the study.
"""

import time
from datetime import datetime, timedelta
from pathlib import Path

from glm_model import Model, ModelError

BEATS_FILE = "relayloop-clock.player"
FORMAT = "%Y-%m-%d %H:%M:%S"
PLAYED_FORMATS = {"US": "%m-%d-%Y %H:%M:%S", "EURO": "%d-%m-%Y %H:%M:%S"}
SECOND = timedelta(seconds=1)

# The caller waits only so long for an answer, so a long way to the time of day is gone in parts.
LONGEST_PART_S = 1.0


class Clock:
    def __init__(self, model: Model, time_of_day_s: float | None, seconds: int) -> None:
        self.model = model
        self.first = self.read("starttime")
        self.start = self.first
        if time_of_day_s is not None:
            self.start = self.first.replace(hour=0, minute=0, second=0) + timedelta(seconds=round(time_of_day_s))
        stop = self.read("stoptime") if model.setting("stoptime") != "NEVER" else self.start
        self.outside = not self.first <= self.start <= max(stop, self.first)
        if self.start < self.first:
            self.first = self.start
            for name in ("starttime", "clock"):
                self.write(name, self.first)
        self.end = self.start + (seconds + 2) * SECOND
        self.begun = False

        # Each step rounds the next event up to the model's least step, which must not carry it past the start.
        self.fine_from = self.start - 2 * int(model.setting("minimum_timestep")) * SECOND
        beats = [self.fine_from, self.start] if self.fine_from > self.first else [self.start]
        played = PLAYED_FORMATS.get(model.setting("dateformat"), FORMAT)
        lines = [f"{beat.strftime(played)},0" for beat in beats] + ["+1s,0"] * (seconds + 1)
        Path(BEATS_FILE).write_text("\n".join(lines) + "\n", encoding="ascii")

    def read(self, name: str) -> datetime:
        """Returns a time as the model's own zone tells it."""
        with self.model.settings({"dateformat": "ISO"}):
            text = self.model.setting(name)
        try:
            return datetime.strptime(text[:19].replace("T", " "), FORMAT)
        except ValueError as error:
            raise ModelError(f"gives its {name} as {text!r}: give the model a clock with a starttime") from error

    def write(self, name: str, value: datetime) -> None:
        with self.model.settings({"dateformat": "ISO"}):
            self.model.change(name, value.strftime(FORMAT))

    def now(self) -> datetime:
        return self.read("clock")

    def approach_start(self) -> bool:
        """Runs the model for a while, and tells whether it has reached the study's start."""
        until = time.monotonic() + LONGEST_PART_S
        while not (self.begun and self.now() >= self.start):
            if time.monotonic() > until:
                return False
            if self.now() >= self.fine_from:
                self.model.change("minimum_timestep", "1")
            # Only a stop time holds the first step at the first instant.
            self.write("stoptime", self.end if self.begun else self.first)
            self.model.step()
            self.begun = True
        self.write("stoptime", self.end)
        if self.now() != self.start:
            raise ModelError(f"passed over {self.start} to {self.now()}, as deltamode can: choose another time-of-day")
        return True

    def tick(self) -> bool:
        """Goes on by one second, and tells whether it stopped there."""
        before = self.now()
        while self.now() == before:
            self.model.step()
        # A change to or from summer time moves the hour.
        return (self.now() - before) % timedelta(hours=1) == SECOND
