"""A countershaft on two bearing units, with one stage's wheel outside each of them."""

import cmath
import math
from typing import NamedTuple

from calculations.limits import EPSILON, holds
from calculations.numbers import plain
from calculations.references import MANUAL, cites
from calculations.shafts import MADE_TO_ORDER, BearingUnit, FitTables, Key, described
from calculations.sheet import Part, Sheet, Sourced, note
from calculations.train.request import OVERHANG_MM, MotorDrive
from calculations.train.stage import Hub
from calculations.wheels import Shaft

WITH_A_GIVEN_MOTOR = MANUAL.at("methods/train.md: With a given motor")


class Loads(NamedTuple):
    """What the two stages put on the countershaft."""

    first_pull_n: float
    second_pull_n: float
    first_hub: Hub
    second_hub: Hub
    torque_nm: float
    speed_rpm: float

    @property
    def greater_pull_n(self) -> float:
        return max(self.first_pull_n, self.second_pull_n)

    @property
    def lesser_pull_n(self) -> float:
        return min(self.first_pull_n, self.second_pull_n)


class Countershaft(NamedTuple):
    """One bearing unit, with the figures that it must meet."""

    bearing: BearingUnit
    overhang_mm: float
    bending_nm: float
    strength_diameter_mm: float
    bearing_load_n: float
    required_rating_n: float

    @property
    def shaft(self) -> Shaft:
        return Shaft(diameter_mm=self.bearing.bore_mm, source="countershaft")


def strength_diameter_mm(bending_nm: float, torque_nm: float, stress_mpa: float) -> float:
    """The diameter at which √(M_b² + 0.75·M_t²) / W reaches the stress, with W = π·d³ / 32.

    >>> round(strength_diameter_mm(4266 * 0.08, 239.5, 60), 1)
    40.8
    """
    equivalent_nm = math.sqrt(bending_nm**2 + 0.75 * torque_nm**2)
    return math.cbrt(32_000 * equivalent_nm / (math.pi * stress_mpa))


def bearing_load_n(
    greater_n: float, lesser_n: float, between_deg: float, span_mm: float, overhang_mm: float
) -> float:
    """On the bearing beside the greater pull, with the lesser pull at an angle to that.

    >>> round(bearing_load_n(4266, 3457, 180, 300, 80))
    6325
    """
    far_n = cmath.rect(lesser_n, math.radians(between_deg))
    return abs(greater_n * (span_mm + overhang_mm) - far_n * overhang_mm) / span_mm


def rating_for_life_n(load_n: float, speed_rpm: float, life_h: float) -> float:
    """The C at which L10 = (C/P)³ million turns lasts so long.

    >>> round(rating_for_life_n(6325, 1475, 20_000) / 1000, 1)
    76.5
    """
    return load_n * math.cbrt(60 * speed_rpm * life_h / 1e6)


def _clear_overhang_mm(loads: Loads, unit: BearingUnit) -> float:
    """At which each wheel clears a housing that is as wide as its bore, up to the next 5 mm."""
    widest_mm = max(loads.first_hub.width_mm, loads.second_hub.width_mm)
    return 5 * math.ceil((widest_mm + unit.bore_mm) / 10 - EPSILON)


def wheels_clear(loads: Loads, sized: Countershaft) -> bool:
    return holds(_clear_overhang_mm(loads, sized.bearing), sized.overhang_mm)


def _between_the_pulls_deg(request: MotorDrive) -> float:
    """The first stage pulls back towards the motor, and the second on towards the machine."""
    if not request.directions_known:
        return 180
    first_deg, second_deg = request.directions_deg
    return (second_deg - first_deg + 180) % 360


@cites(WITH_A_GIVEN_MOTOR)
def size_countershaft(tables: FitTables, request: MotorDrive, loads: Loads) -> Countershaft | None:
    """The least bore that is strong enough, lasts, and is not under the wheels' own least."""
    stress = tables.rules.get("countershaft_stress_mpa")
    life = tables.rules.get("bearing_life_h")
    if not (stress and life):
        return None
    least_bore_mm = max(loads.first_hub.seat.min_bore_mm, loads.second_hub.seat.min_bore_mm)
    for unit in tables.bearing_units:
        overhang_mm = request.overhang_mm or max(OVERHANG_MM, _clear_overhang_mm(loads, unit))
        bending_nm = loads.greater_pull_n * overhang_mm / 1000
        strong_mm = strength_diameter_mm(bending_nm, loads.torque_nm, stress.value)
        if not holds(max(least_bore_mm, strong_mm), unit.bore_mm):
            continue
        load_n = bearing_load_n(
            loads.greater_pull_n,
            loads.lesser_pull_n,
            _between_the_pulls_deg(request),
            request.bearing_span_mm,
            overhang_mm,
        )
        rating_n = rating_for_life_n(load_n, loads.speed_rpm, life.value)
        if holds(rating_n, unit.dynamic_rating_n) and holds(load_n, unit.static_rating_n):
            return Countershaft(
                bearing=unit,
                overhang_mm=overhang_mm,
                bending_nm=bending_nm,
                strength_diameter_mm=strong_mm,
                bearing_load_n=load_n,
                required_rating_n=rating_n,
            )
    return None


