"""One gearmotor against one demand: its checks, without the cost of a sheet."""

from collections.abc import Iterable

from calculations.columns import F, Mask, known
from calculations.gearmotor.case import UnitCase
from calculations.gearmotor.catalogue import GearmotorCatalogue, Series, Unit
from calculations.gearmotor.demand import Demand
from calculations.gearmotor.rule import UnitRule
from calculations.gearmotor.rules import SERIES_RULES, UNIT_RULES
from calculations.limits import Limit, Verdict, exceeds, verdict_of
from calculations.references import BROCHURE, MANUAL, cites
from calculations.sheet import Check, Scratch, referrals, utilisation

ELEMENT = "gearmotor"
MARGINAL_RESERVE_PERCENT = 10
COMFORTABLE = 1 + MARGINAL_RESERVE_PERCENT / 100
NOT_IN_THE_ORDER = tuple(
    dict.fromkeys(rule.code for rule in UNIT_RULES if not rule.counts_in_the_order)
)
_IN_THE_ORDER_OF_CHECKS = sorted(
    (rule for rule in UNIT_RULES if rule.code), key=lambda rule: rule.listed_last
)


class Examined:
    """The units that have been held against one demand. Each is worked out once."""

    def __init__(self, catalogue: GearmotorCatalogue, demand: Demand) -> None:
        self.catalogue = catalogue
        self.demand = demand
        self._rules = rules_that_check(demand)
        self._of_the_series: dict[str, list[Check]] = {}
        self._cases: dict[Unit, UnitCase] = {}
        self._checks: dict[Unit, list[Check]] = {}

    def case(self, unit: Unit) -> UnitCase:
        if unit not in self._cases:
            self._cases[unit] = UnitCase(self.demand, self.catalogue.frame_of(unit), unit)
        return self._cases[unit]

    def checks(self, unit: Unit) -> list[Check]:
        if unit not in self._checks:
            case = self.case(unit)
            self._checks[unit] = own_checks(case, self._rules) + self._shared(case.series)
        return self._checks[unit]

    def _shared(self, series: Series) -> list[Check]:
        if series.name not in self._of_the_series:
            self._of_the_series[series.name] = series_checks(self.catalogue, self.demand, series)
        return self._of_the_series[series.name]


def assess(catalogue: GearmotorCatalogue, demand: Demand, unit: Unit) -> list[Check]:
    """Every check of the unit."""
    return Examined(catalogue, demand).checks(unit)


def rules_that_check(demand: Demand) -> list[UnitRule]:
    return [rule for rule in _IN_THE_ORDER_OF_CHECKS if rule.applies(demand)]


def own_checks(case: UnitCase, rules: list[UnitRule]) -> list[Check]:
    """The checks that differ from unit to unit."""
    checks = []
    for rule in rules:
        limit = rule.limit(case)
        if limit is None:
            continue
        check = as_a_check(rule, limit)
        if not rule.has_a_line(case, check):
            continue
        explain = rule.reason_for_a_pass if check.verdict is Verdict.PASS else rule.reason
        reason = explain(case, check)
        checks.append(check._replace(reason=reason) if reason else check)
    return checks


def as_a_check(rule: UnitRule, limit: Limit[float]) -> Check:
    return Check(
        element=ELEMENT,
        code=rule.code,
        verdict=verdict_of(limit.demand, limit.capacity, limit.passes_up_to, limit.fails_over),
        demand=known(limit.demand) if rule.shows_figures else None,
        capacity=known(limit.capacity) if rule.shows_figures else None,
        unit=rule.unit,
        strength=rule.strength,
        minimum=rule.minimum,
    )


def series_checks(catalogue: GearmotorCatalogue, demand: Demand, series: Series) -> list[Check]:
    """The checks that come out the same for every unit of a series."""
    scratch = Scratch(element=ELEMENT, source="")
    for rule in SERIES_RULES:
        rule.apply(scratch, demand, series)
    return demand.working.checks + scratch.checks


def referrals_that_count(checks: Iterable[Check]) -> int:
    """Those by which one unit goes before another."""
    return referrals([check for check in checks if check.code not in NOT_IN_THE_ORDER])


def is_marginal(checks: list[Check]) -> bool:
    return bool(lacks_reserve(utilisation(checks)))


@cites(
    BROCHURE.at("KIVÁLASZTÁSI PÉLDA"),
    MANUAL.at("methods/gearmotor.md: 8. The choice"),
)
def lacks_reserve(used: F) -> bool | Mask:
    """The brochure advises a unit larger than the figures ask for. We take that as 10 % more."""
    return exceeds(used * COMFORTABLE, 1)
