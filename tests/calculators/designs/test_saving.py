import threading

import pytest
from django.db import connection

from calculators.designs.models import Design, Project, Revision
from calculators.designs.models.permanent import Immutable
from calculators.links import query_string
from handbook_tables.models.v_belts import VBeltRating

from .support import DUTY, hidden, href, review, revise, save, visiting, words, worked

QUERY = query_string({name: str(value) for name, value in DUTY.items()})
SAVE = f"/designs/save/v-belt/?{QUERY}"


def test_the_calculator_leads_to_a_save_page_that_knows_the_title_typed_there(designer):
    client = visiting(designer)
    calculator = client.get(f"/calculators/v-belt/?{QUERY}&title=Fan&project=Mill&units=us")
    address = href(calculator, "Save")
    page = client.get(address)
    assert 'value="Fan"' in page.text
    assert 'value="Mill"' in page.text
    done = client.post(address, hidden(page) | {"title": "Fan", "project": "Mill"}, follow=True)
    assert "Saved as revision 1." in words(done)
    assert "4 × C2667 on 7.874 in and 28.35 in pulleys" in words(done)
    assert Revision.objects.get().worksheet == worked()


def test_editing_comes_back_as_the_next_revision(saved, designer):
    client = visiting(designer)
    edit = href(client.get(saved.get_absolute_url()), "Edit in the calculator")
    address = href(client.get(edit.replace("power=10", "power=12")), "Save as a revision")
    assert "Power 10 kW 12 kW +20 %" in words(client.get(address))
    client.post(address, {"note": "Larger motor"})
    first, second = saved.design.revisions.all()
    assert (first.worksheet.typed["power"], second.worksheet.typed["power"]) == ("10", "12")
    assert (second.number, second.base, second.note) == (2, 1, "Larger motor")


def test_the_later_of_two_savers_is_told_and_both_revisions_are_kept(saved, designer, colleague):
    address = f"{SAVE}&design={saved.design_id}&base=1"
    first = visiting(colleague).post(address.replace("power=10", "power=11"), follow=True)
    assert "meanwhile" not in words(first)
    assert "the latest is now 2" in words(visiting(designer).get(address))
    second = visiting(designer).post(address.replace("power=10", "power=12"), follow=True)
    assert "started from revision 1, and meanwhile colleague saved revision 2" in words(second)
    assert [r.worksheet.typed["power"] for r in saved.design.revisions.all()] == ["10", "11", "12"]


@pytest.mark.django_db(transaction=True)
def test_saves_at_the_same_instant_each_get_a_number_of_their_own(saved, designer):
    powers, start = range(11, 17), threading.Barrier(6)

    def work(power):
        start.wait()
        revise(saved, designer, power=power)
        save(designer, project="One new project")
        connection.close()

    threads = [threading.Thread(target=work, args=[power]) for power in powers]
    for step in (threading.Thread.start, threading.Thread.join):
        for thread in threads:
            step(thread)
    revisions = list(saved.design.revisions.all())
    assert [r.number for r in revisions] == [1, 2, 3, 4, 5, 6, 7]
    assert sorted(int(r.worksheet.typed["power"]) for r in revisions) == [10, *powers]
    assert Design.objects.get(pk=saved.design_id).headline == revisions[-1].worksheet.headline
    assert Project.objects.get(name="One new project").designs.count() == 6


def test_a_double_click_saves_once_but_an_altered_form_saves_again(designer):
    client = visiting(designer)
    form = hidden(client.get(SAVE)) | {"title": "Fan"}
    assert client.post(SAVE, form).url == client.post(SAVE, form).url
    client.post(SAVE, form | {"title": "Pump"})
    assert sorted(Design.objects.values_list("title", flat=True)) == ["Fan", "Pump"]


def test_an_answer_that_changed_while_the_save_page_was_open_is_shown_first(designer):
    client = visiting(designer)
    form = hidden(client.get(SAVE)) | {"title": "Fan"}
    VBeltRating.objects.filter(section="C").update(k1=1.1)
    again = client.post(SAVE, form)
    assert "the handbook changed while this page was open" in words(again)
    assert 'value="Fan"' in again.text
    assert not Design.objects.exists()
    assert client.post(SAVE, form | hidden(again)).status_code == 302


@pytest.mark.parametrize(
    ("title", "message"),
    [
        (" ", "required"),
        ("x" * 121, "at most 120 characters"),
        ("a\nb", "line break"),
        ("a\x00b", "cannot be printed"),
        ("\ue0001 kW\ue001", "cannot be printed"),
    ],
)
def test_a_bad_title_is_refused_and_the_rest_of_the_form_is_kept(designer, title, message):
    page = visiting(designer).post(SAVE, {"title": title, "notes": "Ask about the guard"})
    assert message in words(page)
    assert "Ask about the guard" in page.text
    assert not Design.objects.exists()