@cites(WITH_A_GIVEN_MOTOR)
def write_countershaft(
    sheet: Sheet, tables: FitTables, request: MotorDrive, loads: Loads
) -> Shaft | None:
    """Where no bearing unit will do, it is `refer`."""
    sized = size_countershaft(tables, request, loads)
    if sized is None:
        sheet.refer("countershaft", note("no_bearing_unit"))
        return None
    unit = sized.bearing
    sheet.values |= {
        "bearing_unit": unit.designation,
        "bearing_span_mm": request.bearing_span_mm,
        "overhang_mm": sized.overhang_mm,
        "sprocket_width_mm": loads.second_hub.width_mm,
    }
    if not request.directions_known:
        sheet.warn("pulls_opposed")
    if not wheels_clear(loads, sized):
        clear_mm = _clear_overhang_mm(loads, unit)
        sheet.refer("overhang", note("wheel_meets_bearing", overhang=clear_mm))
    _write_strength(sheet, tables, loads, sized)
    _write_life(sheet, tables, request, loads, sized)

    sheet.parts += [countershaft_part(unit.bore_mm), bearing_part(unit)]
    if key := tables.key(unit.bore_mm):
        sheet.parts.append(key_part(key))
    return sized.shaft


def _write_strength(sheet: Sheet, tables: FitTables, loads: Loads, sized: Countershaft) -> None:
    sheet.step(
        "bending_nm",
        "M_b",
        "{F_1}·{a} / 1000",
        sized.bending_nm,
        F_1=loads.greater_pull_n,
        a=sized.overhang_mm,
    )
    sheet.step(
        "strength_diameter_mm",
        "d_req",
        "∛(32000·√({M_b}² + 0.75·{M_c}²) / (π·{σ_a}))",
        sized.strength_diameter_mm,
        M_b=sized.bending_nm,
        M_c=loads.torque_nm,
        σ_a=_rule_of_thumb(sheet, tables, "countershaft_stress_mpa", "σ_a"),
    )
    bore_mm = _of_the_bearing(sheet, sized, "countershaft_mm", "d", sized.bearing.bore_mm)
    sheet.check("countershaft", sized.strength_diameter_mm, bore_mm, "mm", strength=False)


def _write_life(
    sheet: Sheet, tables: FitTables, request: MotorDrive, loads: Loads, sized: Countershaft
) -> None:
    sheet.step(
        "bearing_load_n",
        "P",
        "|{F_1}·({l} + {a}) − {F_2}·{a}∠{φ}°| / {l}",
        sized.bearing_load_n,
        F_1=loads.greater_pull_n,
        F_2=loads.lesser_pull_n,
        l=request.bearing_span_mm,
        a=sized.overhang_mm,
        φ=_between_the_pulls_deg(request),
    )
    sheet.step(
        "required_rating_n",
        "C_req",
        "{P}·∛(60·{n_c}·{L_h} / 10⁶)",
        sized.required_rating_n,
        P=sized.bearing_load_n,
        n_c=loads.speed_rpm,
        L_h=_rule_of_thumb(sheet, tables, "bearing_life_h", "L_h"),
    )
    rated_n = _of_the_bearing(sheet, sized, "dynamic_rating_n", "C", sized.bearing.dynamic_rating_n)
    sheet.check("bearing_life", sized.required_rating_n, rated_n, "N")


def _rule_of_thumb(sheet: Sheet, tables: FitTables, name: str, symbol: str) -> float:
    return sheet.lookup(name, symbol, tables.rules[name], "rule_of_thumb")


def _of_the_bearing(
    sheet: Sheet, sized: Countershaft, name: str, symbol: str, value: float
) -> float:
    figure = Sourced(value=value, origins=frozenset([sized.bearing.origin]))
    return sheet.lookup(name, symbol, figure, "dimensions")


def countershaft_part(diameter_mm: float) -> Part:
    size = plain(diameter_mm)
    shaft = Part(kind="countershaft", designation=f"Ø{size}", article=f"SHAFT-{size}")
    return described(shaft, MADE_TO_ORDER)


def bearing_part(unit: BearingUnit) -> Part:
    name = unit.designation
    return Part(kind="bearing_unit", designation=name, article=name, quantity=2)


def key_part(key: Key) -> Part:
    width = plain(key.width_mm)
    height = plain(key.height_mm)
    return Part(
        kind="key",
        designation=f"DIN 6885 A {width}×{height}",
        article=f"KEY-{width}x{height}",
        quantity=2,
    )
