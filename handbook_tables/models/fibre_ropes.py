"""Fibre ropes that drive. The strengths of manila and hemp are among the hoisting tables."""

from calculators.worksheet.units import KG_PER_M, MM, ONE, N

from .base import Row, Size, table
from .columns import figure, one_of, optional_figure
from .flat_belts import FRICTION

FAMILY = "Driving ropes"
ROPE_MATERIALS = {"manila": "Manila", "hemp": "Hemp", "cotton": "Cotton"}


@table("driving-rope-materials", "Driving rope design values", FAMILY, key=("material",))
class DrivingRopeMaterial(Row):
    """A driving rope flexes without end, so it works far below its breaking load."""

    material = one_of("Material", ROPE_MATERIALS)
    friction = figure("Coefficient of friction", "mu", ONE, FRICTION)
    least_ratio = figure("Least pulley, in rope diameters", "r", ONE, (1, 1000))
    safety_factor = optional_figure(
        "Safety factor in a drive",
        "S",
        ONE,
        (1, 1000),
        help="On the breaking load. Cotton has a table of working tensions instead.",
    )


@table("cotton-driving-ropes", "Cotton driving ropes", FAMILY, key=("diameter",))
class CottonRope(Size):
    """The working tension is 1.65 MPa on the rope's full circle."""

    diameter = figure("Rope diameter", "d_r", MM)
    mass_per_length = figure("Rope mass per length", "m", KG_PER_M)
    working_tension = figure("Allowable tension", "T_a", N)
