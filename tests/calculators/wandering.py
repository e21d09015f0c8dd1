"""Seeded inputs that start from a calculator's examples and stray to its declared extremes."""

import math
import os
import random

from calculators.worksheet.fields import Choice, Choices, Quantities, Quantity, Rows, Text
from calculators.worksheet.flattening import flattened
from calculators.worksheet.units import COUNT
from tests.calculators.support import CASES

# DRIVESITE_FUZZ=50 makes every seeded search of the tests fifty times as long.
EFFORT = int(os.environ.get("DRIVESITE_FUZZ", "1"))


def starting_points(calculator):
    cases = [c for c in CASES if c["calculator"] == calculator.slug and "refused" not in c]
    inputs = [example.inputs for example in calculator.examples] + [c["inputs"] for c in cases]
    return [flattened(calculator.inputs, each) for each in inputs]


def wander(calculator, handbook, count, seed=1):
    dice, starts = random.Random(seed), starting_points(calculator)
    for _ in range(count * EFFORT):
        typed = dict(dice.choice(starts))
        for _ in range(dice.choice([1, 1, 2, 3, 5])):
            path = _some_path(dice, calculator.inputs, typed)
            if dice.random() < 0.15:
                typed.pop(path, None)
            else:
                field = calculator.inputs.field_at(path)
                typed[path] = _some_text(dice, field, typed.get(path), handbook)
        yield typed


def _some_path(dice, inputs, typed):
    if typed and dice.random() < 0.5:
        return dice.choice(list(typed))
    field = dice.choice(list(inputs.fields.values()))
    if isinstance(field, Rows):
        return f"{field.name}.{dice.randint(1, 4)}.{dice.choice(list(field.row.fields))}"
    return field.name


def _some_text(dice, field, was, handbook):
    if isinstance(field, Quantities):
        return "; ".join(_some_number(dice, field, None) for _ in range(dice.randint(1, 4))) + ";"
    if isinstance(field, Quantity):
        return _some_number(dice, field, was)
    if isinstance(field, Choice):
        names = list(field.labels(handbook))
        return ";".join(dice.choices(names, k=2 if isinstance(field, Choices) else 1))
    assert isinstance(field, Text)
    listed = field.suggestions(handbook) if callable(field.suggestions) else field.suggestions
    return dice.choice([*(listed or ["C2667", "SPB2500", "A42"]), "<b>1", "0"])


def _some_number(dice, field, was):
    least, most = field.limits
    how = dice.random()
    if how < 0.25:
        number = dice.choice(field.limits)
    elif how < 0.7 and was and was.replace(".", "").isdigit():
        number = min(max(float(was) * 3 ** dice.uniform(-1, 1), least), most)
    else:
        least, most = field.usual if field.usual and how < 0.9 else field.limits
        spread = math.exp(dice.uniform(math.log(max(least, most * 1e-7)), math.log(most)))
        number = spread if least >= 0 else dice.uniform(least, most)
    return str(round(number)) if field.unit is COUNT else f"{number:.5g}"
