"""Which gearmotors are worth trying with a kind of stage, and the best that each could do.

Trying one unit with every pair of wheels takes milliseconds, which a large catalogue cannot spend
on each. So the same rules are first applied to all units at once, under the kindest conditions
that the speed tolerance allows. What fails even then is passed over.
"""

import math
from collections.abc import Iterator
from functools import cached_property
from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np

from calculations.columns import UNKNOWN, Column, F, Mask, Rows
from calculations.duty import LOAD_CLASSES
from calculations.gearmotor.catalogue import Frame, GearmotorCatalogue
from calculations.gearmotor.demand import work_out_demand
from calculations.gearmotor.figures import ShaftLoad
from calculations.gearmotor.guide import overhung_factor
from calculations.gearmotor.request import Request
from calculations.gearmotor.rules.frequency import has_forced_cooling
from calculations.gearmotor.rules.masses import class_place
from calculations.gearmotor.rules.output_shaft import element_pull_n, most_borne_n
from calculations.gearmotor.scan import FAILS, Scan
from calculations.limits import EPSILON, exceeds, holds
from calculations.refusals import derived
from calculations.sheet import Scratch, referrals
from calculations.train import behind
from calculations.train.request import GearedDrive
from calculations.train.shelf import Shelf, ratio_window
from calculations.train.stage import KINDER, Blank, Job, Outline, Prospect

_FIRST_BATCH = 16


class ShaftNeeds(NamedTuple):
    """What each gearmotor needs of the wheel on its shaft."""

    # NaN where it is not known.
    shaft_mm: Column
    jam_torque_nm: Column
    most_pull_n: Column
    # The place in `LOAD_CLASSES` of the class that its start gives the stage.
    class_place: Column

    def of(self, places: Rows) -> "ShaftNeeds":
        return ShaftNeeds._make(column[places] for column in self)


class WheelLimits(NamedTuple):
    """What the driving wheel of each blank of one ratio can take."""

    least_bore_mm: Column
    largest_bore_mm: Column
    jam_torque_nm: Column
    # The guide's pull on the shaft, for each Nm.
    pull_per_nm: Column


def may_go_together(needs: ShaftNeeds, wheel_limits: WheelLimits, torque_nm: float) -> Mask:
    """A row for each unit, and a column for each blank."""
    shaft_mm = needs.shaft_mm[:, np.newaxis]
    return np.logical_not(
        exceeds(wheel_limits.least_bore_mm, shaft_mm)
        | exceeds(shaft_mm, wheel_limits.largest_bore_mm)
        | exceeds(needs.jam_torque_nm[:, np.newaxis], wheel_limits.jam_torque_nm)
        | exceeds(torque_nm * wheel_limits.pull_per_nm, needs.most_pull_n[:, np.newaxis])
    )


class BestCase(NamedTuple):
    """No drive on this unit has fewer referrals."""

    referrals: int
    # Its place among the catalogue's sizes.
    size: float
    row: int


def _growing_batches(places: Rows) -> Iterator[Rows]:
    start = 0
    length = _FIRST_BATCH
    while start < len(places):
        yield places[start : start + length]
        start += length
        length *= 4


