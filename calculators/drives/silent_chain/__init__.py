"""Silent, or inverted-tooth, chain selection: the textbook's Example 8.23."""

import math

from calculators.drawings.layouts import two_pulleys
from calculators.drives.stages import chain_practice as practice
from calculators.drives.stages import links, teeth
from calculators.drives.stages.links import Geometry
from calculators.drives.stages.spacing import Spacing, refuse_crowding
from calculators.mechanics import chains, speeds
from calculators.mechanics.chain_ratings import motor_power
from calculators.worksheet.calculator import Calculator, Example
from calculators.worksheet.checks import within
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import M_PER_S, MM
from calculators.worksheet.values import Value
from handbook_tables.models.motors import MotorRating
from handbook_tables.snapshot import Handbook

from .inputs import SilentChainInputs
from .search import Brief, Drive, best_drive, stocked_pitches
from .width import work_width

USUAL_PITCHES = (20, 50)  # between centres: DDHB's table gives 20 for a 19 mm pitch
DRIP_SPEED = 5.1  # m/s: Ramsey's limit for oiling by hand or drip


def design(sheet: Sheet, given: SilentChainInputs, handbook: Handbook) -> None:
    if given.power is None and not (given.pitch and given.width):
        ask_for("power", "Type the power; or a pitch and a width, to find what a chain carries.")
    if given.power_per_width and given.pitch is None:
        ask_for("pitch", "Type the pitch that your rating is for.")
    sheet.method = "Silent chains, rated by the DDHB formula for power per unit of width."
    spacing = Spacing.of(given)
    design_power = _work_motor(sheet, given, handbook, given.power) if given.power else None

    sheet.stage("Pitch and sprockets")
    train = teeth.settle(sheet, given, handbook, "silent")
    if train.n_1 is None:
        ask_for("driver_speed", "Type the driver's speed.")
    brief = Brief(
        design_power=design_power or 0,
        spacing=spacing,
        width=given.width,
        power_per_width=given.power_per_width,
    )
    drive = _search(sheet, handbook, brief, given.pitch, train.pairs())
    teeth.choose(sheet, train, drive.pair)
    at = links.work_geometry(sheet, given, train, _pitch(sheet, given, drive), drive.layout)
    assert at.v
    assert at.n
    b, number = work_width(sheet, given, handbook, drive, at, design_power)
    name = f"{number} silent chain" if number else f"Silent chain of {at.p} pitch, {b} wide"
    sheet.key_figures(at.n_2, at.v)
    if design_power:
        pull = sheet.work(chains.chain_pull.named("Design pull", "F_d"), design_power, at.v)
        sheet.results(design_pull=pull)
        sheet.fit(pull)
    sheet.pin(pitch=at.p, width=b, **links.fixing(at, train))

    sheet.stage("Good practice")
    practice.check_pitch(sheet, at.p, at.n)
    free = links.same_space(given, at) | dict.fromkeys(("pitch", "width", "power_per_width"))
    sheet.suggest(practice.PITCH_CHECK, "The pitch that suits", from_pinned=True, **free)
    practice.check_sprockets(sheet, at)
    practice.check_spacing(sheet, at, USUAL_PITCHES)

    sheet.draw(
        two_pulleys(
            at.d_1, at.d_2, at.C, captions=practice.captions(at), belt=name, tight_on_top=True
        )
    )
    sheet.draw(practice.chordal_chart(at))
    if not (drive.passes or given.width):
        sheet.headline = "No silent chain passes" + f"; the nearest is {number}" * bool(number)
        return
    sheet.headline = at.in_words(name)
    _work_fitting(sheet, given, at, at.v, f"{number} " * bool(number), b)


