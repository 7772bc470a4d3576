"""The sheet that explains a gearmotor's checks."""

from functools import lru_cache

from calculations.designations import joined
from calculations.gearmotor import _motion_proof as motion
from calculations.gearmotor import rules
from calculations.gearmotor._holding_proof import write_holding, write_stop
from calculations.gearmotor._motor_proof import motor_values, write_energy, write_motor
from calculations.gearmotor._sizing import Sizing
from calculations.gearmotor.catalogue import (
    RUNS_HOT_UNDER_PERCENT,
    Frame,
    GearmotorCatalogue,
    Series,
    Unit,
)
from calculations.gearmotor.check import (
    ELEMENT,
    MARGINAL_RESERVE_PERCENT,
    _Examined,
    lacks_reserve,
)
from calculations.gearmotor.demand import Demand
from calculations.gearmotor.motor_rules import for_mass_factor
from calculations.gearmotor.motors import Fitted
from calculations.limits import Verdict, exceeds, holds
from calculations.off_speed import write_speed_error
from calculations.sheet import (
    Check,
    Note,
    Origin,
    Part,
    Sheet,
    Solution,
    Sourced,
    utilisation,
    worst,
)

METHOD = "gearmotor_method"
# A motor of over this many times the power needed.
_OVERSIZED = 3


def check_gearmotor(catalogue: GearmotorCatalogue, demand: Demand, unit: Unit) -> Solution:
    examined = _Examined(catalogue, demand)
    return Proofs(catalogue, demand, examined).write(unit, examined[unit][1])


def option_part(series: str, code: str) -> Part:
    return Part("option", code, f"{series}-{code}")


class Proofs:
    """Writes the sheets of one demand."""

    def __init__(
        self, catalogue: GearmotorCatalogue, demand: Demand, examined: _Examined | None = None
    ) -> None:
        self.catalogue, self.demand = catalogue, demand
        self._examined = _Examined(catalogue, demand) if examined is None else examined

    def write(self, unit: Unit, checks: list[Check], *remarks: Note) -> Solution:
        frame, sizing = self.catalogue.frame_of(unit), self._examined[unit][0]
        demand, fitted = self.demand, self.demand.fitted(unit)
        if sizing.start and sizing.masses:
            demand = for_mass_factor(sizing.masses.factor, demand, demand.heavier)
        rating = _rating(frame.series, unit, demand.request.mounting, fitted)
        used, fails = utilisation(checks), worst(checks) is Verdict.FAIL
        marginal = lacks_reserve(used) and not fails

        sheet = Sheet(ELEMENT, METHOD, parts=rating.parts.copy())
        sheet.include(demand.working)
        if marginal:
            sheet.warn("marginal", percent=MARGINAL_RESERVE_PERCENT)
        sheet.include(rating)
        if sizing.span:
            motion.write_range(sheet, demand, unit, sizing.span)
        _write_sizing(sheet, demand, unit, sizing)
        _write_best_output(sheet, frame.series, unit, sizing)
        if "shaft_load" in sizing.limits:
            _write_shaft(sheet, demand, frame, unit, sizing)
        _warn(sheet, demand, unit, sizing)

        sheet.source = "motor_method"
        write_motor(sheet, demand, unit, fitted)
        _write_motion(sheet, demand, unit, sizing, fitted)
        details = _write_options(sheet, demand, frame, unit, sizing, fitted, fails)
        if not fails:
            write_energy(sheet, demand, frame.series, unit, sizing, fitted)
        sheet.values |= {
            "utilisation_percent": 100 * used,
            "marginal": marginal,
            "output_shaft_mm": self.catalogue.output_shafts_mm.get((unit.series, unit.size)),
        }
        sheet.checks = checks
        solution = sheet.solution(rating.parts[0].designation)
        solution.remarks, solution.details = remarks, details
        return solution


def _write_motion(sheet: Sheet, demand: Demand, unit: Unit, sizing: Sizing, fitted: Fitted) -> None:
    if moved := sizing.masses:
        motion.write_masses(sheet, demand.request.load, sizing, moved, fitted)
    if sizing.start:
        motion.write_start(sheet, demand, unit, sizing, sizing.start, fitted)
    if moved and sizing.cycle:
        motion.write_cycle(sheet, demand, moved, sizing.cycle)
    if sizing.span:
        motion.write_feedback(sheet, demand, moved)


