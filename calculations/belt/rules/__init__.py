"""The rules of a V-belt drive, in the order of its sheet. A search applies the same list."""

from calculations.belt.rules import capacity, fit, geometry, running, tension

RULES = (
    *running.RULES,
    *geometry.RULES,
    *capacity.RULES,
    *tension.RULES,
    *fit.RULES,
)
