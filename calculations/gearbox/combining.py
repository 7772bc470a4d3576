"""Picks one option for each group, so that every speed is right and the tooth sums are least.

Speeds and ratios are handled as logarithms, so that the ratios of the groups add up.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from calculations.gearbox.options import Option
from calculations.gearbox.structure import Group
from calculations.sheet import Progress

_TRIES_BETWEEN_REPORTS = 2000


class Band(NamedTuple):
    """From one logarithm to another, both included."""

    low: float
    high: float


class Choice(NamedTuple):
    """A group, with the ways to cut it from the least tooth sum up."""

    group: Group
    options: Sequence[Option]


class _Level(NamedTuple):
    """What the search knows of a group before it tries any of its options."""

    options: Sequence[Option]
    # A path is a way through this group and those before it, by one pair of each. These are the
    # wanted speeds of the paths. The first path takes the slowest pair of every group.
    wanted_logs: list[float]
    # The least total of the tooth sums of the groups after this one.
    least_sum_after: int
    # What the slowest pairs of the groups after this one can add up to.
    reach_after: Band


class Combiner:
    """Branch and bound on the total of the tooth sums."""

    def __init__(
        self,
        choices: Sequence[Choice],
        wanted_logs: Sequence[float],
        error: Band,
        most_tries: int,
        progress: Progress,
    ) -> None:
        """`wanted_logs` are the nominal speeds over the motor's, from the lowest up."""
        # The group with the most options comes last, where it is looked up and not tried.
        self._places = sorted(range(len(choices)), key=lambda place: len(choices[place].options))
        *self._tried_levels, self._last_level = _levels(
            [choices[place] for place in self._places], wanted_logs
        )
        self._last_options = sorted(self._last_level.options, key=lambda each: each.slowest_log)
        self._last_slowest_logs = [option.slowest_log for option in self._last_options]
        self._lowest_wanted_log = wanted_logs[0]
        self._error = error
        self._most_tries = most_tries
        self._progress = progress
        self._tries = 0
        self._best: list[Option] = []
        self._best_total = math.inf

    def best(self) -> list[Option]:
        """An option for each group, in the order of the choices. Empty if none fit together."""
        self._extend(chosen=[], total=0, path_logs=[0.0])
        by_place = dict(zip(self._places, self._best, strict=False))
        return [by_place[place] for place in sorted(by_place)]

    def _extend(self, chosen: list[Option], total: int, path_logs: list[float]) -> None:
        """Tries the next group's options. `path_logs` are the speeds that the chosen ones give."""
        if len(chosen) == len(self._tried_levels):
            self._finish(chosen, total, path_logs)
            return
        level = self._tried_levels[len(chosen)]
        error = self._error
        # The slowest pairs of all the groups together must give the lowest speed.
        lowest_lacks = self._lowest_wanted_log - path_logs[0]
        least_reach = level.reach_after.low - error.high
        most_reach = level.reach_after.high - error.low

        for option in level.options:
            least_total = total + option.tooth_sum + level.least_sum_after
            if least_total >= self._best_total or self._tries > self._most_tries:
                break
            if not least_reach <= lowest_lacks - option.slowest_log <= most_reach:
                continue
            self._count_a_try()
            longer_logs = [path + pair for pair in option.logs for path in path_logs]
            lacks = [want - log for want, log in zip(level.wanted_logs, longer_logs, strict=True)]
            # The later groups move all these paths alike, so they must already agree.
            if max(lacks) - min(lacks) <= error.high - error.low:
                self._extend([*chosen, option], total + option.tooth_sum, longer_logs)

    def _finish(self, chosen: list[Option], total: int, path_logs: list[float]) -> None:
        """Looks up the last group's options that put every speed within the band of error."""
        slowest_window = self._window(0, path_logs)
        start = bisect_left(self._last_slowest_logs, slowest_window.low)
        stop = bisect_right(self._last_slowest_logs, slowest_window.high)
        windows: list[Band] = []
        for option in self._last_options[start:stop]:
            if total + option.tooth_sum >= self._best_total:
                continue
            # Most calls never get here, so the other pairs' windows wait until they are needed.
            if not windows:
                windows = [self._window(pair, path_logs) for pair in range(len(option.logs))]
            if _fits(option, windows):
                self._best = [*chosen, option]
                self._best_total = total + option.tooth_sum

    def _window(self, pair: int, path_logs: list[float]) -> Band:
        """The ratios with which this pair of the last group suits all the paths that lead to it."""
        wanted_logs = self._last_level.wanted_logs
        first_path = pair * len(path_logs)
        lacks = [wanted_logs[path] - log for path, log in enumerate(path_logs, first_path)]
        return Band(low=max(lacks) + self._error.low, high=min(lacks) + self._error.high)

    def _count_a_try(self) -> None:
        self._tries += 1
        if self._tries % _TRIES_BETWEEN_REPORTS == 0:
            self._progress(min(1, self._tries / self._most_tries))


def _fits(option: Option, windows: Sequence[Band]) -> bool:
    return all(
        window.low <= log <= window.high for log, window in zip(option.logs, windows, strict=True)
    )


def _levels(choices: Sequence[Choice], wanted_logs: Sequence[float]) -> list[_Level]:
    levels = []
    # For each path so far, the step of the series that it gives.
    steps = [0]
    for number, choice in enumerate(choices, start=1):
        group = choice.group
        steps = [step + pair * group.stride for pair in range(group.pairs) for step in steps]
        later = [each.options for each in choices[number:]]
        level = _Level(
            options=choice.options,
            wanted_logs=[wanted_logs[step] for step in steps],
            least_sum_after=sum(min(each.tooth_sum for each in options) for options in later),
            reach_after=Band(
                low=sum(min(each.slowest_log for each in options) for options in later),
                high=sum(max(each.slowest_log for each in options) for options in later),
            ),
        )
        levels.append(level)
    return levels
