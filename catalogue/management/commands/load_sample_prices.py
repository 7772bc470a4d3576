from decimal import Decimal
from typing import Any

from django.core.management.base import BaseCommand

from catalogue.articles import articles
from catalogue.models import Price, PriceList
from catalogue.models.revision import revising
from catalogue.snapshot import current_snapshot
from catalogue.starting import prepare_database

# Made up, in euros: a base, and so much for each unit of an article's bulk.
_MADE_UP = {
    "gearmotor": (240, 0.9),
    "option": (160, 0),
    "belt": (4, 0.04),
    "pulley": (14, 0.004),
    "chain": (6, 9),
    "sprocket": (12, 0.7),
}
_TO_THE_EURO = {"EUR": 1, "HUF": 400}


class Command(BaseCommand):
    help = "Loads made-up prices for trying quotes out. They are marked as samples everywhere."

    def handle(self, *args: Any, **options: Any) -> None:
        prepare_database()
        euros = {
            each.number: Decimal(round(20 * (base + rate * each.bulk))) / 20
            for each in articles(current_snapshot(fresh=True))
            for base, rate in [_MADE_UP[each.kind]]
        }
        for currency, rate in _TO_THE_EURO.items():
            name = f"Sample {currency}"
            if not PriceList.objects.filter(name=name).exists():
                with revising(name):
                    made = PriceList.objects.create(name=name, currency=currency, sample=True)
                    Price.objects.bulk_create(
                        Price(price_list=made, article=article, net_price=price * rate)
                        for article, price in euros.items()
                    )
            self.stdout.write(f"The price list “{name}” is loaded. Retire it before real use.")
