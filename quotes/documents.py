"""A quote in its customer's language: as data and as a PDF."""

import json
from collections import defaultdict
from decimal import Decimal
from itertools import groupby
from pathlib import Path
from typing import Any

from django.utils import timezone, translation
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from catalogue.documents.reading import as_svg
from catalogue.models import FrameDocument
from catalogue.naming import local_name
from catalogue.snapshot import current_snapshot
from drivepick.common.formatting import amount, long_date, money
from drivepick.common.pdf import render_pdf
from quotes.arranging import chosen_alternatives
from quotes.designs import stored_outcome
from quotes.models import Annex, Design, Line, Quote, Seller
from quotes.models.parties import Party
from selection.assumptions import basis
from selection.documents import sheet_document
from selection.presenting import documents_of
from selection.registry import Outcome
from selection.storing import load_solution

TEMPLATE = Path(__file__).parent / "typst" / "quote.typ"


def as_pdf(document: dict[str, Any]) -> bytes:
    rows = FrameDocument.objects.filter(pk__in=[each["id"] for each in document["attachments"]])
    pictures = {
        "logo": list(bytes(Seller.current().logo)),
        "pages": {pk: list(map(as_svg, pages)) for pk, pages in rows.values_list("pk", "pages")},
    }
    return render_pdf(TEMPLATE, document | pictures)


def quote_document(quote: Quote) -> dict[str, Any]:
    with translation.override(quote.customer.language):
        # Through JSON, so that no lazy text is left to change its language later.
        return json.loads(json.dumps(_document(quote), default=str))


def _document(quote: Quote) -> dict[str, Any]:
    seller, lines, snapshot = Seller.current(), list(quote.lines.all()), current_snapshot()
    annexed = [] if quote.annex == Annex.NONE else quote.designs.all()
    designs = {design: f"A{index}" for index, design in enumerate(annexed, 1)}
    in_full = quote.annex == Annex.CALCULATION
    outcomes = {design: stored_outcome(design, snapshot) for design in designs}
    annex_of = {design.pk: mark for design, mark in designs.items()}
    facts = [
        (_("Date"), long_date(timezone.localdate(quote.issued_at))),
        (_("Valid until"), quote.valid_until and long_date(quote.valid_until)),
        (_("Prepared by"), quote.owner and (quote.owner.get_full_name() or quote.owner.username)),
        (_("Replaces"), quote.previous and str(quote.previous)),
    ]
    # A note prints even without an annex.
    loose_notes = [f"{d.title}. {_note(d)}" for d in quote.designs.all() if d.note and not annexed]
    several_rates = len({line.vat_rate for line in lines}) > 1
    return {
        "language": quote.customer.language,
        "title": _("Quotation") + (f" {quote}" if quote.number else f" ({quote})"),
        "draft": _("Draft, not an offer") if quote.is_draft else "",
        "subject": quote.subject,
        "remarks": quote.remarks,
        "parties": [_party(_("Seller"), seller), _party(_("Customer"), quote.customer)],
        "facts": [fact for fact in facts if fact[1]],
        "headings": [
            _("No."),
            _("Description"),
            _("Quantity"),
            _("Unit price"),
            _("Discount"),
            _("Net"),
        ],
        "lines": [
            _line(line, annex_of.get(line.design_id or 0), several_rates) | labels
            for line, labels in labelled_lines(quote)
        ],
        "totals": total_rows(quote),
        "notices": [*notices(quote), *loose_notes],
        "basis": _basis(quote),
        "terms": [_("Terms"), local_name(seller.terms_en, seller.terms_hu)],
        "acceptance": [_("We accept this quotation."), _("Date"), _("Signature")],
        "annex_title": _("Technical annex"),
        "annex_in_full": in_full,
        "annex": [
            {
                "mark": mark,
                "tag": design.tag,
                "note": design.note and _note(design),
                "sheet": sheet_document(outcomes[design]),
            }
            for design, mark in designs.items()
        ],
        "attachments": _attachments({mark: outcomes[d] for d, mark in designs.items() if in_full}),
    }


def _basis(quote: Quote) -> dict[str, Any] | None:
    """What the offer assumes of each drive. Drives with the same assumptions share an entry."""
    titles = defaultdict(list)
    for design in quote.designs.all():
        if assumed := basis(load_solution(design.solution)):
            titles["; ".join(assumed) + "."].append(design.title)
    if not titles:
        return None
    return {
        "title": _("Basis of this quotation"),
        "lead": _(
            "We were not told the following, and have assumed it. If any of it is not so, tell us "
            "before you order."
        ),
        "entries": [(", ".join(dict.fromkeys(names)), text) for text, names in titles.items()],
    }


