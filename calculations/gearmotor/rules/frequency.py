"""On an inverter: the frequencies at which a unit runs, and the torque that it has there."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calculations.columns import F, Mask, lesser
from calculations.gearmotor.case import Case, UnitCase, UnitSheet, once
from calculations.gearmotor.rule import UnitRule
from calculations.limits import Limit, exceeds
from calculations.motors import RATED_HZ
from calculations.references import MANUAL, cites

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand

ON_AN_INVERTER = MANUAL.at("methods/motor.md: 3. Or on an inverter")


class InverterRule(UnitRule):
    def applies(self, demand: Demand) -> bool:
        return demand.request.on_inverter


def frequency_hz(speed_rpm: F | float, rated_rpm: F) -> F:
    """f = 50·n / n_2, since the rated speed n_2 is the one at 50 Hz."""
    return RATED_HZ * speed_rpm / rated_rpm


def available_torque_nm(rated_nm: F, frequency: F) -> F:
    """M_av = M_N·min(1, 50/f), since above 50 Hz the motor's field weakens."""
    return rated_nm * lesser(RATED_HZ / frequency, 1)


def highest_hz(case: Case[F]) -> F:
    return frequency_hz(case.load.speed_rpm, case.unit.speed_rpm)


def lowest_hz(case: Case[F]) -> F:
    return frequency_hz(case.load.slowest_rpm, case.unit.speed_rpm)


@once
def available_nm(case: Case[F]) -> F:
    """The torque that the unit has at its working speed. At 60 Hz its power stays the same."""
    if not case.request.on_inverter:
        return case.unit.torque_nm / case.request.speed_over_rated
    return available_torque_nm(case.unit.torque_nm, highest_hz(case))


@cites(MANUAL.at("methods/gearmotor.md: 1. The load"))
class TorqueOnOtherMains(UnitRule):
    def applies(self, demand: Demand) -> bool:
        return demand.request.speed_over_rated != 1

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        at = {"M_N": case.unit.torque_nm, "f_1": case.request.mains_hz}
        sheet.step("available_torque_nm", "M_av", "{M_N}·50 / {f_1}", available_nm(case), **at)


@cites(ON_AN_INVERTER)
class Range(InverterRule):
    """The inverter meets the wanted speed exactly, and the lowest one if there is a range."""

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        wanted_rpm = case.load.speed_rpm
        rated_rpm = case.unit.speed_rpm
        sheet.values["working_speed_rpm"] = wanted_rpm
        sheet.values["min_load_torque_nm"] = case.request.load.torque_at(case.load.slowest_rpm)
        frequency = highest_hz(case)
        sheet.step("frequency_hz", "f_1", "50·{n} / {n_2}", frequency, n=wanted_rpm, n_2=rated_rpm)
        sheet.highlight(frequency_hz=frequency)
        if case.request.min_output_speed_rpm:
            sheet.step(
                "min_frequency_hz",
                "f_min",
                "50·{n_min} / {n_2}",
                lowest_hz(case),
                n_min=case.load.slowest_rpm,
                n_2=rated_rpm,
            )
        sheet.step(
            "available_torque_nm",
            "M_av",
            "{M_N}·min(1; 50 / {f_1})",
            available_nm(case),
            M_N=case.unit.torque_nm,
            f_1=frequency,
        )
        sheet.rule_of_thumb(case, "lowest_frequency_hz", "f_low")
        sheet.rule_of_thumb(case, "highest_frequency_hz", "f_high")
        sheet.rule_of_thumb(case, "inverter_overload", "k_I")


@cites(ON_AN_INVERTER)
class HighestFrequency(InverterRule):
    """f_1 ≤ f_high, which is 70 Hz in the starting catalogue."""

    code = "frequency"
    unit = "Hz"
    strength = False
    listed_last = True

    def limit(self, case: Case[F]) -> Limit[F]:
        return Limit(demand=highest_hz(case), capacity=case.rule_of_thumb("highest_frequency_hz"))


@cites(ON_AN_INVERTER)
class LowestFrequency(InverterRule):
    """f_min ≥ f_low, which is 10 Hz in the starting catalogue."""

    code = "min_frequency"
    unit = "Hz"
    strength = False
    minimum = True
    listed_last = True

    def limit(self, case: Case[F]) -> Limit[F]:
        return Limit(demand=case.rule_of_thumb("lowest_frequency_hz"), capacity=lowest_hz(case))


def speed_window(demand: Demand) -> tuple[float, float]:
    """The rated speeds that keep within both frequencies."""
    load = demand.request.shaft_load
    return (
        load.speed_rpm * RATED_HZ / demand.factors.rule("highest_frequency_hz").value,
        load.slowest_rpm * RATED_HZ / demand.factors.rule("lowest_frequency_hz").value,
    )


def has_forced_cooling(case: Case[F]) -> bool | Mask:
    return case.request.forced_cooling or needs_forced_cooling(case)


def needs_forced_cooling(case: Case[F]) -> bool | Mask:
    """A constant torque runs too slowly for the motor's own fan."""
    if not case.request.on_inverter or case.request.load.torque_curve == "quadratic":
        return False
    return exceeds(case.rule_of_thumb("self_cooled_from_hz"), lowest_hz(case))


@cites(ON_AN_INVERTER)
class Cooling(InverterRule):
    """A constant torque under 25 Hz gets forced cooling, as Danfoss and Siemens advise."""

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        self_cooled_from_hz = sheet.rule_of_thumb(case, "self_cooled_from_hz", "f_cool")
        cooled = bool(has_forced_cooling(case))
        sheet.values["forced_cooling"] = cooled
        if cooled and not case.request.forced_cooling:
            sheet.warn("needs_forced_cooling", frequency=self_cooled_from_hz)


RULES = (TorqueOnOtherMains(), Range(), HighestFrequency(), LowestFrequency(), Cooling())
