"""Whole tooth counts for a stepped gearbox: the narrowest structure, then the least tooth sums."""

import math
from collections.abc import Sequence
from functools import partial
from itertools import groupby

from calculations.gearbox.check import MOST_FAST_PERCENT, MOST_SLOW_PERCENT, check_gearbox
from calculations.gearbox.combining import Band, Choice, Combiner
from calculations.gearbox.options import Option, options_for
from calculations.gearbox.pairs import FEWEST_TEETH, Groups, Pair, total_of_tooth_sums
from calculations.gearbox.series import Request, Series, speed_series, write_series
from calculations.gearbox.structure import Group, Structure, buildable, structures, widest_span
from calculations.preliminary import preliminary_sheet
from calculations.references import LECTURES, cites
from calculations.sheet import Note, Progress, Selection, note

# Combinations tried for one structure. Past it the best so far stands, and may not be the least.
EFFORT = 150_000
# A near miss may have this many times the permitted speed error.
NEAR_MISS_LEEWAY = 2.5

# A Dahlander motor does the work of a group of two pairs with a range of 2, and has no teeth.
_TWO_SPEED_MOTOR = Option(tooth_sum=0, logs=(math.log(0.5), 0), pairs=())
_TWO_SPEED_RANGE_TOLERANCE = 0.02
# A pair that is always engaged.
_FIXED_PAIR = Group(pairs=1, stride=0)
# The pair that stands for a gearbox where the motor alone gives the speeds.
_ONE_TO_ONE = Pair(driving_teeth=FEWEST_TEETH, driven_teeth=FEWEST_TEETH)


def design_gearbox(request: Request, progress: Progress) -> Selection:
    """The lectures prefer the structure whose widest group is narrowest (KINEMATIKAI MÉRETEZÉS)."""
    series = speed_series(request)
    possible = _buildable_structures(len(series.speeds_rpm), series.phi)
    if not possible:
        return _no_gearbox(request, series, _too_wide(series))
    if request.dahlander:
        possible = [each for each in possible if _motor_group(each, series.phi)]
        if not possible:
            return _no_gearbox(request, series, note("no_dahlander_group"))

    def span(structure: Structure) -> float:
        # Rounding lets equal spans compare as equal.
        return round(widest_span(structure, series.phi), 6)

    for _span, equally_wide in groupby(sorted(possible, key=span), key=span):
        found = _teeth_for_each(request, series, list(equally_wide), progress)
        if found:
            found.sort(key=total_of_tooth_sums)
            best, *others = (check_gearbox(request, teeth) for teeth in found)
            return Selection(selected=best, alternatives=tuple(others))

    narrowest = min(possible, key=span)
    teeth = _teeth_for(request, series, narrowest, NEAR_MISS_LEEWAY, lambda done: progress(0.99))
    if not teeth:
        return _no_gearbox(request, series, note("motor_too_far"))
    near_miss = check_gearbox(request, teeth)
    return Selection(selected=None, near_misses=(near_miss,), advice=(note("no_tooth_counts"),))


def _buildable_structures(steps: int, phi: float) -> list[Structure]:
    return [structure for structure in structures(steps) if buildable(structure, phi)]


def _motor_group(structure: Structure, phi: float) -> Group | None:
    """The group that a Dahlander motor can stand in for."""
    for group in structure:
        if group.pairs == 2 and abs(group.span(phi) - 2) < _TWO_SPEED_RANGE_TOLERANCE:
            return group
    return None


def _teeth_for_each(
    request: Request, series: Series, candidates: Sequence[Structure], progress: Progress
) -> list[Groups]:
    """The teeth of those structures that can give the speeds."""

    def report(finished: int, share_of_next: float) -> None:
        progress((finished + share_of_next) / len(candidates))

    found = []
    for finished, structure in enumerate(candidates):
        teeth = _teeth_for(request, series, structure, leeway=1, progress=partial(report, finished))
        if teeth:
            found.append(teeth)
    return found


def _teeth_for(
    request: Request, series: Series, structure: Structure, leeway: float, progress: Progress
) -> Groups | None:
    """Without a fixed first pair if the groups can reach the speeds, and otherwise with one.

    `leeway` multiplies the permitted speed error.
    """
    wanted_logs = [math.log(speed / request.motor_speed_rpm) for speed in series.speeds_rpm]
    error = Band(
        low=math.log(1 - leeway * MOST_SLOW_PERCENT / 100),
        high=math.log(1 + leeway * MOST_FAST_PERCENT / 100),
    )
    motor_group = _motor_group(structure, series.phi) if request.dahlander else None

    def choice_for(group: Group) -> Choice:
        if group is motor_group:
            return Choice(group=group, options=[_TWO_SPEED_MOTOR])
        return Choice(group=group, options=options_for(group, series.phi, request.max_tooth_sum))

    choices = [choice_for(group) for group in structure]
    if not all(choice.options for choice in choices):
        return None
    chosen = Combiner(choices, wanted_logs, error, EFFORT, progress).best()
    if not chosen:
        choices = [choice_for(_FIXED_PAIR), *choices]
        chosen = Combiner(choices, wanted_logs, error, EFFORT, progress).best()
    if not chosen:
        return None
    groups = [option.pairs for option in chosen if option is not _TWO_SPEED_MOTOR]
    return groups or [(_ONE_TO_ONE,)]


def _too_wide(series: Series) -> Note:
    """Says how many steps can be had with this φ."""
    steps = len(series.speeds_rpm)
    while steps > 1 and not _buildable_structures(steps, series.phi):
        steps -= 1
    return note("group_too_wide", steps=steps, range=round(series.phi ** (steps - 1), 1))


@cites(LECTURES.at("VÁLTÓMŰVEK"), LECTURES.at("KINEMATIKAI MÉRETEZÉS"))
def _no_gearbox(request: Request, series: Series, reason: Note) -> Selection:
    """The series alone, with the reason why no structure gives it."""
    sheet = preliminary_sheet("gearbox")
    write_series(sheet, request, series)
    sheet.table("series", ("nominal_speed_rpm",), [(speed,) for speed in series.speeds_rpm])
    sheet.fail("structure", reason)
    near_miss = sheet.solution(" – ".join(f"{speed:.0f}" for speed in series.speeds_rpm))
    return Selection(selected=None, near_misses=(near_miss,), advice=(reason,))
