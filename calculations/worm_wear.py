"""A worm wheel's safety against wear, after Niemann."""

import math
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from calculations.gears.geometry import DEDENDUM, PRESSURE_ANGLE
from calculations.preliminary import preliminary_sheet
from calculations.references import LECTURES, MANUAL, cites
from calculations.refusals import Between, OneOf, check_fields
from calculations.sheet import Origin, Sheet, Solution, Sourced, note
from calculations.special_tables import WormMaterials
from calculations.units import rim_speed_m_s

# The constant c of the curvature factor, by the form of the worm's flanks.
CURVATURE_CONSTANTS = {"ZI": 2.05, "ZA": 2.05, "ZN": 2.05, "ZK": 2.05, "ZH": 1.86}
# The roughness Rz of the worms with which the wear strengths were measured.
TEST_ROUGHNESS_UM = 3
# A tooth that loses more of its thickness than this, in normal modules, becomes pointed.
MOST_WEAR = 0.3
# The wheel's profile may be shifted this far either way, in modules.
MOST_SHIFT = 1
# The origin of a formula that is pieced together from a damaged print.
_RESTORED = frozenset([Origin.RESTORED])

_IN_THE_LECTURES = LECTURES.at("Csigahajtópárok kopásának számítása")
_IN_THE_MANUAL = MANUAL.at("methods/gears.md: A worm wheel's wear")


@dataclass(frozen=True, slots=True)
class Request:
    centre_distance_mm: Annotated[float, Between(10, 2000)]
    # The worm's axial module.
    module_mm: Annotated[float, Between(0.2, 50)]
    worm_diameter_mm: Annotated[float, Between(3, 1000)]
    worm_starts: Annotated[int, Between(1, 12, whole=True)]
    wheel_teeth: Annotated[int, Between(12, 500, whole=True)]
    # The worm's speed.
    speed_rpm: Annotated[float, Between(0.01, 20_000)]
    # The wheel's torque.
    torque_nm: Annotated[float, Between(0.001, 10_000_000)]
    profile: Annotated[str, OneOf(tuple(CURVATURE_CONSTANTS))] = "ZI"
    # The worm's roughness Rz.
    roughness_um: Annotated[float, Between(0.2, 50)] = TEST_ROUGHNESS_UM
    application_factor: Annotated[float, Between(1, 5)] = 1.2
    wanted_life_h: Annotated[float, Between(1, 1_000_000)] = 20_000
    permitted_wear_mm: Annotated[float | None, Between(0.001, 50)] = None
    # The user reads the wear strength from a chart, at the sheet's load cycles and worn mass.
    wear_strength_mpa: Annotated[float | None, Between(1, 2000)] = None
    wear_safety: Annotated[float, Between(1, 10)] = 1

    def __post_init__(self) -> None:
        check_fields(self)


class _Sliding(NamedTuple):
    """How the worm's thread runs over the wheel's teeth."""

    lead_angle_deg: float
    speed_m_s: float


def check_worm_wear(given: Request, materials: WormMaterials | None) -> Solution:
    """`materials` is None if the catalogue has no figures for the pair and its oil."""
    sheet = preliminary_sheet("worm_wear")
    ratio = _write_ratio(sheet, given)
    _check_geometry(sheet, given)
    sliding = _write_sliding(sheet, given)
    _write_load_cycles(sheet, given, ratio)
    if materials:
        _check_permitted_wear(sheet, given, materials, sliding.lead_angle_deg)
    _check_wear(sheet, given, materials, ratio, sliding.speed_m_s)
    designation = f"a {given.centre_distance_mm:g}, {given.worm_starts}/{given.wheel_teeth}"
    return sheet.solution(designation)


def _write_ratio(sheet: Sheet, given: Request) -> float:
    return sheet.step(
        "ratio",
        "u",
        "{z_2} / {z_1}",
        given.wheel_teeth / given.worm_starts,
        z_2=given.wheel_teeth,
        z_1=given.worm_starts,
    )


