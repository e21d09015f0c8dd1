"""Measures by which drives of different families are compared."""

from calculators.worksheet.formulas import formula
from calculators.worksheet.units import LITRE, PERCENT


@formula("Size", "V", LITRE)
def size(D: float, d: float, C: float, b: float) -> float:
    """The box round both pitch circles, as deep as the drive is wide."""
    return (C + (D + d) / 2) * D * b / 10**6


@formula("Margin", "M", PERCENT)
def margin(P_c: float, P_d: float) -> float:
    return 100 * (P_c / P_d - 1)
