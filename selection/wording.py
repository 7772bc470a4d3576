"""Turns the codes of a sheet into the reader's language."""

from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any

from django.utils.translation import get_language, gettext_lazy
from django.utils.translation import gettext as _

from calculations.designations import Designation, spelt
from calculations.sheet import Check, Note, Origin, Solution, Step, Value, Weight
from calculations.units import unit_of
from catalogue import choices
from drivepick.common.formatting import capitalised, decimal_mark, number, quantity, share_used
from selection.registry import ELEMENTS

UNATTESTED = (Origin.RESTORED, Origin.DERIVED, Origin.PROVISIONAL)
_UNATTESTED = frozenset(UNATTESTED)

# The element, name and origins of each step that rests on an unattested figure.
Doubts = tuple[tuple[str, str, frozenset[str]], ...]


def doubts(steps: Iterable[Step]) -> Doubts:
    return tuple(
        [(s.element, s.name, s.origins) for s in steps if not _UNATTESTED.isdisjoint(s.origins)]
    )


# By a warning's code: the assumption that says the same.
_SAID_BY = {
    "load_class_assumed": "load_class",
    "start_not_checked": "load_inertia_kgm2",
    "ramp_assumed": "ramp_s",
}


def to_show(solution: Solution) -> list[Note]:
    """The warnings, but for those that the list of assumptions makes needless."""
    assumed = {assumption.field for assumption in solution.assumptions}
    return [note for note in solution.warnings if _SAID_BY.get(note.code) not in assumed]


class Wording:
    """All registered texts, translated once."""

    def __init__(self) -> None:
        elements = ELEMENTS.values()
        self.titles = {each.name: str(each.title) for each in elements}
        self.unchecked = {each.name: str(each.unchecked) for each in elements}
        self.labels = {(e.name, k): capitalised(v) for e in elements for k, v in e.labels.items()}
        self._checks = {(e.name, k): capitalised(v) for e in elements for k, v in e.checks.items()}
        self.notes = {code: str(text) for each in elements for code, text in each.notes.items()}
        self.sources = {code: str(text) for e in elements for code, text in e.sources.items()}
        self.words = {code: str(text) for each in elements for code, text in each.words.items()}
        self.terms = {code: str(text) for code, text in _TERMS.items()}
        self.mark = decimal_mark()
        self._origin_line = lru_cache(256)(self._write_origins)
        self.origins = {code: str(text) for code, text in choices.Origin.choices}

    def label(self, element: str, name: str) -> str:
        return _looked_up(self.labels, element, name)

    def check(self, check: Check) -> str:
        return _looked_up(self._checks, check.element, check.code)

    def value(self, name: str, value: Value) -> str:
        if isinstance(value, bool):
            return _("yes") if value else _("no")
        if isinstance(value, int | float):
            if name == "utilisation_percent":
                return share_used(value / 100)
            return quantity(value, unit_of(name))
        if not value:
            return "–"
        return self.words.get(value) or self.words.get(f"{name}_{value}", value)

    def note(self, note: Note) -> dict[str, Any]:
        if not note.params:
            return {"code": note.code, "message": self.notes[note.code]}
        params = {
            name: number(value, 5, self.mark)
            if isinstance(value, int | float)
            else self.value(name, value)
            for name, value in note.params.items()
        }
        return {"code": note.code, "message": self.notes[note.code].format(**params)}

    def warnings(self, solution: Solution) -> list[dict[str, Any]]:
        return [*map(self.note, solution.warnings), *self._closing_lines(solution)]

    def notices(self, solution: Solution) -> list[dict[str, Any]]:
        """The warnings that the engineer must read."""
        return [self.note(note) for note in to_show(solution) if note.weight is not Weight.CALM]

    def calm_warnings(self, solution: Solution) -> list[dict[str, Any]]:
        """The warnings that tell how a result came about, and ask for nothing."""
        calm = [self.note(note) for note in to_show(solution) if note.weight is Weight.CALM]
        return [*calm, *self._closing_lines(solution)]

    def _closing_lines(self, solution: Solution) -> list[dict[str, Any]]:
        notes = []
        if doubted := doubts(solution.steps):
            notes.append({"code": "data_origin", "message": self._origin_line(doubted)})
        if unchecked := self.unchecked[solution.element]:
            notes.append({"code": "not_checked", "message": unchecked})
        return notes

    def _write_origins(self, steps: Doubts) -> str:
        """One line that names the figures that are neither printed nor published."""
        clauses = []
        for origin in UNATTESTED:
            labels = (self.label(*step) for *step, origins in steps if origin in origins)
            if names := dict.fromkeys(label[0].lower() + label[1:] for label in labels):
                clauses.append(f"{self.origins[origin]}: {', '.join(names)}")
        text = _("Rests on catalogue figures that are {origins}.")
        return text.format(origins="; ".join(clauses))


def _looked_up(texts: dict[tuple[str, str], str], element: str, code: str) -> str:
    """Any element's sheet may hold a load's steps and checks."""
    if text := texts.get((element, code)) or texts.get(("load", code)):
        return text
    raise KeyError(f"{code!r} has no words in the Element {element!r}, in selection/kinds/")


@cache
def _wording(language: str | None) -> Wording:
    return Wording()


def wording() -> Wording:
    return _wording(get_language())


# By the codes of `calculations.designations.SPELLINGS`.
_TERMS = {
    "links": gettext_lazy("{count} links"),
    "made_to_order": gettext_lazy("made to order"),
    "balanced": gettext_lazy("dynamically balanced"),
    "bore_open": gettext_lazy("bore to be stated"),
    "pilot_bore": gettext_lazy("pilot bore Ø{diameter}"),
    "bore": gettext_lazy("bore Ø{diameter}"),
    "keyway": gettext_lazy("keyway {width}×{depth}"),
    "at_the_motor": gettext_lazy("{torque} Nm at the motor"),
    "at_the_output": gettext_lazy("{torque} Nm at the output"),
}


def local_designation(designation: str) -> str:
    """A designation is the same in every language, but for its terms."""
    if not isinstance(designation, Designation):
        return designation
    return spelt(designation.pieces, wording().terms)
