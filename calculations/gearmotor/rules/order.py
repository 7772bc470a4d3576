"""What the order asks for beside the unit itself, and whether the series lists it.

A series lists each such thing as an option, which is known by its code.
"""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from calculations.columns import F, Mask
from calculations.gearmotor.case import Case, UnitCase, UnitSheet
from calculations.gearmotor.catalogue import Series
from calculations.gearmotor.request import PROTECTION_CLASSES, Request
from calculations.gearmotor.rule import DutyRule, SeriesRule, UnitRule, YesOrNoRule
from calculations.gearmotor.rules.frequency import needs_forced_cooling
from calculations.gearmotor.rules.holding import needs_a_brake
from calculations.gearmotor.rules.motor import wants_a_better_class
from calculations.motors import RATED_HZ
from calculations.numbers import plain
from calculations.references import MANUAL, cites
from calculations.sheet import Check, Note, Part, Sheet, note

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand

_THE_ORDER = MANUAL.at("methods/gearmotor.md: 7. What the order asks for")

# Every series is taken to offer these.
STANDARD_VOLTAGES_V = (230, 400, 690)
STANDARD_PROTECTION = "IP55"

# The option for an explosion-proof motor, which alone does not make the gears safe.
EX_MOTOR = "explosion_proof"
# The option for a whole gearmotor in a zone, up to a temperature class, such as `ex_1_t4`.
_EX_GEARMOTOR = re.compile(r"ex_(?P<zone>1|2|21|22)_(?P<temperature_class>t[1-6])")
# Equipment for a zone also serves the less dangerous zone of the same kind.
_ZONES_SERVED = {"1": ("1", "2"), "2": ("2",), "21": ("21", "22"), "22": ("22",)}


def implied_options(request: Request) -> tuple[str, ...]:
    """Those that are asked for, and those that the rest of the request implies."""
    options = [*request.options]
    braked = request.brake or request.brake_torque_nm or needs_a_brake(request)
    if braked and request.brake is not False:
        options.append("brake")
    if request.ex_zone or "temperature_class" in request.order:
        options.append(EX_MOTOR)
    if request.backstop_torque_nm:
        options.append("backstop")
    if request.forced_cooling:
        options.append("forced_cooling")
    return tuple(dict.fromkeys(options))


def option_part(series: str, code: str) -> Part:
    return Part(kind="option", designation=code, article=f"{series}-{code}")


@cites(_THE_ORDER)
def what_was_given(sheet: Sheet, demand: Demand) -> None:
    """The sheet shows the order's details, and says which inputs it had no use for."""
    request = demand.request
    sheet.values |= request.order
    if request.ex_zone:
        sheet.values["ex_zone"] = request.ex_zone
    if request.reversing:
        sheet.values["reversing"] = True
    sheet.warnings += [refusal.reason for refusal in request.needless_inputs()]


@cites(MANUAL.at("methods/loads.md: The machine's load"))
def wind_outdoors(sheet: Sheet, demand: Demand) -> None:
    """A vehicle that travels outdoors is `refer` until its area in the wind is given."""
    if demand.request.load.wind_unknown and demand.request.order.get("outdoors"):
        sheet.refer("wind", note("wind_area_needed"))


@cites(_THE_ORDER)
def options_listed(sheet: Sheet, demand: Demand, series: Series) -> None:
    """An option that the series does not list is `refer`."""
    for option in demand.options:
        if option not in series.options and not (option == EX_MOTOR and demand.request.ex_zone):
            sheet.refer("option", note("option_not_listed", option=option))


def _voltage_option(request: Request) -> str | None:
    volts = request.order.get("voltage_v")
    if not isinstance(volts, int | float) or volts in STANDARD_VOLTAGES_V:
        return None
    return f"{plain(volts)}_v"


@cites(_THE_ORDER)
def voltage(sheet: Sheet, demand: Demand, series: Series) -> None:
    """Other than 230, 400 and 690 V, it needs an option such as `500_v`."""
    option = _voltage_option(demand.request)
    if option and option not in series.options:
        sheet.refer(
            "voltage", note("voltage_not_listed", voltage=demand.request.order["voltage_v"])
        )


def _frequency_option(request: Request) -> str | None:
    return None if request.mains_hz == RATED_HZ else f"{plain(request.mains_hz)}_hz"


@cites(_THE_ORDER)
def supply_frequency(sheet: Sheet, demand: Demand, series: Series) -> None:
    """The ratings are for 50 Hz, so other mains need the option `60_hz`."""
    option = _frequency_option(demand.request)
    if option and option not in series.options:
        sheet.refer("supply_frequency", note("rated_for_50_hz"))


