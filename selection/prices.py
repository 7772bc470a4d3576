"""Prices beside a result, for those who may see them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, Decimal
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from calculations.money import line_net
from calculations.sheet import Part, Selection, Solution, referrals
from catalogue.choices import Currency
from catalogue.pricing import PriceBook, Tariff, price_of
from catalogue.snapshot import Snapshot
from drivepick.problems import invalid

PARAMETERS = ("currency", "rank")


def sold_quantity(part: Part) -> Decimal:
    """Pieces, or metres up to the next millimetre."""
    length = Decimal(str(part.length_m or 1)).quantize(Decimal("0.001"), ROUND_CEILING)
    return part.quantity * length


@dataclass(frozen=True)
class Pricing:
    tariff: Tariff
    books: list[PriceBook]
    ranks: bool = False

    def of(self, solution: Solution) -> dict[str, Any]:
        """The parts' net price. It is None unless every part has one."""
        tariff, found = (
            self.tariff,
            [(part, price_of(part.article, self.books)) for part in solution.parts],
        )
        nets = [
            line_net(sold_quantity(part), priced.amount, tariff.discount_percent, tariff.currency)
            for part, priced in found
            if priced
        ]
        return {
            "currency": tariff.currency,
            "net": str(sum(nets)) if nets and len(nets) == len(found) else None,
            "sample": any(priced.book.sample for _part, priced in found if priced),
        }

    def ordered(self, result: Selection) -> Selection:
        """The cheapest of the listed solutions first, but never a less proven one."""
        if not (self.ranks and result.selected):
            return result

        def place(solution: Solution) -> tuple[int, Decimal]:
            return referrals(solution.checks), Decimal(self.of(solution)["net"] or "Infinity")

        cheapest, *others = sorted((result.selected, *result.alternatives), key=place)
        return replace(result, selected=cheapest, alternatives=tuple(others))


def pricing_for(
    tariff: Tariff | None, user: Any, query: Mapping[str, Any], snapshot: Snapshot
) -> Pricing | None:
    """A customer has a tariff of their own. Staff who may see prices choose the currency."""
    currency, rank = (query.get(name) or "" for name in PARAMETERS)
    if currency not in ("", *Currency.values):
        raise invalid(
            "currency",
            "unknown_choice",
            _("Expected one of: {choices}.").format(choices="HUF, EUR"),
        )
    if rank not in ("", "price"):
        raise invalid(
            "rank", "unknown_choice", _("Expected one of: {choices}.").format(choices="price")
        )
    if not snapshot.price_books or not (tariff or user.has_perm("catalogue.view_price")):
        return None
    today = timezone.localdate()
    for each in [tariff] if tariff else map(Tariff, [currency] if currency else Currency.values):
        if books := each.books(snapshot.price_books, today):
            return Pricing(each, books, rank == "price")
    return None
