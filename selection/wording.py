"""Turns the codes of a sheet into the reader's language."""

import re
from functools import cache
from typing import Any

from django.utils.text import capfirst
from django.utils.translation import get_language, pgettext
from django.utils.translation import gettext as _

from calculations.sheet import Check, Note, Origin, Solution, Value
from calculations.units import unit_of
from catalogue import choices
from drivepick.formatting import number, quantity
from selection.registry import ELEMENTS

UNATTESTED = (Origin.RESTORED, Origin.DERIVED, Origin.PROVISIONAL)


class Wording:
    """All registered texts, translated once."""

    def __init__(self) -> None:
        elements = ELEMENTS.values()
        self.titles = {each.name: str(each.title) for each in elements}
        self.labels = {(e.name, k): capfirst(str(v)) for e in elements for k, v in e.labels.items()}
        self._checks = {
            (e.name, k): capfirst(str(v)) for e in elements for k, v in e.checks.items()
        }
        self.notes = {code: str(text) for each in elements for code, text in each.notes.items()}
        self.sources = {code: str(text) for e in elements for code, text in e.sources.items()}
        self.words = {code: str(text) for each in elements for code, text in each.words.items()}
        self.origins = {code: str(text) for code, text in choices.Origin.choices}

    def label(self, element: str, name: str) -> str:
        return self.labels.get((element, name)) or self.labels["load", name]

    def check(self, check: Check) -> str:
        return self._checks.get((check.element, check.code)) or self._checks["load", check.code]

    def value(self, name: str, value: Value) -> str:
        if isinstance(value, bool):
            return _("yes") if value else _("no")
        if isinstance(value, int | float):
            return quantity(value, unit_of(name))
        return self.words.get(value, value) if value else "–"

    def note(self, note: Note) -> dict[str, Any]:
        params = {
            name: number(value, 5) if isinstance(value, int | float) else self.value(name, value)
            for name, value in note.params.items()
        }
        return {"code": note.code, "message": self.notes[note.code].format(**params)}

    def finding(self, check: Check) -> str:
        """The check's numbers, then its reason, as far as it has them."""
        parts = []
        if check.demand is not None and check.capacity is not None:
            demand, capacity = (quantity(x, check.unit) for x in (check.demand, check.capacity))
            if check.minimum:
                text = _("{capacity}, where at least {demand} is needed.")
            else:
                text = _("{demand} against a limit of {capacity}.")
            parts.append(text.format(demand=demand, capacity=capacity))
        if check.reason:
            parts.append(self.note(check.reason)["message"])
        return " ".join(parts)

    def origin_line(self, solution: Solution) -> str:
        """One line that names the figures that are neither printed nor published."""
        clauses = []
        for origin in UNATTESTED:
            steps = [step for step in solution.steps if origin in step.origins]
            labels = (self.label(step.element, step.name) for step in steps)
            if names := dict.fromkeys(label[0].lower() + label[1:] for label in labels):
                clauses.append(f"{self.origins[origin]}: {', '.join(names)}")
        text = _("Rests on catalogue figures that are {origins}.")
        return text.format(origins="; ".join(clauses)) if clauses else ""


@cache
def _wording(language: str | None) -> Wording:
    return Wording()


def wording() -> Wording:
    return _wording(get_language())


def local_designation(designation: str) -> str:
    """A designation is the same in every language, but for the word in `16B-3, 120 links`."""
    return re.sub(r"(?<=\d )links\b", pgettext("after a number", "links"), designation)
