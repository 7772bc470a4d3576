"""A given gear pair: its geometry, its strength, and its film, wear or scuffing."""

from calculations.gears.meshing import write_geometry
from calculations.gears.request import Request
from calculations.gears.scuffing import write_scuffing
from calculations.gears.strength import write_contact, write_roots
from calculations.gears.wear import SLOW_M_S, write_wear
from calculations.limits import holds
from calculations.lubrication import FULL_FILM, write_film, write_speed
from calculations.preliminary import leave_open, preliminary_sheet
from calculations.sheet import Sheet, Solution, note
from calculations.special_tables import SpecialTables


def check_gear_pair(tables: SpecialTables, given: Request) -> Solution:
    sheet, pair = preliminary_sheet("gear_pair"), given.pair
    # What a drawing needs.
    for name in ("module_mm", "pinion_teeth", "wheel_teeth", "helix_angle_deg", "mesh"):
        sheet.values[name] = getattr(given, name)
    if write_geometry(sheet, pair, given.face_width_mm):
        steels = [tables.steels.get(code or "") for code in given.materials]
        write_contact(sheet, given, pair, steels)
        write_roots(sheet, given, pair, steels)
        slow = holds(write_speed(sheet, given, pair), SLOW_M_S)
        separated = _film(sheet, given, slow)
        if not slow:
            write_scuffing(sheet, given, pair, tables.scuffing)
        elif not separated:
            write_wear(sheet, given, pair, steels)
    return sheet.solution(given.designation)


def _film(sheet: Sheet, given: Request, slow: bool) -> bool:
    """Returns whether there is a full film. A slow pair without one is judged by its wear."""
    if not given.roughness_um:
        if not slow:
            sheet.refer("film", note("no_roughness"))
        return False
    write_film(sheet, given, given.pair)
    # Many sound gears run without a full film, on their oil's additives.
    leave_open(sheet, note("mixed_film"))
    separated = holds(max(given.wanted_lambda, FULL_FILM), sheet.values["lambda"])
    if slow and not separated:
        sheet.checks.pop()
    return separated
