"""A tender's rows again, each with its drive."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from drivepick.common.spreadsheets import as_xlsx
from selection.presenting import Data
from selection.verdicts import VERDICTS


def verdict_of(row: Data) -> str:
    return str(VERDICTS.get(row["verdict"]) or capfirst(_("error")))


def as_workbook(answered: Data, link: Callable[[Data], str]) -> bytes:
    return as_xlsx(_rows(answered, link))


def _rows(answered: Data, link: Callable[[Data], str]) -> Iterator[list[Any]]:
    priced = [_("Net") + f" ({answered['currency']})"] if answered["currency"] else []
    named = [_("Verdict"), capfirst(_("designation")), *priced, capfirst(_("remarks"))]
    assumed = [_("Questions for the customer"), _("What was assumed")]
    yield [*answered["headings"], *named, _("Calculation sheet"), *assumed]
    for row in answered["rows"]:
        price, remarks = row.get("price") or {}, [*row["remarks"], *row.get("calm", ())]
        if price.get("sample"):
            remarks.append(capfirst(_("sample price")) + ".")
        net = (
            Decimal(price["net"]) if price.get("net") else row.get("name") and _("price on request")
        )
        address = link(row["request"]) if "request" in row else None
        yield [
            *row["cells"],
            verdict_of(row),
            row.get("name"),
            *[net] * len(priced),
            " ".join(remarks),
            address,
            " ".join(row.get("questions", ())),
            " ".join(row.get("assumed", ())),
        ]
