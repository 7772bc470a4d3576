"""Tooth counts for a wanted ratio, under the coaxial, assembly and neighbour conditions."""

import math
from collections.abc import Iterator, Mapping
from heapq import nsmallest
from typing import Annotated, NamedTuple

from calculations.gears.geometry import TIP_INTERFERENCE_TEETH
from calculations.limits import holds
from calculations.planetary.check import MOST_STAGES, check_planetary
from calculations.planetary.conditions import misfits, neighbour_room
from calculations.planetary.gears import Mesh, meshes, ratio_of
from calculations.planetary.request import Request
from calculations.refusals import Between, check_fields
from calculations.sheet import Note, Progress, Selection, note

# The largest sun, and the largest planet, that is tried.
MOST_EXTERNAL_TEETH = 120
# A stage counts as near its share of the ratio if it is off by at most this part.
_NEAR = 0.1
# Sets that are not near are still taken, until there are more than this many.
_ENOUGH_SETS = 20
# How many first stages are each tried with the stages after them.
_FIRST_STAGES_TRIED = 3


class Limits(NamedTuple):
    min_teeth: Annotated[int, Between(8, 100, whole=True)] = 17
    max_teeth: Annotated[int, Between(20, 400, whole=True, or_more=True)] = 200
    # None for as few as will do.
    stages: Annotated[int | None, Between(1, MOST_STAGES, whole=True, or_more=True)] = None


class Found(NamedTuple):
    # Each stage's teeth.
    teeth: tuple[tuple[int, ...], ...]
    # By magnitude.
    ratio: float
    efficiency: float

    @property
    def size(self) -> int:
        """The teeth of each stage's largest wheel, added up."""
        return sum(map(max, self.teeth))


def design_planetary(request: Request, limits: Limits, progress: Progress) -> Selection:
    """The smallest gear within the tolerance, and also the most exact and the most efficient."""
    check_fields(limits)
    wanted = request.ratio or 1

    def error_percent(gear: Found) -> float:
        return 100 * abs(gear.ratio / wanted - 1)

    found: list[Found] = []
    stage_counts = [limits.stages] if limits.stages else range(1, MOST_STAGES + 1)
    for stages in stage_counts:
        found += _gears(request, limits, wanted, stages, progress)
        good = [
            gear for gear in found if holds(error_percent(gear), request.ratio_tolerance_percent)
        ]
        if good:
            break

    if not found:
        return Selection(selected=None, advice=(note("no_planetary_set"),))
    if not good:
        nearest = min(found, key=error_percent)
        return Selection(
            selected=None,
            near_misses=(check_planetary(request, nearest.teeth),),
            advice=(note("nearest_ratio", ratio=round(nearest.ratio, 3)),),
        )

    winners = {
        "smallest_set": min(good, key=lambda gear: (gear.size, error_percent(gear))),
        "most_exact": min(good, key=lambda gear: (error_percent(gear), gear.size)),
        "most_efficient": min(good, key=lambda gear: (-gear.efficiency, gear.size)),
    }
    # A gear that wins on several counts is listed once, with all its remarks.
    remarks: dict[Found, list[Note]] = {}
    for code, gear in winners.items():
        remarks.setdefault(gear, []).append(note(code))
    best, *others = (
        check_planetary(request, gear.teeth).remarked(*why) for gear, why in remarks.items()
    )
    return Selection(selected=best, alternatives=tuple(others))


def _gears(
    request: Request, limits: Limits, wanted: float, stages: int, progress: Progress
) -> list[Found]:
    """Gears of this many stages. The first takes an even share of the ratio, if it can."""
    even_share = wanted ** (1 / stages)
    first_stages = _single_stages(request, limits, even_share, progress)
    if stages == 1:
        return first_stages

    def rank(stage: Found) -> tuple[float, int]:
        # All the stages that are near the even share count as equally near, so the smallest wins.
        return max(abs(stage.ratio / even_share - 1), _NEAR), stage.size

    gears = []
    for first in nsmallest(_FIRST_STAGES_TRIED, first_stages, key=rank):
        for rest in _gears(request, limits, wanted / first.ratio, stages - 1, progress):
            gear = Found(
                teeth=first.teeth + rest.teeth,
                ratio=first.ratio * rest.ratio,
                efficiency=first.efficiency * rest.efficiency,
            )
            gears.append(gear)
    return gears


class _Candidate(NamedTuple):
    # How far the ratio is from the wanted one, as |ln(i / i_wanted)|.
    distance: float
    teeth: tuple[int, ...]
    ratio: float
    wheels: Mapping[str, Mesh]


