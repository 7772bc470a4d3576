from collections.abc import Callable
from typing import Any

from django.utils.functional import lazy


def lazy_text(make: Callable[[], str]) -> Any:
    """A text that is made anew each time it is shown, in the reader's language."""
    return lazy(make, str)()
