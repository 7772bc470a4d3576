"""A troughed belt that carries bulk goods."""

import math
from typing import Annotated

from calculations.loads import drum
from calculations.loads.load import Efficiency, Load
from calculations.references import cites
from calculations.refusals import Between, RequestError, checked
from calculations.sheet import Sheet, note
from calculations.tables import Curve
from calculations.units import GRAVITY_M_S2


@cites(drum.LOADS_PAGE)
@checked
def bulk_conveyor_load(
    length_factors: Curve,
    throughput_t_h: drum.ThroughputTH,
    speed_m_s: drum.SpeedMS,
    drum_diameter_mm: drum.DrumDiameterMm,
    length_m: drum.LengthM,
    lift_m: drum.LiftM,
    belt_mass_kg_m: Annotated[float, Between(0.01, 500)],
    roller_mass_kg_m: Annotated[float, Between(0, 1000)],
    friction: drum.Friction,
    efficiency: Efficiency,
    length_factor: Annotated[float | None, Between(1, 20)] = None,
    special_resistance_n: Annotated[float | None, Between(0, 10_000_000)] = None,
) -> Load:
    """F = C·f·L·g·(q_R + (2·q_B + q)·cos δ) + q·g·H + F_S, loaded or empty, after DIN 22101.

    q, q_B and q_R are the masses of a metre of material, of belt and of turning rollers, in kg/m.
    F_S is the drag of skirts, cleaners and ploughs. They wear, so it is never credited as a brake.
    """
    if abs(lift_m) > length_m:
        raise RequestError("lift_m", "conflict", note("over_the_length"))
    sheet = Sheet(element="load", source="din_22101")
    material_kg_m = sheet.step(
        "material_kg_m",
        "q",
        "{Q} / (3.6·{v})",
        throughput_t_h / (3.6 * speed_m_s),
        Q=throughput_t_h,
        v=speed_m_s,
    )
    slope = math.asin(lift_m / length_m)
    sheet.step("incline_deg", "δ", "asin({H} / {L})", math.degrees(slope), H=lift_m, L=length_m)
    c = sheet.factor("length_factor", "C", length_factors.at(length_m), length_factor, L=length_m)

    def resistance_n(carried_kg_m: float) -> float:
        on_the_rollers_kg_m = (2 * belt_mass_kg_m + carried_kg_m) * math.cos(slope)
        return c * friction * length_m * GRAVITY_M_S2 * (roller_mass_kg_m + on_the_rollers_kg_m)

    conveyor = {
        "C": c,
        "f": friction,
        "L": length_m,
        "g": GRAVITY_M_S2,
        "q_R": roller_mass_kg_m,
        "q_B": belt_mass_kg_m,
        "δ": math.degrees(slope),
    }
    loaded_n = sheet.step(
        "resistance_n",
        "F_f",
        "{C}·{f}·{L}·{g}·({q_R} + (2·{q_B} + {q})·cos {δ}°)",
        resistance_n(material_kg_m),
        q=material_kg_m,
        **conveyor,
    )
    lifting_n = sheet.step(
        "lifting_pull_n",
        "F_H",
        "{q}·{g}·{H}",
        material_kg_m * GRAVITY_M_S2 * lift_m,
        q=material_kg_m,
        g=GRAVITY_M_S2,
        H=lift_m,
    )
    drag_n = special_resistance_n or 0
    if drag_n:
        sheet.given("special_resistance_n", "F_S", drag_n)
    elif special_resistance_n is None:
        sheet.warn("skirts_not_included")

    empty_n = resistance_n(0)
    plus_drag = " + {F_S}" if drag_n else ""
    formula = "{F_f} + {F_H}" + plus_drag
    if lift_m < 0:
        # Downhill, the empty belt may pull more than the loaded one.
        empty = "{C}·{f}·{L}·{g}·({q_R} + 2·{q_B}·cos {δ}°)"
        sheet.step("empty_pull_n", "F_0", empty, empty_n, **conveyor)
        formula = "max(|{F_f} + {F_H}|; max({F_f} + {F_H}; {F_0})" + plus_drag + ")"
        sheet.warn("downhill")
    pull_n = max(abs(loaded_n + lifting_n), max(loaded_n + lifting_n, empty_n) + drag_n)
    sheet.step("pull_n", "F", formula, pull_n, F_f=loaded_n, F_H=lifting_n, F_0=empty_n, F_S=drag_n)

    sheet.source = "mechanics"
    moving_kg = length_m * (roller_mass_kg_m + 2 * belt_mass_kg_m + material_kg_m)
    load = drum.on_a_drum(sheet, pull_n, speed_m_s, drum_diameter_mm, efficiency)
    load = drum.with_moving_mass(load, moving_kg, speed_m_s)
    if abs(lifting_n) <= loaded_n:
        return load
    runs = "back" if lift_m > 0 else "down"
    return drum.running_away(load, abs(lifting_n), drum_diameter_mm, runs)
