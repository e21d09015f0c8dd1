"""What the calculators share that find a belt's path or speeds, and do not rate the belt."""

import math

from calculators.mechanics import geometry
from calculators.worksheet.fields import Choice, Quantity, choice, quantity
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM
from calculators.worksheet.values import Value

from .layout import LEAST_WRAP

ARRANGEMENTS = {"open": "Open", "crossed": "Crossed"}
UNRATED = "This sheet does not show that a belt can carry the load. Size the belt as well."


def arrangement() -> Choice[str]:
    return choice(
        "Arrangement",
        ARRANGEMENTS,
        default="open",
        help="A crossed belt turns the driven shaft the other way.",
    )


def belt_length(help: str) -> Quantity[Value | None]:
    return quantity("Belt length", "L", MM, (1, 500_000), blank="found", help=help)


def check_wrap(sheet: Sheet, wrap: Value, difference: float) -> None:
    """The least wrap of a belt on two pulleys, whose diameters differ by at most `difference`."""
    sheet.check(
        "Wrap",
        wrap,
        at_least=LEAST_WRAP,
        otherwise=Status.WARN,
        remedy="The belt may slip on the smaller pulley. Move the shafts apart, or add an idler.",
    )
    centres = math.ceil(geometry.centres_for_wrap(difference, 0, LEAST_WRAP))
    sheet.suggest("Wrap", f"Centres of {MM(centres)}", centre_distance=centres, belt_length=None)
