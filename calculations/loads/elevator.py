"""A bucket elevator."""

from dataclasses import replace
from typing import Annotated

from calculations.loads import drum
from calculations.loads.load import Drum, Efficiency, Load, Throughput, load_sheet
from calculations.references import cites
from calculations.refusals import Between, RequestError, checked
from calculations.sheet import note
from calculations.units import GRAVITY_M_S2

LEAST_LIFT_M = 0.1


@cites(drum.LOADS_PAGE)
@checked
def elevator_load(
    throughput_t_h: drum.ThroughputTH,
    lift_m: drum.LiftM,
    speed_m_s: drum.SpeedMS,
    drum_diameter_mm: drum.DrumDiameterMm,
    efficiency: Efficiency,
    mass_kg: Annotated[float | None, Between(0, 1_000_000)] = None,
) -> Load:
    """It lifts the material on its way up, m_Q = Q·H / v. Scooping is not included.

    `mass_kg` is the belt's and the buckets'. Without it, the inertia is not known.

    >>> round(elevator_load(42.5, 24.4, 1.5, 500, 0.85).torque_nm)
    554
    """
    if lift_m < LEAST_LIFT_M:
        raise RequestError("lift_m", "required", note("lift_needed"))
    sheet = load_sheet()
    material_kg = sheet.step(
        "material_kg",
        "m_Q",
        "{Q}·{H} / (3.6·{v})",
        throughput_t_h * lift_m / (3.6 * speed_m_s),
        Q=throughput_t_h,
        H=lift_m,
        v=speed_m_s,
    )
    pull_n = material_kg * GRAVITY_M_S2
    sheet.step("pull_n", "F", "{m_Q}·{g}", pull_n, m_Q=material_kg, g=GRAVITY_M_S2)
    sheet.warn("scooping_not_included")
    # The belt and its buckets hang on the head drum.
    weight_n = (mass_kg + material_kg) * GRAVITY_M_S2 if mass_kg else None
    head_drum = Drum(pull_n=pull_n, drives_a_belt=True, weight_n=weight_n)
    load = drum.on_a_drum(sheet, head_drum, speed_m_s, drum_diameter_mm, efficiency)
    if mass_kg is not None:
        load = drum.with_moving_mass(load, mass_kg + material_kg, speed_m_s)
    material_kgm2 = drum.inertia_at_the_rim_kgm2(material_kg, drum_diameter_mm)
    throughput = Throughput(empty_share=0, material_share=1, material_kgm2=material_kgm2)
    load = replace(load, throughput=throughput)
    return drum.running_away(load, pull_n, drum_diameter_mm, runs="back")
