"""A quote's moves from draft to its end."""

from datetime import timedelta

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from calculations.sheet import Verdict
from quotes import documents
from quotes.changes import tell
from quotes.designs import GONE
from quotes.drafts import copy_quote, locked, refresh_draft, require_current
from quotes.models import Counter, Event, Frozen, Quote, Seller, Status
from quotes.refusals import Refused

MOVES: dict[str, tuple[Status, ...]] = {
    Status.DRAFT: (Status.ISSUED,),
    Status.ISSUED: (Status.ACCEPTED, Status.DECLINED, Status.EXPIRED, Status.SUPERSEDED),
    Status.DECLINED: (Status.SUPERSEDED,),
    Status.EXPIRED: (Status.SUPERSEDED,),
    Status.ACCEPTED: (),
    Status.SUPERSEDED: (),
}


def _require_move(quote: Quote, to: Status) -> None:
    if to not in MOVES[quote.status]:
        message = _("{quote} is {status}, and cannot become {wanted}.")
        raise Refused(
            "move_not_allowed",
            message.format(quote=quote, status=quote.get_status_display(), wanted=to.label),
        )


def _move(quote: Quote, to: Status, by: User | None) -> None:
    _require_move(quote, to)
    quote.status = to
    quote.save()
    Event.objects.create(quote=quote, by=by, status=to)


def expire_overdue() -> None:
    """Called before quotes are read or moved, so it needs no clock of its own."""
    for overdue in Quote.objects.filter(status=Status.ISSUED, valid_until__lt=timezone.localdate()):
        with transaction.atomic():
            if (quote := locked(overdue)).status == Status.ISSUED:
                _move(quote, Status.EXPIRED, None)


def answer(quote: Quote, accepted: bool, by: User) -> Quote:
    """Records the customer's answer."""
    expire_overdue()
    with transaction.atomic():
        quote, to = locked(quote), Status.ACCEPTED if accepted else Status.DECLINED
        if quote.status != to:
            _move(quote, to, by)
    return quote


@transaction.atomic
def revise(quote: Quote, by: User) -> Quote:
    """The next revision, as a draft. The quote stands until that is issued."""
    quote = locked(quote)
    if successor := Quote.objects.filter(previous=quote).first():
        return successor
    _require_move(quote, Status.SUPERSEDED)
    return copy_quote(
        quote, quote.customer, by, previous=quote, number=quote.number, revision=quote.revision + 1
    )


def issue(quote: Quote, by: User, version: int | None = None) -> Quote:
    """Issuing what is issued changes nothing, so a double click issues one quote."""
    with transaction.atomic():
        quote = locked(quote)
        if not quote.is_draft:
            return quote
        require_current(quote, version)
        if not (changes := refresh_draft(quote)):
            _require_complete(quote)
            _issue(quote, by)
            return quote
        # Kept, so that the engineer sees the new state and can issue that.
        quote.changes, quote.version, quote.edited_from = changes, quote.version + 1, ""
        quote.save()
    message = _(
        "The catalogue has changed, and the draft is brought up to date. Look it over, and issue "
        "it again."
    )
    raise Refused(
        "catalogue_changed",
        " ".join([message, *(f"{tell(c, quote.currency)};" for c in changes[:5])]).rstrip(";"),
    )


def _require_complete(quote: Quote) -> None:
    lines = list(quote.lines.all())
    if not lines:
        raise Refused("empty", _("The quote has no lines."))
    for design in quote.designs.all():
        if design.verdict in (Verdict.FAIL, GONE):
            message = _("{design} fails its check, or is no longer sold. Remove it.")
            raise Refused("design_fails", message.format(design=design))
        if design.needs_note:
            raise Refused(
                "note_required", _("{design} needs an engineer's note.").format(design=design)
            )
    if any(not line.vat_rate for line in lines) and not quote.no_vat_reason:
        raise Refused("vat_reason_required", _("State the reason why no VAT is charged."))
    if quote.valid_until and quote.valid_until < timezone.localdate():
        raise Refused("already_expired", _("The date of validity has passed."))
    if not Seller.current().name:
        raise Refused(
            "no_seller", _("An admin must first enter the seller's details, under Administration.")
        )


def _issue(quote: Quote, by: User) -> None:
    today = timezone.localdate()
    if quote.previous:
        _move(locked(quote.previous), Status.SUPERSEDED, by)
    else:
        counter, _created = Counter.objects.select_for_update().get_or_create(year=today.year)
        counter.last += 1
        counter.save()
        quote.number = str(counter)
    quote.issued_at, quote.owner = timezone.now(), quote.owner or by
    quote.valid_until = quote.valid_until or today + timedelta(days=Seller.current().validity_days)
    _move(quote, Status.ISSUED, by)
    document = documents.quote_document(quote)
    Frozen.objects.create(
        quote=quote,
        document=document,
        pdf=documents.as_pdf(document),
        xlsx=documents.lines_as_xlsx(quote),
    )
