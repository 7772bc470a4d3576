"""The page of a calculator: its form beside its result."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from catalogue.snapshot import current_snapshot
from drivepick.access import public_unless_closed
from drivepick.problems import InputError
from selection.forms import Form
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
        Form(find_calculator(mode, name), request.GET, current_snapshot(fresh=True)),
        None,
    )
    if form.typed:
        try:
            outcome = form.calculator.run(form.submitted(), form.snapshot)
        except InputError as error:
            form.problems = error.problems
    return page(request, form, outcome)


def page(request: HttpRequest, form: Form, outcome: Outcome | None, **context: Any) -> HttpResponse:
    calculator = form.calculator
    siblings = [each for each in CALCULATORS.values() if each.name == calculator.name]
    context |= {
        "calculator": calculator,
        "is_job": calculator.mode == JOB,
        "modes": [(each, each.mode == CHECK) for each in siblings],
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
