"""The ways in which one group can be cut with whole teeth."""

import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from calculations.gearbox.pairs import (
    FEWEST_TEETH,
    MOST_REDUCTION,
    MOST_SPEED_UP,
    MOST_TEETH,
    Pair,
    slides,
)
from calculations.gearbox.structure import Group

# How far a group's pairs may stray from their exact steps, as a logarithm. It is the whole band
# of speed error, from −2 % to +3 %.
STRAY = 0.05


class Option(NamedTuple):
    """One way to cut a group. Its pairs run from the slowest to the fastest."""

    tooth_sum: int
    # For each pair, the logarithm of its driven speed over its driving speed.
    logs: tuple[float, ...]
    pairs: tuple[Pair, ...]

    @property
    def slowest_log(self) -> float:
        return self.logs[0]


def options_for(group: Group, phi: float, max_tooth_sum: int) -> list[Option]:
    """Every way to cut the group that keeps the rules for pairs, from the least tooth sum up."""
    # Each pair is this many times as fast as the one before it.
    factor = phi**group.stride
    exact_logs = [place * math.log(factor) for place in range(group.pairs)]

    options = []
    for tooth_sum in range(2 * FEWEST_TEETH, max_tooth_sum + 1):
        for drivers in _driving_wheels(tooth_sum, group.pairs, factor):
            logs = tuple(math.log(teeth / (tooth_sum - teeth)) for teeth in drivers)
            strays = [log - exact for log, exact in zip(logs, exact_logs, strict=True)]
            if max(strays) - min(strays) <= STRAY:
                pairs = [Pair(driving_teeth=z, driven_teeth=tooth_sum - z) for z in drivers]
                options.append(Option(tooth_sum=tooth_sum, logs=logs, pairs=tuple(pairs)))
    return options


def _driving_wheels(tooth_sum: int, pairs: int, factor: float) -> Iterator[tuple[int, ...]]:
    """The teeth of a group's driving wheels, for each size of the slowest pair's.

    A pair that speeds up by u has z = Σz·u / (1 + u) driving teeth. That is tried rounded down
    and rounded up.
    """
    fewest = max(FEWEST_TEETH, tooth_sum - MOST_TEETH, math.ceil(tooth_sum / (1 + MOST_REDUCTION)))
    most = min(
        MOST_TEETH, tooth_sum - FEWEST_TEETH, tooth_sum * MOST_SPEED_UP // (1 + MOST_SPEED_UP)
    )
    for slowest in range(fewest, most + 1):
        candidates = [[slowest]]
        for place in range(1, pairs):
            speed_up = slowest / (tooth_sum - slowest) * factor**place
            exact_teeth = tooth_sum * speed_up / (1 + speed_up)
            candidates.append(sorted({math.floor(exact_teeth), math.ceil(exact_teeth)}))
        for drivers in product(*candidates):
            fastest = drivers[-1]
            all_differ = len(set(drivers)) == pairs
            if fastest <= most and all_differ and slides(drivers):
                yield drivers
