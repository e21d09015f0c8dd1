from decimal import Decimal
from pathlib import Path

import pytest

from calculators.worksheet.fields import plain_name
from tests import validation
from tests.calculators.support import CASES

PAGE = Path(__file__).parent.parent / "docs" / "validation.md"
PRINTED = [case for case in CASES if "printed" in case]


def test_the_validation_page_is_what_the_cases_give(handbook, request):
    page = validation.page(handbook)
    if request.config.getoption("rewrite"):
        PAGE.write_text(page, "utf-8", newline="\n")
    assert PAGE.read_text("utf-8") == page, "Run: ./run test tests/test_validation.py --rewrite"


def test_every_worked_example_has_its_printed_answers():
    examples = {f"8.{number}" for number in range(1, 24)} | {"psg-1.6"}
    assert examples <= {case["id"] for case in PRINTED}


@pytest.mark.parametrize("case", PRINTED, ids=lambda case: case["id"])
def test_a_printed_answer_is_the_exact_one_but_for_rounding_or_says_why(case):
    explained = case.get("why", {})
    assert set(explained) <= set(case["printed"])
    for name in case["printed"].keys() - explained.keys():
        printed, exact = case["printed"][name], case["expect"][name]
        if isinstance(printed, str):
            assert plain_name(printed) == plain_name(exact)
        else:
            half_a_digit = 10 ** Decimal(str(printed)).as_tuple().exponent / 2
            assert printed == pytest.approx(exact, rel=0.003, abs=half_a_digit)
