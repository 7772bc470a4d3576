"""The oil film between the teeth of a spur or helical pair, at the pitch point."""

import math
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from calculations.gears.geometry import Pair, tangential_force_n
from calculations.limits import holds
from calculations.preliminary import preliminary_sheet
from calculations.references import LECTURES, MANUAL, cites
from calculations.refusals import Between, RequestError, check_fields
from calculations.sheet import Sheet, Solution, note
from calculations.units import rim_speed_m_s

# The grades of ISO 3448. Each is the oil's viscosity at 40 °C, in mm²/s.
ISO_GRADES = (10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500)
# Over this film ratio λ, the oil keeps the flanks apart.
FULL_FILM = 2
# Under this film ratio λ, the flanks run in boundary friction.
BOUNDARY = 0.7
ROUGHNESS_UM = Between(0.01, 25)


class Method(NamedTuple):
    """A way to lubricate, and the pitch-line speed up to which it serves."""

    up_to_m_s: float
    name: str


METHODS = (
    Method(up_to_m_s=2, name="adhesive"),
    Method(up_to_m_s=4, name="soft_grease"),
    Method(up_to_m_s=15, name="splash"),
    Method(up_to_m_s=math.inf, name="pumped"),
)


@dataclass(frozen=True, slots=True)
class Request:
    # The normal module.
    module_mm: Annotated[float, Between(0.1, 100)]
    pinion_teeth: Annotated[int, Between(5, 1000, whole=True)]
    wheel_teeth: Annotated[int, Between(5, 2000, whole=True)]
    face_width_mm: Annotated[float, Between(1, 2000)]
    # The torque and the speed are the pinion's.
    torque_nm: Annotated[float, Between(0.001, 10_000_000)]
    speed_rpm: Annotated[float, Between(0.01, 100_000)]
    # The mean of the two flanks' roughness Ra.
    roughness_um: Annotated[float, ROUGHNESS_UM]
    helix_angle_deg: Annotated[float, Between(0, 45)] = 0
    oil_temperature_c: Annotated[float, Between(-20, 150)] = 60
    viscosity_40_mm2_s: Annotated[float, Between(3, 5000)] = 220
    viscosity_100_mm2_s: Annotated[float, Between(2, 500)] = 19
    # A dynamic viscosity replaces the one that is worked out for the oil's temperature.
    dynamic_viscosity_pa_s: Annotated[float | None, Between(0.0001, 100)] = None
    density_kg_m3: Annotated[float, Between(600, 2000)] = 880
    # α, which says how fast the oil thickens under pressure.
    pressure_coefficient_mm2_n: Annotated[float, Between(0.001, 0.1)] = 0.02
    elastic_modulus_gpa: Annotated[float, Between(1, 700)] = 210
    poisson_ratio: Annotated[float, Between(0, 0.5)] = 0.3
    wanted_lambda: Annotated[float, Between(0.1, 10)] = FULL_FILM

    def __post_init__(self) -> None:
        check_fields(self)
        if self.viscosity_100_mm2_s >= self.viscosity_40_mm2_s:
            raise RequestError("viscosity_100_mm2_s", "out_of_range", note("oil_thicker_when_hot"))

    @property
    def designation(self) -> str:
        return f"m {self.module_mm:g}, {self.pinion_teeth}/{self.wheel_teeth}"


class _Contact(NamedTuple):
    """The two flanks at the pitch point, taken as a cylinder that rolls on a plane."""

    radius_mm: float
    surface_speed_m_s: float
    line_load_n_mm: float
    modulus_mpa: float


def check_lubrication(given: Request) -> Solution:
    sheet = preliminary_sheet("lubrication")
    pair = Pair(
        module_mm=given.module_mm,
        pinion_teeth=given.pinion_teeth,
        wheel_teeth=given.wheel_teeth,
        helix_angle_deg=given.helix_angle_deg,
    )
    speed_m_s = write_speed(sheet, given, pair)
    check_film(sheet, given, pair, speed_m_s)
    return sheet.solution(given.designation)


def viscosity_mm2_s(
    at_40: float, at_100: float, temperature_c: float, grade: float | None = None
) -> float:
    """An oil's kinematic viscosity ν at a temperature, from those at 40 °C and 100 °C, in mm²/s.

    By ASTM D341, lg lg(ν + 0.7) is a straight line over lg T, with T in kelvins. With a `grade`,
    the result is for an oil of that ISO grade whose line has the same slope.

    >>> [round(viscosity_mm2_s(220, 19, degrees), 1) for degrees in (60, 80)]
    [78.8, 35.6]
    """
    change_from_40_to_100 = _double_logarithm(at_100) - _double_logarithm(at_40)
    share_of_change = math.log((temperature_c + 273.15) / 313.15) / math.log(373.15 / 313.15)
    on_the_line = _double_logarithm(grade or at_40) + change_from_40_to_100 * share_of_change
    # The result is held to 10⁹ mm²/s, because a steep line would overflow in the cold.
    return 10 ** min(10**on_the_line, 9) - 0.7


