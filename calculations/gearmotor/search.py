"""The search, as the method has it: the units in the speed window, the rules, the order."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from calculations.columns import Column, F, Mask, Rows
from calculations.gearmotor.catalogue import Frame, GearmotorCatalogue, Unit
from calculations.gearmotor.check import (
    NOT_IN_THE_ORDER,
    Examined,
    lacks_reserve,
    referrals_that_count,
)
from calculations.gearmotor.demand import Demand
from calculations.gearmotor.rules.output_speed import ON_SPEED_PERCENT
from calculations.gearmotor.rules.starting import MassAcceleration
from calculations.gearmotor.scan import FAILS, Scan
from calculations.left_out import is_assumed
from calculations.limits import EPSILON, Verdict, holds
from calculations.references import MANUAL, cites
from calculations.sheet import Check, utilisation, worst

# So many rows are quicker to sort than to take apart.
_FEW_ROWS = 100

_Key = Column | Rows | Mask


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

    @property
    def size(self) -> tuple[float, float]:
        """By which one unit is smaller than another: its frame, and then its motor."""
        return self.frame_capacity_nm, self.motor_power_kw


@cites(MANUAL.at("methods/gearmotor.md: 8. The choice"))
class Search:
    """By the fewest referrals, the smallest frame and motor, the nearest and the lower speed."""

    def __init__(
        self, catalogue: GearmotorCatalogue, demand: Demand, most: int | None = None
    ) -> None:
        """With `most`, it looks at only so many of the window's units on each side of the speed."""
        self.catalogue = catalogue
        self.demand = demand
        self.load = demand.request.load
        self.window = demand.speed_window
        # The rated speed that would give the wanted one exactly.
        self._wanted_rpm = self.load.speed_rpm / demand.request.speed_over_rated
        self.series = demand.request.series
        self.frames = catalogue.on_sale.get(self.series, ())
        self.examined = Examined(catalogue, demand)

        slowest_rpm, fastest_rpm = self.window
        edges_rpm = [slowest_rpm - EPSILON, self._wanted_rpm, fastest_rpm + EPSILON]
        first, middle, end = catalogue.figures.speed_rpm.searchsorted(edges_rpm).tolist()
        if most:
            first = max(first, middle - most)
            end = min(end, middle + most)
        self._first_row: int = first
        self._scan = Scan(catalogue, demand, slice(first, end))
        self._distances = self._distance_rpm(self._scan.unit.speed_rpm)
        self._adequate = self._scan.referrals < FAILS
        # The place in the window of each unit that has been given out.
        self._places: dict[Unit, int] = {}

    def best(self) -> Candidate | None:
        return next(self.ranked(), None)

    def choice(self) -> Candidate | None:
        """The best among the series' own choices, which `_preferred` makes."""
        series_places = self._scan.places.series
        in_the_running = self._adequate
        settled: set[str] = set()
        while best := next(self._best_first(in_the_running), None):
            preferred = best if best.unit.series in settled else self._preferred(best)
            if preferred.unit == best.unit:
                return best
            settled.add(best.unit.series)
            place = self._places[preferred.unit]
            in_the_running = in_the_running & (series_places != series_places[place])
            in_the_running[place] = True
        return None

    @cites(MANUAL.at("methods/gearmotor.md: 8. The choice"))
    def _preferred(self, smallest: Candidate) -> Candidate:
        """A unit that starts its masses, or is on speed, is worth a motor of one size more.

        The speed counts only where the request gives no tolerance.
        """
        scan = self._scan
        request = self.demand.request
        first = self._places[smallest.unit]
        on_speed = holds(self._distances, self._wanted_rpm * ON_SPEED_PERCENT / 100)
        speed_counts = is_assumed(request.speed_tolerance_percent) and not request.on_inverter
        masses_too_large = scan.referred([MassAcceleration.code])[first]
        if not masses_too_large and (on_speed[first] or not speed_counts):
            return smallest

        most_kw = smallest.motor_power_kw * self.demand.factors.rule("one_motor_size_up").value
        rivals = (
            (scan.places.series == scan.places.series[first])
            & (scan.referrals == smallest.referrals)
            & holds(scan.unit.motor_power_kw, most_kw)
        )
        gentle = ~scan.referred(NOT_IN_THE_ORDER)
        chosen = smallest
        if masses_too_large:
            chosen = next(self._best_first(rivals & gentle), smallest)
        place = self._places[chosen.unit]
        if speed_counts and not on_speed[place]:
            as_well_proven = rivals & gentle if gentle[place] else rivals
            chosen = next(self._best_first(as_well_proven & on_speed), chosen)
        return chosen

    def ranked(self, reserve: float = 1, up_to_nm: float = math.inf) -> Iterator[Candidate]:
        """The adequate units, best first.

        It leaves out units whose strength is under `reserve` times the demand, and frames whose
        capacity is over `up_to_nm`.
        """
        chosen = self._adequate
        if reserve > 1:
            chosen = chosen & holds(reserve * self._scan.torque_or_power_utilisation, 1)
        if up_to_nm < math.inf:
            frames = bisect_right(self.catalogue.frames, up_to_nm, key=attrgetter("capacity_nm"))
            chosen = chosen & (self._scan.places.frame < frames)
        return self._best_first(chosen)

    def passed_over(self, best: Candidate) -> Iterator[Candidate]:
        """The units that are smaller than `best`, which this search found, but were not chosen."""
        size = self._scan.places.size
        return self._best_first(size < size[self._places[best.unit]])

    def next_stronger(self, best: Candidate) -> Candidate | None:
        """Of the best proven units that are stronger, the first with a comfortable reserve."""
        scan = self._scan
        stronger = scan.utilisation < utilisation(best.checks) - EPSILON
        marginal = np.asarray(lacks_reserve(scan.utilisation))
        return next(self._best_first(stronger, scan.referrals, marginal), None)

    def nearest_in_speed(self, best: Candidate) -> list[Candidate]:
        """The nearest adequate unit, and the nearest one that is as well proven as `best`."""
        scan = self._scan
        nearer = self._distances < best.speed_distance_rpm
        by_nearness = (self._distances, scan.places.size, scan.places.name)
        nearest = next(self._best_first(nearer, *by_nearness), None)
        if nearest is None:
            return []
        as_well_proven = scan.referrals <= best.referrals
        proven = next(self._best_first(nearer & as_well_proven, *by_nearness), None)
        if proven is None:
            return [nearest]
        if proven.speed_distance_rpm == nearest.speed_distance_rpm:
            return [proven]
        return [nearest, proven]

    def lighter(self, best: Candidate) -> Unit | None:
        """Of the units in the same frame that fail with a smaller motor, the least strained."""
        places = self._scan.places
        own = self._places[best.unit]
        smaller = (places.frame == places.frame[own]) & (places.size < places.size[own])
        return self._least_strained(smaller & ~self._adequate)

    def closest_attempt(self, frame: Frame) -> Unit:
        """The frame's least strained unit in the window, or else its nearest in speed."""
        of_the_frame = self._scan.places.frame == self.catalogue.frame_places[frame]
        if in_the_window := self._least_strained(of_the_frame):
            return in_the_window
        (nearest,) = self._nearest(frame.speeds_rpm, 1).tolist()
        return frame.units[nearest]

    def nearest_strong(self, among: int) -> Unit | None:
        """Of so many units nearest in speed, the first that is strong enough in every way."""
        rows = self._nearest(self.catalogue.figures.speed_rpm, among)
        used = Scan(self.catalogue, self.demand, rows).utilisation
        strong = (self.catalogue.units[row] for row in rows[holds(used, 1)])
        return next((unit for unit in strong if self.series in (None, unit.series)), None)

    def below(self, frame: Frame, count: int) -> Iterator[Frame]:
        """The next smaller frames, the largest first."""
        end = bisect_left(self.catalogue.capacities_nm.get(self.series, ()), frame.capacity_nm)
        return reversed(self.frames[max(0, end - count) : end])

    def checks(self, unit: Unit) -> list[Check]:
        return self.examined.checks(unit)

    def fails(self, unit: Unit) -> bool:
        return worst(self.checks(unit)) is Verdict.FAIL

    def shortfall(self, unit: Unit) -> float:
        return utilisation(self.checks(unit))

    def distance(self, unit: Unit) -> float:
        return float(self._distance_rpm(unit.speed_rpm))

    def candidate(self, unit: Unit) -> Candidate:
        checks = self.checks(unit)
        return Candidate(
            referrals=referrals_that_count(checks),
            frame_capacity_nm=self.catalogue.frame_of(unit).capacity_nm,
            motor_power_kw=unit.motor_power_kw,
            speed_distance_rpm=self.distance(unit),
            speed_rpm=unit.speed_rpm,
            tie_break=unit.tie_break,
            unit=unit,
            checks=checks,
        )

    def _distance_rpm(self, speed_rpm: F) -> F:
        # It is rounded, so that floating point cannot break a tie between two equally near speeds.
        return np.rint(1e9 * abs(speed_rpm - self._wanted_rpm)) / 1e9

    def _nearest(self, speeds_rpm: Sequence[float] | Column, count: int) -> Rows:
        """The places of so many of these ascending speeds: the nearest first, then the lower."""
        speeds = np.asarray(speeds_rpm)
        middle = int(speeds.searchsorted(self._wanted_rpm))
        slower = np.arange(middle - 1, max(0, middle - count) - 1, -1)
        faster = np.arange(middle, min(middle + count, len(speeds)))
        rows = np.concatenate([slower, faster])
        return rows[self._distance_rpm(speeds[rows]).argsort(kind="stable")[:count]]

    def _best_first(self, chosen: Mask, *keys: _Key) -> Iterator[Candidate]:
        """The adequate ones of the chosen units: by these keys, and then in the order of choice."""
        scan = self._scan
        order_of_choice = (scan.referrals, scan.places.size, self._distances, scan.places.name)
        for place in _in_order(np.flatnonzero(chosen & self._adequate), *keys, *order_of_choice):
            unit = self.catalogue.units[self._first_row + place]
            self._places[unit] = place
            yield self.candidate(unit)

    def _least_strained(self, chosen: Mask) -> Unit | None:
        places = np.flatnonzero(chosen)
        if not len(places):
            return None
        least_used = self._scan.torque_or_power_utilisation[places].argmin()
        return self.catalogue.units[self._first_row + places[least_used]]


def _in_order(rows: Rows, *keys: _Key) -> Iterator[int]:
    """These rows by the first key, then the second, and so on.

    Only the first few are ever wanted, so a long list is not sorted. The rows with the least first
    key are taken out of it, again and again.
    """
    first_key, *other_keys = keys
    while len(rows) > _FEW_ROWS and other_keys:
        figures = first_key[rows]
        least = figures == figures.min()
        yield from _in_order(rows[least], *other_keys)
        rows = rows[~least]
    if len(rows) > 1:
        rows = rows[np.lexsort([key[rows] for key in reversed(keys)])]
    yield from rows.tolist()
