import pytest
from hypothesis import HealthCheck, settings

from handbook_tables.loading import load_handbook
from handbook_tables.snapshot import current_handbook

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        load_handbook()


@pytest.fixture(scope="session")
def handbook(django_db_setup, django_db_blocker):
    """The shipped handbook. Tests that use it have no database, so procedures cannot query."""
    with django_db_blocker.unblock():
        load_handbook()  # a test that commits leaves the tables empty
        return current_handbook()
