"""Ways to read a printed table. None of them extrapolates."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Sequence
from enum import Enum, auto
from typing import Any

from calculations.limits import EPSILON
from calculations.sheet import Sourced


class Bands:
    """Values that each hold up to and including a bound. A bound of None is open-ended.

    >>> hours = Bands([(8, Sourced(1.0)), (16, Sourced(1.12))])
    >>> hours.at(8).value, hours.at(8.5).value, hours.at(17), hours.nearest(17).value
    (1.0, 1.12, None, 1.12)
    """

    __slots__ = ("bounds", "figures")

    def __init__(self, rows: Iterable[tuple[float | None, Sourced]] = ()) -> None:
        ordered = sorted((math.inf if bound is None else bound, value) for bound, value in rows)
        self.bounds = tuple(bound for bound, _ in ordered)
        self.figures = tuple(figure for _, figure in ordered)

    def __bool__(self) -> bool:
        return bool(self.bounds)

    def at(self, x: float) -> Sourced | None:
        index = bisect_left(self.bounds, x - EPSILON)
        return self.figures[index] if index < len(self.figures) else None

    def nearest(self, x: float) -> Sourced | None:
        """Like `at`, but the last band also stands for what lies past it."""
        return self.at(x) or (self.figures[-1] if self.figures else None)


class Ends(Enum):
    """What an axis gives past its first or last entry."""

    NOTHING = auto()
    HOLD_BOTH = auto()
    HOLD_LOW = auto()
    HOLD_HIGH = auto()
    # A straight line from the first entry to the origin.
    TO_ZERO = auto()


class Curve:
    """Linear interpolation along one axis or several. Rows are `(x, …, figure)`, and may be ragged.

    >>> rating = Curve([(200, Sourced(1.0)), (400, Sourced(1.5))], Ends.TO_ZERO)
    >>> rating.at(300).value, rating.at(50).value, rating.at(401)
    (1.25, 0.25, None)
    """

    __slots__ = ("_hold_high", "_hold_low", "_to_zero", "entries", "xs")

    def __init__(self, rows: Iterable[Sequence[Any]], ends: Ends, *inner_ends: Ends) -> None:
        by_x = defaultdict(list)
        for x, *rest in rows:
            by_x[x].append(rest)
        self.xs: list[float] = sorted(by_x)
        # For each x, the curve along the next axis, or on the last axis the figure itself.
        self.entries: list[Any] = [
            Curve(by_x[x], *inner_ends) if inner_ends else by_x[x][0][0] for x in self.xs
        ]
        self._hold_low = ends in (Ends.HOLD_LOW, Ends.HOLD_BOTH)
        self._hold_high = ends in (Ends.HOLD_HIGH, Ends.HOLD_BOTH)
        self._to_zero = ends is Ends.TO_ZERO

    def at(self, x: float, *inner: float) -> Sourced | None:
        """The figure at `x` on this axis and at `inner` on the next ones, if there is one."""
        xs = self.xs
        index = bisect_left(xs, x - EPSILON)
        if index == len(xs):
            return self._entry(-1, inner) if xs and self._hold_high else None
        high = self._entry(index, inner)
        if high is None or xs[index] - x <= EPSILON:
            return high
        if index == 0:
            if self._to_zero:
                return Sourced(high.value * x / xs[0], high.origins)
            return high if self._hold_low else None
        low = self._entry(index - 1, inner)
        if low is None:
            return None
        share = (x - xs[index - 1]) / (xs[index] - xs[index - 1])
        return Sourced(low.value + share * (high.value - low.value), low.origins | high.origins)

    def _entry(self, index: int, inner: tuple[float, ...]) -> Sourced | None:
        return self.entries[index].at(*inner) if inner else self.entries[index]
