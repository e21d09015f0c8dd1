"""Finds the chain, strands and teeth that a designer would choose.

Whatever the designer fixed stays fixed. Of the rest, the choice is the smallest pitch that
carries the duty on one or two strands, at a speed that suits it; wider chains come after.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calculators.drives.stages.spacing import Layout, Spacing, lay
from calculators.drives.stages.teeth import Pair
from calculators.mechanics.chains import whole_pitches
from calculators.worksheet.checks import within
from handbook_tables.snapshot import Handbook

from .catalogue import Chain
from .rating import Capacity, Rules, capacity, warned_of_speed

PREFERRED_STRANDS = 2


@dataclass(frozen=True, kw_only=True)
class Brief:
    power: float  # 0 to find what a chain carries
    factor_at: Callable[[float], float]  # the service factor, for centres of so many pitches
    rules: Rules
    spacing: Spacing


class Drive(NamedTuple):
    chain: Chain
    pair: Pair
    layout: Layout
    factor: float
    capacity: Capacity | None  # None: the method has no figures for it
    passes: bool

    @property
    def greatest_power(self) -> float:
        return self.capacity.power / self.factor if self.capacity else float("-inf")


def best_drive(
    handbook: Handbook, brief: Brief, chains: Sequence[Chain], pairs: Sequence[Pair]
) -> Drive | None:
    """The best drive, or failing that the strongest. None if no sprockets fit the centres."""
    ordered = sorted(chains, key=_preference)
    nearest = None
    for pair in pairs:
        drive = _best_on(handbook, brief, ordered, pair)
        if drive and drive.passes:
            return drive
        if nearest is None or (drive and drive.capacity and not nearest.capacity):
            nearest = drive
    return nearest


def _preference(chain: Chain) -> tuple[bool, float, int]:
    return chain.strands > PREFERRED_STRANDS, chain.pitch, chain.strands


def _best_on(handbook: Handbook, brief: Brief, chains: list[Chain], pair: Pair) -> Drive | None:
    layouts: dict[float, tuple[Layout, float] | None] = {}
    best, best_rank = None, (3, 0, 0.0)
    for place, chain in enumerate(chains):
        if best and best_rank[0] == 0 and _preference(chain) > _preference(best.chain):
            break
        p = chain.pitch
        if p not in layouts:
            layout = lay(p, pair, brief.spacing)
            layouts[p] = layout and (layout, brief.factor_at(whole_pitches(layout.centres, p)))
        if (laid := layouts[p]) is None:
            continue
        drive = judged(handbook, brief, chain, pair, *laid)
        # Of chains with the same pitch and strands, the stronger is taken.
        if best and _preference(chain) == _preference(best.chain):
            place = best_rank[1]
        if drive.passes:
            fast = bool(warned_of_speed(brief.rules.method, chain, pair))
            rank = int(fast), place, -drive.greatest_power
        else:
            rank = 2, 0, -drive.greatest_power
        if rank < best_rank:
            best, best_rank = drive, rank
    return best


def judged(
    handbook: Handbook, brief: Brief, chain: Chain, pair: Pair, layout: Layout, factor: float
) -> Drive:
    found = capacity(handbook, brief.rules, chain, pair, layout.centres, factor) if pair.n else None
    passes = bool(found and found.power > 0 and within(brief.power * factor, at_most=found.power))
    return Drive(chain, pair, layout, factor, found, passes)
