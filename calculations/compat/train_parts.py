"""Earlier names of `calculations.train.model`, whose train had one slot for each kind."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Protocol

from calculations.belt import request as belt
from calculations.belt.catalogue import BeltCatalogue
from calculations.belt.stage import BeltStages
from calculations.chain import request as chain
from calculations.chain.catalogue import ChainCatalogue
from calculations.chain.sprockets import pitch_diameter_mm
from calculations.chain.stage import ChainStages
from calculations.compat.forwarding import moved, retired
from calculations.duty import Duty
from calculations.gearmotor.catalogue import Unit
from calculations.gearmotor.request import Request
from calculations.train import order
from calculations.train import request as today
from calculations.wheels import SPEED_TOLERANCE_PERCENT, Shaft

Stage = belt.Drive | chain.Drive


class Catalogue(today.Catalogue, Protocol):
    @property
    def belts(self) -> BeltCatalogue: ...

    @property
    def chains(self) -> ChainCatalogue: ...


@dataclass(frozen=True, slots=True)
class Stages:
    duty: Duty = field(default_factory=Duty)
    speed_tolerance_percent: float = SPEED_TOLERANCE_PERCENT
    lubrication: str = "adequate"
    starting_torque: str | None = None
    belt_duty: str | None = None
    belt_limits: belt.Limits = field(
        default_factory=lambda: belt.Limits(max_diameter_mm=today.MAX_DIAMETER_MM)
    )
    chain_limits: chain.Limits = field(
        default_factory=lambda: chain.Limits(max_diameter_mm=today.MAX_DIAMETER_MM)
    )
    overrides: Mapping[str, float] = field(default_factory=dict)
    driver_shaft: Shaft | None = None
    driven_shaft: Shaft | None = None
    min_diameter_mm: float = 0
    allow_speed_up: bool = False
    torque_limiter: bool = False

    def from_stock(self, chains: ChainCatalogue) -> "Stages":
        return replace(
            self,
            belt_limits=replace(self.belt_limits, stock_only=True),
            chain_limits=self.chain_limits.from_stock(chains),
        )

    def belt(
        self, power_kw: float, speed_rpm: float, wanted: float | None = None, **shafts: Any
    ) -> belt.Request:
        return belt.Request(
            **self._transmission(power_kw, speed_rpm, wanted, "c2"),
            belt_duty=self.belt_duty,
            starting_torque=self.starting_torque,
            **shafts,
        )

    def chain(
        self, power_kw: float, speed_rpm: float, wanted: float | None = None, **shafts: Any
    ) -> chain.Request:
        return chain.Request(
            **self._transmission(power_kw, speed_rpm, wanted, "shock_factor"),
            lubrication=self.lubrication,
            **shafts,
        )

    def _transmission(
        self, power_kw: float, speed_rpm: float, wanted: float | None, factor: str
    ) -> dict[str, Any]:
        return {
            "power_kw": power_kw,
            "driver_speed_rpm": speed_rpm,
            "driven_speed_rpm": wanted,
            "speed_tolerance_percent": self.speed_tolerance_percent,
            "duty": self.duty,
            "overrides": {factor: self.overrides[factor]} if factor in self.overrides else {},
            "min_diameter_mm": self.min_diameter_mm,
        }


@dataclass(frozen=True, slots=True)
class GearedRequest:
    driven: Request
    stages: Stages


@dataclass(frozen=True, slots=True)
class MotorRequest:
    motor_power_kw: float
    motor_speed_rpm: float
    output_speed_rpm: float
    stages: Stages
    belt_ratio: float | None = None
    chain_ratio: float | None = None
    belt_direction_deg: float = today.FIRST_DIRECTION_DEG
    chain_direction_deg: float = today.SECOND_DIRECTION_DEG
    directions_given: bool = False
    bearing_span_mm: float = today.BEARING_SPAN_MM
    overhang_mm: float | None = None


class Train(NamedTuple):
    unit: Unit | None = None
    belt_drive: belt.Drive | None = None
    chain_drive: chain.Drive | None = None


class Found(NamedTuple):
    rank: order.Rank
    train: Train
    strains_shaft: bool = False

    @property
    def place(self) -> tuple[float, ...]:
        return self.rank.place(self.strains_shaft)


def wheels_mm(stage: Stage) -> tuple[float, float]:
    if isinstance(stage, belt.Drive):
        return stage.driver_diameter_mm, stage.driven_diameter_mm
    pitch_mm = stage.chain.pitch_mm
    return (
        pitch_diameter_mm(pitch_mm, stage.driver_teeth),
        pitch_diameter_mm(pitch_mm, stage.driven_teeth),
    )


def ratio_of(stage: Stage) -> float:
    if isinstance(stage, belt.Drive):
        return stage.driven_diameter_mm / stage.driver_diameter_mm
    return stage.driven_teeth / stage.driver_teeth


class Translated:
    """An earlier release's request, in today's terms."""

    def __init__(self, catalogue: Catalogue, stages: Stages) -> None:
        self.duty = stages.duty
        self.belts = BeltStages(
            catalogue.belts,
            limits=stages.belt_limits,
            belt_duty=stages.belt_duty,
            starting_torque=stages.starting_torque,
            c2=stages.overrides.get("c2"),
        )
        self.chains = ChainStages(
            catalogue.chains,
            limits=stages.chain_limits,
            lubrication=stages.lubrication,
            shock_factor=stages.overrides.get("shock_factor"),
        )
        self.conditions = today.StageConditions(
            speed_tolerance_percent=stages.speed_tolerance_percent,
            driver_shaft=stages.driver_shaft,
            driven_shaft=stages.driven_shaft,
            min_diameter_mm=stages.min_diameter_mm,
            allow_speed_up=stages.allow_speed_up,
            torque_limiter=stages.torque_limiter,
        )

    def geared(self, request: GearedRequest) -> today.GearedDrive:
        return today.GearedDrive(
            driven=request.driven,
            kinds=(self.chains, self.belts),
            conditions=self.conditions,
            stage_duty=self.duty,
        )

    def motor(self, request: MotorRequest) -> today.MotorDrive:
        return today.MotorDrive(
            motor=today.GivenMotor(request.motor_power_kw, request.motor_speed_rpm),
            output_speed_rpm=request.output_speed_rpm,
            first=today.Leg(self.belts, request.belt_ratio, request.belt_direction_deg),
            second=today.Leg(self.chains, request.chain_ratio, request.chain_direction_deg),
            duty=self.duty,
            conditions=self.conditions,
            bearing_span_mm=request.bearing_span_mm,
            overhang_mm=request.overhang_mm,
            directions_only_drawn=not request.directions_given,
        )


ADVICE = "Use select_whole_drive and check_whole_drive, with a GearedDrive or a MotorDrive."

moved(
    "calculations.train.model",
    MAX_DIAMETER_MM=today.MAX_DIAMETER_MM,
    BELT_DIRECTION_DEG=today.FIRST_DIRECTION_DEG,
    CHAIN_DIRECTION_DEG=today.SECOND_DIRECTION_DEG,
    BEARING_SPAN_MM=today.BEARING_SPAN_MM,
    OVERHANG_MM=today.OVERHANG_MM,
    efficiency=today.efficiency,
    Rank=order.Rank,
)
retired(
    "calculations.train.model",
    ADVICE,
    Stage=Stage,
    Catalogue=Catalogue,
    Stages=Stages,
    GearedRequest=GearedRequest,
    MotorRequest=MotorRequest,
    Train=Train,
    Found=Found,
    wheels_mm=wheels_mm,
    ratio_of=ratio_of,
)
