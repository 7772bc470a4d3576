"""Searches a gearmotor with a stage of one kind, the smallest gearmotor first."""

import math
from itertools import compress
from typing import NamedTuple

import numpy as np

from calculations.duty import LOAD_CLASSES
from calculations.gearmotor.catalogue import GearmotorCatalogue, Unit
from calculations.gearmotor.check import assess, is_marginal, referrals_that_count
from calculations.gearmotor.demand import work_out_demand
from calculations.gearmotor.figures import ShaftLoad
from calculations.gearmotor.rules.output_shaft import RadialLoad
from calculations.gearmotor.scan import FAILS
from calculations.limits import Verdict, exceeds
from calculations.motors import RATED_HZ
from calculations.sheet import Check, Progress, referrals, worst
from calculations.train import behind
from calculations.train.order import Found, Rank
from calculations.train.prospects import Prospects, may_go_together
from calculations.train.request import GearedDrive, Train
from calculations.train.shelf import Shelf, off_speed_percent
from calculations.train.stage import Blank, Job, Option, StageKind

# The search finds the best gearmotor, and the next larger one that does as well.
GEARMOTOR_SIZES = 2


class _AtARatio(NamedTuple):
    """One unit behind one ratio, whatever the wheels."""

    # The fewest that a drive can have here, before the stage's own.
    referrals: int
    # Those of them that are not the gearmotor's own.
    other_referrals: int
    error_percent: float
    load: ShaftLoad[float]
    job: Job
    class_place: int
    most_pull_n: float


class _Try(NamedTuple):
    blank: Blank
    at: _AtARatio

    @property
    def size(self) -> tuple[int, float]:
        return self.blank.outline.least_abreast, self.blank.outline.wheels.largest_mm


class _Best(NamedTuple):
    # The drive's place, and then what decides among equals.
    key: tuple[float, ...]
    found: Found


def shelf_for(request: GearedDrive, kind: StageKind) -> Shelf:
    """Gearing down and then up again wastes a larger gearmotor, and a ratio of 1 a stage.

    Either is offered only on request.
    """
    return Shelf(kind, useful=lambda ratio: ratio > 1 or request.conditions.allow_speed_up)


