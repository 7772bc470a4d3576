from django.urls import path

from selection import views
from selection.api import calculator_view
from selection.registry import CHECK, SELECT, calculators

pages = [
    path(f"{mode}/<slug:name>/", views.calculate, {"mode": mode}, name=mode)
    for mode in (SELECT, CHECK)
]
api = [
    path(f"{route}/{each.name}/", calculator_view(each))
    for mode, route in ((SELECT, "selections"), (CHECK, "checks"))
    for each in calculators(mode)
]
