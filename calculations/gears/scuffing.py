"""Scuffing by the integral temperature.

The lectures lack X_ε, X_Q and K_Bγ. Those are ISO/TS 6336-21's as a model recalls them, and so
are provisional.
"""

import math
from collections.abc import Mapping

from calculations.gears.geometry import Pair
from calculations.gears.request import Request
from calculations.limits import holds
from calculations.lubrication import dynamic_viscosity_pa_s
from calculations.preliminary import leave_open
from calculations.sheet import Origin, Sheet, Sourced, note
from calculations.special_tables import ScuffingLimit

STEEL_FLASH_FACTOR = 50
SUPPLY_FACTORS = {"splash": 1, "pumped": 1.2}
# Gears have scuffed anywhere between these safeties.
SAFETY = (1, 2)
# The friction formula is fitted within these, and is read at their ends outside them.
SPEEDS_M_S, LEAST_LOAD_N_MM = (1, 50), 150
_PROVISIONAL = frozenset([Origin.PROVISIONAL])


def averaging_factor(first: float, second: float) -> float:
    """X_ε turns the flash at the pinion's tip into the mean along the path, for ε_α from 1 to 2."""
    total, (long, short) = first + second, sorted((first, second), reverse=True)
    if long < 1:
        heat = 0.7 * (long**2 + short**2) - 0.22 * total + 0.52 - 0.6 * long * short
    else:
        heat = 0.18 * long**2 + 0.7 * short**2 + 0.82 * long - 0.52 * short - 0.3 * long * short
    return heat / (2 * total * first)


def approach_factor(approach: float, recess: float) -> float:
    """X_Q: a long approach scrapes the oil off."""
    return min(max(1.4 - 4 / 15 * approach / recess, 0.6), 1)


def helical_load_factor(total_ratio: float) -> float:
    """K_Bγ, from the total contact ratio."""
    ratio = min(max(total_ratio, 2), 3.5)
    return 1 + 0.2 * math.sqrt((ratio - 2) * (5 - ratio))


def write_scuffing(
    sheet: Sheet, given: Request, driving: Pair, limits: Mapping[int, ScuffingLimit]
) -> None:
    if not (
        given.roughness_um and min(driving.tip_ratios) > 0.05 and 1 <= driving.contact_ratio < 2
    ):
        sheet.refer(
            "scuffing", note("scuffing_not_covered" if given.roughness_um else "no_roughness")
        )
        return
    temperature = _integral_temperature(sheet, given, driving)
    if limit := given.scuffing_temperature_c:
        sheet.given("scuffing_temperature_c", "T_S", limit)
    elif row := limits.get(given.fzg_stage or 0):
        at = {"T_MT": row.bulk_temperature_c, "T_VT": row.flash_temperature_c}
        at["X_W"] = given.welding_factor
        figure = Sourced(at["T_MT"] + 1.5 * at["X_W"] * at["T_VT"], frozenset([row.origin]))
        limit = sheet.rated(
            "scuffing_temperature_c", "T_S", "{T_MT} + 1.5·{X_W}·{T_VT}", figure, **at
        )
    else:
        sheet.refer("scuffing", note("no_fzg_stage"))
        return
    # A ratio of temperatures in °C says nothing near freezing.
    safety = limit / max(temperature, 20)
    sheet.step(
        "scuffing_safety", "S_S", "{T_S} / {T_int}", safety, T_S=limit, T_int=max(temperature, 20)
    )
    sheet.at_least("scuffing", safety, SAFETY[1], "")
    if holds(SAFETY[0], safety):
        leave_open(sheet, note("may_scuff"))


