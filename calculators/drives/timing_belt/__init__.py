"""Timing belts with trapezoidal teeth, XL to XXH, rated in the form of ISO 5295."""

from calculators.drawings.layouts import caption, two_pulleys
from calculators.drives.stages.power import NO_POWER, work_design_power
from calculators.drives.stages.service import SPEEDS_UP, service_factor
from calculators.worksheet.calculator import Calculator, Example
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM
from calculators.worksheet.values import Value
from handbook_tables.snapshot import Handbook

from . import cures, fitting
from . import drive as write
from .brief import Fixed, Shafts, fixed_belt, refuse_misfit, settle
from .candidates import Drive, fixing, in_words
from .capacity import work_capacity
from .catalogue import sections
from .chart import capacity_chart
from .inputs import TimingBelt
from .search import Brief, best_drive

METHOD = (
    "Timing belts with trapezoidal teeth, rated in the form of ISO 5295 from design-handbook "
    "figures. The rating is not for belts with curved teeth (HTD, GT)."
)


def design(sheet: Sheet, given: TimingBelt, handbook: Handbook) -> None:
    sheet.method = METHOD
    fixed = fixed_belt(given, handbook)
    exists = fixed.section and fixed.width and (given.driver_teeth or given.driven_teeth)
    if given.power is None and not exists:
        ask_for("power", "Type the power; or a section, width and pulley, to find their capacity.")
    sheet.stage("Duty")
    power = _design_power(sheet, given, handbook)
    shafts = settle(sheet, given)
    brief = _brief(given, fixed, shafts, power)
    refuse_misfit(given, fixed, brief.teeth)
    drive = _search(sheet, handbook, brief, fixed)

    at = write.work_geometry(sheet, given, fixed, shafts, drive)
    _draw(sheet, drive, at)
    sheet.pin(**fixing(drive))
    cures.suggest_nearby(sheet, drive, at.v, power)
    centres = brief.centres or (at.C if fixed.belt_teeth else None)
    cures.suggest_searches(sheet, (brief.driver_speed, brief.driven_speed), centres)
    write.check_geometry(sheet, given, drive.section, at)
    load = work_capacity(sheet, fixed, drive, at, power)
    sheet.draw(capacity_chart(drive.section, at, load, power))
    if "Capacity" in drive.failures and fixed.width is None:
        kind = fixed.section.name if fixed.section else "timing"
        where = " on these pulleys" if brief.teeth else ""
        sheet.headline = f"No stock {kind} belt meets this duty{where}"
        return
    sheet.headline = in_words(drive)
    sheet.results(belt=drive.belt)
    fitting.order_parts(sheet, drive, at, load.width)
    fitting.work_tensions(sheet, drive, at, load.width, power or load.power)
    if drive.speeds_up and drive.pair.ratio > 1:
        sheet.note(SPEEDS_UP)


def _design_power(sheet: Sheet, given: TimingBelt, handbook: Handbook) -> Value | None:
    if given.power is None:
        sheet.notice(NO_POWER)
        return None
    factor = service_factor(sheet, given, handbook)
    if given.service_factor is None:
        sheet.notice(
            f"The service factor, {factor}, is from the V-belt table. A timing belt cannot slip "
            "under a shock, and its maker will ask for more: type that factor if you have it."
        )
    return work_design_power(sheet, given.power, factor)


def _brief(given: TimingBelt, fixed: Fixed, shafts: Shafts, power: Value | None) -> Brief:
    teeth = shafts.teeth
    return Brief(
        design_power=power or 0,
        driver_speed=shafts.driver_speed,
        driven_speed=given.driven_speed or shafts.driven_speed,
        teeth=(int(teeth[0]), int(teeth[1])) if teeth else None,
        centres=given.centre_distance,
        belt_teeth=fixed.belt_teeth,
        width=fixed.width,
    )


def _search(sheet: Sheet, handbook: Handbook, brief: Brief, fixed: Fixed) -> Drive:
    stocked = [each for each in sections(handbook).values() if each.row.stocked]
    if brief.width:  # A width that some sections are made in rules the others out.
        stocked = [each for each in stocked if each.listed_width(brief.width)] or stocked
    drive = best_drive(handbook, brief, [fixed.section] if fixed.section else stocked)
    if drive is None:
        cures.suggest_searches(sheet, (brief.driver_speed, brief.driven_speed), brief.centres)
        sheet.give_up(
            "Stock belt",
            "No belt in stock goes round pulleys that give this speed"
            + (f" at {MM(brief.centres)} centres" if brief.centres else "")
            + ". Change the centres, the pulleys or the section, or use two stages.",
        )
    return drive


def _draw(sheet: Sheet, drive: Drive, at: write.Geometry) -> None:
    driver, driven = (
        caption(
            f"{pulley.name}, {pulley.teeth} teeth", pulley.diameter, pulley.speed, f"wrap {wrap}"
        )
        for pulley, wrap in zip((at.driver, at.driven), at.wraps, strict=True)
    )
    d_1, d_2 = at.driver.diameter, at.driven.diameter
    sheet.draw(two_pulleys(d_1, d_2, at.C, captions=(driver, driven), belt=drive.belt))


CALCULATOR = Calculator(
    slug="timing-belt",
    title="Timing belt drive",
    family="Belts",
    summary="Choose a toothed belt, XL to XXH, and its pulleys from the duty, or check a drive.",
    inputs=TimingBelt,
    design=design,
    examples=(
        Example(
            "4 kW, 1440 to 720 rpm",
            {"power": 4, "driver_speed": 1440, "driven_speed": 720, "service_factor": 1.6},
        ),
        Example(
            "Section H on 20 and 40 teeth",
            {"power": 4, "service_factor": 1.6, "section": "H", "driver_speed": 1440}
            | {"driver_teeth": 20, "driven_teeth": 40, "centre_distance": 415},
        ),
        Example(
            "A small indexing drive",
            {"power": "120 W", "driver_speed": 1400, "driven_speed": 350, "service_factor": 1.4}
            | {"centre_distance": 180},
        ),
        Example(
            "Check a 480H100 that strips its teeth",
            {"power": 4, "service_factor": 1.6, "driver_speed": 1440, "belt": "480H100"}
            | {"driver_teeth": 20, "driven_teeth": 40},
        ),
    ),
)
