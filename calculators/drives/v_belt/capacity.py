"""Writes up the power that the belts carry, and their number."""

from typing import NamedTuple

from calculators.drives.stages.power import whole_belts
from calculators.mechanics import grooves, v_belts
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import COUNT
from calculators.worksheet.values import Value

from . import candidates as limits
from .catalogue import Section
from .drive import Geometry
from .inputs import VBelt
from .rating import work_classical, work_wedge
from .search import Drive


class Capacity(NamedTuple):
    belts: Value
    design_power: Value
    wrap_factor: Value


def work_capacity(
    sheet: Sheet, given: VBelt, drive: Drive, at: Geometry, design_power: Value | None
) -> Capacity:
    sheet.stage("Capacity")
    section, (_, d) = drive.section, at.larger_first
    if given.rating:
        rating = sheet.take(given.rating)
    elif section.wedge:
        rating = work_wedge(sheet, section, d, max(at.n_1, at.n_2), at.ratio)
    else:
        rating = work_classical(sheet, section, d, at.v, at.ratio, given.small_diameter_factor)
    F_c, F_d = _factors(sheet, given, section, at)
    each = sheet.work(v_belts.corrected_rating, rating, F_c, F_d)
    required = sheet.work(grooves.belts_required, design_power, each) if design_power else None
    if given.belts:
        belts = sheet.take(given.belts)
    elif required is None:
        belts = sheet.assume("Number of belts", "z", COUNT, 1, "No power or number was given.")
    else:
        belts = sheet.choose("Number of belts", "z", COUNT, whole_belts(required), "Rounded up.")
    capacity = sheet.work(grooves.set_capacity, belts, each)
    if design_power and required:
        remedy = f"Fit {whole_belts(required)} belts, or use larger pulleys or a larger section."
        sheet.check("Capacity", design_power, at_most=capacity, remedy=remedy)
    sheet.check(
        "Number of grooves",
        belts,
        at_most=limits.MOST_BELTS,
        remedy="So many belts cannot share a load evenly. Use larger pulleys or a wedge section; "
        "failing that, divide the duty between drives, or use gears.",
    )
    sheet.results(
        rating=rating,
        length_factor=F_c,
        wrap_factor=F_d,
        power_per_belt=each,
        belts_required=required,
        belts=belts,
        power_capacity=capacity,
    )
    sheet.key_figures(design_power, capacity.named("Capacity"), at.n_2, at.v)
    return Capacity(belts, design_power or capacity, F_d)


def _factors(sheet: Sheet, given: VBelt, section: Section, at: Geometry) -> tuple[Value, Value]:
    lengths, wraps = section.length_factors, section.wrap_factors
    F_c = sheet.take(given.length_factor) if given.length_factor else lengths.read(sheet, at.L)
    if F_c is None:
        sheet.give_up("Length factor", f"The table runs {lengths.reach}. Type a length factor.")
    F_d = (
        sheet.take(given.wrap_factor) if given.wrap_factor else wraps.read(sheet, at.wraps.smaller)
    )
    if F_d is None:
        sheet.give_up("Wrap factor", f"The table runs {wraps.reach}. Move the shafts apart.")
    return F_c, F_d
