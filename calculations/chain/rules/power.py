"""The design power against the chain's rating: its maker's table, or else its two constants."""

from typing import NamedTuple

from calculations.chain.case import Case, Judges, Rule
from calculations.chain.catalogue import ChainCatalogue
from calculations.chain.rules.lubrication import least_f5
from calculations.limits import exceeds
from calculations.references import MANUAL, SHIGLEY, WORKED_EXAMPLE, cites
from calculations.sheet import Sheet, Sourced, note

# The tooth factor f1 compares the rating with that of this sprocket.
REFERENCE_TEETH = 19
# How a rating grows with the teeth, where the plates' fatigue or the rollers' impact limits it.
PLATE_EXPONENT = 1.08
IMPACT_EXPONENT = 1.5


def service_factor(f2: float, f3: float, f4: float, application: float, f5: float) -> float:
    """f_G = max(f2·f3·f4, ISO 10823's application factor)·f5.

    f2 goes by the ratio, f3 by the shock, f4 by the centre distance and f5 by the lubrication.

    >>> service_factor(1, 1.48, 1, 1.8, 1)
    1.8
    """
    return max(f2 * f3 * f4, application) * f5


def strand_rating_kw(k_plate: float, k_impact: float, teeth: int, speed_rpm: float) -> float:
    """P_1 = min(k_p·z^1.08·n^0.9, k_i·(z/n)^1.5): the plates' fatigue, or the rollers' impact.

    >>> round(strand_rating_kw(0.001278, 10071, 17, 300), 2)
    4.62
    """
    plates_kw = k_plate * teeth**PLATE_EXPONENT * speed_rpm**0.9
    rollers_kw = k_impact * (teeth / speed_rpm) ** IMPACT_EXPONENT
    return min(plates_kw, rollers_kw)


@cites(
    WORKED_EXAMPLE.at("part 2, steps 5 and 6"),
    SHIGLEY.at("section 17-5, for the rating's equation"),
    MANUAL.at("methods/chain.md: 3. The power"),
)
def power(sheet: Sheet, case: Case) -> None:
    """P·f_G ≤ k_s·P_1, where k_s counts the strands. A provisional P_1 decides only clear cases."""
    factor = _write_service_factor(sheet, case)
    design_kw = case.power_kw * factor
    sheet.step("design_power_kw", "P_d", "{P}·{f_G}", design_kw, P=case.power_kw, f_G=factor)

    printed = _printed_rating(case)
    strand = _write_printed(sheet, case, printed) if printed else _write_computed(sheet, case)
    if strand is None:
        sheet.refer("chain_power", note("no_chain_rating"))
        return
    given_k_s = case.request.overrides.get("strand_factor")
    if printed and printed.covers_all_strands and not given_k_s:
        k_s = sheet.lookup("strand_factor", "k_s", Sourced(1.0), "rating_table")
    else:
        listed_k_s = case.catalogue.strand_factors.get(case.chain.strands)
        k_s = sheet.factor("strand_factor", "k_s", listed_k_s, given_k_s, s=case.chain.strands)
    rated_kw = k_s * strand.value
    sheet.step("rated_power_kw", "P_N", "{k_s}·{P_1}", rated_kw, k_s=k_s, P_1=strand.value)
    sheet.check_against("chain_power", design_kw, rated_kw, "kW", uncertain=strand.provisional)
    case.power_limits_kw["P_r"] = rated_kw / factor


def _write_service_factor(sheet: Sheet, case: Case) -> float:
    assert case.layout
    if given := case.request.overrides.get("service_factor"):
        return sheet.override("service_factor", "f_G", given)
    f2 = case.write_factor(sheet, "f2", "f2", i=case.ratio)
    f3 = case.write_factor(sheet, "f3", "f3", Y=case.demand.shock_factor)
    f4 = case.write_factor(sheet, "f4", "f4", A=case.layout.pitches)
    application = case.demand.application_factor
    return sheet.step(
        "service_factor",
        "f_G",
        "max({f2}·{f3}·{f4}; {f_A})·{f5}" if application else "{f2}·{f3}·{f4}·{f5}",
        service_factor(f2, f3, f4, application, case.f5),
        f2=f2,
        f3=f3,
        f4=f4,
        f_A=application,
        f5=case.f5,
    )


class _Printed(NamedTuple):
    """A maker's figure at the nearest teeth that it lists, and how that goes to other teeth."""

    figure: Sourced
    teeth: int
    exponent: float
    # True where the table is this very chain's, and not its single strand's.
    covers_all_strands: bool

    def at_kw(self, teeth: int) -> float:
        return self.figure.value * (teeth / self.teeth) ** self.exponent