def _single_stages(
    request: Request, limits: Limits, wanted: float, progress: Progress
) -> list[Found]:
    """The sets that can be built and driven: all that are near the ratio, or else the nearest."""
    candidates = []
    for teeth in _coaxial_sets(request, limits, wanted, progress):
        wheels = meshes(request.layout, teeth)
        room = neighbour_room(wheels, request.planets)
        if room.needed_modules >= room.spacing_modules:
            continue
        ratio = ratio_of(wheels, request.roles)
        if ratio:
            distance = abs(math.log(abs(ratio) / wanted))
            candidate = _Candidate(distance=distance, teeth=teeth, ratio=abs(ratio), wheels=wheels)
            candidates.append(candidate)
    candidates.sort(key=lambda candidate: (candidate.distance, candidate.teeth))

    farthest_near = _NEAR + request.ratio_tolerance_percent / 100
    found: list[Found] = []
    for candidate in candidates:
        if len(found) > _ENOUGH_SETS and candidate.distance > farthest_near:
            break
        # A search offers no set whose planets would have to be timed.
        if list(misfits(request.layout, candidate.wheels, request.planets)):
            continue
        efficiency = request.efficiency(candidate.wheels, request.roles)
        if efficiency > 0:
            stage = Found(teeth=(candidate.teeth,), ratio=candidate.ratio, efficiency=efficiency)
            found.append(stage)
    return found


def _coaxial_sets(
    request: Request, limits: Limits, wanted: float, progress: Progress
) -> Iterator[tuple[int, ...]]:
    """Every first wheel with every planet, completed to a set that needs no profile shift."""
    fewest = limits.min_teeth
    most_external = min(limits.max_teeth, MOST_EXTERNAL_TEETH)
    first_is_a_ring = request.layout == "B+B"
    first_wheels = range(fewest, (limits.max_teeth if first_is_a_ring else most_external) + 1)

    for done, first in enumerate(first_wheels):
        progress(done / len(first_wheels))
        largest_planet = most_external
        if first_is_a_ring:
            largest_planet = min(most_external, first - TIP_INTERFERENCE_TEETH - 1)
        for planet in range(fewest, largest_planet + 1):
            if request.layout == "KB":
                sets: list[tuple[int, ...]] = [(first, planet, first + 2 * planet)]
            else:
                seconds = _second_planets(request, first, planet, wanted, fewest, most_external)
                sets = [_stepped_set(request.layout, first, planet, each) for each in seconds]
            for teeth in sets:
                if fewest <= min(teeth) and max(teeth) <= limits.max_teeth:
                    yield teeth


def _stepped_set(layout: str, first: int, planet: int, second_planet: int) -> tuple[int, ...]:
    """The teeth of a whole stage. Its other central wheels follow from the coaxial condition."""
    tooth_sum = first - planet if layout == "B+B" else first + planet
    if layout == "wolfrom":
        return first, planet, tooth_sum + planet, second_planet, tooth_sum + second_planet
    if layout == "K+K":
        return first, planet, second_planet, tooth_sum - second_planet
    return first, planet, second_planet, tooth_sum + second_planet


def _second_planets(
    request: Request, first: int, planet: int, wanted: float, fewest: int, most: int
) -> list[int]:
    """The teeth of the second planet that come nearest to the ratio, in either direction.

    With x teeth on the second planet, every layout's ratio has the form i = (a·x + b) / (c·x + d).
    Its values i_1, i_2 and i_3 for 1, 2 and 3 teeth fix such a function, and its inverse is
    x = (3·p + q) / (p + q), with p = (i − i_1)·(i_2 − i_3) and q = (i − i_3)·(i_2 − i_1).
    """

    def ratio_with(second_planet: int) -> float | None:
        teeth = _stepped_set(request.layout, first, planet, second_planet)
        return ratio_of(meshes(request.layout, teeth), request.roles)

    i_1 = ratio_with(1)
    i_2 = ratio_with(2)
    i_3 = ratio_with(3)
    if not (i_1 and i_2 and i_3):
        return []
    nearest = set()
    for ratio in (wanted, -wanted):
        p = (ratio - i_1) * (i_2 - i_3)
        q = (ratio - i_3) * (i_2 - i_1)
        exact_teeth = (3 * p + q) / (p + q) if p + q else planet + 1
        for teeth in (math.floor(exact_teeth), math.ceil(exact_teeth)):
            nearest.add(min(max(teeth, fewest), most))
    # Two equal planets are a plain one, which belongs to another layout or cannot turn.
    nearest.discard(planet)
    return sorted(nearest)
