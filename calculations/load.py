"""The load on the driven shaft, given outright or worked out from a conveyor's or hoist's data."""

import math
from dataclasses import dataclass, replace

from calculations import units
from calculations._columns import Number, larger
from calculations.off_speed import off_speed_warnings
from calculations.sheet import Note, Sheet


@dataclass(frozen=True, slots=True)
class Load:
    speed_rpm: float
    torque_nm: float
    working: Sheet
    quadratic: bool = False
    can_run_away: bool = False
    # For a machine that may be of either kind: quadratic above its speed, and constant below.
    never_less: bool = False
    # Of what the machine moves, where that is known.
    speed_m_s: float | None = None
    # Of all that moves, at this shaft.
    inertia_kgm2: float | None = None
    # The machine's, which `torque_nm` already allows for.
    efficiency: float = 1
    # What gravity puts on the shaft at rest, with no credit for losses. None if only the load
    # torque is known.
    static_torque_nm: float | None = None
    # For a load that can run away: `back` against the drive, `down` with it, or `either`.
    runs: str = "either"
    # The acceleration above which driven wheels slip.
    slip_m_s2: float | None = None

    @property
    def holding_torque_nm(self) -> float:
        return self.torque_nm if self.static_torque_nm is None else self.static_torque_nm

    @property
    def is_lowered(self) -> bool:
        """Whether gravity may work against the brake."""
        return self.can_run_away and self.runs != "back"

    @property
    def torque_formula(self) -> str:
        if not self.quadratic:
            return "{M}"
        return "{M}·max(1; {n_2} / {n})²" if self.never_less else "{M}·({n_2} / {n})²"

    def torque_at(self, speed_rpm: Number) -> Number:
        """The torque at another speed: the same, or by speed squared for a fan or pump."""
        if not self.quadratic:
            return self.torque_nm
        share = speed_rpm / self.speed_rpm
        return self.torque_nm * (larger(1, share) if self.never_less else share) ** 2

    def off_speed_warnings(self, speed_rpm: float) -> list[Note]:
        curve = ("either" if self.never_less else "quadratic") if self.quadratic else "constant"
        return off_speed_warnings(speed_rpm, self.speed_rpm, curve, self.speed_m_s)


def torque_load(speed_rpm: float, torque_nm: float) -> Load:
    sheet = Sheet("load", "mechanics")
    sheet.given("wanted_speed_rpm", "n", speed_rpm)
    sheet.given("load_torque_nm", "M", torque_nm)
    return _with_power(sheet, speed_rpm, torque_nm)


def power_load(speed_rpm: float, power_kw: float) -> Load:
    sheet = Sheet("load", "mechanics")
    sheet.given("wanted_speed_rpm", "n", speed_rpm)
    sheet.given("load_power_kw", "P", power_kw)
    return _with_torque(sheet, speed_rpm, power_kw)


def conveyor_load(
    mass_kg: float,
    friction: float,
    incline_deg: float,
    speed_m_s: float,
    drum_diameter_mm: float,
    efficiency: float,
) -> Load:
    """F = m·g·(μ·cos θ + sin θ), by magnitude, since a downhill load is held, not pulled.

    >>> load = conveyor_load(2000, 0.3, 10, 0.8, 400, 0.95)
    >>> round(load.torque_nm), round(load.speed_rpm, 1)
    (1937, 38.2)
    """
    sheet = Sheet("load", "mechanics")
    g, angle = units.GRAVITY_M_S2, math.radians(incline_deg)
    pull = abs(mass_kg * g * (friction * math.cos(angle) + math.sin(angle)))
    formula = "|{m}·{g}·({μ}·cos {θ}° + sin {θ}°)|"
    sheet.step("pull_n", "F", formula, pull, m=mass_kg, g=g, μ=friction, θ=incline_deg)
    if incline_deg < 0:
        sheet.warn("downhill")
    load = _moving(_on_drum(sheet, pull, speed_m_s, drum_diameter_mm, efficiency), mass_kg)
    if math.sin(abs(angle)) <= friction * math.cos(angle):
        return load
    weight = mass_kg * g * math.sin(abs(angle))
    sheet.step("static_pull_n", "F_st", "{m}·{g}·|sin {θ}°|", weight, m=mass_kg, g=g, θ=incline_deg)
    return _held(load, weight, "back" if incline_deg > 0 else "down")


