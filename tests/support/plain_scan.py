"""A gearmotor with a stage, found the slow way: every drive gets its whole sheet."""

import math
from dataclasses import replace
from typing import NamedTuple

from calculations import Train, check_whole_drive, select_whole_drive
from calculations.gearmotor.case import UnitCase
from calculations.gearmotor.check import assess, referrals_that_count
from calculations.gearmotor.demand import work_out_demand
from calculations.gearmotor.rules.masses import least_load_class
from calculations.train import behind
from tests.support.fit import fits


class Place(NamedTuple):
    """The order that the manual states, read from the sheet."""

    referrals: int
    size: tuple[float, float]
    abreast: int
    strains_the_shaft: bool
    wheel_mm: float


def size_of(catalogue, unit):
    return catalogue.gearmotors.frame_of(unit).capacity_nm, unit.motor_power_kw


def place_of(catalogue, solution):
    gearmotor, stage = (each.values for each in solution.stages)
    (frame,) = (
        each
        for each in catalogue.gearmotors.frames
        if (each.series.name, each.size) == (gearmotor["series"], gearmotor["size"])
    )
    shaft = [check.utilisation or 0 for check in solution.checks if check.code == "shaft_load"]
    return Place(
        referrals=referrals_that_count(solution.checks),
        size=(frame.capacity_nm, gearmotor["motor_power_kw"]),
        abreast=stage.get("belts") or stage["strands"],
        strains_the_shaft=max(shaft) * 1.1 > 1,
        wheel_mm=solution.values["largest_diameter_mm"],
    )


def searched(catalogue, request, kind):
    """The place of the best drive that the search lists with this kind of stage, or None."""
    found = select_whole_drive(catalogue, replace(request, kinds=(kind,)))
    listed = [each for each in (found.selected, *found.alternatives) if each]
    return min((place_of(catalogue, each) for each in listed if each.stages[1:]), default=None)


def scanned(catalogue, request, kind, units):
    """The same, from every drive on these units."""
    ratios = [ratio for ratio in kind.ratios() if ratio > 1]
    blanks = {ratio: kind.blanks(ratio) for ratio in ratios}
    wanted_rpm = request.driven.load.speed_rpm
    tolerance = request.conditions.speed_tolerance_percent / 100 + 1e-9
    solutions = (
        check_whole_drive(catalogue, request, Train(source=unit, stages=(stage,)))
        for unit in units
        for ratio in ratios
        if abs(unit.speed_rpm / ratio / wanted_rpm - 1) <= tolerance
        for stage in _stages(catalogue, request, kind, unit, blanks[ratio])
    )
    sound = (each for each in solutions if each.verdict != "fail" and fits(each))
    return min((place_of(catalogue, each) for each in sound), default=None)


def _stages(catalogue, request, kind, unit, blanks):
    """Those that hold on these blanks, unless the unit fails even with no pull on its shaft."""
    if not blanks:
        return []
    gearmotors = catalogue.gearmotors
    wheels = blanks[0].outline.wheels
    efficiency = catalogue.drive_types[kind.traits.drive_type].max_efficiency_percent / 100
    speed_rpm = behind.working_speed_rpm(request.driven, unit.speed_rpm, wheels.ratio)
    load = behind.through_a_stage(request.driven, speed_rpm, wheels.ratio, efficiency)
    asked = behind.on_the_gearmotor(request.driven, load, kind.traits.shaft_element, wheels, None)
    demand = work_out_demand(gearmotors.factors, asked)
    checks = assess(gearmotors, demand, unit)
    if any(check.verdict == "fail" and check.code != "shaft_load" for check in checks):
        return []
    frame = gearmotors.frame_of(unit)
    job = behind.job_behind(
        request,
        speed_rpm,
        load.torque_nm,
        least_load_class(UnitCase(demand, frame, unit)),
        behind.output_shaft(gearmotors, kind.fit, request, frame),
    )
    return [option.stage for blank in blanks for option in blank.options(job, math.inf)]
