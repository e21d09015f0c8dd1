"""An upgrade adds and corrects shipped rows, and never overwrites the office's."""

import io
import shutil

import pytest
from django.core.management import call_command

from handbook_tables.editing.journal import undo
from handbook_tables.loading import DATA, load_handbook
from handbook_tables.models.changes import Change
from handbook_tables.models.v_belts import VBeltRating, VBeltSection
from handbook_tables.models.version import current_mark

from .support import AUTHOR, change, delete, load, section

pytestmark = pytest.mark.django_db

NEW_SECTION = "Q,classical,10,8.5,6,0.06,50,10,CAT,sourced\n"
NEW_RATING = "Q,0.25,7,0.4,CAT,sourced\n"


@pytest.fixture
def release(tmp_path):
    """`release(slug=rewrite)` loads the next release, in which `rewrite` has altered that file."""
    folder = shutil.copytree(DATA, tmp_path / "data")

    def upgrade(**rewrites):
        for name, rewrite in rewrites.items():
            file = folder / f"v-belt-{name}.csv"
            file.write_text(rewrite(file.read_text("utf-8")), "utf-8")
        return dict(load_handbook(folder))

    return upgrade


def correct_a(text):
    return text.replace("A,0.45,", "A,0.46,")


def rating(name):
    return VBeltRating.objects.filter(section=name).first()


def test_a_second_start_changes_nothing():
    mark, output = current_mark(), io.StringIO()
    call_command("load_handbook", stdout=output)
    assert (current_mark(), output.getvalue(), Change.objects.count()) == (mark, "", 0)


def test_an_upgrade_corrects_a_row_in_place_and_says_so_in_the_history(release):
    row_id = rating("A").pk
    assert release(ratings=correct_a) == {"corrected": 1}
    assert (rating("A").k1, rating("A").pk) == (0.46, row_id)
    assert Change.objects.get().route == "upgrade"
    undo(Change.objects.get(), AUTHOR)
    assert release() == {}
    assert rating("A").k1 == 0.45


@pytest.mark.parametrize("ours", [{"k2": 20.0}, {"confidence": "verified"}])
def test_an_upgrade_leaves_a_row_that_the_office_edited_or_verified(release, client, ours):
    change(rating("A"), **ours)
    assert release(ratings=correct_a) == {"kept": 1}
    assert rating("A").k1 == 0.45
    assert "<td>0.46</td><td>0.45</td>" in client.get(rating("A").get_absolute_url()).text


def test_a_row_whose_edit_was_undone_follows_upgrades_again(release):
    undo(change(rating("A"), k2=20.0), AUTHOR)
    assert release(ratings=correct_a) == {"corrected": 1}


def test_a_size_that_is_not_stocked_is_corrected_and_stays_so(release):
    change(section("A"), stocked=False)
    release(sections=lambda text: text.replace(",0.106,", ",0.107,"))
    assert (section("A").mass_per_length, section("A").stocked) == (0.107, False)


def test_an_upgrade_does_not_bring_back_a_deleted_row(release):
    delete(rating("A"))
    release(ratings=correct_a)
    assert rating("A") is None


def test_the_offices_row_prevails_over_a_newly_shipped_one(release):
    load("section,k1,k2,k3\nSPZ,1,2,3", VBeltRating)
    release(ratings=lambda text: text + "SPZ,4,5,6,CAT,sourced\n")
    assert rating("SPZ").k1 == 1


def add_q(release):
    return release(sections=lambda text: text + NEW_SECTION, ratings=lambda text: text + NEW_RATING)


def withdraw_q(release):
    return release(
        sections=lambda text: text.replace(NEW_SECTION, ""),
        ratings=lambda text: text.replace(NEW_RATING, ""),
    )


def test_a_section_and_the_rows_that_name_it_are_added_and_withdrawn_together(release):
    assert add_q(release) == {"added": 2}
    assert withdraw_q(release) == {"withdrawn": 2}
    assert not VBeltSection.objects.filter(section="Q").exists()


def test_a_withdrawn_section_stays_while_the_offices_rows_name_it(release):
    add_q(release)
    change(rating("Q"), k1=0.3)
    assert withdraw_q(release) == {"kept": 2}
    assert section("Q").height == 6


def test_no_row_is_added_for_a_section_that_the_office_deleted(release):
    release(sections=lambda text: text + NEW_SECTION)
    delete(section("Q"))
    assert release(ratings=lambda text: text + NEW_RATING) == {"kept": 1}
    assert rating("Q") is None
