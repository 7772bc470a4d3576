"""Importing this puts every earlier name back."""

from calculations.compat import (  # noqa: F401
    belt,
    chain,
    gearmotor,
    gearmotor_rules,
    gears,
    loads,
    sheet,
    special,
    train,
    train_parts,
)
