"""A turntable on a slewing bearing."""

from dataclasses import replace
from typing import Annotated

from calculations.loads import drum
from calculations.loads.load import (
    Efficiency,
    InertiaKgm2,
    Load,
    SpeedRpm,
    from_torque,
    load_sheet,
    with_inertia,
)
from calculations.references import cites
from calculations.refusals import Between, checked
from calculations.units import GRAVITY_M_S2


@cites(drum.LOADS_PAGE)
@checked
def turntable_load(
    mass_kg: drum.MassKg,
    friction: drum.Friction,
    bearing_diameter_mm: Annotated[float, Between(1, 50_000)],
    output_speed_rpm: SpeedRpm,
    efficiency: Efficiency,
    table_diameter_mm: Annotated[float | None, Between(10, 50_000)] = None,
    load_inertia_kgm2: InertiaKgm2 | None = None,
) -> Load:
    """M = m·g·μ·d / 2η, with the greater of the given inertia and a disc's, J = m·D² / 8."""
    sheet = load_sheet()
    sheet.given("wanted_speed_rpm", "n", output_speed_rpm)
    torque_nm = sheet.step(
        "load_torque_nm",
        "M",
        "{m}·{g}·{μ}·{d} / (2000·{η})",
        mass_kg * GRAVITY_M_S2 * friction * bearing_diameter_mm / (2000 * efficiency),
        m=mass_kg,
        g=GRAVITY_M_S2,
        μ=friction,
        d=bearing_diameter_mm,
        η=efficiency,
    )
    load = from_torque(sheet, output_speed_rpm, torque_nm)
    load = replace(load, efficiency=efficiency, shaft_points="up")

    disc_kgm2 = mass_kg * ((table_diameter_mm or 0) / 1000) ** 2 / 8
    if load_inertia_kgm2 and load_inertia_kgm2 >= disc_kgm2:
        return with_inertia(load, load_inertia_kgm2)
    if not table_diameter_mm:
        return load
    formula = "{m}·({D} / 1000)² / 8"
    sheet.step("load_inertia_kgm2", "J", formula, disc_kgm2, m=mass_kg, D=table_diameter_mm)
    sheet.warn("taken_as_a_disc")
    return replace(load, inertia_kgm2=disc_kgm2)
