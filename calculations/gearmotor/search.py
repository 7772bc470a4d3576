"""Find the smallest adequate gearmotor, what else would do, and what would not."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from heapq import merge, nsmallest
from itertools import groupby, islice
from operator import attrgetter
from typing import NamedTuple

from calculations.gearmotor.advice import advise
from calculations.gearmotor.catalogue import Frame, GearmotorCatalogue, Unit
from calculations.gearmotor.check import check_gearmotor, is_marginal, series_checks, unit_checks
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

RUNNERS_UP = 2
NEAR_MISSES = 4
# Bounds on explaining a failure, which in a large catalogue could otherwise read all of it.
FRAMES_TRIED, UNITS_TRIED = 8, 2000

_capacity = attrgetter("capacity_nm")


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
        self.catalogue, self.demand, self.load = catalogue, demand, demand.request.load
        self.window, self.series = demand.speed_window, demand.request.series
        # A little under, so that no shortcut decides a case that the checks should.
        self._least_load_nm = 0.999 * self.load.torque_at(max(self.window[0], 0))
        self.frames = catalogue.on_sale.get(self.series, ())
        kinds = [catalogue.series[self.series]] if self.series else catalogue.distinct_series
        self._shared = {each.terms: series_checks(catalogue, demand, each) for each in kinds}
        usable = [checks for checks in self._shared.values() if worst(checks) is not Verdict.FAIL]
        # The referrals that no unit escapes; None if every unit fails.
        self._floor = min(map(referrals, usable), default=None)

    def checks(self, unit: Unit) -> list[Check]:
        frame = self.catalogue.frame_of(unit)
        return unit_checks(frame, self.demand, unit) + self._shared[frame.series.terms]

    def strain(self, unit: Unit) -> float:
        """The share of the unit's torque or power, whichever is greater, that the demand uses."""
        torque = self.demand.sizing_factor(unit) * self.load.torque_at(unit.speed_rpm)
        return torque * max(
            1 / unit.torque_nm, unit.speed_rpm * math.tau / 60000 / unit.motor_power_kw
        )

    def distance(self, unit: Unit) -> float:
        # Rounded, so that floating point cannot break a tie between two equally near speeds.
        return round(abs(unit.speed_rpm - self.load.speed_rpm), 9)

    def adequate(self, units: Iterable[Unit]) -> Iterator[Candidate]:
        """In order of preference but for the referrals, checking each only when it is asked for."""
        frame_of = self.catalogue.frame_of
        # Most units are ruled out by their torque alone, which costs one comparison.
        least = max(1, self.demand.thermal_factor) * self._least_load_nm
        places = [
            (
                frame_of(u).capacity_nm,
                u.motor_power_kw,
                self.distance(u),
                u.speed_rpm,
                (u.series, u.size, u.ratio or 0, u.motor_type),
                u,
            )
            for u in units
            if u.torque_nm >= least and self.strain(u) <= 1.001 and self.series in (None, u.series)
        ]
        places.sort()
        for place in places:
            if worst(checks := self.checks(place[-1])) is not Verdict.FAIL:
                yield Candidate(referrals(checks), *place, checks)

    def from_the_smallest(self) -> Iterator[Candidate]:
        if self._floor is None:
            return
        frames, (low, high) = self.frames, self.window
        least = self.demand.mechanical_factor * self._least_load_nm
        index = bisect_left(frames, least, key=_capacity)
        while index < len(frames):
            # Frames of equal capacity are one step in the order.
            capacity, units = frames[index].capacity_nm, frames[index].between(low, high)
            while (index := index + 1) < len(frames) and frames[index].capacity_nm == capacity:
                units += frames[index].between(low, high)
            yield from self.adequate(units)

    def best(self) -> Candidate | None:
        found = []
        for candidate in self.from_the_smallest():
            if candidate.referrals == self._floor:
                return candidate
            found.append(candidate)
        return min(found, default=None)

    def ranked(self) -> list[Candidate]:
        """The adequate units, best first, up to where no further one can matter."""
        found = []
        unbeatable, comfortable = 0, False
        for candidate in self.from_the_smallest():
            found.append(candidate)
            if candidate.referrals == self._floor:
                unbeatable += 1
                comfortable = comfortable or not is_marginal(candidate.checks)
                if unbeatable > RUNNERS_UP and comfortable:
                    break
        return sorted(found)

    def by_nearness(self, units: tuple[Unit, ...]) -> Iterator[Unit]:
        split = bisect_left(units, self.load.speed_rpm, key=attrgetter("speed_rpm"))
        slower = (units[index] for index in range(split - 1, -1, -1))
        faster = (units[index] for index in range(split, len(units)))
        return merge(slower, faster, key=self.distance)

    def nearest_in_speed(self, best: Candidate) -> list[Candidate]:
        """The nearest adequate unit, and the nearest one that is as well proven as `best`."""
        nearest: list[Candidate] = []
        for distance, units in groupby(self.by_nearness(self.catalogue.units), key=self.distance):
            if distance >= best.speed_distance_rpm:
                break
            for candidate in self.adequate(units):
                if candidate.referrals <= best.referrals:
                    return [each for each in nearest if each.speed_distance_rpm < distance] + [
                        candidate
                    ]
                nearest = nearest or [candidate]
        return nearest

    def closest_attempt(self, frame: Frame) -> Unit:
        in_window = frame.between(*self.window)
        return min(in_window, key=self.strain) if in_window else next(self.by_nearness(frame.units))

    def fails(self, unit: Unit) -> bool:
        return self.strain(unit) > 1.001 or worst(self.checks(unit)) is Verdict.FAIL

    def shortfall(self, unit: Unit) -> float:
        return utilisation(self.checks(unit))


