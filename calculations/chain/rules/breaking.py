"""The chain's safety against breaking. In a whole drive, `stage.write_jam` adds a stalled motor."""

from calculations.chain.case import Case, Judges, Rule
from calculations.chain.rules.pull import driving_pull_n, power_at_pull_kw
from calculations.limits import exceeds
from calculations.references import WORKED_EXAMPLE, cites
from calculations.sheet import Sheet

STATIC_SAFETY = 7
DYNAMIC_SAFETY = 5


@cites(WORKED_EXAMPLE.at("part 2, steps 13 to 15"))
def safety(sheet: Sheet, case: Case) -> None:
    """F_B / F ≥ 7, and F_B / (Y·F) ≥ 5, where F_B is the breaking load and Y the shock factor."""
    shock = case.demand.shock_factor
    breaking_kn = case.write_dimension(
        sheet, "breaking_load_kn", "F_B", case.chain.breaking_load_kn
    )
    static = 1000 * breaking_kn / case.pull_n
    sheet.step("static_safety", "S", "1000·{F_B} / {F}", static, F_B=breaking_kn, F=case.pull_n)
    dynamic = sheet.step("dynamic_safety", "S_d", "{S} / {Y}", static / shock, S=static, Y=shock)
    sheet.at_least("static_safety", static, STATIC_SAFETY, "")
    sheet.at_least("dynamic_safety", dynamic, DYNAMIC_SAFETY, "")

    most_pull_n = 1000 * breaking_kn / max(STATIC_SAFETY, DYNAMIC_SAFETY * shock)
    case.power_limits_kw["P_B"] = power_at_pull_kw(case, most_pull_n)


def _hopeless(case: Case) -> bool:
    return exceeds(STATIC_SAFETY, 1000 * case.chain.breaking_load_kn / driving_pull_n(case))


RULES = (Rule(safety, judges=Judges.STRENGTH, hopeless=_hopeless),)
