"""The smallest adequate gearmotor, what else would do, and what would not."""

from collections import defaultdict
from heapq import nsmallest
from itertools import islice

from calculations.gearmotor.advice import advice_on_misses
from calculations.gearmotor.catalogue import GearmotorCatalogue, Unit
from calculations.gearmotor.check import is_marginal
from calculations.gearmotor.demand import work_out_demand
from calculations.gearmotor.offers import offers_beside, offers_for_want_of_one
from calculations.gearmotor.proof import Proofs
from calculations.gearmotor.request import Request
from calculations.gearmotor.search import Candidate, Search
from calculations.sheet import Note, Selection, note, referrals

RUNNERS_UP = 2
NEAR_MISSES = 4
# These two bound the explaining of a failure, which could otherwise read a whole large catalogue.
FRAMES_TRIED = 8
UNITS_TRIED = 2000


def select_gearmotor(catalogue: GearmotorCatalogue, request: Request) -> Selection:
    """The smallest adequate unit and its alternatives; or else the nearest misses and advice."""
    search = Search(catalogue, work_out_demand(catalogue.factors, request))
    best = search.choice()
    if best is None:
        return _nothing_fits(search)
    others = (each for each in search.ranked() if each.unit != best.unit)
    runners_up = list(islice(others, RUNNERS_UP))
    listed, advice = _alternatives(search, best, runners_up)
    proofs = Proofs(catalogue, search.demand, search.examined)
    return Selection(
        selected=proofs.write(best.unit, best.checks),
        alternatives=tuple(
            proofs.write(unit, search.checks(unit), *remarks) for unit, remarks in listed.items()
        ),
        near_misses=tuple(
            proofs.write(unit, search.checks(unit)) for unit in _smaller(search, best)
        ),
        advice=(*advice, *offers_beside(search, best)),
    )


def choose_gearmotor(catalogue: GearmotorCatalogue, request: Request) -> Selection:
    """The same choice, without the alternatives and the smaller units."""
    search = Search(catalogue, work_out_demand(catalogue.factors, request))
    best = search.choice()
    if best is None:
        return _nothing_fits(search)
    proofs = Proofs(catalogue, search.demand, search.examined)
    return Selection(selected=proofs.write(best.unit, best.checks))


def _nothing_fits(search: Search) -> Selection:
    proofs = Proofs(search.catalogue, search.demand, search.examined)
    misses = nearest_misses(search)
    examined = [(search.examined.case(unit), search.checks(unit)) for unit in misses]
    advice = advice_on_misses(search.frames, search.demand, examined)
    return Selection(
        selected=None,
        near_misses=tuple(proofs.write(unit, search.checks(unit)) for unit in misses),
        advice=(*advice, *offers_for_want_of_one(search, advice)),
    )


def _alternatives(
    search: Search, best: Candidate, runners_up: list[Candidate]
) -> tuple[dict[Unit, list[Note]], list[Note]]:
    """The other adequate units to list, each with why; and advice where one is lacking."""
    listed: dict[Unit, list[Note]] = defaultdict(list)
    advice = []
    if is_marginal(best.checks):
        if stronger := search.next_stronger(best):
            listed[stronger.unit].append(note("next_stronger"))
        else:
            advice.append(note("nothing_stronger"))
    if not search.demand.request.on_inverter:
        for candidate in search.nearest_in_speed(best):
            listed[candidate.unit].append(note("nearest_speed"))
    for candidate in islice(search.passed_over(best), NEAR_MISSES):
        listed[candidate.unit].append(_why_passed_over(candidate, best))
    for candidate in runners_up:
        listed.setdefault(candidate.unit, [])
    return listed, advice


def _why_passed_over(smaller: Candidate, best: Candidate) -> Note:
    if referrals(smaller.checks) > referrals(best.checks) or smaller.referrals > best.referrals:
        return note("smaller_if_confirmed")
    return note("smaller_but_off_speed")


def _smaller(search: Search, best: Candidate) -> list[Unit]:
    """The failing units just under the choice: its own frame's, then each smaller frame's."""
    frames = search.below(search.catalogue.frame_of(best.unit), NEAR_MISSES)
    attempts = [search.lighter(best), *map(search.closest_attempt, frames)]
    return [unit for unit in attempts if unit and search.fails(unit)][:NEAR_MISSES]


def nearest_misses(search: Search) -> list[Unit]:
    """The least overloaded units near the speed, then the nearest that is strong enough."""
    slowest_rpm, fastest_rpm = search.window

    def how_far(unit: Unit) -> tuple[bool, float]:
        outside_the_window = not slowest_rpm <= unit.speed_rpm <= fastest_rpm
        return outside_the_window, max(search.shortfall(unit), 1)

    largest_frames = search.frames[-FRAMES_TRIED:]
    misses = nsmallest(NEAR_MISSES - 1, map(search.closest_attempt, largest_frames), key=how_far)
    strong = search.nearest_strong(UNITS_TRIED)
    if strong and strong not in misses:
        misses.append(strong)
    return misses
