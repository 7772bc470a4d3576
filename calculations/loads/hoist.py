"""A hoist or a winch, on one or several falls of rope."""

from typing import Annotated

from calculations.left_out import assumed, is_assumed
from calculations.loads import drum
from calculations.loads.load import Default, Drum, Efficiency, Load, load_sheet
from calculations.references import cites
from calculations.refusals import Between, RequestError, checked, derived
from calculations.sheet import Sheet, note
from calculations.units import GRAVITY_M_S2

AnyMassKg = Annotated[float, Between(0, 1_000_000)]
# From so many falls up, a drum usually winds both ends of the rope.
TWIN_ROPE_FROM_FALLS = 4


@cites(drum.LOADS_PAGE)
@checked
def hoist_load(
    mass_kg: drum.MassKg,
    speed_m_s: drum.SpeedMS,
    drum_diameter_mm: drum.DrumDiameterMm,
    efficiency: Efficiency,
    falls: Annotated[int, Between(1, 24, whole=True)] = assumed(1),
    counterweight_kg: AnyMassKg = 0,
    empty_mass_kg: AnyMassKg = 0,
    rope_ends: Annotated[int | None, Between(1, 2, whole=True)] = None,
) -> Load:
    """F = (m − m_c)·g / k loaded or empty. The rope runs k times as fast as the hook.

    The reeving ratio k is the falls over the `rope_ends` that wind on the drum.

    >>> round(hoist_load(4624, 0.1, 320, 0.95, falls=2).torque_nm)
    3819
    >>> round(hoist_load(3200, 4 / 60, 200, 0.95, falls=4, rope_ends=2).torque_nm)
    1652
    """
    if empty_mass_kg > mass_kg:
        raise RequestError("empty_mass_kg", "conflict", note("over_the_moving_mass"))
    sheet = load_sheet()
    k = _reeving_ratio(sheet, falls, rope_ends)
    rope_speed_m_s = speed_m_s * k
    if k > 1:
        sheet.step("rope_speed_m_s", "v", "{k}·{v_h}", rope_speed_m_s, k=k, v_h=speed_m_s)

    unbalanced_kg = max(abs(mass_kg - counterweight_kg), abs(empty_mass_kg - counterweight_kg))
    unbalanced = "max(|{m} − {m_c}|; |{m_0} − {m_c}|)" if counterweight_kg else "{m}"
    pull_n = sheet.step(
        "pull_n",
        "F",
        unbalanced + ("·{g} / {k}" if k > 1 else "·{g}"),
        unbalanced_kg * GRAVITY_M_S2 / k,
        m=mass_kg,
        m_c=counterweight_kg,
        m_0=empty_mass_kg,
        g=GRAVITY_M_S2,
        k=k,
    )
    sheet.mention("not_for_people")
    weight_n = (mass_kg + counterweight_kg) * GRAVITY_M_S2 / k
    rope_drum = Drum(pull_n=pull_n, drives_a_belt=False, weight_n=weight_n)
    load = drum.on_a_drum(sheet, rope_drum, rope_speed_m_s, drum_diameter_mm, efficiency)
    load = drum.with_moving_mass(load, mass_kg + counterweight_kg, speed_m_s)
    load = derived(load, defaults=_defaults(falls, rope_ends))
    return drum.running_away(load, pull_n, drum_diameter_mm, runs="down")


def _defaults(falls: int, rope_ends: int | None) -> tuple[Default, ...]:
    if is_assumed(falls):
        return (Default(field="falls", value=1),)
    if rope_ends is None and falls % 2 == 0:
        return (Default(field="rope_ends", value=1, worst=2, usual_worse=2, whole=True),)
    return ()


@cites(drum.LOADS_PAGE)
def _reeving_ratio(sheet: Sheet, falls: int, rope_ends: int | None) -> float:
    """A second rope end doubles the torque, so from four falls up it is `refer` until known."""
    if rope_ends is None:
        if falls >= TWIN_ROPE_FROM_FALLS:
            sheet.refer("reeving", note("rope_ends_needed"))
        return int(falls)
    if falls % rope_ends:
        raise RequestError("rope_ends", "conflict", note("falls_not_even"))
    return sheet.step("reeving_ratio", "k", "{k} / {e}", falls / rope_ends, k=falls, e=rope_ends)
