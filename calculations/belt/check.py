"""One belt drive against one demand."""

import math
from typing import NamedTuple

from calculations._fit import BORE_OPEN, MADE_TO_ORDER, SIDES, described, with_keyway
from calculations.belt._fit import Fit, pulley_seat
from calculations.belt.catalogue import BeltCatalogue, Range, Section
from calculations.belt.demand import Demand
from calculations.belt.geometry import belt_length, belt_speed_m_s, centre_distance
from calculations.limits import EPSILON, holds
from calculations.numbers import plain
from calculations.sheet import Part, Sheet, Solution, Sourced, note
from calculations.wheels import warn_of_unusual_distance, write_speeds, write_wrap_angle

LEAST_WRAP_DEG = 90
# As multiples of D + d.
USUAL_DISTANCE = (0.7, 2.0)
BALANCE_ABOVE_M_S = 30
USUAL_MOST_BELTS = 8


class Drive(NamedTuple):
    section: Section
    driver_diameter_mm: float
    driven_diameter_mm: float
    datum_length_mm: float
    # None for as many as it takes.
    belts: int | None = None


def whole_belts(required: float) -> int:
    return max(1, math.ceil(required - EPSILON))


def static_tension_n(design_kw: float, c1: float, belts: int, v: float, mass_kg_m: float) -> float:
    """T = 500·(2.5/c1 − 1)·P·c2 / (z·v) + m·v², for each belt.

    >>> round(static_tension_n(49.5, 0.913, 5, 18.98, 0.12))
    497
    """
    return 500 * (2.5 / c1 - 1) * design_kw / (belts * v) + mass_kg_m * v * v


def shaft_load_n(tension_n: float, belts: int, wrap_deg: float) -> float:
    return 2 * tension_n * belts * math.sin(math.radians(wrap_deg / 2))


def check_belt(catalogue: BeltCatalogue, demand: Demand, drive: Drive) -> Solution:
    section, driver, driven, _, belts = drive
    sheet = Sheet("belt", "belt_method")
    sheet.values = dict(zip(drive._fields, drive, strict=True), section=section.name)
    sheet.values["belt_range"] = demand.range.name
    speed = write_speeds(sheet, demand.request, driver, driven, "d")
    sheet.include(demand.working)
    v = _running(sheet, drive, speed)
    if wrap := _geometry(sheet, drive):
        c1 = catalogue.c1.at(wrap)
        belts = _capacity(sheet, demand, drive, speed, c1, wrap)
        if belts:
            _fitting(sheet, demand, drive, belts, v, wrap)
    fit = Fit(catalogue.fit, demand)
    fit.write_pulleys(sheet, section, driver, driven)
    return sheet.solution(_parts(sheet, fit, drive, belts))


def _running(sheet: Sheet, drive: Drive, speed: float) -> float:
    section, length = drive.section, drive.datum_length_mm
    small = min(drive.driver_diameter_mm, drive.driven_diameter_mm)
    v = belt_speed_m_s(small, speed)
    sheet.step("belt_speed_m_s", "v", "π·{d}·{n} / 60000", v, d=small, n=speed)
    flex = sheet.step("flex_rate_hz", "f_b", "2000·{v} / {L}", 2000 * v / length, v=v, L=length)
    sheet.check("belt_speed", v, section.max_speed_m_s, "m/s", strength=False)
    sheet.check("flex_rate", flex, section.max_flex_rate_hz, "Hz", strength=False)
    sheet.at_least("small_pulley", small, section.min_datum_diameter_mm, "mm", strength=False)
    if not holds(v, BALANCE_ABOVE_M_S):
        sheet.warn("balance_dynamically", speed=BALANCE_ABOVE_M_S)
    return v


