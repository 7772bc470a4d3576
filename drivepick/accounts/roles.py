"""The two roles. Each migration gives them their rights, and takes none that an admin added."""

from typing import Any

from django.apps import apps
from django.contrib.auth.management import create_permissions
from django.contrib.auth.models import Group, Permission
from django.db.models import Q

CATALOGUE_ADMIN, SALES_ENGINEER = "Catalogue admin", "Sales engineer"

_CATALOGUE = Q(content_type__app_label="catalogue")
_RIGHTS = {
    CATALOGUE_ADMIN: _CATALOGUE,
    SALES_ENGINEER: (_CATALOGUE & Q(codename__startswith="view_"))
    | Q(content_type__app_label="quotes", content_type__model__in=("quote", "customer")),
}


def grant_roles(**kwargs: Any) -> None:
    for app in apps.get_app_configs():
        create_permissions(app, verbosity=0)
    for name, rights in _RIGHTS.items():
        group, _created = Group.objects.get_or_create(name=name)
        group.permissions.add(
            *Permission.objects.filter(rights).exclude(codename__contains="_historical")
        )
