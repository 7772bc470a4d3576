"""A calculator's inputs as a web form whose state is the page's address."""

import json
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from django.http import QueryDict
from django.utils.translation import gettext as _

from calculations.left_out import is_assumed
from catalogue.choices import Origin
from catalogue.importing.values import is_yes
from catalogue.naming import local_name
from catalogue.snapshot import Snapshot
from drivepick.common.formatting import capitalised, decimal_mark
from drivepick.common.problems import Problem
from selection.inputs import Choice, Choices, Flag, Group, Input, Number, Values, is_blank
from selection.prices import PARAMETERS
from selection.registry import Calculator

# What mail programs and social sites add to a link on its way, and what Django adds to a form.
_NOT_INPUTS = ("utm_", "fbclid", "gclid", "csrfmiddlewaretoken")

# As a link writes it. Three decimals could be a thousands group, and stay as they are.
_PLAIN_FRACTION = re.compile(r"-?\d+\.(\d{1,2}|\d{4,})")


class Form:
    def __init__(self, calculator: Calculator, query: QueryDict, snapshot: Snapshot) -> None:
        self.calculator, self.snapshot = calculator, snapshot
        self.typed: Values = {
            name: query.getlist(name) if isinstance(self._input(name), Choices) else query[name]
            for name in query
            if not name.startswith(_NOT_INPUTS) and name not in PARAMETERS
        }
        self.problems: Sequence[Problem] = ()

    def submitted(self) -> Values:
        """What was typed, less the fields that the page's switch hides."""
        inputs = self.calculator.inputs
        state = {
            name: self.typed.get(name) or each.unless_given(self.typed)
            for name, each in inputs.items()
        }
        return {k: v for k, v in self.typed.items() if k not in inputs or inputs[k].applies(state)}

    def groups(self) -> list[dict[str, Any]]:
        return [self._group(group) for group in self.calculator.groups]

    def summary(self) -> list[dict[str, Any]]:
        return [
            problem._asdict()
            | {"input": self._input(problem.field), "message": self._message(problem)}
            for problem in self.problems
        ]

    def _message(self, problem: Problem) -> str:
        """A long list shows names and not codes, and so does its error."""
        each = self._input(problem.field)
        if isinstance(each, Choice) and (each.widget, problem.code) == ("search", "unknown_choice"):
            typed = str(self.typed.get(each.name, "")).strip()
            return each.not_a_choice(typed, self.snapshot, by_label=True)
        return problem.message

    def _input(self, name: str) -> Input | None:
        return self.calculator.inputs.get(name)

    def _group(self, group: Group) -> dict[str, Any]:
        fields = [self._field(each) for each in group.inputs]
        positions = [field["shown_for"] for field in fields]
        return {
            "title": group.title,
            "folded": group.folded,
            "open": any(field["changed"] or field["error"] for field in fields),
            "shown_for": " ".join(positions) if all(positions) else "",
            "fields": fields,
        }

    def _field(self, each: Input) -> dict[str, Any]:
        typed = self.typed.get(each.name)
        default = "" if each.default is None else each.write(each.default)
        if isinstance(each, Number):
            default = default.replace(".", decimal_mark())
            if typed and _PLAIN_FRACTION.fullmatch(typed):
                typed = typed.replace(".", decimal_mark())
        field: dict[str, Any] = {
            "input": each,
            "symbol": each.symbol.split("_") if each.symbol else None,
            "widget": "text",
            "value": "" if is_blank(typed) else typed,
            "default": default,
            "changed": not is_blank(typed) and (typed != default or is_assumed(each.default)),
            "error": " ".join(self._message(p) for p in self.problems if p.field == each.name),
            "shown_for": self._switch_positions(each),
            # A phone's number pad has no minus sign.
            "keypad": isinstance(each, Number) and each.low >= 0,
        }
        if isinstance(each, Number):
            field["usual"] = [self._usual(each, *offered) for offered in each.usual]
            field["own_meaning_in"] = " ".join(each.own_meaning_in)
            field |= self._placeholders(each)
        if isinstance(each, Choice):
            chosen = typed or each.unless_given(self.typed)
            field |= {"widget": each.widget, "options": self._options(each, chosen)}
        if isinstance(each, Flag) and each.default is None:
            field |= {"widget": "select", "options": _yes_or_no(typed)}
        elif isinstance(each, Flag):
            field |= {"widget": "flag", "ticked": is_yes(str(typed))}
        if field["widget"] in ("select", "search") and field["error"] and not is_blank(typed):
            # What is no choice stays in its field, beside its error.
            field["unknown"] = "" if any(each["chosen"] for each in field["options"]) else typed
        return field

    def _placeholders(self, each: Number) -> dict[str, str]:
        if not each.defaults_by_position:
            return {}
        defaults = each.defaults_by_position(self.snapshot).items()
        texts = {at: each.write(figure).replace(".", decimal_mark()) for at, figure in defaults}
        position = self.typed.get(each.only_when[0], "")
        return {"default": texts.get(position, ""), "placeholders": json.dumps(texts)}

    def _usual(self, each: Number, position: str, quantity: str) -> dict[str, Any]:
        offered = []
        for usual in self.snapshot.usual_values:
            if usual.quantity == quantity:
                # As a link writes it, which can never be read as thousands.
                value, origin = (
                    each.write(usual.value).replace(".", decimal_mark()),
                    Origin(usual.origin).label,
                )
                whence = ", ".join(filter(None, [usual.source, str(origin)]))
                offered.append(
                    (value, f"{local_name(usual.name_en, usual.name_hu)}: {value} ({whence})")
                )
        only_there = replace(each, only_when=(each.only_when[0], position))
        return {"shown_for": self._switch_positions(only_there), "options": offered}

    def _options(self, each: Choice, chosen: Any) -> list[dict[str, Any]]:
        aliases = each.aliases(self.snapshot) if each.aliases else {}
        chosen = chosen if isinstance(chosen, list | tuple) else [chosen]
        return [
            {
                "code": code,
                "label": capitalised(label),
                "chosen": any(name in chosen for name in (code, *aliases.get(code, ()))),
                "aliases": "|".join(aliases.get(code, ())),
                "sketch": each.sketch(code) if each.sketch else "",
            }
            for code, label in each.choices(self.snapshot).items()
        ]

    def _switch_positions(self, each: Input) -> str:
        """The switch's positions that show the field; the style sheet hides it in the others."""
        switch = self._input(each.only_when[0]) if each.only_when else None
        if not isinstance(switch, Choice):
            return ""
        codes = [*switch.choices(self.snapshot)]
        return " ".join(str(codes.index(code)) for code in each.only_when[1:])


def _yes_or_no(typed: Any) -> list[dict[str, Any]]:
    answer = None if is_blank(typed) else is_yes(str(typed))
    return [
        {"code": "yes", "label": capitalised(_("yes")), "chosen": answer is True},
        {"code": "no", "label": capitalised(_("no")), "chosen": answer is False},
    ]
