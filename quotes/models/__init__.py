from quotes.models.lines import Design, Line
from quotes.models.parties import Customer, Seller
from quotes.models.quotes import Counter, Event, Frozen, Quote, Status

__all__ = ["Counter", "Customer", "Design", "Event", "Frozen", "Line", "Quote", "Seller", "Status"]
