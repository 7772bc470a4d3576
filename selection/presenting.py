"""A result as plain data in the reader's language: the API's body, and what pages render."""

from functools import cache
from string import Formatter
from typing import Any

from calculations.sheet import Check, Part, Selection, Solution, Step
from calculations.units import unit_of
from catalogue.naming import local_name
from catalogue.snapshot import Snapshot
from drivepick.formatting import decimal_mark, number
from selection.registry import Outcome
from selection.wording import Wording, local_designation, wording

Data = dict[str, Any]


def present(outcome: Outcome) -> Data:
    result, revision = outcome.result, {"catalogue_revision": outcome.revision}

    def one(solution: Solution) -> Data:
        data = present_solution(solution, outcome.snapshot)
        data["check_request"] = outcome.check_request(solution)
        return data | {"price": price} if (price := outcome.price(solution)) else data

    if not isinstance(result, Selection):
        return one(result) | revision
    return {
        "verdict": result.verdict.value,
        "selected": one(result.selected) if result.selected else None,
        "alternatives": [one(solution) for solution in result.alternatives],
        "near_misses": [one(solution) for solution in result.near_misses],
        "advice": [wording().note(note) for note in result.advice],
    } | revision


def present_solution(solution: Solution, snapshot: Snapshot) -> Data:
    words = wording()
    warnings = [words.note(note) for note in solution.warnings]
    if line := words.origin_line(solution):
        warnings.append({"code": "data_origin", "message": line})
    return {
        "element": solution.element,
        "designation": local_designation(solution.designation),
        "verdict": solution.verdict.value,
        "values": dict(solution.values),
        "checks": [_check(check, words) for check in solution.checks],
        "steps": [_step(step, words) for step in solution.steps],
        "warnings": warnings,
        "parts": [_part(part, words, snapshot) for part in solution.parts],
        "remarks": [words.note(note) for note in solution.remarks],
        "stages": [present_solution(stage, snapshot) for stage in solution.stages],
    }


def _check(check: Check, words: Wording) -> Data:
    return {
        "element": check.element,
        "code": check.code,
        "label": words.check(check),
        "verdict": check.verdict.value,
        "demand": check.demand,
        "capacity": check.capacity,
        "unit": check.unit,
        "utilisation": check.utilisation,
        "message": words.finding(check),
    }


def _step(step: Step, words: Wording) -> Data:
    formula, template = _formula(step.formula, decimal_mark())
    numbers = {
        symbol: f"({number(value, 5)})" if value < 0 else number(value, 5)
        for symbol, value in step.operands.items()
        if f"{{{symbol}}}" in template
    }
    return {
        "element": step.element,
        "name": step.name,
        "label": words.label(step.element, step.name),
        "symbol": step.symbol,
        "formula": formula,
        "substituted": template.format(**numbers),
        "value": step.value,
        "unit": unit_of(step.name),
        "source": words.sources[step.source],
        "origins": sorted(step.origins),
    }


@cache
def _formula(template: str, mark: str) -> tuple[str, str]:
    """The formula in symbols, and its template, both with the language's decimal mark."""
    template = template.replace(".", mark)
    pieces = Formatter().parse(template)
    return "".join(text + (symbol or "") for text, symbol, *_ in pieces), template


def _part(part: Part, words: Wording, snapshot: Snapshot) -> Data:
    designation = local_designation(part.designation)
    if part.kind == "option" and designation in snapshot.option_names:
        designation = local_name(*snapshot.option_names[designation])
    return part._asdict() | {"label": words.words[part.kind], "designation": designation}
