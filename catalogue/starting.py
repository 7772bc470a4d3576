"""Brings a database up to date and gives it the starting catalogue."""

import csv
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from catalogue.models.revision import Revision, revising, writing
from catalogue.tables import TABLES, Table


def prepare_database() -> None:
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        call_command("migrate", verbosity=0, interactive=False)
    load_starting_catalogue()


def load_starting_catalogue() -> None:
    """Fills the tables that never had a row, so whatever an admin did to the others stands."""
    if not _never_filled():
        return
    with writing():
        if tables := _never_filled():
            with revising(kind=Revision.Kind.START):
                for table in tables:
                    _load(table)


def _never_filled() -> list[Table]:
    return [table for table in TABLES.values() if not table.model.history.exists()]


def _load(table: Table) -> None:
    with (settings.STARTING_CATALOGUE / f"{table.name}.csv").open(encoding="utf-8") as file:
        table.model.objects.bulk_create([_row(table, cells) for cells in csv.DictReader(file)])


def _row(table: Table, cells: dict[str, str]) -> Any:
    fields: dict[str, Any] = {}
    lookups: dict[str, dict[str, str]] = {}
    for name, text in cells.items():
        column = table.columns[name]
        parent, _, rest = column.path.partition("__")
        if rest:
            lookups.setdefault(parent, {})[rest] = text
        elif text:
            fields[name] = column.model_field.to_python(text)
    for parent, lookup in lookups.items():
        fields[parent] = table.model._meta.get_field(parent).related_model.objects.get(**lookup)
    return table.model(**fields)
