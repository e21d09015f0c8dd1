import pytest

from handbook_tables.models.base import TABLES
from handbook_tables.sources import SEEN, all_sources, parts_of


@pytest.mark.parametrize("slug", TABLES)
def test_every_shipped_source_key_is_explained(handbook, slug):
    keys = {key for row in handbook.rows(TABLES[slug]) for key in parts_of(row.source)}
    assert keys - all_sources().keys() == set()


@pytest.mark.parametrize("slug", TABLES)
def test_no_shipped_row_claims_more_confidence_than_its_sources_give(handbook, slug):
    for row in handbook.rows(TABLES[slug]):
        assert row.confidence != "verified", "Only an office verifies a row."
        if parts_of(row.source) == ["UNCHECKED"]:
            assert row.confidence == "unverified", row


def test_every_source_says_what_was_seen_of_it():
    assert {source.seen for source in all_sources().values()} <= SEEN.keys()


def test_a_fitted_figure_cites_the_fit_and_what_was_fitted():
    assert parts_of("FIT(GBDB)+CAT") == ["FIT", "GBDB", "CAT"]


def test_the_sources_page_lists_every_key_and_says_what_was_not_seen(client, db):
    page = client.get("/handbook/sources/").text
    assert [key for key in all_sources() if f'id="{key}"' not in page] == []
    assert "no table of an ISO or Indian standard, was seen in the original" in page
