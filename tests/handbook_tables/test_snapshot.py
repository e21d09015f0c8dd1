import pytest

from handbook_tables.models.v_belts import VBeltRating, VBeltSection
from handbook_tables.snapshot import current_handbook, per_handbook

from .support import change, section

pytestmark = pytest.mark.django_db


def test_an_unchanged_handbook_costs_one_query(django_assert_num_queries):
    first = current_handbook()
    with django_assert_num_queries(1):
        assert current_handbook() is first


def _save():
    row = VBeltRating.objects.get(section="A")
    row.k1 = 1
    row.save()


@pytest.mark.parametrize(
    "write",
    [
        _save,
        lambda: VBeltRating.objects.update(k1=1),
        lambda: VBeltRating.objects.filter(section="A").delete(),
        lambda: VBeltRating.objects.get(section="A").delete(),
        lambda: VBeltRating.objects.bulk_update(
            [VBeltRating(VBeltRating.objects.first().pk, k1=1)], ["k1"]
        ),
        lambda: change(VBeltRating.objects.get(section="A"), k1=1.0),
    ],
)
def test_every_way_of_writing_reaches_the_next_snapshot_and_not_the_last(write):
    before = current_handbook()
    write()
    after = current_handbook().row(VBeltRating, section="A")
    assert after is None or after.k1 == 1
    assert before.row(VBeltRating, section="A").k1 == 0.45


def test_a_snapshots_rows_cannot_be_altered():
    with pytest.raises(AttributeError, match="read-only"):
        current_handbook().row(VBeltSection, section="A").height = 9


def test_a_figure_cites_the_row_that_it_came_from():
    (row,) = current_handbook().row(VBeltSection, section="C").height.rows
    assert (row.citation.table, row.citation.row_id) == ("v-belt-sections", section("C").pk)


def test_what_is_derived_from_the_tables_is_kept_until_they_change():
    heights = per_handbook(lambda handbook: [row.height for row in handbook.rows(VBeltSection)])
    assert heights(current_handbook()) is heights(current_handbook())
    change(section("A"), height=9.0)
    assert heights(current_handbook())[0] == 9
