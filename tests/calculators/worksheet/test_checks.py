from calculators.worksheet.checks import in_words
from calculators.worksheet.record import Comparison
from calculators.worksheet.units import ONE


def test_a_value_on_one_limit_that_misses_the_other_is_put_into_words():
    assert in_words(Comparison(10, ONE, at_least=12, at_most=10)) == ("10", "12 to 10")
