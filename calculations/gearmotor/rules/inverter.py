"""On an inverter: the torque at a start and on the ramps, and the heat of a whole cycle."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Generic, NamedTuple, cast

from calculations import units
from calculations.columns import UNKNOWN, F, for_each, unknown, where
from calculations.gearmotor.case import Case, UnitCase, UnitSheet, once
from calculations.gearmotor.rule import DutyRule, UnitRule
from calculations.gearmotor.rules.frequency import (
    ON_AN_INVERTER,
    InverterRule,
    available_nm,
    has_forced_cooling,
)
from calculations.gearmotor.rules.masses import lacks_motor_data, masses_of, write_travel
from calculations.gearmotor.rules.output_speed import working_speed_rpm
from calculations.gearmotor.rules.starting import gears_peak_nm, slip_limit
from calculations.limits import Limit, holds
from calculations.references import MANUAL, cites
from calculations.sheet import Check, Note, Sheet, note

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand

# How well a motor with only its own fan cools on a ramp and at rest, against running.
COOLING_ON_A_RAMP = 0.75
COOLING_AT_REST = 0.5


def overload_nm(case: Case[F], torque_nm: F) -> F:
    """For a short time the inverter gives k_I times the torque, which is 1.5 to begin with."""
    return case.rule_of_thumb("inverter_overload") * torque_nm


@cites(ON_AN_INVERTER)
class Breakaway(UnitRule):
    """A given starting torque stays within k_I·M_N."""

    code = "breakaway"
    unit = "Nm"

    def applies(self, demand: Demand) -> bool:
        return demand.request.on_inverter and bool(demand.request.starting_torque_nm)

    def limit(self, case: Case[F]) -> Limit[F]:
        most_nm = overload_nm(case, case.unit.torque_nm)
        return Limit(demand=case.load.starting_torque_nm, capacity=most_nm)


@cites(ON_AN_INVERTER)
def ramps_fit_the_cycle(sheet: Sheet, demand: Demand) -> None:
    """A cycle lasts 3600 s over the starts an hour, and must hold two ramps."""
    request = demand.request
    if request.on_inverter and request.starts_per_hour:
        ramps_s = 2 * demand.ramp_s
        cycle_s = 3600 / request.starts_per_hour
        if not holds(ramps_s, cycle_s):
            sheet.check("cycle", ramps_s, cycle_s, "s", strength=False)


class RampRule(UnitRule):
    """These need the load's inertia."""

    source = "motor_method"

    def applies(self, demand: Demand) -> bool:
        return demand.request.on_inverter and demand.request.load.inertia_kgm2 is not None

    def reason(self, case: UnitCase, check: Check) -> Note | None:
        return lacks_motor_data(check)


def inertia_torque_nm(driven_energy: F, ramp_s: float, speed_rpm: F) -> F:
    """M_J = (E_M + E/η) / (t·ω), the torque that speeds the masses up in t seconds."""
    return driven_energy / (ramp_s * units.angular_speed(speed_rpm))


@once
def inertia_torque_of(case: Case[F]) -> F:
    energy = masses_of(case).driven_energy
    return inertia_torque_nm(energy, case.demand.ramp_s, working_speed_rpm(case))


def ramp_torque_nm(case: Case[F]) -> F:
    """M_A = M_2 + M_J."""
    return case.load.torque_nm + inertia_torque_of(case)


def ramp_torque_share(case: UnitCase) -> float:
    """How much of what the inverter can give a ramp takes. NaN where there is no such figure."""
    if not case.request.on_inverter:
        return UNKNOWN
    return ramp_torque_nm(case) / overload_nm(case, available_nm(case))


