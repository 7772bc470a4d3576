"""The search, as the method has it: the units in the speed window, the rules, the order."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np
from typing_extensions import deprecated

from calculations._columns import Number, rounded
from calculations.gearmotor._scan import FAILS, Scan
from calculations.gearmotor.catalogue import Frame, GearmotorCatalogue, Unit
from calculations.gearmotor.check import _Examined, lacks_reserve, referrals_that_count
from calculations.gearmotor.demand import Demand
from calculations.limits import EPSILON, Verdict, holds
from calculations.sheet import Check, utilisation, worst

_SHORT = 100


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
    def __init__(
        self, catalogue: GearmotorCatalogue, demand: Demand, most: int | None = None
    ) -> None:
        """With `most`, it looks at only so many of the window's units on each side of the speed."""
        self.catalogue, self.demand, self.load = catalogue, demand, demand.request.load
        self.window, self.series = demand.speed_window, demand.request.series
        self.frames = catalogue.on_sale.get(self.series, ())
        self.examined = _Examined(catalogue, demand)

        (low, high), speeds = self.window, catalogue.figures.speed_rpm
        edges = [low - EPSILON, self.load.speed_rpm, high + EPSILON]
        first, middle, end = speeds.searchsorted(edges).tolist()
        if most:
            first, end = max(first, middle - most), min(end, middle + most)
        self._scan = scan = Scan(catalogue, demand, slice(first, end))
        self._distance = self._off(scan.figures.speed_rpm)
        # The fewest referrals, the smallest frame and motor, the nearest speed, the lower one.
        self._order = scan.referrals, scan.places.size, self._distance, scan.places.name
        self._adequate = scan.referrals < FAILS
        self._rows: dict[Unit, int] = {}

    def best(self) -> Candidate | None:
        return next(self.ranked(), None)

    def ranked(self, reserve: float = 1, up_to_nm: float = math.inf) -> Iterator[Candidate]:
        """The adequate units, best first.

        It leaves out units whose strength is under `reserve` times the demand, and frames whose
        capacity is over `up_to_nm`.
        """
        scan, chosen = self._scan, self._adequate
        if reserve > 1:
            chosen = chosen & holds(reserve * scan.strain, 1)
        if up_to_nm < math.inf:
            frames = bisect_right(self.catalogue.frames, up_to_nm, key=attrgetter("capacity_nm"))
            chosen = chosen & (scan.places.frame < frames)
        return self._first(chosen)

    def passed_over(self, best: Candidate) -> Iterator[Candidate]:
        """The units that are smaller than `best`, which this search found, but less well proven."""
        size = self._scan.places.size
        return self._first(size < size[self._rows[best.unit]])

    def next_stronger(self, best: Candidate) -> Candidate | None:
        """The first with a comfortable reserve, unless a better proven one is stronger at all."""
        scan = self._scan
        stronger = scan.used < utilisation(best.checks) - EPSILON
        return next(self._first(stronger, scan.referrals, lacks_reserve(scan.used)), None)

    def nearest_in_speed(self, best: Candidate) -> list[Candidate]:
        """The nearest adequate unit, and the nearest one that is as well proven as `best`."""
        scan, distance = self._scan, self._distance
        nearer, order = (
            distance < best.speed_distance_rpm,
            (distance, scan.places.size, scan.places.name),
        )
        if not (nearest := next(self._first(nearer, *order), None)):
            return []
        proven = next(self._first(nearer & (scan.referrals <= best.referrals), *order), None)
        if proven and proven.speed_distance_rpm == nearest.speed_distance_rpm:
            return [proven]
        return [nearest, proven] if proven else [nearest]

    def lighter(self, best: Candidate) -> Unit | None:
        """Of the units in the same frame that fail with a smaller motor, the least strained."""
        scan, row = self._scan, self._rows[best.unit]
        frame, size = scan.places.frame, scan.places.size
        return self._least_strained(
            (frame == frame[row]) & (size < size[row]) & (scan.referrals == FAILS)
        )

    def closest_attempt(self, frame: Frame) -> Unit:
        """The frame's least strained unit in the window, or else its nearest in speed."""
        place = self.catalogue.frame_places[frame]
        in_window = self._least_strained(self._scan.places.frame == place)
        return in_window or frame.units[self._nearest(frame.speeds_rpm, 1)[0]]

    def nearest_strong(self, among: int) -> Unit | None:
        """Of so many units nearest in speed, the first that is strong enough in every way."""
        catalogue = self.catalogue
        if not len(rows := self._nearest(catalogue.figures.speed_rpm, among)):
            return None
        scan = Scan(catalogue, self.demand, slice(rows.min(), rows.max() + 1))
        strong = (catalogue.units[row] for row in rows[holds(scan.used[rows - scan.start], 1)])
        return next((unit for unit in strong if self.series in (None, unit.series)), None)

    def below(self, frame: Frame, count: int) -> Iterator[Frame]:
        """The next smaller frames, the largest first."""
        end = bisect_left(self.catalogue.capacities_nm.get(self.series, ()), frame.capacity_nm)
        return reversed(self.frames[max(0, end - count) : end])

    def checks(self, unit: Unit) -> list[Check]:
        return self.examined[unit][1]

    def fails(self, unit: Unit) -> bool:
        return worst(self.checks(unit)) is Verdict.FAIL

    def shortfall(self, unit: Unit) -> float:
        return utilisation(self.checks(unit))

    def distance(self, unit: Unit) -> float:
        return self._off(unit.speed_rpm)

    def _off(self, speed_rpm: Number) -> Number:
        # Rounded, so that floating point cannot break a tie between two equally near speeds.
        return rounded(1e9 * abs(speed_rpm - self.load.speed_rpm)) / 1e9

    def _nearest(self, speeds_rpm: Sequence[float], count: int) -> Any:
        """The places of so many of these ascending speeds: the nearest first, then the lower."""
        middle = bisect_left(speeds_rpm, self.load.speed_rpm)
        lower = np.arange(middle - 1, max(0, middle - count) - 1, -1)
        rows = np.concatenate([lower, np.arange(middle, min(middle + count, len(speeds_rpm)))])
        return rows[self._off(np.asarray(speeds_rpm)[rows]).argsort(kind="stable")[:count]]

    def _first(self, chosen: Any, *columns: Any) -> Iterator[Candidate]:
        """The adequate ones of the window's chosen rows: by these columns, then best first."""
        for row in _in_order((chosen & self._adequate).nonzero()[0], *columns, *self._order):
            self._rows[unit := self._unit(row)] = row
            yield self._candidate(unit)

    def _least_strained(self, chosen: Any) -> Unit | None:
        rows = chosen.nonzero()[0]
        return self._unit(rows[self._scan.strain[rows].argmin()]) if len(rows) else None

    def _unit(self, row: int) -> Unit:
        return self.catalogue.units[self._scan.start + row]

    def _candidate(self, unit: Unit) -> Candidate:
        checks, capacity = self.checks(unit), self.catalogue.frame_of(unit).capacity_nm
        place = capacity, unit.motor_power_kw, self.distance(unit), unit.speed_rpm, unit.tie_break
        return Candidate(referrals_that_count(checks), *place, unit, checks)

    @deprecated("Use ranked.")
    def adequate(self, units: Iterable[Unit], reserve: float = 1) -> Iterator[Candidate]:
        fit = (u for u in units if self.series in (None, u.series) and not self.fails(u))
        return iter(sorted(map(self._candidate, fit), key=lambda each: each[1:6]))

    @deprecated("Use the utilisation of the unit's checks.")
    def strain(self, unit: Unit) -> float:
        return utilisation(self.checks(unit)[:2])

    @deprecated("Use the utilisation of the units' checks.")
    def strains(self, units: Iterable[Unit]) -> list[float]:
        return [utilisation(self.checks(unit)[:2]) for unit in units]

    @deprecated("Sort by distance.")
    def by_nearness(self, units: tuple[Unit, ...]) -> Iterator[tuple[float, tuple[Unit, ...]]]:
        nearest = (units[row] for row in self._nearest([u.speed_rpm for u in units], len(units)))
        return ((distance, tuple(group)) for distance, group in groupby(nearest, self.distance))


def _in_order(rows: Any, *columns: Any) -> Iterator[int]:
    """These rows by the first column, then the second, and so on. Only the first few are ever
    wanted, so a long list is not sorted: its least rows are taken out, again and again."""
    while len(rows) > _SHORT and len(columns) > 1:
        least = (first := columns[0][rows]) == first.min()
        yield from _in_order(rows[least], *columns[1:])
        rows = rows[~least]
    if len(rows) > 1:
        rows = rows[np.lexsort([column[rows] for column in reversed(columns)])]
    yield from rows.tolist()
