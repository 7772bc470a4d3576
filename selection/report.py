"""Lays a result out for reading: headline figures, panels, drawings and comparisons."""

from django.utils.text import capfirst

from calculations.sheet import Selection, Solution, Verdict, utilisation
from selection.inputs import is_blank
from selection.presenting import Data, present_solution
from selection.registry import ELEMENTS, Outcome
from selection.wording import local_designation, wording


def report(outcome: Outcome) -> Data:
    result, calculator, snapshot = outcome.result, outcome.calculator, outcome.snapshot
    chart = calculator.chart and calculator.chart(snapshot, outcome.request, result)
    data: Data = {
        "title": str(calculator.title),
        "revision": snapshot.revision,
        "given": [
            (capfirst(str(each.label)), each.show(outcome.values[name], snapshot))
            for name, each in calculator.inputs.items()
            if not is_blank(outcome.values[name])
        ],
        "sheet": sheet(outcome, outcome.solution) if outcome.solution else None,
        "chart": chart,
    }
    if isinstance(result, Selection):
        data["advice"] = [wording().note(note)["message"] for note in result.advice]
        data["alternatives"] = [_row(outcome, each) for each in result.alternatives]
        data["near_misses"] = [_row(outcome, each) for each in result.near_misses]
    return data


def sheet(outcome: Outcome, solution: Solution) -> Data:
    element, words = ELEMENTS[solution.element], wording()
    data = present_solution(solution, outcome.snapshot)
    for line in (*data["checks"], *data["steps"]):
        line["section"] = words.titles[line["element"]]
    for step in data["steps"]:
        step["origins"] = [words.origins[origin] for origin in step["origins"]]
    panels = ((str(title), _facts(solution, names)) for title, names in element.panels.items())
    return data | {
        "headline": _facts(solution, element.headline),
        "panels": [(title, facts) for title, facts in panels if facts],
        "figures": [(str(title), svg) for title, svg in element.draw(solution)],
    }


def _facts(solution: Solution, names: tuple[str, ...]) -> list[tuple[str, str]]:
    words = wording()
    return [
        (words.label(solution.element, name), words.value(name, solution.values[name]))
        for name in names
        if not is_blank(solution.values.get(name))
    ]


def _row(outcome: Outcome, solution: Solution) -> Data:
    words, verdict = wording(), solution.verdict
    deciding = [c for c in solution.checks if c.verdict is verdict and verdict is not Verdict.PASS]
    return {
        "designation": local_designation(solution.designation),
        "verdict": verdict.value,
        "facts": _facts(solution, ELEMENTS[solution.element].headline),
        "utilisation": utilisation(solution.checks) or None,
        "remarks": [words.note(note)["message"] for note in solution.remarks],
        "findings": [f"{words.check(c)}: {words.finding(c)}" for c in deciding],
        "link": outcome.check.link(outcome.check_request(solution)),
    }
