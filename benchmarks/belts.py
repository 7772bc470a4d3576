"""Our belt check and search against one design of a given pulley pair by the package vbelts."""

import vbelts

from benchmarks.measure import seconds, verdict
from calculations.belt.check import check_belt
from calculations.belt.demand import work_out_demand
from calculations.belt.request import Drive, Limits, Request
from calculations.belt.selecting import design_belt
from catalogue.snapshot import current_snapshot

# Reducing, 1:1 and speed-up drives. A light 1:1 has the most candidates.
SEARCHES = ((45, 1450, 580), (37, 2965, 1480), (1.5, 950, 950), (1.5, 950, 900), (7.5, 1450, 2900))


def their_design():
    power = vbelts.power.EstPower(2, 1, 1, 4).calc()
    profile = vbelts.belt.HiPower(power, 1750).profile
    layout = vbelts.length.PulleyBelt(130, 240, "HiPower", profile)
    length, belt = layout.l_c()
    drive = vbelts.power.TransPower(
        "HiPower", profile, belt, power, 130 / 240, length, 130, 240, 1750
    )
    return layout.c_c(), drive.belt_qty()


def run():
    belts = current_snapshot().belts
    drive = Drive(belts.sections["SPA"], 250, 630, 2800)
    theirs, check, *searches = seconds(
        their_design,
        lambda: check_belt(belts, work_out_demand(belts, Request(45, 1450)), drive),
        *(lambda case=case: design_belt(belts, Request(*case), Limits()) for case in SEARCHES),
    )
    detail = f"{check * 1e6:.0f} µs against {theirs * 1e6:.0f} µs"
    yield verdict("belt checks in one vbelts design", theirs / check, at_least=10, detail=detail)
    detail = ", ".join(f"{each * 1e3:.1f} ms" for each in searches)
    yield verdict(
        "slowest belt search, in vbelts designs", max(searches) / theirs, at_most=10, detail=detail
    )
