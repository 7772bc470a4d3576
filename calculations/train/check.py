"""The sheet of one whole train, gathered from the sheets of its stages."""

import cmath
import math
from dataclasses import replace
from typing import Any

from calculations import units
from calculations.belt import demand as belt_demand
from calculations.belt.check import Drive as BeltDrive
from calculations.belt.check import check_belt
from calculations.chain import demand as chain_demand
from calculations.chain.check import check_chain
from calculations.chain.layout import Drive as ChainDrive
from calculations.designations import joined
from calculations.gearmotor.catalogue import Unit
from calculations.gearmotor.demand import Request, work_out_demand
from calculations.gearmotor.proof import check_gearmotor
from calculations.limits import holds
from calculations.off_speed import off_speed_warnings, write_speed_error
from calculations.sheet import Sheet, Solution, note, utilisation
from calculations.train._gearmotor_fit import shafts_behind, write_stall
from calculations.train._shaft import Loads, wheels_on, write_countershaft
from calculations.train.coupling import flow, on_the_gearmotor, running, shaken
from calculations.train.model import (
    Catalogue,
    GearedRequest,
    MotorRequest,
    Stage,
    Stages,
    Train,
    efficiency,
    ratio_of,
    wheels_mm,
)
from calculations.wheels import Shaft

# Steeper than this, a slack chain no longer hangs into its lower sprocket.
STEEPEST_CHAIN_DEG = 60
# The gearmotor's values that are the whole train's too.
_OF_THE_GEARMOTOR = (
    "size",
    "motor_power_kw",
    "load_torque_nm",
    "load_power_kw",
    "mass_acceleration_factor",
    "start_time_s",
    "permitted_starts_per_hour",
    "frequency_hz",
    "energy_kwh_year",
    "energy_cost_year",
)


def check_train(
    catalogue: Catalogue, request: GearedRequest | MotorRequest, train: Train
) -> Solution:
    unit, belt, chain = train
    if isinstance(request, MotorRequest):
        if belt and chain:
            return _with_countershaft(catalogue, request, belt, chain)
    elif unit and (stage := belt or chain):
        return _with_a_stage(catalogue, request, unit, stage)
    elif unit:
        return _alone(catalogue, request.driven, unit)
    raise ValueError("The train lacks a part that its layout needs")


def _alone(catalogue: Catalogue, request: Request, unit: Unit) -> Solution:
    gearmotor, sheet = _gearmotor(catalogue, request, unit), Sheet("train", "mechanics")
    sheet.values |= {
        name: gearmotor.values[name] for name in ("output_speed_rpm", "speed_error_percent")
    }
    if request.on_inverter:
        sheet.values["output_speed_rpm"] = request.load.speed_rpm
    sheet.values["output_torque_nm"] = gearmotor.values["working_torque_nm"]
    sheet.values["efficiency_percent"] = gearmotor.values.get("best_efficiency_percent")
    return _gathered(sheet, "gearmotor_alone", [gearmotor], [])


