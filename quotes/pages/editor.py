"""The editor of a draft: one form, saved at each change."""

import secrets
from itertools import groupby
from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.text import slugify
from django.utils.translation import gettext as _

from catalogue.snapshot import current_snapshot
from quotes import life, tenders
from quotes.arranging import move, offer_instead, remove_design
from quotes.changes import Change, tell
from quotes.designs import GONE, checked_again
from quotes.documents import notices, total_rows
from quotes.drafts import editing, new_line, save_line, update_design
from quotes.models import Design, Line, OpenRow, Quote, Seller
from quotes.pages.forms import DesignForm, FreeLineForm, HeadForm, PartForm
from quotes.refusals import Refused
from selection.assumptions import present_assumptions, questions
from selection.lines import lines as sheet_lines
from selection.registry import CALCULATORS, CHECK, SELECT
from selection.storing import load_solution
from selection.tenders.workbook import verdict_of
from selection.wording import local_designation


class _Invalid(Exception):
    pass


class Editor:
    def __init__(self, quote: Quote, data: Any = None) -> None:
        def bound(form: Any, prefix: str, instance: Any, key: str, **more: Any) -> Any:
            # A row that was added after this page was loaded is not in its data.
            posted = data if data and f"{prefix}-{key}" in data else None
            return form(
                posted, prefix=prefix, instance=instance, use_required_attribute=False, **more
            )

        self.head = bound(HeadForm, "quote", quote, "subject")
        self.quote, designs = quote, list(quote.designs.all())
        titles = {design.pk: design.title for design in designs}
        self.designs = [
            bound(DesignForm, f"design{d.pk}", d, "sets", titles=titles) for d in designs
        ]
        self.lines = [
            bound(PartForm if line.design_id else FreeLineForm, f"line{line.pk}", line, "delivery")
            for line in quote.lines.all()
        ]
        self.new_line = bound(FreeLineForm, "new", new_line(quote), "delivery")
        self.adding = bool(data and data.get("new-description"))

    def save(self, user: Any, action: str, add_line: bool) -> None:
        lines = [*self.lines, *([self.new_line] if add_line else [])]
        forms = [
            f
            for f in (self.head, *lines, *self.designs)
            if f.is_bound and action != f"remove-{f.prefix}"
        ]
        if [form for form in forms if form.errors]:
            raise _Invalid
        for form in lines:
            if form in forms and form.has_changed():
                save_line(form.instance, user)
        for form in (form for form in self.designs if form in forms):
            design, sets = form.instance, form.instance.sets
            design.sets = form.initial["sets"]
            signs = "note" in form.changed_data or action == f"sign-{form.prefix}"
            update_design(design, user, sets, design.note if signs else None, design.tag)
        # Last, since saving a row would write its old place back.
        designs = {form.instance.pk: form.instance for form in self.designs}
        changed = [f for f in self.designs if f in forms and "offered" in f.changed_data]
        # Those that return to the total go first, so that two can swap places.
        for form in sorted(changed, key=lambda form: bool(form.cleaned_data["offered"])):
            offer_instead(form.instance, designs.get(form.cleaned_data["offered"]))
        self._act(user, *action.partition("-")[::2])

    def _act(self, user: Any, verb: str, target: str) -> None:
        free = (each for each in self.lines if isinstance(each, FreeLineForm))
        items = {form.prefix: form.instance for form in (*self.designs, *free)}
        items |= {f"row{row.pk}": row for row in self.quote.open_rows.all()}
        match verb, items.get(target):
            case "remove", Design() as design:
                remove_design(design)
            case "remove", Line() as line:
                line.delete()
            case "remove", OpenRow() as row:
                tenders.drop(row, user)
            case "adopt", OpenRow() as row:
                tenders.adopt(row)
            case "up" | "down", Design() | Line() as item:
                move(item, by=-1 if verb == "up" else 1)


