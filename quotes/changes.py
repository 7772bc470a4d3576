"""What the catalogue has changed under a quote, kept as codes and told in the reader's language."""

from decimal import Decimal
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from calculations.sheet import Solution
from drivepick.common.formatting import money
from selection.storing import dump, load_designation
from selection.verdicts import VERDICTS
from selection.wording import local_designation, wording


class Change(NamedTuple):
    kind: str
    # An article number, or a designation as it is stored.
    subject: Any
    old: Any = ""
    new: Any = ""
    element: str = ""
    name: str = ""


def solution_changes(old: Solution, new: Solution) -> list[Change]:
    before = {(step.element, step.name): step.value for step in old.steps if step.origins}
    subject = dump(new.designation)
    changes = [
        Change("figure", subject, was, step.value, step.element, step.name)
        for step in new.steps
        if (was := before.get((step.element, step.name), step.value)) != step.value
    ]
    if old.verdict != new.verdict:
        changes.append(Change("verdict", subject, old.verdict.value, new.verdict.value))
    return changes


def tell(change: Change, currency: str) -> str:
    kind, subject, old, new, element, name = change
    words = wording()
    subject = local_designation(load_designation(subject))
    if kind == "gone":
        return _("{design} is no longer in the catalogue.").format(design=subject)
    if kind == "figure":
        subject = f"{subject}, {words.label(element, name)}"
        old, new = words.value(name, old), words.value(name, new)
    elif kind == "verdict":
        old, new = VERDICTS[old], VERDICTS[new]
    elif kind == "price":
        old, new = (
            money(Decimal(each), currency) if each else _("price on request") for each in (old, new)
        )
    return f"{subject}: {old} → {new}"
