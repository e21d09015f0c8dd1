"""Changes are made whole, one at a time, and can be undone."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connections

from handbook_tables.editing.edits import Edit
from handbook_tables.editing.journal import Refused, commit, undo
from handbook_tables.models.changes import Change
from handbook_tables.models.v_belts import VBeltRating, VBeltSection

from .support import AUTHOR, FILE, change, delete, load, section

pytestmark = pytest.mark.django_db


def test_undoing_an_edit_restores_the_figure_with_its_source(keeping):
    before = section("A").values()
    made = change(section("A"), height=9.0, source="OFFICE", confidence="unverified")
    page = keeping.post(f"{made.get_absolute_url()}undo/", {"why": "Wrong row"}, follow=True)
    assert section("A").values() == before
    assert f"{made} is undone" in page.text
    assert (made.undone_by.who, made.undone_by.why) == ("keeper", "Wrong row")
    assert "undone</span>" in keeping.get("/handbook/v-belt-sections/changes/").text


def test_a_deleted_row_comes_back_at_the_address_that_sheets_link_to():
    before = VBeltRating.stored()
    undo(delete(VBeltRating.objects.get(section="E")), AUTHOR)
    assert VBeltRating.stored() == before


def test_a_deleted_rows_address_is_never_given_to_another_row():
    last = VBeltRating.objects.order_by("id").last()
    deletion = delete(last)
    load("section,k1,k2,k3\nSPZ,1,2,3", VBeltRating)
    undo(deletion, AUTHOR)
    assert VBeltRating.objects.get(section="SPZ").pk > last.pk
    assert VBeltRating.stored()[last.pk] == last.values()


def test_an_import_is_undone_as_a_whole_and_the_undoing_can_be_undone():
    before = VBeltSection.stored()
    imported = load(FILE + "A,classical,13,11,9,0.106,75,15,Catalogue")
    after = VBeltSection.stored()
    undoing = undo(imported, AUTHOR)
    assert VBeltSection.stored() == before != after
    undo(undoing, AUTHOR)
    assert VBeltSection.stored() == after


def test_a_change_is_undone_only_once(keeping):
    made = change(section("A"), height=9.0)
    undo(made, AUTHOR)
    change(section("A"), height=9.0)
    page = keeping.post(f"{made.get_absolute_url()}undo/", {"why": "Twice"})
    assert "keeper undid this" in page.text
    assert section("A").height == 9


def test_an_undo_never_overwrites_a_later_change():
    before = section("A").values()
    first = change(section("A"), height=9.0, source="OFFICE")
    second = change(section("A"), top_width=14.0)
    with pytest.raises(Refused, match="A: It has changed again since"):
        undo(first, AUTHOR)
    undo(second, AUTHOR)
    undo(first, AUTHOR)
    assert section("A").values() == before


def test_stock_and_figures_are_undone_apart():
    figures = change(section("A"), height=9.0)
    stock = change(section("A"), stocked=False)
    undo(figures, AUTHOR)
    assert (section("A").height, section("A").stocked) == (8, False)
    undo(stock, AUTHOR)
    assert (section("A").height, section("A").stocked) == (8, True)


def test_an_undo_keeps_the_rules_of_any_other_change():
    added = load(FILE)
    load("section,k1,k2,k3\nXA,1,2,3", VBeltRating)
    with pytest.raises(Refused, match="Other tables name this row"):
        undo(added, AUTHOR)
    assert VBeltSection.objects.filter(section__in=["XA", "XB"]).count() == 2

    deletion = delete(VBeltRating.objects.get(section="XA"))
    load("section,k1,k2,k3\nXA,4,5,6", VBeltRating)
    with pytest.raises(Refused, match="There is already a row for XA"):
        undo(deletion, AUTHOR)


def test_the_history_outlasts_the_account(keeping, keeper):
    keeper.first_name = "Night shift"
    keeper.save()
    keeping.post(f"{change(section('A'), height=9.0).get_absolute_url()}undo/", {"why": "Slip"})
    keeper.delete()
    assert Change.objects.first().who == "Night shift (keeper)"


@pytest.mark.django_db(transaction=True)
def test_of_keepers_who_save_at_the_same_moment_one_wins_and_the_rest_are_told():
    row, start = section("A"), Barrier(4)

    def save(height):
        try:
            start.wait()
            edit = Edit(row.pk, row.values(), row.values() | {"height": height})
            return commit(VBeltSection, [edit], AUTHOR) and height
        except Refused:
            return None
        finally:
            connections.close_all()

    with ThreadPoolExecutor(4) as keepers:
        saved = list(filter(None, keepers.map(save, [9.0, 10.0, 11.0, 12.0])))
    assert saved == [section("A").height]
    assert Change.objects.count() == 1
