"""The other programs' work, on fresh numbers each time."""

import random

from efficalc import Calculation, Input, sqrt
from efficalc.report_builder import ReportBuilder
from vbelts import belt, length, power

EFFICALC = "efficalc, 30 steps"
_dice = random.Random(1)


def efficalc_report() -> str:
    return str(ReportBuilder(_thirty_steps).get_html_as_str())


def _thirty_steps() -> None:
    a, b, c = (Input(name, _dice.uniform(1, 900), "mm", "An input") for name in "abc")
    for step in range(10):
        x = Calculation(f"x_{step}", a * b / c, "mm", "A product")
        y = Calculation(f"y_{step}", sqrt(x**2 + b**2), "mm", "A root")
        a = Calculation(f"z_{step}", (y - c) / (x + c) + 2, "mm", "A fraction")


def vbelts_selection() -> float:
    """Section, stock belt and count for given pulleys. Only its time is of use."""
    horsepower, small = _dice.uniform(2, 3), _dice.uniform(120, 135)
    profile = belt.HiPower(horsepower, 1750).profile
    pitch_length, name = length.PulleyBelt(small, 240, "HiPower", profile).l_c()
    drive = ("HiPower", profile, name, horsepower, small / 240, pitch_length, small, 240, 1750)
    return float(power.TransPower(*drive).belt_qty())
