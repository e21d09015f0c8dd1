"""The lists of designs and of projects."""

from typing import Any

from django.db.models import Exists, OuterRef
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from calculators.designs.forms import PageForm, SearchForm
from calculators.designs.models import Design, Project
from calculators.designs.searching import Page, page_of
from calculators.drives import calculators

from .access import for_readers


@for_readers
def designs(request: HttpRequest) -> HttpResponse:
    form = SearchForm(request.GET)
    page = page_of(form.designs(), form.number)
    context = {
        "form": form,
        "page": page,
        "titles": {slug: each.title for slug, each in calculators().items()},
        "filtered": any(request.GET.get(name) for name in form.fields),
    }
    return render(request, "designs/list.html", context | neighbours(request, page))


@for_readers
def projects(request: HttpRequest) -> HttpResponse:
    form = PageForm(request.GET)
    found = Project.objects.filter(Exists(Design.objects.filter(project=OuterRef("pk"))))
    words = Project.key_of(form.cleaned_data["q"]) if form.is_valid() else None
    found = found.none() if words is None else found.filter(key__contains=words)
    page = page_of(found.order_by("-id"), form.number)
    context = {"form": form, "page": page} | neighbours(request, page)
    return render(request, "designs/projects.html", context)


def neighbours(request: HttpRequest, page: Page[Any]) -> dict[str, Any]:
    """The addresses of the pages before and after this one, where there are any."""

    def address(number: int) -> str:
        query = request.GET.copy()
        query["page"] = str(number)
        return f"{request.path}?{query.urlencode()}"

    return {
        "previous": address(page.number - 1) if page.number > 1 else None,
        "next": address(page.number + 1) if page.has_next else None,
    }
