"""Django takes a body without a stated length for an empty one. .NET and Java clients send such."""

from collections.abc import Callable
from io import BytesIO
from typing import Any

from drivepick.api.parsers import MAX_BODY_BYTES

Application = Callable[[dict[str, Any], Any], Any]


def reading_chunked_bodies(application: Application) -> Application:
    def wrapped(environ: dict[str, Any], start_response: Any) -> Any:
        if (
            not environ.get("CONTENT_LENGTH")
            and environ["REQUEST_METHOD"] in ("POST", "PATCH")
            and environ.get("PATH_INFO", "").startswith("/api/")
            # The server's promise that a read ends with the body.
            and environ.get("wsgi.input_terminated")
        ):
            # One byte past the limit is enough for the parser to refuse it.
            body, stream = BytesIO(), environ["wsgi.input"]
            while (room := MAX_BODY_BYTES + 1 - body.tell()) > 0 and (chunk := stream.read(room)):
                body.write(chunk)
            environ["CONTENT_LENGTH"], environ["wsgi.input"] = str(body.tell()), body
            body.seek(0)
        return application(environ, start_response)

    return wrapped