def _with_a_stage(
    catalogue: Catalogue, request: GearedRequest, unit: Unit, stage: Stage
) -> Solution:
    driven, load, sheet = request.driven, request.driven.load, Sheet("train", "mechanics")
    sheet.include(load.working)
    is_belt, i = isinstance(stage, BeltDrive), ratio_of(stage)
    eta, at_work = _efficiency(sheet, catalogue, stage), running(driven, unit, i)
    n_g, (n_2, m_2, m_g, p_g) = at_work.speed_rpm, flow(load, at_work, i, eta)
    sheet.step("output_speed_rpm", "n_2", "{n_g} / {i}", n_2, n_g=n_g, i=i)
    _speed(sheet, n_2, load.speed_rpm, request.stages)
    sheet.warnings += load.off_speed_warnings(n_2)
    formula = load.torque_formula
    sheet.step("output_torque_nm", "M_2", formula, m_2, M=load.torque_nm, n_2=n_2, n=load.speed_rpm)
    sheet.step("gearmotor_torque_nm", "M_g", "{M_2} / ({i}·{η})", m_g, M_2=m_2, i=i, η=eta)
    sheet.step("stage_power_kw", "P_g", "{M_g}·{n_g}·2π / 60000", p_g, M_g=m_g, n_g=n_g)

    if (j := load.inertia_kgm2) is not None:
        sheet.step("gearmotor_inertia_kgm2", "J_g", "{J} / {i}²", j / i**2, J=j, i=i)

    demand = work_out_demand(catalogue.gearmotors.factors, driven)
    stages = shaken(request.stages, demand, catalogue.gearmotors.frame_of(unit), unit, i)
    second = _stage(catalogue, stages, stage, p_g, n_g, **shafts_behind(catalogue, stages, unit))
    if isinstance(stage, ChainDrive):
        write_stall(sheet, catalogue, stages, unit, demand.fitted(unit), stage)
    pull = float(second.values.get("shaft_load_n") or 0)
    first = _gearmotor(catalogue, on_the_gearmotor(driven, unit, stage, eta, pull), unit)
    # It runs at its own speed by construction; the train's speed is checked above.
    first = replace(first, checks=tuple(check for check in first.checks if check.code != "speed"))
    if best := first.values.get("best_efficiency_percent"):
        at = {"η_max": float(best), "η": eta}
        sheet.step("efficiency_percent", "η_Σ", "{η_max}·{η}", math.prod(at.values()), **at)
    for what, index in (("start", "A"), ("stop", "B")):
        if angle := first.values.get(f"{what}_angle_deg"):
            at = {"φ": float(angle), "i": i}
            sheet.step(f"driven_{what}_angle_deg", f"φ_2{index}", "{φ} / {i}", at["φ"] / i, **at)
    if is_belt and load.can_run_away:
        sheet.refer("holding", note("belt_cannot_hold"))
    if driven.radial_load_n or driven.axial_load_n or driven.shaft_element:
        sheet.warn("driven_shaft_loads")
    return _gathered(
        sheet, "gearmotor_belt" if is_belt else "gearmotor_chain", [first, second], [stage]
    )


def _with_countershaft(
    catalogue: Catalogue, request: MotorRequest, belt: BeltDrive, chain: ChainDrive
) -> Solution:
    sheet = Sheet("train", "mechanics")
    p_1 = sheet.given("motor_power_kw", "P_1", request.motor_power_kw)
    n_1 = sheet.given("motor_speed_rpm", "n_1", request.motor_speed_rpm)
    eta_b, eta_c = _efficiency(sheet, catalogue, belt), _efficiency(sheet, catalogue, chain)
    i_b, i_c = ratio_of(belt), ratio_of(chain)
    n_c = sheet.step("countershaft_speed_rpm", "n_c", "{n_1} / {i_b}", n_1 / i_b, n_1=n_1, i_b=i_b)
    p_c = sheet.step("countershaft_power_kw", "P_c", "{P_1}·{η_b}", p_1 * eta_b, P_1=p_1, η_b=eta_b)
    m_c = units.torque_nm(p_c, n_c)
    sheet.step("countershaft_torque_nm", "M_c", "60000·{P_c} / (2π·{n_c})", m_c, P_c=p_c, n_c=n_c)
    n_2 = sheet.step("output_speed_rpm", "n_2", "{n_c} / {i_c}", n_c / i_c, n_c=n_c, i_c=i_c)
    _speed(sheet, n_2, request.output_speed_rpm, request.stages)
    sheet.warnings += off_speed_warnings(
        n_2, request.output_speed_rpm, request.stages.duty.torque_curve
    )
    at = {"M_c": m_c, "i_c": i_c, "η_c": eta_c}
    sheet.step("output_torque_nm", "M_2", "{M_c}·{i_c}·{η_c}", math.prod(at.values()), **at)
    sheet.step(
        "efficiency_percent", "η_Σ", "100·{η_b}·{η_c}", 100 * eta_b * eta_c, η_b=eta_b, η_c=eta_c
    )
    if (machine := request.stages.duty.machine) and machine.lifts_load:
        sheet.refer("holding", note("belt_cannot_hold"))

    def on(countershaft: Shaft | None) -> list[Solution]:
        given = request.stages
        first = {"driver_shaft": given.driver_shaft, "driven_shaft": countershaft}
        second = {"driver_shaft": countershaft, "driven_shaft": given.driven_shaft}
        return [
            _stage(catalogue, given, belt, p_1, n_1, **first),
            _stage(catalogue, given, chain, p_c, n_c, driven_by_a_stage=True, **second),
        ]

    # The stages' pulls size the shaft, which then gives their wheels a bore.
    stages = on(None)
    _directions(sheet, request)
    if all("shaft_load_n" in stage.values for stage in stages):
        belt_n, chain_n = (stage.number("shaft_load_n") for stage in stages)
        _countershaft_load(sheet, request, belt_n, chain_n)
        loads = Loads(belt_n, chain_n, m_c, n_c)
        wheels = wheels_on(catalogue, belt, int(stages[0].number("belts")), chain)
        stages = on(write_countershaft(sheet, catalogue.chains.fit, request, loads, wheels))
    return _gathered(sheet, "motor_belt_chain", stages, [belt, chain])


