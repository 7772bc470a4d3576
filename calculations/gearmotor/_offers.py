"""When an inverter or a whole drive would do better than the choice on the mains."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from calculations import units
from calculations.gearmotor.check import NOT_IN_THE_ORDER
from calculations.gearmotor.demand import work_out_demand
from calculations.gearmotor.motor_rules import frequency_hz
from calculations.gearmotor.search import Candidate, Search
from calculations.limits import Verdict, holds
from calculations.sheet import Note, note, referrals

# A bound on the offer's search, on each side of the speed. The inverter's own search has none.
UNITS_TRIED = 200
# Tried in turn for masses that the usual ramp cannot start.
LONGER_RAMPS_S = (3, 5, 10, 20)
_OFF_SPEED = frozenset(["off_speed", "travel_off_speed", "fan_off_speed"])
_HARD_START = (*NOT_IN_THE_ORDER, "starts")


def offers(search: Search, best: Candidate | None, said: Iterable[Note]) -> Iterator[Note]:
    """`said` are the warnings on the best unit, or the advice on there being none."""
    warned = {each.code for each in said}
    off_speed = bool(warned & _OFF_SPEED)
    if offer := inverter_offer(search, best, off_speed):
        yield offer
    # A stage does nothing for a motor that starts too often.
    stuck = not best and "fewer_starts" not in warned and _wants_a_stage(search)
    if off_speed or "oversized_motor" in warned or stuck:
        yield note("try_whole_drive")


def inverter_offer(search: Search, best: Candidate | None, off_speed: bool = False) -> Note | None:
    """For a drive that is better proven, or as well and smaller, or no larger and on speed."""
    request, catalogue = search.demand.request, search.catalogue
    hard_start = not best or any(
        check.code in _HARD_START and check.verdict is Verdict.REFER for check in best.checks
    )
    if request.on_inverter or not (hard_start or off_speed or _may_be_smaller(search, best)):
        return None
    ramps = LONGER_RAMPS_S if hard_start and request.load.inertia_kgm2 is not None else ()
    found: list[tuple[int, float, Candidate]] = []
    for ramp in (None, *ramps):
        demand = work_out_demand(
            catalogue.factors, replace(request, supply="inverter", ramp_s=ramp)
        )
        if other := Search(catalogue, demand, UNITS_TRIED).best():
            found.append((referrals(other.checks), demand.ramp_s, other))
            if referrals(other.checks) == other.referrals:
                break
    if not found:
        return None
    doubts, ramp_s, other = min(found, key=lambda each: each[:2])
    if best:
        mains, inverter = (referrals(best.checks), *best[1:3]), (doubts, *other[1:3])
        if inverter > mains or (inverter == mains and not off_speed):
            return None
    return note(
        "on_an_inverter_if_confirmed" if doubts else "on_an_inverter",
        article=catalogue.article(other.unit, request.mounting),
        frequency=round(frequency_hz(request.load.speed_rpm, other.speed_rpm), 1),
        ramp=ramp_s,
    )


def _may_be_smaller(search: Search, best: Candidate | None) -> bool:
    smaller = best and next(search.below(search.catalogue.frame_of(best.unit), 1), None)
    needed = search.demand.mechanical_factor * search.load.torque_nm
    return bool(smaller and holds(needed, smaller.capacity_nm))


def _wants_a_stage(search: Search) -> bool:
    """A belt or chain changes the speed and the torque, but it adds no power."""
    load, powers = search.load, search.catalogue.figures.motor_power_kw
    return holds(units.power_kw(load.torque_nm, load.speed_rpm), powers.max(initial=0))
