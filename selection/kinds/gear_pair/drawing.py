"""The teeth in mesh, to scale, in the transverse section. The pitch point is the origin."""

import cmath
import math
from collections.abc import Iterator

from django.utils.translation import gettext as _

from calculations.gears.geometry import Gear, OfEach, Pair
from calculations.sheet import Solution
from drivepick.common.formatting import quantity
from selection.drawing.dimension import dimension, point
from selection.drawing.svg import ACCENT, BLUE, INK, METAL, MUTED, Canvas, Point
from selection.registry import Figure

WIDTH = 680
HEIGHT = 380
FOOT = 44
MODULE_PX = 36
FLANK_POINTS = 10
TEETH_EACH_WAY = 15


def draw_mesh(solution: Solution) -> Iterator[Figure]:
    if "contact_ratio" not in solution.values:
        return
    pair = _pair(solution)
    title = _("The teeth in mesh, to scale")
    canvas = Canvas(title, WIDTH, HEIGHT)
    scale = MODULE_PX / pair.module_mm

    def place(z: complex) -> Point:
        return point(complex(WIDTH, HEIGHT - FOOT) / 2 + scale * z.conjugate())

    radius = pair.working_diameter_mm / 2
    centres = OfEach(pinion=-1j * radius, wheel=1j * radius * pair.ratio)
    if pair.internal:
        # A ring is the whole picture, with its bore cut out.
        canvas.add("rect", width=WIDTH, height=HEIGHT - FOOT, fill=METAL)
    for centre, gear, facing, phase, fill in (
        (centres.wheel, pair.wheel, -1j, 0.5, "white" if pair.internal else METAL),
        (centres.pinion, pair.pinion, 1j, 0, "#fbe3d3"),
    ):
        edge = [centre + facing * each for each in outline(pair, gear, phase)]
        # Only the teeth near the mesh are drawn, and the rest is closed outside the picture.
        closed = edge if abs(gear.teeth) <= 2 * TEETH_EACH_WAY + 1 else [*edge, centre]
        canvas.path(map(place, closed), INK, fill=fill)
    for centre in centres:
        circle = {"stroke": BLUE, "stroke_dasharray": "10 3 2 3", "stroke_width": 0.8}
        canvas.circle(place(centre), abs(centre) * scale, "", **circle)
    along = cmath.rect(1, pair.working_angle)
    pitch_point = radius * math.sin(pair.working_angle)
    canvas.path([place(side * along * WIDTH / scale) for side in (-1, 1)], MUTED, stroke_width=0.6)
    ends = [place((each - pitch_point) * along) for each in pair.contact_mm]
    canvas.path(ends, ACCENT, stroke_width=3)
    for (x, y), letter in zip(ends, "AE", strict=True):
        canvas.text((x, y - 9), letter, fill=ACCENT, font_weight="bold")
    _foot(canvas, pair)
    yield Figure(title, canvas.render())


def _pair(solution: Solution) -> Pair:
    wheel_teeth = int(solution.number("wheel_teeth"))
    return Pair(
        module_mm=solution.number("module_mm"),
        pinion_teeth=int(solution.number("pinion_teeth")),
        wheel_teeth=-wheel_teeth if solution.values["mesh"] == "internal" else wheel_teeth,
        helix_angle_deg=solution.number("helix_angle_deg"),
        given_distance_mm=solution.number("centre_distance_mm"),
        pinion_shift=solution.number("pinion_shift"),
        given_tips_mm=OfEach(
            pinion=solution.number("pinion_tip_diameter_mm"),
            wheel=solution.number("wheel_tip_diameter_mm"),
        ),
    )


def outline(pair: Pair, gear: Gear, phase: float) -> Iterator[complex]:
    """A gear's edge about its centre, with the real axis towards the mesh.

    Under the base circle, the flanks are drawn as radial lines.
    """
    flank = []
    for index in range(FLANK_POINTS + 1):
        diameter = gear.root_mm + index / FLANK_POINTS * (gear.tip_mm - gear.root_mm)
        half = pair.half_thickness(gear, diameter)
        # A pointed tooth's flanks would cross, so its thickness stops at zero.
        half = math.copysign(max(half * gear.teeth, 0) / gear.teeth, gear.teeth)
        flank.append((diameter / 2, half))
    count = min(abs(gear.teeth), 2 * TEETH_EACH_WAY + 1)
    for tooth in range(-(count // 2), count - count // 2):
        middle = math.tau * (tooth + phase) / gear.teeth
        yield from (cmath.rect(radius, middle - half) for radius, half in flank)
        yield from (cmath.rect(radius, middle + half) for radius, half in reversed(flank))


def _foot(canvas: Canvas, pair: Pair) -> None:
    canvas.add("rect", x=0, y=HEIGHT - FOOT, width=WIDTH, height=2 * FOOT, fill="white")
    start = complex(24, HEIGHT - 6)
    length = 2 * MODULE_PX
    dimension(canvas, start, start + length, -8j, quantity(2 * pair.module_mm, "mm"))
    text = _("Below: the pinion, {teeth} teeth. A–E: the path of contact.")
    canvas.caption((WIDTH - 12, HEIGHT - 16), text.format(teeth=pair.pinion_teeth), "end")
