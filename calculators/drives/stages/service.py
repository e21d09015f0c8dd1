"""A belt drive's service factor, from the machine, the driver and the hours."""

from calculators.worksheet.fields import choice
from calculators.worksheet.inputs import Inputs, ask_for, refuse
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.values import Origin, Value
from handbook_tables.models.v_belts import DRIVER_TYPES, DUTIES, DrivenMachine, VBeltServiceFactor
from handbook_tables.snapshot import Handbook

from . import common

SPEEDS_UP = "This drive raises the speed, for which makers add to the service factor."


def _machines(handbook: Handbook) -> dict[str, str]:
    return {row.machine: row.description or row.machine for row in handbook.rows(DrivenMachine)}


class _DutyClass(Inputs, title="Duty"):
    duty = choice(
        "Duty",
        DUTIES,
        default="medium",
        help="Light: fans, centrifugal pumps. Medium: machine tools, generators. "
        "Heavy: piston pumps, compressors. Extra heavy: crushers, hoists.",
    )


class Service(_DutyClass, title="Service factor", folded=True):
    machine = choice("Driven machine", _machines, blank="by duty", help="Sets the duty for you.")
    driver_type = choice(
        "Driver",
        DRIVER_TYPES,
        default="normal-torque",
        help="High torque: slip-ring, single-phase and series motors, slow or single-cylinder "
        "engines, and clutched drives.",
    )
    hours_per_day = common.hours_per_day("The table steps at 10 and 16 hours.")
    service_factor = common.service_factor(blank="from table")


def service_factor(sheet: Sheet, given: Service, handbook: Handbook) -> Value:
    if given.service_factor is not None:
        return sheet.take(given.service_factor)
    duty = _duty(sheet, given, handbook)
    bands = handbook.rows(VBeltServiceFactor, duty=duty, driver_type=given.driver_type)
    band = next((row for row in bands if given.hours_per_day <= row.up_to_hours), None)
    if band is None:
        ask_for("service_factor", "The table has no row for this duty. Type the service factor.")
    driver = DRIVER_TYPES[given.driver_type].lower()
    conditions = f"{DUTIES[duty]} duty, {driver}, {given.hours_per_day} a day."
    return sheet.take(band.service_factor, conditions)


def _duty(sheet: Sheet, given: Service, handbook: Handbook) -> str:
    machine = handbook.row(DrivenMachine, machine=given.machine)
    if machine is None:
        return given.duty
    duty = DUTIES[machine.duty]
    if given.was_typed("duty") and given.duty != machine.duty:
        refuse("duty", f"The machine chosen is {duty.lower()} duty. Clear the one or the other.")
    sheet.state("Duty", duty, machine.description, machine, origin=Origin.TABLE)
    return machine.duty
