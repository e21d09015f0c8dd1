"""A keeper's work on the pages."""

import pytest

from handbook_tables.models.changes import Change
from handbook_tables.models.v_belts import (
    CentreAllowance,
    DrivenMachine,
    VBeltLength,
    VBeltRating,
    VBeltSection,
)

from .support import change, delete, form_data, hidden, section, text_of

DUTY = {"power": 10, "driver_speed": 720, "driven_speed": 200, "duty": "heavy"}


def save(client, row, data):
    return client.post(f"{row.get_absolute_url()}edit/", data, follow=True)


def edit(client, row, **typed):
    return save(client, row, form_data(row, **typed))


def act(client, action, *rows, **typed):
    address = f"/handbook/{rows[0].slug}/rows/{action}/?" + "&".join(f"row={r.pk}" for r in rows)
    data = {"why": "Checked", "seen": hidden(client.get(address), "seen")}
    return client.post(address, data | typed, follow=True)


def calculate(client, **inputs):
    response = client.post("/api/v1/calculators/v-belt/", DUTY | inputs, "application/json")
    return {name: result["value"] for name, result in response.json()["results"].items()}


def test_an_edit_is_recorded_with_who_when_and_why(keeping):
    page = text_of(edit(keeping, section("A"), height="5/16 in", source="Catalogue, p. 4"))
    assert section("A").height == 7.9375
    recorded = Change.objects.get()
    assert (recorded.who, recorded.why, recorded.route) == ("keeper", "New catalogue", "page")
    assert recorded.local_time in page
    assert "<del>8 mm</del> → <ins>7.9375 mm</ins>" in page
    assert "Not as shipped" in page


def test_an_edit_changes_the_next_calculation(keeping):
    belt = VBeltLength.objects.get(section="C", nominal_length=2667)
    given = {"belt": "C2667", "driver_diameter": 200}
    assert calculate(keeping, **given)["length_factor"] == 0.94
    edit(keeping, belt, length_factor="0,9")
    assert calculate(keeping, **given)["length_factor"] == 0.9


def test_selection_passes_by_a_size_marked_not_stocked(keeping):
    chosen = calculate(keeping)
    belt = VBeltLength.objects.get(section=chosen["section"], pitch_length=chosen["pitch_length"])
    assert "does not stock this size" in act(keeping, "not-stocked", belt).text
    assert calculate(keeping)["belt"] != chosen["belt"]
    act(keeping, "stocked", belt)
    assert calculate(keeping)["belt"] == chosen["belt"]
    assert VBeltLength.objects.get(pk=belt.pk).values() == belt.values()


@pytest.mark.parametrize(
    ("was", "typed", "source", "confidence"),
    [
        ("confirmed", {"height": "9"}, "OFFICE", "unverified"),
        ("verified", {"height": "9"}, "OFFICE", "unverified"),
        ("sourced", {"kind": "wedge", "confidence": "confirmed"}, "OFFICE", "unverified"),
        ("sourced", {"height": "9", "source": ""}, "OFFICE", "unverified"),
        ("sourced", {"height": "9", "confidence": "verified"}, "OFFICE", "verified"),
        ("confirmed", {"height": "9", "source": "Maker"}, "Maker", "sourced"),
        ("verified", {"height": "9", "source": "Maker"}, "Maker", "sourced"),
        ("unverified", {"height": "9", "source": "Maker"}, "Maker", "unverified"),
        ("sourced", {"height": "9", "source": "M", "confidence": "verified"}, "M", "verified"),
        ("confirmed", {"stocked": False}, "CAT", "confirmed"),
        ("confirmed", {"source": "CAT+GBDB"}, "CAT+GBDB", "confirmed"),
    ],
)
def test_an_old_source_does_not_vouch_for_new_figures(keeping, was, typed, source, confidence):
    change(section("A"), source="CAT", confidence=was)
    edit(keeping, section("A"), **typed)
    assert Change.objects.count() == 2
    assert (section("A").source, section("A").confidence) == (source, confidence)


def test_a_verified_figure_of_the_offices_own_is_unverified_once_edited(keeping):
    change(section("A"), source="OFFICE", confidence="verified")
    assert "does not vouch for new figures" in edit(keeping, section("A"), height="9").text
    assert section("A").confidence == "unverified"


def test_rewording_a_description_keeps_the_source(keeping):
    edit(keeping, DrivenMachine.objects.get(machine="liquid-stirrer"), description="Agitator")
    machine = DrivenMachine.objects.get(description="Agitator")
    assert (machine.source, machine.confidence) == ("GBDB", "sourced")


def test_a_figure_ten_times_what_it_was_is_saved_with_a_warning(keeping):
    page = text_of(edit(keeping, section("A"), mass_per_length="1.06"))
    assert "goes from 0.106 kg/m to 1.06 kg/m. Check its unit" in page


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"height": "tall"}, "“tall” is not a number"),
        ({"height": "nan"}, "“nan” is not a number"),
        ({"height": "0"}, "must be more than 0"),
        ({"height": "1e300"}, "too large"),
        ({"height": "8 kW"}, "measures a power"),
        ({"min_diameter": "1,250"}, "could mean 1250 or 1.25"),
        ({"height": " "}, "required"),
        ({"kind": "round"}, "not one of: classical, wedge"),
        ({"source": "x" * 201}, "the most is 200"),
        ({"source": "a\ue0001 mm\ue001"}, "control code"),
        ({"section": "spa"}, "There is already a row for SPA"),
        ({"section": "AA"}, "Other tables name this row"),
        ({"height": "9", "why": ""}, "required"),
        ({}, "Nothing has changed"),
    ],
)
def test_a_bad_edit_is_refused_and_what_was_typed_stays(keeping, typed, message):
    before = section("A").values()
    page = text_of(edit(keeping, section("A"), **{"why": "Kept reason"} | typed))
    assert message in page
    assert ('value="Kept reason"' in page) == ("why" not in typed)
    assert (section("A").values(), Change.objects.count()) == (before, 0)


