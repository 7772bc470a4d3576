"""A countershaft on two bearing units, with the pulley outside one and the sprocket the other."""

import cmath
import math
from typing import NamedTuple

from calculations._fit import MADE_TO_ORDER, BearingUnit, FitTables, Key, Seat, described
from calculations.belt._fit import pulley_seat
from calculations.belt.check import Drive as BeltDrive
from calculations.chain._fit import seat_of
from calculations.chain.layout import Drive as ChainDrive
from calculations.limits import EPSILON, holds
from calculations.numbers import plain
from calculations.sheet import Part, Sheet, Sourced, note
from calculations.train.model import OVERHANG_MM, Catalogue, MotorRequest
from calculations.wheels import Shaft


class Loads(NamedTuple):
    belt_pull_n: float
    chain_pull_n: float
    torque_nm: float
    speed_rpm: float


class Wheels(NamedTuple):
    """What sits on the countershaft."""

    pulley: Seat
    sprocket: Seat
    pulley_width_mm: float
    sprocket_width_mm: float

    def take(self, shaft: Shaft) -> bool:
        return self.pulley.takes(shaft) and self.sprocket.takes(shaft)


class Countershaft(NamedTuple):
    bearing: BearingUnit
    overhang_mm: float

    @property
    def shaft(self) -> Shaft:
        return Shaft(self.bearing.bore_mm, "countershaft")


def wheels_on(catalogue: Catalogue, belt: BeltDrive, belts: int, chain: ChainDrive) -> Wheels:
    return Wheels(
        pulley_seat(catalogue.belts.fit, belt.section, belt.driven_diameter_mm, belts),
        seat_of(catalogue.chains, chain.chain, chain.driver_teeth),
        belt.section.face_width_mm(belts),
        chain.chain.sprocket_width_mm,
    )


def strength_diameter_mm(bending_nm: float, torque_nm: float, stress_mpa: float) -> float:
    """The diameter at which √(M_b² + 0.75·M_t²) / W reaches the stress, with W = π·d³ / 32.

    >>> round(strength_diameter_mm(4266 * 0.08, 239.5, 60), 1)
    40.8
    """
    equivalent = math.sqrt(bending_nm**2 + 0.75 * torque_nm**2)
    return math.cbrt(32_000 * equivalent / (math.pi * stress_mpa))


def bearing_load_n(
    pulls_n: tuple[float, float], between_deg: float, span_mm: float, overhang_mm: float
) -> float:
    """On the bearing beside the greater pull, with the other at an angle to it.

    >>> round(bearing_load_n((3457, 4266), 180, 300, 80))
    6325
    """
    near, far = max(pulls_n), cmath.rect(min(pulls_n), math.radians(between_deg))
    return abs(near * (span_mm + overhang_mm) - far * overhang_mm) / span_mm


def rating_for_life_n(load_n: float, speed_rpm: float, life_h: float) -> float:
    """The C at which L10 = (C/P)³ million turns lasts so long.

    >>> round(rating_for_life_n(6325, 1475, 20_000) / 1000, 1)
    76.5
    """
    return load_n * math.cbrt(60 * speed_rpm * life_h / 1e6)


def size_countershaft(
    tables: FitTables, request: MotorRequest, loads: Loads, wheels: Wheels
) -> Countershaft | None:
    """The least bore that is strong enough, lasts, and is not under the wheels' own least."""
    stress, life = tables.rules.get("countershaft_stress_mpa"), tables.rules.get("bearing_life_h")
    if not (stress and life):
        return None
    pulls, least = loads[:2], max(wheels.pulley.min_bore_mm, wheels.sprocket.min_bore_mm)
    for unit in tables.bearing_units:
        overhang = request.overhang_mm or max(OVERHANG_MM, _clear_overhang_mm(wheels, unit))
        strong = strength_diameter_mm(max(pulls) * overhang / 1000, loads.torque_nm, stress.value)
        if holds(max(least, strong), unit.bore_mm):
            load = bearing_load_n(pulls, _between_deg(request), request.bearing_span_mm, overhang)
            needed = rating_for_life_n(load, loads.speed_rpm, life.value)
            if holds(needed, unit.dynamic_rating_n) and holds(load, unit.static_rating_n):
                return Countershaft(unit, overhang)
    return None


