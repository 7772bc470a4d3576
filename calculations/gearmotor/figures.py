"""What the rules need to know of a unit, its motor and its load: numbers, or columns of them."""

from typing import Generic, NamedTuple

from calculations.columns import F, Rows, larger
from calculations.loads.load import Load


class Figures(NamedTuple, Generic[F]):
    """A unit's rating."""

    speed_rpm: F
    torque_nm: F
    motor_power_kw: F
    gear_reserve: F
    efficiency_percent: F
    # The series' greatest torque at a start, over the rated one.
    starting_ratio: F
    # What the shaft bears.
    radial_limit_n: F
    # What the shaft is sure not to exceed: its own figure, or a slower or larger shaft's.
    radial_ceiling_n: F
    # The motor's speed, known only where the rating has a ratio.
    motor_speed_rpm: F
    # The power that it may take in without running hot. Where the rating has none, it is unknown
    # for gears that do run hot, and infinite for others.
    thermal_power_kw: F


class MotorFigures(NamedTuple, Generic[F]):
    poles: F
    speed_rpm: F
    # The same speed; but where the poles are only assumed, an eight-pole motor's.
    least_speed_rpm: F
    inertia_kgm2: F
    # The lesser of the starting and the breakdown torque, over the rated one.
    torque_ratio: F
    # The starting current over the rated one.
    current_ratio: F
    # Only a series' own motor has these two.
    no_load_starts_per_hour: F
    brake_torque_nm: F


class ShaftLoad(NamedTuple, Generic[F]):
    """The load on the output shaft. Behind a belt or chain it differs from unit to unit."""

    speed_rpm: F | float
    torque_nm: F | float
    # The lowest speed that an inverter must reach.
    slowest_rpm: F | float
    # The speed of what the machine moves, or 0 where that is not known.
    speed_m_s: F | float
    # NaN where it is not known.
    inertia_kgm2: F | float
    holding_torque_nm: F | float
    # 0 where none is given.
    starting_torque_nm: F | float
    # The efficiency of the machine, and of any stage before it.
    efficiency: float
    # How many times as much material the machine carries, because it runs slowly.
    crowding: F | float = 1


class Places(NamedTuple):
    """Columns of whole numbers that say where each unit belongs."""

    # Its frame's place among the catalogue's frames.
    frame: Rows
    # Its series' place among the catalogue's series.
    series: Rows
    # Its rank by frame and then motor, which units of the same size share.
    size: Rows
    # Its rank by speed and then name, which settles a tie.
    name: Rows
    # Its motor's place among the catalogue's kinds of motor.
    motor: Rows


def at_its_real_speed(machine: Load, load: ShaftLoad[F], speed_rpm: F) -> ShaftLoad[F]:
    """A machine that runs slowly carries s = n / n_2 times the material, for the same throughput.

    That material must also be started and held. For its torque, see `Load.on_its_curve`.
    """
    if machine.throughput is None:
        return load
    crowding = larger(load.speed_rpm / speed_rpm, 1)
    return load._replace(
        inertia_kgm2=load.inertia_kgm2 + machine.throughput.material_kgm2 * (crowding - 1),
        holding_torque_nm=load.holding_torque_nm * crowding,
        crowding=load.crowding * crowding,
    )
