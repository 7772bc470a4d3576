"""A load that can run away is held by a brake at the motor, or by a backstop."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from calculations.columns import F, or_else, unknown
from calculations.designations import Designation, term
from calculations.gearmotor.case import Case, UnitCase, UnitSheet
from calculations.gearmotor.request import Request
from calculations.gearmotor.rule import DutyRule, UnitRule
from calculations.gearmotor.rules.frequency import available_nm
from calculations.gearmotor.rules.strength import sizing_factor_of
from calculations.limits import EPSILON, NEVER, Limit
from calculations.numbers import plain
from calculations.references import MANUAL, cites
from calculations.sheet import Check, Note, Sheet, note

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand

HOLDING_AND_STOPPING = MANUAL.at("methods/motor.md: 4. Holding and stopping")


def torque_to_hold_nm(case: Case[F]) -> F | float:
    """M_H = S_B·M_st at the output shaft, with no credit for losses. S_B is 2 to begin with."""
    return case.rule_of_thumb("brake_safety") * case.load.holding_torque_nm


@cites(HOLDING_AND_STOPPING)
class TorqueToHold(UnitRule):
    source = "motor_method"

    def applies(self, demand: Demand) -> bool:
        return demand.request.load.can_run_away

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        if unknown(torque_to_hold_nm(case)):
            return
        sheet.step(
            "holding_torque_nm",
            "M_H",
            "{S_B}·{M_st}",
            torque_to_hold_nm(case),
            S_B=sheet.rule_of_thumb(case, "brake_safety", "S_B"),
            M_st=case.load.holding_torque_nm,
        )


@cites(HOLDING_AND_STOPPING)
class Backstop(UnitRule):
    """M_H stays within the torque of a given backstop, for a load that only runs back."""

    code = "backstop"
    unit = "Nm"
    strength = False

    def applies(self, demand: Demand) -> bool:
        return bool(demand.request.backstop_torque_nm)

    def limit(self, case: Case[F]) -> Limit[F] | None:
        if not case.request.load.can_run_away:
            return None
        return Limit(demand=torque_to_hold_nm(case), capacity=case.request.backstop_torque_nm or 0)

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        torque = plain(case.request.backstop_torque_nm or 0)
        sheet.order("backstop", term("at_the_output", torque=torque))
        sheet.warn("backstop_one_way")


@cites(HOLDING_AND_STOPPING)
def backstop_and_reversing(sheet: Sheet, demand: Demand) -> None:
    """A drive that reverses would break its backstop."""
    if demand.request.reversing and "backstop" in demand.options:
        sheet.fail(Backstop.code, note("backstop_cannot_reverse"))


@cites(HOLDING_AND_STOPPING)
def reversing_uphill(sheet: Sheet, demand: Demand) -> None:
    """A load that was worked out for the way down proves nothing for the way back up."""
    if demand.request.reversing and demand.request.load.only_downhill:
        sheet.refer(Overhauling.code, note("way_up_not_known"))


def needs_a_brake(request: Request) -> bool:
    return request.load.can_run_away and not request.backstop_torque_nm


@cites(HOLDING_AND_STOPPING)
def brake_refused(sheet: Sheet, demand: Demand) -> None:
    """A load that must be held fails without a brake. Self-locking is never credited as one."""
    if demand.request.brake is False and needs_a_brake(demand.request):
        sheet.fail(HoldingBrake.code, note("must_be_held"))


def overhauling_nm(case: Case[F]) -> F | float:
    """M_st − M_h, where M_h is what friction is sure to hold. 0 unless the load runs downhill."""
    share = case.request.load.overhauling_share
    if not share:
        return 0
    # With more material on a slower belt, the friction that helps is taken to stay the same.
    return case.load.holding_torque_nm * (1 - (1 - share) / case.load.crowding)


@cites(HOLDING_AND_STOPPING)
class Overhauling(UnitRule):
    """Downhill, the drive holds back what friction does not: M_o ≤ M_N, or `refer`.

    The load torque credits all of the given friction. M_o credits only the half that is sure.
    """

    code = "overhauling"
    unit = "Nm"
    source = "motor_method"

    def applies(self, demand: Demand) -> bool:
        return demand.request.load.overhauling_share > 0

    def limit(self, case: Case[F]) -> Limit[F]:
        return Limit(demand=self._demand_nm(case), capacity=available_nm(case), fails_over=NEVER)

    def _demand_nm(self, case: Case[F]) -> F:
        return sizing_factor_of(case) * overhauling_nm(case)

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        static_nm = case.load.holding_torque_nm
        sheet.step(
            "overhauling_torque_nm",
            "M_o",
            "{k}·({M_st} − {M_h})",
            self._demand_nm(case),
            k=sizing_factor_of(case),
            M_st=static_nm,
            M_h=static_nm - overhauling_nm(case),
        )

    def reason(self, case: UnitCase, check: Check) -> Note:
        return note("friction_may_be_less")


def brake_nm(case: Case[F]) -> F | float:
    """M_B, at the motor: the request's, or the series' own motor's. A stand-in's proves nothing."""
    return case.request.brake_torque_nm or case.motor.brake_torque_nm


def likely_ratio(case: Case[F]) -> F:
    """i = n_1 / n_2. If the motor's poles are not known, it is that of a four-pole motor."""
    return or_else(case.unit.motor_speed_rpm, case.motor.speed_rpm) / case.unit.speed_rpm


