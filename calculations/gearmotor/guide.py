"""The maker's selection guide: the service factors f1 to f5, and fz."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from calculations.duty import Duty
from calculations.gearmotor.catalogue import Factors
from calculations.gearmotor.request import Request
from calculations.limits import holds
from calculations.references import BROCHURE, MANUAL, SEW, cites
from calculations.sheet import Sheet, Sourced, note

# f4 credits the pauses only if they come often enough for the unit to stay cool.
LONGEST_CYCLE_MINUTES = 15


class ServiceFactors(NamedTuple):
    # f1·f2·f3, with the factor for reversing; or the least that the customer accepts.
    mechanical: float
    # f4·f5.
    thermal: float
    # f5 alone.
    ambient: float
    working: Sheet


class _Conditions(NamedTuple):
    """All that the service factors depend on."""

    duty: Duty
    starts_per_hour: float
    duty_cycle_percent: float
    cycle_minutes: float | None
    ambient_c: float
    least_factor: float | None
    overrides: tuple[tuple[str, float], ...]
    reversing: bool


def service_factors(factors: Factors, request: Request, duty: Duty) -> ServiceFactors:
    conditions = _Conditions(
        duty=duty,
        starts_per_hour=request.starts_per_hour,
        duty_cycle_percent=request.duty_cycle_percent,
        cycle_minutes=request.cycle_minutes,
        ambient_c=request.ambient_c,
        least_factor=request.service_factor,
        overrides=tuple(request.overrides.items()),
        reversing=bool(request.reversing),
    )
    return _service_factors(factors, conditions)


# The load has no part in them, and the same few classes and hours are asked for again and again.
@lru_cache(128)
@cites(BROCHURE.at("Kiválasztási számításhoz alkalmazandó tényezők"))
def _service_factors(factors: Factors, conditions: _Conditions) -> ServiceFactors:
    """f = max(f1·f2·f3, f4·f5).

    f1 goes by load class and driver, f2 by hours a day, f3 by starts an hour, f4 by the duty cycle
    and f5 by the ambient. A band includes its upper bound, and nothing is interpolated.
    Reversing under load is our own addition, and multiplies the first product by f_R.
    """
    sheet = Sheet(element="gearmotor", source="gearmotor_method")
    given = dict(conditions.overrides)
    duty = conditions.duty
    listed_f1 = factors.f1.get((duty.settle_load_class(sheet), duty.driver))
    f1 = sheet.factor("f1", "f1", listed_f1, given.get("f1"))
    f2 = _band(sheet, factors, given, "f2", t=duty.hours_per_day)
    f3 = _band(sheet, factors, given, "f3", Z=conditions.starts_per_hour)

    cycle_minutes = conditions.cycle_minutes
    if "f4" in given or (cycle_minutes and holds(cycle_minutes, LONGEST_CYCLE_MINUTES)):
        f4 = _band(sheet, factors, given, "f4", ED=conditions.duty_cycle_percent)
    else:
        f4 = sheet.lookup("f4", "f4", Sourced(1.0), "continuous_duty")
        if conditions.duty_cycle_percent < 100:
            sheet.warn("pauses_not_credited", minutes=LONGEST_CYCLE_MINUTES)
    f5 = _band(sheet, factors, given, "f5", T=conditions.ambient_c)

    product = "{f1}·{f2}·{f3}"
    reversing = 1.0
    if conditions.reversing:
        product += "·{f_R}"
        reversing = sheet.factor(
            "reversing_factor", "f_R", factors.rules.get("reversing_factor"), None
        )
    least = conditions.least_factor or 0
    if least:
        sheet.given("least_service_factor", "f_c", least)
    mechanical = sheet.step(
        "mechanical_factor",
        "f_m",
        "max(" + product + "; {f_c})" if least else product,
        max(f1 * f2 * f3 * reversing, least),
        f1=f1,
        f2=f2,
        f3=f3,
        f_R=reversing,
        f_c=least,
    )
    thermal = sheet.step("thermal_factor", "f_t", "{f4}·{f5}", f4 * f5, f4=f4, f5=f5)
    greater = max(mechanical, thermal)
    sheet.step("service_factor", "f", "max({f_m}; {f_t})", greater, f_m=mechanical, f_t=thermal)
    return ServiceFactors(mechanical=mechanical, thermal=thermal, ambient=f5, working=sheet)


def _band(
    sheet: Sheet, factors: Factors, given: Mapping[str, float], name: str, **at: float
) -> float:
    """Past its table a factor keeps its last value, and is `refer`."""
    (figure,) = at.values()
    bands = factors.bands.get(name)
    # The ambient has a check of its own, against the limits of each series.
    if bands and not bands.at(figure) and name != "f5" and name not in given:
        sheet.refer("factor_table", note("past_table", symbol=name))
    listed = bands.nearest(figure) if bands else None
    return sheet.factor(name, name, listed, given.get(name), **at)


@cites(
    SEW.at("Determining the overhung load"),
    MANUAL.at("methods/gearmotor.md: 5. The shaft"),
)
def overhung_factor(
    sheet: Sheet, factors: Factors, request: Request, element: str, teeth: int | None
) -> float:
    """fz, by what sits on the shaft, from `fixtures/gearmotor_fz.csv`.

    A sprocket whose teeth are not given counts as a large one.
    """
    by_teeth = factors.overhung.get(element)
    listed = by_teeth.nearest(teeth or max(by_teeth.bounds)) if by_teeth else None
    return sheet.factor("fz", "fz", listed, request.overrides.get("fz"))
