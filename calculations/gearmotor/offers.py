"""When an inverter or a whole drive would do better than the choice on the mains."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calculations import units
from calculations.gearmotor.demand import work_out_demand
from calculations.gearmotor.rules.frequency import frequency_hz
from calculations.gearmotor.rules.motor import is_oversized
from calculations.gearmotor.rules.output_speed import off_speed
from calculations.gearmotor.rules.starting import HARSH_START, Starts
from calculations.gearmotor.search import Candidate, Search
from calculations.limits import Verdict, holds
from calculations.refusals import derived
from calculations.sheet import Note, note, referrals

# A bound on the offer's search, on each side of the speed. The inverter's own search has none.
UNITS_TRIED = 200
# These are tried in turn for masses that the usual ramp cannot start.
LONGER_RAMPS_S = (3, 5, 10, 20)
# The checks that a ramp relieves.
_HARD_START = (*HARSH_START, Starts.code)
_NO_STAGE_CURES = ("fewer_starts", "brake_too_strong", "must_be_held", "backstop_cannot_reverse")


class _OnAnInverter(NamedTuple):
    # All its referrals, with those that do not count in the order.
    doubts: int
    ramp_s: float
    candidate: Candidate


def offers_beside(search: Search, best: Candidate) -> Iterator[Note]:
    case = search.examined.case(best.unit)
    is_off_speed = bool(off_speed(case))
    if offer := inverter_offer(search, best, is_off_speed):
        yield offer
    if is_off_speed or is_oversized(case):
        yield note("try_whole_drive")


def offers_for_want_of_one(search: Search, advice: Sequence[Note]) -> Iterator[Note]:
    if offer := inverter_offer(search, None):
        yield offer
    # A belt or chain changes the speed and the torque. It adds no power, spares no start, and
    # leaves the brake as it is.
    load = search.load
    largest_kw = float(search.catalogue.figures.motor_power_kw.max(initial=0))
    enough_power = holds(units.power_kw(load.torque_nm, load.speed_rpm), largest_kw)
    if enough_power and all(each.code not in _NO_STAGE_CURES for each in advice):
        yield note("try_whole_drive")


def inverter_offer(
    search: Search, best: Candidate | None, is_off_speed: bool = False
) -> Note | None:
    """For a drive that is better proven, or as well and smaller, or no larger and on speed."""
    request = search.demand.request
    if request.on_inverter:
        return None
    starts_hard = best is None or any(
        check.code in _HARD_START and check.verdict is Verdict.REFER for check in best.checks
    )
    if best and not (starts_hard or is_off_speed or _may_be_smaller(search, best)):
        return None
    found = _best_on_an_inverter(search, try_longer_ramps=starts_hard)
    if found is None:
        return None
    if best:
        on_mains = (referrals(best.checks), best.size)
        on_inverter = (found.doubts, found.candidate.size)
        if on_inverter > on_mains or (on_inverter == on_mains and not is_off_speed):
            return None
    return note(
        "on_an_inverter_if_confirmed" if found.doubts else "on_an_inverter",
        article=search.catalogue.article(found.candidate.unit, request.mounting),
        frequency=round(frequency_hz(request.load.speed_rpm, found.candidate.speed_rpm), 1),
        ramp=found.ramp_s,
    )


def _best_on_an_inverter(search: Search, try_longer_ramps: bool) -> _OnAnInverter | None:
    request = search.demand.request
    longer_s = LONGER_RAMPS_S if try_longer_ramps and request.load.inertia_kgm2 is not None else ()
    found = []
    for ramp_s in (None, *longer_s):
        on_inverter = derived(request, supply="inverter", ramp_s=ramp_s)
        demand = work_out_demand(search.catalogue.factors, on_inverter)
        candidate = Search(search.catalogue, demand, UNITS_TRIED).best()
        if candidate is None:
            continue
        doubts = referrals(candidate.checks)
        found.append(_OnAnInverter(doubts=doubts, ramp_s=demand.ramp_s, candidate=candidate))
        if doubts == candidate.referrals:
            # No wheel slips, so a longer ramp has nothing left to cure.
            break
    return min(found, key=lambda each: (each.doubts, each.ramp_s), default=None)


def _may_be_smaller(search: Search, best: Candidate) -> bool:
    """Whether the next smaller frame carries the torque at some speed."""
    smaller = next(search.below(search.catalogue.frame_of(best.unit), 1), None)
    needed_nm = search.demand.mechanical_factor * search.load.torque_nm
    return smaller is not None and holds(needed_nm, smaller.capacity_nm)
