"""The contact stress and the root stress, against what the materials permit."""

import math
from typing import NamedTuple

from calculations.gears.geometry import (
    DEDENDUM,
    PRESSURE_ANGLE,
    ROOT_RADIUS,
    Gear,
    OfEach,
    Pair,
    involute,
    tangential_force_n,
)
from calculations.gears.request import Request
from calculations.preliminary import check_against_range
from calculations.references import LECTURES, MANUAL, cites
from calculations.sheet import Sheet, note
from calculations.special_tables import GearSteel

# Z_E of steel on steel, in √MPa. It is scaled for a request whose E or ν is not steel's.
STEEL_ELASTICITY = 189.8
STEEL_MODULUS_GPA = 210
STEEL_POISSON_RATIO = 0.3
# Z_H·Z_E of an unshifted spur pair, which turns the lectures' flank load k into a stress.
STRESS_OF_FLANK_LOAD = 473.4
# Y_FS of a ring's teeth.
RING_FORM_FACTOR = 5.79
# Y_M of ISO 6336-3: the share of its strength that a root keeps when the tooth is bent both ways.
REVERSED_BENDING_FACTOR = 0.7
# A helix angle over this lowers the root stress no further.
MOST_HELPFUL_HELIX_DEG = 30

_IN_THE_MANUAL = MANUAL.at("methods/gears.md: A gear pair")


class _ContactFactors(NamedTuple):
    """Z_H, Z_E, Z_ε and Z_β."""

    zone: float
    elasticity: float
    sharing: float
    helix: float


class _RootFactors(NamedTuple):
    """Y_ε and Y_β, which both gears have in common."""

    sharing: float
    helix: float


class _RootSection(NamedTuple):
    """The section of a tooth between the points where 30° tangents touch its fillets.

    Its lengths are in modules.
    """

    # s_Fn, the tooth's thickness in the section.
    chord: float
    # ρ_F, the fillet's radius of curvature at the section.
    fillet_radius: float
    # h_Fa, from the section to where the line of the load crosses the tooth's centre line.
    bending_arm: float
    # α_Fan in radians, between the load at the tip and the section.
    load_angle: float


def write_tangential_force(sheet: Sheet, given: Request, pair: Pair) -> float:
    """Returns F_t in N, on the pinion's reference circle."""
    return sheet.step(
        "tangential_force_n",
        "F_t",
        "2000·{M} / {d_1}",
        tangential_force_n(given.torque_nm, pair.pinion.reference_mm),
        M=given.torque_nm,
        d_1=pair.pinion.reference_mm,
    )


def _counted_overlap(given: Request, pair: Pair) -> float:
    """The overlap ratio ε_β as the stress factors take it: more than 1 gains nothing."""
    return min(pair.overlap_ratio(given.face_width_mm), 1)


@cites(_IN_THE_MANUAL, LECTURES.at("TENGELYTÁVOLSÁG SZÁMÍTÁSA"))
def check_contact(
    sheet: Sheet, given: Request, pair: Pair, steels: OfEach[GearSteel | None], force_n: float
) -> float:
    """The contact stress must stay within the permitted one. Returns the stress, in MPa.

    A permitted stress in the request is a sharp limit. Otherwise the limit is a range, from the
    flank loads k that the lectures give for the softer steel.
    """
    factors = _write_contact_factors(sheet, given, pair)
    stress_mpa = _write_contact_stress(sheet, given, pair, factors, force_n)
    if given.permitted_contact_stress_mpa:
        sheet.given("permitted_contact_stress_mpa", "σ_HP", given.permitted_contact_stress_mpa)
        sheet.check("contact_stress", stress_mpa, given.permitted_contact_stress_mpa, "MPa")
        return stress_mpa
    if steels.pinion is None or steels.wheel is None:
        sheet.refer("contact_stress", note("no_permitted_stress"))
        return stress_mpa

    softer = min(steels.pinion, steels.wheel, key=lambda steel: steel.low_flank_load_mpa)
    flank_load_mpa = sheet.lookup(
        "flank_load_mpa", "k", softer.sourced(softer.low_flank_load_mpa), "lectures"
    )
    # The lectures' k is for a stress without Z_ε. The low end has Z_ε as our stress has, so that
    # Z_ε cannot earn a pass. The high end has not, so that Z_ε can spare a pair from failing.
    low_mpa = sheet.step(
        "permitted_contact_stress_mpa",
        "σ_HP",
        "473.4·{Z_ε}·√{k}",
        STRESS_OF_FLANK_LOAD * factors.sharing * math.sqrt(flank_load_mpa),
        Z_ε=factors.sharing,
        k=flank_load_mpa,
    )
    high_mpa = max(STRESS_OF_FLANK_LOAD * math.sqrt(softer.high_flank_load_mpa), low_mpa)
    check_against_range(sheet, "contact_stress", stress_mpa, (low_mpa, round(high_mpa)), "MPa")
    return stress_mpa


