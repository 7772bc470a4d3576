"""Tooth counts for a wanted ratio, under the coaxial, assembly and neighbour conditions."""

import math
from collections.abc import Iterator
from heapq import nsmallest
from typing import NamedTuple

from calculations.limits import holds
from calculations.planetary.check import (
    MOST_STAGES,
    TIP_INTERFERENCE_TEETH,
    Request,
    check_planetary,
    misfits,
    neighbour_room,
)
from calculations.planetary.gears import LAYOUTS, meshes, ratio_of
from calculations.sheet import Note, Progress, Selection, note

# The largest sun, and the largest planet, that is tried.
MOST_EXTERNAL_TEETH = 120


class Limits(NamedTuple):
    min_teeth: int = 17
    max_teeth: int = 200
    # None for as few as will do.
    stages: int | None = None


class Found(NamedTuple):
    teeth: tuple[tuple[int, ...], ...]
    ratio: float
    efficiency: float

    @property
    def size(self) -> int:
        return sum(map(max, self.teeth))


def design_planetary(request: Request, limits: Limits, progress: Progress) -> Selection:
    wanted = request.ratio or 1

    def error(each: Found) -> float:
        return 100 * abs(each.ratio / wanted - 1)

    def near(each: Found) -> bool:
        return holds(error(each), request.ratio_tolerance_percent)

    found: list[Found] = []
    for stages in [limits.stages] if limits.stages else range(1, MOST_STAGES + 1):
        if not any(map(near, found)):
            found += _staged(request, limits, wanted, stages, progress)
    if not found:
        return Selection(None, advice=(note("no_planetary_set"),))
    if not (good := list(filter(near, found))):
        nearest = min(found, key=error)
        advice = note("nearest_ratio", ratio=round(nearest.ratio, 3))
        return Selection(None, (), (check_planetary(request, nearest.teeth),), (advice,))
    listed: dict[Found, list[Note]] = {}
    for code, key in (
        ("smallest_set", lambda each: (each.size, error(each))),
        ("most_exact", lambda each: (error(each), each.size)),
        ("most_efficient", lambda each: (-each.efficiency, each.size)),
    ):
        listed.setdefault(min(good, key=key), []).append(note(code))
    best, *others = (
        check_planetary(request, each.teeth).remarked(*why) for each, why in listed.items()
    )
    return Selection(best, tuple(others))


def _staged(
    request: Request, limits: Limits, wanted: float, stages: int, progress: Progress
) -> list[Found]:
    share = wanted ** (1 / stages)
    firsts = _one_stage(request, limits, share, progress)
    if stages == 1:
        return firsts
    # Small sets near an even split, or else those that come nearest to it.
    starts = nsmallest(
        3, firsts, key=lambda each: (max(abs(each.ratio / share - 1), 0.1), each.size)
    )
    return [
        Found(
            first.teeth + second.teeth,
            first.ratio * second.ratio,
            first.efficiency * second.efficiency,
        )
        for first in starts
        for second in _staged(request, limits, wanted / first.ratio, stages - 1, progress)
    ]


def _one_stage(request: Request, limits: Limits, wanted: float, progress: Progress) -> list[Found]:
    """The sets that can be built and driven: all that are near the ratio, or else the nearest."""
    sets = []
    for teeth in _coaxial_sets(request, limits, wanted, progress):
        wheels = meshes(request.layout, teeth)
        tip, room = neighbour_room(wheels, request.planets)
        if tip + 1e-6 < room and (ratio := ratio_of(wheels, request.roles)):
            sets.append((abs(math.log(abs(ratio) / wanted)), teeth, abs(ratio), wheels))
    found: list[Found] = []
    for distance, teeth, ratio, wheels in sorted(sets, key=lambda each: each[:2]):
        if len(found) > 20 and distance > 0.1 + request.ratio_tolerance_percent / 100:
            break
        buildable = not any(True for _ in misfits(request.layout, wheels, request.planets))
        if buildable and (efficiency := request.efficiency(wheels, request.roles)) > 0:
            found.append(Found((teeth,), ratio, efficiency))
    return found


def _coaxial_sets(
    request: Request, limits: Limits, wanted: float, progress: Progress
) -> Iterator[tuple[int, ...]]:
    layout, few = request.layout, limits.min_teeth
    many, internal = min(limits.max_teeth, MOST_EXTERNAL_TEETH), LAYOUTS[layout][0][0]
    firsts = range(few, (limits.max_teeth if internal else many) + 1)
    for first in firsts:
        progress((first - few) / len(firsts))
        for planet in range(
            few, (min(many, first - TIP_INTERFERENCE_TEETH - 1) if internal else many) + 1
        ):
            if layout == "KB":
                sets: list[tuple[int, ...]] = [(first, planet, first + 2 * planet)]
            else:
                steps = _second_planets(request, first, planet, wanted, few, many)
                sets = [_with_second_planet(layout, first, planet, each) for each in steps]
            yield from (each for each in sets if few <= min(each) and max(each) <= limits.max_teeth)


def _with_second_planet(layout: str, first: int, planet: int, step: int) -> tuple[int, ...]:
    if layout == "wolfrom":
        return first, planet, first + 2 * planet, step, first + planet + step
    reach = first - planet if layout == "B+B" else first + planet
    return first, planet, step, reach - step if layout == "K+K" else reach + step


def _second_planets(
    request: Request, first: int, planet: int, wanted: float, few: int, many: int
) -> set[int]:
    """The ratio is a Möbius function of the second planet's teeth, so three values invert it."""
    xs = (1, 2, 3)
    y1, y2, y3 = (
        ratio_of(
            meshes(request.layout, _with_second_planet(request.layout, first, planet, x)),
            request.roles,
        )
        for x in xs
    )
    steps: set[int] = set()
    if not (y1 and y2 and y3):
        return steps
    for y in (wanted, -wanted):
        above, below = (y - y1) * (y2 - y3), (y - y3) * (y2 - y1)
        exact = (3 * above + below) / (above + below) if above + below else planet + 1
        steps |= {min(max(whole(exact), few), many) for whole in (math.floor, math.ceil)}
    return steps - {planet}
