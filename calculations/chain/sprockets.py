"""A sprocket's diameters, the bore that it takes, and its article number."""

import math

from calculations.chain.catalogue import Chain, ChainCatalogue
from calculations.shafts import Seat
from calculations.sheet import Part, Sheet
from calculations.units import INCH_MM


def pitch_diameter_mm(pitch_mm: float, teeth: int) -> float:
    """d = p / sin(180° / z).

    >>> round(pitch_diameter_mm(25.4, 19), 2)
    154.32
    """
    return pitch_mm / math.sin(math.pi / teeth)


def write_pitch_diameter(sheet: Sheet, name: str, symbol: str, pitch_mm: float, z: int) -> float:
    diameter_mm = pitch_diameter_mm(pitch_mm, z)
    return sheet.step(name, symbol, "{p} / sin(180° / {z})", diameter_mm, p=pitch_mm, z=z)


def tip_diameter_mm(pitch_diameter_mm: float, roller_mm: float) -> float:
    """The teeth stand out from the pitch circle by 0.4 of a roller's diameter."""
    return pitch_diameter_mm + 0.8 * roller_mm


def largest_hub_mm(pitch_mm: float, teeth: int) -> float:
    """The hub that clears the chain's plates, by ANSI B29.1: p·(cot(180°/z) − 1) − 0.030 in.

    >>> round(largest_hub_mm(25.4, 17))
    110
    """
    return pitch_mm * (1 / math.tan(math.pi / teeth) - 1) - 0.03 * INCH_MM


def sprocket_seat(catalogue: ChainCatalogue, chain: Chain, teeth: int) -> Seat:
    """A stock sprocket's, or else what the largest hub of one made to order takes."""
    if stock := catalogue.stock.get(chain.designation, {}).get(teeth):
        return stock
    max_bore = catalogue.fit.largest_bore(largest_hub_mm(chain.pitch_mm, teeth))
    return Seat(min_bore_mm=0, max_bore=max_bore, from_stock=False)


def in_stock(catalogue: ChainCatalogue, chain: Chain, teeth: tuple[int, int]) -> bool:
    stock = catalogue.stock.get(chain.designation, {})
    return all(each in stock for each in teeth)


def sprocket_part(kind: str, chain: Chain, teeth: int) -> Part:
    name = chain.designation
    return Part(kind=kind, designation=f"{name} Z{teeth}", article=f"{name}-Z{teeth}")
