"""A car, trolley or crane that travels on wheels."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from calculations.columns import unknown
from calculations.left_out import is_assumed
from calculations.limits import exceeds
from calculations.loads import drum
from calculations.loads.load import USUAL_MORE_LOAD, Default, Drum, Efficiency, Load, load_sheet
from calculations.loads.thumb import STARTING_RULES, RulesOfThumb, rule_of_thumb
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
    incline_deg: drum.InclineDeg = 0,
    wind_area_m2: Annotated[float | None, Between(0, 10_000)] = None,
    drives: Annotated[int, Between(1, 64, whole=True)] = 1,
    rules: RulesOfThumb = STARTING_RULES,
) -> Load:
    """F = m·g·(w·cos θ + sin θ) + F_W, with w = (2/D)·(μ_L·d/2 + f) + c.

    The wheels have the diameter D, and their axles d. μ_L is the friction of their bearings, f the
    lever arm of rolling friction in mm, and c the friction of the flanges. A vehicle runs both
    ways, so it climbs any slope against any wind.
    """
    if journal_diameter_mm >= drum_diameter_mm:
        raise RequestError("journal_diameter_mm", "conflict", note("over_the_wheel"))
    sheet = load_sheet()
    lever_arm_mm = friction * journal_diameter_mm / 2 + rolling_friction_mm
    resistance = sheet.step(
        "travel_resistance",
        "w",
        "(2 / {D})·({μ_L}·{d} / 2 + {f}) + {c}",
        2 / drum_diameter_mm * lever_arm_mm + flange_friction,
        D=drum_diameter_mm,
        μ_L=friction,
        d=journal_diameter_mm,
        f=rolling_friction_mm,
        c=flange_friction,
    )
    wind_n = _wind_n(sheet, rules, wind_area_m2) if wind_area_m2 else 0
    incline = math.radians(abs(incline_deg))
    weight_n = mass_kg * GRAVITY_M_S2
    vehicle = {"m": mass_kg, "g": GRAVITY_M_S2, "θ": abs(incline_deg), "F_W": wind_n}
    plus_wind = " + {F_W}" if wind_n else ""
    pull_n = sheet.step(
        "pull_n",
        "F",
        ("{m}·{g}·({w}·cos {θ}° + sin {θ}°)" if incline else "{m}·{g}·{w}") + plus_wind,
        weight_n * (resistance * math.cos(incline) + math.sin(incline)) + wind_n,
        w=resistance,
        **vehicle,
    )

    share = _share_of_a_drive(sheet, rules, drives, pull_n)
    # A wheel also carries a part of the weight, which only the vehicle's design gives.
    wheel = Drum(pull_n=share * pull_n, drives_a_belt=False, weight_n=None)
    load = drum.on_a_drum(sheet, wheel, speed_m_s, drum_diameter_mm, efficiency)
    load = drum.with_moving_mass(load, share * mass_kg, speed_m_s)
    grip_n = _grip_n(sheet, mass_kg, abs(incline_deg), adhesion, driven_share_percent)
    load = replace(
        load,
        slip_m_s2=_slip_m_s2(sheet, grip_n, pull_n, drives * share * mass_kg),
        drives=drives,
        wind_unknown=wind_area_m2 is None,
        defaults=tuple(_defaults(incline_deg, wind_area_m2, adhesion, driven_share_percent)),
    )
    if not (incline or wind_n):
        return load
    static_pull_n = weight_n * math.sin(incline) + wind_n
    formula = "{m}·{g}·sin {θ}°" + plus_wind
    sheet.step("static_pull_n", "F_st", formula, static_pull_n, **vehicle)
    return drum.running_away(load, share * static_pull_n, drum_diameter_mm, runs="either")


def _defaults(
    incline_deg: float, wind_area_m2: float | None, adhesion: Sourced, driven_percent: Sourced
) -> Iterator[Default]:
    """Any slope or wind asks for a brake, so those two are only listed."""
    if is_assumed(incline_deg):
        yield Default(field="incline_deg", value=0)
    if wind_area_m2 is None:
        yield Default(field="wind_area_m2", value=0)
    for name, figure, allowed in (
        ("adhesion", adhesion, ADHESION),
        ("driven_share_percent", driven_percent, DRIVEN_SHARE_PERCENT),
    ):
        if figure.origins:
            less_grip = figure.value / USUAL_MORE_LOAD
            yield Default(field=name, value=figure.value, worst=allowed.low, usual_worse=less_grip)


@cites(drum.LOADS_PAGE)
def _wind_n(sheet: Sheet, rules: RulesOfThumb, area_m2: float) -> float:
    """F_W = c_W·q·A, for the wind in which a crane still works."""
    factor = rule_of_thumb(sheet, rules, "wind_force_factor", "c_W")
    pressure_pa = rule_of_thumb(sheet, rules, "wind_pressure_pa", "q")
    wind_n = factor * pressure_pa * area_m2
    return sheet.step(
        "wind_force_n", "F_W", "{c_W}·{q}·{A}", wind_n, c_W=factor, q=pressure_pa, A=area_m2
    )


@cites(drum.LOADS_PAGE)
def _share_of_a_drive(sheet: Sheet, rules: RulesOfThumb, drives: int, pull_n: float) -> float:
    """Several drives never share evenly, so each takes 1.2 times its part of the force and mass."""
    if drives == 1:
        return 1
    sheet.given("drives", "z", drives)
    sheet.highlight(drives=drives)
    factor = rule_of_thumb(sheet, rules, "drive_share_factor", "k_z")
    share = sheet.step("drive_share", "s_z", "{k_z} / {z}", factor / drives, k_z=factor, z=drives)
    sheet.step("drive_pull_n", "F", "{s_z}·{F}", share * pull_n, s_z=share, F=pull_n)
    return share


def _grip_n(
    sheet: Sheet, mass_kg: float, incline_deg: float, adhesion: Sourced, driven_percent: Sourced
) -> float:
    """F_G = μ_0·s·m·g·cos θ, where s is the share of the weight on driven wheels."""
    grip = _stated(sheet, "adhesion", "μ_0", adhesion, ADHESION)
    share = _stated(sheet, "driven_share_percent", "s", driven_percent, DRIVEN_SHARE_PERCENT)
    return sheet.step(
        "grip_n",
        "F_G",
        "{μ_0}·{s}·{m}·{g}·cos {θ}° / 100",
        grip * share / 100 * mass_kg * GRAVITY_M_S2 * math.cos(math.radians(incline_deg)),
        μ_0=grip,
        s=share,
        m=mass_kg,
        g=GRAVITY_M_S2,
        θ=incline_deg,
    )


@cites(drum.LOADS_PAGE)
def _slip_m_s2(sheet: Sheet, grip_n: float, pull_n: float, mass_kg: float) -> float | None:
    """The grip covers F and the acceleration together, so the wheels slip above (F_G − F) / m.

    Where it does not even cover F, it is `refer`, and no acceleration is left to check.
    """
    if exceeds(pull_n, grip_n):
        sheet.check_or_refer("wheel_grip", pull_n, grip_n, "N", note("wheels_cannot_pull"))
        return None
    slip_m_s2 = (grip_n - pull_n) / mass_kg
    formula = "({F_G} − {F}) / {m}"
    return sheet.step("slip_m_s2", "a_max", formula, slip_m_s2, F_G=grip_n, F=pull_n, m=mass_kg)


def _stated(sheet: Sheet, name: str, symbol: str, figure: Sourced, allowed: Between) -> float:
    """A figure with an origin is the catalogue's, and one without is the request's."""
    if figure.origins:
        return sheet.lookup(name, symbol, figure, "rule_of_thumb")
    if not unknown(figure.value):
        allowed.check(name, figure.value)
    return sheet.given(name, symbol, figure.value)
