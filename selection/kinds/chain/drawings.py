"""A chain drive to scale, and a section through its sprocket's teeth."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from calculations.chain.sprockets import tip_diameter_mm
from calculations.sheet import Solution
from drivepick.common.formatting import in_unit
from drivepick.common.formatting import number as in_figures
from selection.drawing.drive import Span, Wheel, draw_drive
from selection.drawing.section import Section
from selection.registry import Figure
from selection.wording import local_designation


def chain_span(solution: Solution) -> Span:
    number = solution.number
    driver, driven = (
        Wheel(
            number(f"{side}_pitch_diameter_mm"),
            int(number(f"{side}_teeth")),
            number("roller_diameter_mm"),
        )
        for side in ("driver", "driven")
    )
    return Span(
        driver, driven, number("centre_distance_mm"), local_designation(solution.designation)
    )


def draw_chain_drive(solution: Solution) -> Iterator[Figure]:
    if "centre_distance_mm" in solution.values:
        title = _("The drive, to scale (mm)")
        yield Figure(title, draw_drive(title, [chain_span(solution)]))
        yield _teeth(solution)


def _tooth_width_mm(inner_width_mm: float, pitch_mm: float, strands: int) -> float:
    """By ISO 606."""
    fine, coarse = (0.93, 0.95) if strands == 1 else (0.91, 0.93)
    return inner_width_mm * (fine if pitch_mm <= 12.7 else coarse)


def _teeth(solution: Solution) -> Figure:
    number, title = solution.number, _("Teeth of the driving sprocket (mm)")
    pitch, roller, diameter = (
        number("pitch_mm"),
        number("roller_diameter_mm"),
        number("driver_pitch_diameter_mm"),
    )
    between = float(solution.values["transverse_pitch_mm"] or 0)
    strands = int(number("strands"))
    width = _tooth_width_mm(number("inner_width_mm"), pitch, strands)
    tip, root = tip_diameter_mm(diameter, roller), diameter - roller
    at_pitch, at_root = (tip - diameter) / 2, (tip - root) / 2
    shoulder, chamfer = at_pitch + 0.6 * pitch, 0.13 * pitch
    rows = [strand * between for strand in range(strands if between else 1)]
    outline: list[tuple[float, float]] = []
    for x in rows:
        flank = [(0, shoulder), (0, at_pitch), (chamfer, 0)]
        outline += [(x + dx, y) for dx, y in flank] + [(x + width - dx, y) for dx, y in flank[::-1]]
    total = rows[-1] + width
    outline += [(total, shoulder + 0.4 * pitch), (0, shoulder + 0.4 * pitch)]

    section = Section(title, outline)
    # A sprocket is cut to these, so they keep their hundredths.
    for depth, size in ((0, tip), (at_pitch, diameter), (at_root, root)):
        section.level(depth, f"Ø{in_figures(round(size, 2), 6)}", centre_line=size == diameter)
    section.width(0, width, row=1)
    if len(rows) > 1:
        section.width(0, between, row=2)
        section.width(0, total, row=-1)
    section.caption(
        _("{teeth} teeth, pitch {pitch}, rollers Ø{roller}.").format(
            teeth=number("driver_teeth"), pitch=in_unit(pitch, "mm"), roller=in_unit(roller, "mm")
        )
    )
    return Figure(title, section.render())
