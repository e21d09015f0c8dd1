import html
import io
import re
from contextlib import contextmanager

import pytest
from django.contrib.auth.models import User
from django.contrib.sessions.exceptions import SessionInterrupted
from django.contrib.sessions.middleware import SessionMiddleware
from django.db import OperationalError, connection, connections
from django.http import HttpResponse
from django.test import Client

from drivesite.errors import bad_request
from drivesite.limits import MAX_ADDRESS, MAX_BODY, MAX_UPLOAD
from tests.conftest import PASSWORD

SECRET = "quite another phrase"
TYPED = {"name": 'Ø <b> "Starter"', "username": "starter", "role": "keeper"}
PASSWORDS = {"password1": SECRET, "password2": SECRET}
ADD = "/accounts/people/new/"


def hidden_fields(response):
    found = re.findall(r'<input type="hidden" name="(\w+)" value="([^"]*)"', response.text)
    return {name: html.unescape(value) for name, value in found}


@pytest.fixture
def visitor(administrator):
    """Unlike Django's client, it checks CSRF tokens and sees the page that an exception makes."""
    visitor = Client(enforce_csrf_checks=True, raise_request_exception=False)
    visitor.force_login(administrator)
    return visitor


@contextmanager
def locked(table):
    """Another connection holds the lock, and ours waits a moment in place of ten seconds."""
    other = connections.create_connection("default")
    if connection.vendor == "sqlite":
        other.cursor().execute("BEGIN IMMEDIATE")
        connection.cursor().execute("PRAGMA busy_timeout = 20")
    else:
        other.cursor().execute(f"BEGIN; LOCK TABLE {table} IN EXCLUSIVE MODE")
        connection.cursor().execute("SET lock_timeout = 20")
    try:
        yield
    finally:
        other.close()
        connection.close()


def failing(message):
    def execute(*_):
        raise OperationalError(message)

    return connection.execute_wrapper(execute)


@pytest.mark.django_db(transaction=True)
def test_a_locked_database_keeps_the_form_and_takes_it_when_the_lock_is_gone(visitor):
    form = hidden_fields(visitor.get(ADD)) | TYPED | PASSWORDS
    with locked("auth_user"):
        refused = visitor.post(ADD, form)
    assert (refused.status_code, refused["Retry-After"]) == (503, "5")
    assert "The database is busy" in refused.text
    assert SECRET not in refused.text
    assert "<b>" not in refused.text
    assert visitor.post(ADD, hidden_fields(refused) | PASSWORDS).status_code == 302
    assert User.objects.get(username="starter").get_full_name() == TYPED["name"]


@pytest.mark.django_db(transaction=True)
def test_a_session_that_cannot_be_saved_is_the_databases_fault_not_the_visitors(rf, designer):
    def change_session(request):
        request.session["seen"] = True
        return HttpResponse()

    client = Client()
    client.force_login(designer)
    request = rf.get("/", headers={"Cookie": f"sessionid={client.session.session_key}"})
    with locked("accounts_session"), pytest.raises(SessionInterrupted) as raised:
        SessionMiddleware(change_session)(request)
    assert bad_request(request, raised.value).status_code == 503


@pytest.mark.parametrize(
    ("said", "shown"),
    [
        ("database or disk is full", "The database is full"),
        ('could not extend file "base/1": No space left on device', "The database is full"),
        ("connection failed: Connection refused", "The database cannot be reached"),
    ],
)
def test_a_full_or_absent_database_is_named_on_pages_and_in_the_api(visitor, settings, said, shown):
    settings.LOGIN_REQUIRED = True
    form = hidden_fields(visitor.get(ADD)) | TYPED
    with failing(said):
        page, health = visitor.post(ADD, form), visitor.get("/healthz")
        api = visitor.get("/api/v1/calculators/")
    assert (page.status_code, api.status_code, health.status_code) == (503, 503, 503)
    assert shown in page.text
    assert hidden_fields(page) == form
    assert api.json()["detail"].startswith(shown)
    assert visitor.get("/healthz").json()["status"] == "ok"


def test_a_fault_of_ours_says_so_keeps_the_form_and_shows_no_code(visitor, monkeypatch):
    form = hidden_fields(visitor.get(ADD)) | TYPED
    monkeypatch.setattr("drivesite.accounts.forms.PersonForm.clean", lambda self: 1 / 0)
    page = visitor.post(ADD, form)
    assert page.status_code == 500
    assert "Something went wrong" in page.text
    assert "ZeroDivision" not in page.text
    assert hidden_fields(page) == form


def test_a_stale_form_of_ours_is_offered_again(visitor):
    stale = visitor.post(ADD, TYPED, headers={"Origin": "http://testserver"})
    assert stale.status_code == 403
    assert visitor.post(ADD, hidden_fields(stale) | PASSWORDS).status_code == 302


@pytest.mark.parametrize("headers", [{}, {"Origin": "https://example.com"}, {"Origin": "null"}])
def test_another_sites_form_is_refused_and_not_offered_again(visitor, headers):
    forged = visitor.post(ADD, TYPED | PASSWORDS, headers=headers)
    assert forged.status_code == 403
    assert "could not be accepted" in forged.text
    assert hidden_fields(forged) == {}
    assert User.objects.count() == 1


def test_a_wrong_address_gets_a_page_or_json(visitor):
    for path in ("/nowhere/", "/accounts/people/999999999999999999999/"):
        page = visitor.get(path)
        assert page.status_code == 404
        assert "Check the address" in page.text
        assert "Log out" in page.text
    assert "nothing at this address" in visitor.get("/api/v1/nowhere/").json()["detail"]


def test_an_unknown_host_name_is_told_which_setting_allows_it(client):
    page = client.get("/", headers={"Host": "drives.example.com"})
    assert page.status_code == 400
    assert "DRIVESITE_HOSTS" in page.text


def test_a_long_address_is_refused_with_the_limit(visitor):
    assert visitor.get("/healthz?" + "x" * (MAX_ADDRESS - 8)).status_code == 200
    refused = visitor.get("/healthz?" + "x" * (MAX_ADDRESS - 7))
    assert refused.status_code == 414
    assert "16,000 characters" in refused.text


def test_a_large_body_is_refused_with_the_limit(client):
    refused = client.post("/api/v1/designs/", b" " * (MAX_BODY + 1), "application/json")
    assert refused.status_code == 413
    assert "2 MB" in refused.json()["detail"]


@pytest.mark.parametrize(("size", "status"), [(10 * 2**20, 302), (MAX_UPLOAD, 413)])
def test_a_file_of_ten_megabytes_passes_and_one_of_twelve_does_not(client, designer, size, status):
    form = {"username": "designer", "password": PASSWORD, "file": io.BytesIO(b"x" * size)}
    assert client.post("/accounts/login/", form).status_code == status


def test_a_form_of_too_many_fields_is_refused(visitor):
    visitor.get(ADD)
    refused = visitor.post(ADD, {f"field{n}": "" for n in range(1001)})
    assert refused.status_code == 400
    assert "too large" in refused.text


def test_opening_the_address_to_which_a_form_is_sent_gets_a_page(visitor):
    refused = visitor.get("/accounts/token/")
    assert (refused.status_code, refused["Allow"]) == (405, "POST")
    assert "use its buttons" in refused.text
    assert int(refused["Content-Length"]) == len(refused.content)
