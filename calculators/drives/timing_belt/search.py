"""Finds the section, pulleys, belt and width that a designer would choose.

Whatever the designer fixed stays fixed. Of the rest, the best drive is the one that fails no
check, then draws the fewest warnings, then is the most compact.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calculators.drives.stages.layout import misses_centres
from calculators.drives.stages.motion import SPEED_TOLERANCE, ratios_for
from calculators.mechanics import speeds, timing_belts
from calculators.worksheet.checks import within
from handbook_tables.snapshot import Handbook

from . import candidates as c
from .candidates import Drive, Layout, Pair
from .catalogue import Section

# Compactness is the larger pulley's diameter plus the belt's width. A timing belt is often bought
# for its exact ratio, so each per cent of speed error adds this share to it.
EACH_PERCENT = 0.05


@dataclass(frozen=True, kw_only=True)
class Brief:
    """The duty, and what the designer has fixed. None is free."""

    design_power: float
    driver_speed: float
    driven_speed: float
    teeth: tuple[int, int] | None = None  # the driver's, then the driven pulley's
    centres: float | None = None
    belt_teeth: int | None = None
    width: float | None = None

    @property
    def speeds_up(self) -> bool:
        if self.teeth:
            return self.teeth[0] > self.teeth[1]
        return self.driven_speed > self.driver_speed


class _Ranked(NamedTuple):
    rank: tuple[float, ...]
    drive: Drive

    @property
    def faultless(self) -> bool:
        return self.rank[:3] == (0, 0, 0)


def best_drive(handbook: Handbook, brief: Brief, sections: Sequence[Section]) -> Drive | None:
    """The best drive, which may yet fail; None if no stock belt fits any pulleys."""
    best = _best(brief, [(pair, s) for s in sections for pair in _pairs(handbook, brief, s)], None)
    if brief.teeth is None and (best is None or best.drive.failures):
        best = _best(brief, [(pair, s) for s in sections for pair in _last_resorts(brief, s)], best)
    return best.drive if best else None


def _best(brief: Brief, pairs: list[tuple[Pair, Section]], best: _Ranked | None) -> _Ranked | None:
    for pair, section in sorted(pairs, key=lambda each: each[0].D):
        if best and best.faultless and best.rank[3] < pair.D:
            break
        if not (brief.width or section.widths):
            continue
        for layout in _layouts(brief, section, pair):
            ranked = _ranked(brief, section, pair, layout)
            if best is None or ranked.rank < best.rank:
                best = ranked
            # The nearest belt is taken. The next is tried only if that one is at fault.
            if brief.centres or ranked.faultless:
                break
    return best


def _pairs(handbook: Handbook, brief: Brief, section: Section) -> list[Pair]:
    if brief.teeth:
        return [Pair.of(section, *brief.teeth)]
    return c.stock_pairs(handbook, section, *ratios_for(brief.driver_speed, brief.driven_speed))


def _last_resorts(brief: Brief, section: Section) -> Iterator[Pair]:
    """Where no stock pair will do: a stock pulley, and its mate cut to order."""
    slow, fast = sorted((brief.driver_speed, brief.driven_speed))
    for teeth in section.pulleys:
        yield Pair.of(section, teeth, round(teeth * fast / slow))


def _layouts(brief: Brief, section: Section, pair: Pair) -> Iterator[Layout]:
    if brief.belt_teeth is None:
        trial = brief.centres or timing_belts.trial_centres.function(pair.D, pair.d)
        yield from c.layouts_near(section, pair, trial)
    elif brief.belt_teeth * section.pitch >= c.shortest_belt(section, pair):
        yield c.lay(section, pair, brief.belt_teeth)


def _ranked(brief: Brief, section: Section, pair: Pair, layout: Layout) -> _Ranked:
    drive = c.judged(
        section,
        pair,
        layout,
        driver_speed=brief.driver_speed,
        speeds_up=brief.speeds_up,
        design_power=brief.design_power,
        width=brief.width,
    )
    speed = brief.driver_speed * drive.driver_teeth / drive.driven_teeth
    error = speeds.speed_error.function(speed, brief.driven_speed)
    warnings = len(drive.warnings) + (not within(error, at_most=SPEED_TOLERANCE))
    # The space is a fact, so it outweighs any rule of thumb.
    warnings += 4 * misses_centres(layout.centres, brief.centres)
    # A duty that is merely too heavy is shown on the strongest drive that is otherwise sound.
    failures = 2 * len(drive.failures) - ("Capacity" in drive.failures)
    shortfall = brief.design_power - drive.capacity if "Capacity" in drive.failures else 0
    size = (pair.D + drive.width) * (1 + EACH_PERCENT * error)
    return _Ranked((failures, shortfall, warnings, size), drive)
