"""A hoist or a winch, on one or several falls of rope."""

from typing import Annotated

from calculations.loads import drum
from calculations.loads.load import Efficiency, Load, load_sheet
from calculations.references import cites
from calculations.refusals import Between, RequestError, checked
from calculations.sheet import note
from calculations.units import GRAVITY_M_S2

AnyMassKg = Annotated[float, Between(0, 1_000_000)]


@cites(drum.LOADS_PAGE)
@checked
def hoist_load(
    mass_kg: drum.MassKg,
    speed_m_s: drum.SpeedMS,
    drum_diameter_mm: drum.DrumDiameterMm,
    efficiency: Efficiency,
    falls: Annotated[int, Between(1, 24, whole=True)] = 1,
    counterweight_kg: AnyMassKg = 0,
    empty_mass_kg: AnyMassKg = 0,
) -> Load:
    """F = (m − m_c)·g / k on k falls, loaded or empty. The rope runs k times as fast as the hook.

    >>> round(hoist_load(4624, 0.1, 320, 0.95, falls=2).torque_nm)
    3819
    """
    if empty_mass_kg > mass_kg:
        raise RequestError("empty_mass_kg", "conflict", note("over_the_moving_mass"))
    sheet = load_sheet()
    rope_speed_m_s = speed_m_s * falls
    if falls > 1:
        sheet.step("rope_speed_m_s", "v", "{k}·{v_h}", rope_speed_m_s, k=falls, v_h=speed_m_s)

    unbalanced_kg = max(abs(mass_kg - counterweight_kg), abs(empty_mass_kg - counterweight_kg))
    unbalanced = "max(|{m} − {m_c}|; |{m_0} − {m_c}|)" if counterweight_kg else "{m}"
    pull_n = sheet.step(
        "pull_n",
        "F",
        unbalanced + ("·{g} / {k}" if falls > 1 else "·{g}"),
        unbalanced_kg * GRAVITY_M_S2 / falls,
        m=mass_kg,
        m_c=counterweight_kg,
        m_0=empty_mass_kg,
        g=GRAVITY_M_S2,
        k=falls,
    )
    sheet.mention("not_for_people")
    load = drum.on_a_drum(sheet, pull_n, rope_speed_m_s, drum_diameter_mm, efficiency)
    load = drum.with_moving_mass(load, mass_kg + counterweight_kg, speed_m_s)
    return drum.running_away(load, pull_n, drum_diameter_mm, runs="down")
