"""What a duty asks of any chain drive: the shock factor Y and what follows from it."""

from dataclasses import dataclass

from calculations.chain.catalogue import ChainCatalogue
from calculations.sheet import Sheet
from calculations.wheels import Transmission


@dataclass(frozen=True, slots=True)
class Request(Transmission):
    lubrication: str = "adequate"


@dataclass(frozen=True, slots=True)
class Demand:
    request: Request
    shock_factor: float
    working: Sheet


def work_out_demand(catalogue: ChainCatalogue, request: Request) -> Demand:
    sheet, given = Sheet("chain", "chain_method"), request.overrides.get("shock_factor")
    listed = None
    if given is None:
        key = request.duty.settle_load_class(sheet), request.duty.driver
        listed = catalogue.shock_factors.get(key)
    return Demand(request, sheet.factor("shock_factor", "Y", listed, given), sheet)
