"""What is asked of a gearbox, and the geometric series of speeds that follows from it.

Source: the lectures, under VÁLTÓMŰVEK.
"""

import math
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from calculations.gearbox.structure import buildable, formula_of, structures, widest_span
from calculations.refusals import Between, RequestError, check_fields
from calculations.sheet import Sheet, note

# One decade of the R20 series of preferred numbers. Each is 10^(1/20) times the last, rounded.
R20 = (
    100, 112, 125, 140, 160, 180, 200, 224, 250, 280,
    315, 355, 400, 450, 500, 560, 630, 710, 800, 900,
)  # fmt: skip
# Each nominal φ with its number of R20 steps: 1.25 is exactly 10^(2/20).
STANDARD_PHI = {1.12: 1, 1.25: 2, 1.4: 3, 1.6: 4, 1.8: 5, 2.0: 6}
MOST_STEPS = 24
# The largest tooth sum, unless the request gives another.
TOOTH_SUM = 120
# Speeds that are closer than this lie within each other's permitted error.
LEAST_SPEED_RANGE = 1.05
# With a given number of steps, a standard φ is taken if it misses the range by at most this share.
RANGE_TOLERANCE = 0.025


@dataclass(frozen=True, slots=True)
class Request:
    # For a Dahlander motor, its higher speed.
    motor_speed_rpm: Annotated[float, Between(0.01, 100_000)]
    min_speed_rpm: Annotated[float, Between(0.01, 100_000)]
    max_speed_rpm: Annotated[float, Between(0.01, 100_000)]
    # Give either the nominal φ or the number of steps. With neither, there are two steps.
    phi: Annotated[float | None, Between(1.1, 2)] = None
    steps: Annotated[int | None, Between(2, MOST_STEPS, whole=True, or_more=True)] = None
    # A Dahlander motor also runs at half its speed.
    dahlander: bool = False
    max_tooth_sum: Annotated[int, Between(40, 150, whole=True)] = TOOTH_SUM
    # If the power is given, each pair is listed with its highest torque.
    power_kw: Annotated[float | None, Between(0.001, 10_000)] = None

    def __post_init__(self) -> None:
        check_fields(self)
        if self.max_speed_rpm < LEAST_SPEED_RANGE * self.min_speed_rpm:
            raise RequestError("max_speed_rpm", "out_of_range", note("speeds_too_close"))
        if self.phi and self.phi not in STANDARD_PHI:
            raise RequestError("phi", "unknown_choice", note("unknown_phi"))
        if self.phi and self.steps and self.steps != len(speed_series(self).speeds_rpm):
            raise RequestError("steps", "conflict", note("phi_or_steps"))


class Series(NamedTuple):
    # The exact step factor, such as 1.2589 for the nominal 1.25.
    phi: float
    # The nominal speeds, ascending.
    speeds_rpm: tuple[float, ...]


def speed_series(request: Request) -> Series:
    """n_k = n_1·φ^(k − 1), with a standard φ wherever one fits.

    >>> speed_series(Request(710, 224, 710, phi=1.25)).speeds_rpm
    (224.0, 280.0, 355.0, 450.0, 560.0, 710.0)
    """
    speed_range = request.max_speed_rpm / request.min_speed_rpm
    range_in_r20_steps = 20 * math.log10(speed_range)
    if request.phi:
        r20_steps = STANDARD_PHI[request.phi]
        steps = max(2, round(range_in_r20_steps / r20_steps) + 1)
        return _standard_series(request.max_speed_rpm, r20_steps, steps)

    steps = request.steps or 2
    r20_steps = round(range_in_r20_steps / (steps - 1))
    standard_range = 10 ** (r20_steps * (steps - 1) / 20)
    fits_the_range = abs(speed_range / standard_range - 1) <= RANGE_TOLERANCE
    if r20_steps in STANDARD_PHI.values() and fits_the_range:
        return _standard_series(request.max_speed_rpm, r20_steps, steps)

    phi = speed_range ** (1 / (steps - 1))
    speeds_rpm = tuple(request.min_speed_rpm * phi**step for step in range(steps))
    return Series(phi=phi, speeds_rpm=speeds_rpm)


def _standard_series(top_speed_rpm: float, r20_steps: int, steps: int) -> Series:
    """Down from the highest speed. If that is an R20 number, so are all the others."""
    phi = _exact_phi(r20_steps)
    top_index = round(20 * math.log10(top_speed_rpm))
    steps_below_top = reversed(range(steps))
    if math.isclose(_r20_number(top_index), top_speed_rpm):
        speeds_rpm = tuple(_r20_number(top_index - r20_steps * below) for below in steps_below_top)
    else:
        speeds_rpm = tuple(top_speed_rpm / phi**below for below in steps_below_top)
    return Series(phi=phi, speeds_rpm=speeds_rpm)


def _exact_phi(r20_steps: int) -> float:
    return 10 ** (r20_steps / 20)


def _r20_number(index: int) -> float:
    """The preferred number that stands for 10^(index / 20)."""
    decade, place = divmod(index, 20)
    return round(R20[place] * 10.0 ** (decade - 2), 9)


def write_series(sheet: Sheet, request: Request, series: Series) -> None:
    """R = n_max / n_min = φ^(Z − 1), for Z steps, and the structures that can give them."""
    lowest_rpm = min(series.speeds_rpm)
    highest_rpm = max(series.speeds_rpm)
    steps = len(series.speeds_rpm)
    sheet.given("motor_speed_rpm", "n_0", request.motor_speed_rpm)
    speed_range = sheet.step(
        "speed_range",
        "R",
        "{n_max} / {n_min}",
        highest_rpm / lowest_rpm,
        n_max=highest_rpm,
        n_min=lowest_rpm,
    )
    if math.isclose(speed_range, series.phi ** (steps - 1)):
        steps_formula = "1 + lg {R} / lg {φ}"
        phi_formula = "{R}^(1 / ({Z} − 1))"
    else:
        # R20 numbers are rounded, so their range is only near to a whole power of φ.
        steps_formula = "1 + round(lg {R} / lg {φ})"
        phi_formula = "10^(round(20·lg {R} / ({Z} − 1)) / 20)"
    sheet.step("steps", "Z", steps_formula, steps, R=speed_range, φ=series.phi)
    sheet.step("phi", "φ", phi_formula, series.phi, R=speed_range, Z=steps)
    if not any(math.isclose(series.phi, _exact_phi(each)) for each in STANDARD_PHI.values()):
        sheet.warn("phi_not_standard")

    variants = [
        _Variant(
            structure=formula_of(structure),
            widest_range=widest_span(structure, series.phi),
            buildable=buildable(structure, series.phi),
        )
        for structure in structures(steps)
    ]
    sheet.table("variants", _Variant._fields, variants)


class _Variant(NamedTuple):
    """A row of the table `variants`."""

    structure: str
    widest_range: float
    buildable: bool
