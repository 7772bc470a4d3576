"""What a request left out, and how far a drive would still hold.

No rule is repeated here. Each worse value is put into the request, and the drive is checked again.
"""

import operator
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple, Protocol, TypeVar

from calculations.duty import LIGHTEST_CLASS, LOAD_CLASSES, MOST_HOURS, Duty
from calculations.left_out import is_assumed, unmarked
from calculations.limits import Verdict
from calculations.references import MANUAL, cites
from calculations.refusals import derived
from calculations.sheet import Assumption, Value

ASSUMPTIONS = MANUAL.at("methods/assumptions.md: What is assumed")

USUAL_WORSE_CLASS = "II"
USUAL_WORSE_HOURS = 16


class _HasADuty(Protocol):
    @property
    def duty(self) -> Duty: ...


Asked = TypeVar("Asked", bound=_HasADuty)


class Ladder(NamedTuple):
    """The values that an input can have, from the one that was taken to the worst."""

    rungs: Sequence[Any]
    # A figure that grows as a value gets worse.
    badness: Callable[[Any], float] = operator.pos
    # False where the last rung is only the end of the field's range, and means nothing to a reader.
    has_an_end: bool = True

    def place(self, value: Any) -> int:
        """That of the worst rung that is no worse than this value."""
        return bisect_right(self.rungs, self.badness(value), key=self.badness) - 1


class LeftOut(NamedTuple):
    """An input that the request left out."""

    field: str
    taken: Value
    # None for an input that is only listed.
    ladder: Ladder | None = None
    # The assumption is decisive if this value worsens the verdict. None for one that never is.
    usual_worse: Value = None
    # Values at which the verdict is likely to change. They only spare the search some tries.
    likely_edges: Iterable[float] = ()


# Whether the drive's verdict gets no worse, when the request gives this field this value.
HoldsWith = Callable[[str, Any], bool]


@cites(ASSUMPTIONS)
def weigh(
    left_out: Iterable[LeftOut], verdict: Verdict, holds: HoldsWith
) -> tuple[Assumption, ...]:
    """The assumptions of a drive that has this verdict."""
    return tuple(
        _weighed(each, each.ladder, holds)
        if each.ladder and verdict is not Verdict.FAIL
        else Assumption(field=each.field, value=each.taken)
        for each in left_out
    )


def _weighed(left_out: LeftOut, ladder: Ladder, holds: HoldsWith) -> Assumption:
    field = left_out.field
    rungs = ladder.rungs
    likely = sorted(map(ladder.place, left_out.likely_edges))
    last = _last_that_holds(len(rungs), likely, lambda place: holds(field, rungs[place]))

    usual = left_out.usual_worse
    decisive = False
    if usual is not None and ladder.badness(usual) > ladder.badness(rungs[last]):
        decisive = ladder.place(usual) > last or not holds(field, usual)
    is_endless = last == len(rungs) - 1 and not ladder.has_an_end
    return Assumption(
        field=field,
        value=left_out.taken,
        holds_up_to=None if is_endless else rungs[last],
        decisive=decisive,
    )


def _last_that_holds(count: int, likely: list[int], holds: Callable[[int], bool]) -> int:
    """Narrows the rungs between one that holds and one that does not.

    It first tries each likely place with the rung after it, the nearest first, and then halves.
    """
    holding = 0
    failing = count
    for place in likely:
        for tried in (place + 1, place):
            if not holding < tried < failing:
                continue
            if holds(tried):
                holding = tried
            else:
                failing = tried
    while failing - holding > 1:
        middle = (holding + failing) // 2
        if holds(middle):
            holding = middle
        else:
            failing = middle
    return holding


@cache
def _round_figures() -> list[float]:
    """Every figure of three digits from 0.001 to 10,000,000."""
    figures = [float(f"{digits}e{power}") for power in range(-5, 5) for digits in range(100, 1000)]
    return [*figures, 1e7]


# The same few ladders serve most requests.
@lru_cache(64)
def round_figures(taken: float, worst: float) -> Ladder:
    """A ladder in steps of the third digit, up or down."""
    figures = _round_figures()
    if worst >= taken:
        worse = figures[bisect_right(figures, taken) : bisect_right(figures, worst)]
        return Ladder(rungs=[taken, *worse], has_an_end=False)
    worse = figures[bisect_left(figures, worst) : bisect_left(figures, taken)]
    return Ladder(rungs=[taken, *reversed(worse)], badness=operator.neg, has_an_end=False)


def band_ends(taken: float, bounds: Iterable[float], worst: float) -> list[float]:
    """The rungs of an input that counts only by the band of a table that it falls in."""
    return sorted({taken, worst, *(bound for bound in bounds if taken < bound < worst)})


_CLASSES = Ladder(rungs=LOAD_CLASSES, badness=LOAD_CLASSES.index)


def load_class_left_out(duty: Duty, usual_worse: str | None = None) -> list[LeftOut]:
    if duty.machine or duty.load_class:
        return []
    return [LeftOut("load_class", LIGHTEST_CLASS, _CLASSES, usual_worse or USUAL_WORSE_CLASS)]


def hours_left_out(duty: Duty, bounds: Iterable[float]) -> list[LeftOut]:
    """`bounds` are the ends of the bands in which the hours count."""
    if not is_assumed(duty.hours_per_day):
        return []
    hours = unmarked(duty.hours_per_day)
    ladder = Ladder(rungs=band_ends(hours, bounds, MOST_HOURS))
    return [LeftOut("hours_per_day", hours, ladder, usual_worse=USUAL_WORSE_HOURS)]


def with_a_value(request: Asked, field: str, value: Any) -> Asked:
    """A request that has a `duty`, had it given this field of its own or of the duty's."""
    if field in ("load_class", "hours_per_day"):
        return derived(request, duty=derived(request.duty, **{field: value}))
    return derived(request, **{field: value})
