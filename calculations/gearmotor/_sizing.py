"""Applies the rules to a demand and one unit, or a column of units."""

import math
from typing import Any, NamedTuple

from calculations import units
from calculations._columns import Number, any_finite, larger, lesser, where
from calculations._limit import Limit
from calculations.gearmotor import _motion as motion
from calculations.gearmotor import rules
from calculations.gearmotor._figures import Figures
from calculations.gearmotor.catalogue import Frame, Unit
from calculations.gearmotor.demand import Demand
from calculations.gearmotor.motor_rules import for_mass_factor
from calculations.gearmotor.motors import MotorFigures
from calculations.limits import exceeds
from calculations.off_speed import error_percent


class Sizing(NamedTuple):
    # At which it works: its own, or on an inverter the wanted one.
    speed_rpm: Number
    speed_error_percent: Number
    # The load's, at that speed; its power at no less than the unit's own.
    torque_nm: Number
    power_kw: Number
    factor: Number
    # By code, in the order of the sheet.
    limits: dict[str, Limit]
    # These are None where they do not apply.
    masses: motion.Masses | None
    start: motion.Start | None
    span: motion.Range | None
    cycle: motion.Cycle | None


def size_up(demand: Demand, unit: Figures, motor: MotorFigures | None) -> Sizing:
    """`motor` may be None unless the demand involves it."""
    request, load = demand.request, demand.request.load
    span = motion.speed_range(demand, unit) if request.on_inverter else None
    speed = load.speed_rpm if span else unit.speed_rpm
    error, torque = error_percent(speed, load.speed_rpm), load.torque_at(speed)
    # Under 50 Hz the motor's power falls with its speed.
    power = units.power_kw(torque, larger(speed, unit.speed_rpm) if span else speed)

    masses = start = cycle = None
    mechanical = demand.mechanical_factor
    if motor and load.inertia_kgm2 is not None:
        masses = motion.masses(load, unit, motor, speed)
        if span:
            cycle = motion.cycle(demand, unit, span, masses)
        else:
            start = motion.start(demand, unit, motor, masses, power)
            by_class = {name: each.mechanical_factor for name, each in demand.heavier.items()}
            mechanical = for_mass_factor(masses.factor, mechanical, by_class)

    k = rules.sizing_factor(mechanical, demand.thermal_factor, unit.gear_reserve)
    limits = [
        rules.torque(k, torque, span.available_nm if span else unit.torque_nm),
        rules.motor_power(k, power, unit.motor_power_kw),
        rules.losses(power, unit.motor_power_kw, unit.efficiency_percent),
    ]
    if any_finite(unit.thermal_power_kw):
        limits.append(
            rules.heat(power, unit.efficiency_percent, demand.thermal_factor, unit.thermal_power_kw)
        )
    if demand.loads_the_shaft:
        on_shaft = demand.shaft_load_n(torque)
        limits.append(rules.shaft(on_shaft, unit.radial_limit_n, unit.radial_ceiling_n))
    if breakaway := request.starting_torque_nm:
        ratio = rules.starting_ratio(unit.starting_ratio, unit.gear_reserve)
        limits.append(rules.starting_torque(breakaway, ratio, unit.torque_nm))
        if span:
            limits.append(
                Limit("breakaway", breakaway, motion.overload_nm(demand, unit.torque_nm), "Nm")
            )
    for part in (start, cycle):
        limits += part.limits if part else ()
    if motor and load.can_run_away:
        limits.append(motion.holding(demand, unit, motor))
    if motor and request.motor_poles:
        limits.append(
            Limit("motor_poles", abs(motor.poles - request.motor_poles), 0, "", strength=False)
        )
    limits += span.limits if span else [rules.speed(error, request.speed_tolerance_percent)]
    by_code = {limit.code: limit for limit in limits}
    return Sizing(speed, error, torque, power, k, by_code, masses, start, span, cycle)


def size_up_unit(demand: Demand, frame: Frame, unit: Unit) -> Sizing:
    figures = frame.figures(unit)
    if demand.request.on_inverter and demand.loads_the_shaft:
        figures = at_working_speed(demand, figures, table_limit_n(demand, frame))
    return size_up(
        demand, figures, demand.fitted(unit).figures if demand.involves_the_motor else None
    )


def table_limit_n(demand: Demand, frame: Frame) -> float:
    limit = frame.radial_limits.at(demand.request.load.speed_rpm)
    return limit.value if limit else math.nan


def at_working_speed(demand: Demand, unit: Figures, table_n: Number) -> Figures:
    """Above its rated speed a shaft bears less, and only the frame's table says how much."""
    faster = exceeds(demand.request.load.speed_rpm, unit.speed_rpm)
    limit = where(faster, lesser(table_n, unit.radial_limit_n), unit.radial_limit_n)
    return unit._replace(radial_limit_n=limit)


def carries(demand: Demand, unit: Figures | Unit, torque_nm: Number) -> Any:
    """Whether the gears and the motor are strong enough for this torque on the output shaft."""
    k, power = demand.sizing_factor(unit), units.power_kw(torque_nm, unit.speed_rpm)
    return (
        rules.torque(k, torque_nm, unit.torque_nm).passes
        & rules.motor_power(k, power, unit.motor_power_kw).passes
    )
