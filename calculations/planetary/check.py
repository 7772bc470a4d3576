"""A given planetary gear of one stage or several: can it be built, and what does it do?"""

import math
from collections.abc import Sequence
from dataclasses import replace

from calculations.off_speed import error_percent
from calculations.planetary.gears import wheels_in_a_stage
from calculations.planetary.request import Request
from calculations.planetary.stage import Stage, check_stage, stage_sheet, written
from calculations.preliminary import preliminary_sheet
from calculations.references import MANUAL, cites
from calculations.refusals import RequestError, derived
from calculations.sheet import Sheet, Solution, note

MOST_STAGES = 3


def check_planetary(request: Request, teeth: Sequence[tuple[int, ...]]) -> Solution:
    """`teeth` has each stage's, in the order that `LAYOUTS` gives.

    >>> from calculations.planetary.gears import USUAL_ROLES
    >>> check_planetary(Request("KB", USUAL_ROLES["KB"]), [(30, 120, 270)]).verdict.value
    'pass'
    """
    count = wheels_in_a_stage(request.layout)
    if not teeth or any(len(each) != count or min(each) <= 0 for each in teeth):
        raise RequestError("teeth", "unreadable", note("teeth_of_a_stage", count=count))

    sheets, stages = _check_stages(request, teeth)
    all_turn = len(stages) == len(teeth)
    if len(sheets) == 1:
        (sheet,) = sheets
        ratio = stages[0].ratio if all_turn else None
        stage_solutions = []
    else:
        sheet = _gathered(sheets)
        ratio = _write_in_series(sheet, request, stages) if all_turn else None
        stage_solutions = [
            own_sheet.solution(written(own_teeth))
            for own_sheet, own_teeth in zip(sheets, teeth, strict=False)
        ]
    if request.ratio and ratio is not None:
        _ratio_error(sheet, abs(ratio), request.ratio, request.ratio_tolerance_percent)

    all_teeth = "; ".join(map(written, teeth))
    sheet.values["teeth"] = all_teeth
    layout_name = "KB+B" if request.layout == "wolfrom" else request.layout
    return replace(sheet.solution(f"{layout_name} {all_teeth}"), stages=tuple(stage_solutions))


def _check_stages(
    request: Request, teeth: Sequence[tuple[int, ...]]
) -> tuple[list[Sheet], list[Stage]]:
    """Each stage drives the next. One that cannot turn has a sheet but no result, and ends them."""
    sheets = []
    stages = []
    for stage_teeth in teeth:
        sheet = stage_sheet(request, stage_teeth)
        sheets.append(sheet)
        stage = check_stage(sheet, request, stage_teeth)
        if stage is None:
            break
        stages.append(stage)
        torque_nm = abs(stage.output_torque_nm) if stage.output_torque_nm else None
        request = derived(request, speed_rpm=abs(stage.output_speed_rpm), torque_nm=torque_nm)
    return sheets, stages


def _gathered(sheets: Sequence[Sheet]) -> Sheet:
    """The whole gear shows its stages' steps and checks, but has values of its own."""
    whole = preliminary_sheet("planetary")
    for sheet in sheets:
        whole.include(sheet)
    whole.values.clear()
    whole.drop_repeated_warnings()
    return whole


def _write_in_series(sheet: Sheet, request: Request, stages: Sequence[Stage]) -> float:
    """Writes the whole gear's figures, and returns its ratio."""
    ratios = {f"i_{number}": stage.ratio for number, stage in enumerate(stages, start=1)}
    formula = "·".join("{" + symbol + "}" for symbol in ratios)
    ratio = sheet.step("ratio", "i", formula, math.prod(ratios.values()), **ratios)
    _write_efficiency_in_series(sheet, stages)

    sheet.values["output_speed_rpm"] = request.speed_rpm / ratio
    last_stage = stages[-1]
    if last_stage.output_torque_nm:
        sheet.values["output_torque_nm"] = math.copysign(last_stage.output_torque_nm, ratio)

    # The largest stage sets the gear's size. Each stage's own sheet has its own.
    largest = max(stages, key=lambda stage: stage.size.centre_distance_mm if stage.size else 0)
    if largest.size:
        sheet.values["module_mm"] = largest.size.module_mm
        sheet.values["centre_distance_mm"] = largest.size.centre_distance_mm
        sheet.values["face_width_mm"] = largest.size.face_width_mm
    sheet.values["planet_speed_rpm"] = largest.planet_speed_rpm
    if largest.pin_force_n is not None:
        sheet.values["pin_force_n"] = largest.pin_force_n
    return ratio


def _write_efficiency_in_series(sheet: Sheet, stages: Sequence[Stage]) -> None:
    """η = η_1·η_2·…, but no more than the worst stage's.

    A stage that locks has a negative efficiency, and two of them must not multiply into a gear
    that runs.
    """
    operands = {f"η_{number}": stage.efficiency for number, stage in enumerate(stages, start=1)}
    symbols = ["{" + symbol + "}" for symbol in operands]
    efficiency = math.prod(operands.values())
    formula = "·".join(symbols)
    worst_efficiency = min(operands.values())
    if worst_efficiency < efficiency:
        efficiency = worst_efficiency
        formula = "min(" + "; ".join([formula, *symbols]) + ")"
    sheet.step("efficiency", "η", formula, efficiency, **operands)


@cites(MANUAL.at("methods/special.md: A planetary gear"))
def _ratio_error(sheet: Sheet, ratio: float, wanted: float, tolerance_percent: float) -> None:
    """The ratio's magnitude lies within the request's tolerance of the wanted one."""
    error = sheet.step(
        "ratio_error_percent",
        "Δi",
        "100·({i} / {i_w} − 1)",
        error_percent(ratio, wanted),
        i=ratio,
        i_w=wanted,
    )
    sheet.check("ratio", abs(error), tolerance_percent, "%", strength=False)
