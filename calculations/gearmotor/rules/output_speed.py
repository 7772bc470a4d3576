"""The speed at which a unit works, and what the load takes at that speed."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from calculations import units
from calculations.columns import F, for_each, larger
from calculations.gearmotor.case import Case, UnitCase, UnitSheet, once
from calculations.gearmotor.request import Request
from calculations.gearmotor.rule import UnitRule
from calculations.limits import Limit
from calculations.loads.load import torque_on_curve_nm
from calculations.off_speed import error_percent, write_speed_error
from calculations.references import MANUAL, cites
from calculations.sheet import Check, Note, note

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand

_THE_LOAD = MANUAL.at("methods/gearmotor.md: 1. The load")


@once
def working_speed_rpm(case: Case[F]) -> F:
    """The unit's own speed, or on an inverter the wanted one."""
    if case.request.on_inverter:
        return for_each(case.unit.speed_rpm, case.load.speed_rpm)
    return case.unit.speed_rpm


def speed_error_percent(case: Case[F]) -> F:
    return error_percent(working_speed_rpm(case), case.load.speed_rpm)


@cites(_THE_LOAD)
class Speed(UnitRule):
    """On the mains, the unit's speed lies within the request's tolerance of the wanted one."""

    code = "speed"
    unit = "%"
    strength = False
    listed_last = True

    def applies(self, demand: Demand) -> bool:
        return not demand.request.on_inverter

    def limit(self, case: Case[F]) -> Limit[F]:
        off_percent = abs(speed_error_percent(case))
        return Limit(demand=off_percent, capacity=case.request.speed_tolerance_percent)

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        write_speed_error(sheet, case.unit.speed_rpm, case.load.speed_rpm)
        sheet.warnings += off_speed(case)

    def advice(self, case: UnitCase, failed: Mapping[str, Check]) -> Iterator[Note]:
        off_percent = abs(speed_error_percent(case))
        # No request can give a tolerance of over 100 %.
        if failed.keys() != {self.code} or off_percent > 100:
            return
        speed_rpm = case.unit.speed_rpm
        yield note(
            "accept_speed", article=case.article, speed=speed_rpm, percent=math.ceil(off_percent)
        )
        share = speed_rpm / case.load.speed_rpm
        if case.request.load.quadratic and share < 1:
            yield note("slower_does_less", percent=round(100 * share**3))


def speed_window(request: Request) -> tuple[float, float]:
    """The rated speeds that are within the tolerance."""
    wanted_rpm = request.load.speed_rpm
    margin_rpm = wanted_rpm * request.speed_tolerance_percent / 100
    return max(wanted_rpm - margin_rpm, 0), wanted_rpm + margin_rpm


def off_speed(case: UnitCase) -> list[Note]:
    """What the machine will do, if the unit is noticeably fast or slow."""
    return case.request.load.off_speed_warnings(working_speed_rpm(case))


@once
def working_torque_nm(case: Case[F]) -> F:
    """M_2: the load keeps its torque, but a fan's or pump's follows the speed squared."""
    speed_rpm = working_speed_rpm(case)
    torque_nm = for_each(speed_rpm, case.load.torque_nm)
    share = speed_rpm / case.load.speed_rpm
    return torque_on_curve_nm(case.request.load.torque_curve, torque_nm, share)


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
        speeds = {"n": case.load.speed_rpm, "n_2": case.unit.speed_rpm}
        torque_nm = sheet.step(
            "working_torque_nm",
            "M_2",
            "{M}" if on_inverter else case.request.load.torque_formula,
            working_torque_nm(case),
            M=case.load.torque_nm,
            **speeds,
        )
        sheet.step(
            "working_power_kw",
            "P_2",
            "{M_2}·max({n}; {n_2})·2π / 60000" if on_inverter else "{M_2}·{n_2}·2π / 60000",
            working_power_kw(case),
            M_2=torque_nm,
            **speeds,
        )


RULES = (Speed(), LoadAtThatSpeed())
