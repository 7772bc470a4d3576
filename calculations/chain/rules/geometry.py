"""A chain on its two sprockets: links, centre distance and wrap. Z is the large one's teeth."""

import math

from calculations.chain.case import Case, Judges, Layout, Rule
from calculations.chain.request import Drive
from calculations.chain.sprockets import tip_diameter_mm, write_pitch_diameter
from calculations.limits import EPSILON, holds
from calculations.references import MANUAL, WORKED_EXAMPLE, cites
from calculations.sheet import Sheet, note
from calculations.wheels import warn_of_unusual_distance, write_wrap_angle

LEAST_WRAP_DEG = 120
# A centre distance outside these gets a warning.
FEWEST_USUAL_PITCHES = 30
MOST_USUAL_PITCHES = 50
# The method's tables hold within these.
FEWEST_PITCHES = 20
MOST_PITCHES = 80
MOST_SHOCK = 4
MOST_RATIO = 7
MOST_TEETH = 120

_GEOMETRY = MANUAL.at("methods/chain.md: 2. The geometry")


def links_for(pitches: float, small: int, large: int) -> int:
    """X = 2A + (z + Z)/2 + ((Z − z)/2π)² / A, up to an even number, which needs no cranked link.

    >>> links_for(40, 19, 57)
    120
    """
    exact = 2 * pitches + (small + large) / 2 + ((large - small) / math.tau) ** 2 / pitches
    return 2 * math.ceil(exact / 2 - EPSILON)


def pitches_for(links: int, small: int, large: int) -> float:
    """The inverse: the centre distance A that `links` give; 0 if they do not reach round.

    >>> round(25.4 * pitches_for(120, 19, 57), 1)
    1029.9
    """
    free_links = links - (small + large) / 2
    root = free_links**2 - 8 * ((large - small) / math.tau) ** 2
    return (free_links + math.sqrt(root)) / 4 if free_links > 0 and root >= 0 else 0


@cites(WORKED_EXAMPLE.at("part 2, steps 3 and 17"), _GEOMETRY)
def lay_out(sheet: Sheet, case: Case) -> None:
    case.layout = write_layout(sheet, case.drive)


def write_layout(sheet: Sheet, drive: Drive) -> Layout | None:
    """The sprockets clear each other, and the chain wraps the small one by at least 120°."""
    pitch_mm = drive.chain.pitch_mm
    small = drive.small
    large = drive.large
    diameters_mm = (
        write_pitch_diameter(
            sheet, "driver_pitch_diameter_mm", "d_1", pitch_mm, drive.driver_teeth
        ),
        write_pitch_diameter(
            sheet, "driven_pitch_diameter_mm", "d_2", pitch_mm, drive.driven_teeth
        ),
    )
    tips_mm = [tip_diameter_mm(each, drive.chain.roller_diameter_mm) for each in diameters_mm]
    touching_mm = sum(tips_mm) / 2
    # This is tested before the links: for too short a distance their formula gives a long one.
    wanted_pitches = pitches_for(drive.links, small, large) if drive.links else drive.pitches
    if holds(wanted_pitches * pitch_mm, touching_mm):
        sheet.fail("geometry", note("sprockets_collide", distance=math.ceil(touching_mm)))
        return None

    links = drive.links or links_for(wanted_pitches, small, large)
    if drive.links:
        sheet.given("links", "X", links)
    else:
        formula = "2·⌈(2·{A} + ({z} + {Z})/2 + (({Z} − {z})/2π)² / {A}) / 2⌉"
        sheet.step("links", "X", formula, links, A=wanted_pitches, z=small, Z=large)
    if links % 2:
        sheet.refer("geometry", note("cranked_link"))

    free_links = links - (small + large) / 2
    sheet.step("free_links", "X_0", "{X} − ({z} + {Z})/2", free_links, X=links, z=small, Z=large)
    pitches = sheet.step(
        "centre_distance_pitches",
        "A",
        "({X_0} + √({X_0}² − 8·(({Z} − {z})/2π)²)) / 4",
        pitches_for(links, small, large),
        X_0=free_links,
        z=small,
        Z=large,
    )
    distance_mm = pitches * pitch_mm
    sheet.step("centre_distance_mm", "a", "{A}·{p}", distance_mm, A=pitches, p=pitch_mm)
    warn_of_unusual_distance(
        sheet, distance_mm, FEWEST_USUAL_PITCHES * pitch_mm, MOST_USUAL_PITCHES * pitch_mm
    )
    wrap_deg = write_wrap_angle(sheet, min(diameters_mm), max(diameters_mm), distance_mm)
    sheet.at_least("wrap_angle", wrap_deg, LEAST_WRAP_DEG, "°", strength=False)
    return Layout(links=links, pitches=pitches)


def too_rough(shock_factor: float) -> bool:
    return not holds(shock_factor, MOST_SHOCK)


@cites(_GEOMETRY)
def within_the_method(sheet: Sheet, case: Case) -> None:
    """Outside 20 to 80 pitches, or over Y = 4, a ratio of 7 or 120 teeth, it is `refer`."""
    assert case.layout
    pitches = case.layout.pitches
    if not (holds(FEWEST_PITCHES, pitches) and holds(pitches, MOST_PITCHES)):
        sheet.refer("validity", note("pitches_out_of_range", low=FEWEST_PITCHES, high=MOST_PITCHES))
    if too_rough(case.demand.shock_factor):
        sheet.refer("validity", note("shock_over_range", most=MOST_SHOCK))
    if not holds(case.ratio, MOST_RATIO):
        sheet.refer("validity", note("ratio_over_range", most=MOST_RATIO))
    if not holds(case.drive.large, MOST_TEETH):
        sheet.refer("validity", note("teeth_over_range", most=MOST_TEETH))


RULES = (
    Rule(lay_out, judges=Judges.STRENGTH, needs_a_layout=False),
    Rule(within_the_method, judges=Judges.STRENGTH),
)
