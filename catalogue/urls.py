from django.urls import path

from catalogue import views
from catalogue.api import table_view
from catalogue.tables import TABLES

pages = [
    path("catalogue/", views.browse, name="catalogue"),
    path("catalogue/<slug:name>/", views.browse, name="catalogue"),
]
api = [path(f"catalogue/{name}/", table_view(table)) for name, table in TABLES.items()]
