"""A chain on its two sprockets: diameters, links, centre distance and wrap."""

import math
from typing import NamedTuple

from calculations.chain import formulas
from calculations.chain.catalogue import Chain
from calculations.limits import holds
from calculations.sheet import Sheet, note
from calculations.wheels import warn_of_unusual_distance, write_wrap_angle

LEAST_WRAP_DEG = 120
USUAL_PITCHES = (30, 50)
DEFAULT_PITCHES = 40


class Drive(NamedTuple):
    chain: Chain
    driver_teeth: int
    driven_teeth: int
    # The wanted centre distance. A given number of links stands in its place.
    pitches: float = DEFAULT_PITCHES
    links: int | None = None

    @property
    def small(self) -> int:
        return min(self.driver_teeth, self.driven_teeth)

    @property
    def large(self) -> int:
        return max(self.driver_teeth, self.driven_teeth)


def lay_out(sheet: Sheet, drive: Drive) -> float | None:
    """The real centre distance in pitches, or None if the drive cannot be built."""
    chain, z, big_z = drive.chain, drive.small, drive.large
    p, formula = chain.pitch_mm, "{p} / sin(180° / {z})"
    diameters = [
        sheet.step(name, symbol, formula, formulas.pitch_diameter_mm(p, teeth), p=p, z=teeth)
        for name, symbol, teeth in (
            ("driver_pitch_diameter_mm", "d_1", drive.driver_teeth),
            ("driven_pitch_diameter_mm", "d_2", drive.driven_teeth),
        )
    ]
    touching = sum(formulas.tip_diameter_mm(d, chain.roller_diameter_mm) for d in diameters) / 2
    # Tested before the links: for too short a distance their formula lands on a far longer one.
    wanted = formulas.pitches_for(drive.links, z, big_z) if drive.links else drive.pitches
    if holds(wanted * p, touching):
        sheet.fail("geometry", note("sprockets_collide", distance=math.ceil(touching)))
        return None

    if links := drive.links:
        sheet.given("links", "X", links)
        if links % 2:
            sheet.refer("geometry", note("cranked_link"))
    else:
        links = formulas.links_for(wanted, z, big_z)
        formula = "2·⌈(2·{A} + ({z} + {Z})/2 + (({Z} − {z})/2π)² / {A}) / 2⌉"
        sheet.step("links", "X", formula, links, A=wanted, z=z, Z=big_z)
    pitches = formulas.pitches_for(links, z, big_z)
    free = links - (z + big_z) / 2
    sheet.step("free_links", "X_0", "{X} − ({z} + {Z})/2", free, X=links, z=z, Z=big_z)
    formula = "({X_0} + √({X_0}² − 8·(({Z} − {z})/2π)²)) / 4"
    sheet.step("centre_distance_pitches", "A", formula, pitches, X_0=free, z=z, Z=big_z)
    a = sheet.step("centre_distance_mm", "a", "{A}·{p}", pitches * p, A=pitches, p=p)
    warn_of_unusual_distance(sheet, a, USUAL_PITCHES[0] * p, USUAL_PITCHES[1] * p)
    wrap = write_wrap_angle(sheet, min(diameters), max(diameters), a)
    sheet.at_least("wrap_angle", wrap, LEAST_WRAP_DEG, "°", strength=False)
    return pitches
