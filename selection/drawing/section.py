"""A hatched section with its dimensions. It is given in mm, with y growing downwards."""

from collections.abc import Sequence
from xml.etree.ElementTree import SubElement

from drivepick.common.formatting import in_unit
from selection.drawing.dimension import dimension, point
from selection.drawing.svg import ACCENT, METAL, MUTED, Canvas, Point

WIDTH, BOX, TOP, ROW = 680, (440, 150), 76, 24


class Section:
    def __init__(self, title: str, outline: Sequence[Point]) -> None:
        self._width, self._height = (max(axis) for axis in zip(*outline, strict=True))
        self._scale = min(BOX[0] / self._width, BOX[1] / self._height)
        self._origin = complex((WIDTH - self._width * self._scale) / 2, TOP)
        self.canvas = Canvas(title, WIDTH, round(TOP + self._height * self._scale + 70))
        tile = {"patternUnits": "userSpaceOnUse", "patternTransform": "rotate(45)"}
        hatch = self.canvas.add("pattern", id="hatch", width=7, height=7, **tile)
        SubElement(hatch, "rect", width="7", height="7", fill=METAL)
        SubElement(hatch, "rect", width="0.8", height="7", fill=MUTED)
        points = [point(self._at(x, y)) for x, y in outline]
        self.canvas.path(points, fill="url(#hatch)", stroke_width=1.5)

    def width(self, left: float, right: float, row: int) -> None:
        """A horizontal dimension: above in rows 1 and 2, below in row −1."""
        y, text = 0 if row > 0 else self._height, in_unit(right - left, "mm")
        offset = -1j * (ROW * row if row > 0 else -ROW - 4)
        dimension(self.canvas, self._at(left, y), self._at(right, y), offset, text)

    def depth(self, depth: float) -> None:
        dimension(self.canvas, self._at(0, 0), self._at(0, depth), -ROW - 8, in_unit(depth, "mm"))

    def level(self, depth: float, text: str, centre_line: bool) -> None:
        """Names the diameter at this depth."""
        start, end = self._at(0, depth) - 8, self._at(self._width, depth) + 30
        style = {"stroke_dasharray": "12 3 2 3"} if centre_line else {"stroke_width": 0.6}
        self.canvas.path(map(point, [start, end]), ACCENT if centre_line else MUTED, **style)
        self.canvas.text(point(end + 5 + 4j), text, "start")

    def caption(self, text: str) -> None:
        self.canvas.caption((WIDTH / 2, self.canvas.height - 10), text)

    def render(self) -> str:
        return self.canvas.render()

    def _at(self, x: float, y: float) -> complex:
        return self._origin + complex(x, y) * self._scale
