"""Earlier names of the gear pair, its lubrication, the plain bearing and the flexspline.

The `write_*` functions took from the sheet what an earlier one had written on it.
"""

import math
from collections.abc import Mapping, Sequence

from calculations import flexspline, lubrication, plain_bearing
from calculations.compat.forwarding import moved, retired
from calculations.gears import geometry, meshing, scuffing, strength, wear
from calculations.gears.geometry import OfEach, Pair
from calculations.gears.request import Request
from calculations.limits import Verdict
from calculations.sheet import Note, Sheet
from calculations.special_tables import GearSteel, ScuffingLimit


def _of_each(steels: Sequence[GearSteel | None]) -> OfEach[GearSteel | None]:
    # A single steel stood for both gears in the checks of contact and wear.
    return OfEach(pinion=steels[0], wheel=steels[-1])


def write_film(sheet: Sheet, given: lubrication.Request, pair: Pair) -> None:
    lubrication.check_film(sheet, given, pair, sheet.values["pitch_line_speed_m_s"])


def write_contact(
    sheet: Sheet, given: Request, pair: Pair, steels: Sequence[GearSteel | None]
) -> None:
    force_n = strength.write_tangential_force(sheet, given, pair)
    strength.check_contact(sheet, given, pair, _of_each(steels), force_n)


def write_roots(
    sheet: Sheet, given: Request, pair: Pair, steels: Sequence[GearSteel | None]
) -> None:
    strength.check_roots(sheet, given, pair, _of_each(steels), sheet.values["tangential_force_n"])


def write_wear(
    sheet: Sheet, given: Request, pair: Pair, steels: Sequence[GearSteel | None]
) -> None:
    # A pair that is referred for want of data needs no contact stress on its sheet.
    stress_mpa = sheet.values.get("contact_stress_mpa", math.nan)
    wear.check_wear(sheet, given, pair, _of_each(steels), stress_mpa)


def write_scuffing(
    sheet: Sheet, given: Request, driving: Pair, limits: Mapping[int, ScuffingLimit]
) -> None:
    # A pair that the method does not cover needs no force or speed on its sheet.
    force_n = sheet.values.get("tangential_force_n", math.nan)
    speed_m_s = sheet.values.get("pitch_line_speed_m_s", math.nan)
    scuffing.check_scuffing(sheet, given, driving, limits, force_n, speed_m_s)


def leave_open(sheet: Sheet, reason: Note) -> None:
    """Turns the sheet's last check from `fail` into `refer`, for a limit that is only a guide."""
    check = sheet.checks[-1]
    if check.verdict is Verdict.FAIL:
        sheet.checks[-1] = check._replace(verdict=Verdict.REFER, reason=reason)


retired("calculations.preliminary", "Use check_against_range.", leave_open=leave_open)
moved("calculations.flexspline", THIN=flexspline.THIN_SHELL_SHARE)
moved("calculations.plain_bearing", OIL_HEAT=plain_bearing.OIL_HEAT_W_K_PER_L_MIN)
moved("calculations.lubrication", PRESSURE_ANGLE=geometry.PRESSURE_ANGLE)
moved("calculations.gears.meshing", SHIFTS=(meshing.LEAST_SHIFT, meshing.MOST_SHIFT))
moved(
    "calculations.gears.strength",
    STEEL=(strength.STEEL_MODULUS_GPA, strength.STEEL_POISSON_RATIO),
    REVERSED=strength.REVERSED_BENDING_FACTOR,
)
moved(
    "calculations.gears.scuffing",
    SAFETY=(scuffing.FAILS_UNDER_SAFETY, scuffing.PASSES_FROM_SAFETY),
    SPEEDS_M_S=(scuffing.LEAST_SPEED_M_S, scuffing.MOST_SPEED_M_S),
)
retired("calculations.lubrication", "Use check_lubrication.", write_film=write_film)
retired(
    "calculations.gears.strength",
    "Use check_gear_pair.",
    write_contact=write_contact,
    write_roots=write_roots,
)
retired("calculations.gears.wear", "Use check_gear_pair.", write_wear=write_wear)
retired("calculations.gears.scuffing", "Use check_gear_pair.", write_scuffing=write_scuffing)
