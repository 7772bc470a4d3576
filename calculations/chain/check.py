"""One chain drive against one demand."""

from calculations.chain import formulas
from calculations.chain._fit import sprocket_part as sprocket_part
from calculations.chain._fit import write_sprockets
from calculations.chain._rating import Printed, computed_rating_kw, printed_rating
from calculations.chain.catalogue import ChainCatalogue
from calculations.chain.demand import Demand, service_factor
from calculations.chain.layout import Drive, lay_out
from calculations.designations import Designation, term
from calculations.limits import holds
from calculations.sheet import (
    UNCERTAIN_PERCENT,
    Part,
    Scratch,
    Sheet,
    Solution,
    Sourced,
    compare,
    compare_uncertain,
    note,
    utilisation,
)
from calculations.units import INCH_MM, POUND_FORCE_N
from calculations.wheels import write_speeds

STATIC_SAFETY, DYNAMIC_SAFETY = 7, 5
# A provisional figure proves nothing when more of it than this is used.
CLOSE_CASE_PERCENT = UNCERTAIN_PERCENT[0]
# Where the method holds.
PITCHES, MOST_SHOCK, MOST_RATIO, MOST_TEETH = (20, 80), 4, 7, 120
REFERENCE_TEETH = 19


def assess(catalogue: ChainCatalogue, demand: Demand, drive: Drive) -> Sheet:
    """The checks and values, without the steps."""
    return _Calculation(Scratch("chain", ""), catalogue, demand, drive).run()


def check_chain(catalogue: ChainCatalogue, demand: Demand, drive: Drive) -> Solution:
    calculation, chain = (
        _Calculation(Sheet("chain", "chain_method"), catalogue, demand, drive),
        drive.chain,
    )
    sheet = calculation.run()
    sheet.values |= {
        "chain": chain.designation,
        "ansi_number": chain.ansi_number,
        "strands": chain.strands,
        "pitch_mm": chain.pitch_mm,
        "roller_diameter_mm": chain.roller_diameter_mm,
        "inner_width_mm": chain.inner_width_mm,
        "transverse_pitch_mm": chain.transverse_pitch_mm,
        "driver_teeth": drive.driver_teeth,
        "driven_teeth": drive.driven_teeth,
        "lubrication": demand.request.lubrication,
    }
    if chain.retired:
        sheet.warn("retired")
    if not (links := sheet.values.get("links")):
        return sheet.solution(chain.designation)

    sheet.values |= {
        "utilisation_percent": 100 * utilisation(sheet.checks),
        "tight_strand": "upper",
    }
    _advise_lubrication(sheet, catalogue)
    if calculation.power_limits_kw and not any(c.capacity is None for c in sheet.checks):
        limits = {f"P_{key}": max(limit, 0) for key, limit in calculation.power_limits_kw.items()}
        formula = f"min({'; '.join('{' + symbol + '}' for symbol in limits)})"
        sheet.step("max_power_kw", "P_max", formula, min(limits.values()), **limits)
    designation = Designation(chain.designation, ", ", term("links", count=str(links)))
    length_m = round(links * chain.pitch_mm / 1000, 6)
    sheet.parts.append(Part("roller_chain", designation, chain.designation, length_m=length_m))
    write_sprockets(sheet, catalogue, demand.request, drive)
    return sheet.solution(designation)


def _advise_lubrication(sheet: Sheet, catalogue: ChainCatalogue) -> None:
    v, above = sheet.values["chain_speed_m_s"], 0.0
    for band in catalogue.lubrication:
        if holds(v, band.up_to_m_s):
            threshold = Sourced(above, frozenset([band.origin]))
            sheet.lookup("lubrication_threshold_m_s", "v_L", threshold, "factor_table", v=v)
            sheet.values["lubrication_advice"] = band.method
            return
        above = band.up_to_m_s


