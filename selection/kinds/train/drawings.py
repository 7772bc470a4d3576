from collections.abc import Iterator

from django.utils.translation import gettext as _

from calculations.sheet import Solution
from drivepick.common.formatting import quantity
from selection.drawing.drive import draw_drive
from selection.drawing.svg import METAL, MUTED, Canvas
from selection.kinds.belt.drawings import belt_span
from selection.kinds.chain.drawings import chain_span
from selection.kinds.gearmotor.inverter_plots import draw_inverter_duty
from selection.kinds.train.countershaft_drawing import draw_countershaft
from selection.registry import Figure

_SPANS = {"belt": belt_span, "chain": chain_span}


def draw_train(solution: Solution) -> Iterator[Figure]:
    stages = [stage for stage in solution.stages if stage.element in _SPANS]
    if not stages:
        yield _direct_drive(solution)
    elif all("centre_distance_mm" in stage.values for stage in stages):
        spans = [
            _SPANS[stage.element](stage)._replace(
                direction_deg=float(solution.values.get(f"{stage.element}_direction_deg") or 0)
            )
            for stage in stages
        ]
        clockwise = {"clockwise": True, "anticlockwise": False}.get(
            str(solution.values.get("rotation"))
        )
        title = _("The drive, to scale (mm)")
        yield Figure(title, draw_drive(title, spans, clockwise))
        if "bearing_unit" in solution.values:
            yield draw_countershaft(solution, *stages)
    yield from draw_inverter_duty(solution.stages[0])


def _direct_drive(solution: Solution) -> Figure:
    """The catalogue has no gearmotor dimensions, so this one is a diagram."""
    title = _("The drive, not to scale")
    canvas, number = Canvas(title, 680, 150), solution.number
    canvas.path([(200, 60), (500, 60)], stroke_width=5)
    speed = quantity(number("output_speed_rpm"), "1/min")
    output = f"{quantity(number('output_torque_nm'), 'Nm')}, {speed}"
    for x, width, height, inside, below in (
        (4, 112, 64, quantity(number("motor_power_kw"), "kW"), _("motor")),
        (116, 290, 96, solution.designation, _("gear unit")),
        (426, 250, 80, output, _("driven machine")),
    ):
        canvas.add(
            "rect",
            x=x,
            y=60 - height / 2,
            width=width,
            height=height,
            rx=8,
            fill=METAL,
            stroke=MUTED,
        )
        canvas.text((x + width / 2, 65), inside, font_weight="bold")
        canvas.text((x + width / 2, 134), below, fill=MUTED)
    return Figure(title, canvas.render())
