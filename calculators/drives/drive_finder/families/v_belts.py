"""Searches classical or wedge V-belts: every stock section, pair of pulleys and length."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import partial
from math import inf
from typing import NamedTuple

from calculators.drives.drive_finder.job import Job
from calculators.drives.drive_finder.ranking import Found, Merits, Order, Search
from calculators.drives.stages.layout import LEAST_WRAP
from calculators.drives.stages.power import whole_belts
from calculators.drives.v_belt import candidates as c
from calculators.drives.v_belt.answer import fixing, in_words
from calculators.drives.v_belt.candidates import Layout, Pair
from calculators.drives.v_belt.catalogue import Section, sections
from calculators.drives.v_belt.rating import rate
from calculators.drives.v_belt.search import Drive
from calculators.mechanics import comparing, forces, geometry, grooves, speeds, v_belts
from calculators.worksheet.checks import ROUND_OFF, within
from handbook_tables.snapshot import Handbook, per_handbook

_size, _corrected = comparing.size.function, v_belts.corrected_rating.function


class _Stock(NamedTuple):
    """A section's figures as plain lists."""

    lengths: list[float]
    length_factors: list[float]
    faces: list[float]  # by the number of belts
    speeds: tuple[float, float]  # of the smaller pulley: there is no rating outside these


class _Run(NamedTuple):
    """Stock belts next to one another in length, with the best that any does on some pulleys."""

    first: int
    last: int
    warnings: int
    centres: float
    length_factor: float
    wrap_factor: float
    load_per_pull: float


@per_handbook
def _stock(handbook: Handbook, name: str) -> _Stock:
    section = sections(handbook)[name]
    rated = [speed for curve in section.grid.values() for speed, _ in curve.points]
    return _Stock(
        [belt.pitch_length for belt in section.belts],
        [belt.length_factor or 0 for belt in section.belts],
        [c.face_width(section, belts) for belts in range(c.MOST_BELTS + 1)],
        (min(rated), max(rated)) if section.wedge and rated else (0, inf),
    )


@per_handbook
def _runs(handbook: Handbook, name: str, d: float, D: float) -> tuple[_Run, ...]:
    """The belts that are too short to draw no warning, those that draw none, and the too long."""
    section, stock, pair = sections(handbook)[name], _stock(handbook, name), Pair(d, D)
    near = max(
        v_belts.least_centres.function(D, d, section.row.height),
        geometry.centres_for_wrap(D, d, LEAST_WRAP),
    )
    shortest = bisect_left(stock.lengths, c.shortest_belt(section, pair))
    first, last = _between(stock, pair, near, v_belts.greatest_centres.function(D, d))
    runs = []
    for start, end, warned in ((shortest, first, 1), (first, last, 0), (last, None, 1)):
        if belts := section.belts[start:end]:
            low, high = c.lay(section, pair, belts[0]), c.lay(section, pair, belts[-1])
            F_c, F_d = max(stock.length_factors[start:end]), high.wrap_factor
            F_d = F_d or section.wrap_factors.highest
            load = _load_per_pull(F_d, low.wrap) if F_d else 0
            run = _Run(start, start + len(belts), warned + pair.steep, low.centres, F_c, F_d, load)
            runs.append(run)
    return tuple(sorted(runs, key=lambda run: run.warnings))


def _between(stock: _Stock, pair: Pair, near: float, far: float) -> tuple[int, int]:
    """The ends of the slice of stock belts that give such centres."""
    shortest = geometry.length_at(pair.D, pair.d, near) * (1 - ROUND_OFF)
    longest = geometry.length_at(pair.D, pair.d, far) * (1 + ROUND_OFF) if far < inf else inf
    return bisect_left(stock.lengths, shortest), bisect_right(stock.lengths, longest)


def _load_per_pull(F_d: float, wrap: float) -> float:
    """The shaft load is in proportion to the pull; the belts' number and mass do not change it."""
    static = v_belts.static_tension.function(F_d, 1, 1, 1, 0)
    total = v_belts.running_tensions.function(1, static, 0, 1)
    pull = forces.effective_pull.function(1, 1)
    return forces.running_shaft_load.function(total, pull, wrap) / pull


def searches(handbook: Handbook, wedge: bool, factor: float, job: Job) -> Iterator[Search]:
    for section in sections(handbook).values():
        if section.row.stocked and section.wedge == wedge:
            yield _Section(handbook, section, factor, job).search()


class _Rated(NamedTuple):
    """Pulleys at the duty's speed."""

    pair: Pair
    speeds_up: bool
    speed: float
    error: float
    pull: float
    rating: float


