"""The rules of a gearmotor, in the order of its sheet.

This one list drives the search, the sheet and the whole drive. Each subject has a module, whose
own `RULES` name what it holds. The service factors that the rules use are in `guide`.
"""

from calculations.gearmotor.rule import DutyRule, RatingRule, Rule, SeriesRule, UnitRule
from calculations.gearmotor.rules import (
    brake_range,
    delivery,
    energy,
    frequency,
    holding,
    inverter,
    masses,
    motor,
    mounting,
    order,
    output_shaft,
    output_speed,
    rating,
    starting,
    stopping,
    strength,
    thermal,
)

RULES: tuple[Rule, ...] = (
    *rating.RULES,
    *frequency.RULES,
    *output_speed.RULES,
    *delivery.RULES,
    *strength.RULES,
    *thermal.RULES,
    *output_shaft.RULES,
    *mounting.RULES,
    *motor.RULES,
    *masses.RULES,
    *starting.RULES,
    *inverter.RULES,
    *holding.RULES,
    *stopping.RULES,
    *brake_range.RULES,
    *order.RULES,
    *energy.RULES,
)

UNIT_RULES = [rule for rule in RULES if isinstance(rule, UnitRule)]
DUTY_RULES = [rule for rule in RULES if isinstance(rule, DutyRule)]
SERIES_RULES = [rule for rule in RULES if isinstance(rule, SeriesRule)]
RATING_RULES = [rule for rule in RULES if isinstance(rule, RatingRule)]
