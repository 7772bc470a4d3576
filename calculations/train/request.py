"""What a whole drive is asked to do, and what one is made of."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, NamedTuple, Protocol

from calculations.drive_types import DriveType
from calculations.duty import Duty
from calculations.gearmotor.catalogue import GearmotorCatalogue, Unit
from calculations.gearmotor.request import Request
from calculations.refusals import SPEED_RPM, Between, check_fields, derived
from calculations.sheet import Sourced
from calculations.train.stage import Stage, StageKind
from calculations.wheels import (
    LENGTH_MM,
    SPEED_TOLERANCE_PERCENT,
    Shaft,
    TolerancePercent,
    check_shafts,
)

# The largest wheel that a search uses, unless it is told otherwise.
MAX_DIAMETER_MM = 800
# As in the worked example: the first stage is level, and the second leans back 30° off vertical.
FIRST_DIRECTION_DEG = 0
SECOND_DIRECTION_DEG = 120
# The distance between a countershaft's bearings, and from each to the middle of its wheel.
BEARING_SPAN_MM = 300
OVERHANG_MM = 80


class Catalogue(Protocol):
    """Each kind of stage brings its own."""

    @property
    def gearmotors(self) -> GearmotorCatalogue: ...

    @property
    def drive_types(self) -> Mapping[str, DriveType]: ...


def efficiency(catalogue: Catalogue, drive_type: str) -> Sourced | None:
    """The best that a stage of this type reaches, as a fraction."""
    listed = catalogue.drive_types.get(drive_type)
    if listed is None:
        return None
    return Sourced(value=listed.max_efficiency_percent / 100, origins=frozenset([listed.origin]))


@dataclass(frozen=True, slots=True, kw_only=True)
class StageConditions:
    """What holds for the stages, of whatever kind."""

    speed_tolerance_percent: TolerancePercent = SPEED_TOLERANCE_PERCENT
    # The motor's or gearmotor's shaft, and the machine's.
    driver_shaft: Shaft | None = None
    driven_shaft: Shaft | None = None
    min_diameter_mm: Annotated[float, LENGTH_MM] = 0
    allow_speed_up: bool = False
    torque_limiter: bool = False

    def __post_init__(self) -> None:
        check_fields(self)
        check_shafts(self.driver_shaft, self.driven_shaft)


@dataclass(frozen=True, slots=True)
class GearedDrive:
    """A load for a gearmotor, alone or through one stage."""

    driven: Request
    # The kinds of stage that a search tries.
    kinds: tuple[StageKind, ...] = ()
    conditions: StageConditions = field(default_factory=StageConditions)
    # Only for stages that work under another duty than the gearmotor.
    stage_duty: Duty | None = None

    @property
    def duty(self) -> Duty:
        """The stages', which stand in the gearmotor's explosion zone."""
        duty = self.stage_duty or self.driven.duty
        zone = self.driven.ex_zone
        return derived(duty, ex_zone=zone) if zone else duty


@dataclass(frozen=True, slots=True)
class GivenMotor:
    power_kw: Annotated[float, Between(0.01, 10_000)]
    speed_rpm: Annotated[float, SPEED_RPM]

    def __post_init__(self) -> None:
        check_fields(self)


@dataclass(frozen=True, slots=True)
class Leg:
    """One of the two stages behind a given motor."""

    kind: StageKind
    # None for any.
    ratio: Annotated[float | None, Between(0.1, 20)] = None
    # From its driving shaft to its driven one, anticlockwise from the right.
    direction_deg: Annotated[float | None, Between(-360, 360)] = None

    def __post_init__(self) -> None:
        check_fields(self)


@dataclass(frozen=True, slots=True)
class MotorDrive:
    """A given motor, to drive through a stage, a countershaft and another stage."""

    motor: GivenMotor
    output_speed_rpm: Annotated[float, SPEED_RPM]
    first: Leg
    second: Leg
    duty: Duty = field(default_factory=Duty)
    conditions: StageConditions = field(default_factory=StageConditions)
    bearing_span_mm: Annotated[float, Between(50, 5000)] = BEARING_SPAN_MM
    # None for the usual one, or what a wide wheel needs.
    overhang_mm: Annotated[float | None, Between(10, 1000)] = None
    # True to draw the given directions, but size the countershaft as if they were not known.
    directions_only_drawn: bool = False

    def __post_init__(self) -> None:
        check_fields(self)

    @property
    def directions_deg(self) -> tuple[float, float]:
        """As they are drawn."""
        first = self.first.direction_deg
        second = self.second.direction_deg
        return (
            FIRST_DIRECTION_DEG if first is None else first,
            SECOND_DIRECTION_DEG if second is None else second,
        )

    @property
    def directions_known(self) -> bool:
        both_given = None not in (self.first.direction_deg, self.second.direction_deg)
        return both_given and not self.directions_only_drawn


class Train(NamedTuple):
    """A gearmotor takes no stage or one, and a given motor takes two."""

    source: Unit | GivenMotor
    stages: tuple[Stage, ...] = ()
