"""One chain drive under one demand, as its rules see it."""

from collections.abc import Callable
from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple

from calculations.chain.catalogue import ChainCatalogue
from calculations.chain.request import Drive
from calculations.shafts import Seated
from calculations.sheet import Sheet, Sourced

if TYPE_CHECKING:
    from calculations.chain.demand import Demand


class Layout(NamedTuple):
    links: int
    # The centre distance that these links give.
    pitches: float


class Case:
    """The drive, and what the rules have worked out so far. z and n are the small sprocket's."""

    # This is set by the rule in `geometry`, and is None if the sprockets collide.
    layout: Layout | None = None
    # This is set by the rule in `lubrication`.
    f5: float
    # These are set by the rule in `pull`.
    centrifugal_pull_n: float
    pull_n: float
    # This is set by the rule in `fit`.
    seats: tuple[Seated, ...] = ()

    def __init__(self, catalogue: ChainCatalogue, demand: "Demand", drive: Drive) -> None:
        self.catalogue = catalogue
        self.demand = demand
        self.request = demand.request
        self.drive = drive
        self.chain = drive.chain
        self.small_teeth = drive.small
        self.ratio = drive.large / self.small_teeth
        self.small_speed_rpm = self.request.small_speed_rpm(drive.driver_teeth, drive.driven_teeth)
        # A fan or pump that these sprockets run too fast takes more than the request's power.
        self.power_kw = self.request.power_with(drive.driver_teeth, drive.driven_teeth)
        # The power at which each rule would reach its limit, by the symbol that it prints as.
        self.power_limits_kw: dict[str, float] = {}

    def write_factor(self, sheet: Sheet, name: str, symbol: str, **at: float) -> float:
        """A factor from its table, read at one figure, unless the request gives it."""
        listed = self.catalogue.factor(name, *at.values())
        return sheet.factor(name, symbol, listed, self.request.overrides.get(name), **at)

    def write_dimension(self, sheet: Sheet, name: str, symbol: str, listed: float) -> float:
        """A figure of the chain's own, unless the request gives it."""
        if name in self.request.overrides:
            return sheet.override(name, symbol, self.request.overrides[name])
        figure = Sourced(value=listed, origins=frozenset([self.chain.origin]))
        return sheet.lookup(name, symbol, figure, "dimensions")


class Judges(Enum):
    """What a rule tells a search."""

    STRENGTH = auto()
    FIT = auto()
    # It only informs, so a search leaves it out.
    NOTHING = auto()


class Rule(NamedTuple):
    # It writes its steps, checks and warnings on the sheet, and its results into the case.
    apply: Callable[[Sheet, Case], None]
    judges: Judges
    # False for a rule that also applies where the sprockets collide.
    needs_a_layout: bool = True
    # For a search: whether the drive is over the limit even with the kindest factors.
    hopeless: Callable[[Case], bool] | None = None
