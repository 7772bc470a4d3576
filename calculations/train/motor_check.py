"""The sheet of a given motor with two stages, and a countershaft between them."""

import cmath
import math
from typing import NamedTuple

from calculations import units
from calculations.limits import holds
from calculations.off_speed import off_speed_warnings
from calculations.references import WORKED_EXAMPLE, cites
from calculations.sheet import Sheet
from calculations.train.behind import check_holding
from calculations.train.countershaft import WITH_A_GIVEN_MOTOR, Loads, write_countershaft
from calculations.train.gathering import (
    Written,
    check_speed,
    gathered,
    train_sheet,
    write_efficiency,
)
from calculations.train.request import Catalogue, GivenMotor, MotorDrive
from calculations.train.stage import Job, Stage, Traits
from calculations.wheels import Shaft


class Flow(NamedTuple):
    """What turns the countershaft."""

    speed_rpm: float
    power_kw: float

    @property
    def torque_nm(self) -> float:
        return units.torque_nm(self.power_kw, self.speed_rpm)


def flow_behind(motor: GivenMotor, ratio: float, efficiency: float) -> Flow:
    """The motor's whole power, less the first stage's loss."""
    return Flow(speed_rpm=motor.speed_rpm / ratio, power_kw=motor.power_kw * efficiency)


def first_job(request: MotorDrive, motor: GivenMotor, countershaft: Shaft | None) -> Job:
    return Job(
        power_kw=motor.power_kw,
        speed_rpm=motor.speed_rpm,
        duty=request.duty,
        driver_shaft=request.conditions.driver_shaft,
        driven_shaft=countershaft,
        min_diameter_mm=request.conditions.min_diameter_mm,
        behind_a_stage=False,
    )


def second_job(request: MotorDrive, flow: Flow, countershaft: Shaft | None) -> Job:
    return Job(
        power_kw=flow.power_kw,
        speed_rpm=flow.speed_rpm,
        duty=request.duty,
        driver_shaft=countershaft,
        driven_shaft=request.conditions.driven_shaft,
        min_diameter_mm=request.conditions.min_diameter_mm,
        behind_a_stage=True,
    )


def check_with_two_stages(
    catalogue: Catalogue, request: MotorDrive, motor: GivenMotor, first: Stage, second: Stage
) -> Written:
    sheet = train_sheet()
    flow = _write_flow(sheet, catalogue, request, motor, first, second)
    machine = request.duty.machine
    lifts = machine is not None and machine.lifts_load
    check_holding(sheet, lifts, first.kind.traits.can_slip or second.kind.traits.can_slip)
    _write_directions(sheet, request, first.kind.traits, second.kind.traits)

    # The stages' pulls size the countershaft, which then gives their wheels a bore.
    unbored_first = first.check(first_job(request, motor, None))
    unbored_second = second.check(second_job(request, flow, None))
    countershaft = None
    if unbored_first.pull_n is not None and unbored_second.pull_n is not None:
        loads = Loads(
            first_pull_n=unbored_first.pull_n,
            second_pull_n=unbored_second.pull_n,
            first_hub=unbored_first.stage.driven_hub(),
            second_hub=unbored_second.stage.driver_hub(),
            torque_nm=flow.torque_nm,
            speed_rpm=flow.speed_rpm,
        )
        _write_resultant(sheet, request, loads, first.kind.traits, second.kind.traits)
        countershaft = write_countershaft(sheet, second.kind.fit, request, loads)
    jobs = (first_job(request, motor, countershaft), second_job(request, flow, countershaft))
    solutions = [
        stage.check(job).solution for stage, job in zip((first, second), jobs, strict=True)
    ]
    return Written(
        solution=gathered(sheet, "motor", [first, second], solutions, highlights={}),
        stages=tuple(zip((unbored_first.stage, unbored_second.stage), jobs, strict=True)),
    )


