"""A gearbox's gear pairs, and the rules for their teeth."""

from collections.abc import Sequence
from typing import NamedTuple

from calculations.references import GEARBOX_NOTES, LECTURES, MANUAL, cites
from calculations.sheet import Sheet, note

TOOTH_COUNTS = GEARBOX_NOTES.at(
    "Összetett hajtómű fogszámainak meghatározása a fordulatszám ábra alapján"
)

FEWEST_TEETH = 17
MOST_TEETH = 100
MOST_REDUCTION = 4
MOST_SPEED_UP = 2
SLIDING_GAP_TEETH = 4


class Pair(NamedTuple):
    driving_teeth: int
    driven_teeth: int

    @property
    def tooth_sum(self) -> int:
        return self.driving_teeth + self.driven_teeth

    @property
    def reduction(self) -> float:
        """The driving speed over the driven one, which is the pair's ratio i."""
        return self.driven_teeth / self.driving_teeth

    @property
    def speed_up(self) -> float:
        """The driven speed over the driving one."""
        return self.driving_teeth / self.driven_teeth

    @property
    def written(self) -> str:
        return f"{self.driving_teeth}/{self.driven_teeth}"


# The pairs of each group, from the motor to the output.
Groups = Sequence[Sequence[Pair]]


def total_of_tooth_sums(groups: Groups) -> int:
    """The measure of a gearbox's size, since a group's centre distance goes with its tooth sum."""
    return sum(max(pair.tooth_sum for pair in group) for group in groups)


def slides(driving_teeth: Sequence[int]) -> bool:
    """Whether a block of three can pass its mates.

    >>> slides([17, 20, 23]), slides([17, 20, 24]), slides([18, 19])
    (False, True, True)
    """
    if len(driving_teeth) < 3:
        return True
    *_, second_largest, largest = sorted(driving_teeth)
    return largest - second_largest >= SLIDING_GAP_TEETH


def check_pairs(sheet: Sheet, groups: Groups, max_tooth_sum: int) -> None:
    for number, group in enumerate(groups, start=1):
        _one_tooth_sum(sheet, group, number)
        _block_slides(sheet, group, number)
    pairs = [pair for group in groups for pair in group]
    _wheel_sizes(sheet, pairs, max_tooth_sum)
    _ratios(sheet, pairs)


@cites(TOOTH_COUNTS)
def _one_tooth_sum(sheet: Sheet, group: Sequence[Pair], number: int) -> None:
    """A group's pairs share a centre distance and a module, so they share a tooth sum too."""
    if len({pair.tooth_sum for pair in group}) > 1:
        sheet.fail("tooth_sum", note("sums_differ", group=number))


@cites(MANUAL.at("methods/special.md: A stepped gearbox"))
def _block_slides(sheet: Sheet, group: Sequence[Pair], number: int) -> None:
    """This is only a warning, because the source's own example misses the rule."""
    if not slides([pair.driving_teeth for pair in group]):
        sheet.warn("block_cannot_slide", group=number)


@cites(TOOTH_COUNTS)
def _wheel_sizes(sheet: Sheet, pairs: Sequence[Pair], max_tooth_sum: int) -> None:
    """z_1 + z_2 stays within the largest tooth sum, and 17 ≤ z ≤ 100 for every wheel."""
    largest_sum = max(pair.tooth_sum for pair in pairs)
    sheet.check("tooth_sum", largest_sum, max_tooth_sum, "", strength=False)
    wheels = [teeth for pair in pairs for teeth in pair]
    sheet.at_least("smallest_wheel", min(wheels), FEWEST_TEETH, "", strength=False)
    sheet.check("largest_wheel", max(wheels), MOST_TEETH, "", strength=False)


@cites(LECTURES.at("VÁLTÓMŰVEK"))
def _ratios(sheet: Sheet, pairs: Sequence[Pair]) -> None:
    """0.5 ≤ i ≤ 4 for every pair."""
    reduction = max(pair.reduction for pair in pairs)
    sheet.check("reduction", reduction, MOST_REDUCTION, "", strength=False)
    speed_up = max(pair.speed_up for pair in pairs)
    sheet.check("speed_up", speed_up, MOST_SPEED_UP, "", strength=False)