def select_gearmotor(catalogue: GearmotorCatalogue, request: Request) -> Selection:
    search = Search(catalogue, work_out_demand(catalogue.factors, request))
    if not (ranked := search.ranked()):
        return _nothing_fits(search)
    listed, advice = _alternatives(search, ranked)
    alternatives = tuple(
        _sheet(search, unit).remarked(*remarks) for unit, remarks in listed.items()
    )
    misses = tuple(_sheet(search, unit) for unit in _smaller(search, ranked[0]))
    return Selection(_sheet(search, ranked[0].unit), alternatives, misses, advice)


def choose_gearmotor(catalogue: GearmotorCatalogue, request: Request) -> Selection:
    """The same choice, without the alternatives and the smaller units."""
    search = Search(catalogue, work_out_demand(catalogue.factors, request))
    return (
        Selection(_sheet(search, best.unit)) if (best := search.best()) else _nothing_fits(search)
    )


def _sheet(search: Search, unit: Unit) -> Solution:
    return check_gearmotor(search.catalogue, search.demand, unit)


def _nothing_fits(search: Search) -> Selection:
    misses = tuple(_sheet(search, unit) for unit in nearest_misses(search))
    return Selection(None, near_misses=misses, advice=advise(search.frames, search.demand, misses))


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
        u
        for u in own.between(*search.window)
        if u.motor_power_kw < best.motor_power_kw and search.fails(u)
    ]
    end = bisect_left(search.frames, own.capacity_nm, key=_capacity)
    attempts = map(search.closest_attempt, reversed(search.frames[max(0, end - NEAR_MISSES) : end]))
    return (nsmallest(1, lighter, key=search.strain) + list(filter(search.fails, attempts)))[
        :NEAR_MISSES
    ]


def nearest_misses(search: Search) -> list[Unit]:
    """The least overloaded units near the speed, then the nearest that is strong enough."""
    low, high = search.window
    misses = nsmallest(
        NEAR_MISSES - 1,
        map(search.closest_attempt, search.frames[-FRAMES_TRIED:]),
        key=lambda unit: (not low <= unit.speed_rpm <= high, max(search.shortfall(unit), 1)),
    )
    strong = (
        unit
        for unit in islice(search.by_nearness(search.catalogue.units), UNITS_TRIED)
        if search.series in (None, unit.series) and holds(search.strain(unit), 1)
        if holds(search.shortfall(unit), 1)
    )
    return list(dict.fromkeys([*misses, *islice(strong, 1)]))
