"""What a chain drive's request may leave out, and how far the drive would still hold."""

from typing import Any

from calculations.assumptions import ASSUMPTIONS, load_class_left_out, weigh, with_a_value
from calculations.chain.case import Case
from calculations.chain.demand import work_out_demand
from calculations.chain.search import judge
from calculations.limits import Verdict
from calculations.references import cites
from calculations.sheet import Assumption, worst


@cites(ASSUMPTIONS)
def assumptions_of(case: Case, verdict: Verdict) -> tuple[Assumption, ...]:
    """Only the load class, unless a shock factor stands in its place. The hours do not count."""
    request = case.request

    def holds_with(field: str, value: Any) -> bool:
        demand = work_out_demand(case.catalogue, with_a_value(request, field, value))
        return not worst(judge(Case(case.catalogue, demand, case.drive))).is_worse_than(verdict)

    left_out = [] if "shock_factor" in request.overrides else load_class_left_out(request.duty)
    return weigh(left_out, verdict, holds_with)