def _double_logarithm(kinematic_mm2_s: float) -> float:
    return math.log10(math.log10(kinematic_mm2_s + 0.7))


def _kinematic_mm2_s(given: Request, temperature_c: float, grade: float | None = None) -> float:
    """The viscosity of the request's oil, or of another grade of it."""
    return viscosity_mm2_s(
        at_40=given.viscosity_40_mm2_s,
        at_100=given.viscosity_100_mm2_s,
        temperature_c=temperature_c,
        grade=grade,
    )


def _dynamic_pa_s(given: Request, kinematic_mm2_s: float) -> float:
    """η = ν·ρ / 10⁶, with ν in mm²/s and the oil's density ρ in kg/m³."""
    return kinematic_mm2_s * given.density_kg_m3 / 1e6


def dynamic_viscosity_pa_s(given: Request, temperature_c: float) -> float:
    """The dynamic viscosity of the request's oil at any temperature.

    A dynamic viscosity in the request holds at the oil's temperature. From there it changes in
    the same proportion as the kinematic one.
    """
    in_sump_mm2_s = _kinematic_mm2_s(given, given.oil_temperature_c)
    in_sump_pa_s = given.dynamic_viscosity_pa_s or _dynamic_pa_s(given, in_sump_mm2_s)
    return in_sump_pa_s * _kinematic_mm2_s(given, temperature_c) / in_sump_mm2_s


@cites(LECTURES.at("Kenőanyag kiválasztása"))
def write_speed(sheet: Sheet, given: Request, pair: Pair) -> float:
    """Returns the pitch-line speed in m/s, and recommends a way to lubricate at that speed."""
    diameter_mm = sheet.step(
        "pitch_diameter_mm",
        "d_w",
        "2·{a} / ({u} + 1)",
        pair.working_diameter_mm,
        a=pair.distance_mm,
        u=pair.ratio,
    )
    speed_m_s = sheet.step(
        "pitch_line_speed_m_s",
        "v",
        "π·{d_w}·{n} / 60000",
        rim_speed_m_s(diameter_mm, given.speed_rpm),
        d_w=diameter_mm,
        n=given.speed_rpm,
    )
    sheet.values["method"] = next(each.name for each in METHODS if holds(speed_m_s, each.up_to_m_s))
    return speed_m_s


@cites(LECTURES.at("ELASZTOHIDRODINAMIKA ALKALMAZÁSA"), MANUAL.at("methods/gears.md: A gear pair"))
def check_film(sheet: Sheet, given: Request, pair: Pair, speed_m_s: float) -> None:
    """The film ratio λ must reach the wanted one."""
    film_ratio = write_film_ratio(sheet, given, pair, speed_m_s)
    sheet.at_least("film", film_ratio, given.wanted_lambda, "")


def write_film_ratio(sheet: Sheet, given: Request, pair: Pair, speed_m_s: float) -> float:
    """Returns λ = h / R_a, the film over the roughness, and advises on the oil."""
    contact = _write_contact(sheet, given, pair, speed_m_s)
    viscosity_pa_s = _write_viscosity(sheet, given)
    film_um = sheet.step(
        "film_um",
        "h",
        "2650·{R}·({α}·{E_r})^0.54·({η}·{U} / (1000·{E_r}·{R}))^0.7·({w} / ({E_r}·{R}))^−0.13",
        _film_um(contact, viscosity_pa_s, given.pressure_coefficient_mm2_n),
        R=contact.radius_mm,
        α=given.pressure_coefficient_mm2_n,
        E_r=contact.modulus_mpa,
        η=viscosity_pa_s,
        U=contact.surface_speed_m_s,
        w=contact.line_load_n_mm,
    )
    film_ratio = sheet.step(
        "lambda",
        "λ",
        "{h} / {R_a}",
        film_um / given.roughness_um,
        h=film_um,
        R_a=given.roughness_um,
    )
    sheet.values["regime"] = _regime(film_ratio)
    _advise_on_grade(sheet, given, contact)
    _tabulate_temperatures(sheet, given, contact)
    return film_ratio


def _film_um(contact: _Contact, viscosity_pa_s: float, pressure_coefficient_mm2_n: float) -> float:
    """Dowson and Higginson's h = 2.65·R·(α·E_r)^0.54·(η·U / (E_r·R))^0.7·(w / (E_r·R))^−0.13.

    R is the reduced radius in mm, E_r the reduced modulus in MPa, U the mean surface speed in m/s
    and w the line load in N/mm. η is the oil's viscosity in Pa·s, and α its coefficient in mm²/N.
    """
    radius_mm = contact.radius_mm
    modulus_mpa = contact.modulus_mpa
    material_number = pressure_coefficient_mm2_n * modulus_mpa
    speed_number = viscosity_pa_s * contact.surface_speed_m_s / (1000 * modulus_mpa * radius_mm)
    load_number = contact.line_load_n_mm / (modulus_mpa * radius_mm)
    return 2650 * radius_mm * material_number**0.54 * speed_number**0.7 * load_number**-0.13


