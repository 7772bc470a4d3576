"""What a whole drive asks of a stage. `belt.stage` and `chain.stage` meet it.

A `StageKind` offers `Blank`s, which are pairs of wheels. For a `Job`, a blank gives its `Option`s,
each a `Stage` that holds. A stage, whether found so or given, writes its own sheet.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol, TypeVar

from calculations.assumptions import LeftOut
from calculations.duty import Duty
from calculations.refusals import derived
from calculations.shafts import FitTables, Seat
from calculations.sheet import Sheet, Solution
from calculations.wheels import Shaft, Transmission

KindsRequest = TypeVar("KindsRequest", bound=Transmission)

# A printed rating table is not quite smooth, so `Blank.at_best` is given a little under the load.
KINDER = 0.99


@dataclass(frozen=True, slots=True, eq=False)
class Job:
    """What goes into a stage, and the shafts that it sits on."""

    power_kw: float
    speed_rpm: float
    duty: Duty
    driver_shaft: Shaft | None
    driven_shaft: Shaft | None
    min_diameter_mm: float
    # False where the driving wheel sits on a bare motor's shaft.
    behind_a_stage: bool

    def put_into(self, request: KindsRequest) -> KindsRequest:
        """The kind's own request, with this job in it."""
        return derived(
            request,
            power_kw=self.power_kw,
            driver_speed_rpm=self.speed_rpm,
            duty=self.duty,
            driver_shaft=self.driver_shaft,
            driven_shaft=self.driven_shaft,
            min_diameter_mm=self.min_diameter_mm,
            driven_by_a_stage=self.behind_a_stage,
            in_a_whole_drive=True,
        )


class Wheels(NamedTuple):
    """A stage's two wheels, by their datum or pitch diameters."""

    driver_mm: float
    driven_mm: float
    # The driving speed over the driven one.
    ratio: float
    # How far the belt or chain moves in one turn of the driving wheel.
    travel_mm: float
    driver_teeth: int | None = None

    @property
    def largest_mm(self) -> float:
        return max(self.driver_mm, self.driven_mm)

    def speed_m_s(self, driver_rpm: float) -> float:
        return self.travel_mm * driver_rpm / 60000


class Hub(NamedTuple):
    """A wheel as a countershaft sees it."""

    seat: Seat
    width_mm: float


class Checked(NamedTuple):
    solution: Solution
    # The same stage, with whatever was left open settled.
    stage: "Stage"
    # Its pull on each shaft. None if it cannot be built or rated, which its checks then say.
    pull_n: float | None


class Stage(Protocol):
    """One drive between two shafts."""

    @property
    def kind(self) -> "StageKind": ...

    @property
    def wheels(self) -> Wheels: ...

    def check(self, job: Job) -> Checked: ...

    def write_jam(self, sheet: Sheet, stall_torque_nm: float) -> None:
        """Checks it against a stalled motor. This is not asked of a kind that can slip."""

    def left_out(self, job: Job) -> Iterable[LeftOut]:
        """Its kind's own inputs that the request left out."""

    def with_a_value(self, field: str, value: Any) -> "Stage":
        """The same stage, had the request given one of those."""

    def driver_hub(self) -> Hub: ...

    def driven_hub(self) -> Hub: ...


class Option(NamedTuple):
    """A stage that holds and fits, as a search sees it."""

    stage: Stage
    # Its own, beside those that the job brings to every stage of its kind.
    referrals: int
    pull_n: float
    # Its belts or strands.
    abreast: int
    # These two decide among otherwise equal options of one kind: the least comes first.
    bulk: float = 0
    preference: tuple[float | str, ...] = ()


class Prospect(NamedTuple):
    """No option of a blank has fewer referrals, or pulls less, than this."""

    referrals: int
    pull_n: float


class Outline(NamedTuple):
    """What a search knows of a blank before any power is put through it."""

    wheels: Wheels
    # The fewest belts or strands that it can have.
    least_abreast: int
    # No shaft outside these two goes into its driving wheel.
    least_bore_mm: float
    largest_bore_mm: float
    # The torque on its driving wheel that breaks it. Infinite for a kind that can slip.
    jam_torque_nm: float
    # A search keeps the best of each family, because they are really different drives.
    family: int
    # Its place in the kind's own order, which settles a tie.
    place: tuple[float, ...]


class Blank(Protocol):
    """A pair of wheels, before the stage is sized for a job."""

    @property
    def outline(self) -> Outline: ...

    def options(self, job: Job, most_abreast: float) -> Iterable[Option]:
        """It may leave out those with more belts or strands than `most_abreast`."""

    def at_best(self, job: Job, fastest_rpm: float) -> Prospect | None:
        """For this job's torque or more, at its speed or up to `fastest_rpm`. None if none holds.

        It lets a search pass over most of a large catalogue. It may be too hopeful, which only
        costs time, but must never be too gloomy.
        """


class Traits(NamedTuple):
    """What is true of every stage of a kind."""

    # Its element's name, which also stands in a layout's name, and its subscript in formulas.
    name: str
    subscript: str
    # Its row in the table of drive types, which gives its efficiency and its usual speed.
    drive_type: str
    # What the gearmotor's guide calls its driving wheel.
    shaft_element: str
    # Such a stage cannot hold a load that runs away, and a jam does not break it.
    can_slip: bool
    # Whether a search shows the smaller wheel that only the gearmotor's shaft rules out.
    shows_a_smaller_wheel: bool
    # A stage that is steeper than this needs a tensioner.
    steepest_deg: float = 90


class StageKind(Protocol):
    """A kind of stage, with its catalogue, the request's conditions for it, and its limits."""

    @property
    def traits(self) -> Traits: ...

    @property
    def request(self) -> Transmission:
        """The conditions that it sets for every job, such as its lubrication."""

    @property
    def fit(self) -> FitTables: ...

    @property
    def unpumped_speed_m_s(self) -> float:
        """The speed above which it needs pumped oil."""

    @property
    def slowest_driven_rpm(self) -> float:
        """None of its stages may turn its driven shaft more slowly."""

    @property
    def hour_bands(self) -> tuple[float, ...]:
        """The ends of the bands of hours a day by which its factors go."""

    def referrals_of(self, job: Job) -> int:
        """Those that the job's duty brings, whatever the wheels, the power and the speed."""

    def from_stock(self) -> "StageKind":
        """The same, held to wheels that can be bought."""

    def ratios(self) -> Sequence[float]:
        """Every ratio that it has wheels for, ascending."""

    def blanks(self, ratio: float) -> Sequence[Blank]: ...