def _printed_rating(case: Case) -> _Printed | None:
    """Interpolated in speed. Other teeth count by the equation's exponent for that speed.

    Where the rollers limit the rating, the exponent that gives the lower figure is taken.
    """
    if not case.catalogue.ratings:
        return None
    own_name = case.chain.designation
    size, _, _strands = own_name.rpartition("-")
    for name in (own_name, f"{size}-1"):
        curves = case.catalogue.ratings.get(name, {})
        for teeth in sorted(curves, key=lambda listed: (abs(listed - case.small_teeth), listed)):
            figure = curves[teeth].at(case.small_speed_rpm)
            if figure is None:
                continue
            # The rollers' impact limits a rating that no longer grows with the speed.
            slower = curves[teeth].at(0.99 * case.small_speed_rpm)
            rollers_limit_it = slower is not None and slower.value >= figure.value
            steeply = rollers_limit_it and case.small_teeth < teeth
            return _Printed(
                figure=figure,
                teeth=teeth,
                exponent=IMPACT_EXPONENT if steeply else PLATE_EXPONENT,
                covers_all_strands=name == own_name,
            )
    return None


def _write_printed(sheet: Sheet, case: Case, printed: _Printed) -> Sourced:
    at = {"z_t": printed.teeth, "n": case.small_speed_rpm}
    table_kw = sheet.lookup("printed_rating_kw", "P_t", printed.figure, "rating_table", **at)
    strand_kw = sheet.step(
        "strand_rating_kw",
        "P_1",
        "{P_t}·({z} / {z_t})^{e}",
        printed.at_kw(case.small_teeth),
        P_t=table_kw,
        z=case.small_teeth,
        z_t=printed.teeth,
        e=printed.exponent,
    )
    _write_tooth_factor(sheet, printed.at_kw(REFERENCE_TEETH), strand_kw)
    return Sourced(value=strand_kw, origins=printed.figure.origins)


def _write_computed(sheet: Sheet, case: Case) -> Sourced | None:
    chain = case.chain
    if not (chain.k_plate and chain.k_impact):
        return None
    speed_rpm = case.small_speed_rpm
    strand_kw = strand_rating_kw(chain.k_plate, chain.k_impact, case.small_teeth, speed_rpm)
    strand = Sourced(value=strand_kw, origins=frozenset([chain.rating_origin]))
    sheet.rated(
        "strand_rating_kw",
        "P_1",
        "min({k_p}·{z}^1.08·{n}^0.9; {k_i}·({z}/{n})^1.5)",
        strand,
        k_p=chain.k_plate,
        k_i=chain.k_impact,
        z=case.small_teeth,
        n=speed_rpm,
    )
    reference_kw = strand_rating_kw(chain.k_plate, chain.k_impact, REFERENCE_TEETH, speed_rpm)
    _write_tooth_factor(sheet, reference_kw, strand_kw)
    return strand


def _write_tooth_factor(sheet: Sheet, reference_kw: float, strand_kw: float) -> None:
    """f1 is only shown. The rating already counts the teeth, so it is not applied again."""
    f1 = reference_kw / strand_kw
    sheet.step("f1", "f1", "{P_19} / {P_1}", f1, P_19=reference_kw, P_1=strand_kw)


def least_service_factor(
    catalogue: ChainCatalogue, lubrication: str, shock: float, application: float
) -> float:
    """At the kindest ratio, centre distance and speed."""

    def least(name: str) -> float:
        figures = catalogue.factors[name].entries if name in catalogue.factors else ()
        return min((figure.value for figure in figures), default=1)

    f3 = catalogue.factor("f3", shock) or Sourced(1)
    f5 = least_f5(catalogue, lubrication)
    return service_factor(least("f2"), f3.value, least("f4"), application, f5)


def _hopeless(case: Case) -> bool:
    chain = case.chain
    if printed := _printed_rating(case):
        strand_kw = printed.at_kw(case.small_teeth)
    elif chain.k_plate and chain.k_impact:
        strand_kw = strand_rating_kw(
            chain.k_plate, chain.k_impact, case.small_teeth, case.small_speed_rpm
        )
    else:
        return False
    k_s = case.catalogue.strand_factors.get(chain.strands)
    rated_kw = (max(k_s.value, 1) if k_s else 1) * strand_kw
    return exceeds(case.power_kw * case.demand.least_service_factor / rated_kw, 1)


RULES = (Rule(power, judges=Judges.STRENGTH, hopeless=_hopeless),)
