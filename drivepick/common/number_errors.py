"""What to tell someone whose number could not be read."""

import re

from django.utils.translation import gettext as _

from calculations.numbers import NumberError, write_number
from drivepick.common.formatting import decimal_mark

_TON = re.compile(r"(?<![a-z])tons?\b", re.IGNORECASE)
_BY_THE_TON = {
    "kg": ("“t”", "“short tons”", "“long tons”"),
    "t/h": ("“t/h”", "“short tons/h”", "“long tons/h”"),
}


def shown(text: object, limit: int = 60) -> str:
    """A user's text, short and printable enough to quote back."""
    printable = "".join(char if char.isprintable() else " " for char in str(text)[: limit + 1])
    return printable if len(printable) <= limit else f"{printable[:limit]}…"


def explain(error: NumberError, unit: str = "") -> str:
    text = shown(error.text)
    if error.code == "ambiguous_number":
        small, large = (write_number(each).replace(".", decimal_mark()) for each in error.readings)
        message = _("“{text}” can be read two ways. Write {small} or {large}.")
        return message.format(text=text, small=small, large=large)
    if error.code == "wrong_unit" and unit in _BY_THE_TON and _TON.search(error.text):
        message = _(
            "“{text}”: which ton is meant? Write {metric} for 1000 kg, or {short} or {long}."
        )
        metric, short, long = _BY_THE_TON[unit]
        return message.format(text=text, metric=metric, short=short, long=long)
    if error.code == "wrong_unit" and unit:
        return _("“{text}” cannot be converted to {unit}.").format(text=text, unit=unit)
    return _("“{text}” is not a number.").format(text=text)
