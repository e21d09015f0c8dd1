"""Finds the pitch and width of a silent chain.

The textbook takes the largest pitch that the speed allows. So does this, but it steps down
while even the narrowest chain of a pitch is wider than the duty needs.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calculators.drives.stages.chain_practice import too_coarse
from calculators.drives.stages.spacing import Layout, Spacing, lay
from calculators.drives.stages.teeth import Pair
from calculators.mechanics import chain_ratings as ratings
from calculators.mechanics import chains
from calculators.worksheet.checks import within
from handbook_tables.models.chains import SilentChain
from handbook_tables.snapshot import Handbook

MOST_UNRATED_TEETH = 8
WIDEST = 16  # pitches: ASME B29.2M


@dataclass(frozen=True, kw_only=True)
class Brief:
    design_power: float  # 0 to find what a chain carries
    spacing: Spacing
    width: float | None = None
    power_per_width: float | None = None


class Drive(NamedTuple):
    pitch: float
    pair: Pair
    layout: Layout
    required_width: float  # infinite where the chain carries nothing
    chain: SilentChain | None  # the narrowest in stock that is wide enough
    rank: tuple[float, ...]

    @property
    def passes(self) -> bool:
        return not self.rank[0]


def stocked_pitches(handbook: Handbook) -> list[float]:
    return sorted({float(row.pitch) for row in handbook.rows(SilentChain, stocked=True)})


def stock(handbook: Handbook, pitch: float) -> list[SilentChain]:
    """The narrowest first."""
    return sorted(handbook.rows(SilentChain, pitch=pitch, stocked=True), key=lambda row: row.width)


def widest_unlisted(pitch: float) -> int:
    return math.floor(WIDEST * pitch)


def best_drive(
    handbook: Handbook, brief: Brief, pitches: Sequence[float], pairs: Sequence[Pair]
) -> Drive | None:
    """The best drive, or failing that the nearest. None if no sprockets fit the centres."""
    nearest = None
    for pair in pairs:
        laid = ((pitch, lay(pitch, pair, brief.spacing)) for pitch in pitches)
        drives = [_judged(handbook, brief, p, pair, layout) for p, layout in laid if layout]
        best = min(drives, key=lambda drive: drive.rank, default=None)
        if best and best.passes:
            return best
        nearest = nearest or best
    return nearest


def _judged(handbook: Handbook, brief: Brief, p: float, pair: Pair, layout: Layout) -> Drive:
    rating = brief.power_per_width or 0
    if not rating and pair.z > MOST_UNRATED_TEETH:
        rating = ratings.power_per_width(p, chains.chain_speed(p, pair.z, pair.n), pair.z)
    required = ratings.required_width(brief.design_power, rating) if rating > 0 else math.inf
    rows = stock(handbook, p)
    chain = next((row for row in rows if rating > 0 and within(required, at_most=row.width)), None)
    widest = brief.width or (rows[-1].width if rows else widest_unlisted(p))
    if rating <= 0 or not within(required, at_most=widest):
        shortfall = required / widest if rating > 0 else math.inf
        return Drive(p, pair, layout, required, chain, (1, shortfall, p))
    too_fast = too_coarse(p, pair.n)
    oversize = bool(rows) and required < rows[0].width
    # Of pitches that are too large for the speed or the duty, the least; of the rest, the largest.
    rank = 0, too_fast, oversize, p if too_fast or oversize else -p
    return Drive(p, pair, layout, required, chain, rank)
