"""Ways to read a printed table. None of them extrapolates."""

import math
from bisect import bisect_left
from collections.abc import Iterable

from calculations.sheet import EPSILON, Sourced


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
