import math
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.money import line_net, totals


def half_up(fraction):
    return math.floor(fraction + Fraction(1, 2))


@pytest.mark.parametrize(("currency", "coins"), [("HUF", 1), ("EUR", 100)])
@given(
    lines=st.lists(
        st.tuples(
            st.integers(1, 10**7),
            st.none() | st.integers(1, 10**9),
            st.sampled_from([0, 500, 1250, 3333, 5000]),
            st.sampled_from([0, 5, 27]),
        ),
        max_size=30,
    )
)
def test_totals_add_up_as_whole_coins_do(currency, coins, lines):
    """Quantities are in thousandths, prices in coins, and discounts in hundredths of a per cent."""
    nets, expected = [], {}
    for quantity, price, discount, rate in lines:
        amounts = Decimal(quantity) / 1000, Decimal(price or 0) / coins, Decimal(discount) / 100
        nets.append((price and line_net(*amounts, currency), Decimal(rate)))
        if price:
            net = half_up(Fraction(quantity, 1000) * price * Fraction(10_000 - discount, 10_000))
            expected[rate] = expected.get(rate, 0) + net
    vat = {rate: half_up(Fraction(net * rate, 100)) for rate, net in expected.items()}

    found = totals(nets, currency)
    assert {each.percent: each.amount * coins for each in found.vat} == vat
    assert found.net * coins == sum(expected.values())
    assert found.gross * coins == sum(expected.values()) + sum(vat.values())
    assert found.unpriced == sum(price is None for _, price, *_ in lines)
