"""What the request of a drive with stages left out, and how far the drive would still hold."""

from collections.abc import Callable, Sequence
from typing import Any

from calculations.assumptions import (
    LeftOut,
    hours_left_out,
    load_class_left_out,
    weigh,
    with_a_value,
)
from calculations.gearmotor.assumptions import of_the_duty, only_listed, request_with
from calculations.gearmotor.catalogue import Unit
from calculations.later import Later
from calculations.refusals import derived
from calculations.sheet import Assumption, Solution
from calculations.train.gathering import Written
from calculations.train.geared_check import check_with_a_stage
from calculations.train.motor_check import check_with_two_stages
from calculations.train.request import Catalogue, GearedDrive, MotorDrive
from calculations.train.stage import Stage


def with_a_stage(catalogue: Catalogue, request: GearedDrive, unit: Unit, stage: Stage) -> Solution:
    written = check_with_a_stage(catalogue, request, unit, stage)
    gearmotors = catalogue.gearmotors
    left_out = [
        *of_the_duty(
            gearmotors.factors,
            request.driven,
            gearmotors.series[unit.series],
            list(written.solution.checks),
            more_hours=stage.kind.hour_bands,
        )
    ]

    def check_again(stages: Sequence[Stage], field: str | None, value: Any) -> Solution:
        worse = _geared_with(request, field, value) if field else request
        return check_with_a_stage(catalogue, worse, unit, *stages).solution

    written.solution.assumptions = Later(
        lambda: (*_weighed(written, left_out, check_again), *only_listed(request.driven))
    )
    return written.solution


def _geared_with(request: GearedDrive, field: str, value: Any) -> GearedDrive:
    """Stages that have a duty of their own take the value too, unless that states its own."""
    stage_duty = request.stage_duty
    if stage_duty:
        left_out = [*load_class_left_out(stage_duty), *hours_left_out(stage_duty, ())]
        if any(each.field == field for each in left_out):
            stage_duty = derived(stage_duty, **{field: value})
    driven = request_with(request.driven, field, value)
    return derived(request, driven=driven, stage_duty=stage_duty)


def with_two_stages(
    catalogue: Catalogue, request: MotorDrive, first: Stage, second: Stage
) -> Solution:
    written = check_with_two_stages(catalogue, request, request.motor, first, second)
    hour_bands = first.kind.hour_bands + second.kind.hour_bands
    left_out = [*load_class_left_out(request.duty), *hours_left_out(request.duty, hour_bands)]

    def check_again(stages: Sequence[Stage], field: str | None, value: Any) -> Solution:
        worse = with_a_value(request, field, value) if field else request
        return check_with_two_stages(catalogue, worse, request.motor, *stages).solution

    written.solution.assumptions = Later(lambda: _weighed(written, left_out, check_again))
    return written.solution


def _weighed(
    written: Written,
    of_the_request: list[LeftOut],
    check_again: Callable[[Sequence[Stage], str | None, Any], Solution],
) -> tuple[Assumption, ...]:
    """`check_again` takes the stages, and a field of the request with its value, if one changes."""
    solution = written.solution
    stages = [stage for stage, _ in written.stages]
    # By the field: the place of the stage whose kind it belongs to, and what was taken.
    of_the_stages = {
        each.field: (place, each)
        for place, (stage, job) in enumerate(written.stages)
        for each in stage.left_out(job)
    }

    def holds_with(field: str, value: Any) -> bool:
        if field in of_the_stages:
            place, _ = of_the_stages[field]
            worse = [*stages]
            worse[place] = stages[place].with_a_value(field, value)
            again = check_again(worse, None, None)
        else:
            again = check_again(stages, field, value)
        # A countershaft is sized anew for each case. If it grows, these parts no longer hold.
        same_parts = _articles(again) == _articles(solution)
        return same_parts and not again.verdict.is_worse_than(solution.verdict)

    left_out = [*of_the_request, *(each for _, each in of_the_stages.values())]
    return weigh(left_out, solution.verdict, holds_with)


def _articles(solution: Solution) -> list[str]:
    return [part.article for part in solution.parts if part.kind != "option"]
