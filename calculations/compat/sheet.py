"""Earlier names of `calculations.sheet`."""

from collections.abc import Iterable, Sequence

from calculations import limits
from calculations.compat.forwarding import moved, retired
from calculations.sheet import Step


class Passage:
    def __init__(self, steps: Iterable[Step]) -> None:
        self.steps = tuple(steps)
        self.derived: dict[object, object] = {}


class Joined(tuple[Step, ...]):
    passages: Sequence[Passage]


def join(passages: Sequence[Passage]) -> Joined:
    joined = Joined(step for passage in passages for step in passage.steps)
    joined.passages = passages
    return joined


moved(
    "calculations.sheet",
    EPSILON=limits.EPSILON,
    exceeds=limits.exceeds,
    UNCERTAIN_PERCENT=(limits.UNCERTAIN_PASSES_UP_TO_PERCENT, limits.UNCERTAIN_FAILS_OVER_PERCENT),
)
retired("calculations.sheet", "Use a tuple of steps.", Passage=Passage, Joined=Joined, join=join)
