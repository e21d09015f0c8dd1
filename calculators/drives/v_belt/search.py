"""Finds the section, pulleys, belt and count that a designer would choose.

Whatever the designer fixed stays fixed. Of the rest, the best drive is the one that fails no
check, then draws the fewest warnings, then has six belts or fewer, then is the most compact.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from calculators.drives.stages.layout import misses_centres
from calculators.drives.stages.motion import SPEED_TOLERANCE, ratios_for
from calculators.drives.stages.power import whole_belts
from calculators.mechanics import v_belts
from calculators.mechanics.speeds import belt_speed
from calculators.worksheet.checks import ROUND_OFF, within
from handbook_tables.snapshot import Handbook

from . import candidates as c
from .candidates import Layout, Pair
from .catalogue import Belt, Section
from .rating import rate

# Compactness is the pulleys' diameter, with these surcharges: the smallest pulleys alone would
# always win, with six belts where a designer would fit two or three on the next size up.
EACH_BELT = 1.18
EACH_SECOND_CHOICE = 1.1
FARTHEST_ROUNDING = 1.1  # a pulley with no preferred size this near is turned to size


@dataclass(frozen=True, kw_only=True)
class Brief:
    """The duty, and what the designer has fixed. None is free."""

    design_power: float
    driver_speed: float
    driven_speed: float
    driver_diameter: float | None = None
    driven_diameter: float | None = None
    round_driver: bool = False  # to a preferred size
    round_driven: bool = False
    stock_only: bool = False
    centres: float | None = None
    belt: Belt | None = None
    belts: int | None = None
    rating: float | None = None
    small_diameter_factor: float | None = None
    length_factor: float | None = None
    wrap_factor: float | None = None

    @property
    def speeds_up(self) -> bool:
        return self.driven_speed > self.driver_speed

    def driver_first(self, pair: Pair) -> tuple[float, float]:
        """Near a ratio of 1, rounding one pulley may take it past the other, which stays put."""
        larger = self.speeds_up
        if self.driver_diameter and not self.round_driver:
            larger = self.driver_diameter > pair.d
        elif self.driven_diameter and not self.round_driven:
            larger = self.driven_diameter < pair.D
        return (pair.D, pair.d) if larger else (pair.d, pair.D)


class Drive(NamedTuple):
    rank: tuple[float, ...]
    section: Section
    driver_diameter: float
    driven_diameter: float
    layout: Layout
    belts: int

    @property
    def fails(self) -> bool:
        return self.rank[0] > 0

    @property
    def faultless(self) -> bool:
        return self.rank[:3] == (0, 0, 0)


def best_drive(handbook: Handbook, brief: Brief, sections: Iterable[Section]) -> Drive | None:
    """The best drive, which may yet fail; None if no stock belt fits any pulleys."""
    sections = list(sections)
    best = _best(brief, [(pair, s) for s in sections for pair in _pairs(handbook, brief, s)], None)
    if brief.driver_diameter is None and (best is None or best.fails):
        best = _best(brief, [(pair, s) for s in sections for pair in _last_resorts(brief, s)], best)
    return best


def _best(brief: Brief, pairs: list[tuple[Pair, Section]], best: Drive | None) -> Drive | None:
    for pair, section in sorted(pairs, key=lambda each: each[0].D):
        if best and best.faultless and _size(pair, 1) > best.rank[3]:
            continue
        if best and not best.fails and _too_fast(brief, section, pair):
            continue
        rating = _rating(brief, section, pair)
        if best and not best.fails and not _could_beat(best, brief, section, pair, rating):
            continue
        for layout in _layouts(brief, section, pair):
            drive = _judged(brief, section, pair, layout, rating)
            if best is None or drive.rank < best.rank:
                best = drive
            # The handbook takes the nearest belt. The next is tried only if that one is at fault.
            if brief.centres or drive.faultless:
                break
    return best


def _could_beat(best: Drive, brief: Brief, section: Section, pair: Pair, rating: float) -> bool:
    """Whether to lay out these pulleys at all: what they would do with the best of factors."""
    F_c = brief.length_factor or section.length_factors.highest
    F_d = brief.wrap_factor or section.wrap_factors.highest
    if (each := v_belts.corrected_rating.function(rating, F_c, F_d)) <= 0:
        return False
    if (fewest := whole_belts(brief.design_power / each)) > (brief.belts or c.MOST_BELTS):
        return False
    return not best.faultless or _size(pair, brief.belts or fewest) <= best.rank[3]


def _pairs(handbook: Handbook, brief: Brief, section: Section) -> list[Pair]:
    if brief.driver_diameter is None or brief.driven_diameter is None:
        return c.stock_pairs(handbook, section, *ratios_for(brief.driver_speed, brief.driven_speed))
    driver, driven = brief.driver_diameter, brief.driven_diameter
    if brief.round_driver:
        driver, exact = nearest_size(section, driver), driver
        driven *= driver / exact if brief.round_driven else 1
    if brief.round_driven:
        driven = nearest_size(section, driven)
    return [Pair.of(driver, driven)]


def _last_resorts(brief: Brief, section: Section) -> Iterator[Pair]:
    """Where no stock pair gives the speed: a stock pulley, and its mate turned to size."""
    speeds = brief.driver_speed, brief.driven_speed
    for pulley in section.pulleys:
        d = float(pulley.diameter)
        D = d * max(speeds) / min(speeds)
        if brief.stock_only:
            yield Pair.of(d, nearest_size(section, D))
        else:
            yield Pair(d, float(round(D)), not pulley.first_choice)


def nearest_size(section: Section, diameter: float) -> float:
    sizes = (float(pulley.diameter) for pulley in section.pulleys)
    size = min(sizes, key=lambda size: abs(math.log(size / diameter)), default=diameter)
    return size if 1 / FARTHEST_ROUNDING < size / diameter < FARTHEST_ROUNDING else diameter


def _layouts(brief: Brief, section: Section, pair: Pair) -> Iterator[Layout]:
    if brief.belt is None:
        trial = brief.centres or v_belts.trial_centres.function(pair.D, pair.d)
        yield from c.layouts_near(section, pair, trial)
    elif brief.belt.pitch_length >= c.shortest_belt(section, pair):
        yield c.lay(section, pair, brief.belt)


def _small_pulley_speed(brief: Brief, pair: Pair) -> float:
    return brief.driver_speed * (brief.driver_first(pair)[0] / pair.d)


def _rating(brief: Brief, section: Section, pair: Pair) -> float:
    n = _small_pulley_speed(brief, pair)
    return brief.rating or rate(section, pair.d, n, pair.ratio, brief.small_diameter_factor)


def _too_fast(brief: Brief, section: Section, pair: Pair) -> bool:
    v = belt_speed.function(pair.d, _small_pulley_speed(brief, pair))
    return not within(v, at_most=section.max_speed)


def _size(pair: Pair, belts: int) -> float:
    return pair.D * EACH_BELT ** min(belts, 100) * EACH_SECOND_CHOICE**pair.second_choices


def _judged(brief: Brief, section: Section, pair: Pair, layout: Layout, rating: float) -> Drive:
    driver, driven = brief.driver_first(pair)
    F_c = brief.length_factor or layout.belt.length_factor or 0
    F_d = brief.wrap_factor or layout.wrap_factor or 0
    each = v_belts.corrected_rating.function(rating, F_c, F_d)
    required = brief.design_power / each if each > 0 else math.inf
    belts = brief.belts or (whole_belts(required) if each > 0 else 0)
    # Belts too few or too many count for less than a pulley or a speed that is out of bounds,
    # so that a duty which is merely too heavy is shown on a drive that is otherwise sound.
    failures = (
        (not within(required, at_most=brief.belts or c.MOST_BELTS))
        + 2 * (not within(pair.d, at_least=section.row.min_diameter))
        + 2 * _too_fast(brief, section, pair)
        + 4 * (each <= 0)
    )
    speed = brief.driver_speed * driver / driven
    warnings = (
        layout.may_slip
        + (not c.in_centre_range(section, pair, layout.centres))
        + (abs(speed / brief.driven_speed - 1) * 100 > SPEED_TOLERANCE + ROUND_OFF)
    )
    # The space is a fact, so it outweighs any rule of thumb.
    warnings += 4 * misses_centres(layout.centres, brief.centres)
    size = _size(pair, belts)
    if failures:
        rank: tuple[float, ...] = (failures, required, warnings, size)
    else:
        excess = 0 if brief.belts else max(belts - c.PREFERRED_BELTS, 0)
        rank = (0, warnings, excess, size, section.row.top_width)
    return Drive(rank, section, driver, driven, layout, belts)
