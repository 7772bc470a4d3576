"""A quote, what happened to it, and what was frozen when it was issued."""

import uuid
from datetime import timedelta

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from calculations.money import Totals, totals
from catalogue.choices import Currency
from catalogue.models.fields import one_of
from quotes.models.fields import percent
from quotes.models.parties import Customer

EXPIRES_SOON = timedelta(days=7)


class Status(models.TextChoices):
    DRAFT = "draft", _("draft")
    ISSUED = "issued", _("issued")
    ACCEPTED = "accepted", _("accepted")
    DECLINED = "declined", _("declined")
    EXPIRED = "expired", _("expired")
    SUPERSEDED = "superseded", _("superseded")


class Quote(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    customer = models.ForeignKey(Customer, models.PROTECT, verbose_name=_("customer"))
    # None for a portal's request that nobody has taken up.
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, verbose_name=_("owner")
    )
    status = models.CharField(_("status"), max_length=10, choices=Status, default=Status.DRAFT)
    # Given at the first issue, and kept by revisions.
    number = models.CharField(max_length=20, blank=True)
    revision = models.PositiveSmallIntegerField(default=1)
    previous = models.OneToOneField("self", models.PROTECT, null=True, related_name="successor")
    subject = models.CharField(_("subject"), max_length=200, blank=True)
    remarks = models.TextField(_("remarks"), max_length=4000, blank=True)
    currency = models.CharField(_("currency"), max_length=3, choices=Currency)
    vat_percent = percent(_("VAT"))
    no_vat_reason = models.CharField(_("reason, if no VAT is charged"), max_length=200, blank=True)
    valid_until = models.DateField(_("valid until"), null=True, blank=True)
    # What the catalogue changed under the draft, as codes and numbers.
    changes = models.JSONField(default=list)
    # Rises with each edit, so that an edit from an older view can be refused.
    version = models.PositiveIntegerField(default=1)
    edited_from = models.CharField(max_length=40, blank=True)
    created_at = models.DateTimeField(_("created"), auto_now_add=True)
    issued_at = models.DateTimeField(_("issued"), null=True)

    class Meta:
        ordering = ["-created_at"]
        verbose_name = _("quote")
        verbose_name_plural = _("quotes")
        constraints = [
            one_of("status", Status),
            one_of("currency", Currency),
            models.UniqueConstraint(
                fields=["number", "revision"], condition=~models.Q(number=""), name="quote_number"
            ),
        ]

    def __str__(self) -> str:
        if not self.number:
            return str(_("Draft"))
        return self.number if self.revision == 1 else f"{self.number}/{self.revision}"

    def get_absolute_url(self) -> str:
        return reverse("quote", args=[self.pk])

    @property
    def is_draft(self) -> bool:
        return self.status == Status.DRAFT

    @property
    def expires_soon(self) -> bool:
        due = self.valid_until
        return (
            self.status == Status.ISSUED
            and due is not None
            and due <= timezone.localdate() + EXPIRES_SOON
        )

    @property
    def totals(self) -> Totals:
        return totals(((line.net, line.vat_rate) for line in self.lines.all()), self.currency)

    @property
    def has_sample_prices(self) -> bool:
        return any(line.sample_price for line in self.lines.all())


class Event(models.Model):
    """A move from one status to another, or a price that was typed."""

    quote = models.ForeignKey(Quote, models.CASCADE, related_name="events")
    at = models.DateTimeField(auto_now_add=True)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    status = models.CharField(max_length=10, choices=Status, blank=True)
    detail = models.CharField(max_length=700, blank=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return (
            self.get_status_display()
            if self.status
            else _("price typed: {detail}").format(detail=self.detail)
        )


class Frozen(models.Model):
    """Written once, at issue."""

    quote = models.OneToOneField(Quote, models.PROTECT, primary_key=True)
    document = models.JSONField()
    pdf = models.BinaryField()
    xlsx = models.BinaryField()

    def __str__(self) -> str:
        return str(self.quote)


class Counter(models.Model):
    """A row rather than a sequence, which would leave a gap whenever an issue fails."""

    year = models.PositiveSmallIntegerField(primary_key=True)
    last = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return f"{self.year}-{self.last:04}"
