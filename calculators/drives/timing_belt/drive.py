"""Writes up the drive that the search found: its geometry and the checks of it."""

from typing import NamedTuple

from calculators.drives.stages import layout
from calculators.drives.stages.motion import check_speed
from calculators.drives.stages.rims import notice_fast_rims
from calculators.mechanics import speeds, timing_belts
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import COUNT, RPM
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
    layout.trial_length(sheet, given.centre_distance, timing_belts.trial_centres, D, d)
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
    layout.check_ratio(
        sheet,
        sheet.work(speeds.diameter_ratio, at.larger.diameter, small.diameter),
        limits.GREATEST_RATIO,
    )
    layout.check_centres(sheet, at.C, given.centre_distance)
