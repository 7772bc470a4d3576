"""Numbers as the reader's language writes them."""

import math
import re
from datetime import date
from decimal import Decimal

from babel.dates import format_date
from babel.numbers import format_currency, format_decimal
from django.utils.translation import get_language

from calculations.limits import holds
from calculations.money import SMALLEST_COIN
from calculations.numbers import plain
from calculations.units import unit_of

NO_BREAK_SPACE = "\u00a0"
# Between these, `number` is the format `g` to four digits or more, but for the decimal mark.
PLAIN_FROM, PLAIN_UNDER = 0.001, 9999.0
_SYMBOL = re.compile(r"[α-ωµ]|[a-z][\d/_A-Z]|(fz|pv|[b-z])\b(?!-)")


def decimal_mark() -> str:
    return "," if get_language() == "hu" else "."


def number(value: float, digits: int = 4, mark: str = "") -> str:
    """Rounded to `digits` significant digits, but never within the whole part."""
    text = f"{value:.{digits}g}"
    if not PLAIN_FROM <= value < PLAIN_UNDER or "e" in text:
        text = _with_a_point(value, digits)
    return text if mark == "." else text.replace(".", mark or decimal_mark())


def _with_a_point(value: float, digits: int) -> str:
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
    whole, point, fraction = plain(abs(round(value, min(decimals, 9)))).partition(".")
    # Grouped by spaces in both languages: a comma or a point could be read as a decimal mark.
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", NO_BREAK_SPACE)
    text = f"{whole}{point}{fraction}"
    return f"−{text}" if value < 0 and text != "0" else text


def in_unit(value: float, unit: str, mark: str = "") -> str:
    """The bare number, to the precision that its unit deserves.

    A length keeps the decimals of a catalogue's figure, such as a pitch of 15.875 mm. One that was
    worked out has three digits, or whole millimetres.
    """
    if unit in ("%", "°"):
        return number(round(value, 1), 4, mark)
    if unit == "mm":
        stated = math.isclose(value, round(value, 3 if abs(value) < 100 else 2), abs_tol=1e-9)
        return number(value, 6 if stated else 3, mark)
    return number(value, 4, mark)


def told_apart(first: float, second: float, unit: str, mark: str = "") -> tuple[str, str]:
    """Two unequal quantities, with as many more digits as it takes to show which is greater."""
    texts = in_unit(first, unit, mark), in_unit(second, unit, mark)
    for digits in range(4, 12):
        if (_as_read(texts[0]) - _as_read(texts[1])) * (first - second) > 0:
            break
        texts = number(first, digits, mark), number(second, digits, mark)
    return _with_unit(texts[0], unit), _with_unit(texts[1], unit)


def _as_read(text: str) -> float:
    return float(text.replace(NO_BREAK_SPACE, "").replace(",", ".").replace("−", "-"))


def share_used(utilisation: float) -> str:
    """In per cent. Near the limit, a whole one would hide which side of it the check is on."""
    percent = 100 * utilisation
    if not holds(utilisation, 1):
        percent = max(percent, 100.1)
    return _with_unit(number(round(percent, 1 if 99 < percent < 101 else 0)), "%")


def quantity(value: float, unit: str, mark: str = "") -> str:
    return _with_unit(in_unit(value, unit, mark), unit)


def _with_unit(text: str, unit: str) -> str:
    if unit.startswith("1/"):
        # "100 1/min" is too easily read as 1001.
        return text + unit[1:]
    return f"{text}{'' if unit in ('', '°') else NO_BREAK_SPACE}{unit}"


def amount(value: Decimal) -> str:
    """A commercial figure, with all its decimals and grouped as the language does."""
    return format_decimal(value, "#,##0.###", _locale())


def money(value: Decimal | str, currency: str) -> str:
    digits = "#,##0.00" if SMALLEST_COIN[currency] < 1 else "#,##0"
    english = f"¤{NO_BREAK_SPACE}{digits}" if currency == "HUF" else f"¤{digits}"
    pattern = f"{digits}{NO_BREAK_SPACE}¤" if _locale() == "hu" else english
    return format_currency(Decimal(value), currency, pattern, _locale(), currency_digits=False)


def long_date(day: date) -> str:
    return format_date(day, "long", _locale())


def _locale() -> str:
    return "hu" if get_language() == "hu" else "en_GB"


def capitalised(text: object) -> str:
    """With a capital letter, unless it opens with a symbol such as μ, f2, fz or b/d.

    >>> [capitalised(each) for each in ("e-mail address", "f2", "μ")]
    ['E-mail address', 'f2', 'μ']
    """
    words = str(text)
    return words if _SYMBOL.match(words) else words[:1].upper() + words[1:]


def heading(label: object, name: str) -> str:
    """A column's or field's label, with the unit that its name ends in."""
    text, unit = capitalised(label), unit_of(name)
    return f"{text} ({unit})" if unit else f"{text}"
