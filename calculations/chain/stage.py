"""A roller chain drive as a stage of a whole drive."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

from calculations.assumptions import LeftOut
from calculations.chain.assumptions import lubrication_left_out
from calculations.chain.case import Case
from calculations.chain.catalogue import Chain, ChainCatalogue
from calculations.chain.check import case_of, write_sheet
from calculations.chain.demand import Demand, work_out_demand
from calculations.chain.request import Drive, Limits, Request
from calculations.chain.rules.geometry import too_rough
from calculations.chain.search import ToothPair, every_tooth_pair, referrals_as_a_design
from calculations.chain.sprockets import pitch_diameter_mm, sprocket_seat
from calculations.duty import Duty
from calculations.left_out import assumed
from calculations.references import MANUAL, cites
from calculations.refusals import derived
from calculations.shafts import FitTables
from calculations.sheet import Sheet, misfit, referrals
from calculations.train.request import MAX_DIAMETER_MM
from calculations.train.stage import Checked, Hub, Job, Option, Outline, Prospect, Traits, Wheels

# Steeper than this, a slack chain no longer hangs into its lower sprocket.
STEEPEST_CHAIN_DEG = 60
_UNPUMPED = ("drip", "bath")

_TRAITS = Traits(
    name="chain",
    subscript="c",
    drive_type="chain",
    shaft_element="sprocket",
    can_slip=False,
    shows_a_smaller_wheel=True,
    steepest_deg=STEEPEST_CHAIN_DEG,
)


@dataclass(frozen=True, eq=False)
class ChainStages:
    """The chain drives that a whole drive may have."""

    catalogue: ChainCatalogue
    limits: Limits = field(default_factory=lambda: Limits(max_diameter_mm=MAX_DIAMETER_MM))
    # These two are as in a chain's own request.
    lubrication: str = assumed("adequate")
    shock_factor: float | None = None

    traits = _TRAITS
    slowest_driven_rpm = 0.0
    hour_bands = ()

    def __post_init__(self) -> None:
        # Making the request checks these fields.
        _ = self.request

    @cached_property
    def request(self) -> Request:
        """Each job puts its own power and speed into it."""
        return Request(
            power_kw=1,
            driver_speed_rpm=1,
            overrides={} if self.shock_factor is None else {"shock_factor": self.shock_factor},
            lubrication=self.lubrication,
        )

    @property
    def fit(self) -> FitTables:
        return self.catalogue.fit

    @property
    def unpumped_speed_m_s(self) -> float:
        bands = self.catalogue.lubrication
        return max((each.up_to_m_s for each in bands if each.method in _UNPUMPED), default=math.inf)

    def referrals_of(self, job: Job) -> int:
        demand = _demand_of_a_duty(self, job.duty)
        return referrals(demand.working.checks) + int(too_rough(demand.shock_factor))

    def from_stock(self) -> "ChainStages":
        return replace(self, limits=self.limits.from_stock(self.catalogue))

    def stage(self, drive: Drive) -> "ChainStage":
        """A given drive as a stage of a `Train`."""
        return ChainStage(kind=self, drive=drive)

    def ratios(self) -> list[float]:
        return sorted(self._teeth_by_ratio)

    def blanks(self, ratio: float) -> Sequence["_Blank"]:
        blanks = []
        for teeth in self._teeth_by_ratio[ratio]:
            for place, chain in enumerate(self._chains):
                if self.limits.supplies(self.catalogue, chain, teeth):
                    drive = self.limits.drive(chain, *teeth)
                    blanks += [_Blank(self.stage(drive), place)] if drive else []
        return blanks

    @cached_property
    def _chains(self) -> list[Chain]:
        return self.limits.chains(self.catalogue)

    @cached_property
    def _teeth_by_ratio(self) -> dict[float, list[ToothPair]]:
        stock = self.catalogue.stock
        stocked = {teeth for chain in self._chains for teeth in stock.get(chain.designation, ())}
        by_ratio = defaultdict(list)
        for teeth in every_tooth_pair(self.limits):
            if not self.limits.stock_only or stocked.issuperset(teeth):
                by_ratio[teeth.driven / teeth.driver].append(teeth)
        return by_ratio


# A search puts one job to many pairs of sprockets.
@lru_cache(64)
def _demand(kind: ChainStages, job: Job) -> Demand:
    return derived(_demand_of_a_duty(kind, job.duty), request=job.put_into(kind.request))


# A chain's factors depend on neither the power nor the speed.
@lru_cache(16)
def _demand_of_a_duty(kind: ChainStages, duty: Duty) -> Demand:
    return work_out_demand(kind.catalogue, derived(kind.request, duty=duty))


class ChainStage:
    def __init__(self, kind: ChainStages, drive: Drive) -> None:
        self.kind = kind
        self.drive = drive
        pitch_mm = drive.chain.pitch_mm
        self.wheels = Wheels(
            driver_mm=pitch_diameter_mm(pitch_mm, drive.driver_teeth),
            driven_mm=pitch_diameter_mm(pitch_mm, drive.driven_teeth),
            ratio=drive.driven_teeth / drive.driver_teeth,
            travel_mm=drive.driver_teeth * pitch_mm,
            driver_teeth=drive.driver_teeth,
        )

    def check(self, job: Job) -> Checked:
        case = case_of(self.kind.catalogue, _demand(self.kind, job), self.drive)
        solution = write_sheet(case)
        return Checked(solution=solution, stage=self, pull_n=case.pull_n if case.layout else None)

    @cites(MANUAL.at("methods/train.md: 4. A jam, and a load that can fall"))
    def write_jam(self, sheet: Sheet, stall_torque_nm: float) -> None:
        """The stalled motor's pull, F_K = 2·M_K / d_1, stays within the breaking load."""
        driver_mm = self.wheels.driver_mm
        breaking_kn = self.drive.chain.breaking_load_kn
        pull_kn = 2 * stall_torque_nm / driver_mm
        formula = "2·{M_K} / {d_1}"
        sheet.step("stall_pull_kn", "F_K", formula, pull_kn, M_K=stall_torque_nm, d_1=driver_mm)
        breaks = misfit("chain_breaks_at_stall", pull=round(pull_kn, 1), breaking=breaking_kn)
        sheet.check_or_refer("stall", pull_kn, breaking_kn, "kN", breaks)

    @property
    def jam_torque_nm(self) -> float:
        """The torque at which that pull reaches the breaking load."""
        return self.drive.chain.breaking_load_kn * self.wheels.driver_mm / 2

    def left_out(self, job: Job) -> list[LeftOut]:
        return lubrication_left_out(self.kind.request)

    def with_a_value(self, field: str, value: Any) -> "ChainStage":
        return replace(self.kind, **{field: value}).stage(self.drive)

    def driver_hub(self) -> Hub:
        return self._hub(self.drive.driver_teeth)

    def driven_hub(self) -> Hub:
        return self._hub(self.drive.driven_teeth)

    def _hub(self, teeth: int) -> Hub:
        chain = self.drive.chain
        seat = sprocket_seat(self.kind.catalogue, chain, teeth)
        return Hub(seat=seat, width_mm=chain.sprocket_width_mm)