class _Section:
    def __init__(self, handbook: Handbook, section: Section, factor: float, job: Job) -> None:
        self.handbook, self.section, self.factor, self.job = handbook, section, factor, job
        self.power = speeds.design_power.function(job.power, factor)
        self.stock = _stock(handbook, section.name)

    def search(self) -> Search:
        job, (slowest, fastest) = self.job, self.stock.speeds
        slow, fast = job.smaller_speeds
        if not (within(fast, at_least=slowest) and within(slow, at_most=fastest)):
            return
        pairs = sorted(
            (pair.D, pair, speeds_up)
            for least, most, speeds_up in job.ratios
            for pair in c.stock_pairs(self.handbook, self.section, least, most)
        )
        for D, pair, speeds_up in pairs:
            if (promise := job.promise_from(D, self.stock.faces[1])) is None:
                return
            yield promise
            if rated := self._rated(pair, speeds_up):
                yield self._on(rated)

    def _rated(self, pair: Pair, speeds_up: bool) -> _Rated | None:
        job, section = self.job, self.section
        speed = job.speed(pair.d, pair.D, speeds_up)
        n = speed if speeds_up else job.driver_speed
        v, rating = speeds.belt_speed.function(pair.d, n), rate(section, pair.d, n, pair.ratio)
        best = _corrected(rating, section.length_factors.highest, section.wrap_factors.highest)
        if self._belts(best) is None or not within(v, at_most=section.max_speed):
            return None
        pull = forces.effective_pull.function(self.power, v)
        return _Rated(pair, speeds_up, speed, job.error(speed), pull, rating)

    def _belts(self, each: float) -> int | None:
        belts = whole_belts(self.power / each) if each > 0 else None
        return belts if belts and belts <= c.MOST_BELTS else None

    def _on(self, rated: _Rated) -> Search:
        for run in _runs(self.handbook, self.section.name, rated.pair.d, rated.pair.D):
            if run.warnings:
                yield Merits(warnings=run.warnings)
            if run.centres <= self.job.max_centre_distance:
                yield self._along(rated, run)

    def _along(self, rated: _Rated, run: _Run) -> Search:
        """Shortest first."""
        job, pair, (lengths, factors, *_) = self.job, rated.pair, self.stock
        C = max(run.centres, job.min_centre_distance)
        if (promise := self._promise(rated, run, C, run.length_factor)) is None:
            return
        yield promise
        first, last = run.first, run.last
        if run.centres < C or job.max_centre_distance < inf:
            low, high = _between(self.stock, pair, C, job.max_centre_distance)
            first, last = max(first, low), min(last, high)
        for place in range(first, last):
            if place > first:
                # The centres grow by at least half of what the belt does.
                C += (lengths[place] - lengths[place - 1]) / 2
                if (promise := self._promise(rated, run, C, max(factors[place:last]))) is None:
                    return
                yield promise
            yield self._with_belt(rated, run, C, place)

    def _with_belt(self, rated: _Rated, run: _Run, C: float, place: int) -> Search:
        if promise := self._promise(rated, run, C, self.stock.length_factors[place]):
            yield promise
            layout = c.lay(self.section, rated.pair, self.section.belts[place])
            if self.job.holds(layout.centres) and (found := self._found(rated, layout)):
                yield found

    def _promise(self, rated: _Rated, run: _Run, C: float, F_c: float) -> Merits | None:
        """For centres of C or more, with a length factor of F_c at best."""
        each, pair = _corrected(rated.rating, F_c, run.wrap_factor), rated.pair
        if (belts := self._belts(each)) is None:
            return None
        return Merits(
            warnings=run.warnings,
            size=_size(pair.D, pair.d, C, self.stock.faces[belts]),
            count=belts,
            shaft_load=rated.pull * run.load_per_pull,
            # A poorer factor may call for one belt more, and so leave more to spare.
            utilisation=min(self.power / each / belts, belts / (belts + 1)),
            speed_error=rated.error,
            diameter=pair.D,
            centres=C,
        )

    def _found(self, rated: _Rated, layout: Layout) -> Found | None:
        pair, C, F_d = rated.pair, layout.centres, layout.wrap_factor or 0
        each = _corrected(rated.rating, layout.belt.length_factor or 0, F_d)
        if (belts := self._belts(each)) is None:
            return None
        warned = c.warned(self.section, pair, layout)
        width, capacity = self.stock.faces[belts], grooves.set_capacity.function(belts, each)
        merits = Merits(
            warnings=len(warned),
            size=_size(pair.D, pair.d, C, width),
            count=belts,
            shaft_load=rated.pull * _load_per_pull(F_d, layout.wrap),
            utilisation=self.power / capacity,
            speed_error=rated.error,
            diameter=pair.D,
            centres=C,
        )
        return Found(
            merits=merits,
            smaller=pair.d,
            speeds_up=rated.speeds_up,
            driven_speed=rated.speed,
            width=width,
            service_factor=self.factor,
            warned=warned,
            order=partial(self._order, rated, layout, belts),
        )

    def _order(self, rated: _Rated, layout: Layout, belts: int) -> Order:
        d, D, *_ = rated.pair
        driver, driven = (D, d) if rated.speeds_up else (d, D)
        drive = Drive((), self.section, driver, driven, layout, belts)
        return Order(in_words(drive), fixing(drive))
