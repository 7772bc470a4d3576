"""A belt variator: its curves of speed, torque and power, and whether its belt bears the pull.

Source: the lectures, under VARIÁTOR JELLEGGÖRBÉK and VONÓELEMES VARIÁTOROK.
"""

import math
from collections.abc import Sequence
from typing import Annotated, NamedTuple

from calculations.belt.catalogue import BeltCatalogue
from calculations.limits import holds
from calculations.preliminary import check_against_range, preliminary_sheet
from calculations.references import LECTURES, MANUAL, cites
from calculations.refusals import Between, OneOf, RequestError, check_fields
from calculations.sheet import Sheet, Solution, Sourced, note
from calculations.special_tables import VariatorType
from calculations.units import torque_nm

# The number of settings at which the curves are worked out, both ends included.
POINTS = 11
# What stays constant over the range, by the pulley that is adjusted.
CHARACTERISTICS = {"driver": "constant_torque", "driven": "constant_power", "both": "mixed"}

_OUR_METHOD = MANUAL.at("methods/special.md: Variators")


class BeltVariator(NamedTuple):
    # With `both`, the two diameters add up to a constant.
    adjusted: Annotated[str, OneOf(CHARACTERISTICS)]
    # The driving pulley's speed.
    speed_rpm: Annotated[float, Between(0.01, 100_000)]
    # The power at the highest output speed.
    power_kw: Annotated[float, Between(0.001, 10_000)]
    # The diameters between which an adjustable pulley runs.
    min_diameter_mm: Annotated[float, Between(10, 50_000)]
    max_diameter_mm: Annotated[float, Between(10, 50_000)]
    # The other pulley's diameter, unless both are adjusted.
    fixed_diameter_mm: Annotated[float, Between(10, 50_000)] = 0

    def check(self) -> None:
        """Raises RequestError if there can be no such variator."""
        check_fields(self)
        if self.max_diameter_mm <= self.min_diameter_mm:
            raise RequestError("max_diameter_mm", "out_of_range", note("diameters_reversed"))
        if self.adjusted != "both" and not self.fixed_diameter_mm:
            raise RequestError("fixed_diameter_mm", "required", note("required"))

    @property
    def largest_driver_mm(self) -> float:
        return self.fixed_diameter_mm if self.adjusted == "driven" else self.max_diameter_mm


class BeltLimits(NamedTuple):
    kind: VariatorType | None = None
    # The maker's figure. Without it, the V-belts of `belts` show whether one belt takes the pull.
    permitted_pull_n: Annotated[float | None, Between(1, 1e6)] = None
    belts: BeltCatalogue | None = None


class _Setting(NamedTuple):
    """A row of the table `curves`."""

    setting_percent: float
    driver_diameter_mm: float
    driven_diameter_mm: float
    output_speed_rpm: float
    torque_nm: float
    power_kw: float


def variator_curves(variator: BeltVariator, limits: BeltLimits | None = None) -> Solution:
    """At a constant belt pull, torque follows the driven diameter and power the driving one."""
    limits = limits or BeltLimits()
    variator.check()
    check_fields(limits)

    sheet = preliminary_sheet("variator")
    pull_n = sheet.step(
        "belt_pull_n",
        "F",
        "6·10⁷·{P} / (π·{D_1}·{n_1})",
        _pull_n(variator.power_kw, variator.largest_driver_mm, variator.speed_rpm),
        P=variator.power_kw,
        D_1=variator.largest_driver_mm,
        n_1=variator.speed_rpm,
    )
    settings = [_setting(variator, point) for point in range(POINTS)]
    sheet.table("curves", _Setting._fields, settings)

    slowest, *_, fastest = settings
    _write_output_speed(sheet, "min_speed_rpm", "n_min", variator, slowest)
    _write_output_speed(sheet, "max_speed_rpm", "n_max", variator, fastest)
    speed_range = sheet.step(
        "speed_range",
        "R",
        "{n_max} / {n_min}",
        fastest.output_speed_rpm / slowest.output_speed_rpm,
        n_max=fastest.output_speed_rpm,
        n_min=slowest.output_speed_rpm,
    )
    sheet.values["characteristic"] = CHARACTERISTICS[variator.adjusted]

    _within_its_type(sheet, limits.kind, speed_range, variator.power_kw)
    if limits.permitted_pull_n:
        _pull_by_the_maker(sheet, pull_n, limits.permitted_pull_n)
    else:
        strongest = _strongest_v_belt(limits.belts, variator.speed_rpm, ends=(slowest, fastest))
        _pull_by_a_v_belt(sheet, pull_n, strongest)
    return sheet.solution(f"1 : {speed_range:.3g}")


