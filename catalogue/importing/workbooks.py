"""XLSX, XLS and ODS workbooks."""

import io
import re
import zipfile
import zlib
from typing import Any
from xml.etree.ElementTree import ParseError

from django.utils.translation import gettext as _
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils import column_index_from_string
from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetVisibleEnum

from catalogue.importing.grid import MAX_UNPACKED_MB, FileError, Grid, require_within_limits

_CELL = rb"<(?:\w+:)?c\s(?=[^>]*?\br=[\"']([A-Z]{1,3})(\d{1,9})[\"'])"
_FILLED = re.compile(_CELL + rb"[^>]*[^/]>")
# An error such as #DIV/0!, or a formula that was never computed. Calamine reads both as empty.
_BROKEN = re.compile(
    _CELL + rb"(?:[^>]*\bt=\"e\"|(?![^>]*\bt=\"str\")[^>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>)"
)
BROKEN_CELL = "#ERROR"


def read_workbook(content: bytes) -> list[Grid]:
    try:
        broken = _inspect(content) if content.startswith(b"PK") else {}
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        return [
            Grid(
                each.name,
                _rows(book, each.name, broken.get(each.name, [])),
                hidden=each.visible != SheetVisibleEnum.Visible,
            )
            for each in book.sheets_metadata
        ]
    except PasswordError as error:
        raise FileError(_("The workbook has a password. Save it without one.")) from error
    except (CalamineError, zipfile.BadZipFile, zlib.error, ParseError, *_DAMAGE) as error:
        raise FileError(_("The file is damaged, or is not a workbook.")) from error


_DAMAGE = (OSError, EOFError, KeyError, ValueError, TypeError, RuntimeError)


def _inspect(content: bytes) -> dict[str, list[tuple[int, int]]]:
    """Holds a zipped workbook to the limits before it is opened, and finds its broken cells."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_MB * 1_000_000:
        raise FileError(
            _("The workbook unpacks to over {limit} MB. Split it.").format(limit=MAX_UNPACKED_MB)
        )
    names = archive.namelist()
    if "content.xml" in names and b"spreadsheet" in archive.read("mimetype"):
        return {}
    if "xl/workbook.xml" not in names:
        raise FileError(_("This is a document or an archive, not an XLSX, XLS or ODS workbook."))
    reader = ExcelReader(io.BytesIO(content), read_only=True)
    reader.read_manifest()
    reader.read_workbook()
    broken = {}
    for sheet, part in reader.parser.find_sheets():
        xml, columns, last_row = archive.read(part.target), set(), 0
        # Calamine fills the whole rectangle, so one far cell could take all the memory there is.
        for cell in _FILLED.finditer(xml):
            columns.add(cell[1])
            last_row = max(last_row, int(cell[2]))
        require_within_limits(last_row, max(map(_column, columns), default=0) + 1)
        suspect = b't="e"' in xml or b"<f" in xml
        broken[sheet.name] = (
            [(int(row) - 1, _column(c)) for c, row in _BROKEN.findall(xml)] if suspect else []
        )
    return broken


def _column(letters: bytes) -> int:
    return column_index_from_string(letters.decode()) - 1


def _rows(
    book: CalamineWorkbook, name: str, broken: list[tuple[int, int]]
) -> list[tuple[int, list[Any]]]:
    sheet = book.get_sheet_by_name(name)
    require_within_limits(sheet.height, sheet.width)
    rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
    for row, column in broken:
        if row < len(rows):
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = BROKEN_CELL
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        if top < len(rows) and left < len(rows[top]):
            value = rows[top][left]
            for cells in rows[top : bottom + 1]:
                cells[left : right + 1] = [value] * len(cells[left : right + 1])
    return [
        (line, cells) for line, cells in enumerate(rows, 1) if any(str(c).strip() for c in cells)
    ]
