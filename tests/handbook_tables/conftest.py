import pytest


@pytest.fixture
def keeping(client, keeper):
    """A client logged in as a keeper."""
    client.force_login(keeper)
    return client
