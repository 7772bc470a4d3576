import json
from typing import IO, Any

import orjson
from django.utils.translation import gettext as _
from rest_framework.exceptions import APIException, ParseError
from rest_framework.parsers import JSONParser

MAX_BODY_BYTES = 1_000_000
MAX_DEPTH = 8


class BodyTooLarge(APIException):
    status_code = 413
    default_code = "body_too_large"


class BoundedJSONParser(JSONParser):
    """Lets NaN and Infinity through, so that the field that holds them can be named."""

    def parse(self, stream: IO[Any], media_type: Any = None, parser_context: Any = None) -> Any:
        body = stream.read(MAX_BODY_BYTES + 1)
        if len(body) > MAX_BODY_BYTES:
            raise BodyTooLarge(_("The body is over {limit} bytes.").format(limit=MAX_BODY_BYTES))
        try:
            data = _decode(body)
            if body.count(b"{") + body.count(b"[") <= MAX_DEPTH or _shallow(data):
                return data
        except json.JSONDecodeError as error:
            message = _("The body is not valid JSON: see line {line}, column {column}.")
            raise ParseError(message.format(line=error.lineno, column=error.colno)) from error
        except UnicodeError as error:
            raise ParseError(_("The body is not in UTF-8.")) from error
        except ValueError as error:
            raise ParseError(_("A number in the body has too many digits.")) from error
        except RecursionError:
            pass
        raise ParseError(
            _("The body is nested over {limit} deep.").format(limit=MAX_DEPTH), "too_deep"
        )


def _decode(body: bytes) -> Any:
    try:
        return orjson.loads(body)
    except orjson.JSONDecodeError:
        # Slower, but it takes a byte-order mark, UTF-16 and NaN.
        return json.loads(body)


def _shallow(data: Any) -> bool:
    level = [data]
    for _depth in range(MAX_DEPTH):
        inner = (each.values() if isinstance(each, dict) else each for each in level)
        level = [
            item
            for items in inner
            if not isinstance(items, str)
            for item in items
            if isinstance(item, dict | list)
        ]
    return not level
