"""What a gearmotor's request may leave out, and how far a unit would still hold."""

import math
from collections.abc import Iterator
from typing import Any

from calculations.assumptions import (
    ASSUMPTIONS,
    HoldsWith,
    Ladder,
    LeftOut,
    band_ends,
    hours_left_out,
    load_class_left_out,
    round_figures,
    weigh,
    with_a_value,
)
from calculations.columns import UNKNOWN, known
from calculations.gearmotor.case import UnitCase
from calculations.gearmotor.catalogue import Factors, GearmotorCatalogue, Series
from calculations.gearmotor.check import rules_that_check, series_checks
from calculations.gearmotor.demand import Demand, work_out_demand
from calculations.gearmotor.request import DRUM, HOTTEST_C, MOST_STARTS, SHORTEST_RAMP_S, Request
from calculations.gearmotor.rule import UnitRule
from calculations.gearmotor.rules.output_shaft import RadialLoad
from calculations.gearmotor.rules.output_speed import ON_SPEED_PERCENT, speed_error_percent
from calculations.gearmotor.rules.starting import UNCHECKED_STARTS, Starts
from calculations.left_out import is_assumed, unmarked
from calculations.limits import (
    EPSILON,
    UNCERTAIN_FAILS_OVER_PERCENT,
    UNCERTAIN_PASSES_UP_TO_PERCENT,
    Verdict,
    exceeds,
    verdict_of,
)
from calculations.loads.load import USUAL_MORE_LOAD, Default
from calculations.references import cites
from calculations.refusals import derived
from calculations.sheet import Assumption, Check, worst

USUAL_WORSE_STARTS = 60
USUAL_WORSE_AMBIENT_C = 30


def request_with(request: Request, field: str, value: Any) -> Request:
    """The request, had it given this field."""
    load = request.load
    if load.rework and any(default.field == field for default in load.defaults):
        return derived(request, load=load.rework(field, value))
    return with_a_value(request, field, value)


class _Trial:
    """The request with one worse value, which all of a selection's units are held against."""

    def __init__(
        self, catalogue: GearmotorCatalogue, demand: Demand, rules: list[UnitRule]
    ) -> None:
        self.catalogue = catalogue
        self.demand = demand
        self.rules = rules
        self._of_the_series: dict[str, Verdict] = {}

    def keeps(self, verdict: Verdict, case: UnitCase) -> bool:
        """Whether no check of this unit is now worse than that verdict."""
        series = case.series
        if series.name not in self._of_the_series:
            checks = series_checks(self.catalogue, self.demand, series)
            self._of_the_series[series.name] = worst(checks)
        if self._of_the_series[series.name].is_worse_than(verdict):
            return False
        worse = case.under(self.demand)
        for rule in self.rules:
            limit = rule.limit(worse)
            if limit and verdict_of(*limit).is_worse_than(verdict):
                return False
        return True


class Trials:
    """Weighs the assumptions of one demand's units."""

    def __init__(self, catalogue: GearmotorCatalogue, demand: Demand) -> None:
        self.catalogue = catalogue
        self.request = demand.request
        self._rules = rules_that_check(demand)
        self._trials: dict[tuple[str, Any], _Trial] = {}

    def assumptions(self, case: UnitCase, checks: list[Check]) -> tuple[Assumption, ...]:
        verdict = worst(checks)

        def holds_with(field: str, value: Any) -> bool:
            return self._with(field, value).keeps(verdict, case)

        left_out = of_the_duty(self.catalogue.factors, self.request, case.series, checks)
        return (
            *weigh(left_out, verdict, holds_with),
            *_shaft_load(case, verdict, holds_with),
            *_speed_tolerance(case, verdict),
            *only_listed(self.request),
        )

    def _with(self, field: str, value: Any) -> _Trial:
        if (field, value) not in self._trials:
            request = request_with(self.request, field, value)
            demand = work_out_demand(self.catalogue.factors, request)
            # Another load may have to be held, and a drum on the shaft must be borne.
            same_rules = request.load is self.request.load and field != "shaft_element"
            rules = self._rules if same_rules else rules_that_check(demand)
            self._trials[field, value] = _Trial(self.catalogue, demand, rules)
        return self._trials[field, value]


