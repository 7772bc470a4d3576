"""The pull in the tight strand, which the rules of wear, breaking and galling judge."""

from calculations.chain.case import Case, Judges, Rule
from calculations.chain.rules.lubrication import speed_m_s
from calculations.references import WORKED_EXAMPLE, cites
from calculations.sheet import Sheet


def driving_pull_n(case: Case) -> float:
    """P / v, which is the whole pull but for the chain's own mass."""
    return 1000 * case.power_kw / speed_m_s(case)


@cites(WORKED_EXAMPLE.at("part 2, steps 7 to 9"))
def pull(sheet: Sheet, case: Case) -> None:
    """F = P/v + m·v², which is also the load on each shaft."""
    speed = speed_m_s(case)
    mass_kg_m = case.write_dimension(sheet, "mass_kg_m", "m", case.chain.mass_kg_m)
    case.centrifugal_pull_n = mass_kg_m * speed * speed
    case.pull_n = sheet.step(
        "chain_pull_n",
        "F",
        "1000·{P} / {v} + {m}·{v}²",
        driving_pull_n(case) + case.centrifugal_pull_n,
        P=case.power_kw,
        v=speed,
        m=mass_kg_m,
    )
    sheet.values["shaft_load_n"] = case.pull_n


def power_at_pull_kw(case: Case, pull_n: float) -> float:
    """The inverse: the power at which the chain would pull so hard."""
    return (pull_n - case.centrifugal_pull_n) * speed_m_s(case) / 1000


RULES = (Rule(pull, judges=Judges.STRENGTH),)
