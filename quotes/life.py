"""A quote's moves from draft to its end."""

from datetime import datetime, timedelta

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from calculations.limits import Verdict
from quotes import documents
from quotes.arranging import lowest_net
from quotes.changes import tell
from quotes.designs import GONE
from quotes.drafts import copy_quote, locked, refresh_draft, require_current
from quotes.files import lines_as_xlsx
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


def move(quote: Quote, to: Status, by: User | None, detail: str = "") -> None:
    _require_move(quote, to)
    quote.status = to
    quote.save()
    Event.objects.create(quote=quote, by=by, status=to, detail=detail)


def expire_overdue() -> None:
    """Called before quotes are read or moved, so it needs no clock of its own."""
    for overdue in Quote.objects.filter(status=Status.ISSUED, valid_until__lt=timezone.localdate()):
        with transaction.atomic():
            if (quote := locked(overdue)).status == Status.ISSUED:
                move(quote, Status.EXPIRED, None)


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
            freeze(quote, by, timezone.now())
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
    if count := quote.open_rows.count():
        message = _("Rows of the tender are still open: {count}. Add or drop each of them.")
        raise Refused("rows_open", message.format(count=count))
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
    if any(lowest_net(quote, line.vat_rate) < 0 for line in lines if line.is_rebate):
        raise Refused("rebate_too_large", _("A rebate is larger than what it is taken from."))
    if any(not line.vat_rate for line in lines) and not quote.no_vat_reason:
        raise Refused("vat_reason_required", _("State the reason why no VAT is charged."))
    if quote.valid_until and quote.valid_until < timezone.localdate():
        raise Refused("already_expired", _("The date of validity has passed."))
    if not Seller.current().name:
        raise Refused(
            "no_seller", _("An admin must first enter the seller's details, under Administration.")
        )


def freeze(quote: Quote, by: User, at: datetime) -> None:
    today = timezone.localdate(at)
    if quote.previous:
        move(locked(quote.previous), Status.SUPERSEDED, by)
    else:
        counter, _created = Counter.objects.select_for_update().get_or_create(year=today.year)
        counter.last += 1
        counter.save()
        quote.number = str(counter)
    quote.issued_at, quote.owner = at, quote.owner or by
    quote.issued_in = (get_language() or "")[:2]
    quote.valid_until = quote.valid_until or today + timedelta(days=Seller.current().validity_days)
    move(quote, Status.ISSUED, by)
    document = documents.quote_document(quote)
    Frozen.objects.create(
        quote=quote,
        document=document,
        pdf=documents.as_pdf(document),
        xlsx=lines_as_xlsx(quote),
    )
    # The PDF can take long, and whoever asks what has changed must not miss this meanwhile.
    quote.save(update_fields=["changed_at"])
