"""One gearmotor against one demand: its checks, and the sheet that explains them."""

from calculations import units
from calculations.gearmotor.catalogue import Frame, GearmotorCatalogue, Series, Unit
from calculations.gearmotor.demand import Demand
from calculations.sheet import (
    Check,
    Note,
    Part,
    Sheet,
    Solution,
    Sourced,
    Verdict,
    compare,
    holds,
    note,
    utilisation,
    worst,
)

ELEMENT = "gearmotor"
MARGINAL_RESERVE_PERCENT = 10


def assess(catalogue: GearmotorCatalogue, demand: Demand, unit: Unit) -> list[Check]:
    """Every check of the unit, without the cost of a sheet."""
    frame = catalogue.frame_of(unit)
    return unit_checks(frame, demand, unit) + series_checks(catalogue, demand, frame.series)


def unit_checks(frame: Frame, demand: Demand, unit: Unit) -> list[Check]:
    request = demand.request
    torque = request.load.torque_at(unit.speed_rpm)
    power = units.power_kw(torque, unit.speed_rpm)
    k = demand.sizing_factor(unit)
    error = abs(speed_error_percent(demand, unit))
    checks = [
        compare(ELEMENT, "torque", k * torque, unit.torque_nm, "Nm"),
        compare(ELEMENT, "motor_power", k * power, unit.motor_power_kw, "kW"),
        _losses(frame.series, unit, power),
    ]
    if shaft_load := demand.shaft_load_n(torque):
        checks.append(shaft_check(frame, unit, shaft_load))
    if request.starting_torque_nm:
        ratio = frame.series.max_starting_torque_ratio
        checks.append(
            _refer_above(
                "starting_torque",
                request.starting_torque_nm,
                ratio * unit.torque_nm,
                "Nm",
                "high_starting_torque",
                ratio=ratio,
            )
        )
    checks.append(
        compare(ELEMENT, "speed", error, request.speed_tolerance_percent, "%", strength=False)
    )
    return checks


def series_checks(catalogue: GearmotorCatalogue, demand: Demand, series: Series) -> list[Check]:
    """The checks that come out the same for every unit of a series."""
    request, highest = demand.request, series.max_ambient_c
    findings = []
    if (f5 := catalogue.factors.bands.get("f5")) and "f5" not in request.overrides:
        highest = min(highest, f5.bounds[-1])
    if not series.min_ambient_c <= request.ambient_c <= highest:
        findings.append(
            (
                "ambient",
                Verdict.REFER,
                note("ambient_range", low=series.min_ambient_c, high=highest),
            )
        )
    if series.mountings and request.mounting not in series.mountings:
        findings.append(("mounting", Verdict.FAIL, note("mounting_not_built")))
    for option in demand.options:
        if option not in series.options:
            findings.append(("option", Verdict.REFER, note("option_not_listed", option=option)))
    own = [Check(ELEMENT, code, verdict, reason=reason) for code, verdict, reason in findings]
    return demand.working.checks + own


def speed_error_percent(demand: Demand, unit: Unit) -> float:
    wanted = demand.request.load.speed_rpm
    return 100 * (unit.speed_rpm - wanted) / wanted


def is_marginal(checks: list[Check]) -> bool:
    return not holds(utilisation(checks) * (1 + MARGINAL_RESERVE_PERCENT / 100), 1)


def radial_limit(frame: Frame, unit: Unit) -> Sourced | None:
    """The rating's own figure, or the frame's at the next tabulated speed at or above its own."""
    if unit.max_radial_load_n:
        return Sourced(unit.max_radial_load_n, frozenset([unit.origin]))
    return frame.radial_limits.at(unit.speed_rpm)


def shaft_check(frame: Frame, unit: Unit, load_n: float) -> Check:
    if limit := radial_limit(frame, unit):
        return compare(ELEMENT, "shaft_load", load_n, limit.value, "N")
    # No figure proves a pass, but a slower or a larger shaft's figure can prove a fail.
    ceiling = (frame.radial_limits or frame.radial_ceiling).nearest(unit.speed_rpm)
    if ceiling and not holds(load_n, ceiling.value):
        reason = note("over_top_speed_figure" if frame.radial_limits else "over_larger_frame")
        return Check(ELEMENT, "shaft_load", Verdict.FAIL, load_n, ceiling.value, "N", reason)
    return Check(ELEMENT, "shaft_load", Verdict.REFER, load_n, None, "N", note("no_radial_figure"))


def _losses(series: Series, unit: Unit, power_kw: float) -> Check:
    if series.best_efficiency is None:
        return Check(ELEMENT, "losses", Verdict.REFER, power_kw, None, "kW", note("no_efficiency"))
    percent = series.best_efficiency.value
    limit = unit.motor_power_kw * percent / 100
    return _refer_above("losses", power_kw, limit, "kW", "no_room_for_losses", percent=percent)


def _refer_above(
    code: str, demand: float, capacity: float, unit: str, why: str, **params: float
) -> Check:
    check = compare(ELEMENT, code, demand, capacity, unit)
    return (
        check
        if holds(demand, capacity)
        else check._replace(verdict=Verdict.REFER, reason=Note(why, params))
    )


