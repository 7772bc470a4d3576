"""A default that can be told from the same figure given in a request."""

from typing import Any, overload


class _AssumedNumber(int):
    __slots__ = ()


class _AssumedWord(str):
    __slots__ = ()


@overload
def assumed(default: int) -> int: ...
@overload
def assumed(default: str) -> str: ...
def assumed(default: int | str) -> int | str:
    """Marks a field's default, so that a result can say that nobody stated it.

    >>> hours = assumed(8)
    >>> hours == 8, is_assumed(hours), is_assumed(8)
    (True, True, False)
    """
    return _AssumedWord(default) if isinstance(default, str) else _AssumedNumber(default)


def is_assumed(value: object) -> bool:
    return isinstance(value, (_AssumedNumber, _AssumedWord))


def unmarked(value: Any) -> Any:
    """The same value, as it would be if it were given."""
    if not is_assumed(value):
        return value
    return str(value) if isinstance(value, str) else int(value)
