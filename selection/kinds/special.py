"""The words and inputs that the preliminary designs share."""

import re
from typing import Any

from django.utils.translation import gettext_lazy as _

from selection.inputs import Number, Text
from selection.registry import Element, register


def count_input(name: str, label: Text, low: int, high: int, **options: Any) -> Number:
    return Number(name, label, low=low, high=high, whole=True, **options)


def tooth_lists(text: str) -> list[list[int]] | None:
    """The numbers of each part between semicolons; None if there is anything else in the text."""
    if not re.fullmatch(r"[0-9\s/,;]+", text):
        return None
    return [
        [int(each) for each in re.findall(r"\d+", part)] for part in text.strip("; ").split(";")
    ]


register(
    Element(
        name="special",
        title=_("Special drives"),
        notes={
            "preliminary": _("A preliminary design, for the design office to work out."),
            "ring_too_small": _("A ring must have more teeth than the wheel inside it."),
            "no_motion": _("With these teeth, the driving or the driven member cannot turn."),
        },
        sources={"lectures": _("Lecture notes")},
    )
)
