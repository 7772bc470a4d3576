"""The sheet of one whole drive."""

from calculations.gearmotor.catalogue import Unit
from calculations.refusals import RequestError
from calculations.sheet import Solution, note
from calculations.train.geared_check import check_alone, check_with_a_stage
from calculations.train.motor_check import check_with_two_stages
from calculations.train.request import Catalogue, GearedDrive, GivenMotor, MotorDrive, Train


def check_whole_drive(
    catalogue: Catalogue, request: GearedDrive | MotorDrive, train: Train
) -> Solution:
    match request, train.source, train.stages:
        case GearedDrive(), Unit() as unit, []:
            return check_alone(catalogue, request.driven, unit)
        case GearedDrive(), Unit() as unit, [stage]:
            return check_with_a_stage(catalogue, request, unit, stage)
        case MotorDrive(), GivenMotor() as motor, [first, second]:
            return check_with_two_stages(catalogue, request, motor, first, second)
    raise RequestError("stages", "conflict", note("no_such_layout"))
