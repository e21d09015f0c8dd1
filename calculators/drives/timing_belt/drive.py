"""Writes up the drive that the search found: its geometry, its capacity and its checks."""

from typing import NamedTuple

from calculators.drives.stages import layout
from calculators.drives.stages.motion import check_speed
from calculators.drives.stages.rims import notice_fast_rims
from calculators.mechanics import speeds, timing_belts, v_belts
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import COUNT, MM, RPM
from calculators.worksheet.values import Origin, Value

from . import candidates as limits
from .brief import Fixed, Shafts
from .candidates import Drive
from .catalogue import Section
from .inputs import TimingBelt


class Pulley(NamedTuple):
    name: str
    teeth: Value
    diameter: Value
    speed: Value


class Geometry(NamedTuple):
    driver: Pulley
    driven: Pulley
    v: Value
    L: Value
    C: Value
    wraps: layout.Wraps
    in_mesh: Value

    @property
    def smaller(self) -> Pulley:
        return self.driven if self.driven.teeth < self.driver.teeth else self.driver

    @property
    def larger(self) -> Pulley:
        return self.driver if self.smaller is self.driven else self.driven


class Capacity(NamedTuple):
    width: Value
    power: Value
    mesh_factor: Value


def work_geometry(
    sheet: Sheet, given: TimingBelt, fixed: Fixed, shafts: Shafts, drive: Drive
) -> Geometry:
    section, n_1 = drive.section, shafts.driver_speed
    sheet.stage("Section and pulleys")
    why = "" if fixed.section else "The best of a search of every section and stock belt."
    origin = Origin.GIVEN if fixed.section else Origin.CHOSEN
    sheet.state("Section", section.name, why, section.row, origin=origin)
    z_1, z_2 = shafts.teeth or (
        _chosen_teeth(sheet, section, "Driver teeth", "z_1", drive.driver_teeth),
        _chosen_teeth(sheet, section, "Driven teeth", "z_2", drive.driven_teeth),
    )
    diameter = timing_belts.pitch_diameter
    d_1 = sheet.work(diameter.named("Driver pitch diameter", "d_1"), section.pitch, z_1)
    d_2 = sheet.work(diameter.named("Driven pitch diameter", "d_2"), section.pitch, z_2)
    n_2 = shafts.driven_speed
    if shafts.teeth is None:
        n_2 = sheet.work(speeds.driven_speed, n_1, z_1, z_2)
        check_speed(sheet, n_2, shafts.driven_speed, "Change the teeth.")
    v = sheet.work(speeds.belt_speed, d_1, n_1)

    sheet.stage("Belt and centres")
    z_b = _belt_teeth(sheet, given, fixed, drive, *layout.larger_first(d_1, d_2))
    L = sheet.work(timing_belts.pitch_length, section.pitch, z_b)
    C, wraps = layout.centres_of(sheet, d_1, d_2, L, "belt_teeth")
    in_mesh = sheet.work(timing_belts.teeth_in_mesh, min(z_1, z_2), wraps.smaller)
    sheet.results(
        section=section.name,
        pitch=section.pitch,
        driver_teeth=z_1,
        driven_teeth=z_2,
        driver_diameter=d_1,
        driven_diameter=d_2,
        driver_speed=n_1,
        driven_speed=n_2,
        belt_speed=v,
        belt_teeth=z_b,
        pitch_length=L,
        centre_distance=C,
        driver_wrap=wraps.driver,
        driven_wrap=wraps.driven,
        teeth_in_mesh=in_mesh,
    )
    pulleys = Pulley("Driver", z_1, d_1, n_1), Pulley("Driven", z_2, d_2, n_2)
    return Geometry(*pulleys, v, L, C, wraps, in_mesh)


def _chosen_teeth(sheet: Sheet, section: Section, title: str, symbol: str, teeth: int) -> Value:
    if stock := section.pulleys.get(teeth):
        return sheet.choose(title, symbol, COUNT, teeth, "A stock pulley.", stock)
    return sheet.choose(title, symbol, COUNT, teeth, "Cut to give the speed: no stock pair suits.")


def _belt_teeth(
    sheet: Sheet, given: TimingBelt, fixed: Fixed, drive: Drive, D: Value, d: Value
) -> Value:
    teeth = drive.layout.belt_teeth
    if fixed.belt_teeth:
        if teeth not in drive.section.belts:
            sheet.note(f"A belt of {teeth} teeth is not a stock length: ask the maker for it.")
        if given.belt_teeth:
            return sheet.take(given.belt_teeth)
        typed = Value(teeth, "Belt teeth", "z_b", COUNT, Origin.GIVEN)
        return sheet.take(typed, "From the belt's length.")
    if given.centre_distance:
        trial = sheet.take(given.centre_distance.named("Trial centre distance", "C_0"))
    else:
        trial = sheet.work(timing_belts.trial_centres, D, d)
    sheet.work(v_belts.trial_length, D, d, trial)
    stock = drive.section.belts[teeth]
    why = "The nearest stock length that suits."
    return sheet.choose("Belt teeth", "z_b", COUNT, teeth, why, stock)


def check_geometry(sheet: Sheet, given: TimingBelt, section: Section, at: Geometry) -> None:
    small = at.smaller
    if least := section.least_teeth(small.speed):
        remedy = "The cords tire on so small a pulley. Use more teeth, or a finer section."
        sheet.check("Least teeth", small.teeth, at_least=least, remedy=remedy)
    else:
        last = max((band.speed_below for band in section.speed_bands), default=0)
        sheet.fail(
            "Least teeth",
            f"The table has no least teeth for section {section.name} at {small.speed}; it ends "
            f"at {RPM(last)}. Use a finer section, or type the maker's least teeth.",
        )
    if section.max_speed:
        remedy = "Use fewer teeth, or a finer section."
        sheet.check("Belt speed", at.v, at_most=section.max_speed, remedy=remedy)
    else:
        sheet.warn("Belt speed", "The table has no limit for this section. Type the maker's.")
    notice_fast_rims(sheet, at.v)
    sheet.check(
        "Teeth in mesh",
        at.in_mesh,
        at_least=limits.FULL_MESH,
        otherwise=Status.WARN,
        remedy="So few teeth carry less, and may jump. Use more teeth, or move the shafts apart.",
    )
    sheet.check(
        "Ratio",
        sheet.work(speeds.diameter_ratio, at.larger.diameter, small.diameter),
        at_most=limits.GREATEST_RATIO,
        otherwise=Status.WARN,
        remedy="Change the speed in two stages.",
    )
    layout.check_centres(sheet, at.C, given.centre_distance)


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
