"""Searches a belt and a chain behind a given motor, over every split of the ratio."""

import math
from collections.abc import Iterator
from dataclasses import replace

from calculations.belt import demand as belt_demand
from calculations.belt import search as belt_search
from calculations.belt.check import Drive as BeltDrive
from calculations.chain import check as chain_check
from calculations.chain import demand as chain_demand
from calculations.chain import search as chain_search
from calculations.chain.formulas import pitch_diameter_mm
from calculations.sheet import Progress, Verdict, referrals, worst
from calculations.train.model import (
    Catalogue,
    Found,
    MotorRequest,
    Rank,
    Train,
    efficiency,
    ratio_of,
    wheels_mm,
)

# The best count of belts and strands, and one more, which may buy smaller wheels.
SPARE_COUNT = 1


def search_countershaft(
    catalogue: Catalogue, request: MotorRequest, progress: Progress
) -> list[Found]:
    if not (eta := efficiency(catalogue, "v_belt")):
        return []
    belts = _belts(catalogue, request)
    found: list[Found] = []
    base = chain_demand.work_out_demand(catalogue.chains, request.stages.chain(1, 1))
    # For each count of belts and strands, the smallest largest wheel of a train that passes.
    smallest: dict[int, float] = {}
    for index, belt in enumerate(belts):
        progress(index / len(belts))
        speed = request.motor_speed_rpm / ratio_of(belt)
        wanted = request.stages.chain(
            request.motor_power_kw * eta.value, speed, request.output_speed_rpm
        )
        found += _chains(catalogue, request, belt, replace(base, request=wanted), smallest)
    return sorted(found, key=lambda each: each.rank)


def _belts(catalogue: Catalogue, request: MotorRequest) -> list[BeltDrive]:
    """For each ratio and number of belts, the drive with the smallest pulleys."""
    stages, speed, fixed = request.stages, request.motor_speed_rpm, request.belt_ratio
    wanted = stages.belt(request.motor_power_kw, speed, speed / fixed if fixed else None)
    demand, limits = belt_demand.work_out_demand(catalogue.belts, wanted), stages.belt_limits
    pairs = belt_search.pulley_pairs(catalogue.belts, wanted, limits)
    # Unless it is told to, the belt does not speed up what the chain must then slow down.
    reducing = request.output_speed_rpm < speed
    useful = (p for p in pairs if fixed or p[1] == p[2] or (p[1] < p[2]) == reducing)
    best: dict[tuple[float, int], BeltDrive] = {}
    for each in sorted(
        belt_search.candidates(catalogue.belts, demand, limits, useful),
        key=lambda each: (each.belts, max(wheels_mm(each.drive)), each.volume_mm3, each.tie_break),
    ):
        best.setdefault((ratio_of(each.drive), each.belts), each.drive._replace(belts=each.belts))
    return list(best.values())


def _chains(
    catalogue: Catalogue,
    request: MotorRequest,
    belt: BeltDrive,
    demand: chain_demand.Demand,
    smallest: dict[int, float],
) -> Iterator[Found]:
    """The trains on this belt that nothing in `smallest` beats. It adds those that pass."""
    chains, limits, pulley = catalogue.chains, request.stages.chain_limits, max(wheels_mm(belt))

    def room(count: int) -> float:
        """The largest wheel with which this many belts and strands would still be worth listing."""
        if count > min(smallest, default=count) + SPARE_COUNT:
            return 0
        return min((size for n, size in smallest.items() if n <= count), default=math.inf)

    if room((belt.belts or 0) + 1) < pulley:
        return
    pairs = sorted(chain_search.tooth_pairs(demand.request, limits), key=max)
    if fixed := request.chain_ratio:
        split = replace(demand.request, driven_speed_rpm=demand.request.driver_speed_rpm / fixed)
        pairs = [teeth for teeth in pairs if split.near_enough(*teeth)]
    for chain in limits.chains(chains):
        count = (belt.belts or 0) + chain.strands
        largest = room(count)
        for teeth in pairs:
            wheel = max(pulley, pitch_diameter_mm(chain.pitch_mm, max(teeth)))
            if wheel > largest or not (drive := limits.drive(chain, *teeth)):
                break
            if chain_search.hopeless(chains, demand, drive):
                continue
            checks = chain_check.assess(chains, demand, drive).checks
            if worst(checks) is Verdict.PASS:
                smallest[count] = largest = wheel
            if worst(checks) is not Verdict.FAIL:
                error = abs(demand.request.speed_error_percent(*teeth))
                rank = Rank(referrals(checks), 2, 0, 0, count, wheel, round(error, 9))
                yield Found(rank, Train(None, belt, drive))
