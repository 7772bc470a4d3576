"""Earlier names of `calculations.gearmotor.rules` and `motor_rules`, which were plain functions.

Like those, they take one unit's numbers or NumPy columns, so their figures are not typed.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from calculations import limits, motors
from calculations.columns import known
from calculations.compat.forwarding import moved, retired
from calculations.gearmotor.rule import UnitRule
from calculations.gearmotor.rules import (
    energy,
    frequency,
    holding,
    inverter,
    masses,
    motor,
    output_shaft,
    output_speed,
    starting,
    stopping,
    strength,
)
from calculations.gearmotor.rules.thermal import Heat, heating_power_kw
from calculations.limits import NEVER, exceeds
from calculations.sheet import Check

Number = Any


class Limit(NamedTuple):
    code: str
    demand: Number
    capacity: Number
    unit: str
    passes_up_to: Number = 1
    fails_over: Number = 1
    strength: bool = True
    minimum: bool = False

    @property
    def passes(self) -> Any:
        passes, _ = limits.verdicts_of(self._figures)
        return passes

    @property
    def fails(self) -> Any:
        _, fails = limits.verdicts_of(self._figures)
        return fails

    @property
    def used(self) -> Number:
        return self.demand / self.capacity

    def check(self, element: str) -> Check:
        return Check(
            element=element,
            code=self.code,
            verdict=limits.verdict_of(*self._figures),
            demand=known(self.demand),
            capacity=known(self.capacity),
            unit=self.unit,
            strength=self.strength,
            minimum=self.minimum,
        )

    @property
    def _figures(self) -> limits.Limit[Any]:
        return limits.Limit(self.demand, self.capacity, self.passes_up_to, self.fails_over)


def _of(rule: type[UnitRule], limit: limits.Limit[Any]) -> Limit:
    return Limit(code=rule.code, unit=rule.unit, strength=rule.strength, **limit._asdict())


def torque(k: Number, load_nm: Number, rated_nm: Number) -> Limit:
    return _of(strength.Torque, limits.Limit(k * load_nm, rated_nm))


def motor_power(k: Number, load_kw: Number, motor_kw: Number) -> Limit:
    return _of(strength.MotorPower, limits.Limit(k * load_kw, motor_kw))


def losses(load_kw: Number, motor_kw: Number, efficiency_percent: Number) -> Limit:
    most_kw = strength.best_output_kw(motor_kw, efficiency_percent)
    return _of(strength.Losses, limits.Limit(load_kw, most_kw, fails_over=NEVER))


def heat(load_kw: Number, efficiency_percent: Number, thermal: float, thermal_kw: Number) -> Limit:
    taken_in_kw = heating_power_kw(load_kw, efficiency_percent, thermal)
    return _of(Heat, limits.Limit(_where(thermal_kw < NEVER, taken_in_kw, 0), thermal_kw))


def shaft(load_n: Number, permitted_n: Number, ceiling_n: Number) -> Limit:
    figures = _alike(load_n, permitted_n, ceiling_n)
    return _of(output_shaft.RadialLoad, output_shaft.shaft_limit(*figures))


def starting_torque(starting_nm: Number, ratio: Number, rated_nm: Number) -> Limit:
    limit = limits.Limit(starting_nm, ratio * rated_nm, fails_over=NEVER)
    return _of(starting.StartingTorque, limit)


def speed(error_percent: Number, tolerance_percent: float) -> Limit:
    return _of(output_speed.Speed, limits.Limit(abs(error_percent), tolerance_percent))


def mass_acceleration(factor: Number) -> Limit:
    limit = limits.Limit(factor, starting.HIGHEST_MASS_FACTOR, fails_over=NEVER)
    return _of(starting.MassAcceleration, limit)


def for_mass_factor(factor: Number, usual: Number, by_class: Mapping[str, Number]) -> Number:
    for bound, load_class in masses.CLASS_ABOVE:
        usual = _where(exceeds(factor, bound), by_class[load_class], usual)
    return usual


def starts(wanted: float, stated: Number, estimated: Number, factor: Number) -> Limit:
    return _of(starting.Starts, starting.starts_limit(wanted, *_alike(stated, estimated, factor)))


def wheel_slip(acceleration_m_s2: Number, slip_m_s2: float) -> Limit:
    return _of(starting.WheelSlip, limits.Limit(acceleration_m_s2, slip_m_s2, fails_over=NEVER))


def holding_brake(needed_nm: float, sure_nm: Number, likely_nm: Number) -> Limit:
    return _of(holding.HoldingBrake, holding.brake_limit(needed_nm, sure_nm, likely_nm))


def _where(condition: Any, then: Number, otherwise: Number) -> Number:
    if isinstance(condition, np.ndarray):
        return np.where(condition, then, otherwise)
    return then if condition else otherwise


def _alike(*figures: Number) -> Any:
    """All as columns, if any is one."""
    is_a_column = any(isinstance(each, np.ndarray) for each in figures)
    return np.broadcast_arrays(*figures) if is_a_column else figures


_ADVICE = "Use check_unit, whose checks have these figures."

moved(
    "calculations.gearmotor.rules",
    sizing_factor=strength.sizing_factor,
    unit_service_factor=strength.unit_service_factor,
    element_pull_n=output_shaft.element_pull_n,
    shaft_load_n=output_shaft.shaft_load_n,
    starting_ratio=starting.gears_peak_ratio,
)
retired(
    "calculations.gearmotor.rules",
    _ADVICE,
    torque=torque,
    motor_power=motor_power,
    losses=losses,
    heat=heat,
    shaft=shaft,
    starting_torque=starting_torque,
    speed=speed,
)
moved(
    "calculations.gearmotor.motor_rules",
    RATED_HZ=motors.RATED_HZ,
    CLASS_ABOVE=masses.CLASS_ABOVE,
    HIGHEST_MASS_FACTOR=starting.HIGHEST_MASS_FACTOR,
    RATED_STARTS=starting.RATED_STARTS,
    UNCHECKED_STARTS=starting.UNCHECKED_STARTS,
    SELF_COOLING=(inverter.COOLING_ON_A_RAMP, inverter.COOLING_AT_REST),
    energy=masses.energy,
    motor_load=starting.motor_load,
    start_time_s=starting.start_time_s,
    starts_from_no_load=starting.starts_from_no_load,
    starts_by_current=starting.starts_by_current,
    frequency_hz=frequency.frequency_hz,
    available_torque_nm=frequency.available_torque_nm,
    inertia_torque_nm=inverter.inertia_torque_nm,
    rms_torque_nm=inverter.rms_torque_nm,
    stop_time_s=stopping.stop_time_s,
    stop_heat_j=stopping.stop_heat_j,
    motor_loss_kw=energy.motor_loss_kw,
    least_efficiency_class=motor.least_efficiency_class,
)
retired(
    "calculations.gearmotor.motor_rules",
    _ADVICE,
    mass_acceleration=mass_acceleration,
    for_mass_factor=for_mass_factor,
    starts=starts,
    wheel_slip=wheel_slip,
    holding_brake=holding_brake,
)