def _write_contact_factors(sheet: Sheet, given: Request, pair: Pair) -> _ContactFactors:
    cos_base_helix = math.cos(pair.base_helix)
    cos_transverse = math.cos(pair.transverse_angle)
    zone = sheet.step(
        "zone_factor",
        "Z_H",
        "√(2·cos {β_b}° / (cos² {α_t}°·tan {α_wt}°))",
        (2 * cos_base_helix / cos_transverse**2 / math.tan(pair.working_angle)) ** 0.5,
        β_b=math.degrees(pair.base_helix),
        α_t=math.degrees(pair.transverse_angle),
        α_wt=math.degrees(pair.working_angle),
    )
    reduced_modulus_gpa = given.elastic_modulus_gpa / (1 - given.poisson_ratio**2)
    steel_reduced_modulus_gpa = STEEL_MODULUS_GPA / (1 - STEEL_POISSON_RATIO**2)
    elasticity = sheet.step(
        "elasticity_factor",
        "Z_E",
        "189.8·√({E} / 210·0.91 / (1 − {ν}²))",
        STEEL_ELASTICITY * (reduced_modulus_gpa / steel_reduced_modulus_gpa) ** 0.5,
        E=given.elastic_modulus_gpa,
        ν=given.poisson_ratio,
    )
    profile_ratio = pair.contact_ratio
    overlap = _counted_overlap(given, pair)
    # The floor of 1 keeps a very high contact ratio from taking the stress down to nothing.
    floored = "max(4 − {ε_α}; 1)" if profile_ratio > 3 else "(4 − {ε_α})"
    sharing = sheet.step(
        "sharing_factor",
        "Z_ε",
        "√(" + floored + "·(1 − {ε_β})/3 + {ε_β}/{ε_α})",
        (max(4 - profile_ratio, 1) * (1 - overlap) / 3 + overlap / profile_ratio) ** 0.5,
        ε_α=profile_ratio,
        ε_β=overlap,
    )
    helix = sheet.step(
        "helix_factor", "Z_β", "1 / √cos {β}°", math.cos(pair.helix) ** -0.5, β=pair.helix_angle_deg
    )
    return _ContactFactors(zone=zone, elasticity=elasticity, sharing=sharing, helix=helix)


def _write_contact_stress(
    sheet: Sheet, given: Request, pair: Pair, factors: _ContactFactors, force_n: float
) -> float:
    """σ_H = Z_H·Z_E·Z_ε·Z_β·√(F_t·(u + 1) / (d_1·b·u))·√(K_A·K), in MPa.

    F_t is in N, and the pinion's reference diameter d_1 and the face width b are in mm.
    """
    diameter_mm = pair.pinion.reference_mm
    flank_load_mpa = force_n * (pair.ratio + 1) / (diameter_mm * given.face_width_mm * pair.ratio)
    all_factors = factors.zone * factors.elasticity * factors.sharing * factors.helix
    nominal_mpa = sheet.step(
        "nominal_contact_stress_mpa",
        "σ_H0",
        "{Z_H}·{Z_E}·{Z_ε}·{Z_β}·√({F_t}·({u} + 1) / ({d_1}·{b}·{u}))",
        all_factors * math.sqrt(flank_load_mpa),
        Z_H=factors.zone,
        Z_E=factors.elasticity,
        Z_ε=factors.sharing,
        Z_β=factors.helix,
        F_t=force_n,
        u=pair.ratio,
        d_1=diameter_mm,
        b=given.face_width_mm,
    )
    return sheet.step(
        "contact_stress_mpa",
        "σ_H",
        "{σ_H0}·√({K_A}·{K})",
        nominal_mpa * math.sqrt(given.application_factor * given.load_factor),
        σ_H0=nominal_mpa,
        K_A=given.application_factor,
        K=given.load_factor,
    )


