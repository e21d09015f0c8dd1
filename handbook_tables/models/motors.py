"""Electric motors."""

from calculators.worksheet.units import KW

from .base import Size, table
from .columns import figure, one_of

MOTOR_SERIES = {"iec": "IEC", "indian": "IEC with Indian sizes", "nema": "NEMA"}


@table("motor-ratings", "Standard motor ratings", "Chains", key=("series", "power"))
class MotorRating(Size):
    """The powers in which induction motors are made. India adds two sizes to the IEC series."""

    series = one_of("Series", MOTOR_SERIES)
    power = figure("Standard motor", "P_std", KW)