class Prospects:
    def __init__(
        self,
        catalogue: GearmotorCatalogue,
        request: GearedDrive,
        shelf: Shelf,
        efficiency: float,
        at_50_hz_rpm: float,
    ) -> None:
        """A stage gives about `at_50_hz_rpm` when its gearmotor runs at its rated speed."""
        self.catalogue = catalogue
        self.request = request
        self.shelf = shelf
        self.efficiency = efficiency
        self.at_50_hz_rpm = at_50_hz_rpm
        self.tolerance_percent = request.conditions.speed_tolerance_percent
        # Every wheel pulls on the shaft. A token load switches the shaft's check on, so that a
        # shaft with no figure counts as referred.
        barely_loaded = derived(
            request.driven,
            radial_load_n=EPSILON,
            axial_load_n=0,
            shaft_element=None,
            pitch_diameter_mm=None,
        )
        self.demand = work_out_demand(catalogue.factors, barely_loaded)
        # A machine that runs slowly may carry more material, so at best it carries none of that.
        self._kindest = derived(barely_loaded, load=derived(request.driven.load, throughput=None))
        self._fz: dict[int | None, float] = {}
        self._wheel_limits: dict[float, WheelLimits] = {}
        self._at_best: dict[tuple[Blank, int], Prospect | None] = {}
        self._kindest_jobs: dict[tuple[float, int], Job] = {}

    @cached_property
    def certain_referrals(self) -> Column:
        """For each load class: those that any stage of this kind brings, whatever its wheels."""
        kind = self.shelf.kind
        scratch = Scratch(element="train", source="")
        behind.check_holding(
            scratch,
            self.request.driven.load.can_run_away,
            kind.traits.can_slip,
            self.request.conditions.torque_limiter,
        )
        jobs = [self._kindest_job(1, place) for place in range(len(LOAD_CLASSES))]
        return np.array([referrals(scratch.checks) + kind.referrals_of(job) for job in jobs])

    def referrals_beside(self, scan: Scan, needs: ShaftNeeds) -> Column:
        """For each unit: those that its drive is sure to have beside the gearmotor's own."""
        can_slip = self.shelf.kind.traits.can_slip
        of_the_kind = self.certain_referrals[needs.class_place.astype(int)]
        return of_the_kind + behind.jam_is_unknown(self.request, scan, can_slip)

    def scan(self, rows: Rows, ratios: Column) -> Scan:
        """The rules for each unit behind its ratio, but for how hard the wheel pulls."""
        return Scan(
            self.catalogue, self.demand, rows, self._seen(self.request.driven, rows, ratios)
        )

    def _seen(self, driven: Request, rows: Rows, ratios: Column) -> ShaftLoad[Column]:
        speeds_rpm = behind.working_speed_rpm(
            driven, self.catalogue.figures.speed_rpm[rows], ratios
        )
        return behind.through_a_stage(driven, speeds_rpm, ratios, self.efficiency)

    def needs(self, scan: Scan) -> ShaftNeeds:
        def shaft_mm(frame: Frame) -> float:
            shaft = behind.output_shaft(self.catalogue, self.shelf.kind.fit, self.request, frame)
            return shaft.diameter_mm if shaft else UNKNOWN

        return ShaftNeeds(
            shaft_mm=scan.of_the_frames(shaft_mm),
            jam_torque_nm=behind.jam_to_outlast_nm(self.request, scan),
            most_pull_n=most_borne_n(scan.unit),
            class_place=class_place(scan),
        )

    def wheel_limits(self, ratio: float) -> WheelLimits:
        if ratio not in self._wheel_limits:
            outlines = [blank.outline for blank in self.shelf.blanks(ratio)]
            self._wheel_limits[ratio] = WheelLimits(
                least_bore_mm=np.array([each.least_bore_mm for each in outlines], float),
                largest_bore_mm=np.array([each.largest_bore_mm for each in outlines], float),
                jam_torque_nm=np.array([each.jam_torque_nm for each in outlines], float),
                pull_per_nm=np.array([self.guides_pull_n(each, 1.0) for each in outlines], float),
            )
        return self._wheel_limits[ratio]

    def guides_pull_n(self, outline: Outline, torque_nm: float) -> float:
        teeth = outline.wheels.driver_teeth
        if teeth not in self._fz:
            self._fz[teeth] = overhung_factor(
                Scratch(element="gearmotor", source=""),
                self.catalogue.factors,
                self.request.driven,
                self.shelf.kind.traits.shaft_element,
                teeth,
            )
        return element_pull_n(torque_nm, self._fz[teeth], outline.wheels.driver_mm)

    def at_best(self, blank: Blank, class_place: int) -> Prospect | None:
        """What this blank could do behind any unit that has the speed for it."""
        key = (blank, class_place)
        if key not in self._at_best:
            ratio = blank.outline.wheels.ratio
            _, fastest_rpm = self._working_speeds_rpm(ratio)
            self._at_best[key] = blank.at_best(self._kindest_job(ratio, class_place), fastest_rpm)
        return self._at_best[key]

    def _working_speeds_rpm(self, ratio: float) -> tuple[float, float]:
        """The slowest and the fastest that a gearmotor may run before this ratio."""
        slowest_rpm, fastest_rpm = self._rated_speeds_rpm(ratio)
        return (
            behind.working_speed_rpm(self.request.driven, slowest_rpm, ratio),
            behind.working_speed_rpm(self.request.driven, fastest_rpm, ratio),
        )

    def _rated_speeds_rpm(self, ratio: F) -> tuple[F, F]:
        least, greatest = ratio_window(1, self.tolerance_percent)
        return self.at_50_hz_rpm * ratio / greatest, self.at_50_hz_rpm * ratio / least

    def _least_torque_nm(self, ratio: float) -> float:
        slowest_rpm, _ = self._working_speeds_rpm(ratio)
        seen = behind.through_a_stage(self._kindest, slowest_rpm, ratio, self.efficiency)
        return seen.torque_nm

    def _kindest_job(self, ratio: float, class_place: int) -> Job:
        key = (ratio, class_place)
        if key not in self._kindest_jobs:
            slowest_rpm, _ = self._working_speeds_rpm(ratio)
            self._kindest_jobs[key] = behind.job_behind(
                self.request,
                slowest_rpm,
                KINDER * self._least_torque_nm(ratio),
                LOAD_CLASSES[class_place],
                self.request.conditions.driver_shaft,
            )
        return self._kindest_jobs[key]

    def worth_trying(self, fewer_than: float = math.inf) -> Iterator[BestCase]:
        """The units that might do, the most hopeful first.

        It keeps those that could have `fewer_than` so many referrals. A search seldom gets far down
        the list, so the stages are judged for one batch of units at a time.
        """
        if not self._may_run_so_slowly():
            return
        rows, scan = self._at_the_kindest_ratio()
        needs = self.needs(scan)
        alone = scan.referrals + self.referrals_beside(scan, needs)
        sizes = self.catalogue.places.size[rows]
        order = np.lexsort([sizes, alone])
        order = order[alone[order] < fewer_than]

        waiting: list[BestCase] = []
        for batch in _growing_batches(order):
            # No unit from here on can do better than this one would with a faultless stage.
            first = batch[0]
            bound = BestCase(referrals=alone[first], size=sizes[first], row=rows[first])
            while waiting and waiting[0] < bound:
                yield heappop(waiting)

            by_speed = np.sort(batch)
            fewest = alone[by_speed] + self._fewest_of_a_stage(
                scan.unit.speed_rpm[by_speed], needs.of(by_speed)
            )
            for place, count in zip(by_speed.tolist(), fewest.tolist(), strict=True):
                if count < fewer_than:
                    best_case = BestCase(
                        referrals=int(count), size=sizes[place], row=int(rows[place])
                    )
                    heappush(waiting, best_case)
        yield from sorted(waiting)

    def _may_run_so_slowly(self) -> bool:
        _, fastest_rpm = self._working_speeds_rpm(1)
        return holds(self.shelf.kind.slowest_driven_rpm, fastest_rpm)

    def _at_the_kindest_ratio(self) -> tuple[Rows, Scan]:
        """Every unit that some ratio brings to the speed, behind the greatest such ratio."""
        ratios = np.array(self.shelf.ratios, float)
        exact = self.catalogue.figures.speed_rpm / self.at_50_hz_rpm
        least, greatest = ratio_window(1, self.tolerance_percent)
        first = ratios.searchsorted(exact * least, side="left")
        end = ratios.searchsorted(exact * greatest, side="right")
        rows = np.flatnonzero(first < end)
        kindest = self._seen(self._kindest, rows, ratios[end[rows] - 1])
        scan = Scan(self.catalogue, self.demand, rows, kindest)
        if not self.request.driven.on_inverter:
            return rows, scan

        # On an inverter a smaller ratio is kinder in two ways: the motor runs more slowly, and
        # so it may get forced cooling.
        slowest = self.scan(rows, ratios[first[rows]])
        cooled = derived(self.demand.request, forced_cooling=np.any(has_forced_cooling(slowest)))
        # It is not put into the demand's options, where a series that lacks it would be referred.
        demand = derived(self.demand, request=cooled)
        load = scan.load._replace(speed_rpm=slowest.load.speed_rpm)
        return rows, Scan(self.catalogue, demand, rows, load)

    def _fewest_of_a_stage(self, speeds_rpm: Column, needs: ShaftNeeds) -> Column:
        """For units of these ascending speeds: the referrals of the best blank that each takes."""
        fewest = np.full(len(speeds_rpm), FAILS)
        ratios = np.array(self.shelf.ratios, float)
        slowest_rpm, fastest_rpm = self._rated_speeds_rpm(ratios)
        firsts = speeds_rpm.searchsorted(slowest_rpm - EPSILON)
        ends = speeds_rpm.searchsorted(fastest_rpm + EPSILON)
        for place in np.flatnonzero(firsts < ends).tolist():
            ratio = self.shelf.ratios[place]
            # A unit that is known to take a stage without a referral cannot do better.
            open_rows = firsts[place] + np.flatnonzero(fewest[firsts[place] : ends[place]] > 0)
            for load_class in set(needs.class_place[open_rows].tolist()):
                rows = open_rows[needs.class_place[open_rows] == load_class]
                fewest[rows] = self._improved(fewest[rows], needs.of(rows), ratio, int(load_class))
        return fewest

    def _improved(
        self, fewest: Column, needs: ShaftNeeds, ratio: float, class_place: int
    ) -> Column:
        """Judges only those blanks of the ratio that could still help some unit."""
        together = may_go_together(needs, self.wheel_limits(ratio), self._least_torque_nm(ratio))
        could_help = np.any(together, axis=0).tolist()
        for column, blank in enumerate(self.shelf.blanks(ratio)):
            prospect = self.at_best(blank, class_place) if could_help[column] else None
            if prospect is None:
                continue
            helped = together[:, column] & holds(prospect.pull_n, needs.most_pull_n)
            if helped.any():
                fewest = np.where(helped, np.minimum(fewest, prospect.referrals), fewest)
                could_help = np.any(together[fewest > 0], axis=0).tolist()
        return fewest
