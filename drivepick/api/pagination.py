from collections.abc import Callable
from typing import Any

from drf_spectacular.utils import OpenApiParameter
from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request
from rest_framework.response import Response

from drivepick.api.schema import Schema, listed

PAGING = [OpenApiParameter("page", int), OpenApiParameter("page_size", int)]


class Pages(PageNumberPagination):
    page_size = 100
    page_size_query_param = "page_size"
    max_page_size = 1000

    def respond(self, rows: Any, request: Request, present: Callable[[Any], Any]) -> Response:
        page: list[Any] = self.paginate_queryset(rows, request) or []
        return self.get_paginated_response([present(row) for row in page])


def page_of(item: Schema) -> Schema:
    return Pages().get_paginated_response_schema(listed(item))
