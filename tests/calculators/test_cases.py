"""The books' worked examples, recomputed exactly, and values as people type them."""

import pytest

from tests.calculators.support import CASES, results


def expected(wanted, tolerance):
    exact = isinstance(wanted, str | int)
    return wanted if exact else pytest.approx(wanted, rel=tolerance, abs=1e-9)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_a_case_gives_its_figures(case, work, refusal):
    if "refused" in case:
        assert set(case["refused"]) & set(refusal(case["calculator"], **case["inputs"]))
        return
    sheet = work(case["calculator"], **case["inputs"])
    tolerance = case.get("tolerance", 0.005)
    wanted = {name: expected(value, tolerance) for name, value in case.get("expect", {}).items()}
    assert {name: results(sheet).get(name) for name in wanted} == wanted
    if "verdict" in case:
        assert sheet.verdict in case["verdict"]
