"""The duty and the space, as plain numbers."""

from dataclasses import dataclass
from functools import cached_property
from math import inf
from typing import NamedTuple

from calculators.mechanics import comparing, geometry, speeds

from .ranking import Merits

_HAIR = 1e-12  # so that a ratio exactly at the tolerance is not lost to rounding


class Ratios(NamedTuple):
    """A range of the larger wheel over the smaller, and which of them drives."""

    least: float
    most: float
    speeds_up: bool


@dataclass(frozen=True, kw_only=True)
class Job:
    """Its fields are named as the inputs are."""

    power: float
    driver_speed: float
    driven_speed: float
    speed_tolerance: float
    min_centre_distance: float = 0
    max_centre_distance: float = inf
    max_diameter: float = inf

    @cached_property
    def ratios(self) -> list[Ratios]:
        """Near a ratio of one, the tolerance lets either wheel be the larger."""
        wanted, slack = self.driven_speed / self.driver_speed, self.speed_tolerance / 100
        low, high = wanted * (1 - slack - _HAIR), wanted * (1 + slack + _HAIR)
        both = Ratios(max(1 / high, 1), 1 / low, False), Ratios(max(low, 1 + _HAIR), high, True)
        return [each for each in both if each.least <= each.most]

    @cached_property
    def smaller_speeds(self) -> tuple[float, float]:
        """The slowest and the fastest that the smaller wheel may turn."""
        ends = [self.driver_speed * (i if r.speeds_up else 1) for r in self.ratios for i in r[:2]]
        return min(ends), max(ends)

    @cached_property
    def _greatest_ratio(self) -> float:
        return max(each.most for each in self.ratios)

    def promise_from(self, D: float, width: float) -> Merits | None:
        """For belts so wide or wider, on a larger pulley of D or more. None if none would fit."""
        d = D / self._greatest_ratio
        C = max(geometry.touching_centres(D, d), self.min_centre_distance)
        if self.max_diameter < D or self.max_centre_distance < C:
            return None
        return Merits(size=comparing.size.function(D, d, C, width), diameter=D, centres=C)

    def speed(self, smaller: float, larger: float, speeds_up: bool) -> float:
        """Of the driven shaft, on wheels of these diameters or teeth."""
        driver, driven = (larger, smaller) if speeds_up else (smaller, larger)
        return speeds.driven_speed.function(self.driver_speed, driver, driven)

    def error(self, speed: float) -> float:
        """Rounded, so that equal ratios tie whatever the last bits of the arithmetic."""
        return round(speeds.speed_error.function(speed, self.driven_speed), 7)

    def holds(self, centres: float) -> bool:
        return self.min_centre_distance <= centres <= self.max_centre_distance
