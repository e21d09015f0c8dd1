"""The duty and the space, as plain numbers."""

from dataclasses import dataclass
from math import inf
from typing import NamedTuple

from calculators.mechanics import speeds
from calculators.worksheet.checks import ROUND_OFF


class Ratios(NamedTuple):
    """A range of the larger wheel over the smaller, and which of them drives."""

    least: float
    most: float
    speeds_up: bool


@dataclass(frozen=True, slots=True, kw_only=True)
class Job:
    """Its fields are named as the inputs are."""

    power: float
    driver_speed: float
    driven_speed: float
    speed_tolerance: float
    min_centre_distance: float = 0
    max_centre_distance: float = inf
    max_diameter: float = inf

    def ratios(self) -> list[Ratios]:
        """Near a ratio of one, the tolerance lets either wheel be the larger."""
        wanted, slack = self.driven_speed / self.driver_speed, self.speed_tolerance / 100
        low, high = wanted * (1 - slack - ROUND_OFF), wanted * (1 + slack + ROUND_OFF)
        both = Ratios(max(1 / high, 1), 1 / low, False), Ratios(max(low, 1 + ROUND_OFF), high, True)
        return [each for each in both if each.least <= each.most]

    def speed(self, smaller: float, larger: float, speeds_up: bool) -> float:
        """Of the driven shaft, on wheels of these diameters or teeth."""
        driver, driven = (larger, smaller) if speeds_up else (smaller, larger)
        return speeds.driven_speed.function(self.driver_speed, driver, driven)

    def error(self, speed: float) -> float:
        """Rounded, so that equal ratios tie whatever the last bits of the arithmetic."""
        return round(speeds.speed_error.function(speed, self.driven_speed), 7)

    def holds(self, centres: float) -> bool:
        return self.min_centre_distance <= centres <= self.max_centre_distance
