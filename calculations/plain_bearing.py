"""A full journal bearing: its film, friction and heat, under a steady load or a pulse."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated

from calculations.preliminary import check_against_guide, preliminary_sheet
from calculations.references import LECTURES, MANUAL, cites
from calculations.refusals import Between, RequestError, check_fields
from calculations.sheet import Sheet, Solution, Sourced, note
from calculations.special_tables import BearingCharts
from calculations.tables import Curve, Ends
from calculations.units import angular_speed

# A mineral oil holds 1.8 MJ/(m³·K), so each litre a minute carries off 30 W for each kelvin.
OIL_HEAT_W_K_PER_L_MIN = 30
# The plot shows the film at these multiples of the given viscosity.
_VISCOSITY_MULTIPLES = tuple(2 ** (step / 2) for step in range(-5, 7))

_IN_THE_MANUAL = MANUAL.at("methods/gears.md: A plain bearing")


@dataclass(frozen=True, slots=True)
class Request:
    load_n: Annotated[float, Between(0.1, 100_000_000)]
    speed_rpm: Annotated[float, Between(0.01, 200_000)]
    diameter_mm: Annotated[float, Between(1, 5000)]
    width_mm: Annotated[float, Between(1, 5000)]
    # ψ, the diametral clearance over the diameter.
    relative_clearance: Annotated[float, Between(0.00005, 0.02)]
    # The oil's viscosity at `oil_temperature_c`.
    dynamic_viscosity_pa_s: Annotated[float, Between(0.0001, 100)]
    # A pulse raises the load to its peak once a turn, while the shaft turns by the pulse's angle.
    peak_load_n: Annotated[float | None, Between(0.1, 100_000_000)] = None
    pulse_angle_deg: Annotated[float | None, Between(0.1, 360)] = None
    permitted_pressure_mpa: Annotated[float | None, Between(0.01, 300)] = None
    oil_temperature_c: Annotated[float, Between(1, 200)] = 60
    ambient_c: Annotated[float, Between(-50, 150)] = 20
    housing_area_m2: Annotated[float | None, Between(0.0001, 1000)] = None
    heat_transfer_w_m2k: Annotated[float, Between(1, 500)] = 15
    oil_flow_l_min: Annotated[float | None, Between(0.001, 10_000)] = None
    # If no inlet temperature is given, the oil enters at the ambient temperature.
    inlet_temperature_c: Annotated[float | None, Between(-20, 150)] = None

    def __post_init__(self) -> None:
        check_fields(self)
        if self.peak_load_n and not self.pulse_angle_deg:
            raise RequestError("pulse_angle_deg", "required", note("incomplete_pulse"))
        if self.pulse_angle_deg and not self.peak_load_n:
            raise RequestError("peak_load_n", "required", note("incomplete_pulse"))
        if self.highest_load_n < self.load_n:
            raise RequestError("peak_load_n", "out_of_range", note("peak_under_steady_load"))

    @property
    def highest_load_n(self) -> float:
        return self.peak_load_n or self.load_n

    @property
    def mean_load_n(self) -> float:
        """The load's mean over a turn of the shaft."""
        return self.load_n + (self.highest_load_n - self.load_n) * (self.pulse_angle_deg or 0) / 360

    @property
    def width_over_diameter(self) -> float:
        return self.width_mm / self.diameter_mm


def check_plain_bearing(charts: BearingCharts, given: Request) -> Solution:
    sheet = preliminary_sheet("plain_bearing")
    _check_pressure(sheet, given)
    highest_load_number = _write_load_number(sheet, given)
    _check_film(sheet, charts, given, highest_load_number)
    _tabulate_viscosities(sheet, charts, given, highest_load_number)
    loss_w = _write_loss(sheet, charts, given)
    if loss_w is not None:
        _check_temperature(sheet, given, loss_w)
    return sheet.solution(f"Ø{given.diameter_mm:g} × {given.width_mm:g}")


def charts_of(rows: Iterable[tuple[float, float, float, float, str]]) -> BearingCharts:
    """The curves from the rows of Raimondi and Boyd's table: b/d, S, ε, (r/c)·f and the origin."""
    eccentricities = []
    frictions = []
    for width_over_diameter, sommerfeld, eccentricity, friction, origin in rows:
        origins = frozenset([origin])
        place = (width_over_diameter, math.log(sommerfeld))
        log_friction_ratio = math.log(friction / _centred_friction(sommerfeld))
        eccentricities.append((*place, Sourced(value=eccentricity, origins=origins)))
        frictions.append((*place, Sourced(value=log_friction_ratio, origins=origins)))
    # Past the table the film is unknown, but the friction is at least that at the table's end.
    return BearingCharts(
        eccentricity=Curve(eccentricities, Ends.NOTHING, Ends.NOTHING),
        log_friction_ratio=Curve(frictions, Ends.NOTHING, Ends.HOLD_BOTH),
    )


