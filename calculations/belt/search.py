"""Every belt drive that holds: the pulleys, then the length, then the number of belts."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from calculations.belt.case import Case, Judges, Pulleys
from calculations.belt.catalogue import BeltCatalogue, Section
from calculations.belt.demand import Demand
from calculations.belt.request import Drive, Limits, Request
from calculations.belt.rules import RULES
from calculations.belt.rules.capacity import too_weak_at_any_wrap
from calculations.belt.rules.geometry import belt_length, usual_distances_mm
from calculations.belt.rules.tension import tension
from calculations.limits import EPSILON, Verdict, holds
from calculations.sheet import Scratch, worst

# Large stock pulleys begin at three grooves, so up to two more belts may be needed to fill them.
MOST_SPARE_BELTS = 2

_RULES_THAT = {judges: [rule.apply for rule in RULES if rule.judges is judges] for judges in Judges}


class TieBreak(NamedTuple):
    """What decides among drives that are otherwise equal: the least comes first."""

    speed_error_percent: float
    # From the wanted centre distance, or else the centre distance itself.
    distance_mm: float
    section: str
    driver_mm: float


class Candidate(NamedTuple):
    # (d² + D²) times the face width, which stands for the pulleys' mass and price.
    volume_mm3: float
    belts: int
    shaft_load_n: float
    tie_break: TieBreak
    drive: Drive
    # How many of its two pulleys are not from stock.
    made_to_order: int = 0
    # The belts beyond those that the power needs, which fill the grooves of stock pulleys.
    spare_belts: int = 0


class _Supply(NamedTuple):
    belts: int
    made_to_order: int


def pulley_pairs(catalogue: BeltCatalogue, request: Request, limits: Limits) -> Iterator[Pulleys]:
    """The pulleys within the limits that give the wanted speed, if one is wanted."""
    slack = request.speed_tolerance_percent / 100 + 1e-6 if request.driven_speed_rpm else math.inf
    for section in catalogue.sections.values():
        if section.retired or limits.section not in (None, section.name):
            continue
        sizes_mm = [
            diameter_mm
            for diameter_mm in section.diameters_mm
            if holds(section.min_datum_diameter_mm, diameter_mm)
            and holds(diameter_mm, limits.max_diameter_mm)
        ]
        for driver_mm in sizes_mm:
            exact_mm = driver_mm * request.wanted_ratio
            first = bisect_left(sizes_mm, exact_mm / (1 + slack))
            end = bisect_right(sizes_mm, exact_mm / (1 - slack)) if slack < 1 else None
            for driven_mm in sizes_mm[first:end]:
                if request.near_enough(driver_mm, driven_mm):
                    yield Pulleys(section=section, driver_mm=driver_mm, driven_mm=driven_mm)


def fitting_lengths(
    section: Section, small: float, large: float, limits: Limits
) -> tuple[float, ...]:
    """The lengths on sale that give the wanted centre distance, or else a usual one."""
    shortest_mm, longest_mm = usual_distances_mm(small, large)
    if wanted_mm := limits.centre_distance_mm:
        margin_mm = wanted_mm * limits.centre_distance_tolerance_percent / 100
        shortest_mm = wanted_mm - margin_mm
        longest_mm = wanted_mm + margin_mm
    shortest_mm = max(shortest_mm, section.least_centre_distance_mm(small, large))
    if longest_mm < shortest_mm:
        return ()
    first = bisect_left(section.lengths_mm, belt_length(small, large, shortest_mm) - EPSILON)
    end = bisect_right(section.lengths_mm, belt_length(small, large, longest_mm) + EPSILON)
    return section.lengths_mm[first:end]


def judge(case: Case, choice: Judges) -> Scratch:
    """Applies the rules that can turn this choice down."""
    scratch = Scratch(element="belt", source="")
    for apply in _RULES_THAT[choice]:
        apply(scratch, case)
    return scratch


def proven_lengths(case: Case, limits: Limits, most_belts: float) -> Iterator[int]:
    """Puts each length that passes into the case in turn, and gives the belts that it needs."""
    for length_mm in fitting_lengths(case.section, case.small_mm, case.large_mm, limits):
        case.length_mm = length_mm
        if too_weak_at_any_wrap(case, most_belts):
            continue
        proven = worst(judge(case, Judges.LENGTH).checks) is Verdict.PASS
        if proven and case.belts and case.belts <= most_belts:
            yield case.belts


def candidates(
    catalogue: BeltCatalogue,
    demand: Demand,
    limits: Limits,
    pairs: Iterable[tuple[Section, float, float]],
) -> Iterator[Candidate]:
    """Every drive on these pulleys, within the limits, whose own checks pass and which fits."""
    for pair in pairs:
        yield from candidates_on(Case(catalogue, demand, Pulleys(*pair)), limits)


def candidates_on(case: Case, limits: Limits, most_needed: float = math.inf) -> Iterator[Candidate]:
    """The same for one pair. It leaves out lengths that need more belts than `most_needed`."""
    if case.rating is None or judge(case, Judges.PULLEYS).rules_the_drive_out:
        return
    supplies: dict[int, _Supply | None] = {}
    for needed in proven_lengths(case, limits, min(most_needed, limits.max_belts)):
        if needed not in supplies:
            supplies[needed] = _supply(case, limits, needed)
        if supply := supplies[needed]:
            yield _candidate(case, limits, needed, supply)


def pulleys_to_make(case: Case, belts: int) -> int | None:
    """How many pulleys are not from stock with so many belts. None if one does not fit."""
    case.belts = belts
    if judge(case, Judges.NUMBER_OF_BELTS).rules_the_drive_out:
        return None
    return sum(not pulley.seat.from_stock for pulley in case.seats)


def _supply(case: Case, limits: Limits, needed: int) -> _Supply | None:
    """Stock pulleys, with spare belts if need be; or else pulleys made for the needed belts."""
    stock = case.section.stock
    most = int(min(needed + MOST_SPARE_BELTS, limits.max_belts))
    for belts in range(needed, most + 1):
        stocked = (case.small_mm, belts) in stock and (case.large_mm, belts) in stock
        if stocked and pulleys_to_make(case, belts) == 0:
            return _Supply(belts=belts, made_to_order=0)
    made_to_order = None if limits.stock_only else pulleys_to_make(case, needed)
    return _Supply(belts=needed, made_to_order=made_to_order) if made_to_order else None


def pull_n(case: Case, belts: int) -> float:
    """What so many belts of the case's length pull the shafts with."""
    case.belts = belts
    tension(Scratch(element="belt", source=""), case)
    assert case.shaft_load_n is not None
    return case.shaft_load_n


def _candidate(case: Case, limits: Limits, needed: int, supply: _Supply) -> Candidate:
    assert case.layout
    driver_mm = case.pulleys.driver_mm
    driven_mm = case.pulleys.driven_mm
    face_mm = case.section.face_width_mm(supply.belts)
    return Candidate(
        volume_mm3=(driver_mm * driver_mm + driven_mm * driven_mm) * face_mm,
        belts=supply.belts,
        shaft_load_n=pull_n(case, supply.belts),
        tie_break=TieBreak(
            # It is rounded, so that floating point cannot part two equal ratios.
            speed_error_percent=round(
                abs(case.request.speed_error_percent(driver_mm, driven_mm)), 9
            ),
            distance_mm=abs(case.layout.centre_distance_mm - (limits.centre_distance_mm or 0)),
            section=case.section.name,
            driver_mm=driver_mm,
        ),
        drive=Drive(
            section=case.section,
            driver_diameter_mm=driver_mm,
            driven_diameter_mm=driven_mm,
            datum_length_mm=case.length_mm,
            belts=supply.belts if supply.belts > needed else None,
        ),
        made_to_order=supply.made_to_order,
        spare_belts=supply.belts - needed,
    )
