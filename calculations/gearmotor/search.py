"""Find the smallest adequate gearmotor, what else would do, and what would not."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from heapq import merge, nsmallest
from itertools import groupby, islice
from typing import NamedTuple

from calculations.gearmotor.advice import advise
from calculations.gearmotor.catalogue import Frame, GearmotorCatalogue, Unit, between
from calculations.gearmotor.check import assess, check_gearmotor, is_marginal, series_checks
from calculations.gearmotor.demand import Demand, Request, work_out_demand
from calculations.sheet import (
    EPSILON,
    Check,
    Note,
    Selection,
    Solution,
    Verdict,
    holds,
    note,
    referrals,
    utilisation,
    worst,
)
from calculations.units import power_kw

RUNNERS_UP = 2
NEAR_MISSES = 4


class Candidate(NamedTuple):
    """An adequate unit. The fields stand in the order of preference."""

    referrals: int
    frame_capacity_nm: float
    motor_power_kw: float
    speed_distance_rpm: float
    speed_rpm: float
    tie_break: tuple[str, str, float, str]
    unit: Unit
    checks: list[Check]


class Search:
    """Plain-number questions about one demand. It builds no sheets."""

    def __init__(self, catalogue: GearmotorCatalogue, demand: Demand) -> None:
        self.catalogue, self.demand = catalogue, demand
        self.load = demand.request.load
        self.window = demand.speed_window
        wanted = demand.request.series
        shared = {
            name: series_checks(catalogue, demand, series)
            for name, series in catalogue.series.items()
            if wanted in (None, name)
        }
        self.frames = [f for f in catalogue.frames if f.series.name in shared and f.units]
        # For each series that can serve at all: the referrals that none of its units escapes.
        self._unavoidable = {
            name: referrals(checks)
            for name, checks in shared.items()
            if worst(checks) is not Verdict.FAIL
        }

    def strain(self, unit: Unit) -> float:
        """The share of the unit's torque or power, whichever is greater, that the demand uses."""
        torque = self.demand.sizing_factor(unit) * self.load.torque_at(unit.speed_rpm)
        return max(torque / unit.torque_nm, power_kw(torque, unit.speed_rpm) / unit.motor_power_kw)

    def distance(self, unit: Unit) -> float:
        # Rounded, so that floating point cannot break a tie between two equally near speeds.
        return round(abs(unit.speed_rpm - self.load.speed_rpm), 9)

    def adequate(self, units: Iterable[Unit]) -> Iterator[Candidate]:
        for unit in units:
            if unit.series not in self._unavoidable or self.strain(unit) > 1.001:
                continue
            checks = assess(self.catalogue, self.demand, unit)
            if worst(checks) is not Verdict.FAIL:
                yield Candidate(
                    referrals(checks),
                    self.catalogue.frame_of(unit).capacity_nm,
                    unit.motor_power_kw,
                    self.distance(unit),
                    unit.speed_rpm,
                    (unit.series, unit.size, unit.ratio or 0, unit.motor_type),
                    unit,
                    checks,
                )

    def ranked(self) -> list[Candidate]:
        """The adequate units, best first, up to where no larger frame can matter."""
        floor = min(self._unavoidable.values(), default=0)
        least_torque = self.demand.mechanical_factor * self.load.torque_at(max(self.window[0], 0))
        first = bisect_left(self.frames, least_torque * 0.999, key=lambda f: f.capacity_nm)
        found: list[Candidate] = []
        unbeatable, comfortable = 0, False
        for _, tier in groupby(self.frames[first:], key=lambda frame: frame.capacity_nm):
            for frame in tier:
                for candidate in self.adequate(between(frame.units, *self.window)):
                    found.append(candidate)
                    if candidate.referrals == floor:
                        unbeatable += 1
                        comfortable = comfortable or not is_marginal(candidate.checks)
            if unbeatable > RUNNERS_UP and comfortable:
                break
        return sorted(found)

    def by_nearness(self, units: tuple[Unit, ...]) -> Iterator[Unit]:
        split = bisect_left(units, self.load.speed_rpm, key=lambda unit: unit.speed_rpm)
        slower = (units[index] for index in range(split - 1, -1, -1))
        faster = (units[index] for index in range(split, len(units)))
        return merge(slower, faster, key=self.distance)

    def nearest_in_speed(self, best: Candidate) -> list[Candidate]:
        """The nearest adequate unit, and the nearest one that is as well proven as `best`."""
        nearest: list[Candidate] = []
        for distance, units in groupby(self.by_nearness(self.catalogue.units), key=self.distance):
            if distance >= best.speed_distance_rpm:
                break
            if candidate := min(self.adequate(units), default=None):
                if candidate.referrals <= best.referrals:
                    return [*nearest, candidate]
                nearest = nearest or [candidate]
        return nearest

    def closest_attempt(self, frame: Frame) -> Unit:
        in_window = between(frame.units, *self.window)
        return min(in_window, key=self.strain) if in_window else next(self.by_nearness(frame.units))

    def fails(self, unit: Unit) -> bool:
        return worst(assess(self.catalogue, self.demand, unit)) is Verdict.FAIL

    def shortfall(self, unit: Unit) -> float:
        return utilisation(assess(self.catalogue, self.demand, unit))


