"""Building blocks of the OpenAPI schema, and the error format in it."""

from http import HTTPStatus
from typing import Any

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


ERROR = record(code=TEXT, message=TEXT, errors=listed(record(field=TEXT, code=TEXT, message=TEXT)))


def add_errors(result: Schema, **kwargs: Any) -> Schema:
    """Any route can refuse, and always in the same format."""
    content = {"application/json": {"schema": ref("Error")}}
    refusals = {
        str(s): HTTPStatus(s).name.replace("_", " ").capitalize()
        for s in (400, 401, 403, 404, 409, 429)
    }
    refusals["4XX"] = "Another refusal"
    result["components"].setdefault("schemas", {})["Error"] = ERROR
    result["components"]["responses"] = {
        s: {"description": text, "content": content} for s, text in refusals.items()
    }
    for methods in result["paths"].values():
        for operation in methods.values():
            operation["responses"] |= {s: {"$ref": f"#/components/responses/{s}"} for s in refusals}
    return result


def drop_storage_limits(result: Schema, **kwargs: Any) -> Schema:
    """An integer column's range differs between databases, and the schema must not."""
    for schema in result["components"]["schemas"].values():
        for field in schema.get("properties", {}).values():
            if field.get("type") == "integer":
                field.pop("format", None)
                for bound in ("minimum", "maximum"):
                    if abs(field.get(bound, 0)) >= 2**15 - 1:
                        del field[bound]
    return result
