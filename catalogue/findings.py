from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

ERROR, WARNING, NOTE = "error", "warning", "note"
SEVERITIES = {ERROR: _("error"), WARNING: _("warning"), NOTE: _("note")}


class Finding(NamedTuple):
    """Something to say about a file. Without a line, it concerns the whole file or a column."""

    severity: str
    message: str
    line: int | None = None
    column: str = ""
    value: str = ""