class StageSearch:
    def __init__(
        self,
        catalogue: GearmotorCatalogue,
        request: GearedDrive,
        shelf: Shelf,
        efficiency: float,
        frequency_hz: float,
    ) -> None:
        """The stage is chosen to give the wanted speed at about this frequency."""
        self.catalogue = catalogue
        self.request = request
        self.shelf = shelf
        self.efficiency = efficiency
        self.at_50_hz_rpm = request.driven.load.speed_rpm * (RATED_HZ / frequency_hz)
        self.prospects = Prospects(catalogue, request, shelf, efficiency, self.at_50_hz_rpm)
        # A referral that concerns the load counts the same in every layout.
        self._of_the_load = referrals(request.driven.load.working.checks)

    def run(self, progress: Progress, fewer_than: float = math.inf) -> list[Found]:
        """Best first. It has the best drives on the two smallest gearmotors that do as well.

        It may leave out drives that have `fewer_than` referrals, or more.
        """
        by_row: dict[int, list[Found]] = {}
        found: list[Found] = []
        for hope in self.prospects.worth_trying(fewer_than):
            if _settled(found, self._rank(self.catalogue.units[hope.row], hope.referrals)):
                break
            progress(len(by_row) / len(self.catalogue.units))
            by_row[hope.row] = self._best_on(hope.row)
            found += by_row[hope.row]
        # Among equals, the unit that comes first in the catalogue goes first.
        in_order = (each for row in sorted(by_row) for each in by_row[row])
        return sorted(in_order, key=lambda each: each.place)

    def smaller_wheel(self, unit: Unit, abreast: int, wheel_mm: float) -> Train | None:
        """A smaller stage than this one that would pass, were it not for the gearmotor's shaft."""
        for attempt in self._tries(self.catalogue.row_of(unit), whatever_the_pull=True):
            if attempt.size >= (abreast, wheel_mm):
                break
            for option in attempt.blank.options(attempt.at.job, math.inf):
                if option.referrals or self.shelf.kind.referrals_of(attempt.at.job):
                    continue
                checks = self._gearmotor_checks(unit, attempt.at, option)
                failed = [check.code for check in checks if check.verdict is Verdict.FAIL]
                if failed == [RadialLoad.code]:
                    return Train(source=unit, stages=(option.stage,))
        return None

    def _best_on(self, row: int) -> list[Found]:
        """The best drive on this unit, of each family of stages."""
        unit = self.catalogue.units[row]
        best: dict[int, _Best] = {}
        for blank, at in self._tries(row):
            outline = blank.outline
            wheel_mm = outline.wheels.largest_mm
            rival = best.get(outline.family)
            hope = self._rank(unit, at.referrals, outline.least_abreast, wheel_mm, at.error_percent)
            if rival and hope.place(strains_shaft=False) > rival.found.place:
                continue
            prospect = self.prospects.at_best(blank, at.class_place)
            if prospect is None or exceeds(prospect.pull_n, at.most_pull_n):
                continue
            as_well_proven = rival and rival.found.rank.referrals <= at.referrals
            most_abreast = (
                rival.found.rank.strands_and_belts if rival and as_well_proven else math.inf
            )
            for option in sorted(blank.options(at.job, most_abreast), key=_most_hopeful_first):
                rank = hope._replace(
                    referrals=at.referrals + option.referrals, strands_and_belts=option.abreast
                )
                rival = self._better(rival, unit, at, option, rank)
            if rival:
                best[outline.family] = rival
        return [each.found for each in best.values()]

    def _better(
        self, rival: _Best | None, unit: Unit, at: _AtARatio, option: Option, hope: Rank
    ) -> _Best | None:
        """The drive with this option, if it holds and goes before the rival; or else the rival."""
        among_equals = (option.bulk, option.pull_n)
        if rival and (*hope.place(strains_shaft=False), *among_equals) >= rival.key:
            return rival
        if exceeds(option.pull_n, at.most_pull_n):
            return rival
        checks = self._gearmotor_checks(unit, at, option)
        if worst(checks) is Verdict.FAIL:
            return rival
        others = at.other_referrals + option.referrals
        found = Found(
            rank=hope._replace(referrals=referrals_that_count(checks) + others),
            train=Train(source=unit, stages=(option.stage,)),
            strains_shaft=is_marginal([each for each in checks if each.code == RadialLoad.code]),
        )
        key = (*found.place, *among_equals)
        return rival if rival and rival.key <= key else _Best(key=key, found=found)

    def _tries(self, row: int, whatever_the_pull: bool = False) -> list[_Try]:
        """The blanks that go on this unit at a ratio that it can drive, the smallest first."""
        unit = self.catalogue.units[row]
        driven = self.request.driven
        tolerance_percent = self.request.conditions.speed_tolerance_percent
        ratios = self.shelf.near(unit.speed_rpm / self.at_50_hz_rpm, tolerance_percent)
        scan = self.prospects.scan(np.full(len(ratios), row), np.array(ratios))
        places = np.flatnonzero(scan.referrals < FAILS).tolist()
        if not places:
            return []
        needs = self.prospects.needs(scan)
        others = self.prospects.referrals_beside(scan, needs)
        frame = self.catalogue.frame_of(unit)
        shaft = behind.output_shaft(self.catalogue, self.shelf.kind.fit, self.request, frame)

        tries = []
        for place in places:
            ratio = ratios[place]
            speed_rpm = behind.working_speed_rpm(driven, unit.speed_rpm, ratio)
            load = behind.through_a_stage(driven, speed_rpm, ratio, self.efficiency)
            own_needs = needs.of(np.array([place]))
            pulling_nm = 0 if whatever_the_pull else load.torque_nm
            (together,) = may_go_together(own_needs, self.prospects.wheel_limits(ratio), pulling_nm)
            class_place = int(needs.class_place[place])
            at = _AtARatio(
                referrals=int(scan.referrals[place] + others[place]),
                other_referrals=self._of_the_load + int(others[place]),
                error_percent=off_speed_percent(unit.speed_rpm, ratio, self.at_50_hz_rpm),
                load=load,
                job=behind.job_behind(
                    self.request, speed_rpm, load.torque_nm, LOAD_CLASSES[class_place], shaft
                ),
                class_place=class_place,
                most_pull_n=float(needs.most_pull_n[place]),
            )
            blanks = self.shelf.blanks(ratio)
            tries += [_Try(blank=blank, at=at) for blank in compress(blanks, together.tolist())]
        tries.sort(key=lambda each: (each.size, each.at.error_percent, each.blank.outline.place))
        return tries

    def _gearmotor_checks(self, unit: Unit, at: _AtARatio, option: Option) -> list[Check]:
        request = behind.on_the_gearmotor(
            self.request.driven,
            at.load,
            self.shelf.kind.traits.shaft_element,
            option.stage.wheels,
            option.pull_n,
        )
        return assess(self.catalogue, work_out_demand(self.catalogue.factors, request), unit)

    def _rank(
        self,
        unit: Unit,
        referred: int,
        abreast: int = 0,
        wheel_mm: float = 0,
        error_percent: float = 0,
    ) -> Rank:
        return Rank(
            referrals=referred,
            stages=2,
            frame_capacity_nm=self.catalogue.frame_of(unit).capacity_nm,
            motor_power_kw=unit.motor_power_kw,
            strands_and_belts=abreast,
            largest_wheel_mm=wheel_mm,
            speed_error_percent=error_percent,
        )


def _most_hopeful_first(option: Option) -> tuple[float, ...]:
    return option.referrals, option.abreast, option.bulk, option.pull_n


def _settled(found: list[Found], hope: Rank) -> bool:
    """Whether no unit that can hope for only this rank, or a worse one, is still wanted."""
    fewest = min((each.rank.referrals for each in found), default=math.inf)
    if hope.referrals != fewest:
        return hope.referrals > fewest
    sizes = {each.rank.size for each in found if each.rank.referrals == fewest}
    return sum(size < hope.size for size in sizes) >= GEARMOTOR_SIZES
