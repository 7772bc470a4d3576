"""What belt and chain drives share: two wheels, their speeds and the angle of wrap."""

import math
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import NamedTuple

from calculations.duty import Duty
from calculations.limits import holds
from calculations.off_speed import error_percent, off_speed_warnings, write_speed_error
from calculations.sheet import Note, Sheet

SPEED_TOLERANCE_PERCENT = 3


class Shaft(NamedTuple):
    diameter_mm: float
    source: str = "request"
    origins: frozenset[str] = frozenset()
    # For an assumed diameter: the warning that asks to confirm it.
    doubt: Note | None = None

    @property
    def certain(self) -> bool:
        return self.source in ("request", "series_data")


@dataclass(frozen=True, slots=True)
class Transmission:
    """What a belt or chain drive is asked to do."""

    power_kw: float
    driver_speed_rpm: float
    driven_speed_rpm: float | None = None
    speed_tolerance_percent: float = SPEED_TOLERANCE_PERCENT
    duty: Duty = field(default_factory=Duty)
    # Figures that replace the tables', by the name of their value.
    overrides: Mapping[str, float] = field(default_factory=dict)
    _: KW_ONLY
    driver_shaft: Shaft | None = None
    driven_shaft: Shaft | None = None
    # Of the small wheel.
    min_diameter_mm: float = 0
    # Behind a gearmotor or on a countershaft, so not on a motor's own shaft.
    driven_by_a_stage: bool = False
    # A fan's or pump's, where `power_kw` is what it takes at the wanted speed.
    power_follows_speed: bool = False

    def power_with(self, driver: float, driven: float) -> float:
        """P·(n_2 / n_w)³ where these wheels run a fan too fast. Running slow earns nothing."""
        if not self.power_follows_speed:
            return self.power_kw
        return self.power_kw * max(1, 1 + self.speed_error_percent(driver, driven) / 100) ** 3

    def large_enough(self, small_mm: float) -> bool:
        return holds(self.min_diameter_mm, small_mm)

    def speed_error_percent(self, driver: float, driven: float) -> float:
        """For wheels of these sizes: diameters, or numbers of teeth."""
        if not self.driven_speed_rpm:
            return 0
        return error_percent(self.driver_speed_rpm * driver / driven, self.driven_speed_rpm)

    def near_enough(self, driver: float, driven: float) -> bool:
        return holds(abs(self.speed_error_percent(driver, driven)), self.speed_tolerance_percent)

    def small_speed_rpm(self, driver: float, driven: float) -> float:
        return self.driver_speed_rpm * driver / min(driver, driven)

    @property
    def wanted_ratio(self) -> float:
        return self.driver_speed_rpm / (self.driven_speed_rpm or self.driver_speed_rpm)


def wrap_angle_deg(small_mm: float, large_mm: float, centre_distance_mm: float) -> float:
    """β = 180° − 2·asin((D − d) / 2a), on the small wheel.

    >>> round(wrap_angle_deg(250, 630, 682.2), 2)
    147.66
    """
    return 180 - 2 * math.degrees(math.asin((large_mm - small_mm) / (2 * centre_distance_mm)))


def write_wrap_angle(sheet: Sheet, small: float, large: float, a: float) -> float:
    beta, formula = wrap_angle_deg(small, large, a), "180° − 2·asin(({D} − {d}) / (2·{a}))"
    return sheet.step("wrap_angle_deg", "β", formula, beta, D=large, d=small, a=a)


def write_speeds(sheet: Sheet, job: Transmission, driver: float, driven: float, size: str) -> float:
    """Records the ratio and the speeds, and returns the small wheel's. `size` is `d` or `z`."""
    sheet.given("power_kw", "P", job.power_kw)
    n1 = sheet.given("driver_speed_rpm", "n_1", job.driver_speed_rpm)
    sizes = {f"{size}_1": driver, f"{size}_2": driven}
    ratio = sheet.step("ratio", "i", f"{{{size}_2}} / {{{size}_1}}", driven / driver, **sizes)
    n2 = sheet.step("output_speed_rpm", "n_2", "{n_1} / {i}", n1 / ratio, n_1=n1, i=ratio)
    if wanted := job.driven_speed_rpm:
        error = write_speed_error(sheet, n2, wanted, "n_w")
        sheet.check("speed", abs(error), job.speed_tolerance_percent, "%", strength=False)
        sheet.warnings += off_speed_warnings(n2, wanted, job.duty.torque_curve)
        if (power := job.power_with(driver, driven)) > job.power_kw:
            at = {"P": job.power_kw, "n_2": n2, "n_w": wanted}
            sheet.step("running_power_kw", "P", "{P}·({n_2} / {n_w})³", power, **at)
    small_speed = job.small_speed_rpm(driver, driven)
    return sheet.step("small_speed_rpm", "n", "max({n_1}; {n_2})", small_speed, n_1=n1, n_2=n2)


def warn_of_unusual_distance(sheet: Sheet, a: float, low: float, high: float) -> None:
    if not (holds(low, a) and holds(a, high)):
        sheet.warn("unusual_centre_distance", low=round(low), high=round(high))
