"""Searches timing belts: every stock section, pair of pulleys, length and width."""

from collections.abc import Iterator
from functools import partial
from math import inf

from calculators.drives.drive_finder.job import Job
from calculators.drives.drive_finder.ranking import Found, Merits, Order, Search
from calculators.drives.timing_belt import candidates as c
from calculators.drives.timing_belt.candidates import Drive, Layout, Pair
from calculators.drives.timing_belt.catalogue import Section, sections
from calculators.mechanics import comparing, forces, geometry, speeds, timing_belts
from calculators.worksheet.checks import ROUND_OFF, within
from handbook_tables.snapshot import Handbook

_size = comparing.size.function


def searches(handbook: Handbook, factor: float, job: Job) -> Iterator[Search]:
    for section in sections(handbook).values():
        if section.row.stocked and section.widths and section.mesh_factors:
            yield _section(handbook, section, factor, job)


def _section(handbook: Handbook, section: Section, factor: float, job: Job) -> Search:
    narrowest = section.widths[0].width
    pairs = sorted(
        (pair.D, pair, speeds_up)
        for least, most, speeds_up in job.ratios
        for pair in c.stock_pairs(handbook, section, least, most)
    )
    for D, pair, speeds_up in pairs:
        if (promise := job.promise_from(D, narrowest)) is None:
            return
        yield promise
        yield _on(section, pair, speeds_up, factor, job)


def _on(section: Section, pair: Pair, speeds_up: bool, factor: float, job: Job) -> Search:
    (z, Z, d, D), power = pair, speeds.design_power.function(job.power, factor)
    speed = job.speed(z, Z, speeds_up)
    v = speeds.belt_speed.function(d, speed if speeds_up else job.driver_speed)
    C = max(geometry.touching_centres(D, d), job.min_centre_distance)
    strongest = c.capacity(section, section.widths[-1].width, v, section.mesh_factors[-1].factor)
    if job.max_centre_distance < C or not within(power, at_most=strongest):
        return
    judged = partial(
        c.judged,
        section,
        pair,
        driver_speed=job.driver_speed,
        speeds_up=speeds_up,
        design_power=power,
    )
    # No belt does better than an endlessly long one, which wraps half of the pulley.
    ideal = judged(Layout(0, inf, 180, timing_belts.teeth_in_mesh.function(z, 180)))
    if ideal.failures:
        return
    error, pull = job.error(speed), forces.effective_pull.function(power, v)

    def merits(drive: Drive, C: float, wrap: float, utilisation: float) -> Merits:
        static = timing_belts.static_tension.function(pull, 0, v)
        total = timing_belts.running_tensions.function(static, 0, v)
        return Merits(
            warnings=len(drive.warnings),
            size=_size(D, d, C, drive.width),
            shaft_load=forces.running_shaft_load.function(total, pull, wrap),
            utilisation=utilisation,
            speed_error=error,
            diameter=D,
            centres=C,
        )

    yield merits(ideal, C, geometry.small_wrap.function(D, d, C), 0)
    fewest = geometry.length_at(D, d, C) / section.pitch * (1 - ROUND_OFF)
    for teeth in c.belts_that_fit(section, pair):
        if teeth < fewest:
            continue
        layout = c.lay(section, pair, teeth)
        if not job.holds(layout.centres):
            if layout.centres > job.max_centre_distance:
                return
            continue
        drive = judged(layout)
        if not drive.failures:
            yield Found(
                merits=merits(drive, layout.centres, layout.wrap, power / drive.capacity),
                smaller=d,
                speeds_up=speeds_up,
                driven_speed=speed,
                width=drive.width,
                service_factor=factor,
                warned=drive.warnings,
                order=partial(_order, drive),
            )
            if (drive.capacity, drive.warnings) == (ideal.capacity, ideal.warnings):
                return  # A longer belt is larger, loads the shafts more and carries the same.
        yield merits(ideal, layout.centres, layout.wrap, 0)


def _order(drive: Drive) -> Order:
    return Order(c.in_words(drive), c.fixing(drive))