def _regime(film_ratio: float) -> str:
    if film_ratio > FULL_FILM:
        return "full_film"
    if film_ratio < BOUNDARY:
        return "boundary"
    return "mixed_friction"


def _write_contact(sheet: Sheet, given: Request, pair: Pair, speed_m_s: float) -> _Contact:
    if pair.helix:
        sheet.mention("helical_section")
    diameter_mm = pair.working_diameter_mm
    working_angle_deg = math.degrees(pair.working_angle)
    base_helix_deg = math.degrees(pair.base_helix)
    radius_mm = sheet.step(
        "radius_mm",
        "R",
        "{d_w}/2·sin {α_wt}° / cos {β_b}°·{u} / ({u} + 1)",
        pair.pitch_radius_mm,
        d_w=diameter_mm,
        α_wt=working_angle_deg,
        β_b=base_helix_deg,
        u=pair.ratio,
    )
    surface_speed_m_s = sheet.step(
        "surface_speed_m_s",
        "U",
        "{v}·sin {α_wt}°",
        speed_m_s * math.sin(pair.working_angle),
        v=speed_m_s,
        α_wt=working_angle_deg,
    )
    tangential_load_n_mm = tangential_force_n(given.torque_nm, diameter_mm) / given.face_width_mm
    line_load_n_mm = sheet.step(
        "line_load_n_mm",
        "w",
        "2000·{M} / ({d_w}·cos {α_wt}°·cos {β_b}°·{b})",
        tangential_load_n_mm / (math.cos(pair.working_angle) * math.cos(pair.base_helix)),
        M=given.torque_nm,
        d_w=diameter_mm,
        α_wt=working_angle_deg,
        β_b=base_helix_deg,
        b=given.face_width_mm,
    )
    modulus_mpa = sheet.step(
        "reduced_modulus_mpa",
        "E_r",
        "1000·{E} / (1 − {ν}²)",
        1000 * given.elastic_modulus_gpa / (1 - given.poisson_ratio**2),
        E=given.elastic_modulus_gpa,
        ν=given.poisson_ratio,
    )
    return _Contact(
        radius_mm=radius_mm,
        surface_speed_m_s=surface_speed_m_s,
        line_load_n_mm=line_load_n_mm,
        modulus_mpa=modulus_mpa,
    )


def _write_viscosity(sheet: Sheet, given: Request) -> float:
    """Returns the dynamic viscosity at the oil's temperature, in Pa·s."""
    if given.dynamic_viscosity_pa_s:
        return sheet.override("dynamic_viscosity_pa_s", "η", given.dynamic_viscosity_pa_s)
    kinematic_mm2_s = sheet.step(
        "viscosity_mm2_s",
        "ν",
        "D341({ν_40}; {ν_100}; {T})",
        _kinematic_mm2_s(given, given.oil_temperature_c),
        ν_40=given.viscosity_40_mm2_s,
        ν_100=given.viscosity_100_mm2_s,
        T=given.oil_temperature_c,
    )
    return sheet.step(
        "dynamic_viscosity_pa_s",
        "η",
        "{ν}·{ρ} / 10⁶",
        dynamic_viscosity_pa_s(given, given.oil_temperature_c),
        ν=kinematic_mm2_s,
        ρ=given.density_kg_m3,
    )


def _film_ratio_with(given: Request, contact: _Contact, kinematic_mm2_s: float) -> float:
    """The film ratio λ that the same contact would have with a thinner or a thicker oil."""
    viscosity_pa_s = _dynamic_pa_s(given, kinematic_mm2_s)
    return _film_um(contact, viscosity_pa_s, given.pressure_coefficient_mm2_n) / given.roughness_um


def _advise_on_grade(sheet: Sheet, given: Request, contact: _Contact) -> None:
    """Names the lowest ISO grade that reaches the wanted λ, or warns that none does."""
    film_ratios = {}
    for grade in ISO_GRADES:
        kinematic_mm2_s = _kinematic_mm2_s(given, given.oil_temperature_c, grade)
        film_ratios[grade] = _film_ratio_with(given, contact, kinematic_mm2_s)
    adequate = [grade for grade in ISO_GRADES if holds(given.wanted_lambda, film_ratios[grade])]
    sheet.values["iso_grade"] = min(adequate, default=None)
    sheet.values["wanted_lambda"] = given.wanted_lambda
    sheet.values["oil_temperature_c"] = given.oil_temperature_c
    if not adequate:
        thickest = max(ISO_GRADES)
        sheet.warn("no_grade", grade=thickest, best=round(film_ratios[thickest], 2))


def _tabulate_temperatures(sheet: Sheet, given: Request, contact: _Contact) -> None:
    """The viscosity and the film ratio from 30 °C to 110 °C, for the plot."""
    rows = []
    for temperature_c in range(30, 111, 10):
        kinematic_mm2_s = _kinematic_mm2_s(given, temperature_c)
        film_ratio = _film_ratio_with(given, contact, kinematic_mm2_s)
        rows.append((temperature_c, kinematic_mm2_s, film_ratio))
    sheet.table("temperatures", ("oil_temperature_c", "viscosity_mm2_s", "lambda"), rows)
