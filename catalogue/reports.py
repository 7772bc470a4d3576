"""The admin's reports on the whole catalogue."""

from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _

from catalogue.tables import TABLES

MOST_ROWS_A_TABLE = 200


def provisional(request: HttpRequest) -> HttpResponse:
    tables = []
    for table in TABLES.values():
        rows, route = table.provisional(), f"admin:catalogue_{table.model._meta.model_name}_change"
        if count := rows.count():
            links = [(row, reverse(route, args=[row.pk])) for row in rows[:MOST_ROWS_A_TABLE]]
            tables.append((table, count, links))
    context = admin.site.each_context(request) | {
        "title": _("Provisional figures"),
        "tables": tables,
    }
    return render(request, "catalogue/admin/provisional.html", context)