@cites(ASSUMPTIONS)
def of_the_duty(
    factors: Factors,
    request: Request,
    series: Series,
    checks: list[Check],
    more_hours: tuple[float, ...] = (),
) -> Iterator[LeftOut]:
    """Those that also count behind a stage, whose own bands of hours end at `more_hours`."""

    def bounds(factor: str) -> tuple[float, ...]:
        return factors.bands[factor].bounds if factor in factors.bands else ()

    yield from load_class_left_out(request.duty, request.load.usual_load_class)
    yield from hours_left_out(request.duty, bounds("f2") + more_hours)

    if is_assumed(request.starts_per_hour):
        starts = unmarked(request.starts_per_hour)
        ladder = Ladder(rungs=range(starts, MOST_STARTS + 1), has_an_end=False)
        edges = [*bounds("f3"), UNCHECKED_STARTS, *_permitted_starts(checks)]
        yield LeftOut("starts_per_hour", starts, ladder, USUAL_WORSE_STARTS, edges)

    if is_assumed(request.ambient_c):
        ambient_c = unmarked(request.ambient_c)
        rungs = band_ends(ambient_c, [*bounds("f5"), series.max_ambient_c], HOTTEST_C)
        ladder = Ladder(rungs=rungs, has_an_end=False)
        yield LeftOut("ambient_c", ambient_c, ladder, USUAL_WORSE_AMBIENT_C)

    if request.on_inverter and request.ramp_s is None and "ramp_s" in factors.rules:
        ramp_s = factors.rule("ramp_s").value
        yield LeftOut("ramp_s", ramp_s, round_figures(ramp_s, SHORTEST_RAMP_S))

    # Each strength reaches its limit at about so many times the load.
    reserves = [1 / used for check in checks if check.strength and (used := check.utilisation)]
    for default in request.load.defaults:
        if request.load.rework and default.worst is not None:
            yield _of_the_machine(default, default.worst, reserves)
        else:
            yield LeftOut(default.field, default.value)


def _permitted_starts(checks: list[Check]) -> list[float]:
    percents = (UNCERTAIN_PASSES_UP_TO_PERCENT, 100, UNCERTAIN_FAILS_OVER_PERCENT)
    permitted = (check.capacity for check in checks if check.code == Starts.code)
    return [most * percent / 100 for most in permitted if most for percent in percents]


def _of_the_machine(default: Default, worst: float, reserves: list[float]) -> LeftOut:
    if default.whole:
        ladder = Ladder(rungs=range(int(default.value), int(worst) + 1))
    else:
        ladder = round_figures(default.value, worst)
    usual_worse = default.usual_worse
    edges = [] if default.runs_away_at is None else [default.runs_away_at]
    if default.at_load:
        usual_worse = min(default.at_load(USUAL_MORE_LOAD), worst, key=ladder.badness)
        edges += [default.at_load(reserve) for reserve in reserves]
    return LeftOut(default.field, default.value, ladder, usual_worse, edges)


@cites(ASSUMPTIONS)
def _shaft_load(case: UnitCase, verdict: Verdict, holds_with: HoldsWith) -> Iterator[Assumption]:
    """None is taken. The usual worse case is the machine's drum on the shaft, if it has one."""
    request = case.request
    loads_are_given = not (is_assumed(request.radial_load_n) and is_assumed(request.axial_load_n))
    if request.shaft_element or loads_are_given:
        return
    most_n = UNKNOWN if verdict is Verdict.FAIL else RadialLoad().most_n(case, verdict)
    has_a_drum = request.load.drum is not None
    decisive = has_a_drum and verdict is not Verdict.FAIL and not holds_with("shaft_element", DRUM)
    yield Assumption(field="radial_load_n", value=0, holds_up_to=known(most_n), decisive=decisive)


@cites(ASSUMPTIONS)
def _speed_tolerance(case: UnitCase, verdict: Verdict) -> Iterator[Assumption]:
    """The unit holds down to a tolerance of its own speed error, rounded up to a tenth."""
    request = case.request
    tolerance = request.speed_tolerance_percent
    if not is_assumed(tolerance) or not request.speed_is_wanted or request.on_inverter:
        return
    taken = Assumption(field="speed_tolerance_percent", value=unmarked(tolerance))
    if verdict is Verdict.FAIL:
        yield taken
        return
    off_percent = abs(speed_error_percent(case))
    yield taken._replace(
        holds_up_to=math.ceil(10 * off_percent - EPSILON) / 10,
        decisive=exceeds(off_percent, ON_SPEED_PERCENT),
    )


@cites(ASSUMPTIONS)
def only_listed(request: Request) -> Iterator[Assumption]:
    if is_assumed(request.output_shaft):
        yield Assumption(field="output_shaft", value=request.shaft_position)
    if request.reversing is None:
        yield Assumption(field="reversing", value=False)
    if request.load.inertia_kgm2 is None:
        yield Assumption(field="load_inertia_kgm2", value=None)
