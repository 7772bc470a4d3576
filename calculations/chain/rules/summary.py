"""What follows from the checks: how to lubricate the chain, and how much it could carry."""

from calculations.chain.case import Case, Judges, Rule
from calculations.chain.rules.lubrication import speed_m_s
from calculations.limits import holds
from calculations.references import MANUAL, cites
from calculations.sheet import Sheet, Sourced, utilisation

_SAFETY = MANUAL.at("methods/chain.md: 5. Safety")


@cites(_SAFETY)
def lubrication_advice(sheet: Sheet, case: Case) -> None:
    """The way to lubricate goes in bands of speed. The upper strand should be the tight one."""
    sheet.values["tight_strand"] = "upper"
    speed = speed_m_s(case)
    above_m_s = 0.0
    for band in case.catalogue.lubrication:
        if holds(speed, band.up_to_m_s):
            threshold = Sourced(value=above_m_s, origins=frozenset([band.origin]))
            sheet.lookup("lubrication_threshold_m_s", "v_L", threshold, "factor_table", v=speed)
            sheet.values["lubrication_advice"] = band.method
            return
        above_m_s = band.up_to_m_s


@cites(_SAFETY)
def greatest_power(sheet: Sheet, case: Case) -> None:
    """The least power at which a rule reaches its limit, unless some limit is unknown."""
    sheet.values["utilisation_percent"] = 100 * utilisation(sheet.checks)
    if any(check.capacity is None for check in sheet.checks):
        return
    limits_kw = {symbol: max(limit_kw, 0) for symbol, limit_kw in case.power_limits_kw.items()}
    operands = "; ".join("{" + symbol + "}" for symbol in limits_kw)
    sheet.step("max_power_kw", "P_max", f"min({operands})", min(limits_kw.values()), **limits_kw)


RULES = (
    Rule(lubrication_advice, judges=Judges.NOTHING),
    Rule(greatest_power, judges=Judges.NOTHING),
)
