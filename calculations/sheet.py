"""The one shape that every calculation returns: values, checks and the steps behind them.

A sheet is output. Calculations hand each other typed results, and never read its `values`.
"""

from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import Any, NamedTuple

from calculations.columns import known
from calculations.limits import (
    PROVISIONAL_FAILS_OVER_PERCENT,
    UNCERTAIN_PASSES_UP_TO_PERCENT,
    Verdict,
    holds,
    verdict_of,
)

Value = float | int | str | bool | None
# Told what share of a long search is done. It may raise, to stop the search.
Progress = Callable[[float], object]


class Origin(StrEnum):
    """Where a catalogue figure comes from, from the best attested to the least."""

    PRINTED = "printed"
    PUBLISHED = "published"
    RESTORED = "restored"
    DERIVED = "derived"
    PROVISIONAL = "provisional"


class Sourced(NamedTuple):
    """A looked-up figure, with the origins of the table cells that it rests on."""

    value: float
    origins: frozenset[str] = frozenset()

    @property
    def provisional(self) -> bool:
        return Origin.PROVISIONAL in self.origins


class Weight(StrEnum):
    """How much a warning asks of its reader."""

    # It tells how the result came about, and asks for nothing.
    CALM = "calm"
    NOTICE = "notice"
    # The check of an existing drive gives it, but a search offers no drive that would get it.
    MISFIT = "misfit"


class Note(NamedTuple):
    """A sentence for the reader, as a code and the numbers that go into it."""

    code: str
    params: Mapping[str, Value] = {}

    # The weight goes by the class, so that a note still unpacks into its two fields.
    @property
    def weight(self) -> Weight:
        return Weight.NOTICE


class CalmNote(Note):
    __slots__ = ()
    weight = Weight.CALM


class Misfit(Note):
    __slots__ = ()
    weight = Weight.MISFIT


def note(code: str, **params: Value) -> Note:
    return Note(code=code, params=params)


def misfit(code: str, **params: Value) -> Misfit:
    """As the reason of a `refer`, it keeps a search from offering the drive."""
    return Misfit(code=code, params=params)


class Check(NamedTuple):
    """One condition. `demand` must not exceed `capacity`, where the condition is a number."""

    element: str
    code: str
    verdict: Verdict
    demand: float | None = None
    capacity: float | None = None
    unit: str = ""
    reason: Note | None = None
    # False for a limit on geometry or speed error, which says nothing of the reserve in strength.
    strength: bool = True
    # True where the demand is a fixed minimum and the capacity is what the design has.
    minimum: bool = False

    @property
    def utilisation(self) -> float | None:
        return self.demand / self.capacity if self.demand is not None and self.capacity else None


class Step(NamedTuple):
    """One line of the proof. `formula` has each operand's symbol in braces."""

    element: str
    name: str
    symbol: str
    formula: str
    operands: Mapping[str, float]
    value: float
    source: str
    origins: frozenset[str] = frozenset()


class Part(NamedTuple):
    kind: str
    designation: str
    article: str
    quantity: int = 1
    # Set for what is sold by the metre.
    length_m: float | None = None


class Table(NamedTuple):
    """Figures that come in rows. A column is named as a value is."""

    name: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Value]]


class Assumption(NamedTuple):
    """An input that the request left out, and the value that was taken for it."""

    field: str
    value: Value
    # The worst value at which the verdict stays the same. None where there is no such figure.
    holds_up_to: Value = None
    # True if the usual worse value would worsen the verdict.
    decisive: bool = False


def compare(
    element: str, code: str, demand: float, capacity: float, unit: str, *, strength: bool = True
) -> Check:
    """Against a sharp limit. With an unknown figure it is `refer`."""
    return Check(
        element=element,
        code=code,
        verdict=verdict_of(demand, capacity),
        demand=known(demand),
        capacity=known(capacity),
        unit=unit,
        strength=strength,
    )


def compare_uncertain(element: str, code: str, demand: float, capacity: float, unit: str) -> Check:
    """Against a limit that is uncertain both ways, which decides only clear cases."""
    check = compare(element, code, demand, capacity, unit)
    verdict = verdict_of(
        demand,
        capacity,
        passes_up_to=UNCERTAIN_PASSES_UP_TO_PERCENT / 100,
        fails_over=PROVISIONAL_FAILS_OVER_PERCENT / 100,
    )
    if verdict is check.verdict:
        return check
    if holds(demand, capacity):
        reason = note("close_on_provisional", percent=UNCERTAIN_PASSES_UP_TO_PERCENT)
    else:
        reason = note("over_provisional", percent=PROVISIONAL_FAILS_OVER_PERCENT)
    return check._replace(verdict=verdict, reason=reason)


