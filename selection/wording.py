"""Turns the codes of a sheet into the reader's language."""

import re
from functools import cache
from string import Formatter
from typing import Any

from django.utils.text import capfirst
from django.utils.translation import get_language, pgettext
from django.utils.translation import gettext as _

from calculations.sheet import Check, Note, Origin, Solution, Step, Value
from calculations.units import unit_of
from catalogue import choices
from drivepick.formatting import decimal_mark, number, quantity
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
        self.mark = decimal_mark()
        self._against = _("{demand} against a limit of {capacity}.")
        self._at_least = _("{capacity}, where at least {demand} is needed.")
        self._steps: dict[Any, tuple[dict[str, Any], str, tuple[str, ...]]] = {}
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
            name: number(value, 5, self.mark)
            if isinstance(value, int | float)
            else self.value(name, value)
            for name, value in note.params.items()
        }
        return {"code": note.code, "message": self.notes[note.code].format(**params)}

    def finding(self, check: Check) -> str:
        """The check's numbers, then its reason, as far as it has them."""
        text = ""
        if check.demand is not None and check.capacity is not None:
            text = (self._at_least if check.minimum else self._against).format(
                demand=quantity(check.demand, check.unit, self.mark),
                capacity=quantity(check.capacity, check.unit, self.mark),
            )
        return f"{text} {self.note(check.reason)['message']}".lstrip() if check.reason else text

    def step(self, step: Step) -> dict[str, Any]:
        element, name, symbol, formula, operands, value, source, origins = step
        key = element, name, symbol, formula, source, origins
        fixed, template, used = self._steps.get(key) or self._steps.setdefault(
            key, self._parse(step)
        )
        if not used:
            return {**fixed, "value": value}
        numbers = [number(operands[each], 5, self.mark) for each in used]
        substituted = template.format(
            *[f"({text})" if text[0] == "−" else text for text in numbers]
        )
        return {**fixed, "value": value, "substituted": substituted}

    def _parse(self, step: Step) -> tuple[dict[str, Any], str, tuple[str, ...]]:
        """What a step always reads, a template for its numbers, and their symbols in order."""
        pieces = [
            (text, symbol)
            for text, symbol, *_ in Formatter().parse(step.formula.replace(".", self.mark))
        ]
        formula = "".join(text + (symbol or "") for text, symbol in pieces)
        fixed = {
            "element": step.element,
            "name": step.name,
            "label": self.label(step.element, step.name),
            "symbol": step.symbol,
            "formula": formula,
            "substituted": formula,
            "unit": unit_of(step.name),
            "source": self.sources[step.source],
            "origins": sorted(step.origins),
        }
        template = "".join(text + ("{}" if symbol else "") for text, symbol in pieces)
        return fixed, template, tuple(symbol for _text, symbol in pieces if symbol)

    def warnings(self, solution: Solution) -> list[dict[str, Any]]:
        notes = [self.note(note) for note in solution.warnings]
        if not frozenset().union(*[step.origins for step in solution.steps]).isdisjoint(UNATTESTED):
            notes.append({"code": "data_origin", "message": self._origin_line(solution)})
        return notes

    def _origin_line(self, solution: Solution) -> str:
        """One line that names the figures that are neither printed nor published."""
        clauses = []
        for origin in UNATTESTED:
            steps = [step for step in solution.steps if origin in step.origins]
            labels = (self.label(step.element, step.name) for step in steps)
            if names := dict.fromkeys(label[0].lower() + label[1:] for label in labels):
                clauses.append(f"{self.origins[origin]}: {', '.join(names)}")
        text = _("Rests on catalogue figures that are {origins}.")
        return text.format(origins="; ".join(clauses))


@cache
def _wording(language: str | None) -> Wording:
    return Wording()


def wording() -> Wording:
    return _wording(get_language())


def local_designation(designation: str) -> str:
    """A designation is the same in every language, but for the word in `16B-3, 120 links`."""
    if " links" not in designation:
        return designation
    return re.sub(r"(?<=\d )links\b", pgettext("after a number", "links"), designation)
