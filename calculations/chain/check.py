"""The sheet of one chain drive under one demand."""

from functools import partial

from calculations.chain.assumptions import assumptions_of
from calculations.chain.case import Case
from calculations.chain.catalogue import ChainCatalogue
from calculations.chain.demand import Demand, work_out_demand
from calculations.chain.request import Drive, Request
from calculations.chain.rules import RULES
from calculations.chain.sprockets import sprocket_part
from calculations.designations import Designation, term
from calculations.later import Later
from calculations.numbers import plain
from calculations.refusals import check_fields
from calculations.shafts import BORE_OPEN, DRIVER, MADE_TO_ORDER, Seated, described
from calculations.sheet import Part, Sheet, Solution


def check_chain_drive(catalogue: ChainCatalogue, request: Request, drive: Drive) -> Solution:
    """The sheet of a given drive, whose chain is one of `catalogue.chains`."""
    return check_chain(catalogue, work_out_demand(catalogue, request), drive)


def check_chain(catalogue: ChainCatalogue, demand: Demand, drive: Drive) -> Solution:
    """The same, for a demand that several drives share."""
    case = case_of(catalogue, demand, drive)
    solution = write_sheet(case)
    solution.assumptions = Later(partial(assumptions_of, case, solution.verdict))
    return solution


def case_of(catalogue: ChainCatalogue, demand: Demand, drive: Drive) -> Case:
    check_fields(drive)
    return Case(catalogue, demand, drive)


def write_sheet(case: Case) -> Solution:
    """Applies every rule, which leaves its results in the case too."""
    sheet = Sheet(element="chain", source="chain_method")
    for rule in RULES:
        if case.layout or not rule.needs_a_layout:
            rule.apply(sheet, case)
    chain = case.chain
    sheet.values |= {
        "chain": chain.designation,
        "ansi_number": chain.ansi_number,
        "strands": chain.strands,
        "pitch_mm": chain.pitch_mm,
        "roller_diameter_mm": chain.roller_diameter_mm,
        "inner_width_mm": chain.inner_width_mm,
        "transverse_pitch_mm": chain.transverse_pitch_mm,
        "driver_teeth": case.drive.driver_teeth,
        "driven_teeth": case.drive.driven_teeth,
        "lubrication": case.request.lubrication,
    }
    if case.layout is None:
        return sheet.solution(chain.designation)

    links = case.layout.links
    designation = Designation(chain.designation, ", ", term("links", count=str(links)))
    cut_to_length = Part(
        kind="roller_chain",
        designation=designation,
        article=chain.designation,
        length_m=round(links * chain.pitch_mm / 1000, 6),
    )
    sheet.parts += [cut_to_length, *(_sprocket(case, wheel) for wheel in case.seats)]
    return sheet.solution(designation)


def _sprocket(case: Case, wheel: Seated) -> Part:
    teeth = case.drive.driver_teeth if wheel.side is DRIVER else case.drive.driven_teeth
    part = sprocket_part(f"{wheel.side.name}_sprocket", case.chain, teeth)
    bore = wheel.machined_bore(case.catalogue.fit)
    if wheel.seat.from_stock:
        return described(part, bore or term("pilot_bore", diameter=plain(wheel.seat.min_bore_mm)))
    return described(part, MADE_TO_ORDER, bore or BORE_OPEN)