def _clear_overhang_mm(wheels: Wheels, unit: BearingUnit) -> float:
    """At which each wheel clears a housing that is as wide as its bore, up to the next 5 mm."""
    widest = max(wheels.pulley_width_mm, wheels.sprocket_width_mm)
    return 5 * math.ceil((widest + unit.bore_mm) / 10 - EPSILON)


def _between_deg(request: MotorRequest) -> float:
    """The belt pulls back towards the motor, and the chain on towards the machine."""
    if not request.directions_given:
        return 180
    return (request.chain_direction_deg - request.belt_direction_deg + 180) % 360


def write_countershaft(
    sheet: Sheet, tables: FitTables, request: MotorRequest, loads: Loads, wheels: Wheels
) -> Shaft | None:
    if not (sized := size_countershaft(tables, request, loads, wheels)):
        sheet.refer("countershaft", note("no_bearing_unit"))
        return None
    (unit, a), span, pulls = sized, request.bearing_span_mm, loads[:2]
    sheet.values |= {"bearing_unit": unit.designation, "bearing_span_mm": span, "overhang_mm": a}
    sheet.values["sprocket_width_mm"] = wheels.sprocket_width_mm
    if not request.directions_given:
        sheet.warn("pulls_opposed")
    if not holds(clear := _clear_overhang_mm(wheels, unit), a):
        sheet.warn("wheel_meets_bearing", overhang=clear)

    def own(name: str, symbol: str, value: float) -> float:
        return sheet.lookup(name, symbol, Sourced(value, frozenset([unit.origin])), "dimensions")

    def rule(name: str, symbol: str) -> float:
        return sheet.lookup(name, symbol, tables.rules[name], "rule_of_thumb")

    f_1, f_2, m_c = max(pulls), min(pulls), loads.torque_nm
    m_b = sheet.step("bending_nm", "M_b", "{F_1}·{a} / 1000", f_1 * a / 1000, F_1=f_1, a=a)
    stress = rule("countershaft_stress_mpa", "σ_a")
    strong = strength_diameter_mm(m_b, m_c, stress)
    formula = "∛(32000·√({M_b}² + 0.75·{M_c}²) / (π·{σ_a}))"
    sheet.step("strength_diameter_mm", "d_req", formula, strong, M_b=m_b, M_c=m_c, σ_a=stress)
    sheet.check(
        "countershaft", strong, own("countershaft_mm", "d", unit.bore_mm), "mm", strength=False
    )

    between = _between_deg(request)
    load = bearing_load_n(pulls, between, span, a)
    formula = "|{F_1}·({l} + {a}) − {F_2}·{a}∠{φ}°| / {l}"
    sheet.step("bearing_load_n", "P", formula, load, F_1=f_1, F_2=f_2, l=span, a=a, φ=between)
    life = rule("bearing_life_h", "L_h")
    needed = rating_for_life_n(load, loads.speed_rpm, life)
    formula, at = "{P}·∛(60·{n_c}·{L_h} / 10⁶)", {"P": load, "n_c": loads.speed_rpm, "L_h": life}
    sheet.step("required_rating_n", "C_req", formula, needed, **at)
    sheet.check("bearing_life", needed, own("dynamic_rating_n", "C", unit.dynamic_rating_n), "N")

    sheet.parts += [countershaft_part(unit.bore_mm), bearing_part(unit)]
    if key := tables.key(unit.bore_mm):
        sheet.parts.append(key_part(key))
    return sized.shaft


def countershaft_part(diameter_mm: float) -> Part:
    size = plain(diameter_mm)
    return described(Part("countershaft", f"Ø{size}", f"SHAFT-{size}"), MADE_TO_ORDER)


def bearing_part(unit: BearingUnit) -> Part:
    return Part("bearing_unit", unit.designation, unit.designation, 2)


def key_part(key: Key) -> Part:
    size = f"{plain(key.width_mm)}×{plain(key.height_mm)}"
    return Part("key", f"DIN 6885 A {size}", f"KEY-{size.replace('×', 'x')}", 2)
