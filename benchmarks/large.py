"""A whole drive's search at 100,000 ratings: its time, and whether a plain scan agrees."""

import gc
import random
import statistics
import time

from benchmarks.measure import report, seconds, verdict
from benchmarks.ratings import made_up_ratings
from benchmarks.trains import SEARCHES
from calculations import units
from catalogue.snapshot import current_snapshot
from drivepick.common.problems import InputError
from selection.presenting import present
from selection.registry import CALCULATORS, JOB
from tests.support import plain_scan, requests
from tests.support.catalogue import imported

SEARCH = CALCULATORS[JOB, "drive_train"]
GEARED = [case for case in SEARCHES if "motor_power_kw" not in case]
CASES = [*GEARED, *requests.APPLICATIONS]
SEEDED = 200
# A plain scan takes minutes for one load, so it gets a torque, a hoist and a conveyor.
SCANNED = (GEARED[2], requests.APPLICATIONS[1], requests.APPLICATIONS[10])
LARGER_UNITS = 40


def search(case, snapshot):
    """With its answer, since the assumptions are worked out only for that."""
    return present(SEARCH.run(case, snapshot))


def seeded_times(snapshot):
    for seed in range(SEEDED):
        start = time.perf_counter()
        try:
            search(requests.drive_train(random.Random(seed)), snapshot)
        except InputError:
            continue
        yield time.perf_counter() - start


def disagreements(snapshot, case):
    """The scan tries every unit up to the chosen size, and a seeded sample of the larger ones."""
    request = SEARCH.run(case, snapshot).request
    load = request.driven.load
    # A unit with less than the load's own power cannot turn it. The tenth is the speed's room.
    least_kw = 0.9 * units.power_kw(load.torque_nm, load.speed_rpm)
    able = [
        unit
        for unit in snapshot.gearmotors.units
        if unit.motor_power_kw >= least_kw and unit.speed_rpm >= 0.9 * load.speed_rpm
    ]
    for kind in (each.from_stock() for each in request.kinds):
        found = plain_scan.searched(snapshot, request, kind)
        size = found.size if found else (0, 0)
        tried = [unit for unit in able if plain_scan.size_of(snapshot, unit) <= size]
        tried += random.Random(1).sample(able, LARGER_UNITS)
        yield found != plain_scan.scanned(snapshot, request, kind, tried)


def run():
    # As in a worker, where these searches run.
    gc.set_threshold(50_000)
    imported(made_up_ratings(100_000), scope="")
    snapshot = current_snapshot(fresh=True)
    times = seconds(*(lambda case=case: search(case, snapshot) for case in CASES), rounds=3)
    detail = f"median {statistics.median(times):.2f} of {len(times)}"
    what = "slowest train search at 100,000, in seconds"
    yield verdict(what, max(times), at_most=1, detail=detail)

    times = list(seeded_times(snapshot))
    over = sum(each > 1 for each in times)
    detail = f"median {statistics.median(times):.2f}; {over} of {len(times)} over 1 s"
    yield report("slowest of the seeded requests, in seconds", max(times), detail)

    differ = [each for case in SCANNED for each in disagreements(snapshot, case)]
    detail = f"of {len(differ)} layouts"
    yield verdict("disagreements with a plain scan", sum(differ), at_most=0, detail=detail)
