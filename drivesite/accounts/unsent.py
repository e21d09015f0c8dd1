"""A form that was sent after its login had ended waits in the session for the next login."""

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import get_token
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from ..errors import posted_form

KEY = "unsent"
MOST_KEPT = 50_000  # characters: more than any of our forms, and a stranger can store no more


def keep(request: HttpRequest) -> None:
    """Only for a request that has passed the CSRF check, so that it is from a page of ours."""
    form = posted_form(request)
    if form and len(repr(form)) <= MOST_KEPT:
        request.session[KEY] = form


def waits_for(request: HttpRequest, address: str) -> bool:
    return bool(request.session.get(KEY, {}).get("action") == address)


@login_required
@never_cache
def offer(request: HttpRequest) -> HttpResponse:
    """It is shown and not simply sent, since someone else may have logged in."""
    if (form := request.session.pop(KEY, None)) is None:
        return redirect("/")
    context = {
        "title": "Your form has not been sent yet",
        "advice": "You had been logged out when you sent it, so nothing was changed.",
        "token": get_token(request),
    }
    return render(request, "error.html", form | context)
