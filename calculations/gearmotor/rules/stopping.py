"""How a brake stops the drive. All torques here are at the output shaft."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from calculations import units
from calculations.columns import F, Mask, for_all, for_each, larger, or_else, unknown, where
from calculations.gearmotor.case import Case, UnitCase, UnitSheet, once
from calculations.gearmotor.rule import DutyRule, UnitRule, YesOrNoRule
from calculations.gearmotor.rules.holding import (
    HOLDING_AND_STOPPING,
    brake_nm,
    least_ratio,
    likely_ratio,
    needs_a_brake,
    torque_to_hold_nm,
)
from calculations.gearmotor.rules.masses import (
    greatest_mass_factor,
    lacks_motor_data,
    masses_of,
    travel_speed_m_s,
    write_travel,
)
from calculations.gearmotor.rules.output_speed import working_speed_rpm, working_torque_nm
from calculations.gearmotor.rules.starting import gears_peak_nm
from calculations.limits import NEVER, Limit, exceeds, holds
from calculations.references import cites
from calculations.sheet import Check, Note, Sheet, note

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand

# No brake motor is built with a brake of over so many times its rated torque.
STRONGEST_BRAKE_RATIO = 8


def stop_time_s(total_energy: float, brake_nm: float, load_nm: float, speed_rpm: float) -> float:
    """t = J·ω / (M_B + M_L), where the load's torque M_L is negative when lowering."""
    return total_energy / (units.angular_speed(speed_rpm) * (brake_nm + load_nm))


def stop_heat_j(total_energy: float, brake_nm: float, load_nm: float) -> float:
    """W = ½·J·ω²·M_B / (M_B + M_L)."""
    return total_energy / 2 * brake_nm / (brake_nm + load_nm)


@once
def helping_nm(case: Case[F]) -> F:
    """M_L, which the load adds to the brake's torque. A fan's dies away as it slows."""
    load = case.request.load
    if case.request.lowers:
        return -for_each(case.unit.speed_rpm, case.load.holding_torque_nm)
    return working_torque_nm(case) * (0 if load.quadratic else case.load.efficiency)


def _seconds_to_stop(case: UnitCase, braking_nm: float) -> float | None:
    """None if the masses are not known, or if this torque does not stop them."""
    masses = masses_of(case)
    if unknown(masses.factor) or not exceeds(braking_nm + helping_nm(case), 0):
        return None
    total_energy = masses.rotor_energy + masses.load_energy
    return stop_time_s(total_energy, braking_nm, helping_nm(case), working_speed_rpm(case))


class BrakeRule(UnitRule):
    source = "motor_method"

    def applies(self, demand: Demand) -> bool:
        return "brake" in demand.options


@cites(HOLDING_AND_STOPPING)
class LongestStop(BrakeRule):
    """With the least torque that the brake has. An unknown brake is the least that would hold."""

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        braking_nm = brake_nm(case) * least_ratio(case)
        if unknown(brake_nm(case)) and needs_a_brake(case.request):
            braking_nm = torque_to_hold_nm(case)
        seconds = _seconds_to_stop(case, braking_nm)
        if sheet.fails or seconds is None:
            return
        masses = masses_of(case)
        load_nm = helping_nm(case)
        stop = {
            "E_M": masses.rotor_energy,
            "E": masses.load_energy,
            "M_B2": braking_nm,
            "M_L": load_nm,
        }
        formula = "60·({E_M} + {E}) / (2π·{n_w}·({M_B2} + {M_L}))"
        sheet.step("stop_time_s", "t_B", formula, seconds, n_w=working_speed_rpm(case), **stop)
        write_travel(sheet, case, "stop", "B", seconds)
        heat_j = stop_heat_j(masses.rotor_energy + masses.load_energy, braking_nm, load_nm)
        formula = "({E_M} + {E})·{M_B2} / (2000·({M_B2} + {M_L}))"
        sheet.step("stop_heat_kj", "W_B", formula, heat_j / 1000, **stop)
        sheet.mention("stop_without_delay")


