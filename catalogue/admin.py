"""The admin's pages for the catalogue, one for each table."""

from typing import Any

from django.contrib import admin
from django.db import models
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _
from simple_history.admin import SimpleHistoryAdmin

from catalogue.cells import cell_text
from catalogue.models.revision import revising
from catalogue.tables import TABLES, Column, Table
from drivepick.formatting import heading
from drivepick.lazy import lazy_text


class TableAdmin(SimpleHistoryAdmin):
    table: Table
    actions = ["retire"]
    history_list_display = ["revision"]

    def get_queryset(self, request: HttpRequest) -> models.QuerySet:
        return self.table.rows()

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        label = heading(db_field.verbose_name, db_field.name)
        return super().formfield_for_dbfield(db_field, request, label=label, **kwargs)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return not self.table.retirable and super().has_delete_permission(request, obj)

    def get_actions(self, request: HttpRequest) -> dict[str, Any]:
        actions = super().get_actions(request)
        if not self.table.retirable:
            actions.pop("retire", None)
        return actions

    def save_model(self, request: Any, obj: Any, form: Any, change: bool) -> None:
        with revising(str(obj), author=request.user):
            super().save_model(request, obj, form, change)

    def delete_model(self, request: Any, obj: Any) -> None:
        with revising(str(obj), author=request.user):
            super().delete_model(request, obj)

    def delete_queryset(self, request: Any, queryset: models.QuerySet) -> None:
        with revising(str(self.table.title), author=request.user):
            super().delete_queryset(request, queryset)

    @admin.action(description=_("Retire the selected products"), permissions=["change"])
    def retire(self, request: Any, queryset: models.QuerySet) -> None:
        with revising(str(self.table.title), author=request.user):
            count = queryset.update(retired=True)
        self.message_user(request, _("Products retired: {count}.").format(count=count))


def _list_column(table: Table, column: Column) -> Any:
    @admin.display(description=lazy_text(lambda: column.heading), ordering=column.path)
    def cell(row: models.Model) -> str:
        return cell_text(column, getattr(row, table.attribute(column.name))) or "–"

    cell.__name__ = column.name
    return cell


def _register(table: Table) -> None:
    columns = table.columns.values()
    parents = [field.name for field in table.model._meta.fields if field.is_relation]
    options = {
        "table": table,
        "fields": list(dict.fromkeys(column.path.split("__")[0] for column in columns)),
        "list_display": [_list_column(table, column) for column in columns],
        "list_filter": [
            *parents,
            *(c.name for c in columns if c.model_field.choices or c.name == "retired"),
        ],
        "search_fields": [
            f"={column.path}" if column.numeric else column.path
            for column in columns
            if column.name != "retired"
        ],
    }
    admin.site.register(table.model, type(f"{table.model.__name__}Admin", (TableAdmin,), options))


for _table in TABLES.values():
    _register(_table)
