"""A conveyor that drags a known mass."""

import math
from typing import Annotated

from calculations.loads import drum
from calculations.loads.load import Efficiency, Load, load_sheet
from calculations.references import cites
from calculations.refusals import Between, checked
from calculations.units import GRAVITY_M_S2


@cites(drum.LOADS_PAGE)
@checked
def conveyor_load(
    mass_kg: drum.MassKg,
    friction: drum.Friction,
    incline_deg: Annotated[float, Between(-90, 90)],
    speed_m_s: drum.SpeedMS,
    drum_diameter_mm: drum.DrumDiameterMm,
    efficiency: Efficiency,
) -> Load:
    """F = m·g·(μ·cos θ + sin θ), by magnitude, since a downhill load is held, not pulled.

    It can run away where sin |θ| > μ·cos θ.

    >>> load = conveyor_load(2000, 0.3, 10, 0.8, 400, 0.95)
    >>> round(load.torque_nm), round(load.speed_rpm, 1)
    (1937, 38.2)
    """
    sheet = load_sheet()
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
    load = drum.on_a_drum(sheet, pull_n, speed_m_s, drum_diameter_mm, efficiency)
    load = drum.with_moving_mass(load, mass_kg, speed_m_s)
    if math.sin(abs(incline)) <= friction * math.cos(incline):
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
    runs = "back" if incline_deg > 0 else "down"
    return drum.running_away(load, static_pull_n, drum_diameter_mm, runs)
