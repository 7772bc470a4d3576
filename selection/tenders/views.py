"""The pages of a tender: its upload, and its progress, results and reading."""

from collections import Counter
from collections.abc import Callable
from dataclasses import asdict
from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import translation
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_safe

from catalogue.importing.forms import FileForm, ReadingForm
from catalogue.importing.layout import Reading
from catalogue.snapshot import current_snapshot
from drivepick.common.downloads import download
from drivepick.common.number_errors import shown
from drivepick.jobs.models import Job, live_workers
from drivepick.jobs.queue import TooManyJobs, submit
from selection.models import Tender
from selection.presenting import Data
from selection.prices import pricing_for
from selection.registry import CALCULATORS, CHECK, SELECT, calculators
from selection.runners import TENDER
from selection.tenders.answering import answer_tender
from selection.tenders.columns import subject_of
from selection.tenders.workbook import as_workbook, verdict_of

LISTED = 10


class TenderForm(FileForm):
    kind = forms.ChoiceField(label=gettext_lazy("kind of drive"), initial="gearmotor")
    field_order = ["kind", "file"]

    def __init__(self, *args: Any) -> None:
        super().__init__(*args)
        self.fields["kind"].choices = [(c.name, c.title) for c in calculators(SELECT)]  # type: ignore[attr-defined]


@login_required
def upload(request: Any) -> HttpResponse:
    """A program that posts the form without `preview` gets the workbook at once."""
    form = TenderForm(request.POST or None, request.FILES or None)
    if form.is_valid():
        file, kind = form.cleaned_data["file"], form.cleaned_data["kind"]
        if "preview" in request.POST:
            stored = Tender.objects.create(
                owner=request.user, kind=kind, name=shown(file.name, 190), content=file.read()
            )
            return _start(request, stored, Reading())
        snapshot = current_snapshot(fresh=True)
        pricing = pricing_for(None, request.user, {}, snapshot)
        answered = answer_tender(
            CALCULATORS[SELECT, kind], file.read(), Reading(), snapshot, pricing
        )
        if answered["rows"]:
            return _download(request, kind, answered)
        form.add_error("file", answered["refusal"])
    earlier = Tender.objects.filter(owner=request.user).defer("content")[:LISTED]
    return render(request, "selection/tender.html", {"form": form, "earlier": earlier})


def _start(request: Any, stored: Tender, reading: Reading) -> HttpResponse:
    given = {
        "tender": str(stored.pk),
        "reading": asdict(reading),
        "language": translation.get_language(),
    }
    try:
        with transaction.atomic():
            stored.job = submit(request.user, TENDER, given)
            stored.save(update_fields=["job"])
    except TooManyJobs as error:
        messages.error(request, str(error.detail))
    return redirect("tender-results", stored.pk)


def own_tender(request: Any, id: str) -> Tender:
    return get_object_or_404(
        Tender.objects.defer("content").select_related("job"), pk=id, owner=request.user
    )


@login_required
def results(request: Any, id: str) -> HttpResponse:
    stored = own_tender(request, id)
    job, targets = stored.job, subject_of(CALCULATORS[SELECT, stored.kind]).targets
    answered, before = (
        (job and job.result) or {},
        Reading(**job.input["reading"]) if job else Reading(),
    )
    form = ReadingForm(targets, before, answered.get("picture", {}), request.POST or None)
    if form.is_valid() and not (job and job.is_open):
        return _start(request, stored, Reading(**form.told()))
    link = _linker(request, stored.kind)
    rows = [
        row | {"label": verdict_of(row), "link": "request" in row and link(row["request"])}
        for row in answered.get("rows", ())
    ]
    context = {
        "tender": stored,
        "job": job,
        "unattended": job and job.status == Job.Status.QUEUED and not live_workers(),
        "answered": answered,
        "rows": rows,
        "questions": _questions(rows),
        "tally": Counter((row["verdict"], row["label"]) for row in rows).most_common(),
        "form": form,
    }
    return render(request, "selection/tender_results.html", context)


def _questions(rows: list[Data]) -> str:
    """As a text to send, with each row's under its tag."""
    return "\n\n".join(
        "\n".join([row.get("tag") or f"{_('Line')} {row['line']}", *row["questions"]])
        for row in rows
        if row.get("questions")
    )


@login_required
@require_safe
def workbook(request: Any, id: str) -> HttpResponse:
    stored = own_tender(request, id)
    if not (stored.job and stored.job.result and stored.job.result["rows"]):
        raise Http404
    return _download(request, stored.kind, stored.job.result)


def _linker(request: Any, kind: str) -> Callable[[Data], str]:
    return lambda given: request.build_absolute_uri(CALCULATORS[CHECK, kind].link(given))


def _download(request: Any, kind: str, answered: Data) -> HttpResponse:
    return download(as_workbook(answered, _linker(request, kind)), _("tender"), "xlsx")
