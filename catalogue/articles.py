"""Every standard part that a parts list can name."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from calculations.belt.parts import belt_part, bush_part, pulley_part
from calculations.belt.request import USUAL_MOST_BELTS
from calculations.chain.rules.geometry import MOST_TEETH
from calculations.chain.search import SMALL_TEETH
from calculations.chain.sprockets import sprocket_part
from calculations.gearmotor.catalogue import MOUNTINGS
from calculations.gearmotor.rules.order import option_part
from calculations.train.countershaft import bearing_part, countershaft_part, key_part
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
        usual = product(section.diameters_mm, range(1, USUAL_MOST_BELTS + 1))
        for diameter, grooves in sorted({*usual, *section.stock}):
            bulk = diameter * section.face_width_mm(grooves)
            yield Article(pulley_part("pulley", section, diameter, grooves).article, "pulley", bulk)
    for chain in snapshot.chains.chains.values():
        yield Article(chain.designation, "chain", chain.mass_kg_m)
        stock = snapshot.chains.stock.get(chain.designation, ())
        for teeth in sorted({*range(SMALL_TEETH.start, MOST_TEETH + 1), *stock}):
            yield Article(
                sprocket_part("sprocket", chain, teeth).article, "sprocket", teeth * chain.mass_kg_m
            )
    yield from _on_shafts(snapshot)


def _on_shafts(snapshot: Snapshot) -> Iterator[Article]:
    seats = (
        seat for section in snapshot.belts.sections.values() for seat in section.stock.values()
    )
    for bush, torque in {seat.bush: seat.torque_nm for seat in seats}.items():
        yield Article(bush_part("bush", bush).article, "bush", torque)
    fit = snapshot.chains.fit
    for unit in fit.bearing_units:
        yield Article(bearing_part(unit).article, "bearing_unit", unit.dynamic_rating_n)
    for bore in dict.fromkeys(unit.bore_mm for unit in fit.bearing_units):
        yield Article(countershaft_part(bore).article, "countershaft", bore**2)
    for key in fit.keys:
        yield Article(key_part(key).article, "key", key.width_mm * key.height_mm)
