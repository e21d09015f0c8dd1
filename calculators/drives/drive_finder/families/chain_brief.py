"""The sprockets, centres and speeds that are open to a chain for one job."""

from collections.abc import Callable
from math import ceil, floor, inf
from typing import NamedTuple

from calculators.drives.drive_finder.job import Job
from calculators.drives.roller_chain.catalogue import Chain
from calculators.drives.roller_chain.drive import USUAL_PITCHES
from calculators.drives.roller_chain.rating import (
    Rules,
    capacity,
    least_safety_factor,
)
from calculators.drives.stages import chain_practice as practice
from calculators.drives.stages.spacing import Layout
from calculators.drives.stages.teeth import FEWEST_TEETH, MOST_TEETH, Pair
from calculators.mechanics import chains, speeds
from calculators.worksheet.checks import ROUND_OFF, within
from handbook_tables.models.chains import ChainBandedFactor
from handbook_tables.snapshot import Handbook

MOST_SMALLER_TEETH = 40
# A capacity rises no faster than this power of the teeth: ANSI's limit of roller impact.
_STEEPEST = {"ansi": 1.5}


class Mate(NamedTuple):
    Z: int
    speeds_up: bool


class Teeth(NamedTuple):
    """The smaller sprockets that have mates, fewest teeth first, and the least error of each."""

    counts: list[int]
    mates: list[list[Mate]]
    errors: list[float]


class Stretch(NamedTuple):
    """Centres, in pitches, that share one service factor and are all usual or all not."""

    near: float
    far: float
    factor: float
    unusual: bool


class Brief:
    """What the chains of every pitch share in one search."""

    def __init__(
        self, handbook: Handbook, rules: Rules, factor_at: Callable[[float], float], job: Job
    ) -> None:
        self.handbook, self.rules, self.job = handbook, rules, job
        self.ratios = ratios = job.ratios
        self.steep = practice.too_steep(min(r.least for r in ratios))
        self.steepest = _STEEPEST.get(rules.method, 1.0)
        self.slow, self.fast = job.smaller_speeds
        fewest, most = USUAL_PITCHES
        bands = handbook.rows(ChainBandedFactor, factor="K_3")
        starts = sorted({0, fewest, most + 1, *(floor(band.up_to) + 1 for band in bands)})
        self.stretches = [
            Stretch(start - 0.5, end - 0.5, factor_at(start), not fewest <= start <= most)
            for start, end in zip(starts, [*starts[1:], inf], strict=True)
        ]
        self._layouts: dict[tuple[float, ...], Layout | None] = {}
        self._teeth: dict[bool, Teeth] = {}

    def teeth(self, few: bool) -> Teeth:
        """With `few`, those that draw a warning."""
        if few not in self._teeth:
            job, teeth = self.job, Teeth([], [], [])
            first = practice.FEWEST_RATED_TEETH if few else FEWEST_TEETH
            for z in range(first, FEWEST_TEETH if few else MOST_SMALLER_TEETH + 1):
                mates = [
                    Mate(Z, speeds_up)
                    for least, most, speeds_up in self.ratios
                    for Z in range(ceil(z * least), min(floor(z * most), MOST_TEETH) + 1)
                ]
                if mates:
                    teeth.counts.append(z)
                    teeth.mates.append(sorted(mates))
                    driven = [job.speed(z, Z, speeds_up) for Z, speeds_up in mates]
                    nearest = min([(abs(n - job.driven_speed), n) for n in driven])[1]
                    teeth.errors.append(job.error(nearest))
            self._teeth[few] = teeth
        return self._teeth[few]

    def ceiling(self, chain: Chain, z: int, C: float, factor: float) -> float:
        """The most that it carries on z teeth, since capacity rises no faster than speed."""
        found = capacity(self.handbook, self.rules, chain, Pair(z, z, self.slow), C, factor)
        return found.power * self.fast / self.slow * (1 + 2 * ROUND_OFF) if found else 0

    def rated(self, p: float) -> bool:
        """The handbooks' tables go by pitch, and end at a speed."""
        method = self.rules.method
        return method == "ansi" or bool(least_safety_factor(self.handbook, method, p, self.slow))

    def could_carry(self, chain: Chain) -> bool:
        z, factor = practice.FEWEST_RATED_TEETH, min(each.factor for each in self.stretches)
        most = self.ceiling(chain, z, 0, factor) * (MOST_SMALLER_TEETH / z) ** self.steepest
        return within(speeds.design_power.function(self.job.power, factor), at_most=most)

    def lay(self, p: float, z: int, Z: int, C: float, stretch: Stretch) -> Layout | None:
        """The shortest even chain for centres of C or more, if the stretch and space allow it."""
        key = p, z, Z, C, stretch.near  # every chain of a pitch asks the same
        if key not in self._layouts:
            links = 2 * ceil(chains.links_at(p, Z, z, C) / 2 * (1 - ROUND_OFF))
            centres = chains.centres_for(p, Z, z, links)
            pitches = chains.whole_pitches.function(centres, p)
            if centres < self.job.min_centre_distance or pitches < stretch.near:  # by the last bit
                links += 2
                centres = chains.centres_for(p, Z, z, links)
                pitches = chains.whole_pitches.function(centres, p)
            fits = self.job.holds(centres) and pitches < stretch.far
            self._layouts[key] = Layout(links, centres) if fits else None
        return self._layouts[key]
