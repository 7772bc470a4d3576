"""What a duty asks of any chain drive: the shock factor Y and what follows from it."""

from collections.abc import Iterable
from dataclasses import dataclass

from calculations.chain.catalogue import ChainCatalogue
from calculations.sheet import Sheet, Sourced
from calculations.tables import Bands
from calculations.wheels import Transmission


@dataclass(frozen=True, slots=True)
class Request(Transmission):
    lubrication: str = "adequate"


@dataclass(frozen=True, slots=True)
class Demand:
    request: Request
    shock_factor: float
    working: Sheet
    # The kindest that the tables could be to any drive, by which a search rules drives out.
    least_service_factor: float
    most_pressure_factor: float


def work_out_demand(catalogue: ChainCatalogue, request: Request) -> Demand:
    sheet, given = Sheet("chain", "chain_method"), request.overrides.get("shock_factor")
    listed = None
    if given is None:
        key = request.duty.settle_load_class(sheet), request.duty.driver
        listed = catalogue.shock_factors.get(key)
    y = sheet.factor("shock_factor", "Y", listed, given)

    def kindest(name: str) -> float:
        return _least(catalogue.factors[name].entries if name in catalogue.factors else ())

    f3, shock = (catalogue.factor(name, y) or Sourced(1) for name in ("f3", "lambda_shock"))
    f5 = _least(catalogue.f5.get(request.lubrication, Bands()).figures)
    paths = [cell.value for row in catalogue.friction_path.entries for cell in row.entries]
    least = kindest("f2") * f3.value * kindest("f4") * f5
    return Demand(request, y, sheet, least, max(paths, default=1) * shock.value / f5)


def _least(figures: Iterable[Sourced]) -> float:
    return min((figure.value for figure in figures), default=1)