def _countershaft_load(sheet: Sheet, request: MotorRequest, belt_n: float, chain_n: float) -> None:
    """The belt pulls back towards the motor, and the chain on towards the machine."""
    to_belt, to_chain = request.belt_direction_deg, request.chain_direction_deg
    total = cmath.rect(chain_n, math.radians(to_chain)) - cmath.rect(belt_n, math.radians(to_belt))
    at = {"F_b": belt_n, "F_c": chain_n, "θ_b": to_belt, "θ_c": to_chain}
    formula = "√({F_b}² + {F_c}² − 2·{F_b}·{F_c}·cos({θ_c} − {θ_b}))"
    sheet.step("countershaft_load_n", "F", formula, abs(total), **at)
    formula = "∠({F_c}∠{θ_c} − {F_b}∠{θ_b})"
    sheet.step(
        "countershaft_load_direction_deg",
        "θ",
        formula,
        math.degrees(cmath.phase(total)) % 360,
        **at,
    )


def _directions(sheet: Sheet, request: MotorRequest) -> None:
    """The tight strand runs towards the driving wheel: for a chain to the right, anticlockwise."""
    directions = {
        "belt_direction_deg": request.belt_direction_deg,
        "chain_direction_deg": request.chain_direction_deg,
    }
    belt, chain = (round(math.cos(math.radians(angle)), 12) for angle in directions.values())
    sheet.values |= directions
    sheet.values["rotation"] = "anticlockwise" if chain > 0 else "clockwise" if chain else "either"
    if belt * chain:
        sheet.values["belt_tight_strand"] = "upper_strand" if belt * chain > 0 else "lower_strand"
    if not holds(math.cos(math.radians(STEEPEST_CHAIN_DEG)), abs(chain)):
        sheet.warn("steep_chain", angle=STEEPEST_CHAIN_DEG)


def _efficiency(sheet: Sheet, catalogue: Catalogue, stage: Stage) -> float:
    kind, symbol = ("v_belt", "η_b") if isinstance(stage, BeltDrive) else ("chain", "η_c")
    return sheet.factor(f"{kind}_efficiency", symbol, efficiency(catalogue, kind), None)


def _speed(sheet: Sheet, real: float, wanted: float, stages: Stages) -> None:
    error = write_speed_error(sheet, real, wanted)
    sheet.check("speed", abs(error), stages.speed_tolerance_percent, "%", strength=False)


def _gearmotor(catalogue: Catalogue, request: Request, unit: Unit) -> Solution:
    gearmotors = catalogue.gearmotors
    return check_gearmotor(gearmotors, work_out_demand(gearmotors.factors, request), unit)


def _stage(
    catalogue: Catalogue, stages: Stages, stage: Stage, power: float, speed: float, **shafts: Any
) -> Solution:
    belts, chains = catalogue.belts, catalogue.chains
    if isinstance(stage, BeltDrive):
        return check_belt(
            belts, belt_demand.work_out_demand(belts, stages.belt(power, speed, **shafts)), stage
        )
    return check_chain(
        chains, chain_demand.work_out_demand(chains, stages.chain(power, speed, **shafts)), stage
    )


def _gathered(sheet: Sheet, layout: str, stages: list[Solution], drives: list[Stage]) -> Solution:
    own, own_parts, sheet.parts = dict(sheet.values), sheet.parts, []
    for stage in stages:
        sheet.include(stage)
        sheet.parts += stage.parts
    sheet.parts += own_parts
    unit = {name: stages[0].values[name] for name in _OF_THE_GEARMOTOR if name in stages[0].values}
    sheet.values = (
        unit
        | own
        | {
            "layout": layout,
            "utilisation_percent": 100 * utilisation(sheet.checks),
            "largest_diameter_mm": max((max(wheels_mm(drive)) for drive in drives), default=None),
        }
    )
    sheet.drop_repeated_warnings()
    solution = sheet.solution(joined(" + ", (stage.designation for stage in stages)))
    return replace(solution, stages=tuple(stages), details=stages[0].details)
