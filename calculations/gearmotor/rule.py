"""The kinds of rule, by what they depend on. `rules/__init__.py` lists them all."""

from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, NamedTuple

from calculations.columns import F, Mask, for_any, for_each, where
from calculations.gearmotor.case import Case, UnitCase, UnitSheet
from calculations.gearmotor.catalogue import Series, Unit
from calculations.gearmotor.motors import Fitted
from calculations.limits import NEVER, Limit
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

    def has_a_line(self, case: UnitCase, check: Check) -> bool:
        """False for a pass that would prove nothing, which the sheet then leaves out."""
        return True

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


class YesOrNoRule(UnitRule):
    """A condition with no figures. It is `refer` where it is not met, and else has no line."""

    strength = False
    shows_figures = False

    def is_lacking(self, case: Case[F]) -> bool | Mask:
        raise NotImplementedError

    def limit(self, case: Case[F]) -> Limit[F] | None:
        lacking = self.is_lacking(case)
        if not for_any(lacking):
            return None
        one_if_lacking = where(lacking, 1, for_each(case.unit.speed_rpm, 0))
        return Limit(demand=one_if_lacking, capacity=0, fails_over=NEVER)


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
