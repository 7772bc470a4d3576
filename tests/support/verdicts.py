from calculations.limits import Verdict
from selection.registry import CALCULATORS, CHECK
from selection.report import report


def never_improves(catalogue, kind, request, *loads):
    """Raises the named loads step by step, from a hundredth to a hundred times."""
    calculator, seen = CALCULATORS[CHECK, kind], []
    for times in (0.01, 0.1, 0.3, 0.6, 1, 1.5, 3, 10, 100):
        outcome = calculator.run(
            request | {name: request[name] * times for name in loads}, catalogue
        )
        seen.append(outcome.result)
    assert report(outcome)["sheet"]["unchecked"]
    # A bearing that is too lightly loaded may whirl, and more load does cure that.
    whirls = [any(c.reason and "whirl" in c.reason.code for c in each.checks) for each in seen]
    found = [each.verdict for each, light in zip(seen, whirls, strict=True) if not light]
    assert found == sorted(found, key=list(Verdict).index)
