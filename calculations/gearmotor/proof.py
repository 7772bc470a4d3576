"""The sheet that explains a gearmotor's checks. The rules write it, each in its turn."""

from functools import lru_cache, partial
from typing import NamedTuple

from calculations.designations import joined
from calculations.gearmotor.assumptions import Trials
from calculations.gearmotor.case import UnitCase, UnitSheet
from calculations.gearmotor.catalogue import GearmotorCatalogue, Unit
from calculations.gearmotor.check import ELEMENT, MARGINAL_RESERVE_PERCENT, Examined, is_marginal
from calculations.gearmotor.demand import Demand, work_out_demand
from calculations.gearmotor.request import Request
from calculations.gearmotor.rule import Rating
from calculations.gearmotor.rules import RATING_RULES, UNIT_RULES
from calculations.gearmotor.rules.masses import least_load_class
from calculations.gearmotor.rules.order import option_part
from calculations.later import Later
from calculations.limits import Verdict
from calculations.sheet import Check, Note, Part, Sheet, Solution, utilisation, worst

METHOD = "gearmotor_method"


def check_unit(catalogue: GearmotorCatalogue, request: Request, unit: Unit) -> Solution:
    """The sheet of one of `catalogue.units`. The request's series is for a search alone."""
    return check_gearmotor(catalogue, work_out_demand(catalogue.factors, request), unit)


def check_gearmotor(catalogue: GearmotorCatalogue, demand: Demand, unit: Unit) -> Solution:
    """The same, for a demand that several units share."""
    examined = Examined(catalogue, demand)
    return Proofs(catalogue, demand, examined).write(unit, examined.checks(unit))


class Proof(NamedTuple):
    """A unit's solution, with what a whole drive needs to go on from it."""

    solution: Solution
    case: UnitCase
    sheet: UnitSheet


class Proofs:
    """Writes the sheets of one demand."""

    def __init__(
        self, catalogue: GearmotorCatalogue, demand: Demand, examined: Examined | None = None
    ) -> None:
        self.catalogue = catalogue
        self.demand = demand
        self._examined = examined or Examined(catalogue, demand)
        self._rules = [rule for rule in UNIT_RULES if rule.applies(demand)]
        self._trials = Trials(catalogue, demand)

    def write(self, unit: Unit, checks: list[Check], *remarks: Note) -> Solution:
        proof = self.prove(unit, checks)
        solution = proof.solution
        solution.remarks = remarks
        solution.assumptions = Later(partial(self._trials.assumptions, proof.case, checks))
        return solution

    def prove(self, unit: Unit, checks: list[Check]) -> Proof:
        case = self._examined.case(unit)
        sheet = UnitSheet(fails=worst(checks) is Verdict.FAIL)
        # Large masses raise the load class, and so change the service factors' steps.
        sheet.include(self.demand.heavier.get(least_load_class(case), self.demand).working)
        marginal = is_marginal(checks) and not sheet.fails
        if marginal:
            sheet.warn("marginal", percent=MARGINAL_RESERVE_PERCENT)

        rating = Rating(
            series=case.series, unit=unit, mounting=case.request.mounting, fitted=case.fitted
        )
        gearmotor, rating_sheet = _write_rating(rating)
        sheet.parts.append(gearmotor)
        sheet.include(rating_sheet)
        for rule in self._rules:
            sheet.source = rule.source
            rule.write(sheet, case)

        sheet.checks = checks
        if case.request.load.drives > 1:
            sheet.multiply_parts(case.request.load.drives)
        sheet.values |= {
            "utilisation_percent": 100 * utilisation(checks),
            "marginal": marginal,
            "output_shaft_mm": self.catalogue.output_shafts_mm.get((unit.series, unit.size)),
        }
        solution = sheet.solution(gearmotor.designation)
        solution.details = {
            option_part(unit.series, option).article: joined(", ", details)
            for option, details in sheet.details.items()
        }
        return Proof(solution=solution, case=case, sheet=sheet)


# A new snapshot has new series, so an edit of the catalogue never meets a stale entry.
@lru_cache(256)
def _write_rating(rating: Rating) -> tuple[Part, Sheet]:
    """What no duty changes on a unit's sheet."""
    designation = rating.series.designation(rating.unit, rating.mounting)
    article = rating.unit.article(designation)
    sheet = Sheet(element=ELEMENT, source=METHOD, values={"article": article})
    for rule in RATING_RULES:
        rule.apply(sheet, rating)
    return Part(kind="gearmotor", designation=designation, article=article), sheet
