"""Belt and chain stages seen along their shafts, to scale. Points are complex numbers."""

import cmath
import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from drivepick.common.formatting import in_unit
from selection.drawing.dimension import arrow_head, dimension, label_along, point
from selection.drawing.svg import ACCENT, BLUE, INK, METAL, MUTED, NOT_ON_A_PHONE, Canvas

WIDTH, MARGIN, MOST_HEIGHT = 680, 78, 400
CLEARANCE = 30


class Wheel(NamedTuple):
    diameter_mm: float
    # Both 0 for a pulley.
    teeth: int = 0
    roller_mm: float = 0

    @property
    def label(self) -> str:
        diameter = f"Ø{in_unit(self.diameter_mm, 'mm')}"
        return f"Z{self.teeth}, {diameter}" if self.teeth else diameter


class Span(NamedTuple):
    driver: Wheel
    driven: Wheel
    centre_distance_mm: float
    label: str
    # From the driving shaft to the driven one, anticlockwise from the right.
    direction_deg: float = 0


def draw_drive(title: str, spans: Sequence[Span], clockwise: bool | None = None) -> str:
    """Each span starts at the shaft where the one before it ends."""
    shafts = [0j]
    for span in spans:
        shafts.append(
            shafts[-1] + cmath.rect(span.centre_distance_mm, -math.radians(span.direction_deg))
        )
    corners = [
        centre + sign * (1 + 1j) * wheel.diameter_mm / 2
        for index, span in enumerate(spans)
        for centre, wheel in zip(shafts[index:], (span.driver, span.driven), strict=False)
        for sign in (1, -1)
    ]
    low = complex(min(z.real for z in corners), min(z.imag for z in corners))
    size = complex(max(z.real for z in corners), max(z.imag for z in corners)) - low
    scale = min((WIDTH - 2 * MARGIN) / size.real, MOST_HEIGHT / size.imag)
    canvas = Canvas(title, WIDTH, round(size.imag * scale + 1.5 * MARGIN))
    origin = complex((WIDTH - size.real * scale) / 2, 0.75 * MARGIN)
    shafts = [origin + (shaft - low) * scale for shaft in shafts]

    for span, start, end in zip(spans, shafts, shafts[1:], strict=False):
        _draw_span(canvas, span, start, end, scale)
    for index, (span, start, end) in enumerate(zip(spans, shafts, shafts[1:], strict=False)):
        # The dimension goes below, or else on the side away from the other stage.
        others = [shaft for shaft in shafts if shaft not in (start, end)]
        away = start - others[0] if others else 1j
        _annotate(canvas, span, start, end, scale, away + 0.01j, index)
    if clockwise is not None:
        _rotation(canvas, shafts[0], spans[0].driver.diameter_mm * scale / 2 + 12, clockwise)
    return canvas.render()


def _draw_span(canvas: Canvas, span: Span, start: complex, end: complex, scale: float) -> None:
    r1, r2 = span.driver.diameter_mm * scale / 2, span.driven.diameter_mm * scale / 2
    _wheel(canvas, span.driver, start, scale)
    _wheel(canvas, span.driven, end, scale)
    heading, tangent = cmath.phase(end - start), math.acos((r1 - r2) / abs(end - start))
    loop = _arc(start, r1, heading + tangent, heading + math.tau - tangent)
    loop += _arc(end, r2, heading - tangent, heading + tangent)
    outline = [point(z) for z in (*loop, loop[0])]
    if not span.driver.teeth:
        canvas.path(outline, INK, stroke_width=3)
        return
    pitch = 2 * r1 * math.sin(math.pi / span.driver.teeth)
    rollers = {"stroke_dasharray": f"0.01 {pitch:.2f}", "stroke_linecap": "round"}
    canvas.path(outline, BLUE, stroke_width=1.5)
    canvas.path(outline, BLUE, stroke_width=span.driver.roller_mm * scale, **rollers)


def _wheel(canvas: Canvas, wheel: Wheel, centre: complex, scale: float) -> None:
    radius, roller = wheel.diameter_mm * scale / 2, wheel.roller_mm * scale
    metal: dict[str, Any] = {"fill": METAL, "fill_opacity": 0.75}
    if wheel.teeth:
        profile = ((-0.2, -0.5), (0.2, -0.5), (0.42, 0.4), (0.58, 0.4))
        teeth = [
            centre + cmath.rect(radius + rise * roller, math.tau * (tooth + share) / wheel.teeth)
            for tooth in range(wheel.teeth)
            for share, rise in profile
        ]
        canvas.path(map(point, teeth), MUTED, stroke_width=0.7, **metal)
    else:
        canvas.circle(point(centre), radius, stroke=MUTED, **metal)
    for arm in (7, 7j):
        canvas.path([point(centre - arm), point(centre + arm)], ACCENT)


def _annotate(
    canvas: Canvas,
    span: Span,
    start: complex,
    end: complex,
    scale: float,
    away: complex,
    index: int,
) -> None:
    along = (end - start) / abs(end - start)
    side = 1j * along if (1j * along * away.conjugate()).real > 0 else -1j * along
    r1, r2 = span.driver.diameter_mm * scale / 2, span.driven.diameter_mm * scale / 2
    canvas.path([point(start), point(end)], MUTED, stroke_width=0.6, stroke_dasharray="12 3 2 3")
    text = f"a = {in_unit(span.centre_distance_mm, 'mm')}"
    dimension(canvas, start, end, side * (max(r1, r2) + CLEARANCE), text)
    free_start, free_end = start + along * r1, end - along * r2
    label_along(
        canvas, free_start, free_end + along, span.label, 5, font_weight="bold", **NOT_ON_A_PHONE
    )
    for wheel, centre, radius in ((span.driver, start, r1), (span.driven, end, r2)):
        # A later stage's driving wheel shares its shaft, so its label goes under the centre.
        inside = radius > 4 * len(wheel.label)
        rise = -24 if index and wheel is span.driver else 12 if inside else radius + 20
        halo = {"stroke": "white", "stroke_width": 3, "paint_order": "stroke"}
        canvas.text(point(centre - 1j * rise), wheel.label, "middle", 0, **halo)


def _rotation(canvas: Canvas, centre: complex, radius: float, clockwise: bool) -> None:
    arc = _arc(centre, radius, math.radians(140), math.radians(220))[:: 1 if clockwise else -1]
    canvas.path(map(point, arc), ACCENT, stroke_width=1.5)
    arrow_head(canvas, arc[-1], arc[-1] - arc[-4], ACCENT, 10)


def _arc(
    centre: complex, radius: float, start: float, stop: float, steps: int = 48
) -> list[complex]:
    return [
        centre + cmath.rect(radius, start + (stop - start) * i / steps) for i in range(steps + 1)
    ]