def _write_options(
    sheet: Sheet,
    demand: Demand,
    frame: Frame,
    unit: Unit,
    sizing: Sizing,
    fitted: Fitted,
    fails: bool,
) -> dict[str, str]:
    codes, to_order, details = [*demand.options], {}, {}
    if demand.request.backstop_torque_nm:
        codes.append("backstop")
    if "brake" in codes or "backstop" in codes:
        to_order = write_holding(sheet, demand, figures := frame.figures(unit), fitted)
    if "brake" in codes and not fails:
        write_stop(sheet, demand, figures, sizing, fitted)
    if demand.request.forced_cooling or (sizing.span and sizing.span.forced_cooling):
        codes.append("forced_cooling")
    for code in dict.fromkeys(codes):
        sheet.parts.append(part := option_part(unit.series, code))
        if to_order.get(code):
            details[part.article] = joined(", ", to_order[code])
        if code not in demand.options and code not in frame.series.options:
            sheet.warn("accessory_not_listed", accessory=f"option_{code}")
    return details


# A new snapshot has new series, so an edit of the catalogue never meets a stale entry.
@lru_cache(256)
def _rating(series: Series, unit: Unit, mounting: str, fitted: Fitted) -> Sheet:
    """What no duty changes on a unit's sheet: its row in the catalogue."""
    designation = series.designation(unit, mounting)
    part = Part("gearmotor", designation, unit.article(designation))
    values = {
        "article": part.article,
        "maker": series.maker,
        "series": unit.series,
        "size": unit.size,
        "mounting": mounting,
        "ratio": unit.ratio,
        "motor_type": unit.motor_type,
        "unit_mass_kg": unit.mass_kg,
        **motor_values(fitted),
    }
    sheet, origin = Sheet(ELEMENT, METHOD, values, parts=[part]), frozenset([unit.origin])
    p_n = unit.motor_power_kw
    sheet.lookup("output_speed_rpm", "n_2", Sourced(unit.speed_rpm, origin), "rating_table")
    sheet.lookup("output_torque_nm", "M_N", Sourced(unit.torque_nm, origin), "rating_table")
    sheet.lookup("motor_power_kw", "P_N", Sourced(p_n, origin), "rating_table")
    if unit.reserve_assumed and series.limits_assumed:
        sheet.lookup(
            "gear_reserve", "f_B", Sourced(1.0, frozenset([Origin.PROVISIONAL.value])), "missing"
        )
    elif unit.gear_reserve == 1:
        sheet.lookup("gear_reserve", "f_B", Sourced(1.0), "no_reserve")
    else:
        sheet.lookup("gear_reserve", "f_B", Sourced(unit.gear_reserve, origin), "rating_table")
    if unit.retired:
        sheet.warn("retired")
    if unit.origin == Origin.DERIVED:
        sheet.warn("paired_with_a_motor")
    if series.limits_assumed:
        low, high, ratio = (
            series.min_ambient_c,
            series.max_ambient_c,
            series.max_starting_torque_ratio,
        )
        sheet.warn("series_limits_assumed", low=low, high=high, ratio=ratio)
    efficiency = series.efficiency(unit)
    if efficiency and efficiency.value < RUNS_HOT_UNDER_PERCENT and not unit.thermal_power_kw:
        sheet.warn("heat_not_checked", percent=round(efficiency.value))
    if not series.mountings:
        sheet.warn("mountings_not_listed")
    if fitted.motor and not fitted.own:
        sheet.mention("stand_in_motor_poles_assumed" if fitted.poles_assumed else "stand_in_motor")
    return sheet


