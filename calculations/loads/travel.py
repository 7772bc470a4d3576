"""A car, trolley or crane that travels on wheels."""

from dataclasses import replace
from typing import Annotated

from calculations.columns import unknown
from calculations.loads import drum
from calculations.loads.load import Efficiency, Load, load_sheet
from calculations.references import cites
from calculations.refusals import Between, RequestError, checked
from calculations.sheet import Sheet, Sourced, note
from calculations.units import GRAVITY_M_S2

ADHESION = Between(0.01, 2)
DRIVEN_SHARE_PERCENT = Between(1, 100)


@cites(drum.LOADS_PAGE)
@checked
def travel_load(
    mass_kg: drum.MassKg,
    speed_m_s: drum.SpeedMS,
    drum_diameter_mm: drum.DrumDiameterMm,
    journal_diameter_mm: Annotated[float, Between(1, 2000)],
    friction: drum.Friction,
    rolling_friction_mm: Annotated[float, Between(0, 100)],
    flange_friction: Annotated[float, Between(0, 0.2)],
    efficiency: Efficiency,
    adhesion: Sourced,
    driven_share_percent: Sourced,
) -> Load:
    """F = m·g·((2/D)·(μ_L·d/2 + f) + c), for wheels of D on axles of d.

    μ_L is the friction of the wheels' bearings, f the lever arm of rolling friction in mm, and c
    the friction of the flanges.
    """
    if journal_diameter_mm >= drum_diameter_mm:
        raise RequestError("journal_diameter_mm", "conflict", note("over_the_wheel"))
    sheet = load_sheet()
    lever_arm_mm = friction * journal_diameter_mm / 2 + rolling_friction_mm
    pull_n = sheet.step(
        "pull_n",
        "F",
        "{m}·{g}·((2 / {D})·({μ_L}·{d} / 2 + {f}) + {c})",
        mass_kg * GRAVITY_M_S2 * (2 / drum_diameter_mm * lever_arm_mm + flange_friction),
        m=mass_kg,
        g=GRAVITY_M_S2,
        D=drum_diameter_mm,
        μ_L=friction,
        d=journal_diameter_mm,
        f=rolling_friction_mm,
        c=flange_friction,
    )
    load = drum.on_a_drum(sheet, pull_n, speed_m_s, drum_diameter_mm, efficiency)
    load = drum.with_moving_mass(load, mass_kg, speed_m_s)
    return replace(load, slip_m_s2=_slip_m_s2(sheet, adhesion, driven_share_percent))


def _slip_m_s2(sheet: Sheet, adhesion: Sourced, driven_share_percent: Sourced) -> float:
    """The wheels slip above a = μ_0·g·s, where s is the share of the weight on driven wheels."""
    grip = _stated(sheet, "adhesion", "μ_0", adhesion, ADHESION)
    share = _stated(sheet, "driven_share_percent", "s", driven_share_percent, DRIVEN_SHARE_PERCENT)
    slip_m_s2 = grip * GRAVITY_M_S2 * share / 100
    formula = "{μ_0}·{g}·{s} / 100"
    return sheet.step("slip_m_s2", "a_max", formula, slip_m_s2, μ_0=grip, g=GRAVITY_M_S2, s=share)


def _stated(sheet: Sheet, name: str, symbol: str, figure: Sourced, allowed: Between) -> float:
    """A figure with an origin is the catalogue's, and one without is the request's."""
    if figure.origins:
        return sheet.lookup(name, symbol, figure, "rule_of_thumb")
    if not unknown(figure.value):
        allowed.check(name, figure.value)
    return sheet.given(name, symbol, figure.value)
