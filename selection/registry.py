"""What a machine element registers to get its page, API route, schema and command."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple
from urllib.parse import urlencode

from django.urls import reverse

from calculations.left_out import is_assumed
from calculations.limits import Verdict
from calculations.refusals import RequestError
from calculations.sheet import Note, Progress, Selection, Solution
from catalogue.snapshot import Snapshot
from drivepick.common.formatting import number
from drivepick.common.problems import invalid
from selection.inputs import Group, Inputs, Text, Values, read_inputs, taken
from selection.prices import Pricing

# A job is a search that is too long for a request.
SELECT, CHECK, JOB = "select", "check", "search"

Result = Selection | Solution


class Figure(NamedTuple):
    title: Text
    svg: str


class Assumable(NamedTuple):
    """The words for an input that a request may leave out. `{value}` stands for its figure."""

    # Such as “{value} a day”, to which a sentence adds “assumed”.
    taken: Text
    question: Text
    # Such as “up to {value}”, to follow “holds”.
    reach: Text = ""
    # A clause for a drive that holds at the value that was taken, and no further.
    no_further: Text = ""


@dataclass(frozen=True, kw_only=True)
class Element:
    """The words for the codes that one calculation returns."""

    name: str
    title: Text
    # By the name of a value or step.
    labels: Mapping[str, Text] = field(default_factory=dict)
    checks: Mapping[str, Text] = field(default_factory=dict)
    # Sentences, sources and words are shared among elements, so their codes must be unique.
    notes: Mapping[str, Text] = field(default_factory=dict)
    sources: Mapping[str, Text] = field(default_factory=dict)
    # For values that are codes, and for the kinds of parts.
    words: Mapping[str, Text] = field(default_factory=dict)
    # The values that stand in large type, and by which solutions are compared.
    headline: tuple[str, ...] = ()
    # More values by which alternatives are listed.
    listed_with: tuple[str, ...] = ()
    # Further values to show, under a title.
    panels: Mapping[Text, tuple[str, ...]] = field(default_factory=dict)
    # If set, a search's solutions stand side by side, compared by these values.
    compared_by: tuple[str, ...] = ()
    # For a word in a table: the mode and name of the calculator that it links to.
    links: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    # A row's figures fill that calculator's inputs of the same names, or of those given here.
    linked_as: Mapping[str, str] = field(default_factory=dict)
    # Inputs that every such link sets.
    linked_with: Values = field(default_factory=dict)
    # More that a link takes along, from its word, the request's values and the snapshot.
    carried: Callable[[str, Values, Snapshot], Values] = lambda word, values, snapshot: {}
    # For a preliminary design: the sentence that ends its sheet.
    unchecked: Text = ""
    # For values that are codes of the catalogue's rows: their names, by the value's name.
    names: Mapping[str, Callable[[Snapshot], Mapping[str, Text]]] = field(default_factory=dict)
    draw: Callable[[Solution], Iterable[Figure]] = lambda solution: ()
    # By the field. They are shared among elements, as the sentences are.
    assumable: Mapping[str, Assumable] = field(default_factory=dict)


class Offer(NamedTuple):
    """A link that follows a piece of advice: to a calculator, with some inputs changed."""

    title: Text
    # Both are empty for the calculator at hand.
    mode: str
    name: str
    changes: Callable[[Note], Values] = lambda note: {}


@dataclass(frozen=True, kw_only=True, eq=False)
class Calculator:
    mode: str
    name: str
    title: Text
    summary: Text
    groups: tuple[Group, ...]
    # Turns the inputs' values into the calculation's request, or raises InputError.
    request: Callable[[Snapshot, Values], Any]
    # Takes the snapshot and that request; a job's also takes its `Progress`.
    solve: Callable[..., Result]
    example: Values
    # The same choice without its alternatives, where that is much quicker.
    solve_briefly: Callable[..., Result] | None = None
    # A picture of the whole result against the catalogue.
    chart: Callable[[Snapshot, Any, Result], Figure | None] | None = None
    # For a search: the inputs that make the check of the same name look at a given solution.
    identify: Callable[[Solution], Values] | None = None
    # The name of a job to offer, with the same inputs, when this search finds nothing.
    fallback: str | None = None
    # By the code of the advice or the warning.
    offers: Mapping[str, Offer] = field(default_factory=dict)
    # How many of the quickest selections one of these costs in a batch.
    work: int = 1
    # False for a preliminary design, which has no parts to sell.
    quotable: bool = True

    @cached_property
    def inputs(self) -> Inputs:
        return Inputs({each.name: each for group in self.groups for each in group.inputs})

    @property
    def url(self) -> str:
        return reverse(self.mode, args=[self.name])

    @property
    def example_link(self) -> str:
        return self.link(self.example)

    def read(self, raw: Any, snapshot: Snapshot) -> tuple[Values, Any]:
        values = read_inputs(self.inputs, raw, snapshot)
        with refusals_in_words():
            return values, self.request(snapshot, values)

    def run(
        self, raw: Any, snapshot: Snapshot, progress: Progress = lambda share: None
    ) -> "Outcome":
        values, request = self.read(raw, snapshot)
        with refusals_in_words():
            result = self.solve(snapshot, request, *([progress] if self.mode == JOB else []))
        return Outcome(self, snapshot, values, result, snapshot.revision, request)

    def stated(self, values: Values) -> Values:
        """The values of this calculator's inputs that say more than leaving them out would."""
        silent = self.inputs.silent
        return {
            name: value
            for name, value in values.items()
            if name in silent and value not in silent[name] and not is_assumed(value)
        }

    def link(self, values: Values) -> str:
        return f"{self.url}?{self.query(values)}"

    def query(self, values: Values) -> str:
        written = {name: self.inputs[name].write(v) for name, v in self.stated(values).items()}
        return urlencode(written, doseq=True)


