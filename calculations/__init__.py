"""Drive engineering in plain Python: no Django, no I/O, and no text but codes and formulas."""

import calculations.compat.sheet  # noqa: F401