def motor_torque_nm(case: Case[F]) -> F:
    """The motor's rated torque."""
    return units.torque_nm(case.unit.motor_power_kw, likely_ratio(case) * case.unit.speed_rpm)


@cites(HOLDING_AND_STOPPING)
class BrakeSize(BrakeRule):
    """A given M_B is at most eight times the motor's rated torque. More is likely the output's."""

    code = "brake_size"
    unit = "Nm"
    strength = False

    def applies(self, demand: Demand) -> bool:
        return bool(demand.request.brake_torque_nm)

    def limit(self, case: Case[F]) -> Limit[F]:
        return Limit(demand=brake_nm(case), capacity=STRONGEST_BRAKE_RATIO * motor_torque_nm(case))

    def reason(self, case: UnitCase, check: Check) -> Note:
        too_strong = note("brake_too_strong", times=STRONGEST_BRAKE_RATIO, torque=brake_nm(case))
        return lacks_motor_data(check) or too_strong

    def advice(self, case: UnitCase, failed: Mapping[str, Check]) -> Iterator[Note]:
        if self.code in failed:
            yield self.reason(case, failed[self.code])


@cites(HOLDING_AND_STOPPING)
class BrakeForTheLoad(YesOrNoRule):
    """A figure that would hold the load with no gears, and holds it eight times over with them.

    It is likely the output's, even where a motor is large enough for it, and so is `refer`.
    """

    code = "brake_for_the_load"
    # A larger motor is no cure: the figure must be asked about.
    counts_in_the_order = False

    def applies(self, demand: Demand) -> bool:
        return bool(demand.request.brake_torque_nm) and needs_a_brake(demand.request)

    def is_lacking(self, case: Case[F]) -> bool | Mask:
        at_the_output_nm = brake_nm(case) * likely_ratio(case)
        far_too_strong = exceeds(at_the_output_nm, STRONGEST_BRAKE_RATIO * torque_to_hold_nm(case))
        return far_too_strong & holds(case.load.holding_torque_nm, brake_nm(case))

    def reason(self, case: UnitCase, check: Check) -> Note:
        return note("brake_far_over_the_load", times=STRONGEST_BRAKE_RATIO, torque=brake_nm(case))


@once
def hardest_braking_nm(case: Case[F]) -> F:
    """M_B2 with the likely ratio. An unknown brake is the least that would hold, if one must."""
    braking_nm = brake_nm(case) * likely_ratio(case)
    if not needs_a_brake(case.request):
        return braking_nm
    is_unknown = unknown(for_each(braking_nm, brake_nm(case)))
    return where(is_unknown, torque_to_hold_nm(case), braking_nm)


def load_share(case: Case[F]) -> F:
    """x = E / (E_M + E), the load's share of what the brake stops.

    Masses that are not given are taken as the greatest that the load class allows.
    """
    if case.request.load.inertia_kgm2 is None:
        factor = greatest_mass_factor(case.request.duty.stated_load_class)
        return for_each(case.unit.speed_rpm, 1 - 1 / (1 + factor))
    masses = masses_of(case)
    return masses.load_energy / (masses.rotor_energy + masses.load_energy)


def stop_torque_nm(share: F, braking_nm: F, load_nm: F) -> F:
    """M_G = |x·(M_B + M_L) − M_L|: the gears carry all but what stops the rotor.

    >>> stop_torque_nm(0.25, braking_nm=2000, load_nm=-400)
    800.0
    """
    return abs(share * (braking_nm + load_nm) - load_nm)


def stop_rate_m_s2(case: Case[F], braking_nm: F) -> F:
    """a = v / t, with t as in `stop_time_s`."""
    masses = masses_of(case)
    omega = units.angular_speed(working_speed_rpm(case))
    stopping_nm = larger(braking_nm + helping_nm(case), 0)
    return travel_speed_m_s(case) * omega * stopping_nm / (masses.rotor_energy + masses.load_energy)


