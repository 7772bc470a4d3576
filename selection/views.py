"""The page of a calculator: its form beside its result."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from catalogue.snapshot import current_snapshot
from drivepick.common.access import public_unless_closed
from drivepick.common.problems import InputError
from selection.documents import sheet_download
from selection.forms import Form
from selection.prices import pricing_for
from selection.registry import CALCULATORS, CHECK, JOB, Calculator, Outcome
from selection.report import report


def find_calculator(mode: str, name: str) -> Calculator:
    if not (calculator := CALCULATORS.get((mode, name))):
        raise Http404
    return calculator


@require_safe
@public_unless_closed
def calculate(request: HttpRequest, mode: str, name: str) -> HttpResponse:
    form, outcome = (
        Form(find_calculator(mode, name), request.GET, current_snapshot()),
        None,
    )
    if form.typed:
        try:
            outcome = form.calculator.run(form.submitted(), form.snapshot)
        except InputError as error:
            form.problems = error.problems
    return page(request, form, outcome)


@require_safe
@public_unless_closed
def pdf(request: HttpRequest, name: str) -> HttpResponse:
    form = Form(find_calculator(CHECK, name), request.GET, current_snapshot())
    try:
        return sheet_download(form.calculator.run(form.submitted(), form.snapshot))
    except InputError:
        return redirect(f"{form.calculator.url}?{request.GET.urlencode()}")


@require_safe
@public_unless_closed
def special_drives(request: HttpRequest) -> HttpResponse:
    # A search and its check are one entry, which opens on the search.
    special = {each.name: each for each in reversed(CALCULATORS.values()) if not each.quotable}
    return render(request, "selection/special.html", {"special": list(reversed(special.values()))})


def _link_to(sibling: Calculator, outcome: Outcome | None) -> str:
    """With the duty; and for the check, with the chosen drive."""
    if outcome is None:
        return sibling.url
    if sibling.mode == CHECK and outcome.solution:
        return sibling.link(outcome.check_request(outcome.solution))
    values = outcome.calculator.stated(outcome.values)
    if sibling.mode != CHECK and outcome.calculator.mode == CHECK and outcome.solution:
        # A search would take the given drive's own section or teeth for its limits.
        of_the_drive = sibling.identify(outcome.solution) if sibling.identify else {}
        values = {name: value for name, value in values.items() if name not in of_the_drive}
    return sibling.link(values).rstrip("?")


def page(request: HttpRequest, form: Form, outcome: Outcome | None, **context: Any) -> HttpResponse:
    calculator = form.calculator
    try:
        outcome = outcome and outcome.priced(
            pricing_for(None, request.user, request.GET, form.snapshot)
        )
    except InputError as error:
        form.problems = error.problems
    siblings = [each for each in CALCULATORS.values() if each.name == calculator.name]
    context |= {
        "calculator": calculator,
        "is_job": calculator.mode == JOB,
        "modes": [(each, each.mode == CHECK, _link_to(each, outcome)) for each in siblings],
        "form": form,
        "report": outcome and report(outcome),
    }
    if outcome and calculator.fallback:
        wider = CALCULATORS[JOB, calculator.fallback]
        context["fallback"] = {
            "title": wider.title,
            "link": wider.link(calculator.stated(outcome.values)),
        }
    return render(request, "selection/calculator.html", context)
