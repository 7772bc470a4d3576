"""The chain's speed, and whether its lubrication will do at that speed."""

from calculations.chain.case import Case, Judges, Rule
from calculations.chain.catalogue import ChainCatalogue
from calculations.references import WORKED_EXAMPLE, cites
from calculations.sheet import Sheet, note
from calculations.tables import Bands


def chain_speed_m_s(pitch_mm: float, teeth: int, speed_rpm: float) -> float:
    """v = z·p·n / 60000."""
    return teeth * pitch_mm * speed_rpm / 60000


def speed_m_s(case: Case) -> float:
    return chain_speed_m_s(case.chain.pitch_mm, case.small_teeth, case.small_speed_rpm)


@cites(WORKED_EXAMPLE.at("part 2, steps 3 and 4"))
def lubrication_factor(sheet: Sheet, case: Case) -> None:
    """f5 goes by the lubrication and the speed. A lubrication with no f5 at that speed fails."""
    speed = sheet.step(
        "chain_speed_m_s",
        "v",
        "{z}·{p}·{n} / 60000",
        speed_m_s(case),
        z=case.small_teeth,
        p=case.chain.pitch_mm,
        n=case.small_speed_rpm,
    )
    by_speed = case.catalogue.f5.get(case.request.lubrication, Bands())
    given = case.request.overrides.get("f5")
    if by_speed and not by_speed.at(speed) and given is None:
        sheet.fail("lubrication", note("lubrication_too_poor", speed=max(by_speed.bounds)))
    case.f5 = sheet.factor("f5", "f5", by_speed.nearest(speed), given, v=speed)


def least_f5(catalogue: ChainCatalogue, lubrication: str) -> float:
    """At any speed."""
    by_speed = catalogue.f5.get(lubrication, Bands())
    return min((figure.value for figure in by_speed.figures), default=1)


RULES = (Rule(lubrication_factor, judges=Judges.STRENGTH),)
