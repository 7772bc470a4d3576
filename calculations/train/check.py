"""The sheet of one whole drive."""

from collections.abc import Sequence

from calculations.gearmotor.catalogue import Unit
from calculations.refusals import RequestError
from calculations.sheet import Solution, note
from calculations.train.assumptions import with_a_stage, with_two_stages
from calculations.train.geared_check import check_alone
from calculations.train.request import Catalogue, GearedDrive, GivenMotor, MotorDrive, Train
from calculations.train.stage import Stage, StageKind


def check_whole_drive(
    catalogue: Catalogue, request: GearedDrive | MotorDrive, train: Train
) -> Solution:
    """The sheet of a given drive. The request's limits and ratios are for a search alone."""
    match request, train.source, train.stages:
        case GearedDrive(), Unit() as unit, []:
            return check_alone(catalogue, request.driven, unit)
        case GearedDrive(), Unit() as unit, [stage]:
            _require_one_of(request.kinds, stage)
            return with_a_stage(catalogue, request, unit, stage)
        case MotorDrive(), GivenMotor() as motor, [first, second]:
            if motor != request.motor:
                raise RequestError("source", "conflict", note("another_motor"))
            _require_one_of([request.first.kind], first)
            _require_one_of([request.second.kind], second)
            return with_two_stages(catalogue, request, first, second)
    raise RequestError("stages", "conflict", note("no_such_layout"))


def _require_one_of(kinds: Sequence[StageKind], stage: Stage) -> None:
    """A stage is checked under its own kind's conditions, so the request may state no others."""
    if not hasattr(stage, "kind"):
        raise TypeError("Make a stage of this drive first, such as with ChainStages.stage(drive).")
    if kinds and not any(kind.request == stage.kind.request for kind in kinds):
        raise RequestError("stages", "conflict", note("another_kind_of_stage"))
