"""A calculation sheet as data for a PDF: alone, or as a quote's annex."""

from itertools import groupby
from pathlib import Path
from typing import Any

from django.http import HttpResponse
from django.utils import timezone
from django.utils.text import capfirst
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from drivepick.common.downloads import download
from drivepick.common.formatting import long_date, quantity, share_used
from drivepick.common.pdf import render_pdf
from selection.presenting import in_full
from selection.registry import Outcome
from selection.report import report
from selection.verdicts import VERDICTS

TEMPLATE = Path(__file__).parent / "typst" / "standalone.typ"


def sheet_document(outcome: Outcome) -> dict[str, Any]:
    data = report(outcome)
    sheet, chart = data["sheet"], data["chart"]

    def sections(lines: list[dict[str, Any]]) -> list[tuple[str, list[dict[str, Any]]]]:
        return [
            (title, list(group))
            for title, group in groupby(lines, key=lambda line: line["section"])
        ]

    for check in sheet["checks"]:
        check["used"] = "" if check["utilisation"] is None else share_used(check["utilisation"])
    for step in sheet["steps"]:
        step["result"] = quantity(step["value"], step["unit"])
    return {
        "designation": sheet["designation"],
        "verdict": sheet["verdict"],
        "verdicts": {code: capfirst(str(text)) for code, text in VERDICTS.items()},
        "headline": sheet["headline"],
        "warnings": sheet["opening"],
        "assumptions": [(each["message"], each["decisive"]) for each in sheet["assumptions"]],
        "unchecked": sheet["unchecked"],
        "panels": [(_("Inputs"), data["given"]), *sheet["panels"]],
        "brief_panels": [(_("Inputs"), data["given"]), *sheet["brief_panels"]],
        "tables": sheet["tables"],
        "checks": sections(sheet["checks"]),
        "parts": [(f"{p['quantity']} × {in_full(p)}", p["article"]) for p in sheet["parts"]],
        "figures": [*sheet["figures"], *([chart] if chart else [])],
        "steps": sections(sheet["steps"]),
        "words": {
            "checks": _("Checks"),
            "shares": _("Checks, as a share of the limit"),
            "parts": _("Parts list"),
            "assumptions": _("What was assumed"),
            "steps": _("Calculation sheet"),
            "revision": f"{capfirst(_('catalogue revision'))}: {outcome.revision}",
        },
    }


def sheet_download(outcome: Outcome) -> HttpResponse:
    title, sheet = (
        f"{_('Calculation sheet')}, {long_date(timezone.localdate())}",
        sheet_document(outcome),
    )
    content = render_pdf(TEMPLATE, {"language": get_language(), "title": title, "sheet": sheet})
    return download(content, sheet["designation"], "pdf")
