"""Short cuts through DRF for a busy view. Whatever is unusual takes DRF's own way."""

from collections.abc import Mapping
from io import BytesIO
from typing import Any

from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.request import Request

from drivepick.api.parsers import BoundedJSONParser

JSON = "application/json"


class QuickNegotiation(DefaultContentNegotiation):
    def select_renderer(self, request: Request, renderers: Any, format_suffix: Any = None) -> Any:
        meta = request._request.META
        if meta.get("HTTP_ACCEPT", JSON) in (JSON, "*/*") and not meta.get("QUERY_STRING"):
            return renderers[0], JSON
        return super().select_renderer(request, renderers, format_suffix)


def body_of(request: Request) -> Any:
    if request.content_type == JSON and (body := request._request.body):
        return BoundedJSONParser().parse(BytesIO(body))
    return request.data


def query_of(request: Request) -> Mapping[str, Any]:
    return request.query_params if request._request.META.get("QUERY_STRING") else {}
