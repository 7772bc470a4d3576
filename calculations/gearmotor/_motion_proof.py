"""The part of a gearmotor's sheet on starting, on the mains or on an inverter."""

from calculations import units
from calculations._columns import unknown
from calculations.gearmotor._motion import Cycle, Masses, Range, Start, travel_speed_m_s
from calculations.gearmotor._sizing import Sizing
from calculations.gearmotor.catalogue import Unit
from calculations.gearmotor.demand import Demand
from calculations.gearmotor.motors import Fitted
from calculations.load import Load
from calculations.sheet import Sheet


def write_rule(sheet: Sheet, demand: Demand, name: str, symbol: str) -> float:
    figure = demand.factors.rule(name)
    return (
        figure.value
        if unknown(figure.value)
        else sheet.lookup(name, symbol, figure, "rule_of_thumb")
    )


def _from_motor(sheet: Sheet, fitted: Fitted, name: str, symbol: str, value: float) -> float:
    assert fitted.motor
    return sheet.lookup(name, symbol, fitted.motor.sourced(value), fitted.source)


def write_masses(sheet: Sheet, load: Load, sizing: Sizing, moved: Masses, fitted: Fitted) -> None:
    if unknown(moved.factor):
        return
    j_m = _from_motor(sheet, fitted, "rotor_inertia_kgm2", "J_M", fitted.figures.inertia_kgm2)
    e, e_m = moved.load_energy, moved.rotor_energy
    at = {"J": load.inertia_kgm2 or 0, "n_w": sizing.speed_rpm}
    sheet.step("load_energy_nm", "E", "{J}·(2π·{n_w} / 60)²", e, **at)
    at = {"J_M": j_m, "n_1": moved.motor_speed_rpm}
    sheet.step("rotor_energy_nm", "E_M", "{J_M}·(2π·{n_1} / 60)²", e_m, **at)
    sheet.step("mass_acceleration_factor", "f_J", "{E} / {E_M}", moved.factor, E=e, E_M=e_m)


def write_start(
    sheet: Sheet, demand: Demand, unit: Unit, sizing: Sizing, start: Start, fitted: Fitted
) -> None:
    motor, moved, p, p_n = fitted.figures, sizing.masses, start.motor_load, unit.motor_power_kw
    if not moved or unknown(start.time_s) or motor.torque_ratio <= p:
        return
    at = {"P_2": sizing.power_kw, "η_max": sheet.values["best_efficiency_percent"], "P_N": p_n}
    sheet.step("motor_load", "p", "100·{P_2} / ({η_max}·{P_N})", p, **at)
    m = _from_motor(sheet, fitted, "run_up_torque_ratio", "m_A", motor.torque_ratio)
    at = {"E_M": moved.rotor_energy, "E": moved.load_energy, "η": moved.efficiency}
    formula = "({E_M} + {E} / {η}) / (1000·({m_A} − {p})·{P_N})"
    t = sheet.step("start_time_s", "t_A", formula, start.time_s, m_A=m, p=p, P_N=p_n, **at)
    write_way(sheet, demand.request.load, "start", "A", sizing.speed_rpm, t)
    name = "permitted_starts_per_hour"
    if not unknown(start.stated_starts):
        z_0 = _from_motor(
            sheet, fitted, "no_load_starts_per_hour", "Z_0", motor.no_load_starts_per_hour
        )
        formula = "{Z_0}·(1 − {p} / {m_A}) / (1 + {f_J})"
        sheet.step(
            name, "Z_max", formula, start.stated_starts, Z_0=z_0, p=p, m_A=m, f_J=moved.factor
        )
    elif not unknown(start.estimated_starts):
        at = {"ED": demand.request.duty_cycle_percent / 100, "p": p, "t_A": t}
        at["i_A"] = _from_motor(sheet, fitted, "start_current_ratio", "i_A", motor.current_ratio)
        at["S_Z"] = write_rule(sheet, demand, "starts_margin", "S_Z")
        formula = "3600·({ED} + (1 − {ED}) / 2 − {ED}·{p}²) / ({S_Z}·{i_A}²·{t_A})"
        sheet.step(name, "Z_max", formula, start.estimated_starts, **at)


def write_way(sheet: Sheet, load: Load, what: str, index: str, speed_rpm: float, t: float) -> None:
    """How far the load travels, or the shaft turns, in a start or a stop."""
    if not load.speed_m_s:
        formula = "3·{n_w}·{t}"
        sheet.step(
            f"{what}_angle_deg", f"φ_{index}", formula, 3 * speed_rpm * t, n_w=speed_rpm, t=t
        )
        return
    v = travel_speed_m_s(load, speed_rpm)
    sheet.step(f"{what}_distance_mm", f"s_{index}", "500·{v_w}·{t}", 500 * v * t, v_w=v, t=t)
    if load.slip_m_s2:
        sheet.step(f"{what}_rate_m_s2", f"a_{index}", "{v_w} / {t}", v / t, v_w=v, t=t)


