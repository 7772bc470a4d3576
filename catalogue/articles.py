"""Every standard part that a parts list can name."""

from collections.abc import Iterator
from typing import NamedTuple

from calculations.belt.check import USUAL_MOST_BELTS, belt_part, pulley_part
from calculations.chain.check import MOST_TEETH, sprocket_part
from calculations.chain.search import SMALL_TEETH
from calculations.gearmotor.catalogue import MOUNTINGS
from calculations.gearmotor.proof import option_part
from catalogue.snapshot import Snapshot


class Article(NamedTuple):
    number: str
    kind: str
    # A measure that grows with the part, and means nothing across kinds.
    bulk: float


def articles(snapshot: Snapshot) -> Iterator[Article]:
    gearmotors = snapshot.gearmotors
    for unit in gearmotors.units:
        for mounting in gearmotors.series[unit.series].mountings or MOUNTINGS[:1]:
            bulk = gearmotors.frame_of(unit).capacity_nm + 60 * unit.motor_power_kw
            yield Article(gearmotors.article(unit, mounting), "gearmotor", bulk)
    for series in gearmotors.series.values():
        yield from (
            Article(option_part(series.name, code).article, "option", 1)
            for code in sorted(series.options)
        )
    for section in snapshot.belts.sections.values():
        for belt_range in snapshot.belts.ranges.values():
            for length in section.lengths_mm:
                yield Article(
                    belt_part(section, length, belt_range, 1).article,
                    "belt",
                    length * section.mass_kg_m,
                )
        for diameter in section.diameters_mm:
            for grooves in range(1, USUAL_MOST_BELTS + 1):
                bulk = diameter * section.face_width_mm(grooves)
                yield Article(
                    pulley_part("pulley", section, diameter, grooves).article, "pulley", bulk
                )
    for chain in snapshot.chains.chains.values():
        yield Article(chain.designation, "chain", chain.mass_kg_m)
        for teeth in range(SMALL_TEETH.start, MOST_TEETH + 1):
            yield Article(
                sprocket_part("sprocket", chain, teeth).article, "sprocket", teeth * chain.mass_kg_m
            )