@cites(_IN_THE_MANUAL, LECTURES.at("BOLYGÓMŰVEK TERVEZÉSE"))
def check_roots(
    sheet: Sheet, given: Request, pair: Pair, steels: OfEach[GearSteel | None], force_n: float
) -> None:
    """Each gear's root stress must stay within the permitted one.

    The lectures give the steels' root strengths on the slide that begins “A fogtörés
    elkerüléséhez”.
    """
    factors = _write_root_factors(sheet, given, pair)
    gears = (
        ("pinion", 1, pair.pinion, steels.pinion),
        ("wheel", 2, pair.wheel, steels.wheel),
    )
    for name, subscript, gear, steel in gears:
        stress_mpa = _write_root_stress(sheet, given, pair, gear, name, subscript, factors, force_n)
        permitted_mpa = given.permitted_root_stress_mpa
        if steel and not permitted_mpa:
            permitted_mpa = _write_permitted_root_stress(sheet, given, steel, name, subscript)
        if permitted_mpa:
            sheet.check(f"{name}_root", stress_mpa, permitted_mpa, "MPa")
        else:
            sheet.refer(f"{name}_root", note("no_permitted_stress"))


def _write_root_factors(sheet: Sheet, given: Request, pair: Pair) -> _RootFactors:
    sharing = sheet.step(
        "root_sharing_factor",
        "Y_ε",
        "0.25 + 0.75·cos² {β_b}° / {ε_α}",
        0.25 + 0.75 * math.cos(pair.base_helix) ** 2 / pair.contact_ratio,
        β_b=math.degrees(pair.base_helix),
        ε_α=pair.contact_ratio,
    )
    overlap = _counted_overlap(given, pair)
    helix_deg = min(pair.helix_angle_deg, MOST_HELPFUL_HELIX_DEG)
    helix = sheet.step(
        "root_helix_factor",
        "Y_β",
        "1 − {ε_β}·{β} / 120",
        1 - overlap * helix_deg / 120,
        ε_β=overlap,
        β=helix_deg,
    )
    return _RootFactors(sharing=sharing, helix=helix)


def root_stress_mpa(force_n: float, width_mm: float, module_mm: float, factors: float) -> float:
    """σ_F = F_t / (b·m), times `factors`: those of form, contact ratio, helix and load."""
    return force_n / (width_mm * module_mm) * factors


def _write_root_stress(
    sheet: Sheet,
    given: Request,
    pair: Pair,
    gear: Gear,
    name: str,
    subscript: int,
    factors: _RootFactors,
    force_n: float,
) -> float:
    form = sheet.step(
        f"{name}_form_factor",
        f"Y_FS{subscript}",
        "Y_FS({z}; {x})",
        form_factor(pair, gear),
        z=gear.teeth,
        x=gear.shift,
    )
    shared_factors = factors.sharing * factors.helix * given.application_factor * given.load_factor
    return sheet.step(
        f"{name}_root_stress_mpa",
        f"σ_F{subscript}",
        "{F_t} / ({b}·{m})·{Y_FS}·{Y_ε}·{Y_β}·{K_A}·{K}",
        root_stress_mpa(force_n, given.face_width_mm, pair.module_mm, form * shared_factors),
        F_t=force_n,
        b=given.face_width_mm,
        m=pair.module_mm,
        Y_FS=form,
        Y_ε=factors.sharing,
        Y_β=factors.helix,
        K_A=given.application_factor,
        K=given.load_factor,
    )


