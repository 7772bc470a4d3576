"""The pressure between pin and bush, by which a chain wears and grows longer."""

from calculations.chain.case import Case, Judges, Rule
from calculations.chain.catalogue import ChainCatalogue
from calculations.chain.rules.lubrication import least_f5, speed_m_s
from calculations.chain.rules.pull import driving_pull_n, power_at_pull_kw
from calculations.limits import exceeds
from calculations.references import MANUAL, WORKED_EXAMPLE, cites
from calculations.sheet import Sheet, Sourced, note


@cites(WORKED_EXAMPLE.at("part 2, steps 10 to 12"), MANUAL.at("methods/chain.md: 4. Wear"))
def bearing_pressure(sheet: Sheet, case: Case) -> None:
    """F / A_b ≤ p_v·λ·λ_Y / f5. A provisional p_v decides only clear cases.

    p_v goes by the speed and the teeth, and past its table it is `refer`. λ goes by the centre
    distance and the ratio. λ_Y allows for shocks, and is our addition to the source's formula.
    """
    assert case.layout
    given = case.request.overrides
    area_mm2 = case.write_dimension(sheet, "bearing_area_mm2", "A_b", case.chain.bearing_area_mm2)
    pressure_mpa = case.pull_n / area_mm2
    sheet.step(
        "bearing_pressure_mpa", "p_b", "{F} / {A_b}", pressure_mpa, F=case.pull_n, A_b=area_mm2
    )

    speed = speed_m_s(case)
    listed_base = case.catalogue.base_pressure.at(speed, case.small_teeth)
    given_base = given.get("base_pressure_mpa")
    if not (listed_base or given_base):
        sheet.refer("bearing_pressure", note("no_base_pressure"))
        return
    base_mpa = sheet.factor(
        "base_pressure_mpa", "p_v", listed_base, given_base, v=speed, z=case.small_teeth
    )
    pitches = case.layout.pitches
    listed_path = case.catalogue.friction_path.at(pitches, case.ratio)
    path = sheet.factor("lambda", "λ", listed_path, given.get("lambda"), A=pitches, i=case.ratio)
    shock = case.write_factor(sheet, "lambda_shock", "λ_Y", Y=case.demand.shock_factor)
    allowed_mpa = sheet.step(
        "allowed_pressure_mpa",
        "p_a",
        "{p_v}·{λ}·{λ_Y} / {f5}",
        base_mpa * path * shock / case.f5,
        p_v=base_mpa,
        λ=path,
        λ_Y=shock,
        f5=case.f5,
    )
    uncertain = not given_base and listed_base is not None and listed_base.provisional
    sheet.check_against("bearing_pressure", pressure_mpa, allowed_mpa, "MPa", uncertain=uncertain)
    case.power_limits_kw["P_p"] = power_at_pull_kw(case, allowed_mpa * area_mm2)


def most_pressure_factor(catalogue: ChainCatalogue, lubrication: str, shock: float) -> float:
    """λ·λ_Y / f5 at the kindest centre distance, ratio and speed."""
    paths = [figure.value for row in catalogue.friction_path.entries for figure in row.entries]
    allowance = catalogue.factor("lambda_shock", shock) or Sourced(1)
    return max(paths, default=1) * allowance.value / least_f5(catalogue, lubrication)


def _hopeless(case: Case) -> bool:
    base = case.catalogue.base_pressure.at(speed_m_s(case), case.small_teeth)
    if base is None:
        return False
    pressure_mpa = driving_pull_n(case) / case.chain.bearing_area_mm2
    return exceeds(pressure_mpa / (base.value * case.demand.most_pressure_factor), 1)


RULES = (Rule(bearing_pressure, judges=Judges.STRENGTH, hopeless=_hopeless),)
