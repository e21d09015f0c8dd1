import ast
import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from calculators.worksheet import maths
from calculators.worksheet.formulas import formula
from calculators.worksheet.substitution import Unworkable, worked
from calculators.worksheet.typesetting import layout, substituted, symbol_html
from calculators.worksheet.units import ONE
from calculators.worksheet.values import Origin, Value
from tests.calculators.checker import work_html, work_text

NAMES = ("a", "b", "c")
EXPRESSIONS = st.recursive(
    st.sampled_from([*NAMES, "2", "0.5", "pi", "g", "1000000"]),
    lambda inner: st.one_of(
        st.builds("({}) {} ({})".format, inner, st.sampled_from("+-*/"), inner),
        st.builds("({}) ** {}".format, inner, st.sampled_from(["2", "(2 / 3)", "-a", "b**2"])),
        st.builds("{}({})".format, st.sampled_from(["-", "sqrt", "exp", "atan", "log10"]), inner),
    ),
    max_leaves=8,
)


def value(number, symbol="", origin=Origin.CALCULATED):
    return Value(number, "", symbol, ONE, origin, (), frozenset([symbol]))


@given(EXPRESSIONS, st.tuples(*[st.sampled_from([-1.5, 0.7, 3.0])] * 3))
def test_any_expression_prints_with_the_brackets_that_keep_its_value(expression, numbers):
    try:
        wanted = eval(expression, vars(maths) | dict(zip(NAMES, numbers, strict=True)))
    except (ArithmeticError, ValueError, TypeError):
        wanted = None
    assume(isinstance(wanted, float) and math.isfinite(wanted))
    templates = layout(ast.unparse(ast.parse(expression)), NAMES)
    printed = [str(number).replace("-", "−") for number in numbers]
    wanted = pytest.approx(wanted, rel=1e-6, abs=1e-6)
    assert work_text(substituted(templates.numbers_text, printed)) == wanted
    assert work_html(substituted(templates.numbers_html, printed)) == wanted


@pytest.mark.parametrize(
    ("expression", "printed"),
    [
        ("(a + b) * c", "(a + b) × c"),
        ("a - (b - c)", "a − (b − c)"),
        ("a / (b * c)", "a / (b × c)"),
        ("a * b + c", "a × b + c"),
        ("(a ** b) ** c", "(a^b)^c"),
        ("sqrt(a) * exp(b * c)", "√(a) × e^(b × c)"),
    ],
)
def test_brackets_stand_only_where_they_are_needed(expression, printed):
    assert layout(expression, NAMES).symbols_text.format(*NAMES) == printed


def test_a_symbol_has_its_greek_letter_and_subscript():
    assert symbol_html("theta_1") == "<var>θ</var><sub>1</sub>"


@formula("Difference", "d", ONE)
def difference(a: float, b: float) -> float:
    return 1 / (a - b)


def test_close_numbers_print_with_the_digits_that_their_difference_needs():
    result, working = worked(difference, [value(1.0012345, "x"), value(1.0, "y")])
    assert result == pytest.approx(810.04455)
    assert working.numbers == ("1.0012345", "1")


def test_a_division_by_zero_names_the_inputs_behind_it():
    with pytest.raises(Unworkable) as error:
        worked(difference, [value(1, "x"), value(1, "y")])
    assert error.value.inputs == {"x", "y"}


def test_a_formula_that_could_not_be_printed_as_it_runs_is_refused_at_import():
    def two_statements(a):
        a += 1
        return a

    def hidden_constant(a):
        return a * NAMES

    for function in (two_statements, hidden_constant):
        with pytest.raises(TypeError):
            formula("", "", ONE)(function)
