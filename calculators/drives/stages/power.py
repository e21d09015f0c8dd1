"""The design power, and the whole number of belts or ropes that share it."""

import math

from calculators.mechanics import speeds
from calculators.worksheet.checks import ROUND_OFF
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.values import Value

NO_POWER = "No power was given: the capacity must cover the power times its service factor."


def work_design_power(sheet: Sheet, power: Value, factor: Value) -> Value:
    design_power = sheet.work(speeds.design_power, power, factor)
    sheet.results(service_factor=factor, design_power=design_power)
    return design_power


def whole_belts(required: float) -> int:
    return math.ceil(required * (1 - ROUND_OFF))
