"""The page of a calculator: its form beside its result."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from catalogue.snapshot import current_snapshot
from drivepick.access import public_unless_closed
from drivepick.problems import InputError
from selection.forms import Form
from selection.registry import CALCULATORS
from selection.report import report


@require_safe
@public_unless_closed
def calculate(request: HttpRequest, mode: str, name: str) -> HttpResponse:
    if not (calculator := CALCULATORS.get((mode, name))):
        raise Http404
    snapshot = current_snapshot(fresh=True)
    form, result = Form(calculator, request.GET, snapshot), None
    if form.typed:
        try:
            result = report(calculator.run(form.submitted(), snapshot))
        except InputError as error:
            form.problems = error.problems
    context = {
        "calculator": calculator,
        "modes": [each for each in CALCULATORS.values() if each.name == name],
        "form": form,
        "report": result,
    }
    return render(request, "selection/calculator.html", context)
