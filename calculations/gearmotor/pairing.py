"""Pairs gear units with motors into gearmotors, as a distributor builds its range."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calculations import units
from calculations.gearmotor.catalogue import Unit
from calculations.limits import holds
from calculations.motors import Motor, OwnMotor
from calculations.references import MANUAL, cites
from calculations.sheet import Origin

# Makers list a combination whose gear reserve lies between these two.
LEAST_RESERVE = 0.8
MOST_RESERVE = 4
# A table's 1400/min stands for four-pole motors, which run a few per cent either side of it. A
# motor that is faster than this share of the table's speed has the torque cut, to keep the power.
NOMINAL_SHARE = 1.06
# A motor that is further than this share from the table's speed, either way, is not paired.
NEAREST_SHARE = 1.1


@dataclass(frozen=True, slots=True)
class GearUnit:
    series: str
    size: str
    ratio: float
    input_speed_rpm: float
    output_torque_nm: float
    max_input_power_kw: float | None = None
    efficiency_percent: float | None = None
    thermal_power_kw: float | None = None
    max_radial_load_n: float | None = None
    retired: bool = False

    @property
    def efficiency(self) -> float | None:
        """As stated, or as its permitted input power implies, in per cent."""
        if self.efficiency_percent or not self.max_input_power_kw:
            return self.efficiency_percent
        output_kw = units.power_kw(self.output_torque_nm, self.input_speed_rpm / self.ratio)
        return min(100 * output_kw / self.max_input_power_kw, 100)


@cites(MANUAL.at("methods/gearmotor.md: 3. The size"))
def pair(
    by_input_speed: Sequence[GearUnit], motors: Sequence[Motor], best_efficiency_percent: float
) -> Iterator[Unit]:
    """For one size and ratio: M_2 = P_N·η / ω_2, and fB is the gear unit's torque over that."""
    for motor in motors:
        gear = min(by_input_speed, key=lambda each: abs(each.input_speed_rpm - motor.speed_rpm))
        speed_share = motor.speed_rpm / gear.input_speed_rpm
        if not 1 / NEAREST_SHARE <= speed_share <= NEAREST_SHARE:
            continue
        # An efficiency that is only implied by the input power is held to the series' best.
        efficiency_percent = gear.efficiency_percent or (
            gear.efficiency and min(gear.efficiency, best_efficiency_percent)
        )
        # Speed and torque are rounded as a maker's table would print them.
        speed_rpm = float(f"{motor.speed_rpm / gear.ratio:.3g}")
        delivered_kw = motor.power_kw * (efficiency_percent or best_efficiency_percent) / 100
        torque_nm = float(f"{units.torque_nm(delivered_kw, speed_rpm):.4g}")
        reserve = gear.output_torque_nm * min(1, NOMINAL_SHARE / speed_share) / torque_nm
        if not (holds(LEAST_RESERVE, reserve) and holds(reserve, MOST_RESERVE)):
            continue
        own_type = motor.motor_type if isinstance(motor, OwnMotor) else ""
        yield Unit(
            series=gear.series,
            size=gear.size,
            speed_rpm=speed_rpm,
            torque_nm=torque_nm,
            motor_power_kw=motor.power_kw,
            gear_reserve=reserve,
            ratio=gear.ratio,
            motor_type=own_type or f"{motor.frame}-{motor.poles}".lstrip("-"),
            max_radial_load_n=gear.max_radial_load_n,
            origin=Origin.DERIVED.value,
            retired=gear.retired,
            efficiency_percent=efficiency_percent,
            thermal_power_kw=gear.thermal_power_kw,
        )