@cites(ON_AN_INVERTER)
class RampTorque(RampRule):
    """M_A ≤ k_I·M_av."""

    code = "ramp_torque"
    unit = "Nm"

    def limit(self, case: Case[F]) -> Limit[F]:
        return Limit(demand=ramp_torque_nm(case), capacity=overload_nm(case, available_nm(case)))

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        if unknown(inertia_torque_of(case)):
            return
        ramp_s = case.demand.ramp_s
        if case.request.ramp_s:
            sheet.given("ramp_s", "t_A", ramp_s)
        else:
            sheet.rule_of_thumb(case, "ramp_s", "t_A")
            sheet.mention("ramp_assumed", seconds=ramp_s)
        sheet.values["start_time_s"] = ramp_s
        sheet.highlight(start_time_s=ramp_s)
        write_travel(sheet, case, "start", "A", ramp_s)

        masses = masses_of(case)
        inertia_nm = sheet.step(
            "inertia_torque_nm",
            "M_J",
            "60·({E_M} + {E} / {η}) / (2π·{n}·{t_A})",
            inertia_torque_of(case),
            E_M=masses.rotor_energy,
            E=masses.load_energy,
            η=masses.efficiency,
            n=case.load.speed_rpm,
            t_A=ramp_s,
        )
        sheet.step(
            "ramp_torque_nm",
            "M_A",
            "{M_2} + {M_J}",
            ramp_torque_nm(case),
            M_2=case.load.torque_nm,
            M_J=inertia_nm,
        )

    def advice(self, case: UnitCase, failed: Mapping[str, Check]) -> Iterator[Note]:
        if not failed.keys() <= {RampTorque.code, RampOnGears.code}:
            return
        room_nm = min(check.capacity or 0 for check in failed.values()) - case.load.torque_nm
        if room_nm > 0:
            seconds = math.ceil(10 * case.demand.ramp_s * inertia_torque_of(case) / room_nm) / 10
            yield note("longer_ramp", article=case.article, seconds=seconds)


@cites(ON_AN_INVERTER)
class RampOnGears(RampRule):
    """M_A also stays within what the series' gears bear at a start."""

    code = "ramp_on_gears"
    unit = "Nm"

    def limit(self, case: Case[F]) -> Limit[F]:
        return Limit(demand=ramp_torque_nm(case), capacity=gears_peak_nm(case.unit))


@cites(MANUAL.at("methods/motor.md: 2. Starting on the mains"))
class WheelSlipOnARamp(RampRule):
    """As `starting.WheelSlip`, with the ramp for the start's time."""

    code = "wheel_slip"
    unit = "m/s²"
    strength = False
    counts_in_the_order = False

    def limit(self, case: Case[F]) -> Limit[F] | None:
        return slip_limit(case, case.demand.ramp_s)

    def reason(self, case: UnitCase, check: Check) -> Note:
        return lacks_motor_data(check) or note("lengthen_the_ramp")


class Phase(NamedTuple, Generic[F]):
    torque_nm: F
    seconds: float
    # How well the motor cools meanwhile, against running.
    cooling: F | float


def rms_torque_nm(phases: Sequence[tuple[F, float, F | float]]) -> F:
    """M_rms = √(Σ M²·t / Σ c·t), over each `Phase` of a cycle.

    >>> round(rms_torque_nm([(4.73, 0.15, 1), (0.12, 0.85, 1), (-4.49, 0.15, 1), (0, 2.6, 1)]), 3)
    1.306
    """
    heat = sum(torque_nm**2 * seconds for torque_nm, seconds, _ in phases)
    cooled_s = sum(seconds * cooling for _, seconds, cooling in phases)
    return cast(F, (heat / cooled_s) ** 0.5)


class Cycle(NamedTuple, Generic[F]):
    speeding_up: Phase[F]
    running: Phase[F]
    slowing_down: Phase[F]
    pause: Phase[F]


@once
def cycle_of(case: Case[F]) -> Cycle[F]:
    """Two ramps, and the rest of the time shared between running and a pause by the duty cycle."""
    ramp_s = case.demand.ramp_s
    rest_s = max(3600 / case.request.starts_per_hour - 2 * ramp_s, 0)
    running_s = rest_s * case.request.duty_cycle_percent / 100
    inertia_nm = inertia_torque_of(case)
    steady_nm = for_each(inertia_nm, case.load.torque_nm)
    forced = has_forced_cooling(case)
    on_a_ramp = where(forced, 1, for_each(inertia_nm, COOLING_ON_A_RAMP))
    at_rest = where(forced, 1, for_each(inertia_nm, COOLING_AT_REST))
    return Cycle(
        speeding_up=Phase(torque_nm=steady_nm + inertia_nm, seconds=ramp_s, cooling=on_a_ramp),
        running=Phase(torque_nm=steady_nm, seconds=running_s, cooling=1),
        slowing_down=Phase(torque_nm=steady_nm - inertia_nm, seconds=ramp_s, cooling=on_a_ramp),
        pause=Phase(torque_nm=0 * steady_nm, seconds=rest_s - running_s, cooling=at_rest),
    )