def _integral_temperature(sheet: Sheet, given: Request, driving: Pair) -> float:
    at = _factors(sheet, given, driving)
    flash_over_friction = STEEL_FLASH_FACTOR * at["X_BE"] * at["w"] ** 0.75 * at["v"] ** 0.5
    flash_over_friction *= at["X_ε"] / (at["a"] ** 0.25 * at["X_Q"] * at["X_Ca"])
    dry = 0.045 * (at["w_μ"] / (at["v_Σ"] * at["ρ"])) ** 0.2 * at["X_R"]
    # The friction needs the viscosity at the bulk temperature, which needs the friction.
    at["T_M"] = at["T_oil"]
    for _ in range(20):
        at["η"] = 1000 * dynamic_viscosity_pa_s(given, at["T_M"])
        at["μ"] = dry * at["η"] ** -0.05
        at["T_V"] = at["μ"] * flash_over_friction
        at["T_M"] = max(at["X_S"] * (bulk := at["T_oil"] + 0.7 * at["T_V"]), bulk)
    formula = "0.045·({w_μ} / ({v_Σ}·{ρ}))^0.2·{η}^−0.05·{X_R}"
    sheet.step("mesh_friction", "μ", formula, at["μ"], **at)
    formula = "{μ}·50·{X_BE}·{w}^0.75·{v}^0.5·{X_ε} / ({a}^0.25·{X_Q}·{X_Ca})"
    sheet.step("flash_temperature_c", "T_V", formula, at["T_V"], **at)
    sheet.step("bulk_temperature_c", "T_M", "({T_oil} + 0.7·{T_V})·{X_S}", at["T_M"], **at)
    total = at["T_M"] + 1.5 * at["T_V"]
    return sheet.step("integral_temperature_c", "T_int", "{T_M} + 1.5·{T_V}", total, **at)


def _factors(sheet: Sheet, given: Request, driving: Pair) -> dict[str, float]:
    pair, b = driving.smaller_first(), given.face_width_mm
    (first, second), u, end = pair.tip_ratios, abs(pair.ratio), pair.contact_mm[1]
    at = {"ε_1": first, "ε_2": second, "u": pair.ratio, "b": b, "a": abs(pair.distance_mm)}
    at |= {"ρ_E1": end, "ρ_E2": abs(pair.action_mm - end), "ρ": pair.pitch_radius_mm}
    at |= {
        "R_a": given.roughness_um,
        "d": pair.pinion.reference_mm,
        "T_oil": given.oil_temperature_c,
    }
    at |= {"K_A": given.application_factor, "K": given.load_factor, "X_Ca": given.tip_relief_factor}
    at |= {
        name: sheet.values[key]
        for name, key in (("F_t", "tangential_force_n"), ("v", "pitch_line_speed_m_s"))
    }
    at |= {
        "ε_γ": pair.contact_ratio + pair.overlap_ratio(b),
        "X_S": SUPPLY_FACTORS[given.oil_supply],
    }
    at["ε_a"], at["ε_f"] = driving.tip_ratios
    for name, symbol, formula, value in (
        ("helical_load_factor", "K_Bγ", "K_Bγ({ε_γ})", helical_load_factor(at["ε_γ"])),
        ("averaging_factor", "X_ε", "X_ε({ε_1}; {ε_2})", averaging_factor(first, second)),
        ("approach_factor", "X_Q", "X_Q({ε_f} / {ε_a})", approach_factor(at["ε_f"], at["ε_a"])),
    ):
        at[symbol] = sheet.rated(name, symbol, formula, Sourced(value, _PROVISIONAL), **at)
    load = at["F_t"] / b * at["K_A"] * at["K"] * at["K_Bγ"]
    at["w"] = sheet.step("scuffing_load_n_mm", "w", "{F_t} / {b}·{K_A}·{K}·{K_Bγ}", load, **at)
    shape = 0.51 * math.sqrt(abs(pair.ratio + 1)) * (end**0.5 - (at["ρ_E2"] / u) ** 0.5)
    shape /= (end * at["ρ_E2"]) ** 0.25
    formula = "0.51·√|{u} + 1|·(√{ρ_E1} − √({ρ_E2} / |{u}|)) / ({ρ_E1}·{ρ_E2})^0.25"
    at["X_BE"] = sheet.step("tip_geometry_factor", "X_BE", formula, shape, **at)
    rough = 3.8 * (at["R_a"] / at["d"]) ** 0.25
    at["X_R"] = sheet.step("roughness_factor", "X_R", "3.8·({R_a} / {d})^0.25", rough, **at)
    speed = min(max(at["v"], SPEEDS_M_S[0]), SPEEDS_M_S[1])
    normal = load / (math.cos(pair.transverse_angle) * math.cos(pair.base_helix))
    return at | {
        "v_Σ": 2 * speed * math.sin(pair.working_angle),
        "w_μ": max(normal, LEAST_LOAD_N_MM),
    }
