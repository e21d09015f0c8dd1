"""Writes up the drive that the search found: its geometry and the checks of it."""

from typing import NamedTuple

from calculators.drives.stages import layout
from calculators.drives.stages.motion import Motion, check_speed
from calculators.drives.stages.rims import notice_fast_rims
from calculators.mechanics import speeds, v_belts
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM
from calculators.worksheet.values import Origin, Value
from handbook_tables.models.v_belts import VBeltLength

from . import candidates as limits
from .catalogue import Belt, Section
from .inputs import VBelt
from .search import Drive

SLOW = 5  # m/s


class Geometry(NamedTuple):
    d_1: Value
    d_2: Value
    n_1: Value
    n_2: Value
    v: Value
    ratio: Value
    L: Value
    C: Value
    wraps: layout.Wraps

    @property
    def larger_first(self) -> tuple[Value, Value]:
        return layout.larger_first(self.d_1, self.d_2)


def work_geometry(sheet: Sheet, given: VBelt, motion: Motion, n_1: Value, drive: Drive) -> Geometry:
    section = drive.section
    sheet.stage("Section and pulleys")
    fixed = bool(given.section or given.belt)
    why = "" if fixed else "The best of a search of every section, pulley pair and stock belt."
    origin = Origin.GIVEN if fixed else Origin.CHOSEN
    sheet.state("Section", section.name, why, section.row, origin=origin)
    d_1 = _pulley(sheet, section, "Driver", "d_1", drive.driver_diameter, motion.driver_diameter)
    d_2 = _pulley(sheet, section, "Driven", "d_2", drive.driven_diameter, motion.driven_diameter)
    n_2, wanted = motion.driven_speed, motion.wanted_speed
    if n_2 is None or (d_1, d_2) != (motion.driver_diameter, motion.driven_diameter):
        n_2, wanted = sheet.work(speeds.driven_speed, n_1, d_1, d_2), wanted or n_2
    check_speed(sheet, n_2, wanted, "Have one pulley turned to size.")
    v = sheet.work(speeds.belt_speed, d_1, n_1)
    ratio = sheet.work(speeds.diameter_ratio, *layout.larger_first(d_1, d_2))

    sheet.stage("Belt and centres")
    L = _belt(sheet, given, drive, d_1, d_2)
    C, wraps = layout.centres_of(sheet, d_1, d_2, L, "belt")
    sheet.results(
        section=section.name,
        belt=drive.layout.belt.name,
        pitch_length=L,
        belt_speed=v,
        driver_diameter=d_1,
        driven_diameter=d_2,
        driver_speed=n_1,
        driven_speed=n_2,
        centre_distance=C,
        driver_wrap=wraps.driver,
        driven_wrap=wraps.driven,
    )
    return Geometry(d_1, d_2, n_1, n_2, v, ratio, L, C, wraps)


def _pulley(
    sheet: Sheet, section: Section, name: str, symbol: str, diameter: float, known: Value | None
) -> Value:
    title = f"{name} pulley diameter"
    stock = [pulley for pulley in section.pulleys if abs(pulley.diameter - diameter) < 1e-6]
    if known == diameter:
        if not stock and known.origin is not Origin.GIVEN:
            sheet.note(
                f"The {known} pulley is not a preferred size, so it may have to be made. "
                "“Preferred sizes” rounds it to one that is."
            )
        return known.named(title)
    if not stock:
        sheet.note(f"No stock pair suits, so the {MM(diameter)} pulley must be made to order.")
    why = "A preferred size." if stock else "Turned to give the speed."
    return sheet.choose(title, symbol, MM, diameter, why, *stock)


def _belt(sheet: Sheet, given: VBelt, drive: Drive, d_1: Value, d_2: Value) -> Value:
    belt = drive.layout.belt
    if belt.like is not None:
        return _unlisted_belt(sheet, belt, belt.like)
    if belt.row is None:
        assert given.pitch_length is not None
        return sheet.take(given.pitch_length)
    if given.belt:
        sheet.state("Belt", belt.name, "", belt.row, origin=Origin.GIVEN)
        return sheet.take(belt.row.pitch_length)
    D, d = layout.larger_first(d_1, d_2)
    layout.trial_length(sheet, given.centre_distance, v_belts.trial_centres, D, d)
    sheet.state("Belt", belt.name, "The nearest stock length that suits.", belt.row)
    return sheet.take(belt.row.pitch_length)


def _unlisted_belt(sheet: Sheet, belt: Belt, like: VBeltLength) -> Value:
    sheet.state("Belt", belt.name, origin=Origin.GIVEN)
    sheet.note(f"{belt.name} is not in the table of lengths: see that your supplier has it.")
    if like.pitch_length == like.nominal_length:
        return sheet.take(Value(belt.nominal, "Pitch length", "L", MM, Origin.GIVEN))
    inside = sheet.take(Value(belt.nominal, "Inside length", "L_i", MM, Origin.GIVEN))
    listed = like.pitch_length.named(f"Pitch length of {like.designation}", "L_t")
    marked = like.nominal_length.named(f"Inside length of {like.designation}")
    return sheet.work(v_belts.unlisted_length, inside, listed, marked)


def check_geometry(sheet: Sheet, given: VBelt, section: Section, at: Geometry) -> None:
    D, d = at.larger_first
    sheet.check(
        "Least pulley",
        d,
        at_least=section.row.min_diameter,
        remedy=f"Section {section.name} cracks on so small a pulley. "
        "Use a larger pulley or a smaller section.",
    )
    sheet.check("Belt speed", at.v, at_most=section.max_speed, remedy="Use smaller pulleys.")
    notice_fast_rims(sheet, at.v)
    if at.v < SLOW:
        sheet.note(
            f"Below {at.v.unit(SLOW)} a V-belt carries little; larger pulleys need fewer belts."
        )
    sheet.check(
        "Wrap",
        at.wraps.smaller,
        at_least=layout.LEAST_WRAP,
        otherwise=Status.WARN,
        remedy="The belts may slip on the smaller pulley. Move the shafts further apart.",
    )
    layout.check_ratio(sheet, at.ratio, limits.GREATEST_RATIO)
    least = sheet.work(v_belts.least_centres, D, d, section.row.height)
    most = sheet.work(v_belts.greatest_centres, D, d)
    sheet.check(
        "Centre range",
        at.C,
        at_least=least,
        at_most=most,
        otherwise=Status.WARN,
        remedy="Long spans flap. Bring the shafts closer, or use larger pulleys."
        if most < at.C
        else "The belts flex too often and are hard to fit. Move the shafts further apart.",
    )
    layout.check_centres(sheet, at.C, given.centre_distance)
