"""What a belt drive's request may leave out, and how far the drive would still hold."""

from collections.abc import Iterator
from typing import Any

from calculations.assumptions import (
    ASSUMPTIONS,
    Ladder,
    LeftOut,
    hours_left_out,
    load_class_left_out,
    weigh,
    with_a_value,
)
from calculations.belt.case import Case, Judges
from calculations.belt.catalogue import BeltCatalogue
from calculations.belt.demand import starting_torque_of, work_out_demand
from calculations.belt.request import STARTING_TORQUES, Request
from calculations.belt.rules import RULES
from calculations.limits import Verdict
from calculations.references import cites
from calculations.sheet import Assumption, Scratch, worst

_STARTING_TORQUES = Ladder(rungs=STARTING_TORQUES, badness=STARTING_TORQUES.index)
_JUDGING = [rule for rule in RULES if rule.judges is not Judges.NOTHING]


def hour_bands(catalogue: BeltCatalogue) -> tuple[float, ...]:
    return tuple({bound for bands in catalogue.c2.values() for bound in bands.bounds})


@cites(ASSUMPTIONS)
def starting_torque_left_out(request: Request) -> Iterator[LeftOut]:
    """DIN 7753 classes a motor that is started direct on line as normal."""
    if request.starting_torque is None and "c2" not in request.overrides:
        taken = starting_torque_of(request)
        if taken == "normal":
            yield LeftOut("starting_torque", taken, _STARTING_TORQUES, usual_worse="high")


def _left_out(catalogue: BeltCatalogue, request: Request) -> Iterator[LeftOut]:
    """All three count only through c2."""
    if "c2" in request.overrides:
        return
    if not request.belt_duty:
        yield from load_class_left_out(request.duty)
    yield from hours_left_out(request.duty, hour_bands(catalogue))
    yield from starting_torque_left_out(request)


def assumptions_of(case: Case, verdict: Verdict) -> tuple[Assumption, ...]:
    """For a case that the rules have been through, and with the belts that it then has."""

    def holds_with(field: str, value: Any) -> bool:
        demand = work_out_demand(case.catalogue, with_a_value(case.request, field, value))
        worse = Case(case.catalogue, demand, case.pulleys)
        worse.length_mm = case.length_mm
        worse.given_belts = case.belts
        scratch = Scratch(element="belt", source="", checks=[*demand.working.checks])
        for rule in _JUDGING:
            rule.apply(scratch, worse)
        return not worst(scratch.checks).is_worse_than(verdict)

    return weigh(_left_out(case.catalogue, case.request), verdict, holds_with)
