"""Charts with two axes and a legend."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from drivepick.common.formatting import number
from selection.drawing.svg import GRID, MUTED, Canvas, Point

RIGHT, TOP, BOTTOM = 16, 38, 46
LETTER_WIDTH = 7
MOST_TICKS = 12


@dataclass(frozen=True)
class Axis:
    title: str
    low: float
    high: float
    ticks: Sequence[float]
    scale: Callable[[float], float] = float

    @classmethod
    def logarithmic(cls, title: str, values: Iterable[float]) -> "Axis":
        values = sorted(values)
        low, high = values[0] / 1.25, values[-1] * 1.25
        decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
        for steps in ((1, 2, 5), (1,)):
            ticks = [t for d in decades for step in steps if low <= (t := step * 10.0**d) <= high]
            if len(ticks) <= MOST_TICKS:
                break
        return cls(title, low, high, ticks, math.log)

    @classmethod
    def linear(cls, title: str, values: Iterable[float]) -> "Axis":
        values = sorted(values)
        rough = (values[-1] - values[0] or 1) / 6
        step = next(
            s
            for each in (1, 2, 5, 10)
            if (s := each * 10 ** math.floor(math.log10(rough))) >= rough
        )
        ticks = [
            n * step
            for n in range(math.floor(values[0] / step + 1e-9), math.floor(values[-1] / step) + 2)
        ]
        return cls(title, ticks[0], max(ticks[-1], ticks[0] + step), ticks)

    @classmethod
    def shortened(cls, title: str, stretches: Sequence[float], longest: float) -> "Axis":
        """Each stretch is drawn no longer than `longest`, and has a tick at its true end."""
        stretches = [stretch for stretch in stretches if stretch]
        ends = [0.0, *accumulate(stretches)]
        drawn = [0.0, *accumulate(min(stretch, longest) for stretch in stretches)]
        return cls(title, 0, ends[-1], ends, lambda value: float(np.interp(value, ends, drawn)))

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        low, high = self.scale(self.low), self.scale(self.high)
        return (self.scale(min(max(value, self.low), self.high)) - low) / (high - low)


class Size(NamedTuple):
    width: int
    height: int
    # The room for the vertical axis' figures and title.
    left: int


FOR_A_SCREEN = Size(width=680, height=380, left=66)
FOR_A_PHONE = Size(width=330, height=300, left=58)


class Plotted(str):
    """A plot's SVG, which can also be laid out for a narrow screen."""

    plot: "Plot"

    @cached_property
    def for_a_phone(self) -> str:
        return _Layout(self.plot, FOR_A_PHONE).render()


class _Mark(NamedTuple):
    # Its name in the legend, or nothing.
    label: str
    # Draws it on a canvas, at the places of its points.
    draw: Callable[[Canvas, list[Point]], None]
    points: list[Point]
    # Draws its sample in the legend, around one place.
    sample: Callable[[Canvas, Point], None]


class Plot:
    def __init__(self, title: str, x: Axis, y: Axis) -> None:
        self.title = title
        self.x = x
        self.y = y
        self.marks: list[_Mark] = []

    def band(self, low: float, high: float, label: str = "") -> None:
        """Shades a range of the horizontal axis."""
        corners = [(low, self.y.low), (low, self.y.high), (high, self.y.high), (high, self.y.low)]

        def shade(canvas: Canvas, places: list[Point]) -> None:
            canvas.path(places, "none", fill="#f59e0b", fill_opacity=0.14)

        self.marks.append(_Mark(label, shade, corners, partial(_dash, "#fce5bd", 12)))

    def curve(self, points: Iterable[Point], colour: str, label: str = "", width: int = 2) -> None:
        def line(canvas: Canvas, places: list[Point]) -> None:
            canvas.path(places, colour, stroke_width=width)

        self.marks.append(_Mark(label, line, [*points], partial(_dash, colour, 3)))

    def dot(
        self, point: Point, colour: str, label: str = "", radius: float = 3, tip: str = ""
    ) -> None:
        self._at(point, label, lambda canvas, at: canvas.circle(at, radius, tip, fill=colour))

    def ring(self, point: Point, colour: str, label: str = "") -> None:
        self._at(
            point, label, lambda canvas, at: canvas.circle(at, 7, stroke=colour, stroke_width=2)
        )

    def diamond(self, point: Point, colour: str, label: str = "") -> None:
        def draw(canvas: Canvas, at: Point) -> None:
            x, y = at
            canvas.path([(x - 6, y), (x, y - 6), (x + 6, y), (x, y + 6)], "white", fill=colour)

        self._at(point, label, draw)

    def _at(self, point: Point, label: str, draw: Callable[[Canvas, Point], None]) -> None:
        self.marks.append(_Mark(label, lambda canvas, places: draw(canvas, *places), [point], draw))

    def render(self) -> str:
        plotted = Plotted(_Layout(self, FOR_A_SCREEN).render())
        plotted.plot = self
        return plotted


