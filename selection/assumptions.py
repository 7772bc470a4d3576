"""A solution's assumptions in the reader's language, and as questions for the customer."""

from functools import lru_cache
from typing import Any

from django.conf import settings
from django.utils import translation
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from calculations.limits import Verdict
from calculations.sheet import Assumption, Solution, Value
from calculations.units import unit_of
from drivepick.common.formatting import capitalised, quantity
from selection.registry import ELEMENTS, Assumable
from selection.wording import wording

LINES_KEPT = 512


def present_assumptions(solution: Solution) -> list[dict[str, Any]]:
    language = get_language()
    passes = solution.verdict is Verdict.PASS
    return [_line(each, passes, language).copy() for each in solution.assumptions]


def asked(presented: dict[str, Any]) -> str:
    """A decisive assumption as its question, and why that matters."""
    return f"{presented['question']} {presented['message']}"


def basis(solution: Solution) -> list[str]:
    """What was taken, without how far it would hold, which is no promise to the customer."""
    return [_taken(each) for each in solution.assumptions]


def questions(solution: Solution, language: str, drive: str = "") -> str:
    """The decisive assumptions as a text to send, under the drive's name. Empty if none."""
    with translation.override(language):
        listed = [
            "{}. {} {}".format(
                number,
                _texts(each.field).question,
                _("We assumed: {taken}.").format(taken=_taken(each)),
            )
            for number, each in enumerate((a for a in solution.assumptions if a.decisive), 1)
        ]
        opening = _("To be sure that the drive will hold, we need to know:")
        return "\n".join(filter(None, [drive, opening, *listed])) if listed else ""


def questions_in_each_language(solution: Solution) -> list[tuple[str, str]]:
    """Each language's own name, with the text. For a page that does not know the customer."""
    return [(name, questions(solution, code)) for code, name in settings.LANGUAGES]


# The same few assumptions come back in most results.
@lru_cache(LINES_KEPT, typed=True)
def _line(assumption: Assumption, passes: bool, language: str | None) -> dict[str, Any]:
    texts = _texts(assumption.field)
    taken = _taken(assumption)
    edge = assumption.holds_up_to
    # A drive that is `refer` holds nowhere yet, so a figure that asks nothing would only mislead.
    if edge is None or not (passes or assumption.decisive):
        message = _("{taken} assumed.").format(taken=taken)
    elif edge == assumption.value:
        message = _("{taken} assumed; {limit}.").format(taken=taken, limit=texts.no_further)
    else:
        reach = texts.reach.format(value=_shown(assumption.field, edge))
        if passes:
            message = _("{taken} assumed; holds {reach}.").format(taken=taken, reach=reach)
        else:
            message = _("{taken} assumed; no check fails {reach}.").format(taken=taken, reach=reach)
    return assumption._asdict() | {"message": capitalised(message), "question": str(texts.question)}


def _texts(field: str) -> Assumable:
    return next(each.assumable[field] for each in ELEMENTS.values() if field in each.assumable)


def _taken(assumption: Assumption) -> str:
    return _texts(assumption.field).taken.format(value=_shown(assumption.field, assumption.value))


def _shown(field: str, value: Value) -> str:
    if isinstance(value, str):
        words = wording().words
        return words.get(f"{field}_{value}", value)
    # The sentence itself says “an hour”.
    unit = "" if field.endswith("_per_hour") else unit_of(field)
    return "" if value is None else quantity(value, unit)