def test_a_band_may_not_end_before_it_starts(keeping):
    band = CentreAllowance.objects.get(section="A", length_from=500)
    assert "may not be less than “Belt length, from”, 500 mm" in text_of(
        edit(keeping, band, length_to="400")
    )


def test_a_new_row_must_name_a_row_that_exists(keeping):
    belt = form_data(VBeltLength(), pitch_length="700", nominal_length="664", length_factor="0.8")
    refused = keeping.post("/handbook/v-belt-lengths/add/", belt | {"section": "Q"})
    assert "“Q” is not in V-belt sections" in refused.text
    added = keeping.post("/handbook/v-belt-lengths/add/", belt | {"section": "A"})
    row = VBeltLength.objects.get(section="A", pitch_length=700)
    assert added.url == row.get_absolute_url()
    assert (row.source, row.confidence, row.stocked) == ("OFFICE", "unverified", True)


def test_a_row_that_others_name_cannot_be_deleted(keeping):
    page = act(keeping, "delete", section("A")).text
    assert f"V-belt lengths ({VBeltLength.objects.filter(section='A').count()} rows)" in page
    assert "mark this one not stocked" in page
    assert VBeltSection.objects.filter(section="A").exists()


def test_a_deleted_rows_address_says_so_and_shows_what_it_held(keeping):
    rating = VBeltRating.objects.get(section="A")
    act(keeping, "delete", rating)
    response = keeping.get(f"{rating.get_absolute_url()}edit/", follow=True)
    assert response.status_code == 410
    assert "This row has been deleted" in response.text
    assert "19.62" in response.text
    newer = VBeltRating.objects.create(**rating.values())
    assert newer.get_absolute_url() in keeping.get(rating.get_absolute_url()).text


def test_several_rows_are_verified_as_one_change(keeping):
    act(keeping, "verify", *VBeltRating.objects.filter(section__in="BD"), source="DDHB, p. 21.14")
    verified = VBeltRating.objects.filter(confidence="verified", source="DDHB, p. 21.14")
    assert [row.section for row in verified] == ["B", "D"]
    assert Change.objects.get().rows.count() == 2


def test_nobody_verifies_a_figure_that_they_have_not_seen(keeping):
    address = f"/handbook/v-belt-sections/rows/verify/?row={section('A').pk}"
    seen = hidden(keeping.get(address), "seen")
    change(section("A"), height=80.0)
    page = keeping.post(address, {"why": "Checked", "seen": seen}).text
    assert "Someone else has just changed these rows" in page
    assert section("A").confidence != "verified"


def test_two_keepers_editing_one_row_lose_nothing(keeping):
    mine = form_data(section("A"), height="9", top_width="14")
    change(section("A"), mass_per_length=0.11, top_width=12.0, stocked=False)
    response = save(keeping, section("A"), mine)
    page = text_of(response)
    assert "keeper changed this row while you were editing it" in page
    assert "Top width: 13 mm → 12 mm" in page
    assert section("A").height == 8
    for merged in ('"height" value="9"', '"top_width" value="14"', 'length" value="0.11"'):
        assert merged in page
    assert "checked" not in page.split('name="stocked"')[1].split(">")[0]
    again = {"mass_per_length": "0.11", "stocked": False, "seen": hidden(response, "seen")}
    save(keeping, section("A"), mine | again)
    assert (section("A").height, section("A").mass_per_length) == (9, 0.11)


def test_a_row_deleted_during_an_edit_can_be_added_again_from_the_form(keeping):
    rating = VBeltRating.objects.get(section="A")
    mine = form_data(rating, k1="0.46")
    delete(rating)
    page = save(keeping, rating, mine).text
    assert "deleted while you were editing it" in page
    assert 'value="0.46"' in page
    assert 'action="/handbook/v-belt-ratings/add/"' in page
    assert not VBeltRating.objects.filter(section="A").exists()


def test_a_keepers_text_stays_text(keeping):
    script = "<script>alert(1)</script>"
    pages = [edit(keeping, section("A"), source=script, why=script)]
    pages += map(keeping.get, ["/handbook/v-belt-sections/", "/handbook/changes/"])
    pages.append(keeping.get(Change.objects.get().get_absolute_url()))
    for page in pages:
        assert script not in page.text
        assert "&lt;script&gt;" in page.text


def test_an_action_with_no_rows_ticked_says_so(keeping):
    response = keeping.get("/handbook/v-belt-sections/rows/verify/", follow=True)
    assert "Tick at least one row" in response.text
    assert keeping.get("/handbook/v-belt-ratings/rows/stocked/?row=1").status_code == 404
