"""Which motor the unit has, whether it is far too large, and its current and class."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calculations.gearmotor.case import UnitCase, UnitSheet
from calculations.gearmotor.rule import Rating, RatingRule, UnitRule
from calculations.gearmotor.rules.inverter import ramp_torque_share
from calculations.gearmotor.rules.strength import required_power_kw
from calculations.limits import exceeds, holds
from calculations.references import BROCHURE, EU_MOTORS, MANUAL, cites
from calculations.sheet import Sheet

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand

# A motor of over this many times the power needed is oversized.
_OVERSIZED = 3
# The voltage at which the tables give the current.
_TABLE_V = 400
_IE3_FROM_KW = 0.75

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
    """The motor has over three times what steady running needs, and what a ramp needs too."""
    if holds(case.unit.motor_power_kw, _OVERSIZED * required_power_kw(case)):
        return False
    return not exceeds(_OVERSIZED * ramp_torque_share(case), 1)


@cites(MANUAL.at("methods/gearmotor.md: 7. The verdict, and the choice"))
class Oversized(UnitRule):
    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        if is_oversized(case):
            needed_kw = float(f"{required_power_kw(case):.2g}")
            sheet.warn("oversized_motor", motor=case.unit.motor_power_kw, needed=needed_kw)


@cites(BROCHURE.at("Motoros hajtómű típusok"))
class TwoSpeeds(UnitRule):
    """The series is offered with a Dahlander motor, but its ratings are for one speed."""

    def applies(self, demand: Demand) -> bool:
        return "dahlander" in demand.options

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        sheet.warn("second_speed_not_rated")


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
        if listed and wanted and listed != wanted:
            sheet.warn("class_not_listed", listed=listed, wanted=wanted)
        if chosen and least and chosen < least:
            sheet.warn("class_under_eu_minimum", chosen=chosen, least=least)


RULES = (RatingRule(which_motor), Oversized(), TwoSpeeds(), Current(), EfficiencyClass())
