"""The sheet of a gearmotor alone, or with one stage."""

from calculations.columns import known
from calculations.gearmotor.assumptions import Trials
from calculations.gearmotor.case import UnitCase
from calculations.gearmotor.catalogue import Unit
from calculations.gearmotor.check import Examined
from calculations.gearmotor.demand import work_out_demand
from calculations.gearmotor.proof import Proof, Proofs
from calculations.gearmotor.request import Request
from calculations.gearmotor.rules import output_speed
from calculations.gearmotor.rules.masses import least_load_class
from calculations.sheet import Sheet, Solution
from calculations.train import behind
from calculations.train.gathering import Written, gathered, train_sheet, write_efficiency
from calculations.train.request import Catalogue, GearedDrive
from calculations.train.stage import Stage


def check_alone(catalogue: Catalogue, driven: Request, unit: Unit) -> Solution:
    gearmotor = _prove(catalogue, driven, unit)
    case = gearmotor.case
    sheet = train_sheet()
    sheet.values |= {
        "output_speed_rpm": output_speed.working_speed_rpm(case),
        "speed_error_percent": output_speed.speed_error_percent(case),
        "output_torque_nm": output_speed.working_torque_nm(case),
        "efficiency_percent": known(case.unit.efficiency_percent),
    }
    solution = gathered(sheet, "gearmotor", [], [gearmotor.solution], gearmotor.sheet.highlights)
    trials = Trials(catalogue.gearmotors, case.demand)
    solution.assumptions = trials.assumptions(case, list(solution.checks))
    return solution


def check_with_a_stage(
    catalogue: Catalogue, request: GearedDrive, unit: Unit, stage: Stage
) -> Written:
    driven = request.driven
    traits = stage.kind.traits
    ratio = stage.wheels.ratio
    sheet = train_sheet()
    sheet.include(driven.load.working)
    efficiency = write_efficiency(sheet, catalogue, stage)
    speed_rpm = behind.working_speed_rpm(driven, unit.speed_rpm, ratio)
    seen = behind.through_a_stage(driven, speed_rpm, ratio, efficiency)

    def on_the_gearmotor(pull_n: float | None) -> Request:
        return behind.on_the_gearmotor(driven, seen, traits.shaft_element, stage.wheels, pull_n)

    # The stage's load class follows from the gearmotor's start, which needs no pull yet.
    gearmotors = catalogue.gearmotors
    frame = gearmotors.frame_of(unit)
    case = UnitCase(work_out_demand(gearmotors.factors, on_the_gearmotor(None)), frame, unit)
    shaft = behind.output_shaft(gearmotors, stage.kind.fit, request, frame)
    job = behind.job_behind(request, speed_rpm, seen.torque_nm, least_load_class(case), shaft)
    checked = stage.check(job)
    gearmotor = _prove(catalogue, on_the_gearmotor(checked.pull_n), unit)

    behind.write_through_a_stage(sheet, request, seen, ratio, efficiency)
    behind.check_jam(sheet, request, case, stage)
    _write_at_the_machine(sheet, gearmotor, ratio, efficiency)
    behind.check_holding(
        sheet, driven.load.can_run_away, traits.can_slip, request.conditions.torque_limiter
    )
    if driven.radial_load_n or driven.axial_load_n or driven.shaft_element:
        sheet.warn("driven_shaft_loads")

    solutions = [gearmotor.solution, checked.solution]
    highlights = driven.load.working.highlights | gearmotor.sheet.highlights
    solution = gathered(sheet, "gearmotor", [stage], solutions, highlights, driven.load.drives)
    return Written(solution=solution, stages=((checked.stage, job),))


def _prove(catalogue: Catalogue, request: Request, unit: Unit) -> Proof:
    gearmotors = catalogue.gearmotors
    demand = work_out_demand(gearmotors.factors, request)
    examined = Examined(gearmotors, demand)
    return Proofs(gearmotors, demand, examined).prove(unit, examined.checks(unit))


def _write_at_the_machine(sheet: Sheet, gearmotor: Proof, ratio: float, efficiency: float) -> None:
    """The efficiency of the whole, and how far the machine turns in a start and a stop."""
    if gears_percent := known(gearmotor.case.unit.efficiency_percent):
        sheet.step(
            "efficiency_percent",
            "η_Σ",
            "{η_max}·{η}",
            gears_percent * efficiency,
            η_max=gears_percent,
            η=efficiency,
        )
    for turn in gearmotor.sheet.turns:
        sheet.step(
            f"driven_{turn.event}_angle_deg",
            f"φ_2{turn.subscript}",
            "{φ} / {i}",
            turn.angle_deg / ratio,
            φ=turn.angle_deg,
            i=ratio,
        )