def worst(checks: Iterable[Check]) -> Verdict:
    return worst_of({check.verdict for check in checks})


def worst_of(verdicts: Container[str]) -> Verdict:
    if Verdict.FAIL in verdicts:
        return Verdict.FAIL
    return Verdict.REFER if Verdict.REFER in verdicts else Verdict.PASS


def referrals(checks: Iterable[Check]) -> int:
    return [check.verdict for check in checks].count(Verdict.REFER)


def utilisation(checks: Iterable[Check]) -> float:
    """The highest share of any strength that is used."""
    return max([0, *[check.utilisation or 0 for check in checks if check.strength]])


# Not frozen, which would make it five times as slow to build. Use `replace` all the same.
@dataclass(slots=True)
class Solution:
    element: str
    designation: str
    values: Mapping[str, Value]
    checks: tuple[Check, ...]
    steps: tuple[Step, ...]
    warnings: tuple[Note, ...] = ()
    parts: tuple[Part, ...] = ()
    # Why a search lists it.
    remarks: tuple[Note, ...] = ()
    # For a whole train: the solutions that its checks, steps and parts are gathered from.
    stages: tuple["Solution", ...] = ()
    tables: tuple[Table, ...] = ()
    # What an order must state of an option beyond its name, by its article number.
    details: Mapping[str, str] = field(default_factory=dict)
    # They take several more checks, so those of a search's solutions are weighed only if read.
    assumptions: Sequence[Assumption] = ()

    @property
    def verdict(self) -> Verdict:
        return worst(self.checks)

    def number(self, name: str) -> float:
        """For a drawing or a page."""
        value = self.values[name]
        if not isinstance(value, int | float):
            raise TypeError(f"{name} is not a number")
        return value

    def rows(self, table: str) -> list[dict[str, Any]]:
        named = (each for each in self.tables if each.name == table)
        return [dict(zip(each.columns, row, strict=True)) for each in named for row in each.rows]

    def remarked(self, *remarks: Note) -> "Solution":
        return replace(self, remarks=self.remarks + remarks)


@dataclass(frozen=True, slots=True)
class Selection:
    selected: Solution | None
    alternatives: tuple[Solution, ...] = ()
    near_misses: tuple[Solution, ...] = ()
    advice: tuple[Note, ...] = ()

    @property
    def verdict(self) -> Verdict:
        if self.selected:
            return self.selected.verdict
        # With a miss that the data cannot judge, nothing is shown to be impossible.
        undecided = any(miss.verdict is Verdict.REFER for miss in self.near_misses)
        return Verdict.REFER if undecided else Verdict.FAIL


