"""Brings a database up to date and gives it the starting catalogue."""

from pathlib import Path

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from catalogue.importing.apply import apply_plan
from catalogue.importing.plan import Options, make_plan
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
    return [t for t in TABLES.values() if _file(t).exists() and not t.model.history.exists()]


def _file(table: Table) -> Path:
    return settings.STARTING_CATALOGUE / f"{table.name}.csv"


def _load(table: Table) -> None:
    plan = make_plan(table, _file(table).read_bytes(), Options(decimal_mark="."))
    if plan.blocked:
        raise ImproperlyConfigured(f"The starting catalogue's {table.name}: {plan.findings}")
    apply_plan(plan, table.name)