@cites(_IN_THE_MANUAL)
def _check_geometry(sheet: Sheet, given: Request) -> None:
    """A usable shift of the wheel must give the centre distance, and the worm must have a core."""
    unshifted_distance_mm = (given.worm_diameter_mm + given.module_mm * given.wheel_teeth) / 2
    shift = sheet.step(
        "wheel_shift",
        "x_2",
        "({a} − ({d} + {m}·{z_2}) / 2) / {m}",
        (given.centre_distance_mm - unshifted_distance_mm) / given.module_mm,
        a=given.centre_distance_mm,
        d=given.worm_diameter_mm,
        m=given.module_mm,
        z_2=given.wheel_teeth,
    )
    sheet.check("wheel_shift", abs(shift), MOST_SHIFT, "", strength=False)
    if given.worm_diameter_mm <= 2 * DEDENDUM * given.module_mm:
        sheet.fail("geometry", note("worm_has_no_core"))


def _write_sliding(sheet: Sheet, given: Request) -> _Sliding:
    lead_angle_rad = math.atan(given.worm_starts * given.module_mm / given.worm_diameter_mm)
    lead_angle_deg = sheet.step(
        "lead_angle_deg",
        "γ",
        "atan({z_1}·{m} / {d})",
        math.degrees(lead_angle_rad),
        z_1=given.worm_starts,
        m=given.module_mm,
        d=given.worm_diameter_mm,
    )
    speed_m_s = sheet.step(
        "sliding_speed_m_s",
        "v_g",
        "π·{d}·{n} / (60000·cos {γ}°)",
        rim_speed_m_s(given.worm_diameter_mm, given.speed_rpm) / math.cos(lead_angle_rad),
        d=given.worm_diameter_mm,
        n=given.speed_rpm,
        γ=lead_angle_deg,
    )
    return _Sliding(lead_angle_deg=lead_angle_deg, speed_m_s=speed_m_s)


def _write_load_cycles(sheet: Sheet, given: Request, ratio: float) -> None:
    """The wheel's turns in the wanted life, at which the user reads the wear strength."""
    sheet.step(
        "load_cycles",
        "N",
        "60·{n} / {u}·{L}",
        60 * given.speed_rpm / ratio * given.wanted_life_h,
        n=given.speed_rpm,
        u=ratio,
        L=given.wanted_life_h,
    )


@cites(_IN_THE_LECTURES)
def _check_permitted_wear(
    sheet: Sheet, given: Request, materials: WormMaterials, lead_angle_deg: float
) -> None:
    """The permitted wear Δs must not leave a pointed tooth: Δs ≤ 0.3·m_n, both in mm.

    If the request permits no wear of its own, that limit is taken. The sheet also gives the mass
    that is then worn off, and the share of the root's strength that is left.
    """
    lead_cosine = math.cos(math.radians(lead_angle_deg))
    normal_module_mm = given.module_mm * lead_cosine
    most_wear_mm = sheet.step(
        "most_wear_mm",
        "Δs_max",
        "0.3·{m}·cos {γ}°",
        MOST_WEAR * normal_module_mm,
        m=given.module_mm,
        γ=lead_angle_deg,
    )
    if given.permitted_wear_mm:
        sheet.check("pointed_by_wear", given.permitted_wear_mm, most_wear_mm, "mm", strength=False)

    wear_mm = given.permitted_wear_mm or most_wear_mm
    worn_volume_m3 = 1.5e-9 * wear_mm * given.wheel_teeth * given.module_mm * given.worm_diameter_mm
    sheet.step(
        "worn_mass_kg",
        "Δm",
        "1.5·10⁻⁹·{Δs}·{z_2}·{m}·{d}·{ρ} / (cos {γ}°·cos 20°)",
        worn_volume_m3 * materials.density_kg_m3 / (lead_cosine * math.cos(PRESSURE_ANGLE)),
        Δs=wear_mm,
        z_2=given.wheel_teeth,
        m=given.module_mm,
        d=given.worm_diameter_mm,
        ρ=materials.density_kg_m3,
        γ=lead_angle_deg,
    )
    # A tooth that is worn right through has no strength left.
    worn_through = wear_mm > 2 * normal_module_mm
    sheet.rated(
        "root_strength_left",
        "Y_W",
        "max(1 − {Δs} / (2·{m_n}); 0)²" if worn_through else "(1 − {Δs} / (2·{m_n}))²",
        Sourced(value=max(1 - wear_mm / (2 * normal_module_mm), 0) ** 2, origins=_RESTORED),
        Δs=wear_mm,
        m_n=normal_module_mm,
    )