def _geometry(sheet: Sheet, drive: Drive) -> float | None:
    """The wrap angle, or None if the drive cannot be built."""
    small, large = sorted((drive.driver_diameter_mm, drive.driven_diameter_mm))
    length = drive.datum_length_mm
    shortest = belt_length(small, large, drive.section.least_centre_distance_mm(small, large))
    if not holds(shortest, length):
        sheet.fail("geometry", note("belt_too_short", length=math.ceil(shortest)))
        return None
    a = centre_distance(small, large, length)
    alpha = math.asin((large - small) / (2 * a))
    formula = "({L} − π·({D} + {d})/2 − {α}·({D} − {d})) / (2·cos {α})"
    sheet.step("centre_distance_mm", "a", formula, a, L=length, D=large, d=small, α=alpha)
    low, high = USUAL_DISTANCE
    warn_of_unusual_distance(sheet, a, low * (small + large), high * (small + large))
    wrap = write_wrap_angle(sheet, small, large, a)
    sheet.at_least("wrap_angle", wrap, LEAST_WRAP_DEG, "°", strength=False)
    return wrap if holds(LEAST_WRAP_DEG, wrap) else None


def _capacity(
    sheet: Sheet, demand: Demand, drive: Drive, speed: float, listed_c1: Sourced | None, wrap: float
) -> int | None:
    """The number of belts, if it is given or can be found."""
    section, length, given = drive.section, drive.datum_length_mm, demand.request.overrides
    small, large = sorted((drive.driver_diameter_mm, drive.driven_diameter_mm))
    power, c2 = demand.request.power_with(*drive[1:3]), demand.c2
    design = sheet.step("design_power_kw", "P_d", "{P}·{c2}", power * c2, P=power, c2=c2)
    c1 = sheet.factor("c1", "c1", listed_c1, given.get("c1"), β=wrap)
    if not ((listed_c3 := section.c3.at(length)) or "c3" in given):
        # No stand-in: c3 can lie on either side of 1, so it would prove nothing either way.
        sheet.refer("belts", note("past_table", symbol="c3"))
        return drive.belts
    c3 = sheet.factor("c3", "c3", listed_c3, given.get("c3"), L=length)
    if not (rating := demand.rating(section, small, large, speed)):
        sheet.refer("belts", note("no_belt_rating"))
        return drive.belts
    if "power_per_belt_kw" in given:
        sheet.override("power_per_belt_kw", "P_N", rating.value)
    else:
        at = {"d": small, "D/d": large / small, "n": speed}
        sheet.lookup("power_per_belt_kw", "P_N", rating, "rating_table", **at)

    each, at = rating.value * c1 * c3, {"P_N": rating.value, "c1": c1, "c3": c3}
    formula = "{P_d} / ({P_N}·{c1}·{c3})"
    required = sheet.step("belts_required", "z_req", formula, design / each, P_d=design, **at)
    if belts := drive.belts:
        sheet.given("belts", "z", belts)
    else:
        belts = whole_belts(required)
        sheet.step("belts", "z", "⌈{z_req}⌉", belts, z_req=required)
    sheet.check("belts", required, belts, "")
    formula = "{z}·{P_N}·{c1}·{c3} / {c2}"
    sheet.step("max_power_kw", "P_max", formula, belts * each / c2, z=belts, c2=c2, **at)
    sheet.values["utilisation_percent"] = 100 * required / belts
    if belts > USUAL_MOST_BELTS:
        sheet.warn("many_belts", belts=USUAL_MOST_BELTS)
    return belts


