"""Design a belt drive from every section, pair of pulleys and length."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from calculations.belt._fit import Fit
from calculations.belt.catalogue import BeltCatalogue, Section
from calculations.belt.check import (
    LEAST_WRAP_DEG,
    USUAL_DISTANCE,
    USUAL_MOST_BELTS,
    Drive,
    check_belt,
    shaft_load_n,
    static_tension_n,
    whole_belts,
)
from calculations.belt.demand import Demand, Request, work_out_demand
from calculations.belt.geometry import belt_length, belt_speed_m_s, centre_distance
from calculations.limits import EPSILON, holds
from calculations.sheet import Note, Selection, Solution, note
from calculations.wheels import wrap_angle_deg

DISTANCE_TOLERANCE_PERCENT = 10
# More belts than this share the load unevenly, and reach far out along the shaft.
_PREFERRED_MOST_BELTS = 5
# Large stock pulleys begin at three grooves.
_MOST_SPARE_BELTS = 2

Pair = tuple[Section, float, float]


@dataclass(frozen=True, slots=True)
class Limits:
    section: str | None = None
    centre_distance_mm: float | None = None
    centre_distance_tolerance_percent: float = DISTANCE_TOLERANCE_PERCENT
    max_diameter_mm: float = math.inf
    max_belts: float = USUAL_MOST_BELTS
    order: str = "volume"
    stock_only: bool = False


class Candidate(NamedTuple):
    volume_mm3: float
    belts: int
    shaft_load_n: float
    # Among equals: the nearest speed, then the nearest centre distance or else the shortest.
    tie_break: tuple[float, float, str, float]
    drive: Drive
    # Of its two pulleys.
    made_to_order: int = 0
    # Beyond those that the power needs, to fill the grooves of stock pulleys.
    spare_belts: int = 0


ORDERS: dict[str, Callable[[Candidate], Any]] = {
    "volume": lambda each: (each.belts > _PREFERRED_MOST_BELTS, each.volume_mm3, each.tie_break),
    "belts": lambda each: (each.belts, each.volume_mm3, each.tie_break),
    "shaft_load": lambda each: (each.shaft_load_n, each.volume_mm3, each.tie_break),
}


def pulley_pairs(catalogue: BeltCatalogue, request: Request, limits: Limits) -> Iterator[Pair]:
    """The driving and driven diameters that give the wanted speed, if one is wanted."""
    slack = request.speed_tolerance_percent / 100 + 1e-6 if request.driven_speed_rpm else math.inf
    for section in catalogue.sections.values():
        if section.retired or limits.section not in (None, section.name):
            continue
        low = section.min_datum_diameter_mm
        sizes = [
            d for d in section.diameters_mm if holds(low, d) and holds(d, limits.max_diameter_mm)
        ]
        for driver in sizes:
            exact = driver * request.wanted_ratio
            start = bisect_left(sizes, exact / (1 + slack))
            stop = bisect_right(sizes, exact / (1 - slack)) if slack < 1 else None
            for driven in sizes[start:stop]:
                if request.near_enough(driver, driven):
                    yield section, driver, driven


def fitting_lengths(
    section: Section, small: float, large: float, limits: Limits
) -> tuple[float, ...]:
    if wanted := limits.centre_distance_mm:
        margin = wanted * limits.centre_distance_tolerance_percent / 100
        low, high = wanted - margin, wanted + margin
    else:
        low, high = USUAL_DISTANCE[0] * (small + large), USUAL_DISTANCE[1] * (small + large)
    low = max(low, section.least_centre_distance_mm(small, large))
    if high < low:
        return ()
    lengths = section.lengths_mm
    start = bisect_left(lengths, belt_length(small, large, low) - EPSILON)
    return lengths[start : bisect_right(lengths, belt_length(small, large, high) + EPSILON)]


def candidates(
    catalogue: BeltCatalogue, demand: Demand, limits: Limits, pairs: Iterable[Pair]
) -> Iterator[Candidate]:
    """Every drive on these pulleys, within the limits, whose own checks pass and which fits."""
    request, fit = demand.request, Fit(catalogue.fit, demand)
    for pair in pairs:
        section, driver, driven = pair
        v = belt_speed_m_s(driver, request.driver_speed_rpm)
        if not (_worth_rating(fit, pair) and holds(v, section.max_speed_m_s)):
            continue
        error = round(abs(request.speed_error_percent(driver, driven)), 9)
        design = request.power_with(driver, driven) * demand.c2
        supplies: dict[int, tuple[int, int] | None] = {}
        for length, a, wrap, c1, needed in _rated_lengths(catalogue, demand, limits, pair, v):
            if needed not in supplies:
                supplies[needed] = _supply(fit, limits, pair, needed)
            if supply := supplies[needed]:
                belts, made_to_order = supply
                tension = static_tension_n(design, c1, belts, v, section.mass_kg_m)
                yield Candidate(
                    (driver * driver + driven * driven) * section.face_width_mm(belts),
                    belts,
                    shaft_load_n(tension, belts, wrap),
                    (error, abs(a - (limits.centre_distance_mm or 0)), section.name, driver),
                    Drive(section, driver, driven, length, belts if belts > needed else None),
                    made_to_order,
                    belts - needed,
                )


def _worth_rating(fit: Fit, pair: Pair) -> bool:
    section, driver, driven = pair
    return (
        fit.fast_enough(belt_speed_m_s(driver, fit.job.driver_speed_rpm))
        and fit.suits_the_motor(section, driver)
        and fit.job.large_enough(min(driver, driven))
    )


def _rated_lengths(
    catalogue: BeltCatalogue, demand: Demand, limits: Limits, pair: Pair, v: float
) -> Iterator[tuple[float, float, float, float, int]]:
    """Each length that runs on these pulleys, with its a, β, c1 and the belts that it needs."""
    (section, driver, driven), request = pair, demand.request
    design = request.power_with(driver, driven) * demand.c2
    small, large = min(driver, driven), max(driver, driven)
    if not (
        rating := demand.rating(section, small, large, request.small_speed_rpm(driver, driven))
    ):
        return
    given_c1, given_c3 = request.overrides.get("c1"), request.overrides.get("c3")
    best_c1 = given_c1 or max((c1.value for c1 in catalogue.c1.entries), default=0)
    for length in fitting_lengths(section, small, large, limits):
        c3 = given_c3 or ((listed := section.c3.at(length)) and listed.value)
        # Too weak even at full wrap: not worth solving the geometry.
        if not c3 or design > 1.001 * limits.max_belts * rating.value * best_c1 * c3:
            continue
        a = centre_distance(small, large, length)
        wrap = wrap_angle_deg(small, large, a)
        c1 = given_c1 or ((listed := catalogue.c1.at(wrap)) and listed.value)
        if c1 and holds(LEAST_WRAP_DEG, wrap):
            belts = whole_belts(design / (rating.value * c1 * c3))
            if belts <= limits.max_belts and holds(2000 * v / length, section.max_flex_rate_hz):
                yield length, a, wrap, c1, belts


def _supply(fit: Fit, limits: Limits, pair: Pair, needed: int) -> tuple[int, int] | None:
    """The belts to fit, and the pulleys that must then be made. None if nothing fits."""
    for belts in range(needed, int(min(needed + _MOST_SPARE_BELTS, limits.max_belts)) + 1):
        if fit.made_to_order(*pair, belts) == 0:
            return belts, 0
    made_to_order = None if limits.stock_only else fit.made_to_order(*pair, needed)
    return (needed, made_to_order) if made_to_order else None


def _easiest_to_buy(found: list[Candidate]) -> list[Candidate]:
    """Stock pulleys before those made to order, and no spare belt where a few others will do."""
    fewest = min((each.made_to_order for each in found), default=0)
    found = [each for each in found if each.made_to_order == fewest]
    exact = [each for each in found if not each.spare_belts]
    return exact if any(each.belts <= _PREFERRED_MOST_BELTS for each in exact) else found


def design_belt(catalogue: BeltCatalogue, request: Request, limits: Limits) -> Selection:
    demand, order = work_out_demand(catalogue, request), ORDERS[limits.order]
    pairs = list(pulley_pairs(catalogue, request, limits))
    found = sorted(_easiest_to_buy(list(candidates(catalogue, demand, limits, pairs))), key=order)
    if not found:
        return _nothing_fits(catalogue, demand, limits, pairs)

    # Really different drives: the best of each section, and the best by each other measure.
    listed: dict[Candidate, list[Note]] = {}
    for section in dict.fromkeys(each.drive.section for each in found):
        best = next(each for each in found if each.drive.section is section)
        listed[best] = [note("best_of_section", section=section.name)]
    for name, other_order in ORDERS.items():
        listed.setdefault(min(found, key=other_order), []).append(note(f"least_{name}"))
    selected, *alternatives = (
        check_belt(catalogue, demand, each.drive).remarked(*listed[each])
        for each in sorted(listed, key=order)
    )
    advice = _stock_elsewhere(catalogue, demand, limits, pairs) if found[0].made_to_order else ()
    return Selection(selected, tuple(alternatives), advice=advice)


def _stock_elsewhere(
    catalogue: BeltCatalogue, demand: Demand, limits: Limits, pairs: list[Pair]
) -> tuple[Note, ...]:
    """The nearest centre distance at which stock pulleys would do, if one was asked for."""
    if not limits.centre_distance_mm:
        return ()
    wider = replace(limits, centre_distance_tolerance_percent=50, stock_only=True)
    found = candidates(catalogue, demand, wider, pairs)
    if not (nearest := min(found, key=lambda each: each.tie_break[1], default=None)):
        return ()
    _section, driver, driven, length, _belts = nearest.drive
    a = centre_distance(min(driver, driven), max(driver, driven), length)
    percent = math.ceil(100 * abs(a / limits.centre_distance_mm - 1))
    return (note("stock_at_another_distance", distance=round(a), percent=percent),)


def _nothing_fits(
    catalogue: BeltCatalogue, demand: Demand, limits: Limits, pairs: list[Pair]
) -> Selection:
    def sheet(drive: Drive) -> tuple[Solution]:
        return (check_belt(catalogue, demand, drive),)

    unbounded = candidates(catalogue, demand, replace(limits, max_belts=math.inf), pairs)
    if closest := min(unbounded, key=ORDERS["belts"], default=None):
        miss = sheet(closest.drive._replace(belts=int(limits.max_belts)))
        return Selection(None, (), miss, (note("allow_more_belts", belts=closest.belts),))
    if not pairs:
        return Selection(
            None, advice=(note("no_wheels", ratio=round(demand.request.wanted_ratio, 2)),)
        )
    fit = Fit(catalogue.fit, demand)
    if misfit := _misfit(catalogue, fit, limits, pairs):
        return Selection(None, advice=(misfit,))
    for section, driver, driven in (pair for pair in pairs if _worth_rating(fit, pair)):
        if lengths := fitting_lengths(section, min(driver, driven), max(driver, driven), limits):
            miss = sheet(Drive(section, driver, driven, lengths[-1]))
            return Selection(None, (), miss, (note("belts_out_of_range"),))
    return Selection(None, advice=(note("no_belt_length"),))


def _misfit(catalogue: BeltCatalogue, fit: Fit, limits: Limits, pairs: list[Pair]) -> Note | None:
    """The condition of fit that rules out what would otherwise do."""
    job, least = fit.job, fit.least_pulley
    speeds = {pair: belt_speed_m_s(pair[1], job.driver_speed_rpm) for pair in pairs}
    if not any(map(fit.fast_enough, speeds.values())):
        return note("belt_too_slow", speed=fit.least_speed_m_s)
    if least and not any(fit.suits_the_motor(*pair[:2]) for pair in pairs):
        return note("motor_pulley_too_small", diameter=least.value)
    if not any(job.large_enough(min(pair[1:])) for pair in pairs):
        return note("under_least_diameter", diameter=job.min_diameter_mm)
    for pair, v in speeds.items():
        rated = _worth_rating(fit, pair) and holds(v, pair[0].max_speed_m_s)
        if rated and any(_rated_lengths(catalogue, fit.demand, limits, pair, v)):
            return note("no_wheel_takes_the_shafts")
    return None
