"""What the preliminary designs share: their sheet, and checks against limits that are not sharp."""

import math

from calculations.columns import known
from calculations.limits import Verdict, holds, verdict_of
from calculations.sheet import Check, Note, Sheet, compare, note


def preliminary_sheet(element: str) -> Sheet:
    """The sheet of a first answer, which the design office has still to work out."""
    sheet = Sheet(element=element, source="lectures")
    sheet.mention("preliminary")
    return sheet


def check_against_guide(
    sheet: Sheet,
    code: str,
    *,
    actual: float,
    least: float,
    unit: str,
    reason: Note,
    fails_under: float = -math.inf,
) -> None:
    """Checks that actual ≥ least, where `least` is only a guide.

    A figure under the guide is `refer`, for the given reason. Only one under `fails_under` fails.
    """
    check = Check(
        element=sheet.element,
        code=code,
        verdict=verdict_of(least, actual),
        demand=known(least),
        capacity=known(actual),
        unit=unit,
        minimum=True,
    )
    if check.verdict is Verdict.FAIL and holds(fails_under, actual):
        check = check._replace(verdict=Verdict.REFER, reason=reason)
    sheet.checks.append(check)


def check_against_range(
    sheet: Sheet,
    code: str,
    demand: float,
    limits: tuple[float, float],
    unit: str,
    *,
    strength: bool = True,
) -> None:
    """Checks a demand against a limit that the source gives as a range.

    It passes up to the low end, fails over the high end, and is `refer` between them.
    """
    low, high = limits
    check = compare(sheet.element, code, demand, low, unit, strength=strength)
    if check.verdict is Verdict.FAIL and holds(demand, high):
        check = check._replace(verdict=Verdict.REFER, reason=note("within_range", high=high))
    sheet.checks.append(check)
