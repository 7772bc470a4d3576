"""CSV and its relatives, in the encodings that spreadsheets save them in."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from django.utils.translation import gettext as _

from catalogue.importing.grid import FileError, Grid, require_within_limits

SEPARATORS = "\t;|,"
SAMPLE_ROWS = 80

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What our users' tables hold beyond ASCII. The code page that gives the least else is taken.
_EXPECTED = frozenset("áéíóöőúüűÁÉÍÓÖŐÚÜŰäÄßèàñ°²³¹½¼¾µ×Øø·–—„“”’€£\u00a0")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[\r\n]', re.IGNORECASE)


def read_text(content: bytes, encoding: str, merit: Callable[[Grid], Any]) -> Grid:
    text, encoding = _decode(content, encoding)
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if _CONTROL.search(text):
        raise FileError(_("This is neither a workbook nor a text table."))
    if text.lstrip().startswith(("<", "{")):
        raise FileError(
            _("This is a web page, XML or JSON. Save the table as a workbook or CSV file.")
        )

    def rate(separator: str) -> tuple[Any, int]:
        sample = Grid("", _split(text, separator, SAMPLE_ROWS))
        widths = Counter(len(cells) for _line, cells in sample.rows if len(cells) > 1)
        return merit(sample), max(widths.values(), default=0)

    declared = _DECLARED_SEPARATOR.match(text)
    separator = declared[1] if declared else max(SEPARATORS, key=rate)
    return Grid("", _split(text, separator), encoding)


def _decode(content: bytes, encoding: str) -> tuple[str, str]:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), encoding)
    head = content[:2000]
    if not encoding and head.count(0) > len(head) / 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    if encoding:
        try:
            return content.decode(encoding), encoding
        except (UnicodeError, LookupError) as error:
            message = _("The file is not text in {encoding}.")
            raise FileError(message.format(encoding=encoding)) from error
    with suppress(UnicodeError):
        return content.decode(), "utf-8"
    mostly = content.decode(errors="replace")
    if len(re.findall(r"[^\x00-\x7f\ufffd]", mostly)) > mostly.count("\ufffd"):
        line = mostly.count("\n", 0, mostly.index("\ufffd")) + 1
        raise FileError(
            _("The file is UTF-8 but for line {line}. Retype that line.").format(line=line)
        )
    readings = [
        (content.decode(page, "replace"), page) for page in ("windows-1250", "windows-1252")
    ]
    return min(readings, key=lambda reading: _oddities(reading[0]))


def _oddities(text: str) -> int:
    return sum(char not in _EXPECTED for char in re.findall(r"[^\x00-\x7f]", text))


def _split(text: str, separator: str, most: int | None = None) -> list[tuple[int, list[Any]]]:
    source = io.StringIO(text[:200_000] if most else text, newline="")
    reader = csv.reader(source, delimiter=separator, skipinitialspace=True)
    rows: list[tuple[int, list[Any]]] = []
    line, count = 1, 0
    try:
        for cells in reader:
            count += len(cells)
            if any(cell.strip() for cell in cells):
                rows.append((line, cells))
            require_within_limits(len(rows), count // (len(rows) or 1))
            if len(rows) == most:
                break
            line = reader.line_num + 1
    except csv.Error as error:
        if not most:
            message = _("Line {line} opens a quotation mark that is never closed.")
            raise FileError(message.format(line=line)) from error
    return rows
