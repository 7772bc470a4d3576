"""The speed at which a unit works, and what the load takes at that speed."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from calculations import units
from calculations.columns import F, for_each, larger, where
from calculations.gearmotor.case import Case, UnitCase, UnitSheet, once
from calculations.gearmotor.request import Request
from calculations.gearmotor.rule import UnitRule
from calculations.left_out import is_assumed
from calculations.limits import Limit, Verdict
from calculations.off_speed import error_percent, write_speed_error
from calculations.references import MANUAL, cites
from calculations.sheet import Check, Note, note

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand

_THE_LOAD = MANUAL.at("methods/gearmotor.md: 1. The load")

# Within this, a unit counts as on speed.
ON_SPEED_PERCENT = 5
# Advice names no unit that is further off the wanted speed.
FURTHEST_ADVISED_PERCENT = 25


@once
def working_speed_rpm(case: Case[F]) -> F:
    """The unit's own speed on its mains, or on an inverter the wanted one."""
    if case.request.on_inverter:
        return for_each(case.unit.speed_rpm, case.load.speed_rpm)
    return case.unit.speed_rpm * case.request.speed_over_rated


def speed_error_percent(case: Case[F]) -> F:
    return error_percent(working_speed_rpm(case), case.load.speed_rpm)


@cites(_THE_LOAD)
class Speed(UnitRule):
    """On the mains, the unit's speed lies within the request's tolerance of the wanted one.

    A machine that must keep its speed is `refer` over 5 % slow, unless the tolerance is given.
    """

    code = "speed"
    unit = "%"
    strength = False
    listed_last = True

    def applies(self, demand: Demand) -> bool:
        return not demand.request.on_inverter

    def limit(self, case: Case[F]) -> Limit[F] | None:
        request = case.request
        if not request.speed_is_wanted:
            return None
        error = speed_error_percent(case)
        tolerance = request.speed_tolerance_percent
        if not (is_assumed(tolerance) and request.load.must_keep_its_speed):
            return Limit(demand=abs(error), capacity=tolerance)
        passing_share = where(error < 0, ON_SPEED_PERCENT / tolerance, for_each(error, 1))
        return Limit(demand=abs(error), capacity=tolerance, passes_up_to=passing_share)

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        speed_rpm = working_speed_rpm(case)
        if case.request.speed_over_rated != 1:
            at = {"n_2": case.unit.speed_rpm, "f_1": case.request.mains_hz}
            sheet.step("working_speed_rpm", "n_2", "{n_2}·{f_1} / 50", speed_rpm, **at)
        write_speed_error(sheet, speed_rpm, case.load.speed_rpm)
        sheet.warnings += off_speed(case)

    def reason(self, case: UnitCase, check: Check) -> Note | None:
        if check.verdict is Verdict.FAIL:
            return None
        return note("too_slow_to_deliver", percent=ON_SPEED_PERCENT)

    def advice(self, case: UnitCase, failed: Mapping[str, Check]) -> Iterator[Note]:
        off_percent = abs(speed_error_percent(case))
        if failed.keys() != {self.code}:
            return
        speed_rpm = working_speed_rpm(case)
        yield note(
            "accept_speed", article=case.article, speed=speed_rpm, percent=math.ceil(off_percent)
        )
        share = speed_rpm / case.load.speed_rpm
        if case.request.load.quadratic and share < 1:
            yield note("slower_does_less", percent=round(100 * share**3))


def speed_window(request: Request) -> tuple[float, float]:
    """The rated speeds that are within the tolerance."""
    wanted_rpm = request.load.speed_rpm / request.speed_over_rated
    margin_rpm = wanted_rpm * request.speed_tolerance_percent / 100
    return max(wanted_rpm - margin_rpm, 0), wanted_rpm + margin_rpm


def off_speed(case: UnitCase) -> list[Note]:
    """What the machine will do, if the unit is noticeably fast or slow."""
    return case.request.load.off_speed_warnings(working_speed_rpm(case))


@once
def working_torque_nm(case: Case[F]) -> F:
    """M_2: most loads keep their torque, but a fan's or a throughput's depends on the speed."""
    speed_rpm = working_speed_rpm(case)
    torque_nm = for_each(speed_rpm, case.load.torque_nm)
    share = speed_rpm / case.load.speed_rpm
    return case.request.load.on_its_curve(torque_nm, share)


@once
def working_power_kw(case: Case[F]) -> F:
    """P_2 = M_2·ω. Under 50 Hz a motor's power falls with its speed, so ω is at least the rated."""
    speed_rpm = larger(working_speed_rpm(case), case.unit.speed_rpm)
    return units.power_kw(working_torque_nm(case), speed_rpm)


@cites(_THE_LOAD, MANUAL.at("methods/motor.md: 3. Or on an inverter"))
class LoadAtThatSpeed(UnitRule):
    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        on_inverter = case.request.on_inverter
        if on_inverter:
            sheet.values["speed_error_percent"] = speed_error_percent(case)
        machine = case.request.load
        own_rpm = case.unit.speed_rpm * case.request.speed_over_rated
        torque_nm = sheet.step(
            "working_torque_nm",
            "M_2",
            "{M}" if on_inverter else machine.torque_formula,
            working_torque_nm(case),
            **machine.torque_operands(own_rpm),
        )
        sheet.step(
            "working_power_kw",
            "P_2",
            "{M_2}·max({n}; {n_2})·2π / 60000" if on_inverter else "{M_2}·{n_2}·2π / 60000",
            working_power_kw(case),
            M_2=torque_nm,
            n=case.load.speed_rpm,
            n_2=own_rpm,
        )


RULES = (Speed(), LoadAtThatSpeed())
