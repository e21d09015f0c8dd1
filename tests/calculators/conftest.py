import pytest

from calculators.drives import calculators
from calculators.worksheet.inputs import InputError
from tests.calculators.support import spoken


@pytest.fixture(scope="session")
def work(handbook):
    """work("v-belt", power=10, ...) gives the worksheet; a dict of inputs may come first."""

    def worked(slug, base=None, /, **changes):
        return calculators()[slug].calculate((base or {}) | changes, handbook)

    return worked


@pytest.fixture(scope="session")
def refusal(work):
    """refusal("v-belt", ...) gives the messages by field, and fails if there are none."""

    def refused(slug, **inputs):
        with pytest.raises(InputError) as error:
            work(slug, **inputs)
        return {name: spoken(message) for name, message in error.value.messages.items()}

    return refused
