"""Plain-number questions to the catalogue about one demand. No sheets are built here."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from functools import lru_cache
from heapq import heappop, heappush
from operator import attrgetter
from typing import Any, NamedTuple

from calculations.gearmotor.catalogue import Frame, GearmotorCatalogue, Series, Unit
from calculations.gearmotor.check import site_checks, site_of, unit_checks
from calculations.gearmotor.demand import Demand
from calculations.sheet import Check, Verdict, referrals, utilisation, worst

# Shortcuts forgive this much, so that none decides a case that the checks should.
_SLACK = 0.999
_KW_PER_NM_RPM = math.tau / 60000
_PASS, _FAIL = Verdict.PASS, Verdict.FAIL
_speed = attrgetter("speed_rpm")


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


class _Standing(NamedTuple):
    """How the series stand at a site, by their terms."""

    checks: dict[str, list[Check]]
    # For those that do not fail: the referrals that none of their units escapes.
    floors: dict[str, int]
    # The floors that a frame can have, from the lowest.
    tiers: list[int]


# Sites differ little: most requests leave the ambient, mounting and options as they are.
@lru_cache(64)
def _standing(kinds: tuple[Series, ...], shaft_is_loaded: bool, site: tuple[Any, ...]) -> _Standing:
    checks = {each.terms: site_checks(each, *site) for each in kinds}
    floors = {
        each.terms: referrals(checks[each.terms]) + (each.best_efficiency is None)
        for each in kinds
        if worst(checks[each.terms]) is not _FAIL
    }
    tiers = {floor + unrated for floor in floors.values() for unrated in (0, shaft_is_loaded)}
    return _Standing(checks, floors, sorted(tiers))


class Search:
    def __init__(self, catalogue: GearmotorCatalogue, demand: Demand) -> None:
        self.catalogue, self.demand, self.load = catalogue, demand, demand.request.load
        self.window, self.series = demand.speed_window, demand.request.series
        self.frames = catalogue.on_sale.get(self.series, ())
        self._capacities = catalogue.capacities_nm.get(self.series, ())
        # The least that any unit in the window must deliver, carry in its gears, and bear.
        load, heat = _SLACK * self.load.torque_at(self.window[0]), demand.thermal_factor
        self._least_output_nm = load * heat if heat > 1 else load
        self._least_capacity_nm = load * demand.mechanical_factor
        self._least_shaft_load_n = _SLACK * demand.shaft_load_n(load)
        kinds = (catalogue.series[self.series],) if self.series else catalogue.distinct_series
        self._site_checks, self._floors, self._tiers = _standing(
            kinds, self._least_shaft_load_n > 0, site_of(catalogue, demand)
        )
        # The duty's own referrals come on top of every floor.
        self._base = 0
        if own := demand.working.checks:
            self._base = referrals(own)
            if worst(own) is _FAIL:
                self._tiers = []
        # By the id of the unit, which is held too so that the id stays its own.
        self._checked: dict[int, tuple[list[Check], Unit]] = {}
        # Set once a unit has been put off for its referrals.
        self._has_waited = False

    def checks(self, unit: Unit) -> list[Check]:
        if known := self._checked.get(id(unit)):
            return known[0]
        frame = self.catalogue.frame_of(unit)
        checks = unit_checks(frame, self.demand, unit)
        checks += self.demand.working.checks
        checks += self._site_checks[frame.series.terms]
        self._checked[id(unit)] = checks, unit
        return checks

    def best(self) -> Candidate | None:
        return next(self.ranked(), None)

    def ranked(self, reserve: float = 1, up_to_nm: float = math.inf) -> Iterator[Candidate]:
        """The adequate units, best first, each checked only when its turn comes.

        It may leave out units whose strength is under `reserve` times the demand, and leaves out
        frames whose capacity is over `up_to_nm`.
        """
        # Units with more referrals than their frame's floor, until nothing left can beat them.
        waiting: list[Candidate] = []
        for tier in self._tiers:
            floor = self._base + tier
            for units in self._by_capacity(tier, reserve, up_to_nm):
                for candidate in self.adequate(units, reserve):
                    while waiting and waiting[0] < candidate._replace(referrals=floor):
                        yield heappop(waiting)
                    if candidate.referrals > floor:
                        heappush(waiting, candidate)
                        self._has_waited = True
                    else:
                        yield candidate
        yield from sorted(waiting)

    def passed_over(self, best: Candidate) -> Iterator[Candidate]:
        """The units that are smaller than `best`, which this search found, but less well proven."""
        if len(self._tiers) == 1 and not self._has_waited:
            return iter(())
        return (c for c in self.ranked(up_to_nm=best.frame_capacity_nm) if c[1:3] < best[1:3])

    def _by_capacity(self, tier: int, reserve: float, up_to_nm: float) -> Iterator[list[Unit]]:
        """The units near the speed, in the frames of this tier, from the smallest."""
        capacities, (low, high) = self._capacities, self.window
        index, end = bisect_left(capacities, reserve * self._least_capacity_nm), len(capacities)
        while index < end and (capacity := capacities[index]) <= up_to_nm:
            units: list[Unit] = []
            # Frames of equal capacity are one step in the order.
            while index < end and capacities[index] == capacity:
                frame, index = self.frames[index], index + 1
                unrated = self._least_shaft_load_n > 0 and not frame.shaft_is_rated
                if self._floors.get(frame.series.terms) == tier - unrated:
                    units += frame.between(low, high, reserve * self._least_output_nm)
            if units:
                yield units

    def adequate(self, units: Iterable[Unit], reserve: float = 1) -> Iterator[Candidate]:
        """In order of preference but for the referrals, checking each only when it is asked for."""
        frame_of, distance, places = self.catalogue.frame_of, self.distance, []
        output, gears = reserve * self._least_output_nm, reserve * self._least_capacity_nm
        shaft, wanted = self._least_shaft_load_n, self.series
        for unit in units:
            series, size, speed, torque, power, f_b, ratio, kind, radial, _, _, _ = unit
            # A few comparisons show most units to be too weak.
            if (from_motor := power / (speed * _KW_PER_NM_RPM)) < torque:
                torque = from_motor
            strong = torque >= output and torque * f_b >= gears and (radial or shaft) >= shaft
            if strong and (wanted is None or wanted == series):
                capacity, tie_break = frame_of(unit).capacity_nm, (series, size, ratio or 0, kind)
                places.append((capacity, power, distance(unit), speed, tie_break, unit))
        places.sort()
        for place in places:
            checks = self.checks(place[-1])
            if (verdict := worst(checks)) is not _FAIL:
                count = 0 if verdict is _PASS else referrals(checks)
                yield Candidate._make((count, *place, checks))

    def strain(self, unit: Unit) -> float:
        return self.strains([unit])[0]

    def strains(self, units: Iterable[Unit]) -> list[float]:
        """The share of each unit's torque or power, whichever is greater, that the demand uses."""
        sizing_factor, torque_at, shares = self.demand.sizing_factor, self.load.torque_at, []
        for unit in units:
            speed = unit.speed_rpm
            gears, motor = 1 / unit.torque_nm, speed * math.tau / 60000 / unit.motor_power_kw
            torque = sizing_factor(unit) * torque_at(speed)
            shares.append(torque * (gears if gears > motor else motor))
        return shares

    def distance(self, unit: Unit) -> float:
        # Rounded, so that floating point cannot break a tie between two equally near speeds.
        return round(1e9 * abs(unit.speed_rpm - self.load.speed_rpm)) / 1e9

    def by_nearness(self, units: tuple[Unit, ...]) -> Iterator[tuple[float, tuple[Unit, ...]]]:
        """Each distance from the wanted speed, with its units. `units` are in order of speed."""
        low = high = bisect_left(units, self.load.speed_rpm, key=_speed)
        while low or high < len(units):
            under = self.distance(units[low - 1]) if low else math.inf
            over = self.distance(units[high]) if high < len(units) else math.inf
            start, end = low, high
            if under <= over:
                start = bisect_left(units, units[low - 1].speed_rpm, 0, low, key=_speed)
            if over <= under:
                end = bisect_right(units, units[high].speed_rpm, high, key=_speed)
            yield min(under, over), units[start:low][::-1] + units[high:end]
            low, high = start, end

    def nearest_in_speed(self, best: Candidate) -> list[Candidate]:
        """The nearest adequate unit, and the nearest one that is as well proven as `best`."""
        nearest: list[Candidate] = []
        for distance, units in self.by_nearness(self.catalogue.units):
            if distance >= best.speed_distance_rpm:
                break
            if nearest:
                units = self._could_match(units, best.referrals - self._base)
            for candidate in self.adequate(units):
                if candidate.referrals <= best.referrals:
                    nearer = [each for each in nearest if each.speed_distance_rpm < distance]
                    return [*nearer, candidate]
                nearest = nearest or [candidate]
        return nearest

    def _could_match(self, units: tuple[Unit, ...], tier: int) -> tuple[Unit, ...]:
        series, floors = self.catalogue.series, self._floors
        return tuple([u for u in units if floors.get(series[u.series].terms, math.inf) <= tier])

    def closest_attempt(self, frame: Frame) -> Unit:
        if in_window := frame.between(*self.window):
            strains = self.strains(in_window)
            return in_window[strains.index(min(strains))]
        _distance, nearest = next(self.by_nearness(frame.units))
        return nearest[0]

    def fails(self, unit: Unit) -> bool:
        return worst(self.checks(unit)) is _FAIL

    def shortfall(self, unit: Unit) -> float:
        return utilisation(self.checks(unit))

    def below(self, frame: Frame, count: int) -> Iterator[Frame]:
        """The next smaller frames, the largest first."""
        end = bisect_left(self._capacities, frame.capacity_nm)
        return reversed(self.frames[max(0, end - count) : end])
