"""Every keystroke in a calculator passes through these, so they do very little."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, HttpResponseNotAllowed

from .errors import refusal, wrong_method
from .limits import MAX_ADDRESS, MAX_BODY, MAX_UPLOAD, MB

Handler = Callable[[HttpRequest], HttpResponse]

POLICY = (
    "default-src 'self'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)


def content_security_policy(respond: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = respond(request)
        # Some browsers hold their own PDF viewer to the policy, and then show nothing.
        if response.get("Content-Type") != "application/pdf":
            response.setdefault("Content-Security-Policy", POLICY)
        return response

    return middleware


def explain_wrong_method(respond: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = respond(request)
        if isinstance(response, HttpResponseNotAllowed):
            response.content = wrong_method(request).content
        return response

    return middleware


def size_limits(respond: Handler) -> Handler:
    """Refuses from the headers alone, before anything is parsed."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if len(request.path) + len(request.META.get("QUERY_STRING", "")) > MAX_ADDRESS:
            advice = f"An address may have {MAX_ADDRESS:,} characters. Shorten what you typed."
            return refusal(request, 414, "The address is too long", advice)
        length = str(request.META.get("CONTENT_LENGTH", ""))
        limit = MAX_UPLOAD if request.content_type == "multipart/form-data" else MAX_BODY
        if length.isdecimal() and float(length) > limit:
            advice = (
                f"A request may hold {MAX_BODY // MB} MB, or {MAX_UPLOAD // MB} MB with a file. "
                "Nothing was saved. Go back and send less."
            )
            return refusal(request, 413, "That is too large", advice)
        return respond(request)

    return middleware
