"""Searches roller chains: every stock chain, pair of sprockets and even number of links.

Between the centres at which a warning or a service factor changes, a longer chain is only
larger and sags more. So of each such stretch only the shortest chain is worked.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import partial
from itertools import groupby
from math import inf

from msgspec.structs import replace

from calculators.drives.drive_finder.job import Job
from calculators.drives.drive_finder.ranking import Found, Merits, Order, Search, halving
from calculators.drives.roller_chain.catalogue import Chain, iso_sizes
from calculators.drives.roller_chain.fitting import lubrication_for
from calculators.drives.roller_chain.rating import (
    GREATEST_SPEED,
    Rules,
    capacity,
    unsuited_pitch,
    warned_of_speed,
)
from calculators.drives.stages import chain_practice as practice
from calculators.drives.stages.layout import LEAST_WRAP
from calculators.drives.stages.spacing import Layout
from calculators.drives.stages.teeth import Pair
from calculators.mechanics import chains, comparing, geometry, speeds
from calculators.worksheet.checks import within
from calculators.worksheet.units import MM
from handbook_tables.snapshot import Handbook, per_handbook

from .chain_brief import Brief, Stretch, Teeth

_size, _diameter = comparing.size.function, chains.pitch_diameter.function


@per_handbook
def _by_pitch(handbook: Handbook, ansi: bool) -> list[list[tuple[float, Chain]]]:
    """The stock chains of each pitch, with their widths, narrowest first."""
    stock = [chain for size in iso_sizes(handbook) for chain in size.stocked]
    rated = (chain for chain in stock if chain.ansi_number or not ansi)
    return [
        sorted(((_width(chain), chain) for chain in same), key=lambda each: each[0])
        for _, same in groupby(rated, key=lambda chain: chain.pitch)
    ]


@per_handbook
def _drip_speed(handbook: Handbook, pitch: float) -> float:
    """Faster than this, a chain needs a bath or a pump, and so a casing."""
    oiling = lubrication_for(handbook, pitch, 0)
    return oiling.row.drip_speed if oiling else inf


def _width(chain: Chain) -> float:
    """Over the plates. Where the table gives no spacing, it is about twice the inner width."""
    return chain.strands * (chain.base.transverse_pitch or 2 * chain.base.inner_width)


def searches(
    handbook: Handbook, rules: Rules, factor_at: Callable[[float], float], job: Job
) -> Iterator[Search]:
    brief = Brief(handbook, rules, factor_at, job)
    return (_of_pitch(brief, stock) for stock in _by_pitch(handbook, rules.method == "ansi"))


def _of_pitch(brief: Brief, stock: list[tuple[float, Chain]]) -> Search:
    p = float(stock[0][1].pitch)
    always = brief.steep + unsuited_pitch(brief.rules.method, p, brief.slow)
    if not brief.rated(p):
        return
    for more in range(3):
        yield Merits(warnings=always + more)
        if more == 1 and not any(brief.could_carry(chain) for _, chain in reversed(stock)):
            return
        for stretch in brief.stretches:
            if (few := more - stretch.unusual) in (0, 1):
                yield _within(brief, stock, p, stretch, brief.teeth(bool(few)), always + more)


def _within(
    brief: Brief,
    stock: list[tuple[float, Chain]],
    p: float,
    stretch: Stretch,
    teeth: Teeth,
    warnings: int,
) -> Search:
    near = max(stretch.near * p, brief.job.min_centre_distance)
    far = min(stretch.far * p, brief.job.max_centre_distance)
    if near > far or not teeth.counts:
        return
    D, d = _diameter(p, teeth.mates[0][0].Z), _diameter(p, teeth.counts[0])
    if brief.job.max_diameter < D or far < chains.closest_centres(p, D, d):
        return
    for width, chain in stock:
        yield Merits(warnings=warnings, size=_size(D, d, near, width), diameter=D, centres=near)
        yield _Run(brief, chain, width, stretch, (near, far), teeth, warnings).search()


class _Run:
    """One chain, over one stretch of centres."""

    def __init__(
        self,
        brief: Brief,
        chain: Chain,
        width: float,
        stretch: Stretch,
        centres: tuple[float, float],
        teeth: Teeth,
        warnings: int,
    ) -> None:
        self.brief, self.chain, self.width, self.stretch = brief, chain, width, stretch
        self.teeth, self.warnings, (self.near, self.far) = teeth, warnings, centres
        self.p = float(chain.pitch)
        self.power = speeds.design_power.function(brief.job.power, stretch.factor)
        self._ceilings: dict[int, float] = {}

    def search(self) -> Search:
        counts, ceiling = self.teeth.counts, self._ceiling(self.teeth.counts[0])
        if ceiling > 0:
            fewest = counts[0] * (self.power / ceiling) ** (1 / self.brief.steepest)
            yield halving(bisect_left(counts, fewest), len(counts) - 1, self._promise, self._on)

    def _ceiling(self, z: int) -> float:
        if z not in self._ceilings:
            self._ceilings[z] = self.brief.ceiling(self.chain, z, self.near, self.stretch.factor)
        return self._ceilings[z]

    def _cased(self, v: float) -> bool:
        return v > _drip_speed(self.brief.handbook, self.p)

    def _shaft_load(self, v: float, C: float) -> float:
        k_sg, m = self.brief.rules.sag_coefficient, self.chain.mass_per_length
        pull = chains.chain_pull.function(self.power, v)
        return chains.shaft_load.function(pull, chains.sag_tension.function(k_sg, m, C))

    def _promise(self, first: int, last: int) -> Merits | None:
        brief, p, (counts, mates, errors) = self.brief, self.p, self.teeth
        z, z_most = counts[first], counts[last]
        D, d = _diameter(p, mates[first][0].Z), _diameter(p, z)
        C = max(self.near, chains.closest_centres(p, D, d))
        if brief.job.max_diameter < D or self.far < C:
            return None
        if (most := self._ceiling(z) * (z_most / z) ** brief.steepest) < self.power:
            return None
        slowest = chains.chain_speed.function(p, z, brief.slow)
        return Merits(
            warnings=self.warnings + (not within(slowest, at_most=GREATEST_SPEED)),
            size=_size(D, d, C, self.width),
            count=self.chain.strands,
            shaft_load=self._shaft_load(chains.chain_speed.function(p, z_most, brief.fast), C),
            utilisation=self.power / most,
            speed_error=min(errors[first : last + 1]),
            cased=self._cased(slowest),
            diameter=D,
            centres=C,
        )

    def _on(self, place: int) -> Search:
        job, p, z = self.brief.job, self.p, self.teeth.counts[place]
        d, promise = _diameter(p, z), self._promise(place, place)
        assert promise is not None
        for Z, speeds_up in self.teeth.mates[place]:
            D = _diameter(p, Z)
            near = max(self.near, chains.closest_centres(p, D, d))
            if job.max_diameter < D or self.far < near:
                return
            yield replace(promise, size=_size(D, d, near, self.width), diameter=D, centres=near)
            wrapped = geometry.centres_for_wrap(D, d, LEAST_WRAP)
            for C in (near, wrapped) if near < wrapped <= self.far else (near,):
                layout = self.brief.lay(p, z, Z, C, self.stretch)
                if layout and (found := self._found(z, Z, speeds_up, layout)):
                    yield found

    def _found(self, z: int, Z: int, speeds_up: bool, layout: Layout) -> Found | None:
        brief, job, p, stretch = self.brief, self.brief.job, self.p, self.stretch
        links, C = layout
        speed = job.speed(z, Z, speeds_up)
        n = speed if speeds_up else job.driver_speed
        pair = Pair(z, Z, n)
        rated = capacity(brief.handbook, brief.rules, self.chain, pair, C, stretch.factor)
        if rated is None or not within(self.power, at_most=(carried := rated.power)):
            return None
        D, d, v = _diameter(p, Z), _diameter(p, z), chains.chain_speed.function(p, z, n)
        warned = (
            warned_of_speed(brief.rules.method, self.chain, pair)
            + practice.warned(pair, geometry.small_wrap.function(D, d, C))
            + ("Centres in pitches",) * stretch.unusual
        )
        merits = Merits(
            warnings=len(warned),
            size=_size(D, d, C, self.width),
            count=self.chain.strands,
            shaft_load=self._shaft_load(v, C),
            utilisation=self.power / carried,
            speed_error=job.error(speed),
            cased=self._cased(v),
            diameter=D,
            centres=C,
        )
        return Found(
            merits=merits,
            smaller=d,
            speeds_up=speeds_up,
            driven_speed=speed,
            width=self.width,
            service_factor=stretch.factor,
            warned=warned,
            order=partial(self._order, *((Z, z) if speeds_up else (z, Z)), links, C, v),
        )

    def _order(self, z_1: int, z_2: int, links: int, C: float, v: float) -> Order:
        name = self.chain.name
        oiling = lubrication_for(self.brief.handbook, self.p, v)
        return Order(
            f"{name} chain, {links} links, on {z_1} and {z_2} teeth, {MM(C)} apart",
            {"chain": name, "driver_teeth": z_1, "driven_teeth": z_2, "links": links},
            oiling.kind if oiling else "",
        )
