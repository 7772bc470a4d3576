"""Pairs gear units with motors into gearmotors, as a distributor builds its range."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calculations import units
from calculations.gearmotor.catalogue import Unit
from calculations.limits import holds
from calculations.motors import Motor, OwnMotor
from calculations.sheet import Origin

# The gear reserves between which makers list a combination.
RESERVES = (0.8, 4)
# A table's 1400/min stands for four-pole motors, which run a few per cent either side of it.
# Past the first share the torque is cut to keep the power, and past the second there is no pair.
NOMINAL_SHARE, NEAREST_SHARE = 1.06, 1.1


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


def pair(
    by_input_speed: Sequence[GearUnit], motors: Sequence[Motor], best_efficiency_percent: float
) -> Iterator[Unit]:
    """For one size and ratio: M_2 = P_N·η / ω_2, and fB is the gear unit's torque over that."""
    for motor in motors:
        gear = min(by_input_speed, key=lambda each: abs(each.input_speed_rpm - motor.speed_rpm))
        share = motor.speed_rpm / gear.input_speed_rpm
        if not 1 / NEAREST_SHARE <= share <= NEAREST_SHARE:
            continue
        stated = gear.efficiency and min(
            gear.efficiency, gear.efficiency_percent or best_efficiency_percent
        )
        speed = float(f"{motor.speed_rpm / gear.ratio:.3g}")
        delivered = motor.power_kw * (stated or best_efficiency_percent) / 100
        torque = float(f"{units.torque_nm(delivered, speed):.4g}")
        reserve = gear.output_torque_nm * min(1, NOMINAL_SHARE / share) / torque
        if holds(RESERVES[0], reserve) and holds(reserve, RESERVES[1]):
            name = motor.motor_type if isinstance(motor, OwnMotor) else ""
            yield Unit(
                gear.series,
                gear.size,
                speed,
                torque,
                motor.power_kw,
                reserve,
                gear.ratio,
                name or f"{motor.frame}-{motor.poles}".lstrip("-"),
                gear.max_radial_load_n,
                origin=Origin.DERIVED.value,
                retired=gear.retired,
                efficiency_percent=stated,
                thermal_power_kw=gear.thermal_power_kw,
            )
