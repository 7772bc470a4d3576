"""A V-belt drive as a stage of a whole drive."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

from calculations.assumptions import LeftOut
from calculations.belt.assumptions import hour_bands, starting_torque_left_out
from calculations.belt.case import Case, Judges, Pulleys
from calculations.belt.catalogue import BeltCatalogue
from calculations.belt.check import case_of, write_sheet
from calculations.belt.demand import Demand, work_out_demand
from calculations.belt.request import USUAL_MOST_BELTS, Drive, Limits, Request
from calculations.belt.rules.fit import least_belt_speed_m_s, pulley_seat
from calculations.belt.rules.running import too_fast_for_cast_iron
from calculations.belt.search import (
    candidates_on,
    judge,
    proven_lengths,
    pull_n,
    pulley_pairs,
    pulleys_to_make,
)
from calculations.refusals import derived
from calculations.shafts import FitTables
from calculations.sheet import Sheet, referrals
from calculations.train.request import MAX_DIAMETER_MM
from calculations.train.stage import Checked, Hub, Job, Option, Outline, Prospect, Traits, Wheels

_TRAITS = Traits(
    name="belt",
    subscript="b",
    drive_type="v_belt",
    shaft_element="v_belt_pulley",
    can_slip=True,
    shows_a_smaller_wheel=False,
)


@dataclass(frozen=True, eq=False)
class BeltStages:
    """The V-belt drives that a whole drive may have."""

    catalogue: BeltCatalogue
    limits: Limits = field(default_factory=lambda: Limits(max_diameter_mm=MAX_DIAMETER_MM))
    # These three are as in a belt's own request.
    belt_duty: str | None = None
    starting_torque: str | None = None
    c2: float | None = None

    traits = _TRAITS
    unpumped_speed_m_s = math.inf

    def __post_init__(self) -> None:
        # Making the request checks these fields.
        _ = self.request

    @cached_property
    def request(self) -> Request:
        """Each job puts its own power and speed into it."""
        return Request(
            power_kw=1,
            driver_speed_rpm=1,
            overrides={} if self.c2 is None else {"c2": self.c2},
            belt_duty=self.belt_duty,
            starting_torque=self.starting_torque,
        )

    @property
    def fit(self) -> FitTables:
        return self.catalogue.fit

    @property
    def slowest_driven_rpm(self) -> float:
        """Below it, even a belt on the largest pulley runs too slowly."""
        pairs = (pair for pairs in self._pulleys_by_ratio.values() for pair in pairs)
        largest_mm = max((pair.driven_mm for pair in pairs), default=math.inf)
        return least_belt_speed_m_s(self.fit) * 60000 / (math.pi * largest_mm)

    @property
    def hour_bands(self) -> tuple[float, ...]:
        return hour_bands(self.catalogue)

    def referrals_of(self, job: Job) -> int:
        return referrals(_demand(self, job).working.checks)

    def from_stock(self) -> "BeltStages":
        return replace(self, limits=replace(self.limits, stock_only=True))

    def stage(self, drive: Drive) -> "BeltStage":
        """A given drive as a stage of a `Train`."""
        return BeltStage(kind=self, drive=drive)

    def ratios(self) -> list[float]:
        return sorted(self._pulleys_by_ratio)

    def blanks(self, ratio: float) -> Sequence["_Blank"]:
        return [_Blank(self, pulleys) for pulleys in self._pulleys_by_ratio[ratio]]

    @cached_property
    def _pulleys_by_ratio(self) -> dict[float, list[Pulleys]]:
        by_ratio = defaultdict(list)
        for pulleys in pulley_pairs(self.catalogue, self.request, self.limits):
            by_ratio[pulleys.driven_mm / pulleys.driver_mm].append(pulleys)
        return by_ratio


# A search puts one job to many pairs of pulleys.
@lru_cache(64)
def _demand(kind: BeltStages, job: Job) -> Demand:
    return work_out_demand(kind.catalogue, job.put_into(kind.request))


# Many pairs share a driving pulley.
@lru_cache(512)
def _bores_mm(kind: BeltStages, section_name: str, diameter_mm: float) -> tuple[float, float]:
    """The least and the largest shaft that this pulley takes, with any number of grooves."""
    section = kind.catalogue.sections[section_name]
    # No pulley is stocked with more grooves than this, and one made to order has one bore.
    most_grooves = int(min(kind.limits.max_belts, section.most_stock_grooves + 1))
    seats = [
        pulley_seat(kind.fit, section, diameter_mm, grooves)
        for grooves in range(1, most_grooves + 1)
    ]
    seats = [seat for seat in seats if seat.from_stock or not kind.limits.stock_only]
    return (
        min((seat.min_bore_mm for seat in seats), default=math.inf),
        max((seat.max_bore.value for seat in seats), default=0),
    )


def _wheels(driver_mm: float, driven_mm: float) -> Wheels:
    return Wheels(
        driver_mm=driver_mm,
        driven_mm=driven_mm,
        ratio=driven_mm / driver_mm,
        travel_mm=math.pi * driver_mm,
    )


@dataclass(frozen=True, eq=False)
class BeltStage:
    kind: BeltStages
    drive: Drive

    @cached_property
    def wheels(self) -> Wheels:
        return _wheels(self.drive.driver_diameter_mm, self.drive.driven_diameter_mm)

    def check(self, job: Job) -> Checked:
        case = case_of(self.kind.catalogue, _demand(self.kind, job), self.drive)
        solution = write_sheet(case)
        settled = self.kind.stage(self.drive._replace(belts=case.belts))
        return Checked(solution=solution, stage=settled, pull_n=case.shaft_load_n)

    def write_jam(self, sheet: Sheet, stall_torque_nm: float) -> None:
        """The belts slip, and so nothing breaks."""

    def left_out(self, job: Job) -> Iterator[LeftOut]:
        return starting_torque_left_out(job.put_into(self.kind.request))

    def with_a_value(self, field: str, value: Any) -> "BeltStage":
        return replace(self.kind, **{field: value}).stage(self.drive)

    def driver_hub(self) -> Hub:
        return self._hub(self.drive.driver_diameter_mm)

    def driven_hub(self) -> Hub:
        return self._hub(self.drive.driven_diameter_mm)

    def _hub(self, diameter_mm: float) -> Hub:
        section = self.drive.section
        assert self.drive.belts
        seat = pulley_seat(self.kind.fit, section, diameter_mm, self.drive.belts)
        return Hub(seat=seat, width_mm=section.face_width_mm(self.drive.belts))


class _Blank:
    """Two pulleys, before the length and the number of belts are chosen."""

    def __init__(self, kind: BeltStages, pulleys: Pulleys) -> None:
        self.kind = kind
        self.pulleys = pulleys

    @cached_property
    def outline(self) -> Outline:
        section, driver_mm, driven_mm = self.pulleys
        least_bore_mm, largest_bore_mm = _bores_mm(self.kind, section.name, driver_mm)
        return Outline(
            wheels=_wheels(driver_mm, driven_mm),
            least_abreast=1,
            least_bore_mm=least_bore_mm,
            largest_bore_mm=largest_bore_mm,
            jam_torque_nm=math.inf,
            family=0,
            place=(list(self.kind.catalogue.sections).index(section.name), driver_mm, driven_mm),
        )

    def options(self, job: Job, most_abreast: float) -> Iterator[Option]:
        case = Case(self.kind.catalogue, _demand(self.kind, job), self.pulleys)
        for candidate in candidates_on(case, self.kind.limits, most_abreast):
            yield Option(
                stage=self.kind.stage(candidate.drive._replace(belts=candidate.belts)),
                referrals=int(too_fast_for_cast_iron(case.belt_speed_m_s)),
                pull_n=candidate.shaft_load_n,
                abreast=candidate.belts,
                bulk=candidate.volume_mm3,
                preference=candidate.tie_break,
            )

    def at_best(self, job: Job, fastest_rpm: float) -> Prospect | None:
        """For the same torque a belt is best off at the lowest speed that it may run at."""
        limits = self.kind.limits
        least_rpm = least_belt_speed_m_s(self.kind.fit) / self.outline.wheels.speed_m_s(1)
        if least_rpm > fastest_rpm * (1 + 1e-6):
            return None
        if least_rpm > job.speed_rpm:
            power_kw = job.power_kw * least_rpm / job.speed_rpm
            job = derived(job, speed_rpm=least_rpm, power_kw=power_kw)
        case = Case(self.kind.catalogue, _demand(self.kind, job), self.pulleys)
        if case.rating is None or judge(case, Judges.PULLEYS).rules_the_drive_out:
            return None
        pulls_n: dict[int, float] = {}
        for needed in proven_lengths(case, limits, limits.max_belts):
            pulls_n[needed] = min(pull_n(case, needed), pulls_n.get(needed, math.inf))
        if not pulls_n:
            return None
        # More torque needs more belts, and so may find pulleys where this torque does not.
        most_belts = int(min(limits.max_belts, max(pulls_n) + USUAL_MOST_BELTS))
        to_make = (pulleys_to_make(case, belts) for belts in range(min(pulls_n), most_belts + 1))
        if not any(count == 0 if limits.stock_only else count is not None for count in to_make):
            return None
        return Prospect(referrals=0, pull_n=min(pulls_n.values()))
