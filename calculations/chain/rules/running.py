"""How fast the sprockets run, and under what shock."""

from calculations.chain.case import Case, Judges, Rule
from calculations.references import WORKED_EXAMPLE, cites
from calculations.sheet import Sheet
from calculations.wheels import write_speeds


@cites(WORKED_EXAMPLE.at("part 2, step 1"))
def output_speed(sheet: Sheet, case: Case) -> None:
    """The output speed lies within the tolerance of the wanted one, if one is wanted."""
    write_speeds(sheet, case.request, case.drive.driver_teeth, case.drive.driven_teeth, "z")


@cites(WORKED_EXAMPLE.at("part 2, step 4"))
def shock_factor(sheet: Sheet, case: Case) -> None:
    """Y is the same for every drive, so `work_out_demand` has looked it up."""
    sheet.include(case.demand.working)


RULES = (
    Rule(output_speed, judges=Judges.STRENGTH, needs_a_layout=False),
    Rule(shock_factor, judges=Judges.STRENGTH, needs_a_layout=False),
)
