"""A module or package for each calculator. Each declares a `CALCULATOR`, and is found by it."""

import importlib
import pkgutil
from functools import cache
from typing import Any

from calculators.worksheet.calculator import Calculator
from handbook_tables.snapshot import Handbook

AnyCalculator = Calculator[Any, Handbook]


@cache
def calculators() -> dict[str, AnyCalculator]:
    """Every calculator, by slug."""
    names = (module.name for module in pkgutil.iter_modules(__path__))
    modules = (importlib.import_module(f"{__name__}.{name}") for name in names)
    return {m.CALCULATOR.slug: m.CALCULATOR for m in modules if hasattr(m, "CALCULATOR")}
