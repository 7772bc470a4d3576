"""What any load comes down to: a torque and a speed, and how they behave."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Annotated, NamedTuple

from calculations import units
from calculations.columns import F, for_each, larger
from calculations.off_speed import off_speed_warnings
from calculations.refusals import (
    ABOVE_ZERO,
    NOT_NEGATIVE,
    POWER_KW,
    SPEED_RPM,
    TORQUE_NM,
    Between,
    OneOf,
    check_fields,
    checked,
    derived,
)
from calculations.sheet import Note, Sheet

SpeedRpm = Annotated[float, SPEED_RPM]
InertiaKgm2 = Annotated[float, Between(0.000001, 1_000_000_000)]
LEAST_EFFICIENCY = 0.05
Efficiency = Annotated[float, Between(LEAST_EFFICIENCY, 1)]

# The usual worse case of a machine's data that were left out.
USUAL_MORE_LOAD = 1.1


class Throughput(NamedTuple):
    """A machine that must deliver a stated throughput carries more material when it runs slowly.

    At s = n / n_2 times as much material, its torque is M_0 + M_Q·s, but never less than M.
    """

    # M_0 and M_Q, as shares of M.
    empty_share: float
    material_share: float
    # What the material adds to the inertia at the wanted speed.
    material_kgm2: float = 0


class Drum(NamedTuple):
    """What a machine's drum or wheel puts on its shaft."""

    pull_n: float
    # Whether it drives a belt by friction, which needs a tight slack side. None if not known.
    drives_a_belt: bool | None
    # The weight that rests or hangs on it. None if not known.
    weight_n: float | None = 0


class Default(NamedTuple):
    """A figure of the machine's that the request left out."""

    field: str
    value: float
    # The end of its range, on the side where it is worse. None for one that is only listed.
    worst: float | None = None
    # The value at which the load is so many times as great. None if the load does not follow it.
    at_load: Callable[[float], float] | None = None
    # For such a figure, the usual worse value.
    usual_worse: float | None = None
    whole: bool = False
    # Where the load must be held from. It only spares the search for a limit some tries.
    runs_away_at: float | None = None


@dataclass(frozen=True, slots=True)
class Load:
    speed_rpm: Annotated[float, ABOVE_ZERO]
    torque_nm: Annotated[float, NOT_NEGATIVE]
    # The steps that led to it, with any warnings and checks of the machine's data.
    working: Sheet
    # True for a fan or a pump, whose torque follows the square of its speed.
    quadratic: bool = False
    can_run_away: bool = False
    # True for a machine that may be of either kind: quadratic above its speed, and constant below.
    never_less: bool = False
    # The speed of what the machine moves, where that is known.
    speed_m_s: Annotated[float | None, NOT_NEGATIVE] = None
    # The inertia of all that moves, at this shaft.
    inertia_kgm2: Annotated[float | None, NOT_NEGATIVE] = None
    # The machine's efficiency, which `torque_nm` already allows for.
    efficiency: Annotated[float, Between(0.001, 1)] = 1
    # What gravity puts on the shaft at rest, with no credit for losses. None if only the load
    # torque is known.
    static_torque_nm: Annotated[float | None, NOT_NEGATIVE] = None
    # For a load that can run away: `back` against the drive, `down` with it, or `either`.
    runs: Annotated[str, OneOf(("back", "down", "either"))] = "either"
    # The acceleration above which driven wheels slip. NaN if the catalogue lacks their adhesion.
    slip_m_s2: float | None = None
    throughput: Throughput | None = None
    # The s of `Throughput` that these figures already allow for.
    crowding: float = 1
    # For a load that friction holds at its wanted speed: the s from which it no longer does.
    runs_away_from: float | None = None
    # Downhill: the share of the static torque that the drive holds back while it runs.
    overhauling_share: float = 0
    # True where the torque is that of the way down, and the way up would take more.
    only_downhill: bool = False
    # How full a screw is.
    filling_percent: float | None = None
    drum: Drum | None = None
    # How many equal drives the machine has. All other figures are one drive's.
    drives: int = 1
    # True for a vehicle whose area in the wind is not known.
    wind_unknown: bool = False
    # Where the machine's shaft stands upright: whether the gearmotor's points `up` or `down`.
    shaft_points: Annotated[str | None, OneOf(("up", "down"))] = None
    # The class that such a machine usually has, for a request that names none.
    usual_load_class: str | None = None
    defaults: tuple[Default, ...] = field(default=(), compare=False)
    # Works the load out again, with a value for one of the `defaults`.
    rework: Callable[[str, float], "Load"] | None = field(default=None, compare=False)

    def __post_init__(self) -> None:
        check_fields(self)

    @property
    def holding_torque_nm(self) -> float:
        return self.torque_nm if self.static_torque_nm is None else self.static_torque_nm

    @property
    def is_lowered(self) -> bool:
        """Whether gravity may work against the brake."""
        return self.can_run_away and self.runs != "back"

    @property
    def torque_curve(self) -> str:
        if not self.quadratic:
            return "constant"
        return "either" if self.never_less else "quadratic"

    @property
    def torque_formula(self) -> str:
        """`torque_at`, as a sheet prints it."""
        if self.throughput is None:
            return _TORQUE_FORMULAS[self.torque_curve]
        if self.throughput.empty_share:
            return "max({M}; {M_0} + {M_Q}·{n} / {n_2})"
        return "{M}·max(1; {n} / {n_2})"

    def torque_operands(self, speed_rpm: float) -> dict[str, float]:
        operands = {"M": self.torque_nm, "n": self.speed_rpm, "n_2": speed_rpm}
        if self.throughput:
            operands["M_0"] = self.throughput.empty_share * self.torque_nm
            operands["M_Q"] = self.throughput.material_share * self.torque_nm
        return operands

    def torque_at(self, speed_rpm: F) -> F:
        """The torque at another speed."""
        torque_nm = for_each(speed_rpm, self.torque_nm)
        return self.on_its_curve(torque_nm, speed_rpm / self.speed_rpm)

    def on_its_curve(self, torque_nm: F, speed_share: F) -> F:
        """What becomes of a torque of this machine's at the share n_2 / n of its speed."""
        if self.throughput is None:
            return torque_on_curve_nm(self.torque_curve, torque_nm, speed_share)
        throughput = self.throughput
        share = throughput.empty_share + throughput.material_share / speed_share
        return torque_nm * larger(share, 1)

    @property
    def must_keep_its_speed(self) -> bool:
        """Whether running slowly cuts what the machine is bought to deliver."""
        return self.throughput is not None or self.torque_curve == "quadratic"

    def off_speed_warnings(self, speed_rpm: float) -> list[Note]:
        return off_speed_warnings(speed_rpm, self.speed_rpm, self.torque_curve, self.speed_m_s)


