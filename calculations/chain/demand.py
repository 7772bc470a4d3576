"""What a duty asks of any chain drive: the shock factor Y, and the application factor."""

from dataclasses import dataclass

from calculations.chain.catalogue import ChainCatalogue
from calculations.chain.request import Request
from calculations.chain.rules.power import least_service_factor
from calculations.chain.rules.wear import most_pressure_factor
from calculations.references import WORKED_EXAMPLE, cites
from calculations.sheet import Sheet
from calculations.wheels import check_zone


@dataclass(frozen=True, slots=True)
class Demand:
    request: Request
    shock_factor: float
    # The steps that are the same for every drive.
    working: Sheet
    # The kindest that the tables could be to any drive, by which a search rules drives out.
    least_service_factor: float
    most_pressure_factor: float
    # ISO 10823's factor, or 0 where a shock factor is given in place of a duty.
    application_factor: float = 0


@cites(WORKED_EXAMPLE.at("part 2, step 4"))
def work_out_demand(catalogue: ChainCatalogue, request: Request) -> Demand:
    """Both factors go by the load class and the driver."""
    sheet = Sheet(element="chain", source="chain_method")
    duty = request.duty
    given = request.overrides
    goes_by_the_duty = "shock_factor" not in given or bool(duty.machine or duty.load_class)
    listed_shock = None
    listed_application = None
    if goes_by_the_duty:
        load_class = duty.settle_load_class(sheet)
        listed_shock = catalogue.shock_factors.get((load_class, duty.driver))
        listed_application = catalogue.application_factors.get((load_class, duty.driver))

    check_zone(sheet, duty)
    shock = sheet.factor("shock_factor", "Y", listed_shock, given.get("shock_factor"))
    application = 0.0
    if (goes_by_the_duty or "application_factor" in given) and "service_factor" not in given:
        application = sheet.factor(
            "application_factor", "f_A", listed_application, given.get("application_factor")
        )
    return Demand(
        request=request,
        shock_factor=shock,
        working=sheet,
        least_service_factor=least_service_factor(
            catalogue, request.lubrication, shock, application
        ),
        most_pressure_factor=most_pressure_factor(catalogue, request.lubrication, shock),
        application_factor=application,
    )
