"""A result as plain data in the reader's language: the API's body, and what pages render."""

from collections.abc import Sequence
from typing import Any

import orjson
from django.urls import reverse
from django.utils.text import capfirst

from calculations.sheet import Note, Part, Selection, Solution, Step
from catalogue.naming import local_name
from catalogue.snapshot import Snapshot
from catalogue.snapshot.extras import Document
from selection.assumptions import present_assumptions
from selection.lines import lines
from selection.registry import Outcome
from selection.stored_before import ONCE_WARNINGS
from selection.wording import Wording, local_designation, wording

Data = dict[str, Any]


def present(outcome: Outcome, brief: bool = False) -> Data:
    """With `brief`, only the selected solution of a search has its steps."""
    result, writer = outcome.result, _Writer(outcome.snapshot)

    def one(solution: Solution, with_steps: bool = True) -> Data:
        data = writer.solution(solution, with_steps)
        data["check_request"] = outcome.check_request(solution)
        if outcome.pricing and (price := outcome.price(solution)):
            data["price"] = price
        return data

    if not isinstance(result, Selection):
        return one(result) | {"catalogue_revision": outcome.revision}
    return {
        "verdict": str(result.verdict),
        "selected": one(result.selected) if result.selected else None,
        "alternatives": [one(solution, not brief) for solution in result.alternatives],
        "near_misses": [one(solution, not brief) for solution in result.near_misses],
        "advice": list(map(writer.words.note, result.advice)),
        "catalogue_revision": outcome.revision,
    }


def present_as_json(outcome: Outcome, brief: bool = False) -> bytes:
    return orjson.dumps(present(outcome, brief), default=str)


def present_solution(solution: Solution, snapshot: Snapshot) -> Data:
    return _Writer(snapshot).solution(solution)


def present_parts(solution: Solution, snapshot: Snapshot) -> list[Data]:
    words = wording()
    return [_part(solution, part, words, snapshot) for part in solution.parts]


def in_full(part: Data) -> str:
    """A presented part's designation with its details."""
    return ", ".join(filter(None, (part["designation"], part["details"])))


def documents_of(solution: Solution, snapshot: Snapshot) -> Sequence[Document]:
    """The drawings and data sheets of its gearmotor's frame."""
    if not snapshot.documents:
        return ()
    values = (solution.stages or (solution,))[0].values
    return snapshot.documents.get((str(values.get("series")), str(values.get("size"))), ())


class _Writer:
    """Writes one answer. Its solutions have steps in common, and those share one line."""

    def __init__(self, snapshot: Snapshot) -> None:
        self.snapshot, self.lines = snapshot, lines()
        self.words = self.lines.words
        # By the step's id, which stays its own because the answer outlives this writer.
        self._written: dict[int, Data] = {}

    def solution(self, solution: Solution, with_steps: bool = True) -> Data:
        words = self.words
        return {
            "element": solution.element,
            "designation": local_designation(solution.designation),
            "verdict": str(solution.verdict),
            "values": solution.values,
            "checks": self.lines.checks(solution.checks),
            "steps": self._steps(solution.steps) if with_steps else [],
            "warnings": [*words.warnings(solution), *map(words.note, _once_warnings(solution))],
            "assumptions": present_assumptions(solution),
            "parts": [_part(solution, part, words, self.snapshot) for part in solution.parts],
            "remarks": list(map(words.note, solution.remarks)),
            "tables": [table._asdict() for table in solution.tables],
            "documents": [
                {"title": title, "url": reverse("frame-document", args=[pk])}
                for pk, title in documents_of(solution, self.snapshot)
            ],
            "stages": [self.solution(stage, with_steps) for stage in solution.stages],
        }

    def _steps(self, steps: Sequence[Step]) -> list[Data]:
        written = self._written
        new = [step for step in steps if id(step) not in written]
        written.update(zip(map(id, new), self.lines.steps(new), strict=True))
        return [written[id(step)] for step in steps]


def _once_warnings(solution: Solution) -> list[Note]:
    reasons = (check.reason for check in solution.checks if check.reason)
    return [reason for reason in reasons if reason.code in ONCE_WARNINGS]


def _part(solution: Solution, part: Part, words: Wording, snapshot: Snapshot) -> Data:
    kind = part.kind
    text = local_designation(part.designation)
    details = solution.details.get(part.article, "")
    if kind == "option" and (names := snapshot.option_names.get(part.designation)):
        text = local_name(*names)
    elif kind == "option":
        text = capfirst(words.words.get(f"option_{part.designation}")) or text
    return {
        "kind": kind,
        "designation": text,
        "details": local_designation(details),
        "article": part.article,
        "quantity": part.quantity,
        "length_m": part.length_m,
        # A part may share its code with a kind of drive.
        "label": words.words.get(f"part_{kind}") or words.words[kind],
    }
