"""The kinds of rule, by what they depend on. `rules/__init__.py` lists them all."""

from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, NamedTuple

from calculations.columns import F
from calculations.gearmotor.case import Case, UnitCase, UnitSheet
from calculations.gearmotor.catalogue import Series, Unit
from calculations.gearmotor.motors import Fitted
from calculations.limits import Limit
from calculations.sheet import Check, Note, Sheet

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand


class UnitRule:
    """A rule whose outcome differs from unit to unit.

    A search calls `limit` with columns. A sheet calls it with one unit's numbers, and then `write`.
    A rule with no `code` and no `limit` only prints steps.
    """

    # The check's code, and the unit of its two figures.
    code = ""
    unit = ""
    # False for a limit that says nothing of the reserve in strength.
    strength = True
    # True where the demand is a fixed minimum, and the capacity is what the unit has.
    minimum = False
    # False where the two figures would tell the reader nothing.
    shows_figures = True
    # False where a `refer` is no reason to choose a larger unit.
    counts_in_the_order = True
    # True where the check stands after the others, although its steps come early.
    listed_last = False
    # The source that its printed steps name.
    source = "gearmotor_method"

    def applies(self, demand: "Demand") -> bool:
        return True

    def limit(self, case: Case[F]) -> Limit[F] | None:
        """The condition: the demand must not exceed the capacity."""
        return None

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        """Prints the steps, and gives any warnings."""

    def reason(self, case: UnitCase, check: Check) -> Note | None:
        """What the two figures of a `refer` or a `fail` do not say."""
        return None

    def reason_for_a_pass(self, case: UnitCase, check: Check) -> Note | None:
        return None

    def advice(self, case: UnitCase, failed: Mapping[str, Check]) -> Iterable[Note]:
        """For a near miss with these failed checks: a change that would cure all of them."""
        return ()


class DutyRule(NamedTuple):
    """A rule that comes out the same for every unit. It writes on the demand's sheet."""

    apply: Callable[[Sheet, "Demand"], None]


class SeriesRule(NamedTuple):
    """A rule that comes out the same for every unit of a series. It writes only checks."""

    apply: Callable[[Sheet, "Demand", Series], None]


class Rating(NamedTuple):
    """A unit as the catalogue has it, whatever the duty."""

    series: Series
    unit: Unit
    mounting: str
    fitted: Fitted


class RatingRule(NamedTuple):
    """What a sheet says of a unit whatever the duty. It writes steps and warnings, and no check."""

    apply: Callable[[Sheet, Rating], None]


Rule = UnitRule | DutyRule | SeriesRule | RatingRule
