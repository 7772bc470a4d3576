"""One search over every layout of a whole drive."""

import math
from dataclasses import replace
from typing import NamedTuple

from calculations.gearmotor.advice import slower_on_request
from calculations.gearmotor.catalogue import Unit
from calculations.gearmotor.demand import work_out_demand
from calculations.gearmotor.offers import inverter_offer
from calculations.gearmotor.rules.starting import HARSH_START, MassAcceleration
from calculations.gearmotor.search import Candidate, Search
from calculations.gearmotor.selecting import nearest_misses
from calculations.limits import Verdict, holds
from calculations.references import MANUAL, cites
from calculations.sheet import Note, Progress, Selection, note, referrals
from calculations.train.check import check_whole_drive
from calculations.train.geared import StageSearch, shelf_for
from calculations.train.order import Found, Rank
from calculations.train.request import Catalogue, GearedDrive, MotorDrive, Train, efficiency
from calculations.train.shelf import Shelf
from calculations.train.two_stages import TwoStageSearch

# These are tried in turn for a machine that is too slow for one stage at 50 Hz.
_LOWER_HZ = (35, 25, 17.5, 12.5, 10.5)
# Wheels under this share of the best drive's are worth listing beside it.
_MUCH_SMALLER = 0.9
# The share of a search's time that goes to stock wheels.
_STOCK_SHARE = 0.7


class Listed(NamedTuple):
    found: Found
    why: Note


def select_whole_drive(
    catalogue: Catalogue,
    request: GearedDrive | MotorDrive,
    progress: Progress = lambda share: None,
) -> Selection:
    """The best drive of each layout, the best of all first. `progress` is told the share done."""
    if isinstance(request, MotorDrive):
        return _behind_a_motor(catalogue, request, progress)
    return _Geared(catalogue, request).select(progress)


def _behind_a_motor(catalogue: Catalogue, request: MotorDrive, progress: Progress) -> Selection:
    """With wheels made to order only if that gives a better proven drive."""
    from_stock = replace(
        request,
        first=replace(request.first, kind=request.first.kind.from_stock()),
        second=replace(request.second, kind=request.second.kind.from_stock()),
    )
    search = TwoStageSearch(catalogue, from_stock)
    listed = _worthwhile([search.run(_part_of(progress, 0, _STOCK_SHARE))])
    if _fewest_referrals(listed):
        any_wheels = TwoStageSearch(catalogue, request)
        made = _worthwhile([any_wheels.run(_part_of(progress, _STOCK_SHARE, 1))])
        if _fewest_referrals(made) < _fewest_referrals(listed):
            search = any_wheels
            listed = made
    if not listed:
        return Selection(selected=None, advice=(note("no_countershaft_train"),))
    if unpumped := search.without_a_pump([each.found for each in listed], progress):
        listed.append(Listed(found=unpumped, why=note("no_oil_pump")))
    return _written(catalogue, request, listed)


