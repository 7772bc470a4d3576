"""A check's limit, as requests that differ in one input and lie just on either side of it."""

from collections.abc import Callable
from dataclasses import dataclass

import pytest

from calculations.sheet import Solution
from catalogue.snapshot import current_snapshot
from selection.registry import CALCULATORS, CHECK

PASS = "pass"
REFER = "refer"
FAIL = "fail"
# The sheet has no line for the check.
ABSENT = None

# The load's element, which also has the words for checks that several elements share.
SHARED = "load"
# The calculators that are not named as their element is.
KINDS = {"gearbox": "stepped_gearbox", "train": "drive_train"}


@dataclass(frozen=True)
class Limit:
    element: str
    code: str
    request: dict
    varied: str
    # The check's verdict, by the value of the varied input.
    verdicts: dict
    # Changes the starting catalogue first.
    prepare: Callable[[], object] | None = None
    mode: str = CHECK

    def __str__(self):
        return f"{self.element}-{self.code}-{self.varied}"


def for_each(limits):
    return pytest.mark.parametrize("limit", limits, ids=str)


def verdicts_found(limit, catalogue):
    if limit.prepare:
        limit.prepare()
        catalogue = current_snapshot(fresh=True)
    calculator = CALCULATORS[limit.mode, KINDS.get(limit.element, limit.element)]
    found = {}
    for value in limit.verdicts:
        result = calculator.run(limit.request | {limit.varied: value}, catalogue).result
        if not isinstance(result, Solution):
            result = result.selected or result.near_misses[0]
        found[value] = _worst_verdict(result, limit)
    return found


def _worst_verdict(solution, limit):
    """A sheet can have several lines for one check."""
    own = [check for check in solution.checks if check.element in (limit.element, SHARED)]
    verdicts = [check.verdict.value for check in own if check.code == limit.code]
    return max(verdicts, key=[PASS, REFER, FAIL].index, default=ABSENT)
