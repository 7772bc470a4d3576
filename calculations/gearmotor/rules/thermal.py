"""Whether the gears stay cool enough."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from calculations.columns import F, for_all, unknown, where
from calculations.gearmotor.case import Case, UnitCase, UnitSheet
from calculations.gearmotor.catalogue import RUNS_HOT_UNDER_PERCENT, Series
from calculations.gearmotor.rule import Rating, RatingRule, SeriesRule, UnitRule
from calculations.gearmotor.rules.output_speed import working_power_kw
from calculations.limits import Limit
from calculations.references import BROCHURE, MANUAL, cites
from calculations.sheet import Check, Note, Sheet, note

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand

_LOSSES_AND_HEAT = MANUAL.at("methods/gearmotor.md: 4. Losses and heat")


def heating_power_kw(load_kw: F, efficiency_percent: F, thermal_factor: float) -> F:
    """P_1 = max(1, f4·f5)·P_2 / η, the power taken in.

    Pauses get no credit, because f4 is another maker's figure.

    >>> heating_power_kw(1.4, efficiency_percent=70, thermal_factor=0.8)
    2.0
    """
    return max(1, thermal_factor) * 100 * load_kw / efficiency_percent


@cites(_LOSSES_AND_HEAT)
class Heat(UnitRule):
    """P_1 ≤ P_th, the rating's thermal power. Gears that run hot are `refer` without one."""

    code = "heat"
    unit = "kW"

    def limit(self, case: Case[F]) -> Limit[F] | None:
        unrated = case.unit.thermal_power_kw == math.inf
        if for_all(unrated):
            return None
        # Among a column of units, those with no thermal power ask for nothing.
        taken_in_kw = where(unrated, 0, self._taken_in_kw(case))
        return Limit(demand=taken_in_kw, capacity=case.unit.thermal_power_kw)

    def _taken_in_kw(self, case: Case[F]) -> F:
        thermal = case.demand.thermal_factor
        return heating_power_kw(working_power_kw(case), case.unit.efficiency_percent, thermal)

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        limit_kw = case.rating.thermal_power_kw
        if not limit_kw or unknown(case.unit.efficiency_percent):
            return
        sheet.step(
            "heating_power_kw",
            "P_1",
            "max(1; {f_t})·100·{P_2} / {η_max}",
            self._taken_in_kw(case),
            f_t=case.demand.thermal_factor,
            P_2=working_power_kw(case),
            η_max=case.unit.efficiency_percent,
        )
        sheet.lookup("thermal_limit_kw", "P_th", case.rating.sourced(limit_kw), "rating_table")

    def reason(self, case: UnitCase, check: Check) -> Note | None:
        if unknown(case.unit.efficiency_percent):
            return note("no_efficiency")
        if unknown(case.unit.thermal_power_kw):
            return note("heat_not_checked", percent=round(case.unit.efficiency_percent))
        return None


@cites(_LOSSES_AND_HEAT)
def efficiency_implied(sheet: Sheet, rating: Rating) -> None:
    """An efficiency under 90 % that is only implied does not show that the gears run hot."""
    series = rating.series
    efficiency = series.efficiency(rating.unit)
    if rating.unit.thermal_power_kw or efficiency is None or series.runs_hot(rating.unit):
        return
    if efficiency.value < RUNS_HOT_UNDER_PERCENT:
        sheet.warn("efficiency_implied", percent=round(efficiency.value))


@cites(BROCHURE.at("Környezeti viszonyok"))
def ambient(sheet: Sheet, demand: Demand, series: Series) -> None:
    """Outside the series' range, which is 0 to 40 °C in the brochure, it is `refer`.

    So it is past the table of f5, unless the request has an f5 of its own.
    """
    highest_c = series.max_ambient_c
    if "f5" not in demand.request.overrides:
        highest_c = min(highest_c, demand.factors.hottest_rated_c)
    if not series.min_ambient_c <= demand.request.ambient_c <= highest_c:
        sheet.refer("ambient", note("ambient_range", low=series.min_ambient_c, high=highest_c))


RULES = (Heat(), RatingRule(efficiency_implied), SeriesRule(ambient))