_TORQUE_FORMULAS = {
    "constant": "{M}",
    "quadratic": "{M}·({n_2} / {n})²",
    "either": "{M}·max(1; {n_2} / {n})²",
}


def torque_on_curve_nm(torque_curve: str, torque_nm: F, speed_share: F) -> F:
    """What a load that takes `torque_nm` at its wanted speed n takes at the share n_2 / n of it.

    >>> [torque_on_curve_nm(curve, 100, 0.5) for curve in ("constant", "quadratic", "either")]
    [100, 25.0, 100]
    """
    if torque_curve == "constant":
        return torque_nm
    if torque_curve == "either":
        return torque_nm * larger(speed_share, 1) ** 2
    return torque_nm * speed_share**2


def load_sheet() -> Sheet:
    return Sheet(element="load", source="mechanics")


@checked
def torque_load(speed_rpm: SpeedRpm, torque_nm: Annotated[float, TORQUE_NM]) -> Load:
    sheet = load_sheet()
    sheet.given("wanted_speed_rpm", "n", speed_rpm)
    sheet.given("load_torque_nm", "M", torque_nm)
    return from_torque(sheet, speed_rpm, torque_nm)


@checked
def power_load(speed_rpm: SpeedRpm, power_kw: Annotated[float, POWER_KW]) -> Load:
    sheet = load_sheet()
    sheet.given("wanted_speed_rpm", "n", speed_rpm)
    sheet.given("load_power_kw", "P", power_kw)
    return from_power(sheet, speed_rpm, power_kw)


def from_torque(sheet: Sheet, speed_rpm: float, torque_nm: float) -> Load:
    power_kw = units.power_kw(torque_nm, speed_rpm)
    sheet.step("load_power_kw", "P", "{M}·{n}·2π / 60000", power_kw, M=torque_nm, n=speed_rpm)
    sheet.highlight(load_torque_nm=torque_nm, load_power_kw=power_kw)
    return Load(speed_rpm=speed_rpm, torque_nm=torque_nm, working=sheet)


def from_power(sheet: Sheet, speed_rpm: float, power_kw: float) -> Load:
    torque_nm = units.torque_nm(power_kw, speed_rpm)
    sheet.step("load_torque_nm", "M", "60000·{P} / (2π·{n})", torque_nm, P=power_kw, n=speed_rpm)
    sheet.highlight(load_torque_nm=torque_nm, load_power_kw=power_kw)
    return Load(speed_rpm=speed_rpm, torque_nm=torque_nm, working=sheet)


@checked
def with_inertia(load: Load, inertia_kgm2: InertiaKgm2) -> Load:
    """With the inertia of what turns with the shaft, beside any that the load already has."""
    sheet = load_sheet()
    sheet.include(load.working)
    if load.inertia_kgm2 is None:
        total_kgm2 = sheet.given("load_inertia_kgm2", "J", inertia_kgm2)
    else:
        total_kgm2 = sheet.step(
            "load_inertia_kgm2",
            "J",
            "{J_1} + {J_2}",
            load.inertia_kgm2 + inertia_kgm2,
            J_1=load.inertia_kgm2,
            J_2=inertia_kgm2,
        )
    return replace(load, working=sheet, inertia_kgm2=total_kgm2)


def with_default_efficiency(load: Load) -> Load:
    """For a load whose machine's efficiency was not given."""
    efficiency = Default(
        field="machine_efficiency",
        value=load.efficiency,
        worst=LEAST_EFFICIENCY,
        at_load=lambda times: load.efficiency / times,
    )
    return derived(load, defaults=(efficiency, *load.defaults))


def lifted(load: Load, lowers: bool) -> Load:
    """On a machine that lifts it. A crane or a winch also lowers it; a bucket elevator does not."""
    runs = "down" if lowers or load.runs == "down" else "back"
    return replace(load, can_run_away=True, runs=runs)