class HardStopRule(BrakeRule):
    """These need a brake whose torque is known or is needed."""

    strength = False

    def where_it_is_known(self, case: Case[F], demand: F, capacity: F | float) -> Limit[F] | None:
        if needs_a_brake(case.request):
            return Limit(demand=demand, capacity=capacity, fails_over=NEVER)
        # Any other unknown brake is ordered within `brake_range`, and so asks for nothing.
        is_unknown = unknown(for_each(demand, brake_nm(case)))
        if for_all(is_unknown):
            return None
        return Limit(demand=where(is_unknown, 0, demand), capacity=capacity, fails_over=NEVER)


@cites(HOLDING_AND_STOPPING)
class StopOnGears(HardStopRule):
    """M_G stays within what the series' gears bear at a start, or it is `refer`."""

    code = "stop_on_gears"
    unit = "Nm"

    def limit(self, case: Case[F]) -> Limit[F] | None:
        return self.where_it_is_known(case, self._torque_nm(case), gears_peak_nm(case.unit))

    def _torque_nm(self, case: Case[F]) -> F:
        return stop_torque_nm(load_share(case), hardest_braking_nm(case), helping_nm(case))

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        if unknown(self._torque_nm(case)):
            return
        if case.request.load.inertia_kgm2 is None:
            sheet.step(
                "stop_torque_nm",
                "M_G",
                "|{x}·({M_B2} + {M_L}) − {M_L}|",
                self._torque_nm(case),
                x=load_share(case),
                M_B2=hardest_braking_nm(case),
                M_L=helping_nm(case),
            )
            return
        masses = masses_of(case)
        sheet.step(
            "stop_torque_nm",
            "M_G",
            "|{E}·({M_B2} + {M_L}) / ({E_M} + {E}) − {M_L}|",
            self._torque_nm(case),
            E=masses.load_energy,
            E_M=masses.rotor_energy,
            M_B2=hardest_braking_nm(case),
            M_L=helping_nm(case),
        )

    def reason(self, case: UnitCase, check: Check) -> Note:
        if check.demand is None or check.capacity is None:
            return note("no_motor_data")
        is_known = case.request.load.inertia_kgm2 is not None
        code = "brake_strains_gears" if is_known else "brake_may_strain_gears"
        return note(code, torque=round(check.demand), limit=round(check.capacity))


@cites(HOLDING_AND_STOPPING)
class Skid(HardStopRule):
    """The brake slows a vehicle no harder than its wheels can grip, or it is `refer`."""

    code = "brake_skid"
    unit = "m/s²"
    # A larger motor is no cure: a weaker brake is.
    counts_in_the_order = False

    def applies(self, demand: Demand) -> bool:
        return super().applies(demand) and demand.request.load.slip_m_s2 is not None

    def limit(self, case: Case[F]) -> Limit[F] | None:
        rate_m_s2 = stop_rate_m_s2(case, hardest_braking_nm(case))
        return self.where_it_is_known(case, rate_m_s2, case.request.load.slip_m_s2 or 0)

    def reason(self, case: UnitCase, check: Check) -> Note:
        return lacks_motor_data(check) or note("brake_skids")


@cites(HOLDING_AND_STOPPING)
def stops_an_hour(sheet: Sheet, demand: Demand) -> None:
    """On the mains the brake makes every stop, and no catalogue here gives its permitted work."""
    request = demand.request
    if "brake" in demand.options and not request.on_inverter:
        most = demand.factors.rule("brake_stops_per_hour").value
        if not holds(request.starts_per_hour, most):
            sheet.refer("brake_work", note("brake_work_not_known", stops=or_else(most, 0)))


RULES = (
    LongestStop(),
    BrakeSize(),
    BrakeForTheLoad(),
    StopOnGears(),
    Skid(),
    DutyRule(stops_an_hour),
)
