"""The best belt drive, the really different ones beside it, and advice where there is none."""

import math
from collections.abc import Callable
from dataclasses import replace

from calculations.belt.case import Case, Judges, Pulleys
from calculations.belt.catalogue import BeltCatalogue
from calculations.belt.check import check_belt
from calculations.belt.demand import Demand, work_out_demand
from calculations.belt.request import Drive, Limits, Request
from calculations.belt.rules.geometry import centre_distance
from calculations.belt.rules.running import too_fast_for_cast_iron
from calculations.belt.search import (
    Candidate,
    TieBreak,
    candidates,
    fitting_lengths,
    judge,
    proven_lengths,
    pulley_pairs,
)
from calculations.references import MANUAL, cites
from calculations.sheet import Note, Selection, note
from calculations.units import rim_speed_m_s

# More belts than this share the load unevenly, and reach far out along the shaft.
_PREFERRED_MOST_BELTS = 5
# How far from the wanted centre distance the advice looks for stock pulleys.
_WIDER_TOLERANCE_PERCENT = 50
# Where no pair of pulleys fits, the advice names the first of these that all of them get.
_COMMON_MISFITS = ("belt_too_slow", "motor_pulley_too_small", "under_least_diameter")

# By the request's `order`: the key of which the choice has the least.
ORDERS: dict[str, Callable[[Candidate], tuple[float, float, TieBreak]]] = {
    "volume": lambda each: (each.belts > _PREFERRED_MOST_BELTS, each.volume_mm3, each.tie_break),
    "belts": lambda each: (each.belts, each.volume_mm3, each.tie_break),
    "shaft_load": lambda each: (each.shaft_load_n, each.volume_mm3, each.tie_break),
}


@cites(MANUAL.at("methods/belt.md: 6. A design"))
def design_belt(catalogue: BeltCatalogue, request: Request, limits: Limits) -> Selection:
    """The best drive within the limits and its alternatives; or else advice."""
    demand = work_out_demand(catalogue, request)
    pairs = list(pulley_pairs(catalogue, request, limits))
    order = ORDERS[limits.order]
    holding = _best_proven(request, list(candidates(catalogue, demand, limits, pairs)))
    found = sorted(_easiest_to_buy(holding), key=order)
    if not found:
        return _nothing_fits(catalogue, demand, limits, pairs)

    remarks = _worth_listing(found)
    selected, *alternatives = (
        check_belt(catalogue, demand, each.drive).remarked(*remarks[each])
        for each in sorted(remarks, key=order)
    )
    best = found[0]
    advice = _stock_elsewhere(catalogue, demand, limits, pairs) if best.made_to_order else ()
    return Selection(selected=selected, alternatives=tuple(alternatives), advice=advice)


def _best_proven(request: Request, found: list[Candidate]) -> list[Candidate]:
    """Those that are slow enough for cast iron pulleys, if there are any."""

    def is_slow_enough(each: Candidate) -> bool:
        speed_m_s = rim_speed_m_s(each.drive.driver_diameter_mm, request.driver_speed_rpm)
        return not too_fast_for_cast_iron(speed_m_s)

    return [each for each in found if is_slow_enough(each)] or found


def _easiest_to_buy(found: list[Candidate]) -> list[Candidate]:
    """Stock pulleys before those made to order, and no spare belt where a few others will do."""
    fewest = min((each.made_to_order for each in found), default=0)
    found = [each for each in found if each.made_to_order == fewest]
    exact = [each for each in found if not each.spare_belts]
    return exact if any(each.belts <= _PREFERRED_MOST_BELTS for each in exact) else found


def _worth_listing(in_order: list[Candidate]) -> dict[Candidate, list[Note]]:
    """The best drive of each section, and the best by each measure, with why it is listed."""
    best_by_section: dict[str, Candidate] = {}
    for each in in_order:
        best_by_section.setdefault(each.drive.section.name, each)
    remarks = {
        best: [note("best_of_section", section=name)] for name, best in best_by_section.items()
    }
    for name, order in ORDERS.items():
        remarks.setdefault(min(in_order, key=order), []).append(note(f"least_{name}"))
    return remarks


def _stock_elsewhere(
    catalogue: BeltCatalogue, demand: Demand, limits: Limits, pairs: list[Pulleys]
) -> tuple[Note, ...]:
    """The nearest centre distance at which stock pulleys would do, if one was asked for."""
    if not limits.centre_distance_mm:
        return ()
    wider = replace(
        limits, centre_distance_tolerance_percent=_WIDER_TOLERANCE_PERCENT, stock_only=True
    )
    found = candidates(catalogue, demand, wider, pairs)
    nearest = min(found, key=lambda each: each.tie_break.distance_mm, default=None)
    if nearest is None:
        return ()
    drive = nearest.drive
    small_mm, large_mm = sorted((drive.driver_diameter_mm, drive.driven_diameter_mm))
    distance_mm = centre_distance(small_mm, large_mm, drive.datum_length_mm)
    percent = math.ceil(100 * abs(distance_mm / limits.centre_distance_mm - 1))
    return (note("stock_at_another_distance", distance=round(distance_mm), percent=percent),)


def _nothing_fits(
    catalogue: BeltCatalogue, demand: Demand, limits: Limits, pairs: list[Pulleys]
) -> Selection:
    def miss(advice: Note, drive: Drive | None = None) -> Selection:
        near_misses = (check_belt(catalogue, demand, drive),) if drive else ()
        return Selection(selected=None, near_misses=near_misses, advice=(advice,))

    if not pairs:
        return miss(note("no_wheels", ratio=round(demand.request.wanted_ratio, 2)))

    with_more_belts = candidates(catalogue, demand, replace(limits, max_belts=math.inf), pairs)
    if closest := min(with_more_belts, key=ORDERS["belts"], default=None):
        too_few = closest.drive._replace(belts=int(limits.max_belts))
        return miss(note("allow_more_belts", belts=closest.belts), too_few)

    cases = [Case(catalogue, demand, pulleys) for pulleys in pairs]
    judged = {case: judge(case, Judges.PULLEYS) for case in cases}
    misfits = [{each.code: each for each in scratch.misfits} for scratch in judged.values()]
    for code in _COMMON_MISFITS:
        if all(code in of_a_pair for of_a_pair in misfits):
            return miss(misfits[0][code])

    for case, scratch in judged.items():
        if not scratch.rules_the_drive_out and any(proven_lengths(case, limits, limits.max_belts)):
            return miss(note("no_wheel_takes_the_shafts"))

    for case, scratch in judged.items():
        lengths_mm = fitting_lengths(case.section, case.small_mm, case.large_mm, limits)
        if lengths_mm and not scratch.misfits:
            longest = Drive(
                section=case.section,
                driver_diameter_mm=case.pulleys.driver_mm,
                driven_diameter_mm=case.pulleys.driven_mm,
                datum_length_mm=max(lengths_mm),
            )
            return miss(note("belts_out_of_range"), longest)
    return miss(note("no_belt_length"))
