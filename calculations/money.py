"""Money, in decimals. One rounding rule: each line's net half up, then VAT on each rate's sum."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

SMALLEST_COIN = {"HUF": Decimal(1), "EUR": Decimal("0.01")}


def rounded(amount: Decimal, currency: str) -> Decimal:
    return amount.quantize(SMALLEST_COIN[currency], ROUND_HALF_UP)


def line_net(
    quantity: Decimal, unit_price: Decimal, discount_percent: Decimal, currency: str
) -> Decimal:
    """
    >>> line_net(Decimal(3), Decimal(335), Decimal(10), "HUF")
    Decimal('905')
    """
    return rounded(quantity * unit_price * (100 - discount_percent) / 100, currency)


class Vat(NamedTuple):
    percent: Decimal
    net: Decimal
    amount: Decimal


class Totals(NamedTuple):
    net: Decimal
    vat: list[Vat]
    gross: Decimal
    # The number of lines with no price. They are left out, and never counted as zero.
    unpriced: int


def totals(lines: Iterable[tuple[Decimal | None, Decimal]], currency: str) -> Totals:
    """From each line's net, if it has one, and its VAT rate."""
    zero = rounded(Decimal(0), currency)
    by_rate: dict[Decimal, Decimal] = defaultdict(lambda: zero)
    unpriced = 0
    for net, percent in lines:
        if net is None:
            unpriced += 1
        else:
            by_rate[percent] += net
    vat = [
        Vat(percent=rate, net=net, amount=rounded(net * rate / 100, currency))
        for rate, net in sorted(by_rate.items(), reverse=True)
    ]
    net = sum(by_rate.values(), zero)
    gross = net + sum(each.amount for each in vat)
    return Totals(net=net, vat=vat, gross=gross, unpriced=unpriced)
