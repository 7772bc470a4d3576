"""Whether the series is built with the mounting that is asked for."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calculations.gearmotor.catalogue import Series
from calculations.gearmotor.rule import Rating, RatingRule, SeriesRule
from calculations.references import BROCHURE, MANUAL, cites
from calculations.sheet import Sheet, note

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand


@cites(BROCHURE.at("Motoros hajtómű típusok"))
def mounting(sheet: Sheet, demand: Demand, series: Series) -> None:
    """A mounting that the series is not built in fails."""
    if series.mountings and demand.request.mounting not in series.mountings:
        sheet.fail("mounting", note("mounting_not_built"))


@cites(MANUAL.at("methods/gearmotor.md: 7. The verdict, and the choice"))
def mountings_not_listed(sheet: Sheet, rating: Rating) -> None:
    if not rating.series.mountings:
        sheet.warn("mountings_not_listed")


RULES = (SeriesRule(mounting), RatingRule(mountings_not_listed))
