"""Changes to a design's cover, which touch none of its revisions."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST

from calculators.designs.formats import fingerprint
from calculators.designs.forms import ChangeDetailsForm
from calculators.designs.saving import change_details, set_archived

from .access import design_at, managed_design
from .saving import recent_projects


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def details(request: HttpRequest, pk: int) -> HttpResponse:
    design, theirs = managed_design(request, pk), None
    initial = design.details._asdict() | {"seen": fingerprint(design.details)}
    form = ChangeDetailsForm(request.POST if request.method == "POST" else None, initial=initial)
    if form.is_valid():
        if change_details(design, form.details(), form.cleaned_data["seen"]):
            messages.success(request, "The details are saved.")
            return redirect(design)
        theirs = design_at(pk).details
        form = ChangeDetailsForm(request.POST.dict() | {"seen": fingerprint(theirs)})
    context = {"design": design, "form": form, "theirs": theirs, "projects": recent_projects()}
    return render(request, "designs/details.html", context)


@login_required
@require_POST
def archive(request: HttpRequest, pk: int, archived: bool) -> HttpResponse:
    design = managed_design(request, pk)
    set_archived(design, archived)
    messages.success(request, "The design is archived." if archived else "The design is restored.")
    return redirect(design)
