"""Read-only, paged and filtered routes for the catalogue's tables."""

from typing import Any

from django_filters.rest_framework import DjangoFilterBackend
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.generics import ListAPIView

from catalogue.filters import filters_for
from catalogue.tables import Table
from drivepick.access import PublicUnlessClosed


def _serializer(table: Table) -> type[serializers.ModelSerializer]:
    parents = {
        name: serializers.CharField(source=table.attribute(name), allow_null=True)
        for name in table.parents
    }
    meta = type("Meta", (), {"model": table.model, "fields": ["id", *table.columns]})
    name = f"{table.model.__name__}Serializer"
    return type(name, (serializers.ModelSerializer,), {"Meta": meta, **parents})


def table_view(table: Table) -> Any:
    @extend_schema(tags=["catalogue"], summary=table.title, description="")
    class TableView(ListAPIView):
        permission_classes = [PublicUnlessClosed]
        queryset = table.rows()
        serializer_class = _serializer(table)
        filter_backends = [DjangoFilterBackend]
        filterset_class = filters_for(table)

    return TableView.as_view()
