"""Three-phase motors: a series' own, and the standard ones that stand in for unknown ones."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from operator import attrgetter

from calculations.limits import EPSILON
from calculations.sheet import Sourced

USUAL_POLES = 4
# From the slowest motor to the fastest.
POLES = (8, 6, 4, 2)
# The frequency for which motors and gearmotors are rated.
RATED_HZ = 50
_SYNCHRONOUS_RPM = {8: 750, 6: 1000, 4: 1500, 2: 3000}
# The speeds at which one number of poles stops being the nearest, and the next begins.
_BETWEEN_RPM = [
    math.sqrt(slower * faster) for slower, faster in pairwise(_SYNCHRONOUS_RPM.values())
]
# How much a table's rounded ratio and output speed may overstate the motor's speed.
_ROUNDING = 1.05


@dataclass(frozen=True, slots=True)
class Motor:
    power_kw: float
    poles: int
    frame: str
    speed_rpm: float
    current_400v_a: float | None
    start_current_ratio: float | None
    start_torque_ratio: float | None
    breakdown_torque_ratio: float | None
    inertia_kgm2: float | None
    origin: str

    def sourced(self, value: float) -> Sourced:
        return Sourced(value, frozenset([self.origin]))


@dataclass(frozen=True, slots=True)
class StandardMotor(Motor):
    shaft_diameter_mm: float


@dataclass(frozen=True, slots=True)
class OwnMotor(Motor):
    """One that a gearmotor series lists, with its brake."""

    motor_type: str = ""
    efficiency_class: str = ""
    efficiency_percent: float | None = None
    no_load_starts_per_hour: float | None = None
    brake_torque_nm: float | None = None


def poles_at(speed_rpm: float) -> int:
    """The poles whose synchronous speed at 50 Hz is nearest.

    >>> [poles_at(speed) for speed in (2900, 1750, 1380, 960, 700)]
    [2, 4, 4, 6, 8]
    """
    return POLES[bisect_left(_BETWEEN_RPM, speed_rpm)]


def poles_of_a_rating(input_speed_rpm: float) -> int:
    """At 50 Hz no eight-pole motor passes 750/min, though a small six-pole one comes nearer to it.

    >>> [poles_of_a_rating(speed) for speed in (1380, 841, 760, 700)]
    [4, 6, 8, 8]
    """
    if input_speed_rpm > _ROUNDING * _SYNCHRONOUS_RPM[8]:
        return poles_at(max(input_speed_rpm, _SYNCHRONOUS_RPM[6]))
    return 8


def next_motor_up(
    motors: Sequence[StandardMotor], power_kw: float, poles: int
) -> StandardMotor | None:
    """The least motor with these poles that has this power. `motors` are in order of power."""
    first = bisect_left(motors, power_kw - EPSILON, key=attrgetter("power_kw"))
    return next((motor for motor in motors[first:] if motor.poles == poles), None)
