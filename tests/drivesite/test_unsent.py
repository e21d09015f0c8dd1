"""A form that is sent after its login has ended."""

import pytest
from django.test import Client

from drivesite.accounts.models import Session
from drivesite.accounts.unsent import MOST_KEPT
from handbook_tables.models.changes import Change
from tests.conftest import PASSWORD
from tests.handbook_tables.support import form_data, section

from .test_errors import hidden_fields


@pytest.fixture
def browser(keeper):
    """One that has a page open, and whose login has since ended."""
    browser = Client(enforce_csrf_checks=True)
    browser.force_login(keeper)
    browser.token = hidden_fields(browser.get("/accounts/"))["csrfmiddlewaretoken"]
    Session.objects.all().delete()
    return browser


def send(browser, address, typed):
    return browser.post(address, typed | {"csrfmiddlewaretoken": browser.token}, follow=True)


def log_in(browser, page):
    typed = hidden_fields(page) | {"username": "keeper", "password": PASSWORD}
    return browser.post("/accounts/login/", typed, follow=True)


@pytest.mark.parametrize("login_required", [False, True])
@pytest.mark.parametrize(
    "at", ["/handbook/v-belt-sections/{}/edit/", "/admin/handbook_tables/vbeltsection/{}/change/"]
)
def test_it_is_offered_again_after_logging_in(browser, settings, login_required, at):
    settings.LOGIN_REQUIRED = login_required
    address = at.format(section("A").pk)
    login = send(browser, address, form_data(section("A"), height="9"))
    assert "It is kept: log in to send it." in login.text
    offered = log_in(browser, login)
    assert f'action="{address}"' in offered.text
    assert not Change.objects.exists()
    assert browser.post(address, hidden_fields(offered)).status_code == 302
    assert section("A").height == 9
    assert browser.get("/accounts/unsent/").url == "/"


def test_its_passwords_are_not_stored(browser):
    send(browser, "/accounts/password/", {"old_password": "my own secret"})
    assert "old_password" in str(browser.session["unsent"])
    assert "my own secret" not in str(browser.session["unsent"])


def test_a_login_on_the_way_to_another_page_goes_there(browser):
    send(browser, "/handbook/v-belt-sections/add/", {"section": "Z"})
    landed = log_in(browser, browser.get("/accounts/login/?next=/designs/"))
    assert landed.request["PATH_INFO"] == "/designs/"


def test_another_sites_form_and_a_huge_one_are_not_kept(browser):
    assert browser.post("/handbook/v-belt-sections/add/", {"section": "Z"}).status_code == 403
    login = send(browser, "/handbook/v-belt-sections/add/", {"section": "Z" * MOST_KEPT})
    assert "It is kept" not in login.text
    assert not Session.objects.exists()
