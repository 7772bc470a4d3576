"""A demand against a capacity, and the one place where that becomes a verdict."""

import math
from enum import StrEnum
from typing import Generic, NamedTuple, overload

from calculations.columns import Column, F, Mask

# Floating point's share: nothing else is forgiven in a comparison.
EPSILON = 1e-9

# As `fails_over`, for a limit that the maker may still allow to be passed.
NEVER = math.inf

# A limit that is uncertain both ways decides only clear cases.
UNCERTAIN_PASSES_UP_TO_PERCENT = 90
UNCERTAIN_FAILS_OVER_PERCENT = 150
# A provisional chain figure is less certain still: a textbook's own drive stands at 152 % of ours.
PROVISIONAL_FAILS_OVER_PERCENT = 200


class Verdict(StrEnum):
    PASS = "pass"
    REFER = "refer"
    FAIL = "fail"

    def is_worse_than(self, other: "Verdict") -> bool:
        return self is not other and (self is Verdict.FAIL or other is Verdict.PASS)


@overload
def holds(demand: float, capacity: float) -> bool: ...
@overload
def holds(demand: Column, capacity: float | Column) -> Mask: ...
@overload
def holds(demand: float, capacity: Column) -> Mask: ...
def holds(demand: float | Column, capacity: float | Column) -> bool | Mask:
    """Whether demand ≤ capacity. An unknown figure, NaN, does not hold."""
    return demand <= capacity + EPSILON


@overload
def exceeds(demand: float, capacity: float) -> bool: ...
@overload
def exceeds(demand: Column, capacity: float | Column) -> Mask: ...
@overload
def exceeds(demand: float, capacity: Column) -> Mask: ...
def exceeds(demand: float | Column, capacity: float | Column) -> bool | Mask:
    """Whether demand > capacity. An unknown figure, NaN, does not exceed either."""
    return demand > capacity + EPSILON


def verdict_of(
    demand: float, capacity: float, passes_up_to: float = 1, fails_over: float = 1
) -> Verdict:
    """`refer` where it neither passes nor fails, as it is when either figure is unknown.

    `passes_up_to` and `fails_over` are shares of the capacity.

    >>> [verdict_of(100, capacity).value for capacity in (100, 99, math.nan)]
    ['pass', 'fail', 'refer']
    """
    if holds(demand, passes_up_to * capacity):
        return Verdict.PASS
    if fails_over is not NEVER and exceeds(demand, fails_over * capacity):
        return Verdict.FAIL
    return Verdict.REFER


class Limit(NamedTuple, Generic[F]):
    """What a rule asks and what there is, for one unit or for a column of them."""

    demand: F | float
    capacity: F | float
    # As shares of the capacity. Between the two it is `refer`.
    passes_up_to: F | float = 1
    fails_over: F | float = 1


def verdicts_of(limit: Limit[Column]) -> tuple[bool | Mask, bool | Mask]:
    """`verdict_of` for a column of units: which of them pass, and which fail."""
    passes = holds(limit.demand, limit.passes_up_to * limit.capacity)
    if limit.fails_over is NEVER:
        return passes, False
    return passes, exceeds(limit.demand, limit.fails_over * limit.capacity)
