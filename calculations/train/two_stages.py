"""Searches two stages behind a given motor, over every split of the ratio."""

import math
from collections.abc import Iterator
from functools import cached_property

from calculations import units
from calculations.references import cites
from calculations.sheet import Progress
from calculations.train.countershaft import (
    WITH_A_GIVEN_MOTOR,
    Loads,
    size_countershaft,
    wheels_clear,
)
from calculations.train.motor_check import Flow, first_job, flow_behind, second_job
from calculations.train.order import Found, Rank
from calculations.train.request import Catalogue, Leg, MotorDrive, Train, efficiency
from calculations.train.shelf import Shelf, off_speed_percent, ratio_window
from calculations.train.stage import KINDER, Blank, Option, Prospect

# Beside the fewest belts and strands, the search tries so many more, which may buy smaller wheels.
SPARE_COUNT = 1


class _Room:
    """How large a drive may be, and still be worth listing beside the best proven ones so far."""

    def __init__(self) -> None:
        self.fewest_referrals = math.inf
        # By the number of belts and strands: the least largest wheel among those drives.
        self.best_mm: dict[int, float] = {}

    def largest_wheel_mm(self, referrals: int, abreast: int) -> float:
        if referrals != self.fewest_referrals:
            return math.inf if referrals < self.fewest_referrals else 0
        if abreast > min(self.best_mm) + SPARE_COUNT:
            return 0
        with_no_more = (mm for fewer, mm in self.best_mm.items() if fewer <= abreast)
        return min(with_no_more, default=math.inf)

    def narrow_to(self, rank: Rank) -> None:
        if rank.referrals < self.fewest_referrals:
            self.fewest_referrals = rank.referrals
            self.best_mm = {}
        if rank.referrals == self.fewest_referrals:
            so_far_mm = self.best_mm.get(rank.strands_and_belts, math.inf)
            self.best_mm[rank.strands_and_belts] = min(rank.largest_wheel_mm, so_far_mm)


