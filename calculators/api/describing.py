"""What a calculator takes: for the list of calculators, and as JSON Schema for OpenAPI."""

from typing import Any

from calculators.drives import AnyCalculator
from calculators.presenting.json import Json
from calculators.worksheet.fields import Choice, Choices, Field, Flag, Quantities, Quantity, Rows
from calculators.worksheet.inputs import Inputs
from calculators.worksheet.units import spell_out


def described(calculator: AnyCalculator, handbook: object) -> Json:
    return {
        "slug": calculator.slug,
        "title": calculator.title,
        "family": calculator.family,
        "summary": calculator.summary,
        "url": f"/api/v1/calculators/{calculator.slug}/",
        "inputs": _inputs(calculator.inputs, handbook),
        "examples": [{"title": spell_out(t), "inputs": i} for t, i in calculator.examples],
    }


def _inputs(inputs: type[Inputs], handbook: object) -> list[Json]:
    return [_input(field, handbook) for field in inputs.fields.values()]


def _input(field: Field[Any], handbook: object) -> Json:
    about: Json = {
        "name": field.name,
        "title": field.title,
        "kind": type(field).__name__.lower(),
        "help": spell_out(field.help),
        "required": field.required,
        "default": _default(field),
    }
    if isinstance(field, Quantity):
        about |= {"unit": field.unit.public, "least": field.limits[0], "most": field.limits[1]}
    elif isinstance(field, Choice) and not isinstance(field, Flag):
        about["choices"] = dict(field.labels(handbook))
    elif isinstance(field, Rows):
        about |= {"inputs": _inputs(field.row, handbook), "least": field.least, "most": field.most}
    return about


def _default(field: Field[Any]) -> object:
    if field.default is None:
        return None
    if isinstance(field, Flag):
        return field.default == "true"
    if isinstance(field, Choices):
        return field.split(field.default)
    return float(field.default) if isinstance(field, Quantity) else field.default


def inputs_schema(inputs: type[Inputs]) -> Json:
    schema: Json = {
        "type": "object",
        "properties": {name: _schema(field) for name, field in inputs.fields.items()},
        "additionalProperties": False,
    }
    if required := [name for name, field in inputs.fields.items() if field.required]:
        schema["required"] = required
    return schema


def _schema(field: Field[Any]) -> Json:
    schema: Json = {"type": "string"}
    words = [f"{field.title}.", spell_out(field.help)]
    if isinstance(field, Quantity):
        number = {"type": "number", "minimum": field.limits[0], "maximum": field.limits[1]}
        schema = {"oneOf": [number, schema]}
        words += [f"In {field.unit.public}, or a text with its unit."] * bool(field.unit.public)
    elif isinstance(field, Flag):
        schema = {"type": "boolean"}
    elif isinstance(field, Choice) and callable(field.options):
        words.append("Its choices come from the handbook: see the list of calculators.")
    elif isinstance(field, Choice):
        schema["enum"] = list(field.labels(None))
    elif isinstance(field, Rows):
        schema = {"type": "array", "items": inputs_schema(field.row), "maxItems": field.most}
    if isinstance(field, Quantities | Choices):
        schema = {"type": "array", "items": schema}
    if field.default is not None:
        schema["default"] = _default(field)
    return schema | {"description": " ".join(filter(None, words))}
