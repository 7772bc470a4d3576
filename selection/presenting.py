"""A result as plain data in the reader's language: the API's body, and what pages render."""

from typing import Any

from calculations.sheet import Check, Part, Selection, Solution
from catalogue.naming import local_name
from catalogue.snapshot import Snapshot
from selection.registry import Outcome
from selection.wording import Wording, local_designation, wording

Data = dict[str, Any]


def present(outcome: Outcome) -> Data:
    result, revision = outcome.result, {"catalogue_revision": outcome.revision}

    told: dict[int, Data] = {}

    def one(solution: Solution) -> Data:
        data = present_solution(solution, outcome.snapshot, told)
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


def present_solution(
    solution: Solution, snapshot: Snapshot, told: dict[int, Data] | None = None
) -> Data:
    """`told` holds steps that are already worded: a search's solutions share half of theirs."""
    words, told = wording(), {} if told is None else told
    steps = [told.get(id(s)) or told.setdefault(id(s), words.step(s)) for s in solution.steps]
    return {
        "element": solution.element,
        "designation": local_designation(solution.designation),
        "verdict": solution.verdict.value,
        "values": solution.values,
        "checks": [_check(check, words) for check in solution.checks],
        "steps": steps,
        "warnings": words.warnings(solution),
        "parts": present_parts(solution, snapshot),
        "remarks": [words.note(note) for note in solution.remarks],
        "tables": [table._asdict() for table in solution.tables],
        "stages": [present_solution(stage, snapshot, told) for stage in solution.stages],
    }


def present_parts(solution: Solution, snapshot: Snapshot) -> list[Data]:
    words = wording()
    return [_part(part, words, snapshot) for part in solution.parts]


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


def _part(part: Part, words: Wording, snapshot: Snapshot) -> Data:
    designation = local_designation(part.designation)
    if part.kind == "option" and designation in snapshot.option_names:
        designation = local_name(*snapshot.option_names[designation])
    return part._asdict() | {"label": words.words[part.kind], "designation": designation}
