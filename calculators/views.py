"""The home page, and the page of every calculator."""

from typing import Any, NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers

from .attempts import Attempt, attempt
from .drives import AnyCalculator, calculators
from .forms import Form, report_fieldset, title_of
from .links import Options, calculator_url, query_string
from .presenting import Shown
from .worksheet.flattening import flattened
from .worksheet.inputs import row_numbers
from .worksheet.reading import quoted
from .worksheet.units import spell_out

FINDER = "drive-finder"
_FAMILIES = ("Belts", "Chains", "Ropes and hoists", "Layouts and speeds")
_FIRST = ("v-belt", "flat-belt", "timing-belt", "roller-chain", "wire-rope", "hoist-rope")
_MOST_IGNORED = 5  # names that the page lists


class Fault(NamedTuple):
    name: str
    title: str
    message: str


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    families: dict[str, list[object]] = {family: [] for family in _FAMILIES}
    for slug in dict.fromkeys([*_FIRST, *calculators()]):
        if slug != FINDER and (each := calculators().get(slug)):
            families.setdefault(each.family, []).append((each, _examples(each, Options())[0]))
    context = {"families": families, "finder": calculators().get(FINDER)}
    return render(request, "calculators/home.html", context)


@require_safe
@vary_on_headers("HX-Request")
@cache_control(no_cache=True)  # the same address answers otherwise once a table is edited
def calculator(request: HttpRequest, slug: str) -> HttpResponse:
    if request.headers.get("HX-Request") == "true":
        # Without the request, so that a keystroke never loads the session or the user.
        return HttpResponse(
            render_to_string("calculators/result.html", _result(attempt(request, slug)))
        )
    tried = attempt(request, slug, buttons=True)
    if "form_units" in request.GET and not {"add", "remove"} & request.GET.keys():
        return redirect(tried.address)
    return page(request, tried)


def page(
    request: HttpRequest, tried: Attempt, trouble: str = "", status: int = 200
) -> HttpResponse:
    """The form beside its result. `trouble` says why a file that was asked for did not come."""
    context, link = _result(tried), tried.link
    said = {} if context["blank"] else {fault.name: fault.message for fault in context["faults"]}
    form = Form(tried.calculator.inputs, link.typed, link.options.units, tried.handbook)
    context |= {
        "fieldsets": [*form.fieldsets(said), report_fieldset(link.options, said)],
        "said": said,
        "examples": _examples(tried.calculator, link.options),
        "cleared": calculator_url(tried.calculator.slug, {}, Options(units=link.options.units)),
        "focus": _focus(request, tried),
        "trouble": trouble,
    }
    return render(request, "calculators/calculator.html", context, status=status)


def _result(tried: Attempt) -> dict[str, Any]:
    link, inputs = tried.link, tried.calculator.inputs
    blank = tried.missing and not link.inputs
    return {
        "calculator": tried.calculator,
        "options": link.options,
        "address": tried.address,
        "full_query": query_string(link.inputs, link.options),
        "show": tried.sheet and Shown(tried.sheet, link.options),
        "drawing": tried.drawing,
        "faults": [
            Fault(name, title_of(inputs, name), spell_out(message, link.options.units))
            for name, message in tried.faults.items()
        ],
        "missing": tried.missing,
        "blank": blank,
        "examples": _examples(tried.calculator, link.options) if blank else (),
        "ignored": [quoted(name) for name in link.ignored[:_MOST_IGNORED]],
    }


def _examples(of: AnyCalculator, options: Options) -> list[tuple[str, str]]:
    kept = Options(units=options.units, paper=options.paper)
    return [
        (spell_out(title), calculator_url(of.slug, flattened(of.inputs, inputs), kept))
        for title, inputs in of.examples
    ]


def _focus(request: HttpRequest, tried: Attempt) -> str:
    """After a row is added, its first field; after one is removed, the button that adds one."""
    name, typed = request.GET.get("add", ""), tried.link.typed
    if numbers := row_numbers(name, typed, blank_too=True):
        return next(path for path in typed if path.startswith(f"{name}.{numbers[-1]}."))
    return request.GET.get("remove", "").partition(".")[0]