@cites(WITH_A_GIVEN_MOTOR)
def _write_flow(
    sheet: Sheet,
    catalogue: Catalogue,
    request: MotorDrive,
    motor: GivenMotor,
    first: Stage,
    second: Stage,
) -> Flow:
    """From the motor on to the machine."""
    sheet.given("motor_power_kw", "P_1", motor.power_kw)
    sheet.given("motor_speed_rpm", "n_1", motor.speed_rpm)
    first_efficiency = write_efficiency(sheet, catalogue, first)
    second_efficiency = write_efficiency(sheet, catalogue, second)
    flow = flow_behind(motor, first.wheels.ratio, first_efficiency)
    output_rpm = flow.speed_rpm / second.wheels.ratio
    steps = _Steps(
        sheet,
        first.kind.traits,
        second.kind.traits,
        P_1=motor.power_kw,
        n_1=motor.speed_rpm,
        i_I=first.wheels.ratio,
        η_I=first_efficiency,
        P_c=flow.power_kw,
        n_c=flow.speed_rpm,
        M_c=flow.torque_nm,
        i_II=second.wheels.ratio,
        η_II=second_efficiency,
    )
    steps.write("countershaft_speed_rpm", "n_c", "{n_1} / {i_I}", flow.speed_rpm)
    steps.write("countershaft_power_kw", "P_c", "{P_1}·{η_I}", flow.power_kw)
    steps.write("countershaft_torque_nm", "M_c", "60000·{P_c} / (2π·{n_c})", flow.torque_nm)
    steps.write("output_speed_rpm", "n_2", "{n_c} / {i_II}", output_rpm)
    wanted_rpm = request.output_speed_rpm
    check_speed(sheet, output_rpm, wanted_rpm, request.conditions)
    sheet.warnings += off_speed_warnings(output_rpm, wanted_rpm, request.duty.torque_curve)
    output_nm = flow.torque_nm * second.wheels.ratio * second_efficiency
    steps.write("output_torque_nm", "M_2", "{M_c}·{i_II}·{η_II}", output_nm)
    whole_percent = 100 * first_efficiency * second_efficiency
    steps.write("efficiency_percent", "η_Σ", "100·{η_I}·{η_II}", whole_percent)
    return flow


@cites(WITH_A_GIVEN_MOTOR)
def _write_resultant(
    sheet: Sheet, request: MotorDrive, loads: Loads, first: Traits, second: Traits
) -> None:
    """The first stage pulls back towards the motor, and the second on towards the machine."""
    first_deg, second_deg = request.directions_deg
    onwards_n = cmath.rect(loads.second_pull_n, math.radians(second_deg))
    resultant_n = onwards_n - cmath.rect(loads.first_pull_n, math.radians(first_deg))
    steps = _Steps(
        sheet,
        first,
        second,
        F_I=loads.first_pull_n,
        F_II=loads.second_pull_n,
        θ_I=first_deg,
        θ_II=second_deg,
    )
    formula = "√({F_I}² + {F_II}² − 2·{F_I}·{F_II}·cos({θ_II} − {θ_I}))"
    steps.write("countershaft_load_n", "F", formula, abs(resultant_n))
    direction_deg = math.degrees(cmath.phase(resultant_n)) % 360
    formula = "∠({F_II}∠{θ_II} − {F_I}∠{θ_I})"
    steps.write("countershaft_load_direction_deg", "θ", formula, direction_deg)


@cites(WORKED_EXAMPLE.at("part 2, step 20"))
def _write_directions(sheet: Sheet, request: MotorDrive, first: Traits, second: Traits) -> None:
    """The rotation that makes the second stage's upper strand the tight one.

    The tight strand runs towards the driving wheel, so a stage to the right turns anticlockwise.
    """
    first_deg, second_deg = request.directions_deg
    sheet.values[f"{first.name}_direction_deg"] = first_deg
    sheet.values[f"{second.name}_direction_deg"] = second_deg
    first_rightwards = _rightwards(first_deg)
    second_rightwards = _rightwards(second_deg)
    if second_rightwards == 0:
        sheet.values["rotation"] = "either"
    else:
        sheet.values["rotation"] = "anticlockwise" if second_rightwards > 0 else "clockwise"
    if same_way := first_rightwards * second_rightwards:
        tight_strand = "upper_strand" if same_way > 0 else "lower_strand"
        sheet.values[f"{first.name}_tight_strand"] = tight_strand

    for traits, rightwards in ((first, first_rightwards), (second, second_rightwards)):
        if not holds(_rightwards(traits.steepest_deg), abs(rightwards)):
            sheet.warn(f"steep_{traits.name}", angle=traits.steepest_deg)


def _rightwards(direction_deg: float) -> float:
    """The cosine, rounded so that straight up is exactly 0."""
    return round(math.cos(math.radians(direction_deg)), 12)


class _Steps:
    """Writes steps whose subscripts I and II print as those of the first and the second stage."""

    def __init__(self, sheet: Sheet, first: Traits, second: Traits, **operands: float) -> None:
        self.sheet = sheet
        self.first = first
        self.second = second
        self.operands = {self._named(symbol): value for symbol, value in operands.items()}

    def write(self, name: str, symbol: str, formula: str, value: float) -> None:
        self.sheet.step(name, symbol, self._named(formula), value, **self.operands)

    def _named(self, text: str) -> str:
        text = text.replace("_II", f"_{self.second.subscript}")
        return text.replace("_I", f"_{self.first.subscript}")