def check_gearmotor(catalogue: GearmotorCatalogue, demand: Demand, unit: Unit) -> Solution:
    request, frame = demand.request, catalogue.frame_of(unit)
    designation = catalogue.designation(unit, request.mounting)
    article = catalogue.article(unit, request.mounting)
    sheet = Sheet(ELEMENT, "gearmotor_method")
    sheet.include(demand.working)
    sheet.checks = assess(catalogue, demand, unit)
    marginal = worst(sheet.checks) is not Verdict.FAIL and is_marginal(sheet.checks)
    sheet.values |= {
        "article": article,
        "maker": frame.series.maker,
        "series": unit.series,
        "size": unit.size,
        "mounting": request.mounting,
        "ratio": unit.ratio,
        "motor_type": unit.motor_type,
        "unit_mass_kg": unit.mass_kg,
        "utilisation_percent": 100 * utilisation(sheet.checks),
        "marginal": marginal,
    }
    torque = _write_rating(sheet, demand, frame, unit)
    if demand.shaft_load_n(torque):
        _write_shaft(sheet, demand, torque, radial_limit(frame, unit), unit.speed_rpm)

    if marginal:
        sheet.warn("marginal", percent=MARGINAL_RESERVE_PERCENT)
    if unit.retired:
        sheet.warn("retired")
    if not frame.series.mountings:
        sheet.warn("mountings_not_listed")
    if "dahlander" in demand.options:
        sheet.warn("second_speed_not_rated")
    sheet.parts.append(Part("gearmotor", designation, article))
    sheet.parts += [option_part(unit.series, code) for code in demand.options]
    return sheet.solution(designation)


def option_part(series: str, code: str) -> Part:
    return Part("option", code, f"{series}-{code}")


def _write_rating(sheet: Sheet, demand: Demand, frame: Frame, unit: Unit) -> float:
    load, origin = demand.request.load, frozenset([unit.origin])
    n, n2 = load.speed_rpm, unit.speed_rpm
    for name, symbol, value in (
        ("output_speed_rpm", "n_2", n2),
        ("output_torque_nm", "M_N", unit.torque_nm),
        ("motor_power_kw", "P_N", unit.motor_power_kw),
    ):
        sheet.lookup(name, symbol, Sourced(value, origin), "rating_table")
    if unit.gear_reserve == 1:
        sheet.lookup("gear_reserve", "f_B", Sourced(1.0), "no_reserve")
    else:
        sheet.lookup("gear_reserve", "f_B", Sourced(unit.gear_reserve, origin), "rating_table")
    error = speed_error_percent(demand, unit)
    sheet.step("speed_error_percent", "Δn", "100·({n_2} − {n}) / {n}", error, n_2=n2, n=n)

    torque = load.torque_at(n2)
    formula = "{M}·({n_2} / {n})²" if load.quadratic else "{M}"
    sheet.step("working_torque_nm", "M_2", formula, torque, M=load.torque_nm, n_2=n2, n=n)
    power = units.power_kw(torque, n2)
    sheet.step("working_power_kw", "P_2", "{M_2}·{n_2}·2π / 60000", power, M_2=torque, n_2=n2)

    f_m, f_t, f_b = demand.mechanical_factor, demand.thermal_factor, unit.gear_reserve
    at = {"P_2": power, "M_2": torque, "f_m": f_m, "f_t": f_t, "f_B": f_b}
    sheet.step("mechanical_power_kw", "P_m", "{P_2}·{f_m} / {f_B}", power * f_m / f_b, **at)
    sheet.step("thermal_power_kw", "P_t", "{P_2}·{f_t}", power * f_t, **at)
    k = demand.sizing_factor(unit)
    sheet.step("sizing_factor", "k", "max(1; {f_m} / {f_B}; {f_t})", k, **at)
    sheet.step("required_torque_nm", "M_req", "{k}·{M_2}", k * torque, k=k, **at)
    sheet.step("required_power_kw", "P_req", "{k}·{P_2}", k * power, k=k, **at)
    if efficiency := frame.series.best_efficiency:
        eta = sheet.lookup("best_efficiency_percent", "η_max", efficiency, "series_data")
        p_n = unit.motor_power_kw
        sheet.step(
            "best_output_kw", "P_out", "{P_N}·{η_max} / 100", p_n * eta / 100, P_N=p_n, η_max=eta
        )
    return torque


def _write_shaft(
    sheet: Sheet, demand: Demand, torque: float, limit: Sourced | None, speed_rpm: float
) -> None:
    request = demand.request
    at = {"F_r": request.radial_load_n, "F_a": request.axial_load_n}
    formula = "{F_r} + 2·{F_a}"
    if request.pitch_diameter_mm:
        at["F_z"] = sheet.step(
            "element_pull_n",
            "F_z",
            "2000·{M_2}·{fz} / {d}",
            demand.element_pull_n(torque),
            M_2=torque,
            fz=demand.overhung_factor,
            d=request.pitch_diameter_mm,
        )
        formula = "max({F_r}; {F_z}) + 2·{F_a}"
    sheet.step("shaft_load_n", "F_s", formula, demand.shaft_load_n(torque), **at)
    if limit:
        sheet.lookup("max_radial_load_n", "F_max", limit, "radial_table", n_2=speed_rpm)
