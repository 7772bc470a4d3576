"""A conveyor that drags a known mass."""

import math

from calculations.left_out import is_assumed
from calculations.loads import drum
from calculations.loads.load import Default, Drum, Efficiency, Load, load_sheet
from calculations.loads.thumb import STARTING_RULES, RulesOfThumb
from calculations.references import cites
from calculations.refusals import checked, derived
from calculations.units import GRAVITY_M_S2


@cites(drum.LOADS_PAGE)
@checked
def conveyor_load(
    mass_kg: drum.MassKg,
    friction: drum.Friction,
    incline_deg: drum.InclineDeg,
    speed_m_s: drum.SpeedMS,
    drum_diameter_mm: drum.DrumDiameterMm,
    efficiency: Efficiency,
    rules: RulesOfThumb = STARTING_RULES,
    reversing: bool = False,
) -> Load:
    """F = m·g·(μ·cos θ + sin θ), by magnitude, since a downhill load is held, not pulled.

    It must be held where sin |θ| > h·μ·cos θ, and h is a half to begin with. One that reverses is
    sized for the way up.

    >>> load = conveyor_load(2000, 0.3, 10, 0.8, 400, 0.95)
    >>> round(load.torque_nm), round(load.speed_rpm, 1)
    (1937, 38.2)
    """
    sheet = load_sheet()
    incline_deg = drum.slope_to_size_for(sheet, incline_deg, reversing)
    incline = math.radians(incline_deg)
    pull_n = sheet.step(
        "pull_n",
        "F",
        "|{m}·{g}·({μ}·cos {θ}° + sin {θ}°)|",
        abs(mass_kg * GRAVITY_M_S2 * (friction * math.cos(incline) + math.sin(incline))),
        m=mass_kg,
        g=GRAVITY_M_S2,
        μ=friction,
        θ=incline_deg,
    )
    if incline_deg < 0:
        sheet.warn("downhill")
    belt_drum = Drum(pull_n=pull_n, drives_a_belt=True)
    load = drum.on_a_drum(sheet, belt_drum, speed_m_s, drum_diameter_mm, efficiency)
    load = drum.with_moving_mass(load, mass_kg, speed_m_s)
    if is_assumed(incline_deg):
        return derived(load, defaults=(_level(friction, rules),))
    if not incline_deg:
        return load
    load = derived(load, only_downhill=incline_deg < 0)
    holding_friction = drum.holding_friction_share(sheet, rules) * friction * math.cos(incline)
    if math.sin(abs(incline)) <= holding_friction:
        return load

    static_pull_n = sheet.step(
        "static_pull_n",
        "F_st",
        "{m}·{g}·|sin {θ}°|",
        mass_kg * GRAVITY_M_S2 * math.sin(abs(incline)),
        m=mass_kg,
        g=GRAVITY_M_S2,
        θ=incline_deg,
    )
    return drum.on_a_slope(
        load,
        lifting_n=math.copysign(static_pull_n, incline),
        holding_n=mass_kg * GRAVITY_M_S2 * holding_friction,
        diameter_mm=drum_diameter_mm,
    )


def _level(friction: float, rules: RulesOfThumb) -> Default:
    """μ·cos θ + sin θ = √(1 + μ²)·sin(θ + atan μ), which can be solved for θ."""

    def at_load(times: float) -> float:
        sine = min(times * friction / math.hypot(1, friction), 1)
        return math.degrees(math.asin(sine) - math.atan(friction))

    holding_friction = drum.holding_friction_share(load_sheet(), rules) * friction
    return Default(
        field="incline_deg",
        value=0,
        worst=90,
        at_load=at_load,
        runs_away_at=math.degrees(math.atan(holding_friction)),
    )
