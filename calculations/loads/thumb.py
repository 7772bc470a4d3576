"""The rules of thumb that a machine's load rests on."""

from collections.abc import Mapping

from calculations.sheet import Origin, Sheet, Sourced, note

RulesOfThumb = Mapping[str, Sourced]

# A program may work out a load with no catalogue, so these repeat the starting catalogue's rows.
STARTING_RULES: RulesOfThumb = {
    name: Sourced(value=value, origins=frozenset([Origin.PROVISIONAL.value]))
    for name, value in {
        "holding_friction_percent": 50,
        "belt_mass_kg_m2": 14,
        "roller_mass_kg_m2": 22,
        "belt_resistance": 0.02,
        "steepest_screw_deg": 20,
        "bulk_density_kg_m3": 1000,
        "wind_pressure_pa": 250,
        "wind_force_factor": 1.2,
        "drive_share_factor": 1.2,
    }.items()
}


def rule_of_thumb(sheet: Sheet, rules: RulesOfThumb, name: str, symbol: str) -> float:
    """Prints one. If the catalogue lacks it, the starting figure stands in, and it is `refer`."""
    if name in rules:
        return sheet.lookup(name, symbol, rules[name], "rule_of_thumb")
    sheet.refer("factor_table", note("no_table_value", symbol=symbol))
    return sheet.lookup(name, symbol, STARTING_RULES[name], "missing")
