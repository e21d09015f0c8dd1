"""What a formula may use besides + − × / and powers. Angles are in degrees throughout."""

import math
from math import ceil, exp, floor, log10, pi, sqrt

from .units import GRAVITY

__all__ = [
    "acos", "asin", "atan", "ceil", "cos", "deg", "exp", "floor", "g", "ln", "log10", "pi",
    "sin", "sqrt", "tan",
]  # fmt: skip

g = GRAVITY
ln = math.log


def deg(angle: float) -> float:
    """Marks a literal as an angle, so that it prints with its degree sign."""
    return angle


def sin(angle: float) -> float:
    return math.sin(math.radians(angle))


def cos(angle: float) -> float:
    return math.cos(math.radians(angle))


def tan(angle: float) -> float:
    return math.tan(math.radians(angle))


def asin(ratio: float) -> float:
    return math.degrees(math.asin(ratio))


def acos(ratio: float) -> float:
    return math.degrees(math.acos(ratio))


def atan(ratio: float) -> float:
    return math.degrees(math.atan(ratio))