def _fitting(sheet: Sheet, demand: Demand, drive: Drive, z: int, v: float, wrap: float) -> None:
    section, length, design = drive.section, drive.datum_length_mm, sheet.values["design_power_kw"]
    a, c1 = sheet.values["centre_distance_mm"], sheet.values["c1"]
    mass = Sourced(section.mass_kg_m, frozenset([section.origin]))
    m = sheet.lookup("mass_kg_m", "m", mass, "dimensions")
    tension = static_tension_n(design, c1, z, v, m)
    formula = "500·(2.5/{c1} − 1)·{P_d} / ({z}·{v}) + {m}·{v}²"
    sheet.step("static_tension_n", "T", formula, tension, c1=c1, P_d=design, z=z, v=v, m=m)
    load = shaft_load_n(tension, z, wrap)
    sheet.step("shaft_load_n", "F", "2·{T}·{z}·sin({β}/2)", load, T=tension, z=z, β=wrap)
    span = a * math.sin(math.radians(wrap / 2))
    sheet.step("span_mm", "s", "{a}·sin({β}/2)", span, a=a, β=wrap)
    frequency, formula = 500 * math.sqrt(tension / m) / span, "1000·√({T} / (4·{m}·{s}²))"
    sheet.step("span_frequency_hz", "f_s", formula, frequency, T=tension, m=m, s=span)
    sheet.step("take_up_mm", "x", "0.03·{L}", 0.03 * length, L=length)
    sheet.step("fitting_slack_mm", "y", "0.015·{L}", 0.015 * length, L=length)
    pitch, edge, face = section.groove_pitch_mm, section.groove_edge_mm, section.face_width_mm(z)
    sheet.step("face_width_mm", "B", "({z} − 1)·{e} + 2·{f}", face, z=z, e=pitch, f=edge)
    sheet.values |= {
        "groove_pitch_mm": pitch,
        "groove_edge_mm": edge,
        "groove_depth_mm": section.groove_depth_mm,
        "top_width_mm": section.top_width_mm,
        "datum_width_mm": section.datum_width_mm,
        "driver_groove_angle_deg": section.groove_angle_deg(drive.driver_diameter_mm),
        "driven_groove_angle_deg": section.groove_angle_deg(drive.driven_diameter_mm),
    }


def belt_part(section: Section, length_mm: float, belt_range: Range, count: int) -> Part:
    # A maker's higher ratings hold for that maker's belts alone.
    brand = "" if belt_range.standard else f" {belt_range.name}"
    designation = f"{section.name} {plain(length_mm)}{brand}"
    return Part("v_belt", designation, designation.replace(" ", "-"), count)


def pulley_part(kind: str, section: Section, diameter_mm: float, grooves: int) -> Part:
    designation = f"{section.name} {plain(diameter_mm)}/{grooves}"
    return Part(kind, designation, designation.replace(" ", "-"))


def bush_part(kind: str, size: str) -> Part:
    return Part(kind, f"TB {size}", f"TB-{size}")


def _parts(sheet: Sheet, fit: Fit, drive: Drive, belts: int | None) -> str:
    """Lists the parts, and returns the drive's designation."""
    section, driver, driven, length, _ = drive
    if section.retired:
        sheet.warn("retired")
    if length not in section.lengths_mm:
        sheet.warn("length_not_standard", length=length)
    for diameter in sorted({driver, driven}.difference(section.diameters_mm)):
        sheet.warn("pulley_not_standard", diameter=diameter)
    belt = belt_part(section, length, fit.demand.range, belts or 0)
    if not belts:
        return belt.designation
    pulleys, bushes = [], []
    for side, diameter, shaft in zip(SIDES, (driver, driven), fit.shafts, strict=True):
        seat = pulley_seat(fit.tables, section, diameter, belts)
        bore = fit.write_seat(sheet, side, seat, shaft, driver, diameter)
        pulley = pulley_part(f"{side}_pulley", section, diameter, belts)
        if seat.from_stock:
            pulleys.append(pulley)
            bushes.append(described(bush_part(f"{side}_bush", seat.bush), bore or BORE_OPEN))
        else:
            bore = with_keyway(fit.tables, bore, shaft) or BORE_OPEN
            pulleys.append(described(pulley, MADE_TO_ORDER, bore))
    sheet.parts += [belt, *pulleys, *bushes]
    return f"{belts} × {belt.designation}"