def _read_chart(chart: Curve, given: Request, at_load_number: float) -> Sourced | None:
    log_sommerfeld = -math.log(math.tau * at_load_number)
    return chart.at(given.width_over_diameter, log_sommerfeld)


def load_number(given: Request, load_n: float) -> float:
    """So = F·ψ² / (b·d·η·ω).

    F is the load in N, ψ the relative clearance, b the width and d the diameter in m, η the
    viscosity in Pa·s, and ω the shaft's angular speed in 1/s.
    """
    area_m2 = given.width_mm * given.diameter_mm / 1e6
    drag_pa = given.dynamic_viscosity_pa_s * angular_speed(given.speed_rpm)
    return load_n * given.relative_clearance**2 / (area_m2 * drag_pa)


def _sommerfeld_number(at_load_number: float) -> float:
    """S = 1 / (2π·So). The lectures use the load number So, and the table uses S."""
    return 1 / (math.tau * at_load_number)


def _centred_friction(sommerfeld: float) -> float:
    """(r/c)·f = 2π²·S, Petroff's friction variable of a shaft that runs in the centre."""
    return 2 * math.pi**2 * sommerfeld


def _film_um(given: Request, eccentricity: float) -> float:
    """h_0 = r·ψ·(1 − ε), with the shaft's radius r in µm."""
    return 500 * given.diameter_mm * given.relative_clearance * (1 - eccentricity)


@cites(_IN_THE_MANUAL)
def _check_pressure(sheet: Sheet, given: Request) -> None:
    """The highest load over the projected area must stay within a permitted pressure, if given."""
    pressure_mpa = sheet.step(
        "pressure_mpa",
        "p",
        "{F_max} / ({b}·{d})",
        given.highest_load_n / (given.width_mm * given.diameter_mm),
        F_max=given.highest_load_n,
        b=given.width_mm,
        d=given.diameter_mm,
    )
    if given.permitted_pressure_mpa:
        sheet.check("pressure", pressure_mpa, given.permitted_pressure_mpa, "MPa")


@cites(LECTURES.at("ANALITIKUS MÓDSZER"), _IN_THE_MANUAL)
def _write_load_number(sheet: Sheet, given: Request) -> float:
    """Returns the load number at which the film is thinnest.

    Czégi's method takes a pulse as the half sine of the same area. The quicker the pulse, the more
    of it is borne by the oil that is squeezed out, and the less it adds to the load number.
    """
    if not (given.peak_load_n and given.pulse_angle_deg):
        return _write_steady_load_number(sheet, given, "load_number", "So")
    steady = _write_steady_load_number(sheet, given, "mean_load_number", "So_m")
    rise = sheet.step(
        "pulse_load_number",
        "ΔSo",
        "{So_m}·({F_max} / {F} − 1)",
        load_number(given, given.peak_load_n) - steady,
        So_m=steady,
        F_max=given.peak_load_n,
        F=given.load_n,
    )
    quickness = sheet.step(
        "pulse_quickness",
        "K",
        "1.6·180 / {φ}",
        1.6 * 180 / given.pulse_angle_deg,
        φ=given.pulse_angle_deg,
    )
    # The half sine overshoots for a long pulse, which can do no more than its peak held steady.
    return sheet.step(
        "load_number",
        "So",
        "{So_m} + {ΔSo}·min(π/2 / √(1 + {K}²); 1)",
        steady + rise * min(math.pi / 2 / math.hypot(1, quickness), 1),
        So_m=steady,
        ΔSo=rise,
        K=quickness,
    )


def _write_steady_load_number(sheet: Sheet, given: Request, name: str, symbol: str) -> float:
    return sheet.step(
        name,
        symbol,
        "10⁶·{F}·{ψ}² / ({b}·{d}·{η}·{ω})",
        load_number(given, given.load_n),
        F=given.load_n,
        ψ=given.relative_clearance,
        b=given.width_mm,
        d=given.diameter_mm,
        η=given.dynamic_viscosity_pa_s,
        ω=angular_speed(given.speed_rpm),
    )