def _dash(colour: str, width: int, canvas: Canvas, at: Point) -> None:
    x, y = at
    canvas.path([(x - 7, y), (x + 7, y)], colour, stroke_width=width)


class _Layout:
    """A plot at one size, under a legend of as many rows as it takes."""

    def __init__(self, plot: Plot, size: Size) -> None:
        self.plot = plot
        self.size = size
        self.legend = self._lay_out_the_legend()
        self.top = max((y for _, (_, y) in self.legend), default=15) + 23
        self.bottom = self.top + size.height - TOP - BOTTOM
        self.canvas = Canvas(plot.title, size.width, self.bottom + BOTTOM)

    def _lay_out_the_legend(self) -> list[tuple[_Mark, Point]]:
        legend = []
        start = self.size.left if self.size is FOR_A_SCREEN else 4
        x, y = start, 15
        for mark in self.plot.marks:
            if mark.label:
                width = 32 + LETTER_WIDTH * len(mark.label)
                if x + width - 12 > self.size.width:
                    x, y = start, y + 19
                legend.append((mark, (x + 7.0, float(y))))
                x += width
        return legend

    def place(self, point: Point) -> Point:
        left = self.size.left
        return (
            left + self.plot.x.share(point[0]) * (self.size.width - left - RIGHT),
            self.bottom - self.plot.y.share(point[1]) * (self.bottom - self.top),
        )

    def render(self) -> str:
        self._draw_the_axes()
        for mark in self.plot.marks:
            mark.draw(self.canvas, [*map(self.place, mark.points)])
        for mark, (x, y) in self.legend:
            mark.sample(self.canvas, (x, y))
            self.canvas.text((x + 12, y + 4), mark.label, "start")
        return self.canvas.render()

    def _draw_the_axes(self) -> None:
        canvas = self.canvas
        x = self.plot.x
        y = self.plot.y
        written_up_to = -math.inf
        for tick in x.ticks:
            foot = self.place((tick, y.low))
            canvas.path([foot, self.place((tick, y.high))], GRID)
            figure = number(tick)
            half_width = LETTER_WIDTH * len(figure) / 2
            # A figure that would run into the one before it is left out.
            if foot[0] - half_width > written_up_to + 2:
                canvas.text((foot[0], foot[1] + 17), figure, fill=MUTED)
                written_up_to = foot[0] + half_width
        for tick in y.ticks:
            start = self.place((x.low, tick))
            canvas.path([start, self.place((x.high, tick))], GRID)
            canvas.text((start[0] - 7, start[1] + 4), number(tick), "end", fill=MUTED)
        canvas.path(map(self.place, [(x.low, y.high), (x.low, y.low), (x.high, y.low)]), MUTED)
        middle = (self.size.width + self.size.left - RIGHT) / 2
        canvas.text((middle, canvas.height - 7), x.title, fill=MUTED)
        canvas.text((12, (self.top + self.bottom) / 2), y.title, turned=-90, fill=MUTED)
