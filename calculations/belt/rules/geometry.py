"""An open belt round two pulleys. Lengths and diameters are in mm, on the datum line."""

import math

from calculations.belt.case import Case, Judges, Layout, Rule
from calculations.limits import holds
from calculations.references import BELT_TEXTBOOK, cites
from calculations.sheet import Sheet, note
from calculations.wheels import warn_of_unusual_distance, write_wrap_angle

# The table of c1 ends here.
LEAST_WRAP_DEG = 90
# The usual centre distance, as multiples of D + d.
SHORTEST_USUAL_DISTANCE = 0.7
LONGEST_USUAL_DISTANCE = 2.0


def belt_length(small: float, large: float, centre_distance: float) -> float:
    """L = 2a·cos α + π(D + d)/2 + α(D − d), with sin α = (D − d) / 2a.

    >>> round(belt_length(180, 355, 600))
    2053
    """
    gap = large - small
    spans = math.sqrt(4 * centre_distance**2 - gap**2)
    return spans + math.pi * (large + small) / 2 + gap * math.asin(gap / (2 * centre_distance))


def centre_distance(small: float, large: float, length: float) -> float:
    """The inverse of `belt_length`, for a belt that is longer than the large pulley's girth.

    L rises and is convex in a, so Newton's method closes in from the textbook's estimate.

    >>> round(centre_distance(250, 630, 2800), 1)
    682.2
    """
    gap = large - small
    free = length - math.pi * (large + small) / 2
    distance = (free + math.sqrt(free**2 - 2 * gap**2)) / 4
    for _ in range(50):
        spans = math.sqrt(4 * distance * distance - gap * gap)
        too_long = spans + gap * math.asin(gap / (2 * distance)) - free
        correction = too_long * distance / spans
        distance -= correction
        if abs(correction) < 1e-7:
            break
    return distance


def usual_distances_mm(small_mm: float, large_mm: float) -> tuple[float, float]:
    together_mm = small_mm + large_mm
    return SHORTEST_USUAL_DISTANCE * together_mm, LONGEST_USUAL_DISTANCE * together_mm


@cites(BELT_TEXTBOOK.at("equations 6.179, 6.180 and 6.182, and table 6.23"))
def lay_out(sheet: Sheet, case: Case) -> None:
    """The belt reaches round without the pulleys touching, and wraps the small one by 90°."""
    small_mm = case.small_mm
    large_mm = case.large_mm
    case.layout = None
    touching_mm = case.section.least_centre_distance_mm(small_mm, large_mm)
    shortest_mm = belt_length(small_mm, large_mm, touching_mm)
    if not holds(shortest_mm, case.length_mm):
        sheet.fail("geometry", note("belt_too_short", length=math.ceil(shortest_mm)))
        return

    distance_mm = centre_distance(small_mm, large_mm, case.length_mm)
    sheet.step(
        "centre_distance_mm",
        "a",
        "({L} − π·({D} + {d})/2 − {α}·({D} − {d})) / (2·cos {α})",
        distance_mm,
        L=case.length_mm,
        D=large_mm,
        d=small_mm,
        α=math.asin((large_mm - small_mm) / (2 * distance_mm)),
    )
    warn_of_unusual_distance(sheet, distance_mm, *usual_distances_mm(small_mm, large_mm))
    wrap_deg = write_wrap_angle(sheet, small_mm, large_mm, distance_mm)
    sheet.at_least("wrap_angle", wrap_deg, LEAST_WRAP_DEG, "°", strength=False)
    if holds(LEAST_WRAP_DEG, wrap_deg):
        case.layout = Layout(centre_distance_mm=distance_mm, wrap_angle_deg=wrap_deg)


RULES = (Rule(lay_out, judges=Judges.LENGTH),)
