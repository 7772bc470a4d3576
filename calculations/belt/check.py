"""The sheet of one belt drive under one demand."""

from functools import partial

from calculations.belt.assumptions import assumptions_of
from calculations.belt.case import Case, Pulleys
from calculations.belt.catalogue import BeltCatalogue
from calculations.belt.demand import Demand, work_out_demand
from calculations.belt.parts import belt_part, pulleys_and_bushes
from calculations.belt.request import Drive, Request
from calculations.belt.rules import RULES
from calculations.later import Later
from calculations.refusals import check_fields
from calculations.sheet import Sheet, Solution


def check_belt_drive(catalogue: BeltCatalogue, request: Request, drive: Drive) -> Solution:
    """The sheet of a given drive, whose section is one of `catalogue.sections`."""
    return check_belt(catalogue, work_out_demand(catalogue, request), drive)


def check_belt(catalogue: BeltCatalogue, demand: Demand, drive: Drive) -> Solution:
    """The same, for a demand that several drives share."""
    case = case_of(catalogue, demand, drive)
    solution = write_sheet(case)
    solution.assumptions = Later(partial(assumptions_of, case, solution.verdict))
    return solution


def case_of(catalogue: BeltCatalogue, demand: Demand, drive: Drive) -> Case:
    check_fields(drive)
    pulleys = Pulleys(
        section=drive.section,
        driver_mm=drive.driver_diameter_mm,
        driven_mm=drive.driven_diameter_mm,
    )
    case = Case(catalogue, demand, pulleys)
    case.length_mm = drive.datum_length_mm
    case.given_belts = drive.belts
    return case


def write_sheet(case: Case) -> Solution:
    """Applies every rule, which leaves its results in the case too."""
    sheet = Sheet(element="belt", source="belt_method")
    sheet.values |= {
        "section": case.section.name,
        "driver_diameter_mm": case.pulleys.driver_mm,
        "driven_diameter_mm": case.pulleys.driven_mm,
        "datum_length_mm": case.length_mm,
        "belts": case.given_belts,
        "belt_range": case.demand.range.name,
    }
    for rule in RULES:
        rule.apply(sheet, case)

    belt = belt_part(case.section, case.length_mm, case.demand.range, case.belts or 0)
    if not case.belts:
        return sheet.solution(belt.designation)
    sheet.parts += [belt, *pulleys_and_bushes(case, case.belts)]
    return sheet.solution(f"{case.belts} × {belt.designation}")
