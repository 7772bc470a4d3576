"""A pull on a drum or a wheel, which most machines come down to."""

import math
from typing import Annotated

from calculations import units
from calculations.loads.load import Drum, Efficiency, Load, from_torque, load_sheet
from calculations.loads.thumb import RulesOfThumb, rule_of_thumb
from calculations.references import MANUAL, cites
from calculations.refusals import Between, checked, derived
from calculations.sheet import Sheet

MassKg = Annotated[float, Between(0.1, 1_000_000)]
SpeedMS = Annotated[float, Between(0.001, 50)]
DrumDiameterMm = Annotated[float, Between(10, 10_000)]
FRICTION = Between(0.001, 2)
Friction = Annotated[float, FRICTION]
ThroughputTH = Annotated[float, Between(0.001, 50_000)]
LengthM = Annotated[float, Between(0.1, 20_000)]
InclineDeg = Annotated[float, Between(-90, 90)]
LiftM = Annotated[float, Between(-2000, 2000)]

LOADS_PAGE = MANUAL.at("methods/loads.md: The machine's load")


@cites(LOADS_PAGE)
@checked
def pull_load(
    pull_n: Annotated[float, Between(0.1, 10_000_000)],
    speed_m_s: SpeedMS,
    drum_diameter_mm: DrumDiameterMm,
    efficiency: Efficiency,
    mass_kg: MassKg | None = None,
) -> Load:
    """A pull that is given.

    >>> pull_load(4800, 0.5, 360, efficiency=1).torque_nm
    864.0
    """
    sheet = load_sheet()
    sheet.given("pull_n", "F", pull_n)
    drum = Drum(pull_n=pull_n, drives_a_belt=None)
    load = on_a_drum(sheet, drum, speed_m_s, drum_diameter_mm, efficiency)
    return with_moving_mass(load, mass_kg, speed_m_s) if mass_kg else load


def on_a_drum(
    sheet: Sheet, drum: Drum, speed_m_s: float, diameter_mm: float, efficiency: float
) -> Load:
    """M = F·D / 2η and n = 60·v / (π·D)."""
    sheet.values["drum_diameter_mm"] = diameter_mm
    torque_nm = sheet.step(
        "load_torque_nm",
        "M",
        "{F}·{D} / (2000·{η})",
        drum.pull_n * diameter_mm / (2000 * efficiency),
        F=drum.pull_n,
        D=diameter_mm,
        η=efficiency,
    )
    speed_rpm = sheet.step(
        "wanted_speed_rpm",
        "n",
        "60000·{v} / (π·{D})",
        60000 * speed_m_s / (math.pi * diameter_mm),
        v=speed_m_s,
        D=diameter_mm,
    )
    load = from_torque(sheet, speed_rpm, torque_nm)
    return derived(load, speed_m_s=speed_m_s, efficiency=efficiency, drum=drum)


def with_moving_mass(load: Load, mass_kg: float, speed_m_s: float) -> Load:
    """J = m·(v/ω)², for a mass that moves at v while the shaft turns at ω."""
    inertia_kgm2 = load.working.step(
        "load_inertia_kgm2",
        "J",
        "{m_Σ}·(60·{v} / (2π·{n}))²",
        mass_kg * (speed_m_s / units.angular_speed(load.speed_rpm)) ** 2,
        m_Σ=mass_kg,
        v=speed_m_s,
        n=load.speed_rpm,
    )
    return derived(load, speed_m_s=speed_m_s, inertia_kgm2=inertia_kgm2)


def inertia_at_the_rim_kgm2(mass_kg: float, diameter_mm: float) -> float:
    """The same J, for a mass that moves as fast as the drum's rim: m·(D/2)²."""
    return mass_kg * (diameter_mm / 2000) ** 2


def running_away(load: Load, static_pull_n: float, diameter_mm: float, runs: str) -> Load:
    """For a load that gravity turns at rest, with M_st = F_st·D / 2 and no credit for losses."""
    static_torque_nm = load.working.step(
        "static_torque_nm",
        "M_st",
        "{F_st}·{D} / 2000",
        static_pull_n * diameter_mm / 2000,
        F_st=static_pull_n,
        D=diameter_mm,
    )
    # Downhill, the drum may bear more at rest than it does running.
    drum = load.drum and load.drum._replace(pull_n=max(load.drum.pull_n, static_pull_n))
    return derived(load, can_run_away=True, static_torque_nm=static_torque_nm, runs=runs, drum=drum)


@cites(LOADS_PAGE)
def holding_friction_share(sheet: Sheet, rules: RulesOfThumb) -> float:
    """Friction helps to hold a load only by half, since the figure for sizing is an upper one."""
    return rule_of_thumb(sheet, rules, "holding_friction_percent", "h") / 100


@cites(LOADS_PAGE)
def slope_to_size_for(sheet: Sheet, slope: float, reversing: bool) -> float:
    """A machine that runs downhill and reverses is sized for the way up.

    The slope is an incline or a lift, and is negative downhill.
    """
    if not (reversing and slope < 0):
        return slope
    sheet.mention("sized_for_the_way_up")
    return -slope


def on_a_slope(load: Load, lifting_n: float, holding_n: float, diameter_mm: float) -> Load:
    """For a weight that friction does not hold. `lifting_n` is negative downhill."""
    if lifting_n > 0:
        return running_away(load, lifting_n, diameter_mm, runs="back")
    held = running_away(load, -lifting_n, diameter_mm, runs="down")
    return derived(held, overhauling_share=1 - holding_n / -lifting_n)