def _write_permitted_root_stress(
    sheet: Sheet, given: Request, steel: GearSteel, name: str, subscript: int
) -> float:
    reversal_factor = REVERSED_BENDING_FACTOR if given.reversing else 1
    return sheet.rated(
        f"{name}_permitted_root_mpa",
        f"σ_FP{subscript}",
        "{σ}·{Y_M} / {S}",
        steel.sourced(steel.root_strength_mpa * reversal_factor / given.root_safety),
        σ=steel.root_strength_mpa,
        Y_M=reversal_factor,
        S=given.root_safety,
    )


def form_factor(pair: Pair, gear: Gear) -> float:
    """Y_FS = Y_Fa·Y_Sa for a load at the tip, by the 30° tangent of DIN 3990-3.

    Y_Fa = 6·h_Fa·cos α_Fan / (s_Fn²·cos α) is the bending of the tooth as a beam.
    Y_Sa = (1.2 + 0.13·L)·q^(1 / (1.21 + 2.3/L)) is the notch at its fillet, where L = s_Fn / h_Fa
    and q = s_Fn / (2·ρ_F). `_RootSection` says what the symbols are.
    """
    if gear.teeth < 0:
        return RING_FORM_FACTOR
    section = _root_section(pair, gear)
    bending_moment = 6 * section.bending_arm * math.cos(section.load_angle)
    bending_factor = bending_moment / (section.chord**2 * math.cos(PRESSURE_ANGLE))
    chord_over_arm = section.chord / section.bending_arm
    notch = section.chord / (2 * section.fillet_radius)
    notch_exponent = 1 / (1.21 + 2.3 / chord_over_arm)
    return bending_factor * (1.2 + 0.13 * chord_over_arm) * notch**notch_exponent


def _root_section(pair: Pair, gear: Gear) -> _RootSection:
    """Lengths are in modules. E, G, H and θ are the standard's auxiliary figures."""
    sin_alpha = math.sin(PRESSURE_ANGLE)
    cos_alpha = math.cos(PRESSURE_ANGLE)
    tan_alpha = math.tan(PRESSURE_ANGLE)
    # A helical gear is taken as the spur gear that has its teeth in the normal section.
    virtual_teeth = gear.teeth / (math.cos(pair.base_helix) ** 2 * math.cos(pair.helix))

    e = math.pi / 4 - DEDENDUM * tan_alpha - (1 - sin_alpha) * ROOT_RADIUS / cos_alpha
    g = ROOT_RADIUS - DEDENDUM + gear.shift
    h = 2 / virtual_teeth * (math.pi / 2 - e) - math.pi / 3
    # θ stands on both sides of its equation, so it is found by iteration from 30°.
    theta = math.pi / 6
    for _ in range(30):
        theta = 2 * g / virtual_teeth * math.tan(theta) - h
    cos_theta = math.cos(theta)

    chord = virtual_teeth * math.sin(math.pi / 3 - theta)
    chord += math.sqrt(3) * (g / cos_theta - ROOT_RADIUS)
    fillet_radius = ROOT_RADIUS + 2 * g**2 / (cos_theta * (virtual_teeth * cos_theta**2 - 2 * g))

    tip_diameter = virtual_teeth + (gear.tip_mm - gear.reference_mm) / pair.module_mm
    tip_pressure_angle = math.acos(min(virtual_teeth * cos_alpha / tip_diameter, 1))
    half_tip_angle = (
        (math.pi / 2 + 2 * gear.shift * tan_alpha) / virtual_teeth
        + involute(PRESSURE_ANGLE)
        - involute(tip_pressure_angle)
    )
    load_angle = tip_pressure_angle - half_tip_angle
    arm = virtual_teeth / 2 * (cos_alpha / math.cos(load_angle) - math.cos(math.pi / 3 - theta))
    arm += (ROOT_RADIUS - g / cos_theta) / 2
    return _RootSection(
        chord=chord, fillet_radius=fillet_radius, bending_arm=arm, load_angle=load_angle
    )
