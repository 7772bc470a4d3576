"""The one declaration of an input. Forms, the API, its schema and the command line read it."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cached_property
from typing import Any

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from calculations.left_out import is_assumed
from calculations.numbers import NumberError, read_number, write_number
from calculations.refusals import Between, declarations
from calculations.units import unit_of
from catalogue.importing.values import CellError, read_truth
from catalogue.snapshot import Snapshot
from drivepick.common.formatting import number, quantity
from drivepick.common.lazy import in_every_language
from drivepick.common.number_errors import explain, shown
from drivepick.common.problems import InputError, Problem, invalid, unknown_fields

# A translatable text.
Text = Any
Values = dict[str, Any]
Options = Mapping[str, Text]

MAX_TEXT_LENGTH = 200
_PARTS_OF_A_WHOLE = {"%": 100, "‰": 1000}
# What an input holds, once read, when it says nothing.
UNSET: tuple[Any, ...] = (None, "", (), [])


@dataclass(frozen=True)
class Input:
    """Free text, and the base of the other kinds of input."""

    name: str
    label: Text
    help: Text = ""
    default: Any = None
    required: bool = False
    # Another input's name, then the values of it for which this one applies.
    only_when: tuple[str, ...] = ()
    # Those of these values for which it may be left out, although it is required.
    optional_when: tuple[str, ...] = field(default=(), kw_only=True)
    # What sketches and formulas call it.
    symbol: str = field(default="", kw_only=True)

    @property
    def unit(self) -> str:
        return unit_of(self.name)

    @property
    def simple(self) -> bool:
        """Whether leaving it out just means its default, as it does for most."""
        depends = self.only_when and self.default is not None
        return not (self.required or depends or getattr(self, "implied_by", ()))

    def applies(self, values: Mapping[str, Any]) -> bool:
        return not self.only_when or values.get(self.only_when[0]) in self.only_when[1:]

    def needed(self, values: Mapping[str, Any]) -> bool:
        excused = self.optional_when and values.get(self.only_when[0]) in self.optional_when
        return self.required and not excused

    def unless_given(self, raw: Mapping[str, Any]) -> Any:
        """Its value when the request `raw` leaves it out."""
        return self.default

    def read(self, raw: Any, snapshot: Snapshot) -> Any:
        # A size or series such as 125 may come as a JSON number.
        if isinstance(raw, bool) or not isinstance(raw, str | int | float):
            raise self.error("not_text", _("Give a text."))
        text = str(raw).strip()
        if len(text) > MAX_TEXT_LENGTH or not text.isprintable():
            message = _("Give one line of at most {limit} characters.")
            raise self.error("not_text", message.format(limit=MAX_TEXT_LENGTH))
        return text

    def write(self, value: Any) -> Any:
        """The value as it stands in an address."""
        return value

    def show(self, value: Any, snapshot: Snapshot) -> str:
        return str(value)

    def schema(self) -> dict[str, Any]:
        return {"type": "string", "maxLength": MAX_TEXT_LENGTH}

    def error(self, code: str, message: str) -> InputError:
        return invalid(self.name, code, message)


@dataclass(frozen=True, kw_only=True)
class Number(Input):
    low: float
    high: float
    whole: bool = False
    # Pairs of a position of the switch and the catalogue's quantity whose usual values it offers.
    usual: tuple[tuple[str, str], ...] = ()
    # The positions of the switch in which it means something else than in any other.
    own_meaning_in: tuple[str, ...] = ()
    # For the form alone: what the calculation takes if it is empty, by the switch's position.
    defaults_by_position: Callable[[Snapshot], Mapping[str, float]] | None = None

    def read(self, raw: Any, snapshot: Snapshot) -> float:
        if isinstance(raw, str):
            try:
                raw = self._from_text(raw)
            except NumberError as error:
                raise self.error(error.code, explain(error, self.unit)) from error
        elif type(raw) not in (int, float) or (isinstance(raw, float) and not math.isfinite(raw)):
            raise self.error("not_a_number", explain(NumberError("not_a_number", str(raw))))
        if not self.low <= raw <= self.high:
            message = _("Must be from {low} to {high}.")
            low, high = number(self.low), quantity(self.high, self.unit)
            raise self.error("out_of_range", message.format(low=low, high=high))
        if self.whole and raw % 1:
            raise self.error("not_whole", _("Must be a whole number."))
        return int(raw) if self.whole else float(raw)

    def _from_text(self, text: str) -> float:
        if "tolerance" in self.name:
            text = text.strip().removeprefix("±")
        if self.name.endswith("efficiency") and text.strip().endswith("%"):
            return read_number(text, "%") / 100
        if parts := _PARTS_OF_A_WHOLE.get(text.strip()[-1:]):
            return self._from_a_share(text, read_number(text, text.strip()[-1]) / parts)
        return read_number(text, self.unit)

    def _from_a_share(self, text: str, share: float) -> float:
        """A figure in per cent or per mille. For a slope it is the rise over the run."""
        if self.unit == "%":
            return round(100 * share, 12)
        if self.name == "incline_deg":
            return math.degrees(math.atan(share))
        if self.name.endswith("friction"):
            return share
        raise NumberError("wrong_unit", text)

    def write(self, value: float) -> str:
        return write_number(value)

    def show(self, value: float, snapshot: Snapshot) -> str:
        return quantity(value, self.unit)

    def schema(self) -> dict[str, Any]:
        kind = "integer" if self.whole else "number"
        return {"type": kind, "minimum": self.low, "maximum": self.high}


def number_for(owner: Callable[..., object], name: str, label: Text, **options: Any) -> Number:
    """The input for a request's field or a function's argument, with its range and default."""
    declared = declarations(owner)[name]
    assert isinstance(declared.allowed, Between)
    # A default of 0 or of infinity stands for none at all, and so for an empty field.
    if declared.default and math.isfinite(declared.default):
        options.setdefault("default", declared.default)
    return number_in(declared.allowed, name, label, **options)


def number_in(allowed: Between, name: str, label: Text, **options: Any) -> Number:
    return Number(name, label, low=allowed.low, high=allowed.high, whole=allowed.whole, **options)


@dataclass(frozen=True, kw_only=True)
class Choice(Input):
    # Fixed, or read from the catalogue.
    options: Options | Callable[[Snapshot], Options]
    # `select`, `search` for a long list, or `switch` for the input that others depend on.
    widget: str = "select"
    # What leaving it empty means.
    blank: Text = "–"
    # More names for each option, by which it is also found.
    aliases: Callable[[Snapshot], Mapping[str, Iterable[str]]] | None = None
    # Pairs of another input and the option that giving it implies.
    implied_by: tuple[tuple[str, str], ...] = ()
    # For a switch: an option's picture, as SVG, or nothing.
    sketch: Callable[[str], str] | None = None

    def unless_given(self, raw: Mapping[str, Any]) -> Any:
        implied = (option for name, option in self.implied_by if not is_blank(raw.get(name)))
        return next(implied, self.default)

    def choices(self, snapshot: Snapshot) -> Options:
        if not callable(self.options):
            return self.options
        key = self.options, get_language()
        if key not in snapshot.derived:
            snapshot.derived[key] = self.options(snapshot)
        return snapshot.derived[key]

    def read(self, raw: Any, snapshot: Snapshot) -> Any:
        text = super().read(raw, snapshot)
        if text in self.choices(snapshot):
            return text
        # A name that several options go by chooses none of them.
        if len(named := self._codes_by_name(snapshot).get(text.casefold(), [])) == 1:
            return named[0]
        raise self.error("unknown_choice", self.not_a_choice(text, snapshot))

    def not_a_choice(self, text: str, snapshot: Snapshot, by_label: bool = False) -> str:
        """It names the nearest options: by their codes, or for a page by their labels."""
        choices = self.choices(snapshot)
        codes = self._codes_by_name(snapshot)
        near = [code for name in _like(text.casefold(), codes) for code in codes[name]]
        listed = [*dict.fromkeys(choices if len(choices) <= 8 or not near else near)][:8]
        names = "; ".join(str(choices[code]) for code in listed) if by_label else ", ".join(listed)
        return _("“{text}” is not a choice. Try: {choices}.").format(
            text=shown(text), choices=names
        )

    def _codes_by_name(self, snapshot: Snapshot) -> dict[str, list[str]]:
        choices = self.choices(snapshot)
        # A spreadsheet names a fixed option by its label.
        labels = (
            {}
            if callable(self.options)
            else {code: in_every_language(label) for code, label in choices.items()}
        )
        aliases = self.aliases(snapshot) if self.aliases else {}
        codes: dict[str, list[str]] = defaultdict(list)
        for code in choices:
            for name in {
                name.casefold() for name in (code, *labels.get(code, ()), *aliases.get(code, ()))
            }:
                codes[name].append(code)
        return codes

    def show(self, value: Any, snapshot: Snapshot) -> str:
        return str(self.choices(snapshot).get(value, value))

    def schema(self) -> dict[str, Any]:
        return {"type": "string"} | ({} if callable(self.options) else {"enum": [*self.options]})


def _like(text: str, names: Collection[str]) -> list[str]:
    """The names with its last word, as “fan” is of “exhaust fan”; else those spelt like it."""
    last = text.rpartition(" ")[2]
    sharing = [name for name in names if last in name.split()]
    return get_close_matches(text, sharing or names, 8, 0 if sharing else 0.3)


@dataclass(frozen=True, kw_only=True)
class Choices(Choice):
    """Any number of the options, as a list or separated by commas."""

    widget: str = "checkboxes"

    def read(self, raw: Any, snapshot: Snapshot) -> tuple[str, ...]:
        items = re.split(r"\s*,\s*", raw) if isinstance(raw, str) else raw
        if not isinstance(items, list | tuple) or len(items) > MAX_TEXT_LENGTH:
            raise self.error("not_a_list", _("Give a list."))
        return tuple(dict.fromkeys(Choice.read(self, item, snapshot) for item in items))

    def show(self, value: Any, snapshot: Snapshot) -> str:
        return ", ".join(Choice.show(self, item, snapshot) for item in value)

    def schema(self) -> dict[str, Any]:
        return {"type": "array", "items": super().schema()}


@dataclass(frozen=True)
class Flag(Input):
    """Yes or no. With a default of None, it can also be left open."""

    default: bool | None = False
    # What leaving it open means.
    blank: Text = field(default="–", kw_only=True)

    def read(self, raw: Any, snapshot: Snapshot) -> bool:
        try:
            return read_truth(str(raw).strip())
        except CellError as error:
            raise self.error("not_yes_or_no", str(error)) from error

    def write(self, value: bool) -> str:
        return "yes" if value else "no"

    def show(self, value: bool, snapshot: Snapshot) -> str:
        return _("yes") if value else _("no")

    def schema(self) -> dict[str, Any]:
        return {"type": "boolean"}


class Nested(Input):
    """An object that is read later, by the inputs of the calculator that it is for."""

    def read(self, raw: Any, snapshot: Snapshot) -> Any:
        if not isinstance(raw, Mapping):
            raise self.error("not_an_object", _("Give an object of fields and values."))
        return raw


@dataclass(frozen=True)
class Group:
    title: Text
    inputs: tuple[Input, ...]
    folded: bool = False


def is_blank(raw: Any) -> bool:
    if isinstance(raw, str):
        return not raw.strip()
    return not raw and (raw is None or isinstance(raw, list | tuple))


class Inputs(dict[str, Input]):
    """Inputs by name, in the order in which they are read. Do not change it once it is used."""

    @cached_property
    def defaults(self) -> Values:
        return {name: each.default for name, each in self.items()}

    @cached_property
    def silent(self) -> dict[str, tuple[Any, ...]]:
        """For each input, the values that say no more than leaving it out.

        A default that results list as an assumption is not among them: stating it is an answer.
        """
        return {
            name: UNSET if is_assumed(default) else (default, *UNSET)
            for name, default in self.defaults.items()
        }

    @cached_property
    def always_read(self) -> frozenset[str]:
        return frozenset(name for name, each in self.items() if not each.simple)


def read_inputs(inputs: Inputs, raw: Any, snapshot: Snapshot) -> Values:
    """Every input's value or default. Raises InputError with all that is wrong at once."""
    if not isinstance(raw, Mapping):
        raise invalid("", "not_an_object", _("Give an object of fields and values."))
    problems = unknown_fields(raw, inputs)
    values = inputs.defaults.copy()
    for name in filter(inputs.always_read.union(raw).__contains__, inputs):
        each, given = inputs[name], raw.get(name)
        applies = each.applies(values)
        values[name] = each.unless_given(raw) if applies else None
        if given is None or is_blank(given):
            if applies and each.needed(values):
                problems.append(Problem(name, "required", _("This field is required.")))
        elif not applies:
            switch, *when = each.only_when
            message = _("Applies only when {field} is {values}.")
            problems.append(
                Problem(
                    name, "not_applicable", message.format(field=switch, values=" / ".join(when))
                )
            )
        else:
            try:
                values[name] = each.read(given, snapshot)
            except InputError as error:
                problems += error.problems
    if problems:
        raise InputError(*problems)
    return values


def one_of(values: Values, names: tuple[str, ...], message: Text) -> None:
    """Requires exactly one of the named inputs."""
    given = taken(values, *names)
    if len(given) != 1:
        code = "conflict" if given else "required"
        raise InputError(*(Problem(name, code, str(message)) for name in given or names))


def taken(values: Mapping[str, Any], *names: str) -> Values:
    """Those of the named values that are set."""
    return {name: values[name] for name in names if values.get(name) not in UNSET}
