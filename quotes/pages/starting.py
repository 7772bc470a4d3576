"""The pages that lead to a draft: from a result or a tender, from nothing, or as a copy."""

from collections.abc import Callable
from pathlib import PurePath
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from calculations.limits import Verdict
from catalogue.snapshot import current_snapshot
from drivepick.common.access import needs
from drivepick.common.problems import InputError
from quotes.designs import add_checked, checked, sign_note
from quotes.drafts import copy_quote, editing, new_draft
from quotes.models import Annex, Customer, Quote
from quotes.pages.forms import CustomerForm, DestinationForm
from quotes.refusals import Refused
from quotes.tenders import add_rows
from selection.forms import Form
from selection.registry import CHECK
from selection.report import sheet
from selection.tenders.views import own_tender
from selection.views import find_calculator


@needs("quotes.add_quote")
def add_result(request: Any, name: str) -> HttpResponse:
    """The address holds the check's inputs, so the design is checked here again."""
    calculator, snapshot = find_calculator(CHECK, name), current_snapshot(fresh=True)
    given = Form(calculator, request.GET, snapshot).submitted()
    try:
        outcome, solution = checked(name, given, snapshot)
    except (InputError, Refused) as error:
        if isinstance(error, Refused):
            messages.error(request, str(error))
        return redirect(f"{calculator.url}?{request.GET.urlencode()}")
    form = DestinationForm(
        request.POST or None, into_draft=True, needs_note=solution.verdict is Verdict.REFER
    )

    def add(customer: Customer) -> Quote:
        row = form.cleaned_data.get("row")
        draft = row.quote if row else form.cleaned_data["draft"]
        with editing(draft or new_draft(customer, request.user), request.user) as quote:
            design = add_checked(
                quote, outcome, solution, *((row.quantity, row.tag) if row else ())
            )
            if row:
                row.delete()
            sign_note(design, form.cleaned_data.get("note", ""), request.user)
        return quote

    return _choose(request, _("Add to quote"), form, add, sheet=sheet(outcome, solution))


@needs("quotes.add_quote")
def from_tender(request: Any, id: str) -> HttpResponse:
    tender = own_tender(request, id)
    if not (rows := tender.job and tender.job.result and tender.job.result["rows"]):
        raise Http404
    form = DestinationForm(request.POST or None, into_draft=False, needs_note=False)

    def make(customer: Customer) -> Quote:
        subject = PurePath(tender.name).stem
        quote = new_draft(customer, request.user, subject=subject, annex=Annex.DATA_SHEET)
        add_rows(quote, tender.kind, rows)
        return quote

    return _choose(request, _("Make a draft quote"), form, make)


@needs("quotes.add_quote")
def new(request: Any) -> HttpResponse:
    form = DestinationForm(request.POST or None, into_draft=False, needs_note=False)
    return _choose(
        request, _("New quote"), form, lambda customer: new_draft(customer, request.user)
    )


@needs("quotes.add_quote")
def copy(request: Any, id: str) -> HttpResponse:
    source = get_object_or_404(Quote, pk=id)
    form = DestinationForm(request.POST or None, into_draft=False, needs_note=False)
    return _choose(
        request, _("Copy for a customer"), form, lambda each: copy_quote(source, each, request.user)
    )


def _choose(
    request: Any,
    title: str,
    form: DestinationForm,
    make: Callable[[Customer], Quote],
    **context: Any,
) -> HttpResponse:
    known = any(map(request.POST.get, ("row", "draft", "customer")))
    newcomer = CustomerForm(None if known else request.POST or None)
    if form.is_valid() and (known or newcomer.is_valid()):
        try:
            with transaction.atomic():
                return redirect(make(form.cleaned_data["customer"] if known else newcomer.save()))
        except Refused as error:
            form.add_error(None, str(error))
    context |= {"title": title, "form": form, "newcomer": newcomer}
    return render(request, "quotes/start.html", context)


@needs("quotes.change_customer")
def customer(request: Any, id: str) -> HttpResponse:
    quote = get_object_or_404(Quote, pk=id)
    form = CustomerForm(request.POST or None, instance=quote.customer)
    if form.is_valid():
        form.save()
        return redirect(quote)
    return render(request, "quotes/customer.html", {"form": form, "quote": quote})
