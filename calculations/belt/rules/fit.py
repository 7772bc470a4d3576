"""Whether a belt drive can be bought, and goes on its shafts."""

from calculations import units
from calculations.belt.case import Case, Judges, Rule
from calculations.belt.catalogue import Section
from calculations.belt.rules.capacity import design_power_kw
from calculations.limits import holds
from calculations.references import BELT_TEXTBOOK, MANUAL, cites
from calculations.shafts import (
    DRIVEN,
    DRIVER,
    FitTables,
    Seat,
    Seated,
    check_bore,
    check_least_diameter,
    driver_shaft_of,
    on_a_bare_motor,
)
from calculations.sheet import Sheet, Sourced, misfit, note
from calculations.wheels import Transmission

_SHAFTS = MANUAL.at("methods/belt.md: 5. The shafts")
_A_DESIGN = MANUAL.at("methods/belt.md: 6. A design")


@cites(BELT_TEXTBOOK.at("figure 6.173, and the table of groove angles after it"))
def grooves(sheet: Sheet, case: Case) -> None:
    """The pulleys' rims, as a drawing needs them."""
    if not (case.layout and case.belts):
        return
    section = case.section
    sheet.step(
        "face_width_mm",
        "B",
        "({z} − 1)·{e} + 2·{f}",
        section.face_width_mm(case.belts),
        z=case.belts,
        e=section.groove_pitch_mm,
        f=section.groove_edge_mm,
    )
    sheet.values |= {
        "groove_pitch_mm": section.groove_pitch_mm,
        "groove_edge_mm": section.groove_edge_mm,
        "groove_depth_mm": section.groove_depth_mm,
        "top_width_mm": section.top_width_mm,
        "datum_width_mm": section.datum_width_mm,
        "driver_groove_angle_deg": section.groove_angle_deg(case.pulleys.driver_mm),
        "driven_groove_angle_deg": section.groove_angle_deg(case.pulleys.driven_mm),
    }


@cites(_SHAFTS)
def least_diameter(sheet: Sheet, case: Case) -> None:
    check_least_diameter(sheet, case.request, case.small_mm)


def least_belt_speed_m_s(tables: FitTables) -> float:
    return tables.rules.get("least_belt_speed_m_s", Sourced(0)).value


@cites(_A_DESIGN)
def least_speed(sheet: Sheet, case: Case) -> None:
    """A belt under 2 m/s must pull so hard that a chain does the job better."""
    least_m_s = least_belt_speed_m_s(case.catalogue.fit)
    if not holds(least_m_s, case.belt_speed_m_s):
        sheet.misfit("belt_too_slow", speed=least_m_s)


@cites(_SHAFTS)
def motor_pulley(sheet: Sheet, case: Case) -> None:
    """Under NEMA MG 1's least outside diameter, the belts overload a motor's shaft and bearing."""
    request = case.request
    tables = case.catalogue.fit
    if not (on_a_bare_motor(request) and tables.least_pulleys):
        return
    least = _least_motor_pulley(tables, request)
    if least is None:
        # Past the table's powers, only the maker's figure in the request can show it.
        if not request.min_diameter_mm:
            sheet.refer("motor_pulley", note("no_least_pulley", power=max(tables.least_pulleys)))
        return

    at = {"P": request.power_kw, "n_1": request.driver_speed_rpm}
    least_mm = sheet.lookup("least_motor_pulley_mm", "d_min", least, "motor_table", **at)
    outside_mm = case.section.outside_diameter_mm(case.pulleys.driver_mm)
    if holds(least_mm, outside_mm):
        sheet.at_least("motor_pulley", outside_mm, least_mm, "mm", strength=False)
    else:
        sheet.refer("motor_pulley", misfit("motor_pulley_too_small", diameter=least_mm))


def _least_motor_pulley(tables: FitTables, job: Transmission) -> Sourced | None:
    """The table is read at the next power up and the next speed down, or else its lowest speed."""
    for power_kw, by_speed in tables.least_pulleys.items():
        if holds(job.power_kw, power_kw):
            reached = sum(holds(speed_rpm, job.driver_speed_rpm) for speed_rpm in by_speed.bounds)
            return by_speed.figures[max(reached - 1, 0)]
    return None


@cites(_A_DESIGN)
def standard_sizes(sheet: Sheet, case: Case) -> None:
    """An existing drive may have sizes that are not on sale. A design never does."""
    section = case.section
    if section.retired:
        sheet.warn("retired")
    if case.length_mm not in section.lengths_mm:
        sheet.warn("length_not_standard", length=case.length_mm)
    for diameter_mm in sorted({case.small_mm, case.large_mm}.difference(section.diameters_mm)):
        sheet.warn("pulley_not_standard", diameter=diameter_mm)


def pulley_seat(tables: FitTables, section: Section, diameter_mm: float, grooves: int) -> Seat:
    """A stock pulley's, or else what can be bored inside the grooves of one made to order."""
    if stock := section.stock.get((diameter_mm, grooves)):
        return stock
    inside_mm = section.outside_diameter_mm(diameter_mm) - 2 * section.groove_depth_mm
    return Seat(min_bore_mm=0, max_bore=tables.largest_bore(max(inside_mm, 0)), from_stock=False)


@cites(_SHAFTS)
def bores_and_bushes(sheet: Sheet, case: Case) -> None:
    """Each pulley takes its shaft, and its taper bush passes the same design power as the belts."""
    if not case.belts:
        return
    request = case.request
    tables = case.catalogue.fit
    ends = (
        (DRIVER, case.pulleys.driver_mm, driver_shaft_of(tables, request)),
        (DRIVEN, case.pulleys.driven_mm, request.driven_shaft),
    )
    case.seats = ()
    for side, diameter_mm, shaft in ends:
        seat = pulley_seat(tables, case.section, diameter_mm, case.belts)
        speed_rpm = request.driver_speed_rpm * case.pulleys.driver_mm / diameter_mm
        if not holds(units.torque_nm(design_power_kw(case), speed_rpm), seat.torque_nm):
            too_weak = misfit("bush_too_weak", wheel=f"{side.name}_wheel", torque=seat.torque_nm)
            sheet.refer("taper_bush", too_weak)
        pulley = Seated(side=side, seat=seat, shaft=shaft)
        check_bore(sheet, pulley)
        case.seats += (pulley,)


RULES = (
    Rule(grooves, judges=Judges.NOTHING),
    Rule(least_diameter, judges=Judges.PULLEYS),
    Rule(least_speed, judges=Judges.PULLEYS),
    Rule(motor_pulley, judges=Judges.PULLEYS),
    Rule(standard_sizes, judges=Judges.NOTHING),
    Rule(bores_and_bushes, judges=Judges.NUMBER_OF_BELTS),
)
