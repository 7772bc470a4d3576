"""What a chain drive's request may leave out, and how far the drive would still hold."""

from typing import Any

from calculations.assumptions import (
    ASSUMPTIONS,
    Ladder,
    LeftOut,
    load_class_left_out,
    weigh,
    with_a_value,
)
from calculations.chain.case import Case
from calculations.chain.demand import work_out_demand
from calculations.chain.request import LUBRICATIONS, Request
from calculations.chain.search import judge
from calculations.left_out import is_assumed, unmarked
from calculations.limits import Verdict
from calculations.references import cites
from calculations.sheet import Assumption, worst

_LUBRICATIONS = Ladder(rungs=LUBRICATIONS, badness=LUBRICATIONS.index)


@cites(ASSUMPTIONS)
def lubrication_left_out(request: Request) -> list[LeftOut]:
    """It is never decisive, because the sheet says what lubrication the chain must get."""
    if not is_assumed(request.lubrication):
        return []
    return [LeftOut("lubrication", unmarked(request.lubrication), _LUBRICATIONS)]


@cites(ASSUMPTIONS)
def assumptions_of(case: Case, verdict: Verdict) -> tuple[Assumption, ...]:
    """A shock factor stands in the load class's place. The hours do not count."""
    request = case.request

    def holds_with(field: str, value: Any) -> bool:
        demand = work_out_demand(case.catalogue, with_a_value(request, field, value))
        return not worst(judge(Case(case.catalogue, demand, case.drive))).is_worse_than(verdict)

    left_out = [] if "shock_factor" in request.overrides else load_class_left_out(request.duty)
    return weigh([*left_out, *lubrication_left_out(request)], verdict, holds_with)