def hoist_load(
    mass_kg: float,
    speed_m_s: float,
    drum_diameter_mm: float,
    efficiency: float,
    falls: int = 1,
    counterweight_kg: float = 0,
    empty_mass_kg: float = 0,
) -> Load:
    """F = (m − counterweight)·g / k on k falls, loaded or empty, at k times the hook's speed.

    >>> round(hoist_load(4624, 0.1, 320, 0.95, falls=2).torque_nm)
    3819
    """
    sheet = Sheet("load", "mechanics")
    g, at = units.GRAVITY_M_S2, {"m": mass_kg}
    net = max(abs(mass_kg - counterweight_kg), abs(empty_mass_kg - counterweight_kg))
    formula, rope_speed = "{m}·{g}", speed_m_s * falls
    if counterweight_kg:
        formula = "max(|{m} − {m_c}|; |{m_0} − {m_c}|)·{g}"
        at |= {"m_c": counterweight_kg, "m_0": empty_mass_kg}
    if falls > 1:
        formula, at["k"] = f"{formula} / {{k}}", falls
        sheet.step("rope_speed_m_s", "v", "{k}·{v_h}", rope_speed, k=falls, v_h=speed_m_s)
    pull = sheet.step("pull_n", "F", formula, net * g / falls, g=g, **at)
    sheet.mention("not_for_people")
    load = _on_drum(sheet, pull, rope_speed, drum_diameter_mm, efficiency)
    moving = _moving(replace(load, speed_m_s=speed_m_s), mass_kg + counterweight_kg)
    return _held(moving, pull, "down")


def with_inertia(load: Load, inertia_kgm2: float) -> Load:
    """With the inertia of what turns with the shaft, beside any that the load already has."""
    sheet = Sheet("load", "mechanics")
    sheet.include(load.working)
    if load.inertia_kgm2 is None:
        total = sheet.given("load_inertia_kgm2", "J", inertia_kgm2)
    else:
        at = {"J_1": load.inertia_kgm2, "J_2": inertia_kgm2}
        total = sheet.step("load_inertia_kgm2", "J", "{J_1} + {J_2}", sum(at.values()), **at)
    return replace(load, working=sheet, inertia_kgm2=total)


def lifted(load: Load, lowers: bool) -> Load:
    """On a machine that lifts it. A crane or a winch also lowers it; a bucket elevator does not."""
    runs = "down" if lowers or load.runs == "down" else "back"
    return replace(load, can_run_away=True, runs=runs)


def _on_drum(sheet: Sheet, pull: float, v: float, diameter: float, efficiency: float) -> Load:
    torque = pull * diameter / (2000 * efficiency)
    speed = 60000 * v / (math.pi * diameter)
    sheet.values["drum_diameter_mm"] = diameter
    sheet.step(
        "load_torque_nm", "M", "{F}·{D} / (2000·{η})", torque, F=pull, D=diameter, η=efficiency
    )
    sheet.step("wanted_speed_rpm", "n", "60000·{v} / (π·{D})", speed, v=v, D=diameter)
    return replace(_with_power(sheet, speed, torque), speed_m_s=v, efficiency=efficiency)


def _moving(load: Load, mass_kg: float) -> Load:
    """J = m·(v/ω)², for a mass at the load's speed."""
    v, n = load.speed_m_s or 0, load.speed_rpm
    inertia = mass_kg * (v / units.angular_speed(n)) ** 2
    formula = "{m_Σ}·(60·{v} / (2π·{n}))²"
    load.working.step("load_inertia_kgm2", "J", formula, inertia, m_Σ=mass_kg, v=v, n=n)
    return replace(load, inertia_kgm2=inertia)


def _held(load: Load, static_pull_n: float, runs: str) -> Load:
    diameter = load.working.values["drum_diameter_mm"]
    torque, at = static_pull_n * diameter / 2000, {"F_st": static_pull_n, "D": diameter}
    load.working.step("static_torque_nm", "M_st", "{F_st}·{D} / 2000", torque, **at)
    return replace(load, can_run_away=True, static_torque_nm=torque, runs=runs)


def _with_power(sheet: Sheet, speed: float, torque: float) -> Load:
    power = units.power_kw(torque, speed)
    sheet.step("load_power_kw", "P", "{M}·{n}·2π / 60000", power, M=torque, n=speed)
    return Load(speed, torque, sheet)


def _with_torque(sheet: Sheet, speed: float, power: float) -> Load:
    torque = units.torque_nm(power, speed)
    sheet.step("load_torque_nm", "M", "60000·{P} / (2π·{n})", torque, P=power, n=speed)
    return Load(speed, torque, sheet)