class _Calculation:
    def __init__(
        self, sheet: Sheet, catalogue: ChainCatalogue, demand: Demand, drive: Drive
    ) -> None:
        self.sheet, self.catalogue, self.demand, self.drive = sheet, catalogue, demand, drive
        self.chain, self.given = drive.chain, demand.request.overrides
        self.power = demand.request.power_with(drive.driver_teeth, drive.driven_teeth)
        self.ratio = drive.large / drive.small
        # The power at which each check would reach its limit.
        self.power_limits_kw: dict[str, float] = {}

    def run(self) -> Sheet:
        sheet, drive, p, z = self.sheet, self.drive, self.chain.pitch_mm, self.drive.small
        n = write_speeds(sheet, self.demand.request, drive.driver_teeth, drive.driven_teeth, "z")
        sheet.include(self.demand.working)
        if not (pitches := lay_out(sheet, drive)):
            return sheet
        self._within_the_method(pitches)
        v = formulas.chain_speed_m_s(p, z, n)
        sheet.step("chain_speed_m_s", "v", "{z}·{p}·{n} / 60000", v, z=z, p=p, n=n)
        f5 = self._lubrication_factor(v)
        self._power(n, pitches, f5)
        m = self._own("mass_kg_m", "m", self.chain.mass_kg_m)
        pull = 1000 * self.power / v + m * v * v
        sheet.step("chain_pull_n", "F", "1000·{P} / {v} + {m}·{v}²", pull, P=self.power, v=v, m=m)
        sheet.values["shaft_load_n"] = pull
        allowed = {"p": self._pressure(pull, v, pitches, f5), "B": self._breaking(pull)}
        allowed["g"] = self._galling(pull, n)
        self.power_limits_kw |= {key: (f - m * v * v) * v / 1000 for key, f in allowed.items()}
        return sheet

    def _within_the_method(self, pitches: float) -> None:
        (low, high), sheet = PITCHES, self.sheet
        if not (holds(low, pitches) and holds(pitches, high)):
            sheet.refer("validity", note("pitches_out_of_range", low=low, high=high))
        for code, value, most in (
            ("shock_over_range", self.demand.shock_factor, MOST_SHOCK),
            ("ratio_over_range", self.ratio, MOST_RATIO),
            ("teeth_over_range", self.drive.large, MOST_TEETH),
        ):
            if not holds(value, most):
                sheet.refer("validity", note(code, most=most))

    def _lubrication_factor(self, v: float) -> float:
        bands = self.catalogue.f5.get(self.demand.request.lubrication)
        if bands and not bands.at(v) and "f5" not in self.given:
            self.sheet.fail("lubrication", note("lubrication_too_poor", speed=bands.bounds[-1]))
        return self.sheet.factor(
            "f5", "f5", bands.nearest(v) if bands else None, self.given.get("f5"), v=v
        )

    def _power(self, n: float, pitches: float, f5: float) -> None:
        sheet, chain, z = self.sheet, self.chain, self.drive.small
        if factor := self.given.get("service_factor"):
            sheet.override("service_factor", "f_G", factor)
        else:
            f2 = self._factor("f2", "f2", i=self.ratio)
            f3 = self._factor("f3", "f3", Y=self.demand.shock_factor)
            f4 = self._factor("f4", "f4", A=pitches)
            f_a, at = self.demand.application_factor, {"f2": f2, "f3": f3, "f4": f4, "f5": f5}
            factor = service_factor(f2, f3, f4, f_a, f5)
            formula = "max({f2}·{f3}·{f4}; {f_A})·{f5}" if f_a else "{f2}·{f3}·{f4}·{f5}"
            sheet.step("service_factor", "f_G", formula, factor, f_A=f_a, **at)
        design = self.power * factor
        sheet.step("design_power_kw", "P_d", "{P}·{f_G}", design, P=self.power, f_G=factor)

        printed = printed_rating(self.catalogue, chain, z, n)
        if not (
            one := self._from_the_table(printed, n) if printed else self._from_the_constants(n)
        ):
            sheet.refer("chain_power", note("no_chain_rating"))
            return
        given = self.given.get("strand_factor")
        if printed and printed.all_strands and not given:
            k_s = sheet.lookup("strand_factor", "k_s", Sourced(1.0), "rating_table")
        else:
            listed = self.catalogue.strand_factors.get(chain.strands)
            k_s = sheet.factor("strand_factor", "k_s", listed, given, s=chain.strands)
        rated = k_s * one.value
        sheet.step("rated_power_kw", "P_N", "{k_s}·{P_1}", rated, k_s=k_s, P_1=one.value)
        self._compare("chain_power", design, rated, "kW", one.provisional)
        self.power_limits_kw["r"] = rated / factor

    def _from_the_table(self, printed: Printed, n: float) -> Sourced:
        sheet, z, z_t = self.sheet, self.drive.small, printed.teeth
        p_t = sheet.lookup("printed_rating_kw", "P_t", printed.figure, "rating_table", z_t=z_t, n=n)
        at = {"P_t": p_t, "z": z, "z_t": z_t, "e": printed.exponent}
        one = sheet.step("strand_rating_kw", "P_1", "{P_t}·({z} / {z_t})^{e}", printed.at(z), **at)
        self._tooth_factor(printed.at(REFERENCE_TEETH), one)
        return Sourced(one, printed.figure.origins)

    def _from_the_constants(self, n: float) -> Sourced | None:
        chain, z = self.chain, self.drive.small
        if not (one := computed_rating_kw(chain, z, n)):
            return None
        figure = Sourced(one, frozenset([chain.rating_origin]))
        formula = "min({k_p}·{z}^1.08·{n}^0.9; {k_i}·({z}/{n})^1.5)"
        at = {"k_p": chain.k_plate or 0, "k_i": chain.k_impact or 0, "z": z, "n": n}
        self.sheet.rated("strand_rating_kw", "P_1", formula, figure, **at)
        self._tooth_factor(computed_rating_kw(chain, REFERENCE_TEETH, n) or 0, one)
        return figure

    def _tooth_factor(self, reference: float, one: float) -> None:
        self.sheet.step("f1", "f1", "{P_19} / {P_1}", reference / one, P_19=reference, P_1=one)

    def _pressure(self, pull: float, v: float, pitches: float, f5: float) -> float:
        """Checks the pins' bearing pressure, and returns the pull that it allows."""
        sheet, z, catalogue = self.sheet, self.drive.small, self.catalogue
        area = self._own("bearing_area_mm2", "A_b", self.chain.bearing_area_mm2)
        pressure = sheet.step(
            "bearing_pressure_mpa", "p_b", "{F} / {A_b}", pull / area, F=pull, A_b=area
        )
        listed, given = catalogue.base_pressure.at(v, z), self.given.get("base_pressure_mpa")
        if not (listed or given):
            sheet.refer("bearing_pressure", note("no_base_pressure"))
            return 0
        base = sheet.factor("base_pressure_mpa", "p_v", listed, given, v=v, z=z)
        figure = catalogue.friction_path.at(pitches, self.ratio)
        path = sheet.factor(
            "lambda", "λ", figure, self.given.get("lambda"), A=pitches, i=self.ratio
        )
        shock = self._factor("lambda_shock", "λ_Y", Y=self.demand.shock_factor)
        allowed, formula = base * path * shock / f5, "{p_v}·{λ}·{λ_Y} / {f5}"
        sheet.step(
            "allowed_pressure_mpa", "p_a", formula, allowed, p_v=base, λ=path, λ_Y=shock, f5=f5
        )
        provisional = not given and listed is not None and listed.provisional
        self._compare("bearing_pressure", pressure, allowed, "MPa", provisional)
        return allowed * area

    def _breaking(self, pull: float) -> float:
        sheet, y = self.sheet, self.demand.shock_factor
        breaking = self._own("breaking_load_kn", "F_B", self.chain.breaking_load_kn)
        static = 1000 * breaking / pull
        sheet.step("static_safety", "S", "1000·{F_B} / {F}", static, F_B=breaking, F=pull)
        sheet.step("dynamic_safety", "S_d", "{S} / {Y}", static / y, S=static, Y=y)
        sheet.at_least("static_safety", static, STATIC_SAFETY, "")
        sheet.at_least("dynamic_safety", static / y, DYNAMIC_SAFETY, "")
        return 1000 * breaking / max(STATIC_SAFETY, DYNAMIC_SAFETY * y)

    def _galling(self, pull: float, n: float) -> float:
        p, z, strands = self.chain.pitch_mm, self.drive.small, self.chain.strands
        limit = formulas.galling_speed_rpm(p, z, pull / strands)
        formula = (
            "1000·(82.5 / (7.95^{p_in}·1.0278^{z}·1.323^({F_lbf}/1000)))"
            "^(1 / (1.59·lg {p_in} + 1.873))"
        )
        at = {"p_in": p / INCH_MM, "z": z, "F_lbf": pull / strands / POUND_FORCE_N}
        self.sheet.step("galling_speed_rpm", "n_g", formula, limit, **at)
        self.sheet.check("galling", n, limit, "1/min", strength=False)
        return strands * formulas.galling_pull_n(p, z, n)

    def _factor(self, name: str, symbol: str, **at: float) -> float:
        listed = self.catalogue.factor(name, *at.values())
        return self.sheet.factor(name, symbol, listed, self.given.get(name), **at)

    def _own(self, name: str, symbol: str, listed: float) -> float:
        if name in self.given:
            return self.sheet.override(name, symbol, self.given[name])
        figure = Sourced(listed, frozenset([self.chain.origin]))
        return self.sheet.lookup(name, symbol, figure, "dimensions")

    def _compare(
        self, code: str, demand: float, capacity: float, unit: str, provisional: bool
    ) -> None:
        judge = compare_uncertain if provisional else compare
        self.sheet.checks.append(judge("chain", code, demand, capacity, unit))