class _Geared:
    """A gearmotor alone, and with each kind of stage."""

    def __init__(self, catalogue: Catalogue, request: GearedDrive) -> None:
        self.catalogue = catalogue
        self.request = request
        gearmotors = catalogue.gearmotors
        self.alone = Search(gearmotors, work_out_demand(gearmotors.factors, request.driven))
        self.found_alone = _alone(self.alone)
        self.stock = [shelf_for(request, kind.from_stock()) for kind in request.kinds]
        self.any_wheels = [shelf_for(request, kind) for kind in request.kinds]

    def select(self, progress: Progress) -> Selection:
        listed, searches = self._stock_first(self.request.driven.mains_hz, progress)
        for frequency_hz in _LOWER_HZ if self._crawls_on_an_inverter() else ():
            if not listed:
                listed, searches = self._stock_first(frequency_hz, lambda _: progress(1))

        misses = []
        if not self.found_alone:
            misses += [Train(source=unit) for unit in nearest_misses(self.alone)[:1]]
        if listed and (smaller := _smaller_wheel(listed[0].found, searches)):
            misses.append(smaller)
        near_misses = tuple(
            check_whole_drive(self.catalogue, self.request, each) for each in misses
        )
        if not listed:
            return Selection(selected=None, near_misses=near_misses, advice=self._why_none())

        selection = replace(_written(self.catalogue, self.request, listed), near_misses=near_misses)
        selection = self._gentlest_first(selection, listed)
        assert selection.selected
        starts_harshly = any(
            check.code in HARSH_START and check.verdict is Verdict.REFER
            for check in selection.selected.checks
        )
        if starts_harshly and not self.request.driven.on_inverter:
            return replace(selection, advice=(note("inverter_starts_gently"),))
        return selection

    @cites(MANUAL.at("methods/gearmotor.md: 8. The choice"))
    def _gentlest_first(self, selection: Selection, listed: list[Listed]) -> Selection:
        """As for a gearmotor alone: a drive that starts its masses is worth one motor size more."""
        assert selection.selected
        if not any(
            check.code == MassAcceleration.code and check.verdict is Verdict.REFER
            for check in selection.selected.checks
        ):
            return selection
        first = listed[0].found.rank
        one_size_up = self.catalogue.gearmotors.factors.rule("one_motor_size_up").value
        solutions = [selection.selected, *selection.alternatives]
        for each, solution in zip(listed, solutions, strict=True):
            small_enough = holds(each.found.rank.motor_power_kw, one_size_up * first.motor_power_kw)
            if small_enough and referrals(solution.checks) <= first.referrals:
                others = tuple(other for other in solutions if other is not solution)
                return replace(selection, selected=solution, alternatives=others)
        return selection

    @cites(MANUAL.at("methods/motor.md: 3. Or on an inverter"))
    def _crawls_on_an_inverter(self) -> bool:
        wanted_rpm = self.request.driven.load.speed_rpm
        too_slow = any(wanted_rpm < frame.slowest_rpm for frame in self.alone.frames)
        return self.request.driven.on_inverter and too_slow

    def _stock_first(
        self, frequency_hz: float, progress: Progress
    ) -> tuple[list[Listed], list[StageSearch]]:
        """With wheels made to order only if that gives a better proven drive."""
        stock = self._searches(self.stock, frequency_hz)
        listed = self._listed(stock, _part_of(progress, 0, _STOCK_SHARE))
        to_beat = _fewest_referrals(listed)
        made = self._searches(self.any_wheels, frequency_hz)
        if to_beat and any(search.run(lambda _: None, fewer_than=to_beat) for search in made):
            made_listed = self._listed(made, _part_of(progress, _STOCK_SHARE, 1))
            if _fewest_referrals(made_listed) < to_beat:
                return made_listed, made
        return listed, stock

    def _searches(self, shelves: list[Shelf], frequency_hz: float) -> list[StageSearch]:
        """A kind whose efficiency the catalogue lacks is not searched."""
        return [
            StageSearch(self.catalogue.gearmotors, self.request, shelf, best.value, frequency_hz)
            for shelf in shelves
            if (best := efficiency(self.catalogue, shelf.kind.traits.drive_type))
        ]

    def _listed(self, searches: list[StageSearch], progress: Progress) -> list[Listed]:
        layouts = [
            search.run(_part_of(progress, done / len(searches), (done + 1) / len(searches)))
            for done, search in enumerate(searches)
        ]
        return _worthwhile([self.found_alone, *layouts])

    def _why_none(self) -> tuple[Note, ...]:
        slower = slower_on_request(self.alone.frames, self.alone.load.speed_rpm)
        offer = inverter_offer(self.alone, None)
        return (note("no_geared_train"), *slower, *([offer] if offer else []))


def _alone(search: Search) -> list[Found]:
    """The best gearmotor by itself, and the next larger one."""

    def found(candidate: Candidate) -> Found:
        rank = Rank(
            referrals=candidate.referrals,
            stages=1,
            frame_capacity_nm=candidate.frame_capacity_nm,
            motor_power_kw=candidate.motor_power_kw,
            strands_and_belts=0,
            largest_wheel_mm=0,
            speed_error_percent=100 * candidate.speed_distance_rpm / search.load.speed_rpm,
        )
        return Found(rank=rank, train=Train(source=candidate.unit))

    best = search.choice()
    if best is None:
        return []
    larger = next((each for each in search.ranked() if each.size > best.size), None)
    return [found(best), found(larger)] if larger else [found(best)]


def _smaller_wheel(chosen: Found, searches: list[StageSearch]) -> Train | None:
    for search in searches:
        kind = search.shelf.kind
        is_chosen = any(stage.kind is kind for stage in chosen.train.stages)
        if is_chosen and kind.traits.shows_a_smaller_wheel:
            unit = chosen.train.source
            assert isinstance(unit, Unit)
            rank = chosen.rank
            return search.smaller_wheel(unit, rank.strands_and_belts, rank.largest_wheel_mm)
    return None


def _worthwhile(layouts: list[list[Found]]) -> list[Listed]:
    """Each layout's best, and any as well proven with smaller wheels or a larger gearmotor."""
    listed = []
    for best, *others in filter(None, layouts):
        as_proven = [each for each in others if each.rank.referrals == best.rank.referrals]
        compact = (
            each
            for each in as_proven
            if each.rank.size == best.rank.size
            and each.rank.largest_wheel_mm < _MUCH_SMALLER * best.rank.largest_wheel_mm
        )
        stronger = (each for each in as_proven if each.rank.size > best.rank.size)
        picks = {
            "best_of_layout": best,
            "smaller_wheels": next(compact, None),
            "larger_gearmotor": next(stronger, None),
        }
        listed += [Listed(found=found, why=note(code)) for code, found in picks.items() if found]
    return sorted(listed, key=lambda each: each.found.place)


def _fewest_referrals(listed: list[Listed]) -> float:
    return min((each.found.rank.referrals for each in listed), default=math.inf)


def _written(
    catalogue: Catalogue, request: GearedDrive | MotorDrive, listed: list[Listed]
) -> Selection:
    selected, *alternatives = (
        check_whole_drive(catalogue, request, each.found.train).remarked(each.why)
        for each in listed
    )
    return Selection(selected=selected, alternatives=tuple(alternatives))


def _part_of(progress: Progress, start: float, end: float) -> Progress:
    return lambda share: progress(start + share * (end - start))