def select_gearmotor(catalogue: GearmotorCatalogue, request: Request) -> Selection:
    demand = work_out_demand(catalogue.factors, request)
    search = Search(catalogue, demand)

    def sheets(units: Iterable[Unit]) -> tuple[Solution, ...]:
        return tuple(check_gearmotor(catalogue, demand, unit) for unit in units)

    ranked = search.ranked()
    if not ranked:
        misses = sheets(nearest_misses(search))
        return Selection(None, near_misses=misses, advice=advise(search.frames, demand, misses))

    best = ranked[0]
    listed, advice = _alternatives(search, ranked)
    alternatives = tuple(
        solution.remarked(*remarks)
        for solution, remarks in zip(sheets(listed), listed.values(), strict=True)
    )
    return Selection(sheets([best.unit])[0], alternatives, sheets(_smaller(search, best)), advice)


def _alternatives(
    search: Search, ranked: list[Candidate]
) -> tuple[dict[Unit, list[Note]], tuple[Note, ...]]:
    best, others = ranked[0], ranked[1:]
    listed: dict[Unit, list[Note]] = defaultdict(list)
    advice: tuple[Note, ...] = ()
    if is_marginal(best.checks):
        used = utilisation(best.checks) - EPSILON
        stronger = [other for other in others if utilisation(other.checks) < used]
        stronger.sort(key=lambda other: (other.referrals, is_marginal(other.checks)))
        if stronger:
            listed[stronger[0].unit].append(note("next_stronger"))
        else:
            advice = (note("nothing_stronger"),)
    for candidate in search.nearest_in_speed(best):
        listed[candidate.unit].append(note("nearest_speed"))
    smaller = [other for other in others if other[1:3] < best[1:3]]
    for candidate in smaller[:NEAR_MISSES]:
        listed[candidate.unit].append(note("smaller_if_confirmed"))
    for candidate in others[:RUNNERS_UP]:
        listed.setdefault(candidate.unit, [])
    return listed, advice


def _smaller(search: Search, best: Candidate) -> list[Unit]:
    """The failing units just under the choice: its own frame's, then each smaller frame's."""
    own = search.catalogue.frame_of(best.unit)
    lighter = [
        unit
        for unit in between(own.units, *search.window)
        if unit.motor_power_kw < best.motor_power_kw and search.fails(unit)
    ]
    below = (frame for frame in reversed(search.frames) if frame.capacity_nm < own.capacity_nm)
    attempts = [search.closest_attempt(frame) for frame in islice(below, NEAR_MISSES)]
    return nsmallest(1, lighter, key=search.strain) + [u for u in attempts if search.fails(u)]


def nearest_misses(search: Search) -> list[Unit]:
    """The least overloaded units near the speed, then the nearest that is strong enough."""
    attempts = [search.closest_attempt(frame) for frame in search.frames]
    low, high = search.window
    misses = nsmallest(
        NEAR_MISSES - 1,
        attempts,
        key=lambda unit: (not low <= unit.speed_rpm <= high, max(search.shortfall(unit), 1)),
    )
    series = {frame.series.name for frame in search.frames}
    strong = (
        unit
        for unit in search.by_nearness(search.catalogue.units)
        if unit.series in series and holds(search.strain(unit), 1)
        if holds(search.shortfall(unit), 1)
    )
    return list(dict.fromkeys([*misses, *islice(strong, 1)]))
