"""The unit's row in the catalogue, and how far it can be trusted."""

from calculations.gearmotor.rule import Rating, RatingRule
from calculations.references import MANUAL, cites
from calculations.sheet import Origin, Sheet, Sourced


@cites(MANUAL.at("methods/gearmotor.md: 3. The size"))
def rated_figures(sheet: Sheet, rating: Rating) -> None:
    """A rating that gives no gear reserve fB has 1."""
    unit = rating.unit
    sheet.values |= {
        "maker": rating.series.maker,
        "series": unit.series,
        "size": unit.size,
        "mounting": rating.mounting,
        "ratio": unit.ratio,
        "motor_type": unit.motor_type,
        "unit_mass_kg": unit.mass_kg,
    }
    sheet.lookup("output_speed_rpm", "n_2", unit.sourced(unit.speed_rpm), "rating_table")
    sheet.lookup("output_torque_nm", "M_N", unit.sourced(unit.torque_nm), "rating_table")
    sheet.lookup("motor_power_kw", "P_N", unit.sourced(unit.motor_power_kw), "rating_table")
    sheet.highlight(size=unit.size, motor_power_kw=unit.motor_power_kw)
    if unit.reserve_assumed and rating.series.limits_assumed:
        assumed = Sourced(value=1.0, origins=frozenset([Origin.PROVISIONAL.value]))
        sheet.lookup("gear_reserve", "f_B", assumed, "missing")
    elif unit.gear_reserve == 1:
        sheet.lookup("gear_reserve", "f_B", Sourced(1.0), "no_reserve")
    else:
        sheet.lookup("gear_reserve", "f_B", unit.sourced(unit.gear_reserve), "rating_table")


@cites(MANUAL.at("methods.md: Origins of the data"))
def doubts_about_the_rating(sheet: Sheet, rating: Rating) -> None:
    series = rating.series
    if rating.unit.retired:
        sheet.warn("retired")
    if rating.unit.origin == Origin.DERIVED:
        sheet.warn("paired_with_a_motor")
    if series.limits_assumed:
        sheet.warn(
            "series_limits_assumed",
            low=series.min_ambient_c,
            high=series.max_ambient_c,
            ratio=series.max_starting_torque_ratio,
        )


RULES = (RatingRule(rated_figures), RatingRule(doubts_about_the_rating))
