"""What a belt drive is asked to do, what a design may use, and a drive that is given."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, NamedTuple

from calculations.belt.catalogue import Section
from calculations.refusals import FACTOR, Between, ByName, OneOf, check_fields
from calculations.wheels import LENGTH_MM, Transmission

# From the lightest to the heaviest.
DUTIES = ("light", "medium", "heavy", "very_heavy")
STARTING_TORQUES = ("normal", "high")
USUAL_MOST_BELTS = 8
DISTANCE_TOLERANCE_PERCENT = 10

OVERRIDES = {
    "c1": Between(0.1, 1),
    "c2": FACTOR,
    "c3": FACTOR,
    "power_per_belt_kw": Between(0.001, 1000),
}
BeltDuty = Annotated[str | None, OneOf(DUTIES)]
StartingTorque = Annotated[str | None, OneOf(STARTING_TORQUES)]


@dataclass(frozen=True, slots=True)
class Request(Transmission):
    overrides: Annotated[Mapping[str, float], ByName(OVERRIDES)] = field(default_factory=dict)
    # Unless they are given, these two follow from the duty.
    belt_duty: BeltDuty = None
    starting_torque: StartingTorque = None
    belt_range: str | None = None


@dataclass(frozen=True, slots=True)
class Limits:
    section: str | None = None
    centre_distance_mm: Annotated[float | None, LENGTH_MM] = None
    centre_distance_tolerance_percent: Annotated[float, Between(0, 90, or_more=True)] = (
        DISTANCE_TOLERANCE_PERCENT
    )
    max_diameter_mm: Annotated[float, LENGTH_MM] = math.inf
    max_belts: Annotated[float, Between(1, 30, whole=True, or_more=True)] = USUAL_MOST_BELTS
    # What the choice has the least of.
    order: Annotated[str, OneOf(("volume", "belts", "shaft_load"))] = "volume"
    stock_only: bool = False

    def __post_init__(self) -> None:
        check_fields(self)


class Drive(NamedTuple):
    section: Section
    driver_diameter_mm: Annotated[float, LENGTH_MM]
    driven_diameter_mm: Annotated[float, LENGTH_MM]
    datum_length_mm: Annotated[float, LENGTH_MM]
    # None for as many as it takes.
    belts: Annotated[int | None, Between(1, 100, whole=True, or_more=True)] = None