@cites(_IN_THE_MANUAL)
def _check_film(sheet: Sheet, charts: BearingCharts, given: Request, at_load_number: float) -> None:
    """A film thinner than Trumpler's guide is `refer`, and so is one that the table cannot give."""
    sommerfeld = sheet.step(
        "sommerfeld_number",
        "S",
        "1 / (2π·{So})",
        _sommerfeld_number(at_load_number),
        So=at_load_number,
    )
    least_film_um = sheet.step(
        "least_film_um", "h_min", "5 + 0.04·{d}", 5 + 0.04 * given.diameter_mm, d=given.diameter_mm
    )
    figure = _read_chart(charts.eccentricity, given, at_load_number)
    if figure is None:
        sheet.refer("film", note(_why_past_the_table(charts, given, at_load_number)))
        return
    eccentricity = sheet.lookup(
        "eccentricity", "ε", figure, "bearing_table", S=sommerfeld, B=given.width_over_diameter
    )
    film_um = sheet.step(
        "min_film_um",
        "h_0",
        "500·{d}·{ψ}·(1 − {ε})",
        _film_um(given, eccentricity),
        d=given.diameter_mm,
        ψ=given.relative_clearance,
        ε=eccentricity,
    )
    check_against_guide(
        sheet, "film", actual=film_um, least=least_film_um, unit="µm", reason=note("thin_film")
    )


def _why_past_the_table(charts: BearingCharts, given: Request, at_load_number: float) -> str:
    # The friction's curve has a figure for any load, so only the width can take it off the table.
    if _read_chart(charts.log_friction_ratio, given, at_load_number) is None:
        return "bearing_width_past_table"
    return "bearing_overloaded" if at_load_number > 1 else "bearing_may_whirl"


def _tabulate_viscosities(
    sheet: Sheet, charts: BearingCharts, given: Request, at_load_number: float
) -> None:
    """The film with thinner and thicker oils, for the plot."""
    rows = []
    for multiple in _VISCOSITY_MULTIPLES:
        eccentricity = _read_chart(charts.eccentricity, given, at_load_number / multiple)
        if eccentricity is not None:
            viscosity_pa_s = given.dynamic_viscosity_pa_s * multiple
            rows.append((viscosity_pa_s, _film_um(given, eccentricity.value)))
    if rows:
        sheet.table("viscosities", ("dynamic_viscosity_pa_s", "min_film_um"), rows)


def _write_loss(sheet: Sheet, charts: BearingCharts, given: Request) -> float | None:
    """Returns the loss at the mean load in W, or None if the table does not cover the width."""
    mean_load_number = load_number(given, given.mean_load_n)
    log_ratio = _read_chart(charts.log_friction_ratio, given, mean_load_number)
    if log_ratio is None:
        return None
    sommerfeld = _sommerfeld_number(mean_load_number)
    figure = Sourced(
        value=math.exp(log_ratio.value) * _centred_friction(sommerfeld), origins=log_ratio.origins
    )
    friction_variable = sheet.lookup(
        "friction_variable", "f", figure, "bearing_table", S=sommerfeld, B=given.width_over_diameter
    )
    friction = sheet.step(
        "friction",
        "μ",
        "{f}·{ψ}",
        friction_variable * given.relative_clearance,
        f=friction_variable,
        ψ=given.relative_clearance,
    )
    speed_rad_s = angular_speed(given.speed_rpm)
    return sheet.step(
        "loss_w",
        "P",
        "{μ}·{F_m}·{ω}·{d} / 2000",
        friction * given.mean_load_n * speed_rad_s * given.diameter_mm / 2000,
        μ=friction,
        F_m=given.mean_load_n,
        ω=speed_rad_s,
        d=given.diameter_mm,
    )


@cites(_IN_THE_MANUAL)
def _check_temperature(sheet: Sheet, given: Request, loss_w: float) -> None:
    """The bearing must not run hotter than the temperature at which its viscosity is given.

    It settles where the housing and the oil together carry off the loss.
    """
    area_m2 = given.housing_area_m2 or 0
    flow_l_min = given.oil_flow_l_min or 0
    if not area_m2 and not flow_l_min:
        sheet.warn("no_heat_balance", watts=float(f"{loss_w:.3g}"), degrees=given.oil_temperature_c)
        return
    inlet_c = given.ambient_c if given.inlet_temperature_c is None else given.inlet_temperature_c
    to_air_w_k = given.heat_transfer_w_m2k * area_m2
    to_oil_w_k = OIL_HEAT_W_K_PER_L_MIN * flow_l_min
    temperature_c = sheet.step(
        "bearing_temperature_c",
        "T",
        "({P} + {k}·{A}·{T_a} + 30·{Q}·{T_in}) / ({k}·{A} + 30·{Q})",
        (loss_w + to_air_w_k * given.ambient_c + to_oil_w_k * inlet_c) / (to_air_w_k + to_oil_w_k),
        P=loss_w,
        k=given.heat_transfer_w_m2k,
        A=area_m2,
        T_a=given.ambient_c,
        Q=flow_l_min,
        T_in=inlet_c,
    )
    sheet.check("temperature", temperature_c, given.oil_temperature_c, "°C", strength=False)
