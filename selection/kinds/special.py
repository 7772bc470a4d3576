"""The words and inputs that the preliminary designs share."""

import re
from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext_lazy as _

from catalogue.naming import local_name
from selection.registry import Element, register


def names_of(rows: Mapping[str, Any]) -> dict[str, str]:
    return {code: local_name(row.name_en, row.name_hu) for code, row in rows.items()}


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
            "within_range": _("The source's limit is a range, which reaches {high}."),
            "no_permitted_stress": _("Name the material, or give its permitted stress."),
        },
        sources={"lectures": _("Lecture notes"), "bearing_table": _("Raimondi and Boyd's table")},
        words={
            "gear_pair": _("Check"),
            "external": _("external"),
            "internal": _("internal"),
        },
    )
)
