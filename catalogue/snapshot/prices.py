from catalogue import models
from catalogue.pricing import PriceBook


def read_price_books() -> tuple[PriceBook, ...]:
    books = []
    for row in models.PriceList.objects.filter(retired=False):
        prices = row.price_set.filter(retired=False).values_list("article", "net_price")
        by_article = {article.casefold(): price for article, price in prices.iterator(5000)}
        books.append(
            PriceBook(
                row.pk,
                row.name,
                row.currency,
                row.valid_from,
                row.valid_until,
                row.general,
                row.sample,
                by_article,
            )
        )
    return tuple(books)
