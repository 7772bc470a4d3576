"""The rules of a roller chain drive, in the order of its sheet. A search applies the same list."""

from calculations.chain.rules import (
    breaking,
    fit,
    galling,
    geometry,
    lubrication,
    power,
    pull,
    running,
    summary,
    wear,
)

RULES = (
    *running.RULES,
    *geometry.RULES,
    *lubrication.RULES,
    *power.RULES,
    *pull.RULES,
    *wear.RULES,
    *breaking.RULES,
    *galling.RULES,
    *summary.RULES,
    *fit.RULES,
)
