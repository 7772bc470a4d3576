"""The searches for stepped gearboxes and planetary sets."""

from benchmarks.measure import seconds, verdict
from catalogue.snapshot import current_snapshot
from selection.registry import CALCULATORS, JOB

LAYOUTS = (("KB", 7), ("K+B", 15), ("K+K", 40), ("B+B", 40), ("wolfrom", 200))


def slowest(kind, cases):
    search, snapshot = CALCULATORS[JOB, kind], current_snapshot()
    assert all(search.run(case, snapshot).solution for case in cases)
    return max(seconds(*(lambda case=case: search.run(case, snapshot) for case in cases), rounds=1))


def run():
    for steps, lowest, limit in ((12, 112, 5), (18, 28, 30)):
        cases = [
            {"motor_speed_rpm": n, "min_speed_rpm": lowest, "max_speed_rpm": 1400, "phi": 1.25}
            for n in (960, 1440, 2880)
        ]
        yield verdict(
            f"seconds for {steps} steps", slowest("stepped_gearbox", cases), at_most=limit
        )
    cases = [{"arrangement": layout, "ratio": ratio, "stages": 1} for layout, ratio in LAYOUTS]
    yield verdict("seconds for a planetary stage", slowest("planetary", cases), at_most=2)
