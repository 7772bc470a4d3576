"""What would have to change when no gearmotor fits. Each rule knows its own cure."""

from collections.abc import Iterable, Iterator, Sequence

from calculations.gearmotor.case import UnitCase
from calculations.gearmotor.catalogue import Frame
from calculations.gearmotor.check import rules_that_check
from calculations.gearmotor.demand import Demand
from calculations.gearmotor.rules.output_speed import FURTHEST_ADVISED_PERCENT, speed_error_percent
from calculations.limits import Verdict, exceeds
from calculations.sheet import Check, Note, note


def advice_on_misses(
    frames: Sequence[Frame], demand: Demand, misses: Iterable[tuple[UnitCase, Sequence[Check]]]
) -> tuple[Note, ...]:
    """The misses come nearest first, so the first advice of each kind asks for the least change."""
    if not frames:
        return (note("no_ratings"),)
    advice: dict[str, Note] = {}
    for case, checks in misses:
        for change in _changes(case, checks):
            advice.setdefault(change.code, change)
    return (*advice.values(), *slower_on_request(frames, demand.request.load.speed_rpm))


def _changes(case: UnitCase, checks: Sequence[Check]) -> Iterator[Note]:
    failed = {check.code: check for check in checks if check.verdict is Verdict.FAIL}
    if not failed:
        return
    rules = rules_that_check(case.demand)
    of_the_unit = {rule.code for rule in rules}
    # No other unit would cure what the duty or the series fails on, so its reason is the advice.
    for check in checks:
        is_shared = check.code not in of_the_unit or check in case.demand.working.checks
        if check.verdict is Verdict.FAIL and is_shared and check.reason:
            yield check.reason
    if exceeds(abs(speed_error_percent(case)), FURTHEST_ADVISED_PERCENT):
        return
    for rule in rules:
        yield from rule.advice(case, failed)


def slower_on_request(frames: Sequence[Frame], wanted_rpm: float) -> Iterator[Note]:
    """For each series whose maker builds slower units than it lists, if those are too fast."""
    slowest: dict[str, Frame] = {}
    for frame in sorted(frames, key=lambda frame: frame.slowest_rpm):
        slowest.setdefault(frame.series.name, frame)
    for name, frame in slowest.items():
        on_request_rpm = frame.series.lowest_speed_on_request_rpm
        if on_request_rpm and wanted_rpm < frame.slowest_rpm:
            yield note("slower_on_request", series=name, speed=on_request_rpm)
