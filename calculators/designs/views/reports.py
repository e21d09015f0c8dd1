"""A revision's stored reports, and a project's page and report."""

from collections.abc import Callable
from functools import partial

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import never_cache

from calculators.designs.addresses import site_of
from calculators.designs.dossiers import Dossier
from calculators.designs.models import Project, Review, Revision
from calculators.designs.printing import Edition, sign_off, stored_report
from calculators.reports.document import Kind, file_name, pdf_response
from calculators.reports.pool import ReportUnavailable
from drivesite.errors import refusal
from drivesite.templating import day

from .access import design_at, display, for_readers, revision_at, whole_number


@for_readers
@never_cache  # the same address gives another report once the revision is checked
def report(request: HttpRequest, pk: int, kind: Kind, number: int | None = None) -> HttpResponse:
    revision = revision_at(design_at(pk), number)
    review = revision.review
    if earlier := whole_number(request.GET.get("review")):
        review = get_object_or_404(revision.reviews, number=earlier)
    return revision_pdf(request, revision, review, kind, outside=False)


def revision_pdf(
    request: HttpRequest, revision: Revision, review: Review | None, kind: Kind, *, outside: bool
) -> HttpResponse:
    options = display(request, revision)
    edition = Edition(kind, options.units, options.paper, outside)
    name = f"{file_name(revision.title, kind)}-rev-{revision.number}"
    return _pdf(request, name, lambda: stored_report(revision, review, edition, site_of(request)))


@for_readers
def project(request: HttpRequest, pk: int) -> HttpResponse:
    dossier = Dossier.of(get_object_or_404(Project, pk=pk))
    units = display(request, dossier.revisions[0]).units if dossier.revisions else "si"
    context = {"dossier": dossier, "units": units, "sign_off": partial(sign_off, dated=day)}
    return render(request, "designs/project.html", context)


@for_readers
@never_cache
def project_report(request: HttpRequest, pk: int, kind: Kind) -> HttpResponse:
    dossier = Dossier.of(get_object_or_404(Project, pk=pk))
    if not dossier.revisions:
        raise Http404("This project has no designs to print, or only archived ones.")
    options = display(request, dossier.revisions[0])
    edition = Edition(kind, options.units, options.paper)
    name = file_name(dossier.project.name, kind)
    return _pdf(request, name, lambda: dossier.pdf(edition, site_of(request)))


def _pdf(request: HttpRequest, name: str, make: Callable[[], bytes]) -> HttpResponse:
    try:
        return pdf_response(make(), name)
    except ReportUnavailable as error:
        return refusal(request, 503, "The report could not be printed", str(error))
