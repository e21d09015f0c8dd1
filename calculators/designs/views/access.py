"""What a request names, and whether its visitor may have it."""

from typing import cast

from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from calculators.designs.models import Design, Revision
from calculators.links import Options, read_options


def person(request: HttpRequest) -> User:
    return cast("User", request.user)


def design_at(pk: int) -> Design:
    return get_object_or_404(Design.objects.select_related("project", "owner"), pk=pk)


def managed_design(request: HttpRequest, pk: int) -> Design:
    design = design_at(pk)
    if not design.is_managed_by(person(request)):
        raise PermissionDenied(
            "Only someone who has saved a revision of this design, or an administrator, "
            "may change its details, archive it or share it."
        )
    return design


def revision_at(design: Design, number: int | None) -> Revision:
    """The latest, if no number is given."""
    revisions = design.revisions.prefetch_related("reviews")
    return get_object_or_404(revisions, number=design.latest if number is None else number)


def display(request: HttpRequest, revision: Revision) -> Options:
    """The units and paper that are asked for, or else those in which it was saved."""
    saved = {"units": revision.units, "paper": revision.paper}
    asked = {name: request.GET.get(name) or saved[name] for name in saved}
    _, faults = read_options(asked)
    return read_options(asked | {name: saved[name] for name in faults})[0]


def whole_number(text: str | None) -> int | None:
    return int(text) if text and text.isdecimal() and len(text) < 10 else None
