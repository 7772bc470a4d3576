"""Our belt check and search against one design of a given pulley pair by the package vbelts."""

import vbelts

from benchmarks.measure import report, seconds
from calculations import BeltDrive, BeltLimits, BeltRequest, check_belt_drive, design_belt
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
    drive = BeltDrive(belts.sections["SPA"], 250, 630, 2800)
    theirs, check, *searches = seconds(
        their_design,
        lambda: check_belt_drive(belts, BeltRequest(45, 1450), drive),
        *(
            lambda case=case: design_belt(belts, BeltRequest(*case), BeltLimits())
            for case in SEARCHES
        ),
    )
    detail = f"{check * 1e6:.0f} µs against {theirs * 1e6:.0f} µs"
    yield report("belt checks in one vbelts design", theirs / check, detail)
    detail = ", ".join(f"{each * 1e3:.1f} ms" for each in searches)
    yield report("slowest belt search, in vbelts designs", max(searches) / theirs, detail)
