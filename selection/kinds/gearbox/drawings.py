"""The structure network, the speed diagram and the error curve."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from django.utils.translation import gettext as _

from calculations.gearbox.check import MOST_FAST_PERCENT, MOST_SLOW_PERCENT
from calculations.sheet import Solution
from drivepick.common.formatting import number
from selection.drawing.curves import table_plot
from selection.drawing.svg import BLUE, GRID, MUTED, Canvas
from selection.registry import Figure

SHAFTS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII")


def draw_gearbox(solution: Solution) -> Iterator[Figure]:
    if not (pairs := solution.rows("pairs")):
        return
    groups = [
        [(-math.log(row["ratio"]), f"{row['driver_teeth']}/{row['driven_teeth']}") for row in rows]
        for _number, rows in groupby(pairs, key=lambda row: row["group"])
    ]
    if solution.values["dahlander"]:
        groups.insert(0, [(math.log(0.5), ""), (0, "")])
    levels = {
        math.log(row["nominal_speed_rpm"]): number(row["nominal_speed_rpm"], 3)
        for row in solution.rows("speeds")
    }
    # The network shows only which group makes which step, so each group is drawn about its middle.
    centred = [
        [(log - sum(each[0] for each in group) / len(group), "") for log, _text in group]
        for group in groups
    ]
    numbered = {level: f"n{index}" for index, level in enumerate(levels, 1)}
    yield _rays(_("Structure network"), (min(levels) + max(levels)) / 2, centred, numbered)
    yield _rays(_("Speed diagram"), math.log(solution.number("motor_speed_rpm")), groups, levels)
    yield table_plot(
        solution,
        "speeds",
        "nominal_speed_rpm",
        "speed_error_percent",
        -MOST_SLOW_PERCENT,
        MOST_FAST_PERCENT,
        logarithmic=True,
    )


def _rays(
    title: str,
    start: float,
    groups: Sequence[Sequence[tuple[float, str]]],
    levels: dict[float, str],
) -> Figure:
    shafts = [[start]]
    for group in groups:
        shafts.append([level + log for level in shafts[-1] for log, _text in group])
    everything = [*levels, *(level for shaft in shafts for level in shaft)]
    low, high, height = min(everything), max(everything), max(260, 70 + 20 * len(levels))
    canvas = Canvas(title, 680, height)

    def at(shaft: int, level: float) -> tuple[float, float]:
        return 60 + 540 * shaft / len(groups), 40 + (height - 60) * (high - level) / (
            high - low or 1
        )

    for level, text in levels.items():
        canvas.path([at(0, level), end := at(len(groups), level)], GRID)
        canvas.text((end[0] + 12, end[1] + 4), text, "start")
    for index in range(len(shafts)):
        canvas.path([top := at(index, high), at(index, low)], MUTED)
        canvas.text((top[0], 20), SHAFTS[index], fill=MUTED)
    for index, group in enumerate(groups):
        for level in shafts[index]:
            for log, text in group:
                canvas.path(
                    [a := at(index, level), b := at(index + 1, level + log)], BLUE, stroke_width=1.5
                )
                canvas.circle(b, 3, fill=BLUE)
                if text and level == max(shafts[index]):
                    halo = {"stroke": "white", "stroke_width": 3, "paint_order": "stroke"}
                    canvas.text(
                        (0.3 * a[0] + 0.7 * b[0], 0.3 * a[1] + 0.7 * b[1] - 4),
                        text,
                        "middle",
                        0,
                        **halo,
                    )
    canvas.circle(at(0, start), 4, fill=BLUE)
    return Figure(title, canvas.render())