def write_range(sheet: Sheet, demand: Demand, unit: Unit, span: Range) -> None:
    request, n_2, f = demand.request, unit.speed_rpm, span.frequency_hz
    n = sheet.values["working_speed_rpm"] = request.load.speed_rpm
    sheet.step("frequency_hz", "f_1", "50·{n} / {n_2}", f, n=n, n_2=n_2)
    if slowest := request.min_output_speed_rpm:
        at = {"n_min": slowest, "n_2": n_2}
        sheet.step("min_frequency_hz", "f_min", "50·{n_min} / {n_2}", span.min_frequency_hz, **at)
    formula = "{M_N}·min(1; 50 / {f_1})"
    sheet.step("available_torque_nm", "M_av", formula, span.available_nm, M_N=unit.torque_nm, f_1=f)
    write_rule(sheet, demand, "lowest_frequency_hz", "f_low")
    write_rule(sheet, demand, "highest_frequency_hz", "f_high")
    write_rule(sheet, demand, "inverter_overload", "k_I")
    self_cooled_from = write_rule(sheet, demand, "self_cooled_from_hz", "f_cool")
    sheet.values |= {
        "forced_cooling": bool(span.forced_cooling),
        "min_load_torque_nm": request.load.torque_at(slowest or n),
    }
    if span.forced_cooling and not request.forced_cooling:
        sheet.warn("needs_forced_cooling", frequency=self_cooled_from)


def write_cycle(sheet: Sheet, demand: Demand, moved: Masses, cycle: Cycle) -> None:
    request, load, m_j = demand.request, demand.request.load, cycle.inertia_torque_nm
    if unknown(m_j):
        return
    if request.ramp_s:
        t = sheet.given("ramp_s", "t_A", request.ramp_s)
    else:
        sheet.mention("ramp_assumed", seconds=(t := write_rule(sheet, demand, "ramp_s", "t_A")))
    sheet.values["start_time_s"], n, m = t, load.speed_rpm, load.torque_nm
    write_way(sheet, load, "start", "A", n, t)
    energies = {"E_M": moved.rotor_energy, "E": moved.load_energy}
    formula = "60·({E_M} + {E} / {η}) / (2π·{n}·{t_A})"
    sheet.step("inertia_torque_nm", "M_J", formula, m_j, η=moved.efficiency, n=n, t_A=t, **energies)
    sheet.step("ramp_torque_nm", "M_A", "{M_2} + {M_J}", m + m_j, M_2=m, M_J=m_j)
    if not (z := request.starts_per_hour):
        return
    formula, at = (
        "max(0; 3600 / {Z} − 2·{t_A})·",
        {"Z": z, "t_A": t, "ED": request.duty_cycle_percent},
    )
    run = sheet.step("running_s", "t_R", formula + "{ED} / 100", cycle.running_s, **at)
    pause = sheet.step("pause_s", "t_P", formula + "(1 − {ED} / 100)", cycle.pause_s, **at)
    heat = "({M_A}² + ({M_2} − {M_J})²)·{t_A} + {M_2}²·{t_R}"
    formula = "√((" + heat + ") / (2·{c_A}·{t_A} + {t_R} + {c_P}·{t_P}))"
    at = {"M_A": m + m_j, "M_2": m, "M_J": m_j, "t_A": t, "t_R": run, "t_P": pause}
    at |= {"c_A": cycle.ramp_cooling, "c_P": cycle.pause_cooling}
    rms = sheet.step("rms_torque_nm", "M_rms", formula, cycle.rms_torque_nm, **at)
    if (f5 := demand.working.values["f5"]) > 1:
        sheet.step("rms_demand_nm", "M_th", "{f5}·{M_rms}", f5 * rms, f5=f5, M_rms=rms)


def write_feedback(sheet: Sheet, demand: Demand, moved: Masses | None) -> None:
    """The most that the inverter must take back, with no credit for friction or losses."""
    load, terms, watts = demand.request.load, [], 0.0
    at: dict[str, float] = {}
    if moved and not unknown(moved.rotor_energy):
        terms.append("({E_M} + {E}) / {t_A}")
        at |= {"E_M": moved.rotor_energy, "E": moved.load_energy, "t_A": demand.ramp_s}
        watts += (moved.rotor_energy + moved.load_energy) / demand.ramp_s
    if load.is_lowered:
        terms.append("{M_st}·2π·{n} / 60")
        at |= {"M_st": load.holding_torque_nm, "n": load.speed_rpm}
        watts += load.holding_torque_nm * units.angular_speed(load.speed_rpm)
        sheet.warn("lowering_feeds_back")
    if terms and not unknown(watts):
        sheet.step("feedback_power_kw", "P_B", f"({' + '.join(terms)}) / 1000", watts / 1000, **at)
