"""A table in the format that the importer reads back unchanged."""

from collections.abc import Iterator
from typing import Any

from catalogue.tables import Table


def export_rows(table: Table, only: str = "") -> Iterator[list[Any]]:
    """The headings, then the rows: of one series, range or list if `only` names it."""
    yield list(table.columns)
    for row in table.cells(**{table.parents[table.scope]: only} if only and table.scope else {}):
        yield [row[name] for name in table.columns]
