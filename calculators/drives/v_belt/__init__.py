"""V-belt selection by rated power: the textbook's section 8.3.4, and wedge belts."""

from dataclasses import replace

from calculators.drawings.layouts import two_pulleys
from calculators.drives.stages.motion import DISAGREEMENT, settle
from calculators.drives.stages.power import NO_POWER, work_design_power
from calculators.drives.stages.service import SPEEDS_UP, service_factor
from calculators.mechanics import speeds
from calculators.worksheet.calculator import Calculator, Example
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.record import Offer
from calculators.worksheet.sheet import Sheet, changed
from calculators.worksheet.units import MM
from handbook_tables.snapshot import Handbook

from . import drive as write
from . import fitting
from .answer import belts_in_words, fixing, in_words
from .brief import brief_for, named_belt
from .candidates import MOST_BELTS, PREFERRED_BELTS
from .capacity import work_capacity
from .catalogue import Section, sections
from .cures import TOO_HEAVY, suggest_cures, suggest_freeing
from .inputs import VBelt
from .rating import SYSTEMS
from .search import Brief, Drive, best_drive


def design(sheet: Sheet, given: VBelt, handbook: Handbook) -> None:
    if given.power is None and not (given.section or given.belt):
        ask_for("power", "Type the power; or describe a drive that exists, to find its capacity.")
    sheet.stage("Duty")
    power = None
    if given.power:
        power = work_design_power(sheet, given.power, service_factor(sheet, given, handbook))
    motion = settle(sheet, given)
    if power is None and motion.driver_diameter is None:
        ask_for("power", "Type the power; or a pulley, to find the capacity of this drive.")
    section, belt = named_belt(given, handbook)
    brief = brief_for(given, motion, power or 0, section, belt)
    drive = _search(sheet, given, handbook, brief, section)
    sheet.pin(**fixing(drive))
    section = drive.section
    sheet.method = SYSTEMS[section.row.kind]

    assert motion.driver_speed is not None
    at = write.work_geometry(sheet, given, motion, motion.driver_speed, drive)
    if speeds.speed_error(at.n_2, brief.driven_speed) > DISAGREEMENT:
        sheet.pin(driven_speed=None)  # beside both pulleys it would be refused
    if at.n_2 > at.n_1:
        sheet.note(SPEEDS_UP)
    sheet.draw(
        two_pulleys(at.d_1, at.d_2, at.C, speeds=(at.n_1, at.n_2), belt=belts_in_words(drive))
    )
    write.check_geometry(sheet, given, section, at)
    suggest_cures(sheet, handbook, brief, drive)
    suggest_freeing(sheet, brief)
    load = work_capacity(sheet, given, drive, at, power)
    if power is None:
        sheet.notice(NO_POWER)
    mass = (
        sheet.take(given.mass_per_length) if given.mass_per_length else section.row.mass_per_length
    )
    fitting.work_tensions(sheet, section, at, load, mass)
    if load.belts > MOST_BELTS and not given.belts:
        sheet.headline = (
            f"Section {section.name} would need {load.belts} belts, and a drive has at most "
            f"{MOST_BELTS}"
        )
        return
    sheet.headline = in_words(drive)
    matched = ", matched set" if load.belts > 1 else ""
    sheet.order(load.belts, f"V-belt {drive.layout.belt.name}, {at.L} pitch length{matched}")
    fitting.work_allowances(sheet, handbook, section, at)
    fitting.work_grooves(sheet, handbook, section, at, load.belts)


def _search(
    sheet: Sheet, given: VBelt, handbook: Handbook, brief: Brief, section: Section | None
) -> Drive:
    if section:
        drive = best_drive(handbook, brief, [section])
    else:
        stocked = [each for each in sections(handbook).values() if each.row.stocked]
        drive = best_drive(handbook, brief, (each for each in stocked if not each.wedge))
        unfactored = replace(brief, small_diameter_factor=None)
        wedge = best_drive(handbook, unfactored, (each for each in stocked if each.wedge))
        if wedge and not wedge.fails:
            inputs = changed(VBelt, sheet.typed, {"section": wedge.section.name})
            for check in TOO_HEAVY:
                sheet.suggest(check, "Wedge belts", section=wedge.section.name)
            sheet.offer(
                Offer("The best wedge belt drive", CALCULATOR.slug, inputs, in_words(wedge))
            )
            if drive and not brief.belts and drive.belts > max(PREFERRED_BELTS, wedge.belts):
                sheet.notice(
                    f"More than {PREFERRED_BELTS} classical belts make wide pulleys and share the "
                    f"load poorly. Wedge belts do it with fewer: {in_words(wedge)}."
                )
    if drive is None:
        suggest_freeing(sheet, brief)
        sheet.give_up(
            "Stock belt",
            "No stock belt goes round pulleys that give this speed"
            + (f" at {MM(brief.centres)} centres" if brief.centres else "")
            + ". Change the centres, the pulleys or the section, or use two stages.",
        )
    return drive


CALCULATOR = Calculator(
    slug="v-belt",
    title="V-belt drive",
    family="Belts",
    summary="Choose classical or wedge belts and their pulleys from the duty, or check a drive.",
    inputs=VBelt,
    design=design,
    examples=(
        Example(
            "10 kW, 720 to 200 rpm, heavy duty",
            {"power": 10, "driver_speed": 720, "driven_speed": 200, "duty": "heavy"},
        ),
        Example(
            "Compressor on a 200 mm motor pulley",
            {"power": 10, "driver_speed": 720, "driven_speed": 200, "service_factor": 1.3}
            | {"driver_diameter": 200, "centre_distance": 600, "section": "C"},
        ),
        Example(
            "Wedge belts for 30 kW",
            {"power": 30, "driver_speed": 1450, "service_factor": 1.2, "section": "SPB"}
            | {"driver_diameter": 200, "driven_diameter": 600, "centre_distance": 600},
        ),
        Example(
            "Check three belts that keep failing",
            {"power": 10, "driver_speed": 720, "duty": "heavy", "belt": "C2667", "belts": 3}
            | {"driver_diameter": 200, "driven_diameter": 720},
        ),
    ),
)
