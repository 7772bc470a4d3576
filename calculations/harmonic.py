"""Cycloidal and harmonic gears: the ratio from the teeth, and the teeth for a ratio.

Teeth are given as (inner wheel, ring). A double harmonic gear has a second such pair after them.
"""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

from calculations.limits import holds
from calculations.preliminary import preliminary_sheet
from calculations.references import LECTURES, MANUAL, cites
from calculations.refusals import Between, OneOf, RequestError, checked
from calculations.sheet import Sheet, Solution, note


class UsualRatios(NamedTuple):
    low: float
    high: float


# The lectures' ratios. Ordinary cycloidal units have 6 to 119, and precision ones 31 to 192.
RATIOS = {
    "cycloidal": UsualRatios(low=6, high=192),
    "harmonic": UsualRatios(low=50, high=300),
    "double_harmonic": UsualRatios(low=300, high=30_000),
}
WANTED_RATIO = Between(2, 200_000)
# `teeth_for` gives more teeth than this for a ratio that is far too high for its kind.
INNER_TEETH = Between(2, 2000, whole=True, or_more=True)
RING_TEETH = Between(3, 2000, whole=True, or_more=True)

# How many more teeth the ring has than its inner wheel.
_CYCLOIDAL_DIFFERENCE = 1
_HARMONIC_DIFFERENCE = 2
# For a double gear: the first inner wheels that are tried, and how much larger the second may be.
_FIRST_INNER_TEETH = range(98, 601)
_SECOND_LARGER_BY = range(1, 41)
# A double gear whose ratio is off by at most this share counts as exact.
_EXACT_ENOUGH = 0.005

_CYCLOIDAL = LECTURES.at("CIKLOHAJTÓMŰ")
_HARMONIC = LECTURES.at("HULLÁMHAJTÓMŰ")


class _Pair(NamedTuple):
    inner_teeth: int
    ring_teeth: int

    @property
    def difference(self) -> int:
        return self.ring_teeth - self.inner_teeth


def ratio_of(teeth: tuple[int, ...]) -> float | None:
    """The ratio with the (first) ring fixed. None if the output stands still.

    A single gear has i = −z / (Z − z), and a double one i = z·Z_2 / (z·Z_2 − Z·z_2), where z is an
    inner wheel's teeth and Z its ring's.

    >>> ratio_of((200, 202)), ratio_of((98, 100, 99, 101))
    (-100.0, -4949.0)
    """
    if len(teeth) == 2:
        inner, ring = teeth
        return -inner / (ring - inner)
    inner, ring, second_inner, second_ring = teeth
    denominator = inner * second_ring - ring * second_inner
    return inner * second_ring / denominator if denominator else None


def _write_ratio(sheet: Sheet, teeth: tuple[int, ...], ratio: float) -> None:
    if len(teeth) == 2:
        inner, ring = teeth
        sheet.step("ratio", "i", "−{z} / ({Z} − {z})", ratio, z=inner, Z=ring)
    else:
        inner, ring, second_inner, second_ring = teeth
        formula = "{z}·{Z_2} / ({z}·{Z_2} − {Z}·{z_2})"
        sheet.step("ratio", "i", formula, ratio, z=inner, Z=ring, z_2=second_inner, Z_2=second_ring)


@checked
def teeth_for(
    kind: Annotated[str, OneOf(RATIOS)], ratio: Annotated[float, WANTED_RATIO]
) -> tuple[int, ...]:
    """The nearest that can be had; for a double gear, the fewest teeth within 0.5 %.

    >>> teeth_for("harmonic", 100), teeth_for("double_harmonic", 4949)
    ((200, 202), (98, 100, 99, 101))
    """
    if kind == "double_harmonic":
        return _double_teeth_for(ratio)
    difference = _CYCLOIDAL_DIFFERENCE if kind == "cycloidal" else _HARMONIC_DIFFERENCE
    inner = round(ratio * difference)
    return inner, inner + difference


def _double_teeth_for(wanted: float) -> tuple[int, ...]:
    def rank(teeth: tuple[int, ...]) -> tuple[float, int]:
        error = abs(abs(ratio_of(teeth) or 0) / wanted - 1)
        return max(error, _EXACT_ENOUGH), max(teeth)

    candidates = []
    for inner in _FIRST_INNER_TEETH:
        ring = inner + _HARMONIC_DIFFERENCE
        candidates += [(inner, ring, inner + more, ring + more) for more in _SECOND_LARGER_BY]
    return min(candidates, key=rank)


@checked
def check_harmonic(
    kind: Annotated[str, OneOf(RATIOS)],
    teeth: tuple[int, ...],
    wanted: Annotated[float | None, WANTED_RATIO],
) -> Solution:
    pairs = _pairs_of(teeth)
    sheet = preliminary_sheet("harmonic")
    designation = ", ".join(f"{pair.inner_teeth}/{pair.ring_teeth}" for pair in pairs)
    sheet.values["teeth"] = designation
    ratio = _ratio_if_it_turns(sheet, teeth, pairs)
    if ratio is None:
        return sheet.solution(designation)

    _write_ratio(sheet, teeth, ratio)
    if wanted:
        sheet.step(
            "ratio_error_percent",
            "Δi",
            "100·(|{i}| / {i_w} − 1)",
            100 * (abs(ratio) / wanted - 1),
            i=ratio,
            i_w=wanted,
        )
    _usual_range(sheet, abs(ratio), RATIOS[kind])
    if kind != "cycloidal":
        _two_waves(sheet, pairs)
    return sheet.solution(designation)


def _pairs_of(teeth: tuple[int, ...]) -> list[_Pair]:
    if len(teeth) not in (2, 4):
        raise RequestError("teeth", "required", note("all_teeth_or_ratio"))
    pairs = []
    for inner, ring in zip(teeth[::2], teeth[1::2], strict=True):
        INNER_TEETH.check("teeth", inner)
        RING_TEETH.check("teeth", ring)
        pairs.append(_Pair(inner_teeth=inner, ring_teeth=ring))
    return pairs


@cites(_CYCLOIDAL, _HARMONIC)
def _ratio_if_it_turns(
    sheet: Sheet, teeth: tuple[int, ...], pairs: Sequence[_Pair]
) -> float | None:
    """Each ring is larger than its inner wheel, and a double gear's pairs do not cancel out."""
    if any(pair.difference <= 0 for pair in pairs):
        sheet.fail("geometry", note("ring_too_small"))
        return None
    ratio = ratio_of(teeth)
    if ratio is None:
        sheet.fail("geometry", note("no_motion"))
    return ratio


@cites(
    _CYCLOIDAL,
    LECTURES.at("TEIJIN SEIKI CIKLOHAJTÓMŰ"),
    _HARMONIC,
    MANUAL.at("methods/special.md: Cycloidal and harmonic gears"),
)
def _usual_range(sheet: Sheet, ratio: float, usual: UsualRatios) -> None:
    """A ratio for which such gears are not built is `refer`, since it is not impossible."""
    if holds(usual.low, ratio) and holds(ratio, usual.high):
        sheet.check("usual_range", ratio, usual.high, "", strength=False)
    else:
        sheet.refer("usual_range", note("unusual_ratio", low=usual.low, high=usual.high))


@cites(_HARMONIC)
def _two_waves(sheet: Sheet, pairs: Sequence[_Pair]) -> None:
    """The usual generator makes two waves, and each must take up a whole number of teeth."""
    if any(pair.difference % 2 for pair in pairs):
        sheet.refer("geometry", note("odd_difference"))
