"""What a quote offers: checked designs with their parts, and free-text lines."""

from decimal import Decimal

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from calculations.money import line_net, rounded
from quotes.models.fields import percent
from quotes.models.quotes import Quote
from selection.models import MOST_SETS
from selection.storing import load_designation
from selection.wording import local_designation


class Design(models.Model):
    """Its parts are quoted together and in proportion, or the check would not hold for them."""

    quote = models.ForeignKey(Quote, models.CASCADE, related_name="designs")
    # The check, and the request with which it is run again at issue.
    kind = models.CharField(max_length=40)
    request = models.JSONField()
    solution = models.JSONField(default=dict)
    verdict = models.CharField(max_length=5)
    catalogue_revision = models.BigIntegerField(default=0)
    sets = models.PositiveIntegerField(
        _("sets"), default=1, validators=[MinValueValidator(1), MaxValueValidator(MOST_SETS)]
    )
    note = models.TextField(_("engineer's note"), max_length=1500, blank=True)
    noted_by = models.CharField(max_length=320, blank=True)
    # The referrals that the note was written for.
    noted_for = models.JSONField(default=list)
    # The customer's own name for the drive.
    tag = models.CharField(_("tag"), max_length=100, blank=True)
    # What kept its row of a tender from passing, which its own check cannot see.
    doubt = models.TextField(blank=True)
    instead_of = models.ForeignKey("self", models.SET_NULL, null=True, related_name="alternatives")
    # Among designs and free-text lines. All are 0 until someone puts them in order.
    position = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ["position", "pk"]

    def __str__(self) -> str:
        return self.designation

    @property
    def designation(self) -> str:
        return load_designation(self.solution.get("designation", self.kind))

    @property
    def title(self) -> str:
        # Two gearmotors can share a designation, and differ in their motors.
        name = self.solution["values"].get("article") or local_designation(self.designation)
        return ": ".join(filter(None, [self.tag, name]))

    @property
    def referrals(self) -> list[str]:
        referred = (check for check in self.solution["checks"] if check["verdict"] == "refer")
        return sorted(
            {f"{c['element']}.{c['code']}.{(c['reason'] or {}).get('code')}" for c in referred}
            | ({"tender"} if self.doubt else set())
        )

    @property
    def needs_note(self) -> bool:
        return bool(self.referrals) and not (
            self.note and set(self.referrals) <= set(self.noted_for)
        )


class Line(models.Model):
    class Unit(models.TextChoices):
        PIECE = "pc", _("pc")
        METRE = "m", "m"
        HOUR = "h", _("h")

    quote = models.ForeignKey(Quote, models.CASCADE, related_name="lines")
    design = models.ForeignKey(Design, models.CASCADE, null=True, related_name="lines")
    article = models.CharField(_("article number"), max_length=300, blank=True)
    description = models.CharField(_("description"), max_length=400)
    quantity = models.DecimalField(
        _("quantity"),
        max_digits=10,
        decimal_places=3,
        default=1,
        validators=[MinValueValidator(Decimal("0.001"))],
    )
    unit = models.CharField(_("unit"), max_length=2, choices=Unit, default=Unit.PIECE)
    # Copied from the price list, so that a later change to the list does not reach it.
    list_price = models.DecimalField(max_digits=13, decimal_places=2, null=True)
    list_is_sample = models.BooleanField(default=False)
    # Below zero, the line is a rebate.
    typed_price = models.DecimalField(
        _("unit price"), max_digits=12, decimal_places=2, null=True, blank=True
    )
    discount_percent = percent(_("discount"), default=0)
    vat_percent = percent(_("VAT"), null=True, blank=True)
    delivery = models.CharField(_("delivery time"), max_length=60, blank=True)
    # A part has its design's.
    position = models.PositiveIntegerField(default=0)
    # Outside the total: an alternative, or what an accepted alternative has replaced.
    aside = models.BooleanField(default=False)

    class Meta:
        ordering = ["position", models.F("design_id").asc(nulls_last=True), "pk"]

    def __str__(self) -> str:
        return self.description

    def clean(self) -> None:
        price = self.typed_price
        if not isinstance(price, Decimal):
            return
        if not price or (price < 0 and self.design_id):
            message = _("A price must be above zero. A rebate is a free-text line below zero.")
            raise ValidationError({"typed_price": ValidationError(message, "min_value")})
        if price != rounded(price, self.quote.currency):
            raise ValidationError({"typed_price": _("Forints are whole numbers.")})

    @property
    def unit_price(self) -> Decimal | None:
        return self.typed_price or self.list_price

    @property
    def is_rebate(self) -> bool:
        return (self.typed_price or 0) < 0

    @property
    def sample_price(self) -> bool:
        return self.list_is_sample and not self.typed_price

    @property
    def net(self) -> Decimal | None:
        price = self.unit_price
        return price and line_net(self.quantity, price, self.discount_percent, self.quote.currency)

    @property
    def vat_rate(self) -> Decimal:
        return self.quote.vat_percent if self.vat_percent is None else self.vat_percent


class OpenRow(models.Model):
    """A tender's row that did not pass. Its draft cannot be issued until it is settled."""

    quote = models.ForeignKey(Quote, models.CASCADE, related_name="open_rows")
    line = models.PositiveIntegerField()
    tag = models.CharField(max_length=100, blank=True)
    quantity = models.PositiveIntegerField()
    verdict = models.CharField(max_length=5)
    remarks = models.TextField(blank=True)
    kind = models.CharField(max_length=40)
    # As much of the duty as was read, and the best drive for it, if one was found.
    duty = models.JSONField(default=dict)
    designation = models.CharField(max_length=300, blank=True)
    request = models.JSONField(null=True)

    class Meta:
        ordering = ["line"]

    def __str__(self) -> str:
        return self.tag or str(_("line {line} of the tender")).format(line=self.line)