@dataclass(slots=True)
class Sheet:
    """A calculation being written down. Each step also becomes a value of the same name."""

    element: str
    # The source that a step cites unless it names its own.
    source: str
    values: dict[str, Any] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    warnings: list[Note] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)
    tables: tuple[Table, ...] = ()
    # The values that a whole drive shows as its own, when this is a part of one.
    highlights: dict[str, Value] = field(default_factory=dict)

    def step(self, name: str, symbol: str, formula: str, value: float, /, **given: float) -> float:
        """Records a figure that `formula` gives from the operands `given`, and returns it."""
        return self._record(name, symbol, formula, given, value, self.source, frozenset())

    def lookup(self, name: str, symbol: str, figure: Sourced, source: str, /, **at: float) -> float:
        """Records a figure from a table, read at the operands `at`."""
        formula = symbol + "({" + "}; {".join(at) + "})" if at else ""
        return self._record(name, symbol, formula, at, figure.value, source, figure.origins)

    def rated(self, name: str, symbol: str, formula: str, figure: Sourced, /, **at: float) -> float:
        """Records a rating that a formula gives from the catalogue's constants."""
        return self._record(name, symbol, formula, at, figure.value, self.source, figure.origins)

    def _record(
        self,
        name: str,
        symbol: str,
        formula: str,
        operands: Mapping[str, float],
        value: float,
        source: str,
        origins: frozenset[str],
    ) -> float:
        step = Step(
            element=self.element,
            name=name,
            symbol=symbol,
            formula=formula,
            operands=operands,
            value=value,
            source=source,
            origins=origins,
        )
        self.steps.append(step)
        self.values[name] = value
        return value

    def given(self, name: str, symbol: str, value: float) -> float:
        return self.lookup(name, symbol, Sourced(value), "request")

    def override(self, name: str, symbol: str, value: float) -> float:
        """Records a figure that the request gives in place of a table's."""
        self.warn("overridden", symbol=symbol, value=value)
        return self.lookup(name, symbol, Sourced(value), "override")

    def factor(
        self, name: str, symbol: str, figure: Sourced | None, given: float | None, /, **at: float
    ) -> float:
        """The given factor, or else the table's. With neither: 1, and a `refer`."""
        if given is not None:
            return self.override(name, symbol, given)
        if figure is None:
            self.refer("factor_table", note("no_table_value", symbol=symbol))
            return self.lookup(name, symbol, Sourced(1.0), "missing")
        return self.lookup(name, symbol, figure, "factor_table", **at)

    def check(
        self, code: str, demand: float, capacity: float, unit: str, *, strength: bool = True
    ) -> None:
        """Checks that demand ≤ capacity."""
        self.checks.append(compare(self.element, code, demand, capacity, unit, strength=strength))

    def check_against(
        self, code: str, demand: float, capacity: float, unit: str, *, uncertain: bool
    ) -> None:
        """The same, for a capacity that may rest on a provisional figure."""
        judge = compare_uncertain if uncertain else compare
        self.checks.append(judge(self.element, code, demand, capacity, unit))

    def check_or_refer(
        self, code: str, demand: float, capacity: float, unit: str, reason: Note
    ) -> None:
        """Checks a limit that may still be allowed: over it, it is `refer` for this reason."""
        check = compare(self.element, code, demand, capacity, unit, strength=False)
        if check.verdict is not Verdict.PASS:
            check = check._replace(verdict=Verdict.REFER, reason=reason)
        self.checks.append(check)

    def at_least(
        self, code: str, actual: float, least: float, unit: str, *, strength: bool = True
    ) -> None:
        """Checks that actual ≥ least."""
        check = Check(
            element=self.element,
            code=code,
            verdict=verdict_of(least, actual),
            demand=known(least),
            capacity=known(actual),
            unit=unit,
            strength=strength,
            minimum=True,
        )
        self.checks.append(check)

    def refer(self, code: str, reason: Note) -> None:
        check = Check(element=self.element, code=code, verdict=Verdict.REFER, reason=reason)
        self.checks.append(check)

    def fail(self, code: str, reason: Note) -> None:
        check = Check(element=self.element, code=code, verdict=Verdict.FAIL, reason=reason)
        self.checks.append(check)

    def table(self, name: str, columns: Sequence[str], rows: Sequence[Sequence[Value]]) -> None:
        # JSON has no form for a named tuple, so each row becomes a plain one.
        self.tables += (Table(name=name, columns=columns, rows=[tuple(row) for row in rows]),)

    def warn(self, code: str, **params: Value) -> None:
        """Gives a warning that the engineer must read before signing."""
        self.warnings.append(Note(code=code, params=params))

    def mention(self, code: str, **params: Value) -> None:
        """Gives a warning that only tells how the result came about."""
        self.warnings.append(CalmNote(code=code, params=params))

    def misfit(self, code: str, **params: Value) -> None:
        """Gives a warning that an existing drive may have, but that no design has."""
        self.warnings.append(misfit(code, **params))

    def highlight(self, **values: Value) -> None:
        self.highlights.update(values)

    def include(self, other: "Sheet | Solution") -> None:
        self.values.update(other.values)
        self.checks += other.checks
        self.steps += other.steps
        self.warnings += other.warnings
        self.tables += other.tables
        if isinstance(other, Sheet):
            self.highlights.update(other.highlights)

    def drop_repeated_warnings(self) -> None:
        """For a sheet that includes several stages."""
        distinct: list[Note] = []
        for warning in self.warnings:
            if warning not in distinct:
                distinct.append(warning)
        self.warnings = distinct

    def multiply_parts(self, drives: int) -> None:
        """For a machine that has several equal drives."""
        self.parts = [part._replace(quantity=drives * part.quantity) for part in self.parts]

    def solution(self, designation: str) -> Solution:
        return Solution(
            element=self.element,
            designation=designation,
            values=self.values,
            checks=tuple(self.checks),
            steps=tuple(self.steps),
            warnings=tuple(self.warnings),
            parts=tuple(self.parts),
            tables=self.tables,
        )


class Scratch(Sheet):
    """Keeps checks but writes no steps, so that a search can run the very rules of a check."""

    __slots__ = ()

    def step(self, name: str, symbol: str, formula: str, value: float, /, **given: float) -> float:
        self.values[name] = value
        return value

    def lookup(self, name: str, symbol: str, figure: Sourced, source: str, /, **at: float) -> float:
        self.values[name] = figure.value
        return figure.value

    @property
    def misfits(self) -> list[Note]:
        notes = [*self.warnings, *(check.reason for check in self.checks)]
        return [each for each in notes if isinstance(each, Misfit)]

    @property
    def rules_the_drive_out(self) -> bool:
        """Whether a check has failed, or a part does not fit."""
        return worst(self.checks) is Verdict.FAIL or bool(self.misfits)
