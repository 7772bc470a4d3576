"""What the order asks for beside the unit itself, and whether the series has it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calculations.columns import F
from calculations.gearmotor.case import Case, UnitCase, UnitSheet
from calculations.gearmotor.catalogue import Series
from calculations.gearmotor.request import Request
from calculations.gearmotor.rule import DutyRule, SeriesRule, UnitRule
from calculations.gearmotor.rules.frequency import has_forced_cooling
from calculations.gearmotor.rules.holding import needs_a_brake
from calculations.limits import Limit
from calculations.motors import RATED_HZ
from calculations.references import MANUAL, cites
from calculations.sheet import Check, Note, Part, Sheet, note

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand

_THE_VERDICT = MANUAL.at("methods/gearmotor.md: 7. The verdict, and the choice")


def implied_options(request: Request) -> tuple[str, ...]:
    """Those that are asked for, and those that the rest of the request implies."""
    options = [*request.options]
    if request.brake_torque_nm or needs_a_brake(request):
        options.append("brake")
    if "ex_zone" in request.order or "temperature_class" in request.order:
        options.append("explosion_proof")
    return tuple(dict.fromkeys(options))


def option_part(series: str, code: str) -> Part:
    return Part(kind="option", designation=code, article=f"{series}-{code}")


@cites(MANUAL.at("methods/motor.md: 1. Which motor"))
class Poles(UnitRule):
    """A rating's speed holds for one number of poles, so a request for another fails."""

    code = "motor_poles"
    strength = False
    shows_figures = False

    def applies(self, demand: Demand) -> bool:
        return bool(demand.request.motor_poles)

    def limit(self, case: Case[F]) -> Limit[F]:
        return Limit(demand=abs(case.motor.poles - (case.request.motor_poles or 0)), capacity=0)

    def reason(self, case: UnitCase, check: Check) -> Note:
        return note("has_poles", poles=case.motor.poles)

    def reason_for_a_pass(self, case: UnitCase, check: Check) -> Note:
        return self.reason(case, check)


@cites(_THE_VERDICT)
def what_was_given(sheet: Sheet, demand: Demand) -> None:
    """The sheet shows the order's details, and says which inputs it had no use for."""
    sheet.values |= demand.request.order
    sheet.warnings += [refusal.reason for refusal in demand.request.needless_inputs()]


@cites(_THE_VERDICT)
def supply_frequency(sheet: Sheet, demand: Demand) -> None:
    """The ratings are for 50 Hz, so other mains are `refer`."""
    request = demand.request
    if request.order.get("supply_frequency_hz", RATED_HZ) != RATED_HZ and not request.on_inverter:
        sheet.refer("supply_frequency", note("rated_for_50_hz"))


@cites(_THE_VERDICT)
def explosion_protection(sheet: Sheet, demand: Demand) -> None:
    """An explosion-proof motor is `refer` without its zone and class, and on an inverter."""
    if "explosion_proof" not in demand.options:
        return
    request = demand.request
    if not ("ex_zone" in request.order and "temperature_class" in request.order):
        sheet.refer("explosion_protection", note("zone_needed"))
    if request.on_inverter:
        sheet.refer("explosion_protection", note("ex_on_an_inverter"))


@cites(_THE_VERDICT)
def options_listed(sheet: Sheet, demand: Demand, series: Series) -> None:
    """An option that the series does not list is `refer`."""
    for option in demand.options:
        if option not in series.options:
            sheet.refer("option", note("option_not_listed", option=option))


@cites(_THE_VERDICT)
class OptionsToOrder(UnitRule):
    """Each option is a part. So are a backstop and forced cooling, which only warn if unlisted."""

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        accessories = []
        if case.request.backstop_torque_nm:
            accessories.append("backstop")
        if has_forced_cooling(case):
            accessories.append("forced_cooling")
        for code in dict.fromkeys([*case.demand.options, *accessories]):
            sheet.parts.append(option_part(case.series.name, code))
            if code not in case.demand.options and code not in case.series.options:
                sheet.warn("accessory_not_listed", accessory=f"option_{code}")


RULES = (
    Poles(),
    DutyRule(what_was_given),
    DutyRule(supply_frequency),
    DutyRule(explosion_protection),
    SeriesRule(options_listed),
    OptionsToOrder(),
)
