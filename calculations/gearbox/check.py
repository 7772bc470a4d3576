"""Given tooth counts against the wanted speeds."""

import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from calculations.gearbox.pairs import TOOTH_COUNTS, Groups, Pair, check_pairs, total_of_tooth_sums
from calculations.gearbox.series import Request, Series, speed_series, write_series
from calculations.off_speed import error_percent
from calculations.preliminary import preliminary_sheet
from calculations.references import cites
from calculations.refusals import RequestError
from calculations.sheet import Sheet, Solution, note
from calculations.units import torque_nm

# How far a real speed may lie under its nominal one, and how far over it.
MOST_SLOW_PERCENT = 2
MOST_FAST_PERCENT = 3

# For each group, each pair's driving and driven teeth.
Teeth = Sequence[Sequence[tuple[int, int]]]


class _PairRow(NamedTuple):
    """A row of the table `pairs`."""

    group: int
    driver_teeth: int
    driven_teeth: int
    tooth_sum: int
    ratio: float
    speed_rpm: float
    torque_nm: float | None
    next_check: str


class _Setting(NamedTuple):
    """One way to set the motor and the levers. It is a row of the table `speeds`."""

    nominal_speed_rpm: float
    real_speed_rpm: float
    speed_error_percent: float
    motor_speed_rpm: float
    engaged: str


def check_gearbox(request: Request, teeth: Teeth) -> Solution:
    """
    >>> teeth = [[(21, 33), (24, 30), (27, 27)], [(18, 36), (27, 27)]]
    >>> check_gearbox(Request(710, 224, 710, phi=1.25), teeth).verdict.value
    'pass'
    """
    groups = _groups_of(teeth)
    if not groups or not all(groups) or any(min(pair) <= 0 for each in groups for pair in each):
        raise RequestError("teeth", "unreadable", note("pairs_by_groups"))

    sheet = preliminary_sheet("gearbox")
    series = speed_series(request)
    write_series(sheet, request, series)

    sheet.table("pairs", _PairRow._fields, _pair_rows(request, groups))
    sheet.values["tooth_sums"] = total_of_tooth_sums(groups)
    check_pairs(sheet, groups, request.max_tooth_sum)

    settings = _settings(request, series, groups)
    sheet.table("speeds", _Setting._fields, sorted(settings))
    _speed_errors(sheet, settings)
    _coverage(sheet, series, settings)

    designation = written(teeth)
    sheet.values["teeth"] = designation
    sheet.values["dahlander"] = request.dahlander
    return sheet.solution(designation)


def written(teeth: Teeth) -> str:
    """
    >>> written([[(21, 33), (27, 27)], [(18, 36)]])
    '21/33 27/27; 18/36'
    """
    return "; ".join(" ".join(pair.written for pair in group) for group in _groups_of(teeth))


def _groups_of(teeth: Teeth) -> Groups:
    return [
        [Pair(driving_teeth=driving, driven_teeth=driven) for driving, driven in group]
        for group in teeth
    ]


def _motor_speeds_rpm(request: Request) -> list[float]:
    if request.dahlander:
        return [request.motor_speed_rpm / 2, request.motor_speed_rpm]
    return [request.motor_speed_rpm]


def _pair_rows(request: Request, groups: Groups) -> list[_PairRow]:
    """Each pair at its driving shaft's lowest speed, where the power makes the highest torque."""
    rows = []
    lowest_speed_rpm = float(min(_motor_speeds_rpm(request)))
    for number, group in enumerate(groups, start=1):
        torque = torque_nm(request.power_kw, lowest_speed_rpm) if request.power_kw else None
        for pair in group:
            row = _PairRow(
                group=number,
                driver_teeth=pair.driving_teeth,
                driven_teeth=pair.driven_teeth,
                tooth_sum=pair.tooth_sum,
                ratio=pair.reduction,
                speed_rpm=lowest_speed_rpm,
                torque_nm=torque,
                next_check="gear_pair",
            )
            rows.append(row)
        lowest_speed_rpm *= min(pair.speed_up for pair in group)
    return rows


def _settings(request: Request, series: Series, groups: Groups) -> list[_Setting]:
    """Each of the motor's speeds, through each choice of one pair from every group."""
    settings = []
    for motor_speed_rpm in _motor_speeds_rpm(request):
        for engaged in product(*groups):
            real_rpm = motor_speed_rpm * math.prod(pair.speed_up for pair in engaged)
            nominal_rpm = _nearest_nominal_rpm(series, real_rpm)
            setting = _Setting(
                nominal_speed_rpm=nominal_rpm,
                real_speed_rpm=real_rpm,
                speed_error_percent=error_percent(real_rpm, nominal_rpm),
                motor_speed_rpm=motor_speed_rpm,
                engaged=" · ".join(pair.written for pair in engaged),
            )
            settings.append(setting)
    return settings


def _nearest_nominal_rpm(series: Series, real_rpm: float) -> float:
    """The series is geometric, so nearness goes by the quotient and not by the difference."""
    return min(series.speeds_rpm, key=lambda nominal_rpm: abs(math.log(real_rpm / nominal_rpm)))


@cites(TOOTH_COUNTS)
def _speed_errors(sheet: Sheet, settings: Sequence[_Setting]) -> None:
    """Every real speed lies within −2 % and +3 % of its nominal one."""
    worst = max(settings, key=lambda setting: abs(setting.speed_error_percent))
    sheet.step(
        "worst_error_percent",
        "Δn",
        "100·({n_real} / {n_nom} − 1)",
        worst.speed_error_percent,
        n_real=worst.real_speed_rpm,
        n_nom=worst.nominal_speed_rpm,
    )
    errors_percent = [setting.speed_error_percent for setting in settings]
    sheet.check("too_fast", max(0, max(errors_percent)), MOST_FAST_PERCENT, "%", strength=False)
    sheet.check("too_slow", max(0, -min(errors_percent)), MOST_SLOW_PERCENT, "%", strength=False)


@cites(TOOTH_COUNTS)
def _coverage(sheet: Sheet, series: Series, settings: Sequence[_Setting]) -> None:
    """Every speed of the geometric series has a setting that gives it."""
    given_rpm = {setting.nominal_speed_rpm for setting in settings}
    missing_rpm = [speed_rpm for speed_rpm in series.speeds_rpm if speed_rpm not in given_rpm]
    if missing_rpm:
        sheet.fail("coverage", note("speed_missing", speed=min(missing_rpm)))
