from handbook_tables.models.changes import Change
from handbook_tables.models.v_belts import VBeltRating, VBeltSection

from .support import change, form_data, section, text_of

SECTIONS = "/admin/handbook_tables/vbeltsection/"


def test_an_edit_in_the_admin_has_a_history_and_loses_its_stale_source(keeping):
    row = section("A")
    assert 'value="0.106"' in keeping.get(f"{SECTIONS}{row.pk}/change/").text
    assert keeping.post(f"{SECTIONS}{row.pk}/change/", form_data(row, height="9")).url == SECTIONS
    assert (section("A").height, section("A").source) == (9, "OFFICE")
    recorded = Change.objects.get()
    assert (recorded.who, recorded.why, recorded.route) == ("keeper", "New catalogue", "admin")


def test_a_row_is_added_in_the_admin(keeping):
    assert keeping.get(f"{SECTIONS}add/").status_code == 200
    data = form_data(section("A"), section="Z", source="Catalogue", _continue="1")
    assert keeping.post(f"{SECTIONS}add/", data).url == f"{SECTIONS}{section('Z').pk}/change/"
    assert Change.objects.get().rows.get().before is None


def test_the_admin_keeps_the_rules_of_the_pages(keeping):
    address = f"{SECTIONS}{section('A').pk}/change/"
    renamed, stale = form_data(section("A"), section="AA"), form_data(section("A"), height="9")
    assert "Other tables name this row" in keeping.post(address, renamed).text
    assert "required" in keeping.post(address, stale | {"why": ""}).text
    change(section("A"), top_width=12.0)
    page = text_of(keeping.post(address, stale))
    assert "changed this row while you were editing it" in page
    assert 'name="top_width" value="12"' in page
    assert section("A").height == 8


def test_the_admin_deletes_only_through_the_page_that_asks_why(keeping):
    rating, ratings = VBeltRating.objects.first(), "/admin/handbook_tables/vbeltrating/"
    response = keeping.post(f"{ratings}{rating.pk}/delete/", {"post": "yes"})
    assert response.url == f"/handbook/v-belt-ratings/rows/delete/?row={rating.pk}"
    keeping.post(ratings, {"action": "delete_selected", "_selected_action": rating.pk, "post": "y"})
    assert VBeltRating.objects.filter(pk=rating.pk).exists()
    assert keeping.get(f"{ratings}{rating.pk}/history/").url == rating.get_absolute_url()


def test_the_admin_searches_a_table(keeping):
    found = keeping.get(f"{SECTIONS}?q=spb").context["cl"].result_list
    assert list(found) == list(VBeltSection.objects.filter(section="SPB"))


def test_staff_who_are_not_keepers_cannot_use_the_admin(client, designer):
    designer.is_staff = True
    designer.save()
    client.force_login(designer)
    assert client.get(SECTIONS).status_code == 403
    address = f"{SECTIONS}{section('A').pk}/change/"
    assert client.post(address, form_data(section("A"), height="9")).status_code == 403


def test_the_admin_keeps_what_was_typed_for_a_row_that_has_been_deleted(keeping):
    keeping.post(f"{SECTIONS}add/", form_data(section("A"), section="Z"))
    address, typed = f"{SECTIONS}{section('Z').pk}/change/", form_data(section("Z"), height="9")
    section("Z").delete()
    page = text_of(keeping.post(address, typed))
    assert "deleted while you were editing it" in page
    assert 'name="height" value="9"' in page
    assert not VBeltSection.objects.filter(section="Z").exists()
