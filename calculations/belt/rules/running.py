"""How fast the pulleys and the belt run, and how hard the belt is bent."""

from calculations.belt.case import Case, Judges, Rule
from calculations.limits import holds
from calculations.references import BELT_TEXTBOOK, MANUAL, WORKED_EXAMPLE, cites
from calculations.sheet import Sheet, note
from calculations.units import rim_speed_m_s
from calculations.wheels import write_speeds

BALANCE_ABOVE_M_S = 30
# Twin City Fan's limit for the rim of a cast iron pulley.
CAST_IRON_UP_TO_M_S = 33


@cites(MANUAL.at("methods/belt.md: 6. A design"))
def output_speed(sheet: Sheet, case: Case) -> None:
    """The output speed lies within the tolerance of the wanted one, if one is wanted."""
    pulleys = case.pulleys
    case.small_speed_rpm = write_speeds(
        sheet, case.request, pulleys.driver_mm, pulleys.driven_mm, "d"
    )


@cites(BELT_TEXTBOOK.at("table 6.22"))
def load_factor(sheet: Sheet, case: Case) -> None:
    """c2 is the same for every drive, so `work_out_demand` has looked it up."""
    sheet.include(case.demand.working)


@cites(WORKED_EXAMPLE.at("part 1, step 9"))
def belt_speed(sheet: Sheet, case: Case) -> None:
    """v = π·d·n stays within the section's limit."""
    case.belt_speed_m_s = sheet.step(
        "belt_speed_m_s",
        "v",
        "π·{d}·{n} / 60000",
        rim_speed_m_s(case.small_mm, case.small_speed_rpm),
        d=case.small_mm,
        n=case.small_speed_rpm,
    )
    most_m_s = case.section.max_speed_m_s
    sheet.check("belt_speed", case.belt_speed_m_s, most_m_s, "m/s", strength=False)


def needs_balancing(case: Case) -> bool:
    return not holds(case.belt_speed_m_s, BALANCE_ABOVE_M_S)


def too_fast_for_cast_iron(belt_speed_m_s: float) -> bool:
    return not holds(belt_speed_m_s, CAST_IRON_UP_TO_M_S)


@cites(MANUAL.at("methods/belt.md: 6. A design"))
def rim_speed(sheet: Sheet, case: Case) -> None:
    """A pulley is cast iron. Over 30 m/s it is ordered balanced, and over 33 m/s it is `refer`."""
    if needs_balancing(case):
        sheet.warn("balance_dynamically", speed=BALANCE_ABOVE_M_S)
        too_fast = note("too_fast_for_cast_iron")
        sheet.check_or_refer("rim_speed", case.belt_speed_m_s, CAST_IRON_UP_TO_M_S, "m/s", too_fast)


@cites(WORKED_EXAMPLE.at("part 1, step 10"))
def flex_rate(sheet: Sheet, case: Case) -> None:
    """The belt is bent twice on each round, and f_b = 2·v / L stays within the section's limit."""
    flex_rate_hz = sheet.step(
        "flex_rate_hz",
        "f_b",
        "2000·{v} / {L}",
        2000 * case.belt_speed_m_s / case.length_mm,
        v=case.belt_speed_m_s,
        L=case.length_mm,
    )
    sheet.check("flex_rate", flex_rate_hz, case.section.max_flex_rate_hz, "Hz", strength=False)


@cites(BELT_TEXTBOOK.at("the table after figure 6.173, which begins at the least diameters"))
def small_pulley(sheet: Sheet, case: Case) -> None:
    """The small pulley reaches the section's least datum diameter."""
    least_mm = case.section.min_datum_diameter_mm
    sheet.at_least("small_pulley", case.small_mm, least_mm, "mm", strength=False)


RULES = (
    Rule(output_speed, judges=Judges.PULLEYS),
    Rule(load_factor, judges=Judges.NOTHING),
    Rule(belt_speed, judges=Judges.PULLEYS),
    Rule(rim_speed, judges=Judges.PULLEYS),
    Rule(flex_rate, judges=Judges.LENGTH),
    Rule(small_pulley, judges=Judges.PULLEYS),
)
