import re
from html import unescape
from urllib.parse import parse_qsl, urlsplit

import pytest
from markupsafe import escape

from calculators.guide.families import MATERIALS
from handbook_tables.models.comparison import DriveRange
from handbook_tables.models.flat_belts import FlatMaterial
from tests.calculators.support import spoken


def table_row(page, title):
    row = re.search(rf'<th scope="row"[^>]*>(?:<a [^>]*>)?{title}<.*?</tr>', page, re.DOTALL)
    return " ".join(re.sub("<[^>]*>", " ", row[0]).split())


@pytest.mark.parametrize("units", ["si", "us"])
def test_every_worked_case_opens_as_a_sheet_that_fails_no_check(client, db, work, units):
    page = client.get("/guide/", {"units": units}).text
    links = [unescape(link) for link in re.findall(r'Worked: <a href="([^"]*)"', page)]
    assert len(set(links)) == 7 + 8
    for link in links:
        inputs = dict(parse_qsl(urlsplit(link).query))
        assert inputs.pop("units", "si") == units
        sheet = work(link.split("/")[2], **inputs)
        assert sheet.verdict != "fail", link
        shown = client.get(link).text.replace("\N{NO-BREAK SPACE}", " ")
        assert escape(spoken(sheet.headline, units)) in shown, link


def test_each_arrangement_has_a_sketch(client, db):
    assert len(set(re.findall(r'aria-label="Sketch: ([^"]+)"', client.get("/guide/").text))) == 8


def test_the_comparison_shows_the_handbooks_figures_and_their_confidence(client, db):
    assert table_row(client.get("/guide/").text, "Flat belt") == (
        "Flat belt Nearly 10 to 25 50 4 6 1 to 10 95 to 98 UNCHECKED △ unverified"
    )
    assert "3.28 to 32.8" in table_row(client.get("/guide/?units=us").text, "Flat belt")


def test_the_offices_edits_and_additions_show_as_text(client, db):
    DriveRange.objects.filter(drive="flat-belt").update(
        drive="<b>Ribbed</b>", top_speed=60, confidence="verified"
    )
    page = client.get("/guide/").text
    assert re.search("25 60 4 .* ✓ verified", table_row(page, "&lt;b&gt;Ribbed&lt;/b&gt;"))


def test_the_guide_stands_with_its_tables_emptied(client, db):
    DriveRange.objects.all().delete()
    FlatMaterial.objects.all().delete()
    assert "has no rows" in client.get("/guide/").text


def test_every_shipped_material_is_described(handbook):
    assert {row.material for row in handbook.rows(FlatMaterial)} == MATERIALS.keys()
