"""The structures of a gearbox: which groups of pairs, in which order, give a number of steps.

Source: the lectures, under VÁLTÓMŰVEK and KINEMATIKAI MÉRETEZÉS.
"""

import math
from itertools import product
from typing import NamedTuple

from calculations.gearbox.pairs import MOST_REDUCTION, MOST_SPEED_UP
from calculations.limits import holds

# A sliding block has three wheels or two.
PAIRS_IN_A_GROUP = (3, 2)
MOST_GROUPS = 4
# A group's fastest pair over its slowest one.
WIDEST_SPAN = MOST_REDUCTION * MOST_SPEED_UP


class Group(NamedTuple):
    """The pairs between two shafts, of which one engages at a time."""

    pairs: int
    # How many steps of φ lie between two neighbouring pairs.
    stride: int

    def span(self, phi: float) -> float:
        """The group's range of ratios, A_t = φ^(stride·(pairs − 1))."""
        return phi ** (self.stride * (self.pairs - 1))


# The groups, from the motor to the output.
Structure = tuple[Group, ...]


def structures(steps: int) -> list[Structure]:
    """Every order of two- and three-pair groups that gives this many speeds.

    Where none gives just `steps`, those with the next higher number do, with speeds that overlap.

    >>> [formula_of(structure) for structure in structures(6)]
    ['3(1) · 2(3)', '2(1) · 3(2)']
    >>> [formula_of(structure) for structure in structures(5)]
    ['3(1) · 2(2)']
    """
    orders: list[tuple[int, ...]] = []
    for groups in range(1, MOST_GROUPS + 1):
        orders += product(PAIRS_IN_A_GROUP, repeat=groups)
    settings = min(math.prod(order) for order in orders if math.prod(order) >= steps)
    overlap = settings - steps

    found = []
    for order in orders:
        # Only a last group of two pairs can be narrowed by any number of steps.
        if math.prod(order) == settings and (overlap == 0 or order[-1] == 2):
            found.append(_structure(order, overlap))
    return found


def _structure(order: tuple[int, ...], overlap: int) -> Structure:
    """Each group steps over all the speeds that the groups before it give."""
    groups = []
    speeds_so_far = 1
    for pairs in order:
        groups.append(Group(pairs=pairs, stride=speeds_so_far))
        speeds_so_far *= pairs
    last = groups.pop()
    return (*groups, Group(pairs=last.pairs, stride=last.stride - overlap))


def widest_span(structure: Structure, phi: float) -> float:
    return max(group.span(phi) for group in structure)


def buildable(structure: Structure, phi: float) -> bool:
    """Whether each group's range stays within A_t = i_max / i_min = 8."""
    return holds(widest_span(structure, phi), WIDEST_SPAN)


def formula_of(structure: Structure) -> str:
    return " · ".join(f"{group.pairs}({group.stride})" for group in structure)
