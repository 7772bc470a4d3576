"""Applies the motor's rules to a demand and one unit, or a column of units."""

from typing import Any, NamedTuple

from calculations._columns import Number, larger, or_else
from calculations._limit import Limit
from calculations.gearmotor import motor_rules as rules
from calculations.gearmotor._figures import Figures
from calculations.gearmotor.demand import Demand
from calculations.gearmotor.motors import MotorFigures
from calculations.gearmotor.rules import starting_ratio
from calculations.limits import exceeds
from calculations.load import Load


class Masses(NamedTuple):
    """At the speed at which the unit works."""

    motor_speed_rpm: Number
    load_energy: Number
    rotor_energy: Number
    efficiency: Number

    @property
    def factor(self) -> Number:
        return self.load_energy / self.rotor_energy

    @property
    def driven_energy(self) -> Number:
        return self.rotor_energy + self.load_energy / self.efficiency


def masses(load: Load, unit: Figures, motor: MotorFigures, speed_rpm: Number) -> Masses:
    motor_speed = or_else(unit.motor_speed_rpm, motor.speed_rpm) * speed_rpm / unit.speed_rpm
    return Masses(
        motor_speed,
        rules.energy(load.inertia_kgm2, speed_rpm),
        rules.energy(motor.inertia_kgm2, motor_speed),
        unit.efficiency_percent / 100 * load.efficiency,
    )


class Start(NamedTuple):
    """A start on the mains."""

    motor_load: Number
    time_s: Number
    stated_starts: Number
    estimated_starts: Number
    limits: list[Limit]


def start(demand: Demand, unit: Figures, motor: MotorFigures, moved: Masses, kw: Number) -> Start:
    request, factor = demand.request, moved.factor
    p = rules.motor_load(kw, unit.efficiency_percent, unit.motor_power_kw)
    seconds = rules.start_time_s(moved.driven_energy, motor.torque_ratio, p, unit.motor_power_kw)
    stated = rules.starts_from_no_load(motor.no_load_starts_per_hour, p, motor.torque_ratio, factor)
    share, margin = request.duty_cycle_percent / 100, demand.factors.rule("starts_margin").value
    estimated = rules.starts_by_current(share, p, motor.current_ratio, seconds, margin)
    limits = [
        rules.mass_acceleration(factor),
        rules.starts(request.starts_per_hour, stated, estimated, factor),
        *_slip(request.load, unit.speed_rpm, seconds),
    ]
    return Start(p, seconds, stated, estimated, limits)


def travel_speed_m_s(load: Load, speed_rpm: Number) -> Number:
    return 0 if load.speed_m_s is None else load.speed_m_s * speed_rpm / load.speed_rpm


def _slip(load: Load, speed_rpm: Number, seconds: Number) -> list[Limit]:
    if load.slip_m_s2 is None:
        return []
    return [rules.wheel_slip(travel_speed_m_s(load, speed_rpm) / seconds, load.slip_m_s2)]


class Range(NamedTuple):
    """What a unit can do on an inverter."""

    frequency_hz: Number
    min_frequency_hz: Number
    available_nm: Number
    forced_cooling: Any
    limits: list[Limit]


def speed_range(demand: Demand, unit: Figures) -> Range:
    request, load, rule = demand.request, demand.request.load, demand.factors.rule
    highest = rules.frequency_hz(load.speed_rpm, unit.speed_rpm)
    lowest = rules.frequency_hz(request.min_output_speed_rpm or load.speed_rpm, unit.speed_rpm)
    keeps_its_torque = not load.quadratic or load.never_less
    too_slow = keeps_its_torque & exceeds(rule("self_cooled_from_hz").value, lowest)
    floor, ceiling = rule("lowest_frequency_hz").value, rule("highest_frequency_hz").value
    limits = [
        Limit("frequency", highest, ceiling, "Hz", strength=False),
        Limit("min_frequency", floor, lowest, "Hz", strength=False, minimum=True),
    ]
    available = rules.available_torque_nm(unit.torque_nm, highest)
    return Range(highest, lowest, available, request.forced_cooling | too_slow, limits)


class Cycle(NamedTuple):
    """Two ramps, running and a pause. Without starts there is no cycle, and its times are 0."""

    inertia_torque_nm: Number
    running_s: float
    pause_s: float
    ramp_cooling: Number
    pause_cooling: Number
    rms_torque_nm: Number
    limits: list[Limit]


def cycle(demand: Demand, unit: Figures, span: Range, moved: Masses) -> Cycle:
    request, load, ramp = demand.request, demand.request.load, demand.ramp_s
    steady, extra = (
        load.torque_nm,
        rules.inertia_torque_nm(moved.driven_energy, ramp, load.speed_rpm),
    )
    limits = [
        Limit("ramp_torque", steady + extra, overload_nm(demand, span.available_nm), "Nm"),
        Limit("ramp_on_gears", steady + extra, gears_peak_nm(unit), "Nm"),
        *_slip(load, load.speed_rpm, ramp),
    ]
    if not request.starts_per_hour:
        return Cycle(extra, 0, 0, 1, 1, steady, limits)
    length = 3600 / request.starts_per_hour
    rest = max(length - 2 * ramp, 0)
    running = rest * request.duty_cycle_percent / 100
    on_ramps, at_rest = (larger(1 * span.forced_cooling, own) for own in rules.SELF_COOLING)
    rms = rules.rms_torque_nm(
        [
            (steady + extra, ramp, on_ramps),
            (steady, running, 1),
            (steady - extra, ramp, on_ramps),
            (0, rest - running, at_rest),
        ]
    )
    # The ambient takes from the room for heat here as it does in steady running.
    heat = max(1, demand.working.values["f5"])
    limits.append(Limit("rms_torque", heat * rms, span.available_nm, "Nm"))
    return Cycle(extra, running, rest - running, on_ramps, at_rest, rms, limits)


def gears_peak_nm(unit: Figures) -> Number:
    """What the gears bear at a start, and so on a ramp and in a stop."""
    return starting_ratio(unit.starting_ratio, unit.gear_reserve) * unit.torque_nm


def overload_nm(demand: Demand, available_nm: Number) -> Number:
    return demand.factors.rule("inverter_overload").value * available_nm


def brake_nm(demand: Demand, motor: MotorFigures) -> Number:
    """At the motor. A stand-in's brake proves nothing, so its figures have none."""
    return demand.request.brake_torque_nm or motor.brake_torque_nm


def gear_ratio(unit: Figures, motor_speed_rpm: Number) -> Number:
    return or_else(unit.motor_speed_rpm, motor_speed_rpm) / unit.speed_rpm


def torque_to_hold_nm(demand: Demand) -> float:
    return demand.factors.rule("brake_safety").value * demand.request.load.holding_torque_nm


def holding(demand: Demand, unit: Figures, motor: MotorFigures) -> Limit:
    if backstop := demand.request.backstop_torque_nm:
        return Limit("backstop", torque_to_hold_nm(demand), backstop, "Nm", strength=False)
    brake = brake_nm(demand, motor)
    sure, likely = (brake * gear_ratio(unit, n) for n in (motor.least_speed_rpm, motor.speed_rpm))
    return rules.holding_brake(torque_to_hold_nm(demand), sure, likely)
