"""Searches classical or wedge V-belts: every stock section, pair of pulleys and length."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import partial
from math import inf

from calculators.drives.drive_finder.job import Job
from calculators.drives.drive_finder.ranking import Found, Merits, Order, Search
from calculators.drives.v_belt import candidates as c
from calculators.drives.v_belt import fixing, in_words
from calculators.drives.v_belt.candidates import Layout, Pair
from calculators.drives.v_belt.catalogue import Section, sections
from calculators.drives.v_belt.rating import rate
from calculators.drives.v_belt.search import Drive, whole_belts
from calculators.mechanics import comparing, geometry, speeds, v_belts
from calculators.worksheet.checks import ROUND_OFF, within
from handbook_tables.snapshot import Handbook, per_handbook

_size = comparing.size.function


def searches(handbook: Handbook, wedge: bool, factor: float, job: Job) -> Iterator[Search]:
    for section in sections(handbook).values():
        if section.row.stocked and section.wedge == wedge and section.belts:
            yield _Section(handbook, section, factor, job).search()


@per_handbook
def _tables(handbook: Handbook, name: str) -> tuple[list[float], list[float]]:
    """The stock belts' lengths, and their length factors."""
    belts = sections(handbook)[name].belts
    return [belt.pitch_length for belt in belts], [belt.length_factor or 0 for belt in belts]


class _Section:
    def __init__(self, handbook: Handbook, section: Section, factor: float, job: Job) -> None:
        self.handbook, self.section, self.factor, self.job = handbook, section, factor, job
        self.power = speeds.design_power.function(job.power, factor)
        self.lengths, self.length_factors = _tables(handbook, section.name)
        self.height = float(section.row.height)

    def search(self) -> Search:
        job, section = self.job, self.section
        narrowest = c.face_width(section, 1)
        pairs = sorted(
            (pair.D, pair, speeds_up)
            for least, most, speeds_up in job.ratios()
            for pair in c.stock_pairs(self.handbook, section, least, most)
        )
        for D, pair, speeds_up in pairs:
            closest = geometry.touching_centres(D, 0)
            if job.max_diameter < D or job.max_centre_distance < closest:
                return
            C = max(closest, job.min_centre_distance)
            yield Merits(size=_size(D, 0, C, narrowest), diameter=D, centres=C)
            yield self._on(pair, speeds_up)

    def _on(self, pair: Pair, speeds_up: bool) -> Search:
        job, section, (d, D, *_) = self.job, self.section, pair
        speed = job.speed(d, D, speeds_up)
        n = speed if speeds_up else job.driver_speed
        v = speeds.belt_speed.function(d, n)
        if not within(v, at_most=section.max_speed):
            return
        rating = rate(section, d, n, pair.ratio)
        on = _Pulleys(self, pair, speeds_up, speed, v, rating)
        closest = max(geometry.touching_centres(D, d) + self.height, job.min_centre_distance)
        # The centres that draw no warning.
        near = max(v_belts.least_centres.function(D, d, self.height), closest)
        near = max(near, geometry.centres_for_wrap(D, d, c.LEAST_WRAP))
        far = min(v_belts.greatest_centres.function(D, d), job.max_centre_distance)
        if closest > job.max_centre_distance:
            return
        first = last = 0
        if near <= far:
            if (promise := on.promise(0, near, section.length_factors.highest)) is None:
                return
            yield promise
            first, last = self._belts_between(pair, near, far)
            yield on.along(first, last, 0, near)
        if promise := on.promise(1, closest, section.length_factors.highest):
            yield promise
            shortest, longest = self._belts_between(pair, closest, job.max_centre_distance)
            yield on.along(shortest, first, 1, closest)
            yield on.along(max(last, shortest), longest, 1, closest)

    def _belts_between(self, pair: Pair, near: float, far: float) -> tuple[int, int]:
        """The ends of the slice of stock belts that give such centres."""
        shortest = geometry.length_at(pair.D, pair.d, near) * (1 - ROUND_OFF)
        longest = geometry.length_at(pair.D, pair.d, far) * (1 + ROUND_OFF) if far < inf else inf
        return bisect_left(self.lengths, shortest), bisect_right(self.lengths, longest)


