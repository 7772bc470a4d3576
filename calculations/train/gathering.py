"""What the sheet of every whole drive has, whatever its source."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from calculations.designations import joined
from calculations.off_speed import write_speed_error
from calculations.references import MANUAL, cites
from calculations.sheet import Sheet, Solution, Value, utilisation
from calculations.train.request import Catalogue, StageConditions, efficiency
from calculations.train.stage import Job, Stage


class Written(NamedTuple):
    """A drive's sheet, before its assumptions are weighed."""

    solution: Solution
    # Its stages with whatever was left open settled, such as the number of belts, and their jobs.
    stages: tuple[tuple[Stage, Job], ...]


def train_sheet() -> Sheet:
    return Sheet(element="train", source="mechanics")


def write_efficiency(sheet: Sheet, catalogue: Catalogue, stage: Stage) -> float:
    traits = stage.kind.traits
    listed = efficiency(catalogue, traits.drive_type)
    return sheet.factor(f"{traits.drive_type}_efficiency", f"η_{traits.subscript}", listed, None)


@cites(MANUAL.at("methods/train.md: 1. The layouts"))
def check_speed(
    sheet: Sheet, real_rpm: float, wanted_rpm: float, conditions: StageConditions
) -> None:
    """The machine's speed lies within the stages' tolerance of the wanted one."""
    error = write_speed_error(sheet, real_rpm, wanted_rpm)
    sheet.check("speed", abs(error), conditions.speed_tolerance_percent, "%", strength=False)


def gathered(
    sheet: Sheet,
    source: str,
    stages: Sequence[Stage],
    solutions: Sequence[Solution],
    highlights: Mapping[str, Value],
    drives: int = 1,
) -> Solution:
    """The drive's own sheet, followed by those of its gearmotor and its stages."""
    own_values = dict(sheet.values)
    for solution in solutions:
        sheet.include(solution)
    sheet.drop_repeated_warnings()
    sheet.parts = [part for solution in solutions for part in solution.parts] + sheet.parts
    sheet.multiply_parts(drives)

    names = [stage.kind.traits.name for stage in stages] or ["alone"]
    sheet.values = {
        **highlights,
        **own_values,
        "layout": "_".join([source, *names]),
        "utilisation_percent": 100 * utilisation(sheet.checks),
        "largest_diameter_mm": max((stage.wheels.largest_mm for stage in stages), default=None),
    }
    designation = joined(" + ", (solution.designation for solution in solutions))
    details = {
        article: text for solution in solutions for article, text in solution.details.items()
    }
    return replace(sheet.solution(designation), stages=tuple(solutions), details=details)
