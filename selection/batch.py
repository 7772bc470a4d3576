"""Many selections against one snapshot, each with its result or its error."""

import time
from collections.abc import Iterable, Iterator
from typing import Any

from django.utils.translation import gettext as _

from calculations.limits import Verdict
from calculations.sheet import Selection
from catalogue.snapshot import Snapshot
from drivepick.api.errors import error_body, input_error_body
from drivepick.common.problems import InputError
from selection.assumptions import present_assumptions
from selection.inputs import Choice, Inputs, Nested, Values, read_inputs
from selection.lines import lines
from selection.presenting import Data
from selection.prices import Pricing
from selection.registry import (
    CALCULATORS,
    SELECT,
    Calculator,
    Outcome,
    calculators,
    refusals_in_words,
)
from selection.wording import local_designation, wording

MOST_SELECTIONS = 1000
# For the throttle, this much of a batch's work counts as one request.
WORK_A_REQUEST = 10
MOST_SECONDS = 30


def envelope(kinds: Iterable[Calculator]) -> Inputs:
    """The inputs of `{kind, input}`."""
    options = {each.name: each.title for each in kinds}
    return Inputs(
        kind=Choice("kind", "kind", required=True, options=options),
        input=Nested("input", "input", required=True),
    )


def work_of(items: Iterable[Any]) -> int:
    """By its kind. A kind that is written in any other way pays as the costliest does."""
    costs = {each.name: each.work for each in calculators(SELECT)}
    kinds = (item.get("kind") if isinstance(item, dict) else None for item in items)
    return sum(costs.get(str(kind), max(costs.values())) for kind in kinds)


def run_batch(items: Iterable[Any], snapshot: Snapshot, pricing: Pricing | None) -> Iterator[Data]:
    wrapper, deadline = envelope(calculators(SELECT)), time.monotonic() + MOST_SECONDS
    for item in items:
        if time.monotonic() > deadline:
            message = _("The batch has used up its time. Send this one again.")
            yield {"result": None, "error": error_body("time_limit", message)}
            continue
        try:
            given = read_inputs(wrapper, item, snapshot)
            calculator = CALCULATORS[SELECT, given["kind"]]
            values, request = calculator.read(given["input"], snapshot)
            outcome = choose(calculator, values, request, snapshot, pricing)
            yield {"result": in_brief(outcome), "error": None}
        except InputError as error:
            yield {"result": None, "error": input_error_body(error)}


def choose(
    calculator: Calculator,
    values: Values,
    request: Any,
    snapshot: Snapshot,
    pricing: Pricing | None,
) -> Outcome:
    """The choice without its alternatives, where the calculator can leave them out."""
    with refusals_in_words():
        result = (calculator.solve_briefly or calculator.solve)(snapshot, request)
    return Outcome(calculator, snapshot, values, result, snapshot.revision, None, pricing)


def in_brief(outcome: Outcome) -> Data:
    """The choice and what to know about it. Its check request gives the whole sheet."""
    result = outcome.result
    assert isinstance(result, Selection)
    words = wording()
    answer: Data = {
        "verdict": result.verdict.value,
        "selected": None,
        "notes": list(map(words.note, result.advice)),
    }
    if solution := result.selected:
        unproven = (check for check in solution.checks if check.verdict is not Verdict.PASS)
        answer["notes"] = [*lines().findings(unproven), *words.warnings(solution)]
        answer["selected"] = {
            "designation": local_designation(solution.designation),
            "values": solution.values,
            "assumptions": present_assumptions(solution),
            "check_request": outcome.check_request(solution),
            "price": outcome.price(solution),
        }
    return answer
