"""The one reader of numbers that people type, for forms, files and the command line."""

import math
import re
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal

from calculations.units import conversion_factor

MAX_LENGTH = 60

_SPACES = str.maketrans(dict.fromkeys("\u00a0\u202f\u2009'’", " ") | {"−": "-", "–": "-"})
_QUANTITY = re.compile(
    r"(?P<sign>[+-]?)(?P<digits>[.,]?\d(?:[\d., ]*?\d)??[.,]?)(?P<exponent>[eE][+-]?\d{1,3})?"
    r"(?: *(?P<unit>[^\d\s.,].*)| +(?P<per>1/.+))?",
    re.ASCII,
)
_FRACTION = re.compile(
    r"(?:(?P<whole>\d{1,3})[ -])?(?P<numerator>\d{1,2})/(?P<denominator>2|4|8|16|32|64)"
    r' ?(?P<unit>in|inch|inches|["″”])',
    re.ASCII,
)


def _grammar(mark: str, other: str) -> re.Pattern[str]:
    """Digits with this decimal mark, whose thousands may be set off by spaces or the other mark."""
    mark = re.escape(mark)
    other = re.escape(other)
    grouped = rf"[1-9]\d{{0,2}}(?:(?: \d{{3}})+|(?:{other}\d{{3}})+)"
    return re.compile(rf"(?:\d*|{grouped})(?:{mark}\d*)?")


_GRAMMARS = {".": _grammar(".", ","), ",": _grammar(",", ".")}


class NumberError(ValueError):
    """Why a text is no number: `not_a_number`, `ambiguous_number` or `wrong_unit`."""

    def __init__(self, code: str, text: str, readings: tuple[Decimal, ...] = ()) -> None:
        super().__init__(code, text)
        self.code = code
        self.text = text
        self.readings = readings


def readings(text: str) -> tuple[dict[str, Decimal], str]:
    """The text's value under each decimal mark that it can have, and the unit after it.

    >>> readings("1,250 kW")
    ({'.': Decimal('1250'), ',': Decimal('1.250')}, 'kW')
    """
    match = len(text) <= MAX_LENGTH and _QUANTITY.fullmatch(text.translate(_SPACES).strip())
    if not match:
        return {}, ""
    found = {}
    for mark, grammar in _GRAMMARS.items():
        if grammar.fullmatch(match["digits"]):
            digits = re.sub(rf"[^\d{mark}]", "", match["digits"]).replace(mark, ".")
            found[mark] = Decimal(match["sign"] + digits + (match["exponent"] or ""))
    return found, match["unit"] or match["per"] or ""


def read_decimal(text: str, decimal_mark: str | None = None) -> tuple[Decimal, str]:
    """The exact number in a text, and the unit after it.

    `decimal_mark` settles a text that can be read two ways; without it such a text is refused.
    """
    found, unit = readings(text)
    values = sorted(set(found.values()))
    if not values:
        raise NumberError("not_a_number", text)
    if len(values) == 1:
        return values[0], unit
    if decimal_mark is None:
        raise NumberError("ambiguous_number", text, tuple(values))
    return found[decimal_mark], unit


def inch_fraction(text: str) -> tuple[Decimal, str] | None:
    """A fraction of an inch, and its unit. The unit is needed, since a bare 1/2 could be anything.

    >>> inch_fraction('1-7/8"'), inch_fraction("3/4 in"), inch_fraction("11/2 in")
    ((Decimal('1.875'), '"'), (Decimal('0.75'), 'in'), None)
    """
    match = _FRACTION.fullmatch(text.strip()) if "/" in text else None
    if not match:
        return None
    numerator = int(match["numerator"])
    denominator = int(match["denominator"])
    if numerator >= denominator:
        return None
    return int(match["whole"] or 0) + Decimal(numerator) / denominator, match["unit"]


def read_number(text: str, unit: str = "", decimal_mark: str | None = None) -> float:
    """A typed quantity, converted to `unit`.

    >>> read_number("1,5"), read_number("1 500"), round(read_number("10 hp", "kW"), 3)
    (1.5, 1500.0, 7.457)
    """
    value, spelling = inch_fraction(text) or read_decimal(text, decimal_mark)
    factor = conversion_factor(spelling, unit) if spelling else 1
    if factor is None:
        raise NumberError("wrong_unit", text)
    number = float(value) * factor
    if not math.isfinite(number):
        raise NumberError("not_a_number", text)
    return number


def plain(value: float | Decimal) -> str:
    """A number with all its digits, no exponent and no trailing zeros.

    >>> plain(100.0), plain(12.5), plain(0.00008084)
    ('100', '12.5', '0.00008084')
    """
    text = str(value)
    if type(value) is int or (type(value) is float and "." in text and "e" not in text):
        return text.removesuffix(".0")
    return format(Decimal(text).normalize(), "f")


def rounded_up(value: float) -> float:
    """To three digits, for a least figure that someone will type.

    >>> rounded_up(17.21), rounded_up(1200), rounded_down(0.04567)
    (17.3, 1200.0, 0.0456)
    """
    return float(Context(prec=3, rounding=ROUND_CEILING).create_decimal(f"{value:.12g}"))


def rounded_down(value: float) -> float:
    return float(Context(prec=3, rounding=ROUND_FLOOR).create_decimal(f"{value:.12g}"))


def write_number(value: float | Decimal) -> str:
    """A number as text that `read_number` can read only one way.

    >>> write_number(1.125), write_number(1125)
    ('1.1250', '1125')
    """
    text = plain(value)
    by_decimal_mark, _unit = readings(text)
    ambiguous = len(set(by_decimal_mark.values())) > 1
    # Thousands come in groups of three digits, so a fourth decimal rules them out.
    return text + "0" if ambiguous else text
