"""The geometric series of speeds, and the structures of groups that can give it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, product
from operator import mul
from typing import NamedTuple

from calculations.limits import holds
from calculations.sheet import Sheet

R20 = (
    100,
    112,
    125,
    140,
    160,
    180,
    200,
    224,
    250,
    280,
    315,
    355,
    400,
    450,
    500,
    560,
    630,
    710,
    800,
    900,
)
# Each nominal φ with its number of R20 steps: 1.25 is exactly 10^(2/20).
STANDARD_PHI = {1.12: 1, 1.25: 2, 1.4: 3, 1.6: 4, 1.8: 5, 2.0: 6}
MOST_STEPS = 24
MOST_REDUCTION, MOST_SPEED_UP = 4, 2
TEETH, TOOTH_SUM = (17, 100), 120
ERROR_PERCENT = (-2, 3)
SLIDING_GAP_TEETH = 4


@dataclass(frozen=True, slots=True)
class Request:
    motor_speed_rpm: float
    min_speed_rpm: float
    max_speed_rpm: float
    # One of these two.
    phi: float | None = None
    steps: int | None = None
    dahlander: bool = False
    max_tooth_sum: int = TOOTH_SUM
    # With it, each pair is listed with its highest torque.
    power_kw: float | None = None


class Series(NamedTuple):
    phi: float
    # Ascending.
    speeds_rpm: tuple[float, ...]


class Group(NamedTuple):
    pairs: int
    # How many steps of φ lie between two neighbouring pairs.
    stride: int

    def span(self, phi: float) -> float:
        return phi ** (self.stride * (self.pairs - 1))


Structure = tuple[Group, ...]


def speed_series(request: Request) -> Series:
    """Down from the highest speed, on the R20 numbers where that speed and φ are standard.

    >>> speed_series(Request(710, 224, 710, phi=1.25)).speeds_rpm
    (224.0, 280.0, 355.0, 450.0, 560.0, 710.0)
    """
    top, whole = request.max_speed_rpm, request.max_speed_rpm / request.min_speed_rpm
    if request.phi:
        stride = STANDARD_PHI[request.phi]
        steps = max(2, round(20 * math.log10(whole) / stride) + 1)
    else:
        steps = request.steps or 2
        stride = round(20 * math.log10(whole) / (steps - 1))
        if (
            stride not in STANDARD_PHI.values()
            or abs(whole / 10 ** (stride * (steps - 1) / 20) - 1) > 0.025
        ):
            phi = whole ** (1 / (steps - 1))
            return Series(phi, tuple(request.min_speed_rpm * phi**step for step in range(steps)))
    phi, index = 10 ** (stride / 20), round(20 * math.log10(top))
    on_the_series = math.isclose(_r20(index), top)
    down = range(steps - 1, -1, -1)
    return Series(
        phi, tuple(_r20(index - stride * n) if on_the_series else top / phi**n for n in down)
    )


def _r20(index: int) -> float:
    return round(R20[index % 20] * 10.0 ** (index // 20 - 2), 9)


def slides(driving_teeth: Sequence[int]) -> bool:
    """Whether a block of three can pass its mates.

    >>> slides([17, 20, 23]), slides([17, 20, 24]), slides([18, 19])
    (False, True, True)
    """
    teeth = sorted(driving_teeth)
    return len(teeth) < 3 or teeth[-1] - teeth[-2] >= SLIDING_GAP_TEETH


def structures(steps: int) -> list[Structure]:
    """Every order of two- and three-pair groups. Where none gives just `steps`, speeds overlap."""
    orders = [order for count in range(1, 5) for order in product((3, 2), repeat=count)]
    size = min(math.prod(order) for order in orders if math.prod(order) >= steps)
    found = []
    for order in (order for order in orders if math.prod(order) == size):
        groups = list(map(Group, order, accumulate(order, mul, initial=1)))
        if size == steps or order[-1] == 2:
            found.append((*groups[:-1], Group(order[-1], groups[-1].stride - (size - steps))))
    return found


def widest_span(structure: Structure, phi: float) -> float:
    return max(group.span(phi) for group in structure)


def buildable(structure: Structure, phi: float) -> bool:
    return holds(widest_span(structure, phi), MOST_REDUCTION * MOST_SPEED_UP)


def formula_of(structure: Structure) -> str:
    return " · ".join(f"{pairs}({stride})" for pairs, stride in structure)


def write_series(sheet: Sheet, request: Request, series: Series) -> None:
    low, high, steps = series.speeds_rpm[0], series.speeds_rpm[-1], len(series.speeds_rpm)
    sheet.given("motor_speed_rpm", "n_0", request.motor_speed_rpm)
    sheet.step("speed_range", "R", "{n_max} / {n_min}", high / low, n_max=high, n_min=low)
    sheet.step("steps", "Z", "1 + lg {R} / lg {φ}", steps, R=high / low, φ=series.phi)
    sheet.step("phi", "φ", "{R}^(1 / ({Z} − 1))", series.phi, R=high / low, Z=steps)
    if not any(math.isclose(series.phi, 10 ** (stride / 20)) for stride in STANDARD_PHI.values()):
        sheet.warn("phi_not_standard")
    variants = [
        (formula_of(s), widest_span(s, series.phi), buildable(s, series.phi))
        for s in structures(steps)
    ]
    sheet.table("variants", ("structure", "widest_range", "buildable"), variants)
