from calculators.worksheet.checks import compared, in_words
from calculators.worksheet.record import Comparison, Status
from calculators.worksheet.units import ONE
from calculators.worksheet.values import Origin, Value


def test_a_value_on_one_limit_that_misses_the_other_is_put_into_words():
    assert in_words(Comparison(10, ONE, at_least=12, at_most=10)) == ("10", "12 to 10")


def test_a_lower_limit_is_used_up_as_the_value_falls_towards_it():
    def used(number):
        value = Value(number, "Safety factor", "n", ONE, Origin.CALCULATED)
        return compared("Safety", value, 6, None, Status.FAIL, "Thicken it.", "", ()).utilisation

    assert (used(12), used(6), used(4)) == (0.5, 1, 1.5)
