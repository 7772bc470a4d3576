"""Earlier names of the whole drive's check and searches."""

from dataclasses import replace
from typing import NamedTuple

from calculations import units
from calculations.belt.stage import BeltStage
from calculations.chain import demand as chain_demand
from calculations.chain.request import Drive as ChainDrive
from calculations.chain.stage import STEEPEST_CHAIN_DEG, ChainStage
from calculations.compat.forwarding import moved, retired
from calculations.compat.train_parts import (
    ADVICE,
    Catalogue,
    Found,
    GearedRequest,
    MotorRequest,
    Stage,
    Stages,
    Train,
    Translated,
    ratio_of,
    wheels_mm,
)
from calculations.gearmotor.case import UnitCase
from calculations.gearmotor.catalogue import Frame, Unit
from calculations.gearmotor.check import series_checks
from calculations.gearmotor.demand import Demand, work_out_demand
from calculations.gearmotor.request import Request
from calculations.gearmotor.rules.masses import least_load_class
from calculations.loads.load import Load
from calculations.motors import RATED_HZ
from calculations.refusals import derived
from calculations.sheet import Check, Progress, Selection, Solution
from calculations.train import behind, order, two_stages
from calculations.train import request as today
from calculations.train.check import check_whole_drive
from calculations.train.geared import StageSearch, shelf_for
from calculations.train.search import select_whole_drive
from calculations.train.stage import StageKind, Wheels


def check_train(
    catalogue: Catalogue, request: GearedRequest | MotorRequest, train: Train
) -> Solution:
    translated = Translated(catalogue, request.stages)
    belts = [translated.belts.stage(train.belt_drive)] if train.belt_drive else []
    chains = [translated.chains.stage(train.chain_drive)] if train.chain_drive else []
    if isinstance(request, MotorRequest):
        drive = translated.motor(request)
        return check_whole_drive(catalogue, drive, today.Train(drive.motor, (*belts, *chains)))
    if train.unit is None:
        raise ValueError("The train lacks a part that its layout needs")
    geared = today.Train(train.unit, (*belts,) or (*chains,))
    return check_whole_drive(catalogue, translated.geared(request), geared)


def search_trains(
    catalogue: Catalogue, request: GearedRequest | MotorRequest, progress: Progress
) -> Selection:
    translated = Translated(catalogue, request.stages)
    if isinstance(request, MotorRequest):
        return select_whole_drive(catalogue, translated.motor(request), progress)
    return select_whole_drive(catalogue, translated.geared(request), progress)


def search_countershaft(
    catalogue: Catalogue, request: MotorRequest, progress: Progress
) -> list[Found]:
    drive = Translated(catalogue, request.stages).motor(request)
    return [_as_it_was(each) for each in two_stages.TwoStageSearch(catalogue, drive).run(progress)]


class GearedSearch:
    def __init__(
        self, catalogue: Catalogue, request: GearedRequest, frequency_hz: float = RATED_HZ
    ) -> None:
        self.catalogue = catalogue
        self.driven = request.driven
        self.stages = request.stages
        self.load = request.driven.load
        uncoupled = derived(request.driven, shaft_element=None, pitch_diameter_mm=None)
        self.demand = work_out_demand(catalogue.gearmotors.factors, uncoupled)
        self.chain_demand = chain_demand.work_out_demand(catalogue.chains, self.stages.chain(1, 1))
        self._translated = Translated(catalogue, request.stages)
        self._request = self._translated.geared(request)
        self._frequency_hz = frequency_hz

    @property
    def shared(self) -> dict[str, list[Check]]:
        gearmotors = self.catalogue.gearmotors
        return {
            name: series_checks(gearmotors, self.demand, series)
            for name, series in gearmotors.series.items()
            if self.driven.series in (None, name)
        }

    def with_chain(self, progress: Progress) -> list[Found]:
        search = self._search(self._translated.chains)
        return [_as_it_was(each) for each in search.run(progress)] if search else []

    def with_belt(self, progress: Progress) -> list[Found]:
        search = self._search(self._translated.belts)
        return [_as_it_was(each) for each in search.run(progress)] if search else []

    def too_small_sprocket(self, train: Train) -> Train | None:
        search = self._search(self._translated.chains)
        drive = train.chain_drive
        if not (search and train.unit and drive):
            return None
        smaller = search.smaller_wheel(train.unit, drive.chain.strands, max(wheels_mm(drive)))
        return _in_slots(smaller) if smaller else None

    def _search(self, kind: StageKind) -> StageSearch | None:
        best = today.efficiency(self.catalogue, kind.traits.drive_type)
        if best is None:
            return None
        shelf = shelf_for(self._request, kind)
        gearmotors = self.catalogue.gearmotors
        return StageSearch(gearmotors, self._request, shelf, best.value, self._frequency_hz)