def edit(request: Any, quote: Quote) -> HttpResponse:
    page, version = request.POST.get("page", "")[:40], request.POST.get("version", "")
    seen = int(version) if version.isdecimal() and len(version) < 10 else 0
    if request.method != "POST":
        return _page(request, quote, Editor(quote), secrets.token_hex(8), quote.version)
    if not request.user.has_perm("quotes.change_quote"):
        raise PermissionDenied
    action, in_place = request.POST.get("action", ""), "HX-Request" in request.headers
    editor = None
    try:
        with editing(quote, request.user, None if action == "overwrite" else seen, page) as quote:
            editor = Editor(quote, request.POST)
            editor.save(
                request.user, action, add_line=not in_place and (editor.adding or action == "add")
            )
    except _Invalid:
        return _page(
            request, quote, editor, page, seen, problem=_("Not saved: correct the marked fields.")
        )
    except Refused as error:
        conflict = error.code == "edit_conflict"
        return _page(
            request,
            quote,
            Editor(quote, request.POST),
            page,
            seen,
            problem=str(error),
            conflict=conflict,
        )
    if in_place:
        return _page(request, quote, Editor(quote), page, quote.version, saved=True)
    if action == "issue":
        try:
            life.issue(quote, request.user, quote.version)
        except Refused as error:
            messages.error(request, str(error))
        else:
            return redirect(f"{quote.get_absolute_url()}?download")
    verb, _dash, target = action.partition("-")
    place = (
        "#new-line" if verb == "add" else f"#{slugify(target)}" if verb in ("up", "down") else ""
    )
    return redirect(quote.get_absolute_url() + place)


def _page(
    request: Any, quote: Quote, editor: Any, page: str, version: int, **context: Any
) -> HttpResponse:
    # Totals come from what is stored, never from a form that was refused.
    stored = get_object_or_404(Quote.objects.prefetch_related("lines"), pk=quote.pk)
    lines = {line.pk: line for line in stored.lines.all()}
    rows = [(form, lines[form.instance.pk]) for form in editor.lines if form.instance.pk in lines]
    context |= {
        "quote": stored,
        "editor": editor,
        "page_token": page,
        "version": version,
        "oob": "HX-Request" in request.headers,
        "blocks": _blocks(editor, rows, "HX-Request" in request.headers),
        "open_rows": [
            (row, verdict_of(vars(row)), CALCULATORS[SELECT, row.kind].link(row.duty))
            for row in stored.open_rows.all()
        ],
        "seller": Seller.current(),
        "totals": total_rows(stored),
        "notices": notices(stored),
        "changes": [tell(Change(*change), stored.currency) for change in stored.changes],
    }
    return render(request, "quotes/editor.html", context)


def _blocks(editor: Editor, rows: list[tuple[Any, Line]], in_place: bool) -> list[dict[str, Any]]:
    """In the quote's order: each design with its parts, and each run of free-text lines."""
    forms, blocks = {form.instance.pk: form for form in editor.designs}, []
    for design_id, group in groupby(rows, lambda row: row[1].design_id):
        block: dict[str, Any] = {"rows": list(group)}
        if form := forms.get(design_id):
            design = form.instance
            link = CALCULATORS[CHECK, design.kind].link(design.request)
            block |= {"form": form, "design": design, "link": link}
            # An autosave replaces none of this.
            block |= {} if in_place else _standing(design)
            block["title"] = local_designation(design.designation)
        blocks.append(block)
    return blocks


def _standing(design: Design) -> dict[str, Any]:
    """Its verdict today, and why that is not a pass. The draft itself is changed only at issue."""
    snapshot = current_snapshot()
    current = design.catalogue_revision == snapshot.revision and design.verdict != GONE
    solution = load_solution(design.solution) if current else checked_again(design, snapshot)
    if not solution:
        return {"verdict": GONE}
    unproven = (check for check in solution.checks if check.verdict != "pass")
    findings = [each["message"] for each in sheet_lines().findings(unproven)]
    return {
        "verdict": solution.verdict.value,
        "findings": findings or [design.doubt],
        "questions": [each for each in present_assumptions(solution) if each["decisive"]],
        "questions_to_copy": questions(solution, design.quote.customer.language, design.title),
    }
