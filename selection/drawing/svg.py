"""A canvas that writes SVG. Text goes through ElementTree, so it always stays text."""

from collections.abc import Iterable
from typing import Any
from xml.etree.ElementTree import Element, SubElement, tostring

Point = tuple[float, float]

INK = "#16222e"
MUTED = "#566573"
GRID = "#dfe5ea"
METAL = "#e6ebf0"
ACCENT = "#c2410c"
BLUE = "#17608f"
SERIES_COLOURS = ("#7a8794", "#2a8c82", "#8862b8", "#b08900", BLUE, "#b5477a")


# A phone shows a drawing's text larger, and so leaves out that of this class.
NOT_ON_A_PHONE = {"class": "for-a-screen"}


class Drawn(str):
    """A drawing's SVG, with the sentences that a phone shows under it and not in it."""

    captions: list[str]


class Canvas:
    def __init__(self, title: str, width: float, height: float) -> None:
        self.width, self.height = width, height
        self.captions: list[str] = []
        self.root = Element(
            "svg",
            {
                "xmlns": "http://www.w3.org/2000/svg",
                "viewBox": f"0 0 {width:g} {height:g}",
                "role": "img",
                "aria-label": title,
                "font-family": "system-ui, 'Source Sans Pro', sans-serif",
                "font-size": "13",
            },
        )

    def add(self, tag: str, **attributes: Any) -> Element:
        written = {
            name.replace("_", "-"): f"{value:.2f}" if isinstance(value, float) else str(value)
            for name, value in attributes.items()
        }
        return SubElement(self.root, tag, written)

    def path(self, points: Iterable[Point], stroke: str = INK, **style: Any) -> None:
        style = {"fill": "none", "stroke_linejoin": "round"} | style
        tag = "polyline" if style["fill"] == "none" else "polygon"
        self.add(
            tag, points=" ".join(f"{x:.2f},{y:.2f}" for x, y in points), stroke=stroke, **style
        )

    def circle(self, centre: Point, radius: float, tip: str = "", **style: Any) -> None:
        circle = self.add(
            "circle", cx=centre[0], cy=centre[1], r=radius, **{"fill": "none"} | style
        )
        if tip:
            SubElement(circle, "title").text = tip

    def text(
        self, at: Point, text: str, anchor: str = "middle", turned: float = 0, **style: Any
    ) -> None:
        if turned:
            style["transform"] = f"rotate({turned:.1f} {at[0]:.2f} {at[1]:.2f})"
        self.add("text", x=at[0], y=at[1], text_anchor=anchor, **{"fill": INK} | style).text = text

    def caption(self, at: Point, text: str, anchor: str = "middle", colour: str = MUTED) -> None:
        self.text(at, text, anchor, 0, fill=colour, **NOT_ON_A_PHONE)
        self.captions.append(text)

    def render(self) -> str:
        drawn = Drawn(tostring(self.root, encoding="unicode"))
        drawn.captions = self.captions
        return drawn
