"""Searches flat belts: every stock belting, pair of pulleys and width.

A flat belt is cut to length, so each pair is laid once: at the centres that its calculator
would choose, or as near to those as the space allows.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from math import inf
from typing import NamedTuple

from calculators.drives.drive_finder.job import Job
from calculators.drives.drive_finder.ranking import Found, Merits, Order, Search, halving
from calculators.drives.flat_belt import candidates as c
from calculators.drives.flat_belt.candidates import Brief, Drive, Pulleys
from calculators.drives.flat_belt.catalogue import (
    LEATHER,
    Belting,
    stock_beltings,
    stock_pulleys,
    stock_widths,
)
from calculators.mechanics import comparing, flat_belts, friction, geometry, speeds
from calculators.worksheet.checks import within
from calculators.worksheet.units import MM
from handbook_tables.snapshot import Handbook

_size = comparing.size.function
_OPEN, _SERIES = "open", "R20"


class _Pair(NamedTuple):
    d: float
    D: float
    speeds_up: bool
    driver: float
    centres: float
    speed: float
    error: float


class _Run(NamedTuple):
    """The extremes of a run of pairs. Unless its name says otherwise, each is the best."""

    D: float
    least_driver: float
    greatest_driver: float
    near: float
    far: float
    wrap: float
    least_wrap: float
    ratio: float
    over_driver: float
    error: float


def searches(handbook: Handbook, factor: float, job: Job) -> Iterator[Search]:
    pairs = sorted(_pairs(stock_pulleys(handbook).diameters, job))
    widths = [float(width) for width in stock_widths(handbook, _SERIES)]
    if pairs and widths:
        stock = _Stock(pairs, widths, factor, job)
        for belting in stock_beltings(handbook):
            if belting.friction:
                promise, search = partial(stock.promise, belting), partial(stock.on, belting)
                yield halving(0, len(pairs) - 1, promise, search)


def _pairs(sizes: list[float], job: Job) -> Iterator[_Pair]:
    for least, most, speeds_up in job.ratios:
        for d in sizes:
            largest = min(d * most, job.max_diameter)
            for D in sizes[bisect_left(sizes, d * least) : bisect_right(sizes, largest)]:
                usual = c.usual_centres(D, 0, _OPEN)
                C = min(max(usual, job.min_centre_distance), job.max_centre_distance)
                if geometry.touching_centres(D, d) < C:
                    speed = job.speed(d, D, speeds_up)
                    yield _Pair(d, D, speeds_up, D if speeds_up else d, C, speed, job.error(speed))


def _too_wide(belting: Belting, width: float, d: float) -> bool:
    return width > min(c.WIDEST * d, belting.size.greatest_width if belting.size else inf)


class _Stock:
    def __init__(self, pairs: list[_Pair], widths: list[float], factor: float, job: Job) -> None:
        self.pairs, self.widths, self.factor, self.job = pairs, widths, factor, job
        self.power = speeds.design_power.function(job.power, factor)
        self.brief = Brief(design_power=self.power, widths=widths)
        _, self.larger, _, self.drivers, self.centres, _, self.errors = zip(*pairs, strict=True)
        self.wraps = [geometry.small_wrap.function(p.D, p.d, p.centres) for p in pairs]
        self.ratios = [pair.D / pair.d for pair in pairs]
        self.over_driver = [pair.D / pair.driver for pair in pairs]
        self.greatest_step = min((a / b for a, b in pairwise(widths)), default=1)
        self._runs: dict[tuple[int, int], _Run] = {}

    def _run(self, first: int, last: int) -> _Run:
        if (first, last) not in self._runs:  # every belting asks the same
            run = slice(first, last + 1)
            drivers, centres, wraps = self.drivers[run], self.centres[run], self.wraps[run]
            self._runs[first, last] = _Run(
                *(min(self.larger[run]), min(drivers), max(drivers), min(centres), max(centres)),
                *(max(wraps), min(wraps), min(self.ratios[run])),
                *(min(self.over_driver[run]), min(self.errors[run])),
            )
        return self._runs[first, last]

    def promise(self, belting: Belting, first: int, last: int) -> Merits | None:
        """For a run of pairs: each figure is that of whichever pair suits it best."""
        run, t, n = self._run(first, last), belting.thickness, self.job.driver_speed
        d, d_most, D, C, wrap = self.pairs[first].d, self.pairs[last].d, run.D, run.near, run.wrap
        slow = speeds.thick_belt_speed.function(run.least_driver, t, n)
        fast = speeds.thick_belt_speed.function(run.greatest_driver, t, n)
        if not within(slow, at_most=self.brief.rim_speed):
            return None
        f_a = belting.tension_per_width
        if belting.grade:
            f_a *= belting.pulley_factor(d_most) or 0
        R = c.tension_ratio(self.brief, belting, fast, wrap)
        sigma_c = flat_belts.centrifugal_stress.function(belting.density, slow)
        k = friction.grip.function(R)
        per_width = flat_belts.power_per_width.function(f_a / t, sigma_c, t, k, fast)
        if per_width <= 0:
            return None
        required = self.power / per_width
        width = c.standard_width(self.widths, required, belting)
        if width is None or _too_wide(belting, width, d_most):
            return None
        warnings = (
            (not within(slow, at_most=c.greatest_speed(belting.material, _OPEN)))
            + (not within(wrap, at_least=c.LEAST_WRAP))
            + (not (belting.grade or within(d_most / t, at_least=c.LEAST_THICKNESSES)))
            + (not within(width, at_most=d_most))
            + (not within(run.ratio, at_most=c.GREATEST_RATIO))
            + (not within(flat_belts.least_centres.function(D), at_most=run.far))
        )
        # Smaller pulleys run slower and need a wider belt: diameter times width hardly changes.
        across = required * fast / slow * run.least_driver * run.over_driver
        return Merits(
            warnings=warnings,
            size=_size(D, d, C, max(width, across / D)),
            shaft_load=self._shaft_load(R, fast, run.least_wrap),
            # A poorer pair may call for the next width, and so leave more to spare.
            utilisation=min(required / width, self.greatest_step),
            speed_error=run.error,
            diameter=D,
            centres=C,
        )

    def _shaft_load(self, R: float, v: float, wrap: float) -> float:
        """The belt's mass does not change it."""
        T_1 = friction.driving_tension.function(self.power, friction.grip.function(R), v)
        return friction.shaft_load(T_1, friction.slack_tension.function(T_1, 0, R), 0, wrap)

    def on(self, belting: Belting, place: int) -> Search:
        d, D, speeds_up, driver, C, speed, error = self.pairs[place]
        brief = Brief(design_power=self.power, widths=self.widths, centres=C)
        drive = c.lay(brief, belting, Pulleys(driver, d if speeds_up else D, self.job.driver_speed))
        if drive.fails or _too_wide(belting, drive.width, d):
            return
        if geometry.touching_centres(D, d) + 2 * belting.thickness > C:
            return
        R = c.tension_ratio(brief, belting, drive.belt_speed, drive.wrap)
        merits = Merits(
            warnings=drive.warnings,
            size=_size(D, d, C, drive.width),
            shaft_load=self._shaft_load(R, drive.belt_speed, drive.wrap),
            utilisation=drive.required_width / drive.width,
            speed_error=error,
            diameter=D,
            centres=C,
        )
        yield Found(
            merits=merits,
            smaller=d,
            speeds_up=speeds_up,
            driven_speed=speed,
            width=drive.width,
            service_factor=self.factor,
            warned=drive.warned,
            order=partial(_order, drive),
        )


def _order(drive: Drive) -> Order:
    belting, (driver, driven, *_) = drive.belting, drive.pulleys
    grade = belting.grade.grade if belting.grade else None
    belt = (
        {"polyamide_grade": grade}
        if grade
        else {"material": LEATHER, "thickness": belting.thickness}
    )
    kind = f"{belting.material} {grade}" if grade else f"× {MM(belting.thickness)} leather"
    return Order(
        f"{MM(drive.width)} {kind} belt on {MM(driver)} and {MM(driven)} pulleys, "
        f"{MM(drive.centres)} apart",
        {"driver_diameter": driver, "driven_diameter": driven, "centre_distance": drive.centres}
        | belt
        | {"width": drive.width},
    )
