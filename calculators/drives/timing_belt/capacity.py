"""Writes up the belt's width, and the power that it carries."""

from typing import NamedTuple

from calculators.mechanics import timing_belts
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM
from calculators.worksheet.values import Value

from .brief import Fixed
from .candidates import Drive
from .drive import Geometry


class Capacity(NamedTuple):
    width: Value
    power: Value
    mesh_factor: Value


def work_capacity(
    sheet: Sheet, fixed: Fixed, drive: Drive, at: Geometry, design_power: Value | None
) -> Capacity:
    sheet.stage("Width and capacity")
    section = drive.section
    if (K_z := section.mesh_factor(at.in_mesh)) is None:
        sheet.give_up(
            "Capacity",
            f"The table has no factor for {at.in_mesh} teeth in mesh. "
            "Use more teeth, move the shafts apart, or type the factor.",
        )
    b_0, T_a, m_0 = section.row.reference_width, section.allowable_tension, section.mass_per_length
    for figure in (K_z, b_0, T_a, m_0):
        sheet.take(figure)
    if design_power:
        found = timing_belts.width_for(design_power, K_z, b_0, T_a, m_0, at.v)
        required = sheet.solve(
            "Required width", "b_r", MM, found, "Solved for the design power, as below."
        )
        proof = timing_belts.capacity.named("Capacity at that width", "P_r")
        sheet.work(proof, K_z, required, b_0, T_a, m_0, at.v)
        sheet.results(required_width=required)
    b = _width(sheet, fixed, drive)
    capacity = sheet.work(timing_belts.capacity, K_z, b, b_0, T_a, m_0, at.v)
    if capacity <= 0:
        sheet.give_up(
            "Capacity",
            "Centrifugal tension takes all of the belt's strength. Use fewer teeth.",
        )
    if design_power:
        remedy = "Use a wider belt, more teeth on both pulleys, or a coarser section."
        sheet.check("Capacity", design_power, at_most=capacity, remedy=remedy)
    sheet.check(
        "Width for the pulley",
        b,
        at_most=at.smaller.diameter,
        otherwise=Status.WARN,
        remedy="A belt wider than its smaller pulley's diameter presses hard on the flanges. "
        "Use more teeth and a narrower belt.",
    )
    sheet.results(width=b, power_capacity=capacity, mesh_factor=K_z)
    sheet.key_figures(design_power, capacity.named("Capacity"), at.driven.speed, at.v)
    return Capacity(b, capacity, K_z)


def _width(sheet: Sheet, fixed: Fixed, drive: Drive) -> Value:
    section = drive.section
    listed = section.listed_width(drive.width)
    if fixed.width is None:
        assert listed is not None
        enough = "Capacity" not in drive.failures
        why = "The next stock width." if enough else "The widest in stock."
        return sheet.choose("Belt width", "b", MM, drive.width, why, listed)
    if listed is None:
        widths = ", ".join(f"{row.width}" for row in section.widths) or "none"
        sheet.warn(
            "Standard width",
            f"Section {section.name} is not listed {fixed.width} wide, so ask the maker for the "
            f"belt and its rating. In stock: {widths}.",
        )
    return sheet.take(fixed.width)