def _write_sizing(sheet: Sheet, demand: Demand, unit: Unit, sizing: Sizing) -> None:
    load = demand.request.load
    n, n2, torque, power = load.speed_rpm, unit.speed_rpm, sizing.torque_nm, sizing.power_kw
    if sizing.span:
        sheet.values["speed_error_percent"] = sizing.speed_error_percent
        sheet.step("working_torque_nm", "M_2", "{M}", torque, M=torque)
        formula = "{M_2}·max({n}; {n_2})·2π / 60000"
        sheet.step("working_power_kw", "P_2", formula, power, M_2=torque, n=n, n_2=n2)
    else:
        write_speed_error(sheet, n2, n)
        formula = load.torque_formula
        sheet.step("working_torque_nm", "M_2", formula, torque, M=load.torque_nm, n_2=n2, n=n)
        sheet.step("working_power_kw", "P_2", "{M_2}·{n_2}·2π / 60000", power, M_2=torque, n_2=n2)

    f_m, f_t, f_b = demand.mechanical_factor, demand.thermal_factor, unit.gear_reserve
    formula, value = "{P_2}·{f_m} / {f_B}", power * f_m / f_b
    sheet.step("mechanical_power_kw", "P_m", formula, value, P_2=power, f_m=f_m, f_B=f_b)
    sheet.step("thermal_power_kw", "P_t", "{P_2}·{f_t}", power * f_t, P_2=power, f_t=f_t)
    k, gears, motor = sizing.factor, sizing.limits["torque"], sizing.limits["motor_power"]
    sheet.step("sizing_factor", "k", "max(1; {f_m} / {f_B}; {f_t})", k, f_m=f_m, f_B=f_b, f_t=f_t)
    sheet.step("required_torque_nm", "M_req", "{k}·{M_2}", gears.demand, k=k, M_2=torque)
    sheet.step("required_power_kw", "P_req", "{k}·{P_2}", motor.demand, k=k, P_2=power)
    if torque:
        m_n, p_n = gears.capacity, unit.motor_power_kw
        own = rules.unit_service_factor(f_b, m_n / torque, p_n / power)
        formula = "{f_B}·min({M_N} / {M_2}; {P_N} / {P_2})"
        if sizing.span:
            formula = formula.replace("M_N", "M_av")
        at = {
            "f_B": f_b,
            "M_av" if sizing.span else "M_N": m_n,
            "M_2": torque,
            "P_N": p_n,
            "P_2": power,
        }
        sheet.step("unit_service_factor", "f_u", formula, own, **at)


def _write_best_output(sheet: Sheet, series: Series, unit: Unit, sizing: Sizing) -> None:
    if efficiency := series.efficiency(unit):
        source = "series_data" if efficiency is series.best_efficiency else "rating_table"
        eta = sheet.lookup("best_efficiency_percent", "η_max", efficiency, source)
        formula, most = "{P_N}·{η_max} / 100", sizing.limits["losses"].capacity
        sheet.step("best_output_kw", "P_out", formula, most, P_N=unit.motor_power_kw, η_max=eta)
        if unit.thermal_power_kw:
            at = {"f_t": sheet.values["thermal_factor"], "P_2": sizing.power_kw, "η_max": eta}
            taken_in = sizing.limits["heat"].demand
            sheet.step(
                "heating_power_kw", "P_1", "max(1; {f_t})·100·{P_2} / {η_max}", taken_in, **at
            )
            limit = Sourced(unit.thermal_power_kw, frozenset([unit.origin]))
            sheet.lookup("thermal_limit_kw", "P_th", limit, "rating_table")


def _write_shaft(sheet: Sheet, demand: Demand, frame: Frame, unit: Unit, sizing: Sizing) -> None:
    request, torque = demand.request, sizing.torque_nm
    at = {"F_r": request.radial_load_n, "F_a": request.axial_load_n}
    formula = "{F_r} + 2·{F_a}"
    if diameter := request.pitch_diameter_mm:
        wheel = {"M_2": torque, "fz": demand.overhung_factor, "d": diameter}
        pull = demand.element_pull_n(torque)
        at["F_z"] = sheet.step("element_pull_n", "F_z", "2000·{M_2}·{fz} / {d}", pull, **wheel)
        formula = "max({F_r}; {F_z}) + 2·{F_a}"
    sheet.step("shaft_load_n", "F_s", formula, sizing.limits["shaft_load"].demand, **at)
    speed, limit = max(sizing.speed_rpm, unit.speed_rpm), frame.radial_limit(unit)
    if limit and speed > unit.speed_rpm:
        faster = frame.radial_limits.at(speed)
        limit = faster and min(limit, faster)
    if limit:
        sheet.lookup("max_radial_load_n", "F_max", limit, "radial_table", n_2=speed)


def _warn(sheet: Sheet, demand: Demand, unit: Unit, sizing: Sizing) -> None:
    sheet.warnings += demand.request.load.off_speed_warnings(sizing.speed_rpm)
    needed = sheet.values["required_power_kw"]
    if not (holds(unit.motor_power_kw, _OVERSIZED * needed) or _needed_on_the_ramp(sizing)):
        sheet.warn("oversized_motor", motor=unit.motor_power_kw, needed=float(f"{needed:.2g}"))
    if "dahlander" in demand.options:
        sheet.warn("second_speed_not_rated")


def _needed_on_the_ramp(sizing: Sizing) -> bool:
    ramp = sizing.limits.get("ramp_torque")
    return bool(ramp and exceeds(_OVERSIZED * ramp.demand, ramp.capacity))
