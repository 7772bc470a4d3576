"""The oil film between the teeth of a spur or helical pair, at the pitch point."""

import math
from dataclasses import dataclass

from calculations.gears import geometry
from calculations.gears.geometry import Pair, tangential_force_n
from calculations.limits import holds
from calculations.preliminary import preliminary_sheet
from calculations.sheet import Sheet, Solution, note
from calculations.units import rim_speed_m_s

PRESSURE_ANGLE = geometry.PRESSURE_ANGLE
# ISO 3448: the viscosity at 40 °C, in mm²/s.
ISO_GRADES = (10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500)
METHODS = ((2, "adhesive"), (4, "soft_grease"), (15, "splash"), (math.inf, "pumped"))
FULL_FILM, BOUNDARY = 2, 0.7


@dataclass(frozen=True, slots=True)
class Request:
    module_mm: float
    pinion_teeth: int
    wheel_teeth: int
    face_width_mm: float
    torque_nm: float
    speed_rpm: float
    roughness_um: float
    helix_angle_deg: float = 0
    oil_temperature_c: float = 60
    viscosity_40_mm2_s: float = 220
    viscosity_100_mm2_s: float = 19
    # In place of the oil's, at its temperature.
    dynamic_viscosity_pa_s: float | None = None
    density_kg_m3: float = 880
    pressure_coefficient_mm2_n: float = 0.02
    elastic_modulus_gpa: float = 210
    poisson_ratio: float = 0.3
    wanted_lambda: float = FULL_FILM

    @property
    def designation(self) -> str:
        return f"m {self.module_mm:g}, {self.pinion_teeth}/{self.wheel_teeth}"


def viscosity_mm2_s(
    at_40: float, at_100: float, temperature_c: float, grade: float | None = None
) -> float:
    """ASTM D341: lg lg(ν + 0.7) is linear in lg T. Another `grade` keeps this oil's slope.

    >>> [round(viscosity_mm2_s(220, 19, degrees), 1) for degrees in (60, 80)]
    [78.8, 35.6]
    """
    cold, hot, start = (math.log10(math.log10(nu + 0.7)) for nu in (at_40, at_100, grade or at_40))
    share = math.log((temperature_c + 273.15) / 313.15) / math.log(373.15 / 313.15)
    return 10 ** min(10 ** (start + (hot - cold) * share), 9) - 0.7


def dynamic_viscosity_pa_s(given: Request, temperature_c: float) -> float:
    """One that is given holds at the oil's temperature, and follows the oil's slope from there."""
    now, then = (
        viscosity_mm2_s(given.viscosity_40_mm2_s, given.viscosity_100_mm2_s, degrees)
        for degrees in (given.oil_temperature_c, temperature_c)
    )
    return (given.dynamic_viscosity_pa_s or now * given.density_kg_m3 / 1e6) * then / now


def check_lubrication(given: Request) -> Solution:
    sheet = preliminary_sheet("lubrication")
    pair = Pair(given.module_mm, given.pinion_teeth, given.wheel_teeth, given.helix_angle_deg)
    write_speed(sheet, given, pair)
    write_film(sheet, given, pair)
    return sheet.solution(given.designation)