def _note(design: Design) -> str:
    return "{} ({}): {}".format(capfirst(_("engineer's note")), design.noted_by, design.note)


def labelled_lines(quote: Quote) -> list[tuple[Line, dict[str, Any]]]:
    """Each line with its number and tag. An alternative's first line says what it would replace."""
    designs, lines = {design.pk: design for design in quote.designs.all()}, list(quote.lines.all())
    numbers = {line: number for number, line in enumerate(quote.counted_lines, 1)}
    labelled = []
    for _id, group in groupby(lines, lambda line: line.design_id):
        for index, line in enumerate(group):
            design, lead = designs.get(line.design_id or 0), ""
            if design and line.aside and not index:
                replaced = [
                    n for each, n in numbers.items() if each.design_id == design.instead_of_id
                ]
                lead = _("Alternative to no. {numbers}, not in the total").format(
                    numbers="–".join(map(str, dict.fromkeys(replaced[:1] + replaced[-1:])))
                )
            labels = {"number": numbers.get(line), "tag": design.tag if design else ""}
            labelled.append((line, labels | {"aside": line.aside, "lead": lead}))
    return labelled


def _attachments(outcomes: dict[str, Outcome]) -> list[dict[str, Any]]:
    """Each drawing or data sheet once, with the marks of the designs that it belongs to."""
    marks = defaultdict(list)
    for mark, outcome in outcomes.items():
        for document in (
            documents_of(outcome.solution, outcome.snapshot) if outcome.solution else ()
        ):
            marks[document].append(mark)
    return [{"id": pk, "title": title, "marks": ", ".join(of)} for (pk, title), of in marks.items()]


def _party(role: str, party: Party) -> dict[str, Any]:
    numbers = (
        (_("tax number"), party.tax_number),
        (_("bank account"), getattr(party, "bank_account", "")),
    )
    details = [
        *party.address.splitlines(),
        *(f"{capfirst(k)}: {v}" for k, v in numbers if v),
        party.contact,
    ]
    return {"role": role, "name": party.name, "details": [each for each in details if each.strip()]}


def _line(line: Line, annex: str | None, with_rate: bool) -> dict[str, str]:
    currency, price, net = line.quote.currency, line.unit_price, line.net
    details = [
        line.article,
        line.delivery and _("delivery time") + f": {line.delivery}",
        annex and _("annex {mark}").format(mark=annex),
        with_rate and _("VAT") + f" {_percent(line.vat_rate)}",
        line.sample_price and _("sample price"),
    ]
    return {
        "description": line.description,
        "details": " · ".join(str(each) for each in details if each),
        "quantity": f"{amount(line.quantity)}\u00a0{line.get_unit_display()}",
        "unit_price": money(price, currency) if price else "",
        "discount": _percent(line.discount_percent) if line.discount_percent and price else "",
        "net": _("price on request") if net is None else money(net, currency),
    }


def _percent(value: Decimal) -> str:
    return f"{amount(value)}\u00a0%"


def total_rows(quote: Quote) -> list[tuple[str, str]]:
    totals, currency = quote.totals, quote.currency
    if not totals.vat:
        return [(_("Total"), _("price on request"))] if totals.unpriced else []
    vat = [
        (
            _("VAT {rate} of {net}").format(
                rate=_percent(each.percent), net=money(each.net, currency)
            ),
            each.amount,
        )
        for each in totals.vat
    ]
    last = _("Total so far (incomplete)") if totals.unpriced else _("Total")
    return [
        (label, money(value, currency))
        for label, value in ((_("Net total"), totals.net), *vat, (last, totals.gross))
    ]


def notices(quote: Quote) -> list[str]:
    texts = []
    if unpriced := quote.totals.unpriced:
        texts.append(
            _("The total is incomplete. Lines whose price is on request: {count}.").format(
                count=unpriced
            )
        )
    if quote.no_vat_reason and any(not line.vat_rate for line in quote.lines.all()):
        texts.append(_("No VAT is charged: {reason}").format(reason=quote.no_vat_reason))
    if quote.has_sample_prices:
        texts.append(_("This quote has sample prices, which are made up."))
    return texts


def answer_facts(quote: Quote) -> list[tuple[str, str]]:
    """What the customer said, and what that makes of the total."""
    facts = [
        (capfirst(_("name")), quote.answered_by),
        (capfirst(_("order number")), quote.order_number),
        (capfirst(_("reason")), quote.decline_reason),
    ]
    if chosen := chosen_alternatives(quote):
        facts += [(_("Alternative chosen"), design.title) for design in chosen]
        facts += total_rows(quote)
    return [fact for fact in facts if fact[1]]
