"""Every route, for each role."""

import pytest
from django.urls import resolve

from handbook_tables import urls
from handbook_tables.editing.journal import signature_of
from handbook_tables.models.changes import Change, PendingImport

from .support import change, section

ROLES = ["stranger", "designer", "keeper", "administrator"]
TABLE = "/handbook/v-belt-sections/"
LEAST_ROLES = {
    "/handbook/": "stranger",
    "/handbook/sources/": "stranger",
    TABLE: "stranger",
    TABLE + "{row}/": "stranger",
    TABLE + "export.csv": "stranger",
    TABLE + "export.xlsx": "stranger",
    "/api/v1/handbook/": "stranger",
    "/api/v1/handbook/v-belt-sections/": "stranger",
    "/handbook/changes/": "designer",
    "/handbook/changes/{change}/": "designer",
    TABLE + "changes/": "designer",
    "/handbook/changes/{change}/undo/": "keeper",
    TABLE + "add/": "keeper",
    TABLE + "{row}/edit/": "keeper",
    TABLE + "rows/verify/?row={row}": "keeper",
    TABLE + "rows/stocked/?row={row}": "keeper",
    TABLE + "rows/not-stocked/?row={row}": "keeper",
    TABLE + "rows/delete/?row={row}": "keeper",
    TABLE + "import/": "keeper",
    TABLE + "import/{pending}/": "keeper",
}


def test_no_route_is_missing_from_this_test():
    paths = (path.format(row=1, change=1, pending=1).split("?")[0] for path in LEAST_ROLES)
    declared = {getattr(pattern, "name", None) for pattern in urls.urlpatterns + urls.table}
    assert {resolve(path).url_name for path in paths} == declared - {None}


@pytest.mark.parametrize("role", ROLES)
def test_each_role_reaches_its_own_routes_and_no_others(request, client, db, role):
    user = None if role == "stranger" else request.getfixturevalue(role)
    if user:
        client.force_login(user)
    pending = PendingImport.objects.create(
        table="v-belt-sections",
        who=signature_of(user) if user else "",
        plan='{"edits": [], "unchanged": 1, "notes": [], "warnings": []}',
    )
    made = change(section("A"), height=9.0)
    for path, least in LEAST_ROLES.items():
        address = path.format(row=section("A").pk, change=made.pk, pending=pending.pk)
        if ROLES.index(role) >= ROLES.index(least):
            ask = client.post if address.endswith("undo/") else client.get
            assert ask(address).status_code == 200, address
            continue
        for response in (client.get(address), client.post(address, {"why": "Because"})):
            assert response.status_code == (403 if user else 302), address
            assert user or response.url.startswith("/accounts/login/")
    assert Change.objects.count() == 1


def test_a_stranger_sees_that_a_row_changed_but_not_by_whom_or_why(client, db):
    change(section("A"), height=9.0)
    page = client.get(section("A").get_absolute_url()).text
    assert "Last changed on" in page
    assert "A test." not in page
    assert "/edit/" not in page
