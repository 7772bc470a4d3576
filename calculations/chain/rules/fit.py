"""Whether a chain drive can be bought, and goes on its shafts."""

from calculations.chain.case import Case, Judges, Rule
from calculations.chain.sprockets import pitch_diameter_mm, sprocket_seat
from calculations.references import MANUAL, cites
from calculations.shafts import (
    DRIVEN,
    DRIVER,
    Seated,
    check_bore,
    check_least_diameter,
    driver_shaft_of,
)
from calculations.sheet import Sheet

_SHAFTS = MANUAL.at("methods/chain.md: 6. The shafts")


@cites(MANUAL.at("methods/chain.md: 1. The candidates"))
def on_sale(sheet: Sheet, case: Case) -> None:
    if case.chain.retired:
        sheet.warn("retired")


@cites(_SHAFTS)
def least_diameter(sheet: Sheet, case: Case) -> None:
    small_mm = pitch_diameter_mm(case.chain.pitch_mm, case.small_teeth)
    check_least_diameter(sheet, case.request, small_mm)


@cites(_SHAFTS)
def bores(sheet: Sheet, case: Case) -> None:
    """Each sprocket takes its shaft."""
    catalogue = case.catalogue
    case.seats = (
        Seated(
            side=DRIVER,
            seat=sprocket_seat(catalogue, case.chain, case.drive.driver_teeth),
            shaft=driver_shaft_of(catalogue.fit, case.request),
        ),
        Seated(
            side=DRIVEN,
            seat=sprocket_seat(catalogue, case.chain, case.drive.driven_teeth),
            shaft=case.request.driven_shaft,
        ),
    )
    for sprocket in case.seats:
        check_bore(sheet, sprocket)


RULES = (
    Rule(on_sale, judges=Judges.NOTHING, needs_a_layout=False),
    Rule(least_diameter, judges=Judges.FIT),
    Rule(bores, judges=Judges.FIT),
)
