from calculations.limits import Verdict, holds
from calculations.sheet import Note, Sheet, note


def preliminary_sheet(element: str) -> Sheet:
    """The sheet of a first answer, which the design office has still to work out."""
    sheet = Sheet(element, "lectures")
    sheet.mention("preliminary")
    return sheet


def leave_open(sheet: Sheet, reason: Note) -> None:
    """For a last check whose limit is only a guide: missing it is `refer`, and no `fail`."""
    if (check := sheet.checks[-1]).verdict is Verdict.FAIL:
        sheet.checks[-1] = check._replace(verdict=Verdict.REFER, reason=reason)


def check_against_range(
    sheet: Sheet, code: str, demand: float, limits: tuple[float, float], unit: str
) -> None:
    """Where a source gives a range for a limit, only what lies outside it is decided."""
    low, high = limits
    sheet.check(code, demand, low, unit)
    if holds(demand, high):
        leave_open(sheet, note("within_range", high=high))
