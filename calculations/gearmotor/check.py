"""One gearmotor against one demand: its checks, and why any of them does not pass."""

import math
from collections.abc import Iterable

from typing_extensions import deprecated

from calculations._columns import Number
from calculations._limit import Limit
from calculations.gearmotor import rules
from calculations.gearmotor._motor_reasons import explained
from calculations.gearmotor._sizing import Sizing, size_up_unit
from calculations.gearmotor.catalogue import Frame, GearmotorCatalogue, Series, Unit
from calculations.gearmotor.demand import Demand
from calculations.limits import Verdict, exceeds
from calculations.off_speed import error_percent
from calculations.sheet import Check, Note, Sourced, note, referrals, utilisation

ELEMENT = "gearmotor"
MARGINAL_RESERVE_PERCENT = 10
# A larger motor is no cure for these: it only starts more violently.
NOT_IN_THE_ORDER = ("mass_acceleration", "wheel_slip")
COMFORTABLE = 1 + MARGINAL_RESERVE_PERCENT / 100


class _Examined(dict[Unit, tuple[Sizing, list[Check]]]):
    """Each unit's sizing and checks against one demand, worked out when first asked for."""

    def __init__(self, catalogue: GearmotorCatalogue, demand: Demand) -> None:
        self.catalogue, self.demand = catalogue, demand

    def __missing__(self, unit: Unit) -> tuple[Sizing, list[Check]]:
        frame = self.catalogue.frame_of(unit)
        sizing = size_up_unit(self.demand, frame, unit)
        shared = series_checks(self.catalogue, self.demand, frame.series)
        return self.setdefault(unit, (sizing, _checks(self.demand, sizing, frame, unit) + shared))


def assess(catalogue: GearmotorCatalogue, demand: Demand, unit: Unit) -> list[Check]:
    """Every check of the unit, without the cost of a sheet."""
    return _Examined(catalogue, demand)[unit][1]


@deprecated("Use assess, which adds the series' checks.")
def unit_checks(frame: Frame, demand: Demand, unit: Unit) -> list[Check]:
    return _checks(demand, size_up_unit(demand, frame, unit), frame, unit)


def _checks(demand: Demand, sizing: Sizing, frame: Frame, unit: Unit) -> list[Check]:
    checks = [_check(limit, frame, unit) for limit in sizing.limits.values()]
    if demand.involves_the_motor:
        return [explained(check, demand, sizing, unit) for check in checks]
    return checks


def referrals_that_count(checks: Iterable[Check]) -> int:
    return referrals([check for check in checks if check.code not in NOT_IN_THE_ORDER])


def shaft_check(frame: Frame, unit: Unit, load_n: float) -> Check:
    figures = frame.figures(unit)
    limit = rules.shaft(load_n, figures.radial_limit_n, figures.radial_ceiling_n)
    return _check(limit, frame, unit)


def _check(limit: Limit, frame: Frame, unit: Unit) -> Check:
    check = limit.check(ELEMENT)
    if check.verdict is Verdict.PASS:
        return check
    return check._replace(reason=_reason(check, frame, unit))


def _reason(check: Check, frame: Frame, unit: Unit) -> Note | None:
    """What the two numbers of a check do not say."""
    series = frame.series
    match check.code:
        case "losses" if efficiency := series.efficiency(unit):
            return note("no_room_for_losses", percent=round(efficiency.value, 1))
        case "losses" | "heat" if not series.efficiency(unit):
            return note("no_efficiency")
        case "shaft_load" if check.capacity is None:
            return note("no_radial_figure")
        case "shaft_load" if not frame.radial_limit(unit):
            return note("over_top_speed_figure" if frame.radial_limits else "over_larger_frame")
        case "starting_torque":
            ratio = rules.starting_ratio(series.max_starting_torque_ratio, unit.gear_reserve)
            return note("high_starting_torque", ratio=ratio)
    return None


def series_checks(catalogue: GearmotorCatalogue, demand: Demand, series: Series) -> list[Check]:
    """The checks that come out the same for every unit of a series."""
    return demand.working.checks + site_checks(series, *site_of(catalogue, demand))


def site_of(
    catalogue: GearmotorCatalogue, demand: Demand
) -> tuple[float, float, str, tuple[str, ...]]:
    """What `site_checks` needs to know. An f5 of the request's own holds at any heat."""
    request = demand.request
    hottest = math.inf if "f5" in request.overrides else catalogue.hottest_rated_c
    return request.ambient_c, hottest, request.mounting, demand.options


def site_checks(
    series: Series,
    ambient_c: float,
    hottest_rated_c: float,
    mounting: str,
    options: tuple[str, ...],
) -> list[Check]:
    checks, lowest, highest = [], series.min_ambient_c, min(series.max_ambient_c, hottest_rated_c)
    if not lowest <= ambient_c <= highest:
        reason = note("ambient_range", low=lowest, high=highest)
        checks.append(Check(ELEMENT, "ambient", Verdict.REFER, reason=reason))
    if series.mountings and mounting not in series.mountings:
        checks.append(Check(ELEMENT, "mounting", Verdict.FAIL, reason=note("mounting_not_built")))
    for option in options:
        if option not in series.options:
            reason = note("option_not_listed", option=option)
            checks.append(Check(ELEMENT, "option", Verdict.REFER, reason=reason))
    return checks


def is_marginal(checks: list[Check]) -> bool:
    return lacks_reserve(utilisation(checks))


def lacks_reserve(used: Number) -> bool:
    return exceeds(used * COMFORTABLE, 1)


@deprecated("Use off_speed.error_percent.")
def speed_error_percent(demand: Demand, unit: Unit) -> float:
    return error_percent(unit.speed_rpm, demand.request.load.speed_rpm)


@deprecated("Use Frame.radial_limit.")
def radial_limit(frame: Frame, unit: Unit) -> Sourced | None:
    return frame.radial_limit(unit)
