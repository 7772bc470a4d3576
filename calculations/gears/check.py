"""A given gear pair: its geometry, its strength, and its film, wear or scuffing."""

from calculations.gears.geometry import OfEach, Pair
from calculations.gears.meshing import write_geometry
from calculations.gears.request import Request
from calculations.gears.scuffing import check_scuffing
from calculations.gears.strength import check_contact, check_roots, write_tangential_force
from calculations.gears.wear import SLOW_M_S, check_wear
from calculations.limits import holds
from calculations.lubrication import FULL_FILM, write_film_ratio, write_speed
from calculations.preliminary import check_against_guide, preliminary_sheet
from calculations.references import LECTURES, MANUAL, cites
from calculations.sheet import Sheet, Solution, note
from calculations.special_tables import SpecialTables


def check_gear_pair(tables: SpecialTables, given: Request) -> Solution:
    sheet = preliminary_sheet("gear_pair")
    _note_what_a_drawing_needs(sheet, given)
    pair = given.pair
    teeth_mesh = write_geometry(sheet, pair, given.face_width_mm)
    if not teeth_mesh:
        return sheet.solution(given.designation)

    steels = OfEach(
        pinion=tables.steels.get(given.materials.pinion or ""),
        wheel=tables.steels.get(given.materials.wheel or ""),
    )
    force_n = write_tangential_force(sheet, given, pair)
    contact_stress_mpa = check_contact(sheet, given, pair, steels, force_n)
    check_roots(sheet, given, pair, steels, force_n)

    speed_m_s = write_speed(sheet, given, pair)
    slow = holds(speed_m_s, SLOW_M_S)
    full_film = _check_film(sheet, given, pair, speed_m_s, slow=slow)
    if not slow:
        check_scuffing(sheet, given, pair, tables.scuffing, force_n, speed_m_s)
    elif not full_film:
        check_wear(sheet, given, pair, steels, contact_stress_mpa)
    return sheet.solution(given.designation)


def _note_what_a_drawing_needs(sheet: Sheet, given: Request) -> None:
    sheet.values["module_mm"] = given.module_mm
    sheet.values["pinion_teeth"] = given.pinion_teeth
    sheet.values["wheel_teeth"] = given.wheel_teeth
    sheet.values["helix_angle_deg"] = given.helix_angle_deg
    sheet.values["mesh"] = given.mesh


@cites(LECTURES.at("ELASZTOHIDRODINAMIKA ALKALMAZÁSA"), MANUAL.at("methods/gears.md: A gear pair"))
def _check_film(sheet: Sheet, given: Request, pair: Pair, speed_m_s: float, *, slow: bool) -> bool:
    """A film ratio λ under the wanted one is `refer`. Returns whether a full film is shown.

    A thin film does not fail, because many sound gears run on their oil's additives. A slow pair
    without a full film gets no check here, because it is judged by its wear.
    """
    if not given.roughness_um:
        if not slow:
            sheet.refer("film", note("no_roughness"))
        return False
    film_ratio = write_film_ratio(sheet, given, pair, speed_m_s)
    full_film = holds(max(given.wanted_lambda, FULL_FILM), film_ratio)
    if full_film or not slow:
        check_against_guide(
            sheet,
            "film",
            actual=film_ratio,
            least=given.wanted_lambda,
            unit="",
            reason=note("mixed_film"),
        )
    return full_film
