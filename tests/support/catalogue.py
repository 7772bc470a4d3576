import io
import zipfile

from openpyxl import Workbook

from catalogue.importing.apply import apply_plan
from catalogue.importing.plan import Options, make_plan
from catalogue.models import (
    Chain,
    ChainRating,
    Frame,
    GearUnit,
    Option,
    Price,
    PriceList,
    Series,
    SeriesMotor,
)
from catalogue.snapshot import current_snapshot
from catalogue.tables import TABLES

HEADINGS = "size,output_speed_rpm,output_torque_nm,motor_power_kw\n"


def price_list(name="List", currency="HUF", prices=None, **fields):
    made = PriceList.objects.create(name=name, currency=currency, **fields)
    Price.objects.bulk_create(
        Price(price_list=made, article=a, net_price=p) for a, p in (prices or {}).items()
    )
    return made


def planned(content, table="gearmotors", scope="X", **options):
    content = content.encode() if isinstance(content, str) else content
    fixed = {TABLES[table].scope: scope} if TABLES[table].scope else {}
    return make_plan(
        TABLES[table], content, Options(fixed=fixed | options.pop("fixed", {}), **options)
    )


def imported(content, *args, **options):
    plan = planned(content, *args, **options)
    assert not plan.blocked, plan.findings
    revision = apply_plan(plan, "test")
    current_snapshot(fresh=True)
    return revision


def workbook(merged=(), **sheets):
    """Sheets of rows, by title. The ranges are merged on the last one."""
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    for cells in merged:
        sheet.merge_cells(cells)
    book.save(content := io.BytesIO())
    return content.getvalue()


def fill_the_empty_tables():
    """The starting catalogue has no rows in these."""
    figures = {"power_kw": 4, "poles": 4, "speed_rpm": 1440, "inertia_kgm2": 0.012}
    SeriesMotor.objects.create(series=Series.objects.get(name="32.41"), **figures)
    figures = {"ratio": 20, "input_speed_rpm": 1400, "output_torque_nm": 100}
    GearUnit.objects.create(frame=Frame.objects.get(size="50"), **figures)
    figures = {"teeth": 19, "speed_rpm": 100, "power_kw": 4.9}
    ChainRating.objects.create(chain=Chain.objects.get(designation="16B-1"), **figures)


def formatted(rows, hidden=()):
    """A workbook in which a pair is a number with its format."""
    book = Workbook()
    for line, row in enumerate(rows, 1):
        for column, given in enumerate(row, 1):
            value, code = given if isinstance(given, tuple) else (given, "General")
            book.active.cell(line, column, value).number_format = code
        book.active.row_dimensions[line].hidden = line in hidden
    book.save(content := io.BytesIO())
    return content.getvalue()


def ods(rows):
    """An OpenDocument workbook of one sheet, from its rows' XML."""
    spaces = " ".join(
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"'
        for n in ("office", "table", "text")
    )
    table = f'<table:table table:name="A">{rows}</table:table>'
    body = f"<office:body><office:spreadsheet>{table}</office:spreadsheet></office:body>"
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml", f"<office:document-content {spaces}>{body}</office:document-content>"
        )
    return content.getvalue()


def read_as(content, *columns, **options):
    plan = planned(content, **options)
    assert not plan.blocked, plan.findings
    return [tuple(row.new[name] for name in columns) for row in plan.added]


def said(content, severity, **options):
    return [each for each in planned(content, **options).findings if each.severity == severity]


def list_options(*codes):
    """Adds them to the starting series."""
    series = Series.objects.get(name="32.41")
    for code in codes:
        name = code.replace("_", " ").capitalize()
        Option.objects.create(series=series, code=code, name_en=name, name_hu=name)