def _as_it_was(found: order.Found) -> Found:
    return Found(rank=found.rank, train=_in_slots(found.train), strains_shaft=found.strains_shaft)


def _in_slots(train: today.Train) -> Train:
    return Train(
        unit=train.source if isinstance(train.source, Unit) else None,
        belt_drive=next((s.drive for s in train.stages if isinstance(s, BeltStage)), None),
        chain_drive=next((s.drive for s in train.stages if isinstance(s, ChainStage)), None),
    )


class Flow(NamedTuple):
    output_speed_rpm: float
    output_torque_nm: float
    torque_nm: float
    power_kw: float


def flow(load: Load, unit: Unit, ratio: float, efficiency: float) -> Flow:
    torque_nm = through_a_stage(load, unit.speed_rpm, ratio, efficiency).torque_nm
    return Flow(
        output_speed_rpm=unit.speed_rpm / ratio,
        output_torque_nm=load.torque_at(unit.speed_rpm / ratio),
        torque_nm=torque_nm,
        power_kw=units.power_kw(torque_nm, unit.speed_rpm),
    )


def running(driven: Request, unit: Unit, ratio: float) -> Unit:
    return unit._replace(speed_rpm=behind.working_speed_rpm(driven, unit.speed_rpm, ratio))


def through_a_stage(load: Load, speed_rpm: float, ratio: float, efficiency: float) -> Load:
    seen = behind.through_a_stage(Request(load), speed_rpm, ratio, efficiency)
    return behind.as_a_load(load, seen)


def on_the_gearmotor(
    driven: Request, unit: Unit, stage: Stage, efficiency: float, pull_n: float
) -> Request:
    ratio = ratio_of(stage)
    seen = behind.through_a_stage(driven, running(driven, unit, ratio).speed_rpm, ratio, efficiency)
    teeth = stage.driver_teeth if isinstance(stage, ChainDrive) else None
    driver_mm, driven_mm = wheels_mm(stage)
    wheels = Wheels(driver_mm, driven_mm, ratio, travel_mm=0, driver_teeth=teeth)
    element = "sprocket" if teeth else "v_belt_pulley"
    return behind.on_the_gearmotor(driven, seen, element, wheels, pull_n)


def shaken(stages: Stages, demand: Demand, frame: Frame, unit: Unit, ratio: float) -> Stages:
    if not demand.heavier:
        return stages
    case = UnitCase(demand, frame, unit)
    case.load = behind.through_a_stage(demand.request, unit.speed_rpm, ratio, 1)
    return replace(stages, duty=replace(stages.duty, least_load_class=least_load_class(case)))


moved("calculations.train.check", STEEPEST_CHAIN_DEG=STEEPEST_CHAIN_DEG)
moved("calculations.train.countershaft", SPARE_COUNT=two_stages.SPARE_COUNT)
retired("calculations.train.check", ADVICE, check_train=check_train)
retired("calculations.train.search", ADVICE, search_trains=search_trains)
retired("calculations.train.countershaft", ADVICE, search_countershaft=search_countershaft)
retired("calculations.train.geared", ADVICE, GearedSearch=GearedSearch)
retired(
    "calculations.train.coupling",
    ADVICE,
    Flow=Flow,
    flow=flow,
    running=running,
    through_a_stage=through_a_stage,
    on_the_gearmotor=on_the_gearmotor,
    shaken=shaken,
)
