"""How hard the belts are tensioned, and what the fitter needs to do it."""

import math

from calculations.belt.case import Case, Judges, Rule
from calculations.belt.rules.capacity import design_power_kw
from calculations.references import BELT_TEXTBOOK, MANUAL, cites
from calculations.sheet import Sheet, Sourced

# The travel that the centre distance needs, as shares of the belt's length.
TAKE_UP = 0.03
FITTING_SLACK = 0.015


def static_tension_n(design_kw: float, c1: float, belts: int, v: float, mass_kg_m: float) -> float:
    """T = 500·(2.5/c1 − 1)·P·c2 / (z·v) + m·v², for each of z belts that run at v m/s.

    >>> round(static_tension_n(49.5, 0.913, 5, 18.98, 0.12))
    497
    """
    return 500 * (2.5 / c1 - 1) * design_kw / (belts * v) + mass_kg_m * v * v


def shaft_load_n(tension_n: float, belts: int, wrap_deg: float) -> float:
    """F = 2·T·z·sin(β/2)."""
    return 2 * tension_n * belts * math.sin(math.radians(wrap_deg / 2))


@cites(MANUAL.at("methods/belt.md: 4. Tensioning"))
def tension(sheet: Sheet, case: Case) -> None:
    """The tension at rest that keeps the belts from slipping, and their pull on each shaft."""
    if not (case.layout and case.belts):
        return
    mass = Sourced(value=case.section.mass_kg_m, origins=frozenset([case.section.origin]))
    mass_kg_m = sheet.lookup("mass_kg_m", "m", mass, "dimensions")
    design_kw = design_power_kw(case)
    case.static_tension_n = sheet.step(
        "static_tension_n",
        "T",
        "500·(2.5/{c1} − 1)·{P_d} / ({z}·{v}) + {m}·{v}²",
        static_tension_n(design_kw, case.c1, case.belts, case.belt_speed_m_s, mass_kg_m),
        c1=case.c1,
        P_d=design_kw,
        z=case.belts,
        v=case.belt_speed_m_s,
        m=mass_kg_m,
    )
    case.shaft_load_n = sheet.step(
        "shaft_load_n",
        "F",
        "2·{T}·{z}·sin({β}/2)",
        shaft_load_n(case.static_tension_n, case.belts, case.layout.wrap_angle_deg),
        T=case.static_tension_n,
        z=case.belts,
        β=case.layout.wrap_angle_deg,
    )


@cites(MANUAL.at("methods/belt.md: 4. Tensioning"))
def span_frequency(sheet: Sheet, case: Case) -> None:
    """A span s at the right tension sounds at f = √(T / 4·m·s²), as a string does."""
    if not (case.layout and case.static_tension_n):
        return
    distance_mm = case.layout.centre_distance_mm
    wrap_deg = case.layout.wrap_angle_deg
    span_mm = distance_mm * math.sin(math.radians(wrap_deg / 2))
    sheet.step("span_mm", "s", "{a}·sin({β}/2)", span_mm, a=distance_mm, β=wrap_deg)
    sheet.step(
        "span_frequency_hz",
        "f_s",
        "1000·√({T} / (4·{m}·{s}²))",
        500 * math.sqrt(case.static_tension_n / case.section.mass_kg_m) / span_mm,
        T=case.static_tension_n,
        m=case.section.mass_kg_m,
        s=span_mm,
    )


@cites(BELT_TEXTBOOK.at("the adjustments after equation 6.182"))
def adjustment(sheet: Sheet, case: Case) -> None:
    """The centre distance opens by 0.03·L for tensioning, and closes by 0.015·L for fitting."""
    if case.layout and case.belts:
        length_mm = case.length_mm
        sheet.step("take_up_mm", "x", "0.03·{L}", TAKE_UP * length_mm, L=length_mm)
        sheet.step("fitting_slack_mm", "y", "0.015·{L}", FITTING_SLACK * length_mm, L=length_mm)


RULES = (
    Rule(tension, judges=Judges.NOTHING),
    Rule(span_frequency, judges=Judges.NOTHING),
    Rule(adjustment, judges=Judges.NOTHING),
)
