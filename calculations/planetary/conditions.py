"""The conditions on a planetary set's teeth: whether its wheels can be put together."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calculations.gears.geometry import TIP_INTERFERENCE_TEETH
from calculations.planetary.gears import Mesh
from calculations.references import LECTURES, MANUAL, cites
from calculations.sheet import Sheet, note

OUR_METHOD = MANUAL.at("methods/special.md: A planetary gear")

# The largest difference between tooth sums that profile shift makes up for.
MOST_SHIFT_TEETH = 3
# A wheel with fewer teeth is undercut unless it is shifted.
FEWEST_UNSHIFTED_TEETH = 14
# Neighbouring planets must clear each other, and not merely touch.
LEAST_CLEARANCE_MODULES = 1e-6


def check_conditions(sheet: Sheet, layout: str, wheels: Mapping[str, Mesh], planets: int) -> None:
    _coaxial(sheet, wheels)
    _assembly(sheet, layout, wheels, planets)
    _undercut(sheet, wheels)
    _neighbours(sheet, layout, wheels, planets)
    _tip_interference(sheet, wheels)


@cites(LECTURES.at("BOLYGÓMŰVEK TERVEZÉSE: Egytengelyűségi feltétel"), OUR_METHOD)
def _coaxial(sheet: Sheet, wheels: Mapping[str, Mesh]) -> None:
    """All of a planet's meshes have one centre distance. For KB, z_ring = z_sun + 2·z_planet."""
    tooth_sums = [mesh.reach for mesh in wheels.values()]
    difference = max(tooth_sums) - min(tooth_sums)
    sheet.check("coaxial", difference, MOST_SHIFT_TEETH, "", strength=False)
    if 0 < difference <= MOST_SHIFT_TEETH:
        sheet.warn("needs_profile_shift", teeth=difference)


@cites(LECTURES.at("BOLYGÓMŰVEK TERVEZÉSE: Szerelhetőségi feltétel"))
def _assembly(sheet: Sheet, layout: str, wheels: Mapping[str, Mesh], planets: int) -> None:
    """Evenly spaced planets must all mesh. A stepped planet can be timed to do so at assembly."""
    planet_is_stepped = list(misfits(layout, wheels, planets))
    if not all(planet_is_stepped):
        sheet.fail("assembly", note("cannot_assemble", planets=planets))
    if any(planet_is_stepped):
        sheet.warn("time_the_planets")


def misfits(layout: str, wheels: Mapping[str, Mesh], planets: int) -> Iterator[bool]:
    """For each pair of wheels that evenly spaced planets do not fit: is the planet stepped?

    N planets fit if (z·z_p2 ± z_2·z_p) / (N·gcd(z_p, z_p2)) is whole. z_2 and z_p2 are the teeth
    of the second wheel and its planet, and z and z_p those of the other wheel and its planet. The
    minus is for two suns or two rings. For a plain planet, (z + z_2) / N must so be whole.
    """
    second = wheels["second"]
    for name, other in wheels.items():
        if name == "second":
            continue
        sign = -1 if other.internal == second.internal else 1
        pitches = other.teeth * second.planet + sign * second.teeth * other.planet
        if pitches % (planets * math.gcd(int(other.planet), int(second.planet))):
            planet_is_plain = name == "first" and layout in ("KB", "wolfrom")
            yield not planet_is_plain


@cites(OUR_METHOD)
def _undercut(sheet: Sheet, wheels: Mapping[str, Mesh]) -> None:
    fewest_teeth = min(min(mesh.teeth, mesh.planet) for mesh in wheels.values())
    if fewest_teeth < FEWEST_UNSHIFTED_TEETH:
        sheet.refer("geometry", note("too_few_teeth", teeth=FEWEST_UNSHIFTED_TEETH))


@cites(LECTURES.at("BOLYGÓMŰVEK TERVEZÉSE: Szomszédsági feltétel"))
def _neighbours(sheet: Sheet, layout: str, wheels: Mapping[str, Mesh], planets: int) -> None:
    """The tip circles of neighbouring planets do not touch: z_p + 2 < Σz·sin(180°/N)."""
    if planets > 1:
        room = neighbour_room(wheels, planets)
        sheet.check("neighbour", room.needed_modules, room.spacing_modules, "", strength=False)
    if layout == "KB" and planets > 2:
        formula = "(1 + sin(180°/{N})) / (1 − sin(180°/{N}))"
        sheet.step("largest_ring_to_sun", "q_max", formula, largest_ring_to_sun(planets), N=planets)


def largest_ring_to_sun(planets: int) -> float:
    """The ratio of teeth at which neighbouring planets would touch, if teeth had no height.

    >>> [round(largest_ring_to_sun(planets), 2) for planets in (3, 4, 6, 10)]
    [13.93, 5.83, 3.0, 1.89]
    """
    sine = math.sin(math.pi / planets)
    return (1 + sine) / (1 - sine)


class Room(NamedTuple):
    tip_diameter_modules: float
    # From one planet's centre to the next one's.
    spacing_modules: float

    @property
    def needed_modules(self) -> float:
        return self.tip_diameter_modules + LEAST_CLEARANCE_MODULES


def neighbour_room(wheels: Mapping[str, Mesh], planets: int) -> Room:
    """The largest planet's tip diameter, and the distance between two planets."""
    largest_planet = max(mesh.planet for mesh in wheels.values())
    tooth_sum = min(mesh.reach for mesh in wheels.values())
    spacing_modules = tooth_sum * math.sin(math.pi / planets) if planets > 1 else math.inf
    return Room(tip_diameter_modules=largest_planet + 2, spacing_modules=spacing_modules)


def _tip_interference(sheet: Sheet, wheels: Mapping[str, Mesh]) -> None:
    """A ring that is hardly larger than its planet may touch it outside the mesh: `refer`."""
    if any(mesh.internal and mesh.reach <= TIP_INTERFERENCE_TEETH for mesh in wheels.values()):
        sheet.refer("geometry", note("tip_interference"))
