"""A tender's rows into a draft. Only a row that passes becomes a design by itself."""

from contextlib import suppress
from typing import Any

from django.contrib.auth.models import User
from django.utils.translation import gettext as _

from calculations.limits import Verdict
from catalogue.snapshot import current_snapshot
from drivepick.common.problems import InputError
from quotes.designs import MOST_DESIGNS, add_checked, add_design, checked
from quotes.models import Design, Event, OpenRow, Quote
from quotes.refusals import Refused


def add_rows(quote: Quote, kind: str, rows: list[dict[str, Any]]) -> None:
    if len(rows) + quote.designs.count() > MOST_DESIGNS:
        message = _("A quote holds at most {count} designs. Split the tender.")
        raise Refused("too_long", message.format(count=MOST_DESIGNS))
    snapshot = current_snapshot(fresh=True)
    for row in rows:
        verdict, remarks = row["verdict"], " ".join(row["remarks"])
        if verdict == Verdict.PASS:
            with suppress(InputError, Refused):
                outcome, solution = checked(kind, row["request"], snapshot)
                if solution.verdict is Verdict.PASS:
                    add_checked(quote, outcome, solution, row["quantity"], row["tag"])
                    continue
            verdict, remarks = "refer", _("The catalogue has changed, and it no longer passes.")
        OpenRow.objects.create(
            quote=quote,
            kind=kind,
            verdict=verdict,
            remarks=remarks,
            duty=row.get("duty", {}),
            designation=row.get("name", "")[:300],
            request=row.get("request") if verdict == Verdict.REFER else None,
            **{name: row[name] for name in ("line", "tag", "quantity")},
        )


def adopt(row: OpenRow) -> Design:
    """The engineer takes the row's drive. Like any `refer`, it then needs a note."""
    try:
        snapshot = current_snapshot(fresh=True)
        design = add_design(row.quote, row.kind, row.request, snapshot, row.quantity, row.tag)
    except InputError as error:
        raise Refused("design_fails", _("This row has no drive. Select one for it.")) from error
    design.doubt = row.remarks
    design.save(update_fields=["doubt"])
    row.delete()
    return design


def drop(row: OpenRow, by: User) -> None:
    Event.objects.create(quote=row.quote, by=by, kind=Event.Kind.ROW_DROPPED, detail=str(row))
    row.delete()
