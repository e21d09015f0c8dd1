"""Keeps strangers out when DRIVESITE_LOGIN_REQUIRED is set, and sends HTMX to the login page."""

from collections.abc import Callable
from typing import Any, cast
from urllib.parse import urlsplit

from django.conf import settings
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from rest_framework.authentication import TokenAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.request import Request

from ..errors import is_api, refusal
from .sessions import SessionStore


class LoginGate:
    def __init__(self, respond: Callable[[HttpRequest], HttpResponse]) -> None:
        self.respond = respond

    def __call__(self, request: HttpRequest) -> HttpResponse:
        response = self.respond(request)
        if response.status_code == 302 and "HTTP_HX_REQUEST" in request.META:
            return _for_htmx(request, response)
        return response

    def process_view(self, request: HttpRequest, view: object, *_: Any) -> HttpResponse | None:
        if not settings.LOGIN_REQUIRED or is_open(view):
            return None
        if cast("SessionStore", request.session).holds_a_login() or _has_token(request):
            return None
        if not is_api(request):
            return redirect_to_login(request.get_full_path())
        advice = "Send the header 'Authorization: Token …' with the token from your account page."
        response = refusal(request, 401, "This site needs a login or a valid token", advice)
        response["WWW-Authenticate"] = "Token"
        return response


def is_open(view: object) -> bool:
    """Marked `login_not_required`. REST framework marks all its views so, and they have `cls`."""
    return not getattr(view, "login_required", True) and not hasattr(view, "cls")


def _has_token(request: HttpRequest) -> bool:
    try:
        return TokenAuthentication().authenticate(Request(request)) is not None
    except AuthenticationFailed:
        return False


def _for_htmx(request: HttpRequest, redirect: HttpResponse) -> HttpResponse:
    """The browser would follow a redirect unseen, and put the login page where the sheet was."""
    login = redirect["Location"]
    if not login.startswith(f"{settings.LOGIN_URL}?"):
        return redirect
    if request.method != "GET":  # come back to the page, not to where its form posts
        page = urlsplit(request.headers.get("HX-Current-URL", "/"))
        login = redirect_to_login(page._replace(scheme="", netloc="").geturl())["Location"]
    return HttpResponse("Log in to go on.", "text/plain", 401, headers={"HX-Redirect": login})
