"""How many belts the power needs."""

import math

from calculations.belt.case import Case, Judges, Rule
from calculations.belt.request import USUAL_MOST_BELTS
from calculations.limits import EPSILON
from calculations.references import BELT_TEXTBOOK, cites
from calculations.sheet import Sheet, note


def design_power_kw(case: Case) -> float:
    """P_d = P·c2."""
    return case.power_kw * case.demand.c2


def belts_required(design_kw: float, rating_kw: float, c1: float, c3: float) -> float:
    """z = P·c2 / (P_N·c1·c3), where c1 is the factor of the wrap and c3 that of the length.

    >>> round(belts_required(49.5, 11.14, 0.913, 1.02), 2)
    4.77
    """
    return design_kw / (rating_kw * c1 * c3)


def whole_belts(required: float) -> int:
    """Always rounded up."""
    return max(1, math.ceil(required - EPSILON))


@cites(BELT_TEXTBOOK.at("equation 6.183, with c1, c3 and P_N from tables 6.23, 6.24 and 6.25"))
def number_of_belts(sheet: Sheet, case: Case) -> None:
    """The drive has at least the belts that are required. Past a table it is `refer`.

    In `fixtures/`, c1 is in `belt_c1.csv`, c3 in `belt_lengths.csv` and P_N in `belt_ratings.csv`.
    Each is interpolated.
    """
    case.belts = case.given_belts
    if case.layout is None:
        return
    given = case.request.overrides
    c2 = case.demand.c2
    design_kw = design_power_kw(case)
    sheet.step("design_power_kw", "P_d", "{P}·{c2}", design_kw, P=case.power_kw, c2=c2)

    wrap_deg = case.layout.wrap_angle_deg
    c1 = sheet.factor("c1", "c1", case.catalogue.c1.at(wrap_deg), given.get("c1"), β=wrap_deg)
    case.c1 = c1
    listed_c3 = case.section.c3.at(case.length_mm)
    if listed_c3 is None and "c3" not in given:
        # Nothing can stand in for c3: it lies on either side of 1, so a guess proves nothing.
        sheet.refer("belts", note("past_table", symbol="c3"))
        return
    c3 = sheet.factor("c3", "c3", listed_c3, given.get("c3"), L=case.length_mm)
    rating_kw = _rating_kw(sheet, case)
    if rating_kw is None:
        sheet.refer("belts", note("no_belt_rating"))
        return

    required = sheet.step(
        "belts_required",
        "z_req",
        "{P_d} / ({P_N}·{c1}·{c3})",
        belts_required(design_kw, rating_kw, c1, c3),
        P_d=design_kw,
        P_N=rating_kw,
        c1=c1,
        c3=c3,
    )
    belts = case.given_belts or whole_belts(required)
    case.belts = belts
    if case.given_belts:
        sheet.given("belts", "z", belts)
    else:
        sheet.step("belts", "z", "⌈{z_req}⌉", belts, z_req=required)
    sheet.check("belts", required, belts, "")

    sheet.step(
        "max_power_kw",
        "P_max",
        "{z}·{P_N}·{c1}·{c3} / {c2}",
        belts * (rating_kw * c1 * c3) / c2,
        z=belts,
        P_N=rating_kw,
        c1=c1,
        c3=c3,
        c2=c2,
    )
    sheet.values["utilisation_percent"] = 100 * required / belts
    if belts > USUAL_MOST_BELTS:
        sheet.warn("many_belts", belts=USUAL_MOST_BELTS)


def _rating_kw(sheet: Sheet, case: Case) -> float | None:
    """P_N, which is what one belt carries."""
    if case.rating is None:
        return None
    if "power_per_belt_kw" in case.request.overrides:
        return sheet.override("power_per_belt_kw", "P_N", case.rating.value)
    at = {"d": case.small_mm, "D/d": case.large_mm / case.small_mm, "n": case.small_speed_rpm}
    return sheet.lookup("power_per_belt_kw", "P_N", case.rating, "rating_table", **at)


def too_weak_at_any_wrap(case: Case, most_belts: float) -> bool:
    """Spares a search the geometry of a length that needs too many belts even at the best c1."""
    given = case.request.overrides
    listed_c3 = case.section.c3.at(case.length_mm)
    c3 = given.get("c3") or (listed_c3 and listed_c3.value)
    best_c1 = case.demand.best_c1
    if not (case.rating and c3):
        return True
    if not best_c1:
        return False
    fewest = belts_required(design_power_kw(case), case.rating.value, best_c1, c3)
    return whole_belts(fewest) > most_belts


RULES = (Rule(number_of_belts, judges=Judges.LENGTH),)