class _Blank:
    """A chain on its two sprockets. Nothing is left to size, so it has one option at most."""

    def __init__(self, stage: ChainStage, chains_place: int) -> None:
        self.stage = stage
        drive = stage.drive
        seat = sprocket_seat(stage.kind.catalogue, drive.chain, drive.driver_teeth)
        self.outline = Outline(
            wheels=stage.wheels,
            least_abreast=drive.chain.strands,
            least_bore_mm=seat.min_bore_mm,
            largest_bore_mm=seat.max_bore.value,
            jam_torque_nm=stage.jam_torque_nm,
            family=drive.chain.strands,
            place=(chains_place, drive.large, drive.small, drive.driver_teeth),
        )

    def options(self, job: Job, most_abreast: float) -> Iterator[Option]:
        kind = self.stage.kind
        case = Case(kind.catalogue, _demand(kind, job), self.stage.drive)
        referred = referrals_as_a_design(case)
        if referred is not None:
            yield Option(
                stage=self.stage,
                referrals=referred - kind.referrals_of(job),
                pull_n=case.pull_n,
                abreast=case.chain.strands,
            )

    def at_best(self, job: Job, fastest_rpm: float) -> Prospect | None:
        """For the same torque, every rule of a chain is kinder at a lower speed."""
        option = next(self.options(job, math.inf), None)
        return Prospect(referrals=option.referrals, pull_n=option.pull_n) if option else None
