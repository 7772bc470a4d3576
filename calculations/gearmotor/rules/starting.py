"""What a start asks of the gears, and of a motor that is switched straight onto the mains."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from calculations.columns import F, for_each, larger, lesser, or_else, unknown, where
from calculations.gearmotor.case import Case, UnitCase, UnitSheet, once
from calculations.gearmotor.figures import Figures
from calculations.gearmotor.rule import DutyRule, UnitRule
from calculations.gearmotor.rules.masses import (
    ON_THE_MAINS,
    lacks_motor_data,
    masses_of,
    start_on_the_mains,
    travel_speed_m_s,
    write_travel,
)
from calculations.gearmotor.rules.output_speed import working_power_kw
from calculations.limits import (
    NEVER,
    UNCERTAIN_FAILS_OVER_PERCENT,
    UNCERTAIN_PASSES_UP_TO_PERCENT,
    Limit,
    Verdict,
    holds,
)
from calculations.references import BROCHURE, cites
from calculations.sheet import Check, Note, Sheet, note

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand

# Above this mass acceleration factor, NORD and Motovario ask to be consulted.
HIGHEST_MASS_FACTOR = 10
# The brochure's ratings hold for so many starts an hour.
RATED_STARTS = 10
# Above so many starts an hour, a drive whose load's inertia is unknown is `refer`.
UNCHECKED_STARTS = 100

_RATINGS = BROCHURE.at("A HAJTÓMŰ NAGYSÁGÁNAK MEGHATÁROZÁSA, first paragraph")


def gears_peak_ratio(series_ratio: F, gear_reserve: F) -> F:
    """1.8·min(1, fB): gears that are weaker than their rating are weaker at a peak too."""
    return series_ratio * lesser(gear_reserve, 1)


def gears_peak_nm(unit: Figures[F]) -> F:
    """What the gears bear at a start, and so on a ramp and in a stop."""
    return gears_peak_ratio(unit.starting_ratio, unit.gear_reserve) * unit.torque_nm


@cites(_RATINGS)
class StartingTorque(UnitRule):
    """A given starting torque stays within 1.8·M_N, or the series' own ratio. Over it: `refer`."""

    code = "starting_torque"
    unit = "Nm"

    def applies(self, demand: Demand) -> bool:
        return bool(demand.request.starting_torque_nm)

    def limit(self, case: Case[F]) -> Limit[F]:
        peak_nm = gears_peak_nm(case.unit)
        return Limit(demand=case.load.starting_torque_nm, capacity=peak_nm, fails_over=NEVER)

    def reason(self, case: UnitCase, check: Check) -> Note:
        ratio = gears_peak_ratio(case.unit.starting_ratio, case.unit.gear_reserve)
        return note("high_starting_torque", ratio=ratio)


@cites(ON_THE_MAINS)
def inertia_needed(sheet: Sheet, demand: Demand) -> None:
    """Without the load's inertia, no start can be checked, on the mains or on an inverter."""
    request = demand.request
    if request.load.inertia_kgm2 is not None:
        return
    if holds(request.starts_per_hour, UNCHECKED_STARTS):
        sheet.mention("start_not_checked")
    else:
        sheet.refer("starts", note("inertia_needed", starts=UNCHECKED_STARTS))


class MainsRule(UnitRule):
    strength = False
    source = "motor_method"

    def applies(self, demand: Demand) -> bool:
        return start_on_the_mains(demand.request)


@cites(ON_THE_MAINS)
class MassAcceleration(MainsRule):
    """E / E_M ≤ 10, or `refer`."""

    code = "mass_acceleration"
    # A larger motor is no cure: it only starts more violently.
    counts_in_the_order = False

    def limit(self, case: Case[F]) -> Limit[F]:
        return Limit(demand=masses_of(case).factor, capacity=HIGHEST_MASS_FACTOR, fails_over=NEVER)

    def reason(self, case: UnitCase, check: Check) -> Note:
        return lacks_motor_data(check) or note("large_masses")


def motor_load(power_kw: F, efficiency_percent: F, motor_kw: F) -> F:
    """p = P_2 / (η_gears·P_N), the share of its rated power that the motor gives."""
    return 100 * power_kw / (efficiency_percent * motor_kw)


