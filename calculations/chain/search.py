"""What a search asks of a chain drive: its sprockets, whether it holds, and whether it fits."""

from collections.abc import Sequence
from typing import NamedTuple

from calculations.chain.case import Case, Judges
from calculations.chain.request import Limits, Request
from calculations.chain.rules import RULES
from calculations.chain.rules.geometry import MOST_TEETH
from calculations.limits import Verdict, holds
from calculations.refusals import derived
from calculations.sheet import Check, Scratch, referrals, utilisation, worst

# What a design tries on the small sprocket.
SMALL_TEETH = range(17, 26)

_OF_STRENGTH = [rule for rule in RULES if rule.judges is Judges.STRENGTH]
_OF_FIT = [rule for rule in RULES if rule.judges is Judges.FIT]
_QUICK_TESTS = [rule.hopeless for rule in RULES if rule.hopeless]


class ToothPair(NamedTuple):
    driver: int
    driven: int


_ANY_TEETH = range(min(SMALL_TEETH), MOST_TEETH + 1)
_FREE_PAIRS = tuple(
    ToothPair(driver=driver, driven=driven)
    for driver in _ANY_TEETH
    for driven in _ANY_TEETH
    if min(driver, driven) in SMALL_TEETH
)


def every_tooth_pair(limits: Limits) -> Sequence[ToothPair]:
    """At any ratio, with those teeth that the limits fix."""
    if limits.driver_teeth or limits.driven_teeth:
        drivers = [limits.driver_teeth] if limits.driver_teeth else _ANY_TEETH
        drivens = [limits.driven_teeth] if limits.driven_teeth else _ANY_TEETH
        return [ToothPair(driver=driver, driven=driven) for driver in drivers for driven in drivens]
    return _FREE_PAIRS


def tooth_pairs(request: Request, limits: Limits) -> list[ToothPair]:
    """Those that give the wanted speed: the smallest small sprocket first, then the nearest."""
    pairs = every_tooth_pair(limits)
    if limits.driver_teeth and limits.driven_teeth:
        return list(pairs)

    def order(pair: ToothPair) -> tuple[int, float, ToothPair]:
        # The error is rounded, so that floating point cannot part two equal ratios.
        return min(pair), round(abs(request.speed_error_percent(*pair)), 9), pair

    if not (request.driven_speed_rpm or limits.driver_teeth or limits.driven_teeth):
        # With nothing to go by, the driven shaft runs about as fast as the driving one.
        request = derived(request, driven_speed_rpm=request.driver_speed_rpm)
    return sorted((pair for pair in pairs if request.near_enough(*pair)), key=order)


def judge(case: Case) -> list[Check]:
    """The checks of strength and geometry, without the steps."""
    scratch = Scratch(element="chain", source="")
    for rule in _OF_STRENGTH:
        if case.layout or not rule.needs_a_layout:
            rule.apply(scratch, case)
    return scratch.checks


def fits(case: Case) -> bool:
    scratch = Scratch(element="chain", source="")
    for rule in _OF_FIT:
        rule.apply(scratch, case)
    return not scratch.rules_the_drive_out


def is_hopeless(case: Case) -> bool:
    """Whether it is over a limit even with the kindest factors. It costs a tenth of `judge`."""
    # The kindest factors are the tables', so they say nothing where the request has its own.
    if not case.request.overrides.keys() <= {"shock_factor"}:
        return False
    return any(hopeless(case) for hopeless in _QUICK_TESTS)


def within_limits(checks: list[Check]) -> bool:
    """A design stays under even a provisional limit, which a check may pass with `refer`."""
    return worst(checks) is not Verdict.FAIL and holds(utilisation(checks), 1)


def referrals_as_a_design(case: Case) -> int | None:
    """None for a drive that no design may be."""
    if is_hopeless(case) or not fits(case):
        return None
    checks = judge(case)
    return referrals(checks) if within_limits(checks) else None