@dataclass(frozen=True)
class Outcome:
    calculator: Calculator
    snapshot: Snapshot
    values: Values
    result: Result
    revision: int
    # None for a stored result whose inputs can no longer be read.
    request: Any = None
    pricing: Pricing | None = None

    def priced(self, pricing: Pricing | None) -> "Outcome":
        if not (pricing and self.calculator.quotable):
            return self
        result = pricing.ordered(self.result) if isinstance(self.result, Selection) else self.result
        return replace(self, result=result, pricing=pricing)

    def price(self, solution: Solution) -> dict[str, Any] | None:
        return (
            self.pricing.of(solution)
            if self.pricing and solution.verdict is not Verdict.FAIL
            else None
        )

    @property
    def solution(self) -> Solution | None:
        return self.result.selected if isinstance(self.result, Selection) else self.result

    @cached_property
    def check(self) -> Calculator:
        return CALCULATORS[CHECK, self.calculator.name]

    def check_request(self, solution: Solution) -> Values:
        """The request with which the check gives this solution again."""
        identity = self.calculator.identify(solution) if self.calculator.identify else {}
        request, silent = self._stated | identity, self.check.inputs.silent
        for name, value in identity.items():
            if name not in silent or value in silent[name]:
                del request[name]
        return request

    @cached_property
    def _stated(self) -> Values:
        return self.check.stated(self.values)


ELEMENTS: dict[str, Element] = {}
CALCULATORS: dict[tuple[str, str], Calculator] = {}


@contextmanager
def refusals_in_words() -> Iterator[None]:
    """A request refuses with a code, whose sentence is among some element's notes."""
    try:
        yield
    except RequestError as error:
        code = error.reason.code
        sentence = next(each.notes[code] for each in ELEMENTS.values() if code in each.notes)
        figures = {
            name: number(value) if isinstance(value, int | float) else value
            for name, value in error.reason.params.items()
        }
        raise invalid(error.field, error.code, str(sentence).format(**figures)) from error


def register(element: Element, *calculators: Calculator) -> None:
    ELEMENTS[element.name] = element
    CALCULATORS.update({(each.mode, each.name): each for each in calculators})


def calculators(*modes: str) -> list[Calculator]:
    return [each for each in CALCULATORS.values() if each.mode in modes]


def by_values(*names: str) -> Callable[[Solution], Values]:
    """Identifies a solution by some of its own values."""
    return lambda solution: taken(solution.values, *names)