@cites(ON_AN_INVERTER)
class RmsTorque(RampRule):
    """max(1, f5)·M_rms ≤ M_av: a hot ambient leaves less room for heat, as in steady running."""

    code = "rms_torque"
    unit = "Nm"

    def applies(self, demand: Demand) -> bool:
        return super().applies(demand) and demand.request.starts_per_hour > 0

    def limit(self, case: Case[F]) -> Limit[F]:
        return Limit(demand=self._demand_nm(case), capacity=available_nm(case))

    def _demand_nm(self, case: Case[F]) -> F:
        return max(1, case.demand.ambient_factor) * rms_torque_nm(cycle_of(case))

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        if unknown(inertia_torque_of(case)):
            return
        cycle = cycle_of(case)
        ramp_s = case.demand.ramp_s
        rest = "max(0; 3600 / {Z} − 2·{t_A})"
        at = {
            "Z": case.request.starts_per_hour,
            "t_A": ramp_s,
            "ED": case.request.duty_cycle_percent,
        }
        sheet.step("running_s", "t_R", rest + "·{ED} / 100", cycle.running.seconds, **at)
        sheet.step("pause_s", "t_P", rest + "·(1 − {ED} / 100)", cycle.pause.seconds, **at)
        rms_nm = sheet.step(
            "rms_torque_nm",
            "M_rms",
            "√((({M_A}² + ({M_2} − {M_J})²)·{t_A} + {M_2}²·{t_R})"
            " / (2·{c_A}·{t_A} + {t_R} + {c_P}·{t_P}))",
            rms_torque_nm(cycle),
            M_A=cycle.speeding_up.torque_nm,
            M_2=cycle.running.torque_nm,
            M_J=inertia_torque_of(case),
            t_A=ramp_s,
            t_R=cycle.running.seconds,
            t_P=cycle.pause.seconds,
            c_A=cycle.speeding_up.cooling,
            c_P=cycle.pause.cooling,
        )
        f5 = case.demand.ambient_factor
        if f5 > 1:
            demand_nm = self._demand_nm(case)
            sheet.step("rms_demand_nm", "M_th", "{f5}·{M_rms}", demand_nm, f5=f5, M_rms=rms_nm)


@cites(ON_AN_INVERTER)
class Feedback(InverterRule):
    """The most that the inverter must take back, with no credit for friction or losses."""

    source = "motor_method"

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        terms = []
        operands: dict[str, float] = {}
        watts = 0.0
        masses = masses_of(case)
        if not unknown(masses.factor):
            ramp_s = case.demand.ramp_s
            terms.append("({E_M} + {E}) / {t_A}")
            operands |= {"E_M": masses.rotor_energy, "E": masses.load_energy, "t_A": ramp_s}
            watts += (masses.rotor_energy + masses.load_energy) / ramp_s
        if case.request.lowers:
            terms.append("{M_st}·2π·{n} / 60")
            operands |= {"M_st": case.load.holding_torque_nm, "n": case.load.speed_rpm}
            watts += case.load.holding_torque_nm * units.angular_speed(case.load.speed_rpm)
            sheet.warn("lowering_feeds_back")
        if terms and not unknown(watts):
            formula = f"({' + '.join(terms)}) / 1000"
            sheet.step("feedback_power_kw", "P_B", formula, watts / 1000, **operands)


RULES = (
    Breakaway(),
    DutyRule(ramps_fit_the_cycle),
    RampTorque(),
    RampOnGears(),
    WheelSlipOnARamp(),
    RmsTorque(),
    Feedback(),
)