class _Pulleys:
    def __init__(
        self, of: _Section, pair: Pair, speeds_up: bool, speed: float, v: float, rating: float
    ) -> None:
        self.of, self.pair, self.speeds_up = of, pair, speeds_up
        self.speed, self.v, self.rating = speed, v, rating
        self.error = of.job.error(speed)
        self.steep = not within(pair.ratio, at_most=c.GREATEST_RATIO)

    def along(self, first: int, last: int, warnings: int, C: float) -> Search:
        """These stock belts, shortest first. None has fewer warnings or closer centres."""
        of = self.of
        for place in range(first, last):
            if (promise := self.promise(warnings, C, max(of.length_factors[place:last]))) is None:
                return
            yield promise
            layout = c.lay(of.section, self.pair, of.section.belts[place])
            C = layout.centres
            if of.job.holds(C) and (found := self._found(layout)):
                yield found

    def promise(self, warnings: int, C: float, F_c: float) -> Merits | None:
        """For centres of C or more, with a length factor of F_c at best."""
        section, (d, D, *_) = self.of.section, self.pair
        F_d = section.wrap_factors.highest
        each = v_belts.corrected_rating.function(self.rating, F_c, F_d)
        if each <= 0 or (belts := whole_belts(required := self.of.power / each)) > c.MOST_BELTS:
            return None
        return Merits(
            warnings=warnings + self.steep,
            size=_size(D, d, C, c.face_width(section, belts)),
            count=belts,
            shaft_load=self._shaft_load(F_d, geometry.small_wrap.function(D, d, C)),
            # A poorer factor may call for one belt more, and so leave more to spare.
            utilisation=min(required / belts, belts / (belts + 1)),
            speed_error=self.error,
            diameter=D,
            centres=C,
        )

    def _shaft_load(self, F_d: float, wrap: float) -> float:
        """Neither the number of belts nor their mass changes it."""
        power, v = self.of.power, self.v
        static = v_belts.static_tension.function(F_d, power, 1, v, 0)
        total = v_belts.running_tensions.function(1, static, 0, v)
        pull = v_belts.effective_pull.function(power, v)
        return v_belts.running_shaft_load.function(total, pull, wrap)

    def _found(self, layout: Layout) -> Found | None:
        of, pair, C = self.of, self.pair, layout.centres
        F_c, F_d = layout.belt.length_factor or 0, layout.wrap_factor or 0
        each = v_belts.corrected_rating.function(self.rating, F_c, F_d)
        if each <= 0 or (belts := whole_belts(required := of.power / each)) > c.MOST_BELTS:
            return None
        warned = (
            ("Wrap",) * (not within(layout.wrap, at_least=c.LEAST_WRAP))
            + ("Ratio",) * self.steep
            + ("Centre range",) * (not c.in_centre_range(of.section, pair, C))
        )
        width = c.face_width(of.section, belts)
        merits = Merits(
            warnings=len(warned),
            size=_size(pair.D, pair.d, C, width),
            count=belts,
            shaft_load=self._shaft_load(F_d, layout.wrap),
            utilisation=required / belts,
            speed_error=self.error,
            diameter=pair.D,
            centres=C,
        )
        return Found(
            merits=merits,
            smaller=pair.d,
            speeds_up=self.speeds_up,
            driven_speed=self.speed,
            width=width,
            service_factor=of.factor,
            capacity=v_belts.set_capacity.function(belts, each),
            warned=warned,
            order=partial(self._order, layout, belts),
        )

    def _order(self, layout: Layout, belts: int) -> Order:
        d, D, *_ = self.pair
        driver, driven = (D, d) if self.speeds_up else (d, D)
        drive = Drive((), self.of.section, driver, driven, False, layout, belts)
        return Order(in_words(drive), fixing(drive))
