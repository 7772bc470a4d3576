"""Turning rows of a model into the tables that calculations read."""

from collections import defaultdict
from dataclasses import fields
from typing import Any

from calculations.sheet import Sourced
from calculations.tables import Bands, Curve, Ends


def sourced(value: float, origin: str) -> Sourced:
    return Sourced(value, frozenset([origin]))


def records(rows: Any, record: Any) -> list[Any]:
    """Each row as a dataclass whose fields have the columns' names."""
    return [record(**row) for row in rows.values(*(column.name for column in fields(record)))]


def figures(model: Any, *columns: str) -> dict[Any, Sourced]:
    """The last column by the others: by a tuple of them, if they are several."""
    rows = model.objects.values_list(*columns, "origin")
    return {_key(row[:-2]): sourced(*row[-2:]) for row in rows}


def grouped(model: Any, *columns: str, axes: int = 1) -> dict[Any, list[Any]]:
    """Rows of `(x…, figure)` from the last columns, grouped by the columns before them."""
    groups = defaultdict(list)
    split = len(columns) - axes - 1
    for row in model.objects.values_list(*columns, "origin"):
        groups[_key(row[:split])].append((*row[split:-2], sourced(*row[-2:])))
    return dict(groups)


def bands(model: Any, *columns: str) -> dict[Any, Bands]:
    return {key: Bands(rows) for key, rows in grouped(model, *columns).items()}


def curve(model: Any, columns: tuple[str, ...], *ends: Ends) -> Curve:
    return Curve(grouped(model, *columns, axes=len(ends)).get((), ()), *ends)


def _key(cells: tuple[Any, ...]) -> Any:
    return cells[0] if len(cells) == 1 else cells
