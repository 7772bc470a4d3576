"""Building blocks of the OpenAPI schema, and the error format in it."""

from http import HTTPStatus
from typing import Any

from drf_spectacular.utils import OpenApiResponse

Schema = dict[str, Any]

TEXT: Schema = {"type": "string"}
NUMBER: Schema = {"type": "number"}


def ref(name: str) -> Schema:
    return {"$ref": f"#/components/schemas/{name}"}


def listed(items: Schema) -> Schema:
    return {"type": "array", "items": items}


def nullable(schema: Schema) -> Schema:
    return schema | {"nullable": True}


def record(**properties: Schema) -> Schema:
    return {"type": "object", "properties": properties, "required": [*properties]}


def errors(*statuses: int) -> dict[int, OpenApiResponse]:
    return {status: OpenApiResponse(ref("Error"), HTTPStatus(status).phrase) for status in statuses}


def add_errors(result: Schema, **kwargs: Any) -> Schema:
    problem = record(field=TEXT, code=TEXT, message=TEXT)
    schemas = result["components"].setdefault("schemas", {})
    schemas["Error"] = record(code=TEXT, message=TEXT, errors=listed(problem))
    return result
