"""What any load comes down to: a torque and a speed, and how they behave."""

from dataclasses import dataclass, replace
from typing import Annotated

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
)
from calculations.sheet import Note, Sheet

SpeedRpm = Annotated[float, SPEED_RPM]
InertiaKgm2 = Annotated[float, Between(0.000001, 1_000_000_000)]
Efficiency = Annotated[float, Between(0.05, 1)]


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
        return _TORQUE_FORMULAS[self.torque_curve]

    def torque_at(self, speed_rpm: F) -> F:
        """The torque at another speed."""
        torque_nm = for_each(speed_rpm, self.torque_nm)
        return torque_on_curve_nm(self.torque_curve, torque_nm, speed_rpm / self.speed_rpm)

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


def lifted(load: Load, lowers: bool) -> Load:
    """On a machine that lifts it. A crane or a winch also lowers it; a bucket elevator does not."""
    runs = "down" if lowers or load.runs == "down" else "back"
    return replace(load, can_run_away=True, runs=runs)
