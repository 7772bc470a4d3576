"""No check goes without a case on either side of its limit."""

from selection.registry import ELEMENTS
from tests.selection import (
    test_limits_of_gearmotors,
    test_limits_of_special_drives,
    test_limits_of_transmissions,
)
from tests.support.limits import SHARED

LIMITS = [
    *test_limits_of_gearmotors.LIMITS,
    *test_limits_of_transmissions.LIMITS,
    *test_limits_of_special_drives.LIMITS,
]


def test_every_check_has_a_limit():
    registered = {(name, code) for name, element in ELEMENTS.items() for code in element.checks}
    tested = {(limit.element, limit.code) for limit in LIMITS}
    tested |= {(SHARED, limit.code) for limit in LIMITS}
    assert sorted(registered - tested) == []


def test_every_limit_has_two_sides():
    one_sided = [str(limit) for limit in LIMITS if len(set(limit.verdicts.values())) < 2]
    assert one_sided == []
