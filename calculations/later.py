"""A list that is worked out when it is first read."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

Item = TypeVar("Item")


class Later(Sequence[Item]):
    """It reads, compares, copies and pickles as the tuple that `work_out` gives.

    >>> letters = Later(lambda: tuple("ab"))
    >>> letters == ("a", "b"), len(letters), letters[0]
    (True, 2, 'a')
    """

    def __init__(self, work_out: Callable[[], tuple[Item, ...]]) -> None:
        self._work_out = work_out
        self._worked_out: tuple[Item, ...] | None = None

    @property
    def _items(self) -> tuple[Item, ...]:
        # `cached_property` would hold one lock for all threads meanwhile.
        if self._worked_out is None:
            self._worked_out = self._work_out()
        return self._worked_out

    def __getitem__(self, place: Any) -> Any:
        return self._items[place]

    def __iter__(self) -> Iterator[Item]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __eq__(self, other: object) -> bool:
        return self._items == (other._items if isinstance(other, Later) else other)

    def __repr__(self) -> str:
        return repr(self._items)

    def __reduce__(self) -> tuple[type, tuple[tuple[Item, ...]]]:
        return tuple, (self._items,)
