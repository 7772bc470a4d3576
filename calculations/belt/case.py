"""One belt drive under one demand, as its rules see it."""

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple

from calculations.belt.catalogue import BeltCatalogue, Section
from calculations.belt.demand import Demand
from calculations.shafts import Seated
from calculations.sheet import Sheet


class Pulleys(NamedTuple):
    """A section, and the datum diameters of two pulleys."""

    section: Section
    driver_mm: float
    driven_mm: float

    @property
    def small_mm(self) -> float:
        return min(self.driver_mm, self.driven_mm)

    @property
    def large_mm(self) -> float:
        return max(self.driver_mm, self.driven_mm)


class Layout(NamedTuple):
    centre_distance_mm: float
    wrap_angle_deg: float


class Case:
    """What is chosen, and what the rules have worked out so far.

    A search chooses the pulleys first, then the length, and then the number of belts.
    """

    # These are chosen. The number of belts is None for as many as it takes.
    length_mm: float
    given_belts: int | None = None

    # These are set by the rules in `running`.
    small_speed_rpm: float
    belt_speed_m_s: float
    # This is set by the rule in `geometry`, and is None if the drive cannot be built.
    layout: Layout | None
    # These are set by the rules in `capacity`. The belts are None if nothing shows how many.
    c1: float
    belts: int | None
    # These are set by the rules in `tension` and `fit`, where the number of belts is known.
    static_tension_n: float | None = None
    shaft_load_n: float | None = None
    seats: tuple[Seated, ...] = ()

    def __init__(self, catalogue: BeltCatalogue, demand: Demand, pulleys: Pulleys) -> None:
        self.catalogue = catalogue
        self.demand = demand
        self.request = demand.request
        self.pulleys = pulleys
        self.section = pulleys.section
        self.small_mm = pulleys.small_mm
        self.large_mm = pulleys.large_mm
        # A fan or pump that these pulleys run too fast takes more than the request's power.
        self.power_kw = self.request.power_with(pulleys.driver_mm, pulleys.driven_mm)
        speed_rpm = self.request.small_speed_rpm(pulleys.driver_mm, pulleys.driven_mm)
        self.rating = demand.rating(self.section, self.small_mm, self.large_mm, speed_rpm)


class Judges(Enum):
    """Which of a search's choices a rule can turn down."""

    PULLEYS = auto()
    LENGTH = auto()
    NUMBER_OF_BELTS = auto()
    # It only informs, so a search leaves it out.
    NOTHING = auto()


class Rule(NamedTuple):
    # It writes its steps, checks and warnings on the sheet, and its results into the case.
    apply: Callable[[Sheet, Case], None]
    judges: Judges
