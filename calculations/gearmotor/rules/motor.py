"""Which motor the unit has, whether it is far too large, and its current and class."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calculations.columns import UNKNOWN, F, Mask, for_each, or_else, where
from calculations.gearmotor.case import Case, UnitCase, UnitSheet
from calculations.gearmotor.motors import Fitted
from calculations.gearmotor.rule import DutyRule, Rating, RatingRule, UnitRule
from calculations.gearmotor.rules.holding import overhauling_nm
from calculations.gearmotor.rules.inverter import ramp_torque_share
from calculations.gearmotor.rules.strength import required_power_kw
from calculations.limits import Limit, Verdict, exceeds, holds
from calculations.references import BROCHURE, EU_MOTORS, MANUAL, cites
from calculations.sheet import Check, Note, Sheet, note

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand

# A motor of over this many times the power needed is oversized.
_OVERSIZED = 3
# The voltage at which the tables give the current.
_TABLE_V = 400
_IE3_FROM_KW = 0.75
_POLES_OF_EVERY_MAKER = (4, 6)

_WHICH_MOTOR = MANUAL.at("methods/motor.md: 1. Which motor")


@cites(_WHICH_MOTOR)
def which_motor(sheet: Sheet, rating: Rating) -> None:
    fitted = rating.fitted
    motor = fitted.motor
    if motor is None:
        sheet.values["motor_data"] = "no_motor_listed"
        return
    motor_data = fitted.source + ("_poles_assumed" if fitted.poles_assumed else "")
    sheet.values |= {
        "motor_data": motor_data,
        "motor_frame": motor.frame,
        "motor_poles": motor.poles,
        "motor_speed_rpm": motor.speed_rpm,
        "motor_current_a": motor.current_400v_a,
    }
    if not fitted.own:
        sheet.mention("stand_in_motor_poles_assumed" if fitted.poles_assumed else "stand_in_motor")


def is_oversized(case: UnitCase) -> bool:
    """The motor has over three times what it needs: running, downhill and on a ramp."""
    if holds(case.unit.motor_power_kw, _OVERSIZED * required_power_kw(case)):
        return False
    if exceeds(_OVERSIZED * overhauling_nm(case), case.unit.torque_nm):
        return False
    return not exceeds(_OVERSIZED * ramp_torque_share(case), 1)


@cites(MANUAL.at("methods/gearmotor.md: 8. The choice"))
class Oversized(UnitRule):
    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        if is_oversized(case):
            needed_kw = float(f"{required_power_kw(case):.2g}")
            sheet.warn("oversized_motor", motor=case.unit.motor_power_kw, needed=needed_kw)


@cites(BROCHURE.at("Motoros hajtómű típusok"))
def two_speeds(sheet: Sheet, demand: Demand) -> None:
    """The series is offered with a Dahlander motor, but its ratings are for one speed."""
    if "dahlander" in demand.options:
        sheet.refer("second_speed", note("second_speed_not_rated"))


@cites(MANUAL.at("methods/gearmotor.md: 7. What the order asks for"))
def electric_driver(sheet: Sheet, demand: Demand) -> None:
    """A gearmotor has its own electric motor, so an engine as its driver is `refer`."""
    if demand.request.duty.driver != "electric_motor":
        sheet.refer("driver", note("has_its_own_motor"))


@cites(_WHICH_MOTOR)
class Poles(UnitRule):
    """A rating's speed holds for one number of poles, so a request for another fails.

    Poles that only the request states prove nothing. Four or six go into the order, and any others
    are `refer`.
    """

    code = "motor_poles"
    strength = False
    shows_figures = False

    def applies(self, demand: Demand) -> bool:
        return bool(demand.request.motor_poles)

    def limit(self, case: Case[F]) -> Limit[F]:
        wanted = case.request.motor_poles or 0

        def difference(fitted: Fitted) -> float:
            if fitted.poles_only_requested and wanted not in _POLES_OF_EVERY_MAKER:
                return UNKNOWN
            return abs(fitted.figures.poles - wanted)

        return Limit(demand=case.of_the_motor(difference), capacity=0)

    def has_a_line(self, case: UnitCase, check: Check) -> bool:
        return check.verdict is not Verdict.PASS or not case.fitted.poles_only_requested

    def reason(self, case: UnitCase, check: Check) -> Note:
        code = "poles_not_listed" if case.fitted.poles_only_requested else "has_poles"
        return note(code, poles=case.motor.poles)

    def reason_for_a_pass(self, case: UnitCase, check: Check) -> Note:
        return self.reason(case, check)


@cites(_WHICH_MOTOR)
class Current(UnitRule):
    """At another voltage than the table's, the same power takes a current in inverse proportion."""

    source = "motor_method"

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        volts = case.request.order.get("voltage_v")
        table_a = case.fitted.motor and case.fitted.motor.current_400v_a
        if isinstance(volts, int | float) and table_a:
            amperes = table_a * _TABLE_V / volts
            sheet.step(
                "motor_current_a", "I_N", "{I_400}·400 / {U}", amperes, I_400=table_a, U=volts
            )


def least_efficiency_class(motor_kw: float) -> str:
    """What the EU asks of a single-speed motor: IE2, and IE3 from 0.75 kW."""
    return "IE3" if holds(_IE3_FROM_KW, motor_kw) else "IE2"


def _legal_least(case: UnitCase) -> str | None:
    """Multi-speed motors are exempt."""
    if "dahlander" in case.demand.options:
        return None
    return least_efficiency_class(case.unit.motor_power_kw)


def _listed_class(case: UnitCase) -> str | None:
    return case.fitted.own.efficiency_class if case.fitted.own else None


def efficiency_class(case: UnitCase) -> str | None:
    return case.request.efficiency_class or _listed_class(case) or _legal_least(case)


@cites(EU_MOTORS.at("annex I"), MANUAL.at("methods/motor.md: 5. Energy"))
class EfficiencyClass(UnitRule):
    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        wanted = case.request.efficiency_class
        listed = _listed_class(case)
        least = _legal_least(case)
        chosen = efficiency_class(case)
        sheet.values["efficiency_class"] = chosen
        if listed and wanted and wanted < listed:
            sheet.warn("class_not_listed", listed=listed, wanted=wanted)
        if chosen and least and chosen < least:
            sheet.warn("class_under_eu_minimum", chosen=chosen, least=least)


def _rank(efficiency_class: str) -> int:
    return int(efficiency_class.removeprefix("IE"))


def wants_a_better_class(case: Case[F]) -> bool | Mask:
    """Than the series' own motor has; or, where that has none, than the legal least."""
    wanted = case.request.efficiency_class
    if wanted is None:
        return False
    listed = case.of_the_motor(
        lambda fitted: (
            _rank(fitted.own.efficiency_class)
            if fitted.own and fitted.own.efficiency_class
            else UNKNOWN
        )
    )
    least = where(holds(_IE3_FROM_KW, case.unit.motor_power_kw), 3, for_each(listed, 2))
    return exceeds(_rank(wanted), or_else(listed, least))


RULES = (
    RatingRule(which_motor),
    Poles(),
    Oversized(),
    DutyRule(two_speeds),
    DutyRule(electric_driver),
    Current(),
    EfficiencyClass(),
)
