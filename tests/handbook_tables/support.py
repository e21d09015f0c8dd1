"""What the tests of editing and importing share."""

import html
import io
import re

import openpyxl
import pytest

from handbook_tables.editing.edits import Edit
from handbook_tables.editing.forms import form_for
from handbook_tables.editing.journal import Author, Refused, commit
from handbook_tables.exchange.plan import plan_import
from handbook_tables.exchange.records import Options
from handbook_tables.models.changes import Route
from handbook_tables.models.v_belts import VBeltSection

AUTHOR = Author("keeper", Route.PAGE, "A test.")

HEADER = "section,kind,top_width,pitch_width,height,mass_per_length,min_diameter,deflection_add_on"
FILE = (
    f"{HEADER},source\n"
    "XA,classical,12.5,11,8,0.106,75,15,Catalogue\n"
    "XB,wedge,15.875,14,11,0.2,1250,0,Catalogue\n"
)


def text_of(response):
    """The page's source, with its spaces and entities made plain."""
    return " ".join(html.unescape(response.text).split())


def section(name):
    return VBeltSection.objects.get(section=name)


def change(row, **values):
    return commit(type(row), [Edit(row.pk, row.values(), row.values() | values)], AUTHOR)


def delete(row):
    return commit(type(row), [Edit(row.pk, row.values(), None)], AUTHOR)


def form_data(row, **typed):
    """What a browser would send from the row's form as it stands now."""
    form = form_for(type(row))(instance=row)
    return {field.name: field.value() for field in form} | {"why": "New catalogue"} | typed


def hidden(response, name):
    return re.search(rf'name="{name}" value="([^"]*)"', response.text)[1]


def plan(content, table=VBeltSection, **options):
    content = content.encode() if isinstance(content, str) else content
    return plan_import(table, content, Options(**options))


def rows_read(content, table=VBeltSection, **options):
    return [edit.after for edit in plan(content, table, **options).edits]


def load(content, table=VBeltSection, **options):
    return commit(table, plan(content, table, **options).edits, AUTHOR)


def faults(content, table=VBeltSection, **options):
    with pytest.raises(Refused) as refusal:
        plan(content, table, **options)
    return "\n".join(refusal.value.reasons).replace("\N{NO-BREAK SPACE}", " ")


def workbook(text=FILE, alter=lambda book: None):
    book = openpyxl.Workbook()
    for line in text.splitlines():
        book.active.append([float(c) if re.fullmatch(r"[\d.]+", c) else c for c in line.split(",")])
    alter(book)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
