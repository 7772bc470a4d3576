from django.contrib import admin
from django.urls import path

from catalogue import reports, views
from catalogue.api import table_view
from catalogue.tables import TABLES

pages = [
    path(
        "admin/catalogue/provisional/",
        admin.site.admin_view(reports.provisional),
        name="provisional",
    ),
    path("catalogue/", views.browse, name="catalogue"),
    path("catalogue/<slug:name>/", views.browse, name="catalogue"),
]
api = [path(f"catalogue/{name}/", table_view(table)) for name, table in TABLES.items()]
