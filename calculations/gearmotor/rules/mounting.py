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
    """A mounting that the series is not built in fails.

    A series that lists no mountings is taken to stand on feet, and any other is `refer`.
    """
    if series.mountings and demand.request.mounting not in series.mountings:
        sheet.fail("mounting", note("mounting_not_built"))
    elif not series.mountings and demand.request.mounting != "foot":
        sheet.refer("mounting", note("mountings_not_listed"))


@cites(MANUAL.at("methods/gearmotor.md: 7. What the order asks for"))
def mountings_not_listed(sheet: Sheet, rating: Rating) -> None:
    if not rating.series.mountings and rating.mounting == "foot":
        sheet.warn("mountings_not_listed")


RULES = (SeriesRule(mounting), RatingRule(mountings_not_listed))