def least_ratio(case: Case[F]) -> F:
    """The same; but if the motor's poles are not known, it is that of an eight-pole motor."""
    return or_else(case.unit.motor_speed_rpm, case.motor.least_speed_rpm) / case.unit.speed_rpm


@cites(HOLDING_AND_STOPPING)
class BrakeAtTheOutput(UnitRule):
    """M_B2 = M_B·i, for any brake, whether or not it must hold the load."""

    source = "motor_method"

    def applies(self, demand: Demand) -> bool:
        return "brake" in demand.options

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        brake = brake_nm(case)
        ratio = least_ratio(case)
        poles_assumed = case.fitted.poles_assumed
        if not unknown(ratio) and not (poles_assumed and unknown(brake)):
            name = "least_ratio" if poles_assumed else "gear_ratio"
            speed_rpm = case.unit.speed_rpm
            sheet.step(name, "i", "{n_1} / {n_2}", ratio, n_1=ratio * speed_rpm, n_2=speed_rpm)
        if unknown(brake):
            return
        if case.request.brake_torque_nm:
            sheet.given("brake_torque_nm", "M_B", brake)
        else:
            sheet.from_the_motor(case, "brake_torque_nm", "M_B", brake)
        sheet.order("brake", term("at_the_motor", torque=plain(brake)))
        if not unknown(ratio):
            at_output_nm = brake * ratio
            sheet.step(
                "output_brake_torque_nm", "M_B2", "{M_B}·{i}", at_output_nm, M_B=brake, i=ratio
            )


def brake_limit(needed_nm: F | float, sure_nm: F, likely_nm: F) -> Limit[F]:
    """It passes on the torque that the brake is sure to have, and fails on the likely one."""
    return Limit(demand=needed_nm, capacity=sure_nm, fails_over=likely_nm / sure_nm)


@cites(HOLDING_AND_STOPPING)
class HoldingBrake(UnitRule):
    """M_H ≤ M_B·i.

    If the motor's poles are not known, a brake passes only if it would hold on an eight-pole
    motor, and fails if it would not hold on a four-pole one.
    """

    code = "holding_brake"
    unit = "Nm"
    strength = False
    source = "motor_method"

    def applies(self, demand: Demand) -> bool:
        return needs_a_brake(demand.request) and "brake" in demand.options

    def limit(self, case: Case[F]) -> Limit[F]:
        return brake_limit(
            needed_nm=torque_to_hold_nm(case),
            sure_nm=brake_nm(case) * least_ratio(case),
            likely_nm=brake_nm(case) * likely_ratio(case),
        )

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        needed_nm = torque_to_hold_nm(case)
        if unknown(needed_nm):
            return
        ratio = least_ratio(case)
        if not (case.fitted.poles_assumed or unknown(ratio)):
            at_motor_nm = sheet.step(
                "required_brake_torque_nm",
                "M_B,min",
                "{M_H} / {i}",
                needed_nm / ratio,
                M_H=needed_nm,
                i=ratio,
            )
            if unknown(brake_nm(case)):
                sheet.order("brake", _at_least("at_the_motor", at_motor_nm))
        sheet.order("brake", _at_least("at_the_output", needed_nm))

    def reason(self, case: UnitCase, check: Check) -> Note | None:
        if unknown(brake_nm(case)):
            only_runs_back = not case.request.lowers
            return note("brake_or_backstop" if only_runs_back else "brake_not_known")
        if check.capacity is None:
            return note("no_motor_data")
        return self.reason_for_a_pass(case, check)

    def reason_for_a_pass(self, case: UnitCase, check: Check) -> Note | None:
        return note("brake_as_for_eight_poles") if case.fitted.poles_assumed else None

    def advice(self, case: UnitCase, failed: Mapping[str, Check]) -> Iterator[Note]:
        if failed.keys() == {self.code}:
            share = failed[self.code].utilisation or 1
            torque_nm = math.ceil(10 * share * brake_nm(case)) / 10
            yield note("stronger_brake", article=case.article, torque=torque_nm)


def _at_least(place: str, torque_nm: float) -> Designation:
    """Rounded up: to a whole Nm, or to a tenth under 100 Nm."""
    steps = 10 if torque_nm < 100 else 1
    rounded_nm = math.ceil(steps * torque_nm - EPSILON) / steps
    return Designation("≥ ", term(place, torque=plain(rounded_nm)))


RULES = (
    Overhauling(),
    TorqueToHold(),
    Backstop(),
    DutyRule(backstop_and_reversing),
    DutyRule(reversing_uphill),
    DutyRule(brake_refused),
    BrakeAtTheOutput(),
    HoldingBrake(),
)