@cites(_IN_THE_LECTURES)
def _check_wear(
    sheet: Sheet,
    given: Request,
    materials: WormMaterials | None,
    ratio: float,
    sliding_speed_m_s: float,
) -> None:
    """The safety S_W = σ_k·W_P·W_R·W_v / σ_H must reach the wanted one.

    σ_k is the wear strength and σ_H the contact stress, both in MPa. W_P, W_R and W_v are the
    factors of the pair of materials, the roughness and the speed.
    """
    if materials is None:
        sheet.refer("wear", note("no_worm_materials"))
        return
    elasticity_factor = sheet.lookup(
        "elasticity_factor", "Z_E", materials.sourced(materials.elasticity_factor), "lectures"
    )
    pair_factor = sheet.lookup(
        "pair_factor", "W_P", materials.sourced(materials.pair_factor), "lectures"
    )
    test_speed_m_s = sheet.lookup(
        "test_speed_m_s", "v_0", materials.sourced(materials.test_speed_m_s), "lectures"
    )
    stress_mpa = _write_contact_stress(sheet, given, elasticity_factor)
    roughness_factor = sheet.step(
        "roughness_factor",
        "W_R",
        "(3 / {R_z})^0.25",
        (TEST_ROUGHNESS_UM / given.roughness_um) ** 0.25,
        R_z=given.roughness_um,
    )
    speed_factor = _write_speed_factor(sheet, given, ratio, sliding_speed_m_s, test_speed_m_s)
    needed_strength_mpa = sheet.step(
        "needed_wear_strength_mpa",
        "σ_k,min",
        "{S}·{σ_H} / ({W_P}·{W_R}·{W_v})",
        given.wear_safety * stress_mpa / (pair_factor * roughness_factor * speed_factor),
        S=given.wear_safety,
        σ_H=stress_mpa,
        W_P=pair_factor,
        W_R=roughness_factor,
        W_v=speed_factor,
    )
    if not given.wear_strength_mpa:
        sheet.refer("wear", note("no_wear_strength", stress=round(needed_strength_mpa, 1)))
        return
    # The needed strength gives exactly the wanted safety, and the safety grows in proportion.
    safety = sheet.step(
        "wear_safety",
        "S_W",
        "{σ_k}·{W_P}·{W_R}·{W_v} / {σ_H}",
        given.wear_safety * given.wear_strength_mpa / needed_strength_mpa,
        σ_k=given.wear_strength_mpa,
        W_P=pair_factor,
        W_R=roughness_factor,
        W_v=speed_factor,
        σ_H=stress_mpa,
    )
    sheet.at_least("wear", safety, given.wear_safety, "")


def _write_contact_stress(sheet: Sheet, given: Request, elasticity_factor: float) -> float:
    """σ_H = Z_E·Z_ρ·√(1000·K_A·M / a³) in MPa, with the wheel's torque M in Nm and a in mm."""
    distance_mm = given.centre_distance_mm
    curvature_constant = CURVATURE_CONSTANTS[given.profile]
    curvature_factor = sheet.step(
        "curvature_factor",
        "Z_ρ",
        "{c}·({d} / {a})^−0.34",
        curvature_constant * (given.worm_diameter_mm / distance_mm) ** -0.34,
        c=curvature_constant,
        d=given.worm_diameter_mm,
        a=distance_mm,
    )
    torque_n_mm = 1000 * given.application_factor * given.torque_nm
    return sheet.step(
        "contact_stress_mpa",
        "σ_H",
        "{Z_E}·{Z_ρ}·√(1000·{K_A}·{M} / {a}³)",
        elasticity_factor * curvature_factor * math.sqrt(torque_n_mm / distance_mm**3),
        Z_E=elasticity_factor,
        Z_ρ=curvature_factor,
        K_A=given.application_factor,
        M=given.torque_nm,
        a=distance_mm,
    )


def _write_speed_factor(
    sheet: Sheet, given: Request, ratio: float, sliding_m_s: float, test_speed_m_s: float
) -> float:
    """W_v, from the worm's speed n in 1/min, and the sliding speeds v_g and v_0 in m/s."""
    factor = (given.speed_rpm * (test_speed_m_s + sliding_m_s**1.5) / (ratio * sliding_m_s)) ** 0.25
    return sheet.rated(
        "speed_factor",
        "W_v",
        "({n}·({v_0} + {v_g}^1.5) / ({u}·{v_g}))^0.25",
        Sourced(value=factor, origins=_RESTORED),
        n=given.speed_rpm,
        v_0=test_speed_m_s,
        v_g=sliding_m_s,
        u=ratio,
    )
