"""A planetary set's pitch circles, to scale, seen along its axis."""

import cmath
import math
from collections.abc import Iterator

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from calculations.planetary.gears import meshes
from calculations.sheet import Solution
from selection.drawing.dimension import point
from selection.drawing.svg import ACCENT, BLUE, INK, MUTED, Canvas
from selection.registry import Figure
from selection.wording import wording

CENTRE, RADIUS = 220 + 170j, 155


def draw_planetary(solution: Solution) -> Iterator[Figure]:
    for stage in solution.stages or (solution,):
        if "ratio" in stage.values:
            yield _draw(stage)


def _draw(stage: Solution) -> Figure:
    teeth = str(stage.values["teeth"])
    wheels = meshes(str(stage.values["arrangement"]), tuple(map(int, teeth.split("/"))))
    title, planets = (
        _("Pitch circles of {teeth}, to scale").format(teeth=teeth),
        int(stage.number("planets")),
    )
    orbit, canvas = wheels["first"].reach, Canvas(title, 680, 340)
    scale = RADIUS / max(max(mesh.teeth, orbit + mesh.planet) for mesh in wheels.values())
    pins = [
        CENTRE + cmath.rect(orbit * scale, math.tau * (n / planets - 0.25)) for n in range(planets)
    ]
    for row, ((name, mesh), colour) in enumerate(
        zip(wheels.items(), (ACCENT, BLUE, INK), strict=False)
    ):
        solid = {"stroke_width": 4} if mesh.internal else {"fill": colour, "fill_opacity": 0.18}
        canvas.circle(point(CENTRE), mesh.teeth * scale, "", stroke=colour, **solid)
        for pin in pins:
            canvas.circle(
                point(pin), mesh.planet * scale, stroke=colour, fill=MUTED, fill_opacity=0.08
            )
        text = _("{wheel}: {teeth}, planet {planet}").format(
            wheel=capfirst(wording().words[name]), teeth=mesh.teeth, planet=mesh.planet
        )
        canvas.caption((410, 140 + 24 * row), text, "start", colour)
    for pin in pins:
        canvas.path([point(CENTRE), point(pin)], MUTED, stroke_width=3)
        canvas.circle(point(pin), 4, fill=INK)
    return Figure(title, canvas.render())