def write_film(sheet: Sheet, given: Request, pair: Pair) -> None:
    radius, rolling, load = _contact(sheet, given, pair)
    modulus = 1000 * given.elastic_modulus_gpa / (1 - given.poisson_ratio**2)
    sheet.step(
        "reduced_modulus_mpa",
        "E_r",
        "1000·{E} / (1 − {ν}²)",
        modulus,
        E=given.elastic_modulus_gpa,
        ν=given.poisson_ratio,
    )
    alpha = given.pressure_coefficient_mm2_n

    def film_um(eta: float) -> float:
        speed, weight = eta * rolling / (1000 * modulus * radius), load / (modulus * radius)
        return 2650 * radius * (alpha * modulus) ** 0.54 * speed**0.7 * weight**-0.13

    def kinematic(degrees: float, grade: float | None = None) -> float:
        return viscosity_mm2_s(given.viscosity_40_mm2_s, given.viscosity_100_mm2_s, degrees, grade)

    def lambda_at(degrees: float, grade: float | None = None) -> float:
        return film_um(kinematic(degrees, grade) * given.density_kg_m3 / 1e6) / given.roughness_um

    degrees = given.oil_temperature_c
    if eta := given.dynamic_viscosity_pa_s:
        sheet.override("dynamic_viscosity_pa_s", "η", eta)
    else:
        at = {"ν_40": given.viscosity_40_mm2_s, "ν_100": given.viscosity_100_mm2_s, "T": degrees}
        nu = sheet.step(
            "viscosity_mm2_s", "ν", "D341({ν_40}; {ν_100}; {T})", kinematic(degrees), **at
        )
        eta = sheet.step(
            "dynamic_viscosity_pa_s",
            "η",
            "{ν}·{ρ} / 10⁶",
            dynamic_viscosity_pa_s(given, degrees),
            ν=nu,
            ρ=given.density_kg_m3,
        )
    formula = "2650·{R}·({α}·{E_r})^0.54·({η}·{U} / (1000·{E_r}·{R}))^0.7·({w} / ({E_r}·{R}))^−0.13"
    h = sheet.step(
        "film_um",
        "h",
        formula,
        film_um(eta),
        R=radius,
        α=alpha,
        E_r=modulus,
        η=eta,
        U=rolling,
        w=load,
    )
    ratio = sheet.step(
        "lambda", "λ", "{h} / {R_a}", h / given.roughness_um, h=h, R_a=given.roughness_um
    )
    sheet.at_least("film", ratio, given.wanted_lambda, "")
    sheet.values["regime"] = (
        "full_film" if ratio > FULL_FILM else "boundary" if ratio < BOUNDARY else "mixed_friction"
    )

    grade = next(
        (each for each in ISO_GRADES if holds(given.wanted_lambda, lambda_at(degrees, each))), None
    )
    sheet.values |= {
        "iso_grade": grade,
        "wanted_lambda": given.wanted_lambda,
        "oil_temperature_c": degrees,
    }
    if grade is None:
        sheet.warnings.append(
            note(
                "no_grade", grade=ISO_GRADES[-1], best=round(lambda_at(degrees, ISO_GRADES[-1]), 2)
            )
        )
    rows = [(each, kinematic(each), lambda_at(each)) for each in range(30, 111, 10)]
    sheet.table("temperatures", ("oil_temperature_c", "viscosity_mm2_s", "lambda"), rows)


def write_speed(sheet: Sheet, given: Request, pair: Pair) -> float:
    d, n = pair.working_diameter_mm, given.speed_rpm
    at = {"a": pair.distance_mm, "u": pair.ratio, "d_w": d, "n": n}
    sheet.step("pitch_diameter_mm", "d_w", "2·{a} / ({u} + 1)", d, **at)
    v = sheet.step("pitch_line_speed_m_s", "v", "π·{d_w}·{n} / 60000", rim_speed_m_s(d, n), **at)
    sheet.values["method"] = next(name for top, name in METHODS if holds(v, top))
    return v


def _contact(sheet: Sheet, given: Request, pair: Pair) -> tuple[float, float, float]:
    """The flanks' reduced radius [mm], their mean speed [m/s] and the load on them [N/mm]."""
    d, v, angle = pair.working_diameter_mm, sheet.values["pitch_line_speed_m_s"], pair.working_angle
    at = {"d_w": d, "u": pair.ratio, "v": v, "M": given.torque_nm, "b": given.face_width_mm}
    at |= {"α_wt": math.degrees(angle), "β_b": math.degrees(pair.base_helix)}
    load = tangential_force_n(given.torque_nm, d) / given.face_width_mm
    load /= math.cos(angle) * math.cos(pair.base_helix)
    if pair.helix:
        sheet.mention("helical_section")
    curvature = "{d_w}/2·sin {α_wt}° / cos {β_b}°·{u} / ({u} + 1)"
    return (
        sheet.step("radius_mm", "R", curvature, pair.pitch_radius_mm, **at),
        sheet.step("surface_speed_m_s", "U", "{v}·sin {α_wt}°", v * math.sin(angle), **at),
        sheet.step(
            "line_load_n_mm", "w", "2000·{M} / ({d_w}·cos {α_wt}°·cos {β_b}°·{b})", load, **at
        ),
    )