def start_time_s(driven_energy: F, torque_ratio: F, p: F, motor_kw: F) -> F:
    """t = (E_M + E/η) / ((m − p)·P_N). A motor that cannot turn the load takes as good as for ever.

    m is the lesser of the motor's starting and breakdown torque, over its rated one.

    >>> round(start_time_s(785.2, 2.5, 0.6747, 4), 4)
    0.1075
    """
    return driven_energy / (larger(torque_ratio - p, 1e-9) * 1000 * motor_kw)


@once
def motor_load_of(case: Case[F]) -> F:
    unit = case.unit
    return motor_load(working_power_kw(case), unit.efficiency_percent, unit.motor_power_kw)


@once
def start_time_of(case: Case[F]) -> F:
    return start_time_s(
        masses_of(case).driven_energy,
        case.motor.torque_ratio,
        motor_load_of(case),
        case.unit.motor_power_kw,
    )


def _gets_going(case: UnitCase) -> bool:
    return not unknown(start_time_of(case)) and case.motor.torque_ratio > motor_load_of(case)


@cites(ON_THE_MAINS)
class StartTime(MainsRule):
    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        if not _gets_going(case):
            return
        masses = masses_of(case)
        load = sheet.step(
            "motor_load",
            "p",
            "100·{P_2} / ({η_max}·{P_N})",
            motor_load_of(case),
            P_2=working_power_kw(case),
            η_max=case.unit.efficiency_percent,
            P_N=case.unit.motor_power_kw,
        )
        ratio = sheet.from_the_motor(case, "run_up_torque_ratio", "m_A", case.motor.torque_ratio)
        seconds = sheet.step(
            "start_time_s",
            "t_A",
            "({E_M} + {E} / {η}) / (1000·({m_A} − {p})·{P_N})",
            start_time_of(case),
            E_M=masses.rotor_energy,
            E=masses.load_energy,
            η=masses.efficiency,
            m_A=ratio,
            p=load,
            P_N=case.unit.motor_power_kw,
        )
        sheet.highlight(start_time_s=seconds)
        write_travel(sheet, case, "start", "A", seconds)


def starts_from_no_load(no_load: F, p: F, torque_ratio: F, factor: F) -> F:
    """Z = Z_0·(1 − p/m) / (1 + E/E_M), from the maker's figure Z_0 for the bare motor."""
    return larger(no_load * (1 - p / torque_ratio) / (1 + factor), 0)


def starts_by_current(duty_cycle: float, p: F, current_ratio: F, start_s: F, margin: float) -> F:
    """Z = 3600·(ED + (1 − ED)/2 − ED·p²) / (S·(I_A/I_N)²·t): no more heat than at rated current.

    ED is the duty cycle as a fraction, and S a margin. An overloaded motor has no starts left.

    >>> round(starts_by_current(1, 0.6747, 6.4, 0.1075, margin=2))
    223
    """
    room = duty_cycle + (1 - duty_cycle) / 2 - duty_cycle * p**2
    return larger(3600 * room / (margin * current_ratio**2 * start_s), 0)


def starts_limit(wanted: float, stated: F, estimated: F, factor: F) -> Limit[F]:
    """The maker's figure is sharp, and an estimate decides only clear cases.

    Up to a mass acceleration factor of 10, the ratings themselves vouch for 10 starts.
    """
    is_estimated = unknown(stated)
    vouched = is_estimated & holds(factor, HIGHEST_MASS_FACTOR) & holds(wanted, RATED_STARTS)
    permitted = or_else(stated, estimated)
    at_least_rated = larger(or_else(permitted, 0), RATED_STARTS)
    sharp = for_each(permitted, 1)
    uncertain_from = where(is_estimated, UNCERTAIN_PASSES_UP_TO_PERCENT / 100, sharp)
    return Limit(
        demand=wanted,
        capacity=where(vouched, at_least_rated, permitted),
        passes_up_to=where(vouched, 1, uncertain_from),
        fails_over=where(is_estimated, UNCERTAIN_FAILS_OVER_PERCENT / 100, sharp),
    )


