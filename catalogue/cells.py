"""A catalogue cell as people read it."""

from typing import Any

from django.utils.translation import gettext as _

from catalogue.tables import Column
from drivepick.formatting import number


def cell_text(column: Column, value: Any) -> str:
    if value is None or value == "":
        return ""
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if column.numeric:
        return number(value, 9)
    return str(dict(column.model_field.flatchoices).get(value, value))
