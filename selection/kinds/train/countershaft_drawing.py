"""The countershaft from the side, with its bearing units and its two wheels."""

from django.utils.translation import gettext as _

from calculations.sheet import Solution
from drivepick.common.formatting import in_unit, quantity
from selection.drawing.dimension import dimension
from selection.drawing.svg import ACCENT, BLUE, INK, METAL, MUTED, Canvas
from selection.registry import Figure

WIDTH, HEIGHT, AXIS = 680, 290, 115
# Half the drawn height of the larger wheel: to scale, the wheels would dwarf the shaft.
WHEEL = 84


def draw_countershaft(train: Solution, belt: Solution, chain: Solution) -> Figure:
    title = _("The countershaft (mm); wheel diameters not to scale")
    canvas = Canvas(title, WIDTH, HEIGHT)
    bore, span, overhang = map(train.number, ("countershaft_mm", "bearing_span_mm", "overhang_mm"))
    face, pulley = belt.number("face_width_mm"), belt.number("driven_diameter_mm")
    sprocket, teeth = chain.number("driver_pitch_diameter_mm"), train.number("sprocket_width_mm")
    length = span + 2 * overhang + max(face, teeth, bore)
    scale = min((WIDTH - 110) / length, 44 / bore)
    left = (WIDTH - (span + 2 * overhang) * scale) / 2
    xs = [left + at * scale for at in (0, overhang, overhang + span, 2 * overhang + span)]

    def block(x: float, width: float, half: float, colour: str, fill: str = METAL) -> None:
        box = {"x": x - width / 2, "y": AXIS - half, "width": width, "height": 2 * half}
        canvas.add("rect", **box, rx=2, fill=fill, stroke=colour, stroke_width=1.5)

    radius = bore * scale / 2
    block(WIDTH / 2, length * scale, radius, MUTED, "white")
    for x, width, diameter, colour, label in (
        (xs[0], face, pulley, INK, f"{belt.values['section']} Ø{in_unit(pulley, 'mm')}"),
        (xs[3], teeth, sprocket, BLUE, f"{chain.values['chain']} Z{chain.values['driver_teeth']}"),
    ):
        half = max(WHEEL * diameter / max(pulley, sprocket), 2 * radius)
        block(x, width * scale, half, colour)
        canvas.text((x, AXIS - half - 9), label, font_weight="bold")
    for x in xs[1:3]:
        block(x, 0.8 * bore * scale, 1.9 * radius, INK)
        foot = [(x - 1.3 * radius, AXIS + 1.9 * radius), (x + 1.3 * radius, AXIS + 1.9 * radius)]
        canvas.path(foot, INK, stroke_width=4)
        for y in (AXIS - 1.4 * radius, AXIS + 1.4 * radius):
            canvas.circle((x, y), 0.28 * radius, fill="white", stroke=INK)
    canvas.text((WIDTH / 2, AXIS - radius - 9), f"Ø{in_unit(bore, 'mm')}", font_weight="bold")
    ends = [(WIDTH / 2 + side * (length * scale / 2 + 14), AXIS) for side in (-1, 1)]
    canvas.path(ends, ACCENT, stroke_width=0.7, stroke_dasharray="12 3 2 3")
    for start, end, size in zip(xs, xs[1:], (overhang, span, overhang), strict=False):
        below = 1j * (AXIS + 2 * radius)
        dimension(
            canvas, start + below, end + below, 1j * (WHEEL + 36 - 2 * radius), in_unit(size, "mm")
        )
    caption = _("Two bearing units {unit}. The greater bearing load is {load}.").format(
        unit=train.values["bearing_unit"], load=quantity(train.number("bearing_load_n"), "N")
    )
    canvas.caption((WIDTH / 2, HEIGHT - 14), caption)
    for x, anchor, gap in ((xs[1], "start", 1), (xs[2], "end", -1)):
        canvas.text(
            (x + gap * (1.3 * radius + 6), AXIS + 1.9 * radius + 4),
            str(train.values["bearing_unit"]),
            anchor,
        )
    return Figure(title, canvas.render())
