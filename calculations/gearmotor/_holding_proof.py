"""The part of a gearmotor's sheet on holding and stopping: what to order, and how it stops."""

import math

from calculations import units
from calculations._columns import unknown
from calculations.designations import Designation, term
from calculations.gearmotor import _motion as motion
from calculations.gearmotor import motor_rules as rules
from calculations.gearmotor._figures import Figures
from calculations.gearmotor._motion_proof import write_rule, write_way
from calculations.gearmotor._sizing import Sizing
from calculations.gearmotor.demand import Demand
from calculations.gearmotor.motors import Fitted
from calculations.limits import EPSILON, exceeds
from calculations.load import Load
from calculations.numbers import plain
from calculations.sheet import Sheet


def write_holding(
    sheet: Sheet, demand: Demand, unit: Figures, fitted: Fitted
) -> dict[str, list[str]]:
    """Returns what the order must state for the brake and the backstop."""
    request, load, motor = demand.request, demand.request.load, fitted.figures
    to_order: dict[str, list[str]] = {"brake": [], "backstop": []}
    needed, brake = math.nan, motion.brake_nm(demand, motor)
    if load.can_run_away and not unknown(needed := motion.torque_to_hold_nm(demand)):
        at = {
            "S_B": write_rule(sheet, demand, "brake_safety", "S_B"),
            "M_st": load.holding_torque_nm,
        }
        sheet.step("holding_torque_nm", "M_H", "{S_B}·{M_st}", needed, **at)
    if backstop := request.backstop_torque_nm:
        to_order["backstop"].append(Designation(term("at_the_output", torque=plain(backstop))))
        sheet.warn("backstop_one_way")
        needed = math.nan
    if "brake" not in demand.options:
        return to_order

    i = motion.gear_ratio(unit, motor.least_speed_rpm)
    at_output = brake * i
    if not unknown(i) and not (fitted.poles_assumed and unknown(brake)):
        name = "least_ratio" if fitted.poles_assumed else "gear_ratio"
        sheet.step(name, "i", "{n_1} / {n_2}", i, n_1=i * unit.speed_rpm, n_2=unit.speed_rpm)
    if not unknown(brake):
        if request.brake_torque_nm:
            sheet.given("brake_torque_nm", "M_B", brake)
        elif fitted.own:
            sheet.lookup("brake_torque_nm", "M_B", fitted.own.sourced(brake), "own_motor")
        to_order["brake"].append(Designation(term("at_the_motor", torque=plain(brake))))
    if not unknown(at_output):
        sheet.step("output_brake_torque_nm", "M_B2", "{M_B}·{i}", at_output, M_B=brake, i=i)
    if not unknown(needed):
        if not (fitted.poles_assumed or unknown(i)):
            sheet.step(
                "required_brake_torque_nm", "M_B,min", "{M_H} / {i}", needed / i, M_H=needed, i=i
            )
            if unknown(brake):
                to_order["brake"].append(
                    Designation("≥ ", term("at_the_motor", torque=_rounded_up(needed / i)))
                )
        to_order["brake"].append(
            Designation("≥ ", term("at_the_output", torque=_rounded_up(needed)))
        )
    return to_order


def write_stop(sheet: Sheet, demand: Demand, unit: Figures, sizing: Sizing, fitted: Fitted) -> None:
    """The longest stop that the brake may give, and a warning if the hardest one is too hard."""
    load, motor = demand.request.load, fitted.figures
    if not unknown(brake := motion.brake_nm(demand, motor)):
        least, likely = (
            brake * motion.gear_ratio(unit, n) for n in (motor.least_speed_rpm, motor.speed_rpm)
        )
        _write_stop(sheet, load, sizing, least)
        _warn_of_a_hard_stop(sheet, load, unit, sizing, likely)
    elif load.can_run_away and not demand.request.backstop_torque_nm:
        _write_stop(sheet, load, sizing, motion.torque_to_hold_nm(demand))


def _rounded_up(torque_nm: float) -> str:
    """To a tenth under 100 Nm."""
    steps = 10 if torque_nm < 100 else 1
    return plain(math.ceil(steps * torque_nm - EPSILON) / steps)


def _helping_nm(load: Load, sizing: Sizing) -> float:
    """What the load adds to the brake's torque. A fan's dies away as it slows."""
    if load.is_lowered:
        return -load.holding_torque_nm
    return 0 if load.quadratic else sizing.torque_nm * load.efficiency


def _write_stop(sheet: Sheet, load: Load, sizing: Sizing, brake: float) -> None:
    """With the brake's torque at the output; where it is not known, with the least that will do."""
    moved, n, helping = sizing.masses, sizing.speed_rpm, _helping_nm(load, sizing)
    if not moved or unknown(moved.rotor_energy) or not exceeds(brake + helping, 0):
        return
    total = moved.rotor_energy + moved.load_energy
    at = {"E_M": moved.rotor_energy, "E": moved.load_energy, "M_B2": brake, "M_L": helping}
    t = rules.stop_time_s(total, brake, helping, n)
    sheet.step(
        "stop_time_s", "t_B", "60·({E_M} + {E}) / (2π·{n_w}·({M_B2} + {M_L}))", t, n_w=n, **at
    )
    write_way(sheet, load, "stop", "B", n, t)
    heat = rules.stop_heat_j(total, brake, helping) / 1000
    sheet.step("stop_heat_kj", "W_B", "({E_M} + {E})·{M_B2} / (2000·({M_B2} + {M_L}))", heat, **at)
    sheet.mention("stop_without_delay")


def _warn_of_a_hard_stop(
    sheet: Sheet, load: Load, unit: Figures, sizing: Sizing, brake: float
) -> None:
    moved, n, helping = sizing.masses, sizing.speed_rpm, _helping_nm(load, sizing)
    if not moved or not exceeds(brake + helping, 0):
        return
    t = rules.stop_time_s(moved.rotor_energy + moved.load_energy, brake, helping, n)
    if load.slip_m_s2 and exceeds(motion.travel_speed_m_s(load, n) / t, load.slip_m_s2):
        sheet.warn("brake_skids")
    through_gears = moved.load_energy / (units.angular_speed(n) * t) - helping
    most = motion.gears_peak_nm(unit)
    if exceeds(through_gears, most):
        sheet.warn("brake_strains_gears", torque=round(through_gears), limit=round(most))
