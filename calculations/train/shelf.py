"""The wheels of one kind of stage, listed by their ratio."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence

from calculations.limits import EPSILON
from calculations.off_speed import error_percent
from calculations.train.stage import Blank, StageKind


def ratio_window(exact_ratio: float, tolerance_percent: float) -> tuple[float, float]:
    """The least and the greatest ratio that give a speed within the tolerance."""
    share = (tolerance_percent + EPSILON) / 100
    return exact_ratio / (1 + share), exact_ratio / max(1 - share, EPSILON)


def off_speed_percent(driver_rpm: float, ratio: float, wanted_rpm: float) -> float:
    """It is rounded, so that floating point cannot part two equal speeds."""
    return round(abs(error_percent(driver_rpm / ratio, wanted_rpm)), 9)


class Shelf:
    def __init__(self, kind: StageKind, useful: Callable[[float], bool]) -> None:
        """It has only the ratios that are `useful`."""
        self.kind = kind
        self.ratios = [ratio for ratio in kind.ratios() if useful(ratio)]
        self._blanks: dict[float, Sequence[Blank]] = {}

    def near(self, exact_ratio: float, tolerance_percent: float) -> list[float]:
        least, greatest = ratio_window(exact_ratio, tolerance_percent)
        return self.ratios[bisect_left(self.ratios, least) : bisect_right(self.ratios, greatest)]

    def blanks(self, ratio: float) -> Sequence[Blank]:
        if ratio not in self._blanks:
            self._blanks[ratio] = self.kind.blanks(ratio)
        return self._blanks[ratio]