def _protects_as_well(offered: str, wanted: str) -> bool:
    """The first digit is for dust, and the second for water."""
    return offered[2] >= wanted[2] and offered[3] >= wanted[3]


def _protection_options(request: Request) -> list[str]:
    """Those that would do, the least first. None is needed up to IP55."""
    wanted = str(request.order.get("protection_class", STANDARD_PROTECTION))
    if _protects_as_well(STANDARD_PROTECTION, wanted):
        return []
    return [each.lower() for each in PROTECTION_CLASSES if _protects_as_well(each, wanted)]


@cites(_THE_ORDER)
def protection(sheet: Sheet, demand: Demand, series: Series) -> None:
    """Above IP55 it needs an option such as `ip66`."""
    options = _protection_options(demand.request)
    if options and series.options.isdisjoint(options):
        wanted = demand.request.order["protection_class"]
        sheet.refer("protection", note("protection_not_listed", wanted=wanted))


def _ex_gearmotor(request: Request, series: Series) -> str | None:
    """The least option that covers the zone and the temperature class. T6 is the coolest."""
    wanted_class = str(request.order.get("temperature_class", "")).lower()
    covering = [
        code
        for code in series.options
        if (built := _EX_GEARMOTOR.fullmatch(code))
        and request.ex_zone in _ZONES_SERVED[built["zone"]]
        and built["temperature_class"] >= wanted_class
    ]
    for_this_zone = f"ex_{request.ex_zone}_"
    return min(covering, key=lambda code: (not code.startswith(for_this_zone), code), default=None)


@cites(_THE_ORDER)
def explosion_protection(sheet: Sheet, demand: Demand, series: Series) -> None:
    """It passes only with an option for the whole gearmotor, and never on an inverter."""
    request = demand.request
    if EX_MOTOR not in demand.options:
        return
    if not (request.ex_zone and "temperature_class" in request.order):
        sheet.refer("explosion_protection", note("zone_needed"))
    elif not _ex_gearmotor(request, series):
        sheet.refer("explosion_protection", note("ex_gearmotor_not_listed"))
    if request.on_inverter:
        sheet.refer("explosion_protection", note("ex_on_an_inverter"))


def _series_lacks(case: Case[F], option: str) -> bool | Mask:
    return case.of_the_series(lambda series: option in series.options) == 0


@cites(_THE_ORDER)
class CoolingListed(YesOrNoRule):
    """Forced cooling that a low frequency asks for is `refer`, unless the series lists it."""

    code = "option"

    def applies(self, demand: Demand) -> bool:
        return demand.request.on_inverter and "forced_cooling" not in demand.options

    def is_lacking(self, case: Case[F]) -> bool | Mask:
        return needs_forced_cooling(case) & _series_lacks(case, "forced_cooling")

    def reason(self, case: UnitCase, check: Check) -> Note:
        return note("option_not_listed", option="forced_cooling")


@cites(_THE_ORDER)
class EfficiencyListed(YesOrNoRule):
    """A better efficiency class than the unit's own needs an option such as `ie4`."""

    code = "efficiency_class"

    def applies(self, demand: Demand) -> bool:
        return bool(demand.request.efficiency_class)

    def is_lacking(self, case: Case[F]) -> bool | Mask:
        option = str(case.request.efficiency_class).lower()
        return wants_a_better_class(case) & _series_lacks(case, option)

    def reason(self, case: UnitCase, check: Check) -> Note:
        return note("efficiency_not_listed", wanted=case.request.efficiency_class)


@cites(_THE_ORDER)
class OptionsToOrder(UnitRule):
    """Each option is a part. A build that the series does not list is only an order detail."""

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        request = case.request
        listed = case.series.options
        codes = [*case.demand.options]
        if EX_MOTOR in codes and (whole := _ex_gearmotor(request, case.series)):
            codes[codes.index(EX_MOTOR)] = whole
        if needs_forced_cooling(case):
            codes.append("forced_cooling")
        builds = [_voltage_option(request), _frequency_option(request)]
        builds += [code for code in _protection_options(request) if code in listed][:1]
        if wants_a_better_class(case):
            builds.append(str(request.efficiency_class).lower())
        codes += [code for code in builds if code and code in listed]
        sheet.parts += [option_part(case.series.name, code) for code in dict.fromkeys(codes)]


RULES = (
    DutyRule(what_was_given),
    DutyRule(wind_outdoors),
    SeriesRule(options_listed),
    SeriesRule(voltage),
    SeriesRule(supply_frequency),
    SeriesRule(protection),
    SeriesRule(explosion_protection),
    CoolingListed(),
    EfficiencyListed(),
    OptionsToOrder(),
)