def _pull_n(power_kw: float, diameter_mm: float, speed_rpm: float) -> float:
    """F = P / v, where v is the speed of the pulley's rim."""
    return 6e7 * power_kw / (math.pi * diameter_mm * speed_rpm)


def _setting(variator: BeltVariator, point: int) -> _Setting:
    """Towards the highest speed, a driving pulley grows and a driven one shrinks."""
    smallest_mm = variator.min_diameter_mm
    largest_mm = variator.max_diameter_mm
    growing_mm = smallest_mm + (largest_mm - smallest_mm) * point / (POINTS - 1)
    shrinking_mm = smallest_mm + largest_mm - growing_mm
    driver_mm = variator.fixed_diameter_mm if variator.adjusted == "driven" else growing_mm
    driven_mm = variator.fixed_diameter_mm if variator.adjusted == "driver" else shrinking_mm
    output_speed_rpm = variator.speed_rpm * driver_mm / driven_mm
    power_kw = variator.power_kw * driver_mm / variator.largest_driver_mm
    return _Setting(
        setting_percent=100 * point / (POINTS - 1),
        driver_diameter_mm=driver_mm,
        driven_diameter_mm=driven_mm,
        output_speed_rpm=output_speed_rpm,
        torque_nm=torque_nm(power_kw, output_speed_rpm),
        power_kw=power_kw,
    )


def _write_output_speed(
    sheet: Sheet, name: str, symbol: str, variator: BeltVariator, setting: _Setting
) -> None:
    sheet.step(
        name,
        symbol,
        "{n_1}·{D_1} / {D_2}",
        setting.output_speed_rpm,
        n_1=variator.speed_rpm,
        D_1=setting.driver_diameter_mm,
        D_2=setting.driven_diameter_mm,
    )


@cites(LECTURES.at("NORMÁL ÉKSZÍJAS VARIÁTOROK"), LECTURES.at("SZÉLESSZÍJAS VARIÁTOR"))
def _within_its_type(
    sheet: Sheet, kind: VariatorType | None, speed_range: float, power_kw: float
) -> None:
    """The range and the power stay within those for which such variators are built.

    Between the type's usual range and its widest one, the verdict is `refer`.
    """
    if kind is None:
        sheet.refer("speed_range", note("no_variator_type"))
        return
    ranges = (kind.usual_range, kind.widest_range)
    check_against_range(sheet, "speed_range", speed_range, ranges, "", strength=False)
    sheet.check("power", power_kw, kind.max_power_kw, "kW")


@cites(_OUR_METHOD)
def _pull_by_the_maker(sheet: Sheet, pull_n: float, permitted_pull_n: float) -> None:
    sheet.given("permitted_pull_n", "F_P", permitted_pull_n)
    sheet.check("belt_pull", pull_n, permitted_pull_n, "N")


@cites(_OUR_METHOD)
def _pull_by_a_v_belt(sheet: Sheet, pull_n: float, v_belt_pull: Sourced | None) -> None:
    """A narrow V-belt only stands in for the variator's belt, so it can pass but never fail it."""
    if v_belt_pull:
        sheet.lookup("permitted_pull_n", "F_P", v_belt_pull, "rating_table")
    if v_belt_pull and holds(pull_n, v_belt_pull.value):
        sheet.check("belt_pull", pull_n, v_belt_pull.value, "N")
        sheet.mention("v_belt_stands_in")
    else:
        sheet.refer("belt_pull", note("no_belt_for_the_pull"))


def _strongest_v_belt(
    belts: BeltCatalogue | None, speed_rpm: float, ends: Sequence[_Setting]
) -> Sourced | None:
    """The highest pull, in N, for which one belt of any section is rated at both ends."""
    if not belts:
        return None
    pulls_by_section = []
    for ratings in belts.range(None).ratings.values():
        pulls_by_end = []
        for end in ends:
            driver_mm = end.driver_diameter_mm
            small_mm = min(driver_mm, end.driven_diameter_mm)
            large_mm = max(driver_mm, end.driven_diameter_mm)
            small_speed_rpm = speed_rpm * driver_mm / small_mm
            rated_power = ratings.at(small_mm, large_mm / small_mm, small_speed_rpm)
            if rated_power:
                pull_n = _pull_n(rated_power.value, driver_mm, speed_rpm)
                pulls_by_end.append(Sourced(value=pull_n, origins=rated_power.origins))
        if len(pulls_by_end) == len(ends):
            pulls_by_section.append(min(pulls_by_end))
    return max(pulls_by_section, default=None)
