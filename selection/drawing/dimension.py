"""Dimension lines."""

import cmath
import math
from typing import Any

from selection.drawing.svg import INK, MUTED, Canvas, Point


def point(z: complex) -> Point:
    return z.real, z.imag


def arrow_head(
    canvas: Canvas, tip: complex, direction: complex, colour: str = INK, size: float = 8
) -> None:
    back = -direction / abs(direction) * size
    canvas.path(
        map(point, [tip, tip + back * (1 + 0.3j), tip + back * (1 - 0.3j)]), "none", fill=colour
    )


def dimension(canvas: Canvas, start: complex, end: complex, offset: complex, text: str) -> None:
    """Measures from `start` to `end` on a line that is shifted by `offset`, all in pixels."""
    a, b = start + offset, end + offset
    for foot, head in ((start, a), (end, b)):
        canvas.path(map(point, [foot, head + 4 * offset / abs(offset)]), MUTED, stroke_width=0.6)
    canvas.path(map(point, [a, b]), stroke_width=0.8)
    arrow_head(canvas, a, a - b)
    arrow_head(canvas, b, b - a)
    label_along(canvas, a, b, text)


def label_along(
    canvas: Canvas, a: complex, b: complex, text: str, lift: float = 5, **style: Any
) -> None:
    """Writes above the middle of a line, the right way up."""
    along = (b - a) / abs(b - a)
    if along.real < -1e-6 or (abs(along.real) <= 1e-6 and along.imag > 0):
        along = -along
    turned = math.degrees(cmath.phase(along))
    canvas.text(point((a + b) / 2 - 1j * along * lift), text, "middle", turned, **style)