@cites(ON_THE_MAINS, _RATINGS)
class Starts(MainsRule):
    """The starts an hour stay within those that the motor's heat permits."""

    code = "starts"
    unit = "1/h"

    def limit(self, case: Case[F]) -> Limit[F]:
        wanted = case.request.starts_per_hour
        return starts_limit(
            wanted, self._stated(case), self._estimated(case), masses_of(case).factor
        )

    def _stated(self, case: Case[F]) -> F:
        motor = case.motor
        return starts_from_no_load(
            motor.no_load_starts_per_hour,
            motor_load_of(case),
            motor.torque_ratio,
            masses_of(case).factor,
        )

    def _estimated(self, case: Case[F]) -> F:
        return starts_by_current(
            case.request.duty_cycle_percent / 100,
            motor_load_of(case),
            case.motor.current_ratio,
            start_time_of(case),
            case.rule_of_thumb("starts_margin"),
        )

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        if not _gets_going(case):
            return
        motor = case.motor
        if not unknown(self._stated(case)):
            no_load = motor.no_load_starts_per_hour
            permitted = sheet.step(
                "permitted_starts_per_hour",
                "Z_max",
                "{Z_0}·(1 − {p} / {m_A}) / (1 + {f_J})",
                self._stated(case),
                Z_0=sheet.from_the_motor(case, "no_load_starts_per_hour", "Z_0", no_load),
                p=motor_load_of(case),
                m_A=motor.torque_ratio,
                f_J=masses_of(case).factor,
            )
        elif not unknown(estimated := self._estimated(case)):
            formula = "3600·({ED} + (1 − {ED}) / 2 − {ED}·{p}²) / ({S_Z}·{i_A}²·{t_A})"
            permitted = sheet.step(
                "permitted_starts_per_hour",
                "Z_max",
                formula if estimated else f"max(0; {formula})",
                estimated,
                ED=case.request.duty_cycle_percent / 100,
                p=motor_load_of(case),
                i_A=sheet.from_the_motor(case, "start_current_ratio", "i_A", motor.current_ratio),
                S_Z=sheet.rule_of_thumb(case, "starts_margin", "S_Z"),
                t_A=start_time_of(case),
            )
        else:
            return
        sheet.highlight(permitted_starts_per_hour=permitted)

    def reason(self, case: UnitCase, check: Check) -> Note | None:
        if check.verdict is Verdict.FAIL:
            return None
        return lacks_motor_data(check) or note(
            "starts_estimated",
            low=UNCERTAIN_PASSES_UP_TO_PERCENT,
            high=UNCERTAIN_FAILS_OVER_PERCENT,
        )

    def reason_for_a_pass(self, case: UnitCase, check: Check) -> Note | None:
        clearly_permitted = self._estimated(case) * UNCERTAIN_PASSES_UP_TO_PERCENT / 100
        by_the_estimate = holds(case.request.starts_per_hour, clearly_permitted)
        if unknown(self._stated(case)) and not by_the_estimate:
            return note("rated_for_starts", starts=RATED_STARTS)
        return None

    def advice(self, case: UnitCase, failed: Mapping[str, Check]) -> Iterator[Note]:
        if failed.keys() == {self.code}:
            permitted = failed[self.code].capacity or 0
            passing = math.floor(permitted * UNCERTAIN_PASSES_UP_TO_PERCENT / 100)
            if passing:
                yield note("fewer_starts", article=case.article, starts=passing)


@cites(ON_THE_MAINS)
class WheelSlip(MainsRule):
    """v / t ≤ μ_0·g·s, or `refer`, where s is the share of the weight on driven wheels."""

    code = "wheel_slip"
    unit = "m/s²"
    # A larger motor is no cure: it only starts more violently.
    counts_in_the_order = False

    def limit(self, case: Case[F]) -> Limit[F] | None:
        return slip_limit(case, start_time_of(case))

    def reason(self, case: UnitCase, check: Check) -> Note:
        return lacks_motor_data(check) or note("wheels_slip")


# The checks that an inverter's ramp relieves, and a larger motor does not.
HARSH_START = (MassAcceleration.code, WheelSlip.code)


def slip_limit(case: Case[F], start_s: F | float) -> Limit[F] | None:
    slip_m_s2 = case.request.load.slip_m_s2
    if slip_m_s2 is None:
        return None
    return Limit(demand=travel_speed_m_s(case) / start_s, capacity=slip_m_s2, fails_over=NEVER)


RULES = (
    StartingTorque(),
    DutyRule(inertia_needed),
    MassAcceleration(),
    StartTime(),
    Starts(),
    WheelSlip(),
)
