"""What belt and chain drives share: two wheels, their speeds and the angle of wrap."""

import math
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Annotated, NamedTuple

from calculations.duty import Duty
from calculations.limits import holds
from calculations.off_speed import error_percent, off_speed_warnings, write_speed_error
from calculations.references import BELT_TEXTBOOK, MANUAL, cites
from calculations.refusals import POWER_KW, SPEED_RPM, Between, check_fields
from calculations.sheet import Note, Sheet, note

SPEED_TOLERANCE_PERCENT = 3

TolerancePercent = Annotated[float, Between(0, 25, or_more=True)]
# A diameter, a belt's length or a centre distance.
LENGTH_MM = Between(10, 50_000, or_more=True)
SHAFT_MM = Between(4, 1000)


class Shaft(NamedTuple):
    diameter_mm: float
    source: str = "request"
    origins: frozenset[str] = frozenset()
    # For an assumed diameter: the warning that asks to confirm it.
    doubt: Note | None = None

    @property
    def certain(self) -> bool:
        return self.source in ("request", "series_data")


def check_shafts(driver_shaft: Shaft | None, driven_shaft: Shaft | None) -> None:
    if driver_shaft:
        SHAFT_MM.check("driver_shaft_mm", driver_shaft.diameter_mm)
    if driven_shaft:
        SHAFT_MM.check("driven_shaft_mm", driven_shaft.diameter_mm)


@dataclass(frozen=True, slots=True)
class Transmission:
    """What a belt or chain drive is asked to do.

    Its methods take the sizes of the driving and the driven wheel: diameters, or numbers of teeth.
    """

    power_kw: Annotated[float, POWER_KW]
    driver_speed_rpm: Annotated[float, SPEED_RPM]
    driven_speed_rpm: Annotated[float | None, SPEED_RPM] = None
    speed_tolerance_percent: TolerancePercent = SPEED_TOLERANCE_PERCENT
    duty: Duty = field(default_factory=Duty)
    # Figures that replace the tables', by the name of their value.
    overrides: Mapping[str, float] = field(default_factory=dict)
    _: KW_ONLY
    driver_shaft: Shaft | None = None
    driven_shaft: Shaft | None = None
    # The least diameter of the small wheel.
    min_diameter_mm: Annotated[float, LENGTH_MM] = 0
    # True behind a gearmotor or on a countershaft, where no wheel sits on a motor's own shaft.
    driven_by_a_stage: bool = False
    # True for a fan or a pump, where `power_kw` is what it takes at the wanted speed.
    power_follows_speed: bool = False
    # True for a stage of a whole drive, which itself judges whether the load is held.
    in_a_whole_drive: bool = False

    def __post_init__(self) -> None:
        check_fields(self)
        check_shafts(self.driver_shaft, self.driven_shaft)

    def power_with(self, driver: float, driven: float) -> float:
        """P·(n_2 / n_w)³ where these wheels run a fan too fast. Running slow earns nothing."""
        if not self.power_follows_speed:
            return self.power_kw
        return self.power_kw * max(1, 1 + self.speed_error_percent(driver, driven) / 100) ** 3

    def large_enough(self, small_mm: float) -> bool:
        return holds(self.min_diameter_mm, small_mm)

    def speed_error_percent(self, driver: float, driven: float) -> float:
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


@cites(BELT_TEXTBOOK.at("equation 6.179"))
def wrap_angle_deg(small_mm: float, large_mm: float, centre_distance_mm: float) -> float:
    """β = 180° − 2·asin((D − d) / 2a), on the small wheel.

    >>> round(wrap_angle_deg(250, 630, 682.2), 2)
    147.66
    """
    return 180 - 2 * math.degrees(math.asin((large_mm - small_mm) / (2 * centre_distance_mm)))


def write_wrap_angle(sheet: Sheet, small: float, large: float, a: float) -> float:
    formula = "180° − 2·asin(({D} − {d}) / (2·{a}))"
    wrap_deg = wrap_angle_deg(small, large, a)
    return sheet.step("wrap_angle_deg", "β", formula, wrap_deg, D=large, d=small, a=a)


@cites(MANUAL.at("methods.md: What holds for all"))
def write_speeds(sheet: Sheet, job: Transmission, driver: float, driven: float, size: str) -> float:
    """Checks the output speed against the wanted one, and returns the small wheel's speed.

    `size` is the symbol of the wheels' sizes: `d` for diameters, and `z` for teeth.
    """
    sheet.given("power_kw", "P", job.power_kw)
    driver_rpm = sheet.given("driver_speed_rpm", "n_1", job.driver_speed_rpm)
    sizes = {f"{size}_1": driver, f"{size}_2": driven}
    ratio = sheet.step("ratio", "i", f"{{{size}_2}} / {{{size}_1}}", driven / driver, **sizes)
    output_rpm = driver_rpm / ratio
    sheet.step("output_speed_rpm", "n_2", "{n_1} / {i}", output_rpm, n_1=driver_rpm, i=ratio)

    if wanted_rpm := job.driven_speed_rpm:
        error = write_speed_error(sheet, output_rpm, wanted_rpm, "n_w")
        sheet.check("speed", abs(error), job.speed_tolerance_percent, "%", strength=False)
        sheet.warnings += off_speed_warnings(output_rpm, wanted_rpm, job.duty.torque_curve)
        running_kw = job.power_with(driver, driven)
        if running_kw > job.power_kw:
            sheet.step(
                "running_power_kw",
                "P",
                "{P}·({n_2} / {n_w})³",
                running_kw,
                P=job.power_kw,
                n_2=output_rpm,
                n_w=wanted_rpm,
            )

    small_rpm = job.small_speed_rpm(driver, driven)
    formula = "max({n_1}; {n_2})"
    return sheet.step("small_speed_rpm", "n", formula, small_rpm, n_1=driver_rpm, n_2=output_rpm)


@cites(MANUAL.at("methods.md: What holds for all"))
def check_zone(sheet: Sheet, duty: Duty) -> None:
    """No catalogue here certifies a belt or a chain for an explosion zone, so it is `refer`."""
    if duty.ex_zone:
        sheet.refer("explosion_protection", note("stage_in_a_zone", zone=duty.ex_zone))


def warn_of_unusual_distance(sheet: Sheet, a: float, low: float, high: float) -> None:
    if not (holds(low, a) and holds(a, high)):
        sheet.warn("unusual_centre_distance", low=round(low), high=round(high))
