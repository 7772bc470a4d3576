"""Whether a chain drive can be bought and goes on its shafts, and its sprockets as parts."""

from calculations._fit import (
    BORE_OPEN,
    MADE_TO_ORDER,
    SIDES,
    Seat,
    described,
    shafts_of,
    with_keyway,
    write_least_diameter,
    write_seat,
)
from calculations.chain.catalogue import Chain, ChainCatalogue
from calculations.chain.formulas import largest_hub_mm, pitch_diameter_mm
from calculations.chain.layout import Drive
from calculations.designations import term
from calculations.numbers import plain
from calculations.sheet import Part, Sheet
from calculations.wheels import Transmission


def seat_of(catalogue: ChainCatalogue, chain: Chain, teeth: int) -> Seat:
    if stock := catalogue.stock.get(chain.designation, {}).get(teeth):
        return stock
    hub = largest_hub_mm(chain.pitch_mm, teeth)
    return Seat(0, catalogue.fit.largest_bore(hub), from_stock=False)


def from_stock(catalogue: ChainCatalogue, chain: Chain, *teeth: int) -> bool:
    stock = catalogue.stock.get(chain.designation, {})
    return all(each in stock for each in teeth)


def fits(catalogue: ChainCatalogue, job: Transmission, drive: Drive) -> bool:
    teeth = drive.driver_teeth, drive.driven_teeth
    return job.large_enough(pitch_diameter_mm(drive.chain.pitch_mm, drive.small)) and all(
        seat_of(catalogue, drive.chain, z).takes(shaft)
        for z, shaft in zip(teeth, shafts_of(catalogue.fit, job), strict=True)
        if shaft
    )


def sprocket_part(kind: str, chain: Chain, teeth: int) -> Part:
    return Part(kind, f"{chain.designation} Z{teeth}", f"{chain.designation}-Z{teeth}")


def write_sprockets(
    sheet: Sheet, catalogue: ChainCatalogue, job: Transmission, drive: Drive
) -> None:
    write_least_diameter(sheet, job, pitch_diameter_mm(drive.chain.pitch_mm, drive.small))
    teeth, shafts = (drive.driver_teeth, drive.driven_teeth), shafts_of(catalogue.fit, job)
    for side, z, shaft in zip(SIDES, teeth, shafts, strict=True):
        seat = seat_of(catalogue, drive.chain, z)
        bore = with_keyway(catalogue.fit, write_seat(sheet, side, seat, shaft), shaft)
        part = sprocket_part(f"{side}_sprocket", drive.chain, z)
        if seat.from_stock:
            sheet.parts.append(
                described(part, bore or term("pilot_bore", diameter=plain(seat.min_bore_mm)))
            )
        else:
            sheet.parts.append(described(part, MADE_TO_ORDER, bore or BORE_OPEN))