def _work_motor(sheet: Sheet, given: SilentChainInputs, handbook: Handbook, power: Value) -> Value:
    """Gives the design power."""
    sheet.stage("Motor")
    needed = sheet.work(motor_power, power, sheet.take(given.efficiency))
    series = ("iec", "indian") if given.motor_series == "indian" else (given.motor_series,)
    rows = (row for name in series for row in handbook.rows(MotorRating, series=name, stocked=True))
    motor = min((row.power for row in rows if within(needed, at_most=row.power)), default=None)
    if motor:
        sheet.take(motor, "The next standard size. The chain is sized for the load, not for this.")
        sheet.order(1, f"Motor, {motor}")
    else:
        sheet.note(f"The table has no standard motor of {needed} or more.")
    design_power = sheet.work(speeds.design_power, needed, sheet.take(given.service_factor))
    sheet.results(motor_power=needed, standard_motor=motor, design_power=design_power)
    sheet.key_figures(needed, motor)
    return design_power


def _search(
    sheet: Sheet, handbook: Handbook, brief: Brief, typed: Value | None, pairs: list[teeth.Pair]
) -> Drive:
    pitches = stocked_pitches(handbook)
    if typed and pitches:
        nearest = min(pitches, key=lambda pitch: abs(pitch - typed))
        if math.isclose(nearest, typed):  # "3/4 in" is not quite 19.05 in binary
            pitches = [nearest]
        else:
            pitches = [typed]
            sheet.warn(
                "Stock pitch", f"No chain in stock has this pitch; the nearest is {MM(nearest)}."
            )
            sheet.suggest("Stock pitch", "The nearest stock pitch", pitch=nearest)
    elif typed:
        pitches = [typed]
    elif not pitches:
        sheet.give_up("Stock chain", "The handbook stocks no silent chain. Type a pitch.")
    drive = best_drive(handbook, brief, pitches, pairs)
    if drive is None:
        refuse_crowding(min(pitches), min(pairs), brief.spacing)
    return drive


def _pitch(sheet: Sheet, given: SilentChainInputs, drive: Drive) -> Value:
    if given.pitch:
        return sheet.take(given.pitch)
    why = "None passes, and this comes nearest."
    if drive.passes and not practice.too_coarse(drive.pitch, drive.pair.n):
        why = (
            "The largest that suits the speed and the centres, and is not more than the duty needs."
        )
    elif drive.passes:
        why = "The smallest that carries the duty."
    return sheet.choose("Pitch", "p", MM, drive.pitch, why)


def _work_fitting(
    sheet: Sheet, given: SilentChainInputs, at: Geometry, v: Value, number: str, b: Value
) -> None:
    sheet.order(
        1, f"Silent chain {number}of {at.p} pitch, {b} wide, {at.links:g} links ({at.length})"
    )
    for name, z, d in (("Driver", at.z_1, at.d_1), ("Driven", at.z_2, at.d_2)):
        sheet.order(1, f"{name} sprocket, {z:g} teeth, {d} pitch diameter, for this chain's guides")
    practice.work_setting(sheet, at, given.inclination)
    slow = v <= DRIP_SPEED
    oiling = "By hand or drip" if slow else "Oil bath, slinger disc or pumped stream"
    sheet.state("Lubrication", oiling, f"{'Up to' if slow else 'Above'} {M_PER_S(DRIP_SPEED)}.")
    sheet.fit(("Lubrication", oiling))
    sheet.results(lubrication=oiling)


CALCULATOR = Calculator(
    slug="silent-chain",
    title="Silent chain drive",
    family="Chains",
    summary="Choose an inverted-tooth chain, its sprockets and its motor, for a quiet, fast drive.",
    inputs=SilentChainInputs,
    design=design,
    examples=(
        Example(
            "7.5 kW fan in a conference hall",
            {"power": 7.5, "efficiency": 90, "driver_speed": 1200, "driven_speed": 400}
            | {"driver_teeth": 20, "centre_distance": 381},
        ),
        Example(
            "15 kW pump, 1440 to 720 rpm",
            {"power": 15, "driver_speed": 1440, "driven_speed": 720, "service_factor": 1.2},
        ),
        Example(
            "Check a chain 50.8 mm wide",
            {"power": 5.5, "driver_speed": 1440, "driver_teeth": 21, "driven_teeth": 63}
            | {"pitch": 12.7, "width": 50.8, "links": 110},
        ),
    ),
)