class TwoStageSearch:
    def __init__(self, catalogue: Catalogue, request: MotorDrive) -> None:
        self.catalogue = catalogue
        self.request = request
        self.tolerance_percent = request.conditions.speed_tolerance_percent
        self.efficiency = efficiency(catalogue, request.first.kind.traits.drive_type)
        self._first_shelf = self._shelf(request.first)
        self._second_shelf = self._shelf(request.second)
        self._prospects: dict[Blank, Prospect | None] = {}

    def _shelf(self, leg: Leg) -> Shelf:
        """Unless it is told to, no stage undoes what the other does, or does nothing."""
        request = self.request
        if leg.ratio:
            least, greatest = ratio_window(leg.ratio, self.tolerance_percent)
            return Shelf(leg.kind, useful=lambda ratio: least <= ratio <= greatest)
        slows_down = request.output_speed_rpm < request.motor.speed_rpm

        def useful(ratio: float) -> bool:
            # A fixed first ratio leaves the second no choice.
            if request.first.ratio:
                return True
            if ratio == 1:
                return request.conditions.allow_speed_up
            return slows_down if ratio > 1 else not slows_down or request.conditions.allow_speed_up

        return Shelf(leg.kind, useful)

    @cites(WITH_A_GIVEN_MOTOR)
    def run(self, progress: Progress) -> list[Found]:
        """Best first. The second stage runs faster than is usual only if no slower one passes."""
        usual = self.catalogue.drive_types.get(self.request.second.kind.traits.drive_type)
        usual_m_s = usual.max_speed_m_s if usual else math.inf
        slow = self._search(usual_m_s, lambda share: progress(0.8 * share))
        if slow and not slow[0].rank.referrals:
            return slow
        return self._search(math.inf, lambda share: progress(0.8 + 0.2 * share))

    def without_a_pump(self, listed: list[Found], progress: Progress) -> Found | None:
        """If every listed drive needs pumped oil: the best as well proven one that does not."""
        unpumped_m_s = self.request.second.kind.unpumped_speed_m_s
        for found in listed:
            first, second = found.train.stages
            countershaft_rpm = self.request.motor.speed_rpm / first.wheels.ratio
            if second.wheels.speed_m_s(countershaft_rpm) <= unpumped_m_s:
                return None
        slower = self._search(unpumped_m_s, lambda _: progress(1))
        fewest = min(found.rank.referrals for found in listed)
        return slower[0] if slower and slower[0].rank.referrals <= fewest else None

    def _search(self, fastest_m_s: float, progress: Progress) -> list[Found]:
        if self.efficiency is None:
            return []
        room = _Room()
        found: list[Found] = []
        for done, first in enumerate(self._first_stages):
            progress(done / len(self._first_stages))
            if first.stage.wheels.largest_mm <= room.largest_wheel_mm(0, first.abreast + 1):
                flow = flow_behind(
                    self.request.motor, first.stage.wheels.ratio, self.efficiency.value
                )
                found += self._drives_on(first, flow, room, fastest_m_s)
        return sorted(found, key=lambda each: each.rank)

    @cached_property
    def _first_stages(self) -> list[Option]:
        """The smallest for each ratio, number of belts and bore on the countershaft."""
        job = first_job(self.request, self.request.motor, None)
        shelf = self._first_shelf
        options = [
            option
            for ratio in shelf.ratios
            if self._second_ratios(ratio)
            for blank in shelf.blanks(ratio)
            for option in blank.options(job, math.inf)
        ]
        options.sort(
            key=lambda each: (
                each.abreast,
                each.stage.wheels.largest_mm,
                each.bulk,
                each.preference,
            )
        )
        smallest: dict[tuple[float, int, float], Option] = {}
        for option in options:
            bore_mm = option.stage.driven_hub().seat.max_bore.value
            smallest.setdefault((option.stage.wheels.ratio, option.abreast, bore_mm), option)
        return list(smallest.values())

    def _second_ratios(self, first_ratio: float) -> list[float]:
        exact = self.request.motor.speed_rpm / first_ratio / self.request.output_speed_rpm
        return self._second_shelf.near(exact, self.tolerance_percent)

    def _drives_on(
        self, first: Option, flow: Flow, room: _Room, fastest_m_s: float
    ) -> Iterator[Found]:
        """The drives on this first stage that there is room for. Each one narrows it."""
        job = second_job(self.request, flow, None)
        for blank in self._second_blanks(first, flow, fastest_m_s):
            wheels = blank.outline.wheels
            largest_mm = max(first.stage.wheels.largest_mm, wheels.largest_mm)
            least_abreast = first.abreast + blank.outline.least_abreast
            if largest_mm > room.largest_wheel_mm(0, least_abreast):
                continue
            hope = self._at_best(blank, flow.power_kw)
            if hope is None or largest_mm > room.largest_wheel_mm(hope.referrals, least_abreast):
                continue
            for second in blank.options(job, math.inf):
                referred = self._referrals(first, second, flow)
                if referred is None:
                    continue
                rank = Rank(
                    referrals=referred,
                    stages=2,
                    frame_capacity_nm=0,
                    motor_power_kw=0,
                    strands_and_belts=first.abreast + second.abreast,
                    largest_wheel_mm=largest_mm,
                    speed_error_percent=off_speed_percent(
                        flow.speed_rpm, wheels.ratio, self.request.output_speed_rpm
                    ),
                )
                room.narrow_to(rank)
                train = Train(source=self.request.motor, stages=(first.stage, second.stage))
                yield Found(rank=rank, train=train)

    def _at_best(self, blank: Blank, power_kw: float) -> Prospect | None:
        """What a second stage could do behind any first stage that gives it a fitting speed."""
        if blank not in self._prospects:
            exact_rpm = self.request.output_speed_rpm * blank.outline.wheels.ratio
            least, greatest = ratio_window(1, self.tolerance_percent)
            slowest_rpm = exact_rpm / greatest
            fastest_rpm = exact_rpm / least
            least_torque_nm = KINDER * units.torque_nm(power_kw, fastest_rpm)
            flow = Flow(
                power_kw=units.power_kw(least_torque_nm, slowest_rpm), speed_rpm=slowest_rpm
            )
            self._prospects[blank] = blank.at_best(
                second_job(self.request, flow, None), fastest_rpm
            )
        return self._prospects[blank]

    def _second_blanks(self, first: Option, flow: Flow, fastest_m_s: float) -> list[Blank]:
        blanks = [
            blank
            for ratio in self._second_ratios(first.stage.wheels.ratio)
            for blank in self._second_shelf.blanks(ratio)
            if blank.outline.wheels.speed_m_s(flow.speed_rpm) <= fastest_m_s
        ]
        return sorted(blanks, key=lambda blank: blank.outline.place)

    def _referrals(self, first: Option, second: Option, flow: Flow) -> int | None:
        """Of the stages and the countershaft. None if a wheel does not go on that shaft.

        Those that the duty brings are left out, because they are the same for every drive.
        """
        loads = Loads(
            first_pull_n=first.pull_n,
            second_pull_n=second.pull_n,
            first_hub=first.stage.driven_hub(),
            second_hub=second.stage.driver_hub(),
            torque_nm=flow.torque_nm,
            speed_rpm=flow.speed_rpm,
        )
        sized = size_countershaft(second.stage.kind.fit, self.request, loads)
        of_the_stages = first.referrals + second.referrals
        if sized is None:
            return of_the_stages + 1
        fits = loads.first_hub.seat.takes(sized.shaft) and loads.second_hub.seat.takes(sized.shaft)
        return of_the_stages + int(not wheels_clear(loads, sized)) if fits else None
