"""Whoever works a sheet's formula with its operands must get the value that stands beside it."""

import math
import re
from collections import Counter

import pytest
from django.db import transaction

from catalogue.snapshot import distrust_snapshot
from catalogue.starting import load_starting_catalogue
from selection.registry import CALCULATORS, ELEMENTS
from tests.support import sample
from tests.support.formulas import UnreadableError, evaluate

pytestmark = pytest.mark.django_db

# They stand for a chart or a standard's procedure, which a line cannot hold.
CHARTS = ("Y_FS", "D341", "X_Q")
# A gear's drawing states these to 0.001 mm, and from 100 mm to 0.01 mm.
DRAWN = {
    ("gear_pair", "reference_distance_mm"),
    ("gear_pair", "pinion_diameter_mm"),
    ("gear_pair", "wheel_diameter_mm"),
    ("gear_pair", "pinion_tip_diameter_mm"),
    ("gear_pair", "wheel_tip_diameter_mm"),
}
# Floating point's share, of the value or around 0.
TOLERANCE = 1e-9
# How many different formulas the sample reaches, by element. Raise a figure when it grows.
FORMULAS_REACHED = {
    "belt": 20,
    "chain": 27,
    "drive_kind": 2,
    "flat_disc": 8,
    "flexspline": 4,
    "gear_pair": 46,
    "gearbox": 4,
    "gearmotor": 60,
    "harmonic": 3,
    "load": 31,
    "lubrication": 9,
    "plain_bearing": 12,
    "planetary": 27,
    "train": 24,
    "variator": 4,
    "worm_wear": 14,
}


@pytest.fixture(scope="module")
def solutions(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock(), transaction.atomic():
        load_starting_catalogue()
        found = list(sample.solutions())
        transaction.set_rollback(True)
    distrust_snapshot()
    return found


def is_worked_out(step):
    """Not so a figure that is given, looked up as `symbol(a; b)`, or read from a chart."""
    looked_up = re.escape(step.symbol) + r"\(\{[^{}]+\}(; \{[^{}]+\})*\)"
    charted = rf"({'|'.join(CHARTS)})\([^()]+\)"
    return not re.fullmatch(f"|{looked_up}|{charted}", step.formula)


def tolerance(step):
    if (step.element, step.name) not in DRAWN:
        return TOLERANCE
    return TOLERANCE + (0.005 if step.value >= 100 else 0.0005)


def fault(step):
    """What is wrong with the step, if anything is."""
    try:
        worked = evaluate(step.formula, step.operands)
    except (ArithmeticError, ValueError) as error:
        return f"cannot be worked out: {error}"
    if math.isclose(worked, step.value, rel_tol=TOLERANCE, abs_tol=tolerance(step)):
        return None
    return f"gives {worked}, but {step.value} is printed"


def steps_of(solutions, element):
    for request, solution in solutions:
        for step in solution.steps:
            if step.element == element and is_worked_out(step):
                yield request, step


@pytest.mark.parametrize("element", FORMULAS_REACHED)
def test_every_formula_gives_its_value(solutions, element):
    faults = {}
    for request, step in steps_of(solutions, element):
        title = f"{step.name}: {step.symbol} = {step.formula}"
        if title not in faults and (found := fault(step)):
            used = {name: x for name, x in step.operands.items() if f"{{{name}}}" in step.formula}
            faults[title] = f"{title} {found}\n  with {used}\n  in {request}"
    if faults:
        pytest.fail("\n".join(faults.values()), pytrace=False)


def test_the_sample_asks_every_calculator(solutions):
    asked = {tuple(request.split()[:2]) for request, _solution in solutions}
    assert asked == CALCULATORS.keys()


def test_the_sample_reaches_as_many_formulas_as_it_did(solutions):
    steps = (step for _request, solution in solutions for step in solution.steps)
    distinct = {(step.element, step.name, step.formula) for step in steps if is_worked_out(step)}
    reached = Counter(element for element, _name, _formula in distinct)
    assert reached.keys() == FORMULAS_REACHED.keys()
    assert Counter(FORMULAS_REACHED) - reached == {}


def test_the_sample_reaches_every_figure_that_has_a_label(solutions):
    """A new step needs a label, so this asks for a request that prints it."""
    reached = set()
    for _request, solution in solutions:
        reached.update(solution.values)
        reached.update(step.name for step in solution.steps)
        for table in solution.tables:
            reached.update([table.name, *table.columns])
    labelled = {name for element in ELEMENTS.values() for name in element.labels}
    # Some labels are only for inputs.
    inputs = {name for calculator in CALCULATORS.values() for name in calculator.inputs}
    assert sorted(labelled - inputs - reached) == []


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("1 − 2 − 3", -4),
        ("12 / 2·3", 18),
        ("π / 2π", 0.5),
        ("−{a}²", -9),
        ("2·{a}² + 10⁻¹", 18.1),
        ("4^−0.5·2^(1 + 2)", 4),
        ("√4·9 + ∛8", 20),
        ("√|{a} − 1|·|{a}|", 6),
        ("⌈2.1⌉ + ⌈(0.1 + 0.2)·10⌉", 6),
        ("min(3; max(1; 2); 4)", 2),
        ("lg 1000 / lg 10", 3),
        ("cos² 60° + sin(60/2)", 0.75),
        ("{α}·cos {α}", -math.pi),
        ("180° − 2·asin(0.5)", 120),
        ("inv 45°", 1 - math.pi / 4),
        ("|3 − 2·2∠90°|", 5),
        ("∠(1∠0 − 1∠90)", 315),
    ],
)
def test_the_notation_is_read_as_it_is_written(formula, value):
    assert evaluate(formula, {"a": -3, "α": math.pi}) == pytest.approx(value)


@pytest.mark.parametrize("formula", ["", "1 +", "(1", "1)", "2 3", "2*3", "{b}", "a", "f({a})"])
def test_what_is_not_in_the_notation_is_not_guessed_at(formula):
    with pytest.raises(UnreadableError):
        evaluate(formula, {"a": 1})