def test_inputs_that_cannot_be_worked_lead_back_to_the_calculator(designer):
    page = visiting(designer).post(SAVE.replace("=10", "=lots"), {"title": "Fan"}, follow=True)
    assert "Nothing can be saved" in words(page)
    assert 'value="lots"' in page.text


@pytest.mark.parametrize("design", ["0", "x", "²", "9" * 30])
def test_a_link_that_names_no_design_saves_a_new_one(designer, design):
    assert "Save a new design" in words(visiting(designer).get(f"{SAVE}&design={design}&base=1"))


def test_another_calculators_inputs_never_become_a_revision(saved, designer):
    address = f"/designs/save/tackle/?load=3000&sheaves=4&design={saved.design_id}&base=1"
    assert "Save a new design" in words(visiting(designer).get(address))


def test_a_copy_is_the_copiers_own_and_is_not_checked(saved, colleague):
    review(saved, colleague)
    client = visiting(colleague)
    address = href(client.get(saved.get_absolute_url()), "Copy")
    page = client.get(address)
    assert 'value="Copy of Compressor"' in page.text
    assert 'value="J-1042"' in page.text
    client.post(address, {"title": "Second compressor"})
    copy = Design.objects.get(title="Second compressor")
    assert (copy.owner, copy.status, copy.latest) == (colleague, "unchecked", 1)
    assert copy.revisions.get().worksheet == saved.worksheet


def test_a_projects_name_is_the_same_in_any_case_and_spacing(designer):
    first, second = (save(designer, project=name) for name in ("Mühle Süd", "MÜHLE  SÜD"))
    assert first.design.project == second.design.project
    assert second.project == "Mühle Süd"


def test_new_details_reach_later_revisions_only(saved, designer):
    client, address = visiting(designer), f"/designs/{saved.design_id}/details/"
    page = client.post(address, hidden(client.get(address)) | {"title": "Blower"}, follow=True)
    assert "saved with: Compressor · Mill · Acme Flour · J-1042" in words(page)
    revise(saved, designer)
    assert [r.title for r in saved.design.revisions.all()] == ["Compressor", "Blower"]


def test_two_people_changing_the_details_lose_nothing(saved, designer, administrator):
    address = f"/designs/{saved.design_id}/details/"
    form = hidden(visiting(designer).get(address)) | {"title": "Compressor"}
    visiting(administrator).post(address, form | {"notes": "Guard needed"})
    second = visiting(designer).post(address, form | {"notes": "Dusty room"})
    assert "Guard needed" in words(second)
    assert "Dusty room" in words(second)
    assert Design.objects.get().notes == "Guard needed"
    visiting(designer).post(address, form | hidden(second) | {"notes": "Guard; dust"})
    assert Design.objects.get().notes == "Guard; dust"


def test_an_archived_design_leaves_the_list_until_it_is_restored_or_revised(saved, designer):
    client, at = visiting(designer), saved.design.get_absolute_url()
    for bring_back in (lambda: client.post(f"{at}restore/"), lambda: revise(saved, designer)):
        client.post(f"{at}archive/")
        assert "Compressor" not in client.get("/designs/").text
        assert "Compressor" in client.get("/designs/?archived=on").text
        bring_back()
        assert "Compressor" in client.get("/designs/").text


def test_a_revision_and_its_review_cannot_be_changed_or_deleted(saved, colleague):
    for record in (saved, review(saved, colleague)):
        rows = type(record).objects.all()
        for change in (record.save, record.delete, rows.delete, lambda r=rows: r.update(number=9)):
            with pytest.raises(Immutable):
                change()


def test_typed_markup_stays_text_on_every_page(designer, colleague, printed):
    markup = '<img src=x onerror="a">'
    first = save(designer, markup, project=markup, client=markup, job_number=markup, notes=markup)
    review(revise(first, designer, markup), colleague, "returned", markup)
    at, project = first.design.get_absolute_url(), first.design.project.get_absolute_url()
    client = visiting(designer)
    pages = [at, f"{at}compare/", f"{at}details/", "/designs/", "/designs/projects/", project, SAVE]
    assert "<img" not in client.get(f"{project}report.pdf")["Content-Disposition"]
    for html in [*(client.get(address).text for address in pages), *printed]:
        assert "&lt;img" in html
        assert "<img src=x" not in html
