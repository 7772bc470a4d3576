"""What a rule is given: one unit under a demand, or a column of units under it."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import wraps
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar, cast

from calculations.columns import F
from calculations.designations import Designation, Term
from calculations.gearmotor.catalogue import Frame, Series, Unit
from calculations.gearmotor.figures import Figures, MotorFigures, ShaftLoad, at_its_real_speed
from calculations.gearmotor.motors import Fitted
from calculations.sheet import Sheet

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand

OfACase = TypeVar("OfACase", bound=Callable[..., object])


class Case(ABC, Generic[F]):
    """A sheet has a case of numbers, and a search a case of columns."""

    def __init__(self, demand: "Demand", unit: Figures[F], load: ShaftLoad[F]) -> None:
        self.demand: Demand = demand
        self.request = demand.request
        self.unit: Figures[F] = unit
        if self.request.load.throughput and not self.request.on_inverter:
            speed_rpm = unit.speed_rpm * self.request.speed_over_rated
            load = at_its_real_speed(self.request.load, load, speed_rpm)
        self.load: ShaftLoad[F] = load
        self.worked_out: dict[object, object] = {}

    @property
    @abstractmethod
    def motor(self) -> MotorFigures[F]: ...

    @abstractmethod
    def of_the_motor(self, read: Callable[[Fitted], float]) -> F:
        """A figure of each unit's motor that `motor` does not have."""

    @abstractmethod
    def of_the_series(self, read: Callable[[Series], float]) -> F:
        """A figure that each unit's series gives."""

    @abstractmethod
    def radial_table_n(self, speed_rpm: F | float) -> F:
        """What the table of each unit's frame gives for its shaft at this speed."""

    def rule_of_thumb(self, name: str) -> float:
        """NaN if the catalogue lacks it, so that whatever rests on it is `refer`."""
        return self.demand.factors.rule(name).value


def once(work_out: OfACase) -> OfACase:
    """For a function of a case that several rules need: it is worked out once for each case."""

    @wraps(work_out)
    def remembered(case: Case[F]) -> object:
        if work_out not in case.worked_out:
            case.worked_out[work_out] = work_out(case)
        return case.worked_out[work_out]

    return cast(OfACase, remembered)


class Turn(NamedTuple):
    """How far the output shaft turns in a `start` or a `stop`."""

    event: str
    subscript: str
    angle_deg: float


class UnitCase(Case[float]):
    """One unit, with all that its sheet needs beside the figures."""

    def __init__(
        self, demand: "Demand", frame: Frame, rating: Unit, like: "UnitCase | None" = None
    ) -> None:
        figures = like.unit if like else frame.figures(rating)
        super().__init__(demand, figures, demand.request.shaft_load)
        self.frame = frame
        self.series = frame.series
        self.rating = rating
        self.fitted: Fitted = like.fitted if like else demand.fitted(rating)

    def under(self, demand: "Demand") -> "UnitCase":
        """The same unit, under a demand that asks for the same poles."""
        return UnitCase(demand, self.frame, self.rating, like=self)

    @property
    def motor(self) -> MotorFigures[float]:
        return self.fitted.figures

    @property
    def article(self) -> str:
        return self.rating.article(self.series.designation(self.rating, self.request.mounting))

    def of_the_motor(self, read: Callable[[Fitted], float]) -> float:
        return read(self.fitted)

    def of_the_series(self, read: Callable[[Series], float]) -> float:
        return read(self.series)

    def radial_table_n(self, speed_rpm: float) -> float:
        return self.frame.radial_table_n(speed_rpm)


class UnitSheet(Sheet):
    """A gearmotor's sheet while the rules write it."""

    __slots__ = ("details", "fails", "turns")

    def __init__(self, fails: bool) -> None:
        super().__init__(element="gearmotor", source="gearmotor_method")
        # The sheet of a unit that fails leaves out what only a unit in service needs.
        self.fails = fails
        # What the order must state of an option, by the option's code.
        self.details: dict[str, list[Designation | Term]] = {}
        self.turns: list[Turn] = []

    def order(self, option: str, detail: Designation | Term) -> None:
        self.details.setdefault(option, []).append(detail)

    def rule_of_thumb(self, case: UnitCase, name: str, symbol: str) -> float:
        """Prints one, if the catalogue has it."""
        figure = case.demand.factors.rules.get(name)
        if figure:
            self.lookup(name, symbol, figure, "rule_of_thumb")
        return case.rule_of_thumb(name)

    def from_the_motor(self, case: UnitCase, name: str, symbol: str, figure: float) -> float:
        """Prints a figure of the unit's motor, with that motor's origin."""
        assert case.fitted.motor
        return self.lookup(name, symbol, case.fitted.motor.sourced(figure), case.fitted.source)
