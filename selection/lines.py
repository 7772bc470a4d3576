"""A sheet's checks and steps as lines in the reader's language.

An answer has well over a hundred of them, so the loops here make as few calls as they can.
"""

import re
from collections.abc import Iterable
from functools import cache, lru_cache, partial
from typing import Any

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from calculations.limits import holds
from calculations.sheet import Check, Step
from calculations.units import unit_of
from drivepick.common.formatting import PLAIN_FROM, PLAIN_UNDER, number, quantity, told_apart
from selection.wording import wording

Line = dict[str, Any]

# The solutions of one result repeat each other's numbers, and all results the catalogue's.
NUMBERS_KEPT = 256
DIGITS = 5
_FIELD = re.compile(r"\{([^{}]+)\}")


class Lines:
    def __init__(self) -> None:
        self.words = wording()
        self._against = _percent_style(_("{demand} against a limit of {capacity}."))
        self._at_least = _percent_style(_("{capacity}, where at least {demand} is needed."))
        self._step_forms: dict[Any, tuple[Line, str, str]] = {}
        self._check_forms: dict[Any, Line] = {}
        self._operand = lru_cache(NUMBERS_KEPT)(self._write_operand)
        self._quantity = lru_cache(NUMBERS_KEPT)(partial(quantity, mark=self.words.mark))

    def checks(self, checks: Iterable[Check]) -> list[Line]:
        lines, forms, quantity = [], self._check_forms, self._quantity
        for check in checks:
            element, code, verdict, demand, capacity, unit, reason, _strength, minimum = check
            key = element, code, verdict, unit
            line = (forms.get(key) or forms.setdefault(key, self._check_form(check))).copy()
            line["demand"], line["capacity"] = demand, capacity
            if demand is not None and capacity is not None:
                line["utilisation"] = demand / capacity if capacity else None
                if holds(demand, capacity):
                    texts = quantity(demand, unit), quantity(capacity, unit)
                else:
                    texts = told_apart(demand, capacity, unit, self.words.mark)
                line["message"] = (self._at_least if minimum else self._against) % {
                    "demand": texts[0],
                    "capacity": texts[1],
                }
            if reason:
                line["message"] = f"{line['message']} {self.words.note(reason)['message']}".lstrip()
            lines.append(line)
        return lines

    def findings(self, checks: Iterable[Check]) -> list[Line]:
        """Each check as a code and one sentence."""
        return [
            {"code": line["code"], "message": f"{line['label']}: {line['message']}"}
            for line in self.checks(checks)
        ]

    def steps(self, steps: Iterable[Step]) -> list[Line]:
        lines, forms, mark = [], self._step_forms, self.words.mark
        for step in steps:
            element, name, symbol, formula, operands, value, source, origins = step
            key = element, name, symbol, formula, source, origins
            fixed, for_plain, for_any = forms.get(key) or forms.setdefault(
                key, self._step_form(step)
            )
            lines.append(line := fixed.copy())
            line["value"] = value
            if not for_plain:
                continue
            # With plain numbers alone, which is usual, one operation writes them all.
            for operand in operands.values():
                if not PLAIN_FROM <= operand < PLAIN_UNDER:
                    texts = map(self._operand, operands.values())
                    line["substituted"] = for_any % dict(zip(operands, texts, strict=True))
                    break
            else:
                text = for_plain % operands
                line["substituted"] = text if mark == "." else text.replace(".", mark)
        return lines

    def _write_operand(self, value: float) -> str:
        text = number(value, DIGITS, self.words.mark)
        return f"({text})" if text[0] == "−" else text

    def _check_form(self, check: Check) -> Line:
        return {
            "element": check.element,
            "code": check.code,
            "label": self.words.check(check),
            "verdict": check.verdict.value,
            "demand": None,
            "capacity": None,
            "unit": check.unit,
            "utilisation": None,
            "message": "",
        }

    def _step_form(self, step: Step) -> tuple[Line, str, str]:
        """What a step always reads; if it has operands, templates for plain ones and for any."""
        formula = _FIELD.sub(r"\1", step.formula).replace(".", self.words.mark)
        fixed = {
            "element": step.element,
            "name": step.name,
            "label": self.words.label(step.element, step.name),
            "symbol": step.symbol,
            "formula": formula,
            "substituted": formula,
            "unit": unit_of(step.name),
            "source": self.words.sources[step.source],
            "origins": sorted(step.origins),
            "value": None,
        }
        if "{" not in step.formula:
            return fixed, "", ""
        local = step.formula.replace(".", self.words.mark)
        return fixed, _percent_style(step.formula, f".{DIGITS}g"), _percent_style(local)


def _percent_style(template: str, conversion: str = "s") -> str:
    """`{name}` as `%(name)s`, which is filled in twice as fast."""
    return _FIELD.sub(rf"%(\1){conversion}", template.replace("%", "%%"))


@cache
def _lines(language: str | None) -> Lines:
    return Lines()


def lines() -> Lines:
    return _lines(get_language())
