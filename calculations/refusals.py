"""What a request may hold. A field declares it once, and forms, the API and Python all obey.

    hours_per_day: Annotated[float, Between(0.01, 24)] = 8

A dataclass calls `check_fields` when it is made, and a function is marked `@checked`.
"""

import inspect
import math
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, fields
from functools import cache, wraps
from numbers import Real
from types import UnionType
from typing import Annotated, Any, ParamSpec, TypeVar, Union, get_args, get_origin

from calculations.sheet import Note, note

Parameters = ParamSpec("Parameters")
Record = TypeVar("Record")

_NUMBERS = (float, int, Real)


class RequestError(ValueError):
    """A request that cannot be answered: its `field`, the API's `code`, and the `reason`."""

    def __init__(self, field: str, code: str, reason: Note) -> None:
        super().__init__(field, code, reason)
        self.field = field
        self.code = code
        self.reason = reason

    def __str__(self) -> str:
        figures = [f"{name}={value!r}" for name, value in self.reason.params.items()]
        return ", ".join([f"{self.field}: {self.reason.code}", *figures])


@dataclass(frozen=True)
class Between:
    """A figure from `low` to `high`, both included."""

    low: float
    high: float
    whole: bool = False
    # True where `high` only bounds the service's work, so that a program may ask for more.
    or_more: bool = False

    def check(self, field: str, value: object) -> None:
        if isinstance(value, bool) or not isinstance(value, _NUMBERS):
            raise RequestError(field, "not_a_number", note("not_a_number", text=str(value)))
        figure = float(value)
        if not self.low <= figure <= (math.inf if self.or_more else self.high):
            reason = note("out_of_range", given=figure, low=self.low, high=self.high)
            raise RequestError(field, "out_of_range", reason)
        if self.whole and math.isfinite(figure) and figure % 1:
            raise RequestError(field, "not_whole", note("not_whole", given=figure))


@dataclass(frozen=True)
class OneOf:
    options: Collection[object]

    def check(self, field: str, value: object) -> None:
        if value not in self.options:
            choices = ", ".join(map(str, self.options))
            reason = note("unknown_choice", text=str(value), choices=choices)
            raise RequestError(field, "unknown_choice", reason)


@dataclass(frozen=True)
class ByName:
    """A mapping that may have these keys, each with what it may hold."""

    allowed: Mapping[str, Between | OneOf]
    # True where it may have other keys too.
    or_others: bool = False

    def check(self, field: str, value: Mapping[str, object]) -> None:
        for name, each in value.items():
            if not self.or_others:
                OneOf(self.allowed).check(field, name)
            if each is not None and name in self.allowed:
                self.allowed[name].check(name, each)


Allowed = Between | OneOf | ByName

# For a figure that is worked out, and so has no range but what can exist at all.
ABOVE_ZERO = Between(math.ulp(0), 1e300)
NOT_NEGATIVE = Between(0, 1e300)

# The ranges that several kinds of request share.
SPEED_RPM = Between(0.01, 100_000)
POWER_KW = Between(0.0001, 100_000)
TORQUE_NM = Between(0.001, 10_000_000)
FACTOR = Between(0.1, 20)


@dataclass(frozen=True)
class Declared:
    allowed: Allowed
    # None where it has no default.
    default: Any
    may_be_none: bool


@cache
def declarations(owner: Callable[..., object]) -> dict[str, Declared]:
    """What a record's fields, or a function's parameters, are annotated with."""
    found = {}
    for name, parameter in inspect.signature(owner).parameters.items():
        parts = list(_parts_of(parameter.annotation))
        for part in parts:
            if isinstance(part, Allowed):
                found[name] = Declared(
                    allowed=part,
                    default=None if parameter.default is parameter.empty else parameter.default,
                    may_be_none=type(None) in parts,
                )
    return found


def _parts_of(annotation: object) -> Iterator[object]:
    """The types and marks that an annotation is made of."""
    yield annotation
    if get_origin(annotation) in (Annotated, Union, UnionType):
        for argument in get_args(annotation):
            yield from _parts_of(argument)


def check_fields(record: object) -> None:
    """Raises RequestError for the first field that is not as it is declared."""
    owner: type = type(record)
    for name, declared in declarations(owner).items():
        _check(name, declared, getattr(record, name))
    for name, mistaken in _likely_mistakes(owner).items():
        if isinstance(value := getattr(record, name), mistaken):
            raise RequestError(name, "wrong_type", note("wrong_type", text=str(value)))


@cache
def _likely_mistakes(owner: type) -> dict[str, tuple[type, ...]]:
    """For each other field: text where it takes none, such as "no" for False; or else a number."""
    found: dict[str, tuple[type, ...]] = {}
    for name, parameter in inspect.signature(owner).parameters.items():
        parts = list(_parts_of(parameter.annotation))
        if name in declarations(owner) or str in parts:
            continue
        takes_numbers = bool in parts or int in parts or float in parts
        found[name] = (str,) if takes_numbers else (str, int, float)
    return found


def checked(function: Callable[Parameters, Record]) -> Callable[Parameters, Record]:
    """Makes a function check its arguments, as `check_fields` does a record's fields."""
    names = list(inspect.signature(function).parameters)

    @wraps(function)
    def check_and_call(*by_place: Parameters.args, **by_name: Parameters.kwargs) -> Record:
        arguments = dict(zip(names, by_place, strict=False)) | by_name
        for name, declared in declarations(function).items():
            if name in arguments:
                _check(name, declared, arguments[name])
        return function(*by_place, **by_name)

    return check_and_call


def _check(name: str, declared: Declared, value: Any) -> None:
    if value is None:
        if not declared.may_be_none:
            raise RequestError(name, "required", note("required"))
    # A default may lie outside the range, as 0 does for “no least diameter”.
    elif value != declared.default:
        declared.allowed.check(name, value)


def derived(request: Record, /, **changes: object) -> Record:
    """A copy with figures that we worked out, such as the power behind a stage.

    It is not checked again, because the ranges are those of what a user may give.
    """
    owner: type = type(request)
    copy: Record = object.__new__(owner)
    for name in _field_names(owner):
        value = changes.pop(name) if name in changes else getattr(request, name)
        object.__setattr__(copy, name, value)
    if changes:
        raise TypeError(f"{owner.__name__} has no field {min(changes)}")
    return copy


@cache
def _field_names(dataclass_type: type) -> tuple[str, ...]:
    return tuple(each.name for each in fields(dataclass_type))
