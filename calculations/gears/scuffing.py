"""Scuffing, by the integral temperature: the flanks' mean temperature along the path of contact.

The lectures lack the factors X_ε, X_Q and K_Bγ. They are those of ISO/TS 6336-21 as a language
model recalls them, and so their origin is provisional.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

from calculations.gears.geometry import Pair
from calculations.gears.request import Request
from calculations.lubrication import dynamic_viscosity_pa_s
from calculations.preliminary import check_against_guide
from calculations.references import LECTURES, MANUAL, cites
from calculations.sheet import Origin, Sheet, Sourced, note
from calculations.special_tables import ScuffingLimit

# X_M, the material factor of steel on steel.
STEEL_FLASH_FACTOR = 50
# X_S, by the way in which the oil reaches the teeth.
SUPPLY_FACTORS = {"splash": 1, "pumped": 1.2}
# Gears have scuffed at any safety between these two.
FAILS_UNDER_SAFETY = 1
PASSES_FROM_SAFETY = 2
# The friction formula is fitted within these limits. A speed or a load past one is taken at it.
LEAST_SPEED_M_S = 1
MOST_SPEED_M_S = 50
LEAST_LOAD_N_MM = 150
# The method needs contact on both sides of the pitch point: each addendum's ratio must exceed this.
LEAST_TIP_RATIO = 0.05
# A ratio of temperatures in °C says nothing near freezing, so colder flanks count as this warm.
LEAST_TEMPERATURE_C = 20

_PROVISIONAL = frozenset([Origin.PROVISIONAL])


class _Factors(NamedTuple):
    """What the flash temperature and the friction take from the pair and its load."""

    # X_ε.
    averaging: float
    # X_Q.
    approach: float
    # w, the tangential force on each millimetre of the face width, with its load factors.
    line_load_n_mm: float
    # X_BE.
    tip_geometry: float
    # X_R.
    roughness: float


@cites(LECTURES.at("Berágódási biztonság számítása"), MANUAL.at("methods/gears.md: A gear pair"))
def check_scuffing(
    sheet: Sheet,
    given: Request,
    driving: Pair,
    limits: Mapping[int, ScuffingLimit],
    force_n: float,
    speed_m_s: float,
) -> None:
    """The safety S_S = T_S / T_int passes from 2, fails under 1, and is `refer` between.

    T_S is the temperature at which the oil lets the flanks scuff, and T_int is their integral
    temperature, both in °C. `driving` is the pair with the driving gear as its pinion.
    """
    if not given.roughness_um:
        sheet.refer("scuffing", note("no_roughness"))
        return
    if min(driving.tip_ratios) <= LEAST_TIP_RATIO or not 1 <= driving.contact_ratio < 2:
        sheet.refer("scuffing", note("scuffing_not_covered"))
        return
    factors = _write_factors(sheet, given, driving, force_n)
    temperature_c = _write_temperatures(sheet, given, driving.smaller_first(), factors, speed_m_s)
    limit_c = _write_scuffing_temperature(sheet, given, limits)
    if limit_c is None:
        sheet.refer("scuffing", note("no_fzg_stage"))
        return
    counted_c = max(temperature_c, LEAST_TEMPERATURE_C)
    safety = sheet.step(
        "scuffing_safety",
        "S_S",
        "{T_S} / {T_int}",
        limit_c / counted_c,
        T_S=limit_c,
        T_int=counted_c,
    )
    check_against_guide(
        sheet,
        "scuffing",
        actual=safety,
        least=PASSES_FROM_SAFETY,
        fails_under=FAILS_UNDER_SAFETY,
        unit="",
        reason=note("may_scuff"),
    )


def helical_load_factor(total_ratio: float) -> float:
    """K_Bγ = 1 + 0.2·√((ε_γ − 2)·(5 − ε_γ)), with the total contact ratio ε_γ held to 2…3.5."""
    ratio = min(max(total_ratio, 2), 3.5)
    return 1 + 0.2 * math.sqrt((ratio - 2) * (5 - ratio))


def averaging_factor(first: float, second: float) -> float:
    """X_ε turns the flash at the smaller gear's tip into the mean along the path of contact.

    `first` is the contact ratio ε_1 of the smaller gear's addendum, and `second` is ε_2 of the
    larger gear's. The formulas hold where their sum ε_α is from 1 to 2.
    """
    total = first + second
    long = max(first, second)
    short = min(first, second)
    if long < 1:
        heat = 0.7 * (long**2 + short**2) - 0.22 * total + 0.52 - 0.6 * long * short
    else:
        heat = 0.18 * long**2 + 0.7 * short**2 + 0.82 * long - 0.52 * short - 0.3 * long * short
    return heat / (2 * total * first)


def approach_factor(approach: float, recess: float) -> float:
    """X_Q = 1.4 − 4/15·ε_f / ε_a, held to 0.6…1, because a long approach scrapes the oil off.

    ε_f is the contact ratio of the approach, before the pitch point, and ε_a that of the recess.
    """
    return min(max(1.4 - 4 / 15 * approach / recess, 0.6), 1)


def _write_factors(sheet: Sheet, given: Request, driving: Pair, force_n: float) -> _Factors:
    # The flash is taken at the smaller gear's tip, whichever gear drives.
    pair = driving.smaller_first()
    total_ratio = pair.contact_ratio + pair.overlap_ratio(given.face_width_mm)
    helical_load = sheet.rated(
        "helical_load_factor",
        "K_Bγ",
        "K_Bγ({ε_γ})",
        Sourced(value=helical_load_factor(total_ratio), origins=_PROVISIONAL),
        ε_γ=total_ratio,
    )
    tip_ratios = pair.tip_ratios
    averaging = sheet.rated(
        "averaging_factor",
        "X_ε",
        "X_ε({ε_1}; {ε_2})",
        Sourced(value=averaging_factor(tip_ratios.pinion, tip_ratios.wheel), origins=_PROVISIONAL),
        ε_1=tip_ratios.pinion,
        ε_2=tip_ratios.wheel,
    )
    # The approach runs on the driven gear's addendum, and the recess on the driving gear's.
    approach_ratio = driving.tip_ratios.wheel
    recess_ratio = driving.tip_ratios.pinion
    approach = sheet.rated(
        "approach_factor",
        "X_Q",
        "X_Q({ε_f} / {ε_a})",
        Sourced(value=approach_factor(approach_ratio, recess_ratio), origins=_PROVISIONAL),
        ε_f=approach_ratio,
        ε_a=recess_ratio,
    )
    line_load_n_mm = sheet.step(
        "scuffing_load_n_mm",
        "w",
        "{F_t} / {b}·{K_A}·{K}·{K_Bγ}",
        force_n / given.face_width_mm * given.application_factor * given.load_factor * helical_load,
        F_t=force_n,
        b=given.face_width_mm,
        K_A=given.application_factor,
        K=given.load_factor,
        K_Bγ=helical_load,
    )
    tip_geometry = _write_tip_geometry_factor(sheet, pair)
    roughness = sheet.step(
        "roughness_factor",
        "X_R",
        "3.8·({R_a} / {d})^0.25",
        3.8 * (given.roughness_um / pair.pinion.reference_mm) ** 0.25,
        R_a=given.roughness_um,
        d=pair.pinion.reference_mm,
    )
    return _Factors(
        averaging=averaging,
        approach=approach,
        line_load_n_mm=line_load_n_mm,
        tip_geometry=tip_geometry,
        roughness=roughness,
    )


def _write_tip_geometry_factor(sheet: Sheet, pair: Pair) -> float:
    """X_BE, from the flanks' radii of curvature ρ_E1 and ρ_E2 at the pinion's tip, in mm."""
    pinion_radius_mm = pair.contact_mm.end_mm
    wheel_radius_mm = abs(pair.action_mm - pinion_radius_mm)
    sliding_term = pinion_radius_mm**0.5 - (wheel_radius_mm / abs(pair.ratio)) ** 0.5
    curvature_term = (pinion_radius_mm * wheel_radius_mm) ** 0.25
    return sheet.step(
        "tip_geometry_factor",
        "X_BE",
        "0.51·√|{u} + 1|·(√{ρ_E1} − √({ρ_E2} / |{u}|)) / ({ρ_E1}·{ρ_E2})^0.25",
        0.51 * math.sqrt(abs(pair.ratio + 1)) * sliding_term / curvature_term,
        u=pair.ratio,
        ρ_E1=pinion_radius_mm,
        ρ_E2=wheel_radius_mm,
    )


def _write_temperatures(
    sheet: Sheet, given: Request, pair: Pair, factors: _Factors, speed_m_s: float
) -> float:
    """Returns the integral temperature T_int = T_M + 1.5·T_V, in °C.

    T_M is the bulk temperature of the gears, and T_V the mean flash above it in the contact.
    """
    # These are the parts of the friction μ and of the flash T_V that no temperature changes.
    counted_speed_m_s = min(max(speed_m_s, LEAST_SPEED_M_S), MOST_SPEED_M_S)
    speed_sum_m_s = 2 * counted_speed_m_s * math.sin(pair.working_angle)
    cosines = math.cos(pair.transverse_angle) * math.cos(pair.base_helix)
    normal_load_n_mm = max(factors.line_load_n_mm / cosines, LEAST_LOAD_N_MM)
    friction_at_1_mpa_s = (
        0.045
        * (normal_load_n_mm / (speed_sum_m_s * pair.pitch_radius_mm)) ** 0.2
        * factors.roughness
    )
    distance_mm = abs(pair.distance_mm)
    flash_over_friction_c = (
        STEEL_FLASH_FACTOR
        * factors.tip_geometry
        * factors.line_load_n_mm**0.75
        * speed_m_s**0.5
        * (factors.averaging / (distance_mm**0.25 * factors.approach * given.tip_relief_factor))
    )

    # The friction needs the viscosity at the bulk temperature, which needs the friction in turn.
    # So they are found by iteration, from the oil's temperature.
    supply_factor = SUPPLY_FACTORS[given.oil_supply]
    bulk_c = given.oil_temperature_c
    for _ in range(20):
        viscosity_mpa_s = 1000 * dynamic_viscosity_pa_s(given, bulk_c)
        friction = friction_at_1_mpa_s * viscosity_mpa_s**-0.05
        flash_c = friction * flash_over_friction_c
        bulk_c = _bulk_temperature_c(given.oil_temperature_c, flash_c, supply_factor)

    sheet.step(
        "mesh_friction",
        "μ",
        "0.045·({w_μ} / ({v_Σ}·{ρ}))^0.2·{η}^−0.05·{X_R}",
        friction,
        w_μ=normal_load_n_mm,
        v_Σ=speed_sum_m_s,
        ρ=pair.pitch_radius_mm,
        η=viscosity_mpa_s,
        X_R=factors.roughness,
    )
    sheet.step(
        "flash_temperature_c",
        "T_V",
        "{μ}·50·{X_BE}·{w}^0.75·{v}^0.5·{X_ε} / ({a}^0.25·{X_Q}·{X_Ca})",
        flash_c,
        μ=friction,
        X_BE=factors.tip_geometry,
        w=factors.line_load_n_mm,
        v=speed_m_s,
        X_ε=factors.averaging,
        a=distance_mm,
        X_Q=factors.approach,
        X_Ca=given.tip_relief_factor,
    )
    sheet.step(
        "bulk_temperature_c",
        "T_M",
        # Under 0 °C the factor would lower the temperature, so it is not applied there.
        "{T_oil} + 0.7·{T_V}"
        if bulk_c < 0 and supply_factor > 1
        else "({T_oil} + 0.7·{T_V})·{X_S}",
        bulk_c,
        T_oil=given.oil_temperature_c,
        T_V=flash_c,
        X_S=supply_factor,
    )
    return sheet.step(
        "integral_temperature_c",
        "T_int",
        "{T_M} + 1.5·{T_V}",
        bulk_c + 1.5 * flash_c,
        T_M=bulk_c,
        T_V=flash_c,
    )


def _bulk_temperature_c(oil_c: float, flash_c: float, supply_factor: float) -> float:
    """T_M = (T_oil + 0.7·T_V)·X_S, in °C.

    X_S stands for poorer cooling. Under 0 °C it would make the gears colder, so it is left out.
    """
    with_splash_c = oil_c + 0.7 * flash_c
    return max(supply_factor * with_splash_c, with_splash_c)


def _write_scuffing_temperature(
    sheet: Sheet, given: Request, limits: Mapping[int, ScuffingLimit]
) -> float | None:
    """Returns T_S in °C, from the request or from its oil's FZG stage, or None if neither gives it.

    T_MT and T_VT are the bulk and flash temperatures of the test gears at that stage.
    """
    if given.scuffing_temperature_c:
        return sheet.given("scuffing_temperature_c", "T_S", given.scuffing_temperature_c)
    test = limits.get(given.fzg_stage or 0)
    if test is None:
        return None
    limit_c = test.bulk_temperature_c + 1.5 * given.welding_factor * test.flash_temperature_c
    return sheet.rated(
        "scuffing_temperature_c",
        "T_S",
        "{T_MT} + 1.5·{X_W}·{T_VT}",
        test.sourced(limit_c),
        T_MT=test.bulk_temperature_c,
        X_W=given.welding_factor,
        T_VT=test.flash_temperature_c,
    )
