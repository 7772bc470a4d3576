"""How a brake stops the drive. All torques here are at the output shaft."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calculations import units
from calculations.columns import unknown
from calculations.gearmotor.case import UnitCase, UnitSheet
from calculations.gearmotor.rule import UnitRule
from calculations.gearmotor.rules.holding import (
    HOLDING_AND_STOPPING,
    brake_nm,
    least_ratio,
    likely_ratio,
    needs_a_brake,
    torque_to_hold_nm,
)
from calculations.gearmotor.rules.masses import masses_of, travel_speed_m_s, write_travel
from calculations.gearmotor.rules.output_speed import working_speed_rpm, working_torque_nm
from calculations.gearmotor.rules.starting import gears_peak_nm
from calculations.limits import exceeds
from calculations.references import cites

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand


def stop_time_s(total_energy: float, brake_nm: float, load_nm: float, speed_rpm: float) -> float:
    """t = J·ω / (M_B + M_L), where the load's torque M_L is negative when lowering."""
    return total_energy / (units.angular_speed(speed_rpm) * (brake_nm + load_nm))


def stop_heat_j(total_energy: float, brake_nm: float, load_nm: float) -> float:
    """W = ½·J·ω²·M_B / (M_B + M_L)."""
    return total_energy / 2 * brake_nm / (brake_nm + load_nm)


def _helping_nm(case: UnitCase) -> float:
    """M_L, which the load adds to the brake's torque. A fan's dies away as it slows."""
    load = case.request.load
    if load.is_lowered:
        return -load.holding_torque_nm
    return 0 if load.quadratic else working_torque_nm(case) * load.efficiency


def _seconds_to_stop(case: UnitCase, braking_nm: float) -> float | None:
    """None if the masses are not known, or if this torque does not stop them."""
    masses = masses_of(case)
    if unknown(masses.factor) or not exceeds(braking_nm + _helping_nm(case), 0):
        return None
    total_energy = masses.rotor_energy + masses.load_energy
    return stop_time_s(total_energy, braking_nm, _helping_nm(case), working_speed_rpm(case))


class BrakeRule(UnitRule):
    source = "motor_method"

    def applies(self, demand: Demand) -> bool:
        return "brake" in demand.options


@cites(HOLDING_AND_STOPPING)
class LongestStop(BrakeRule):
    """With the least torque that the brake has. An unknown brake is the least that would hold."""

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        braking_nm = brake_nm(case) * least_ratio(case)
        if unknown(brake_nm(case)) and needs_a_brake(case.request):
            braking_nm = torque_to_hold_nm(case)
        seconds = _seconds_to_stop(case, braking_nm)
        if sheet.fails or seconds is None:
            return
        masses = masses_of(case)
        helping_nm = _helping_nm(case)
        stop = {
            "E_M": masses.rotor_energy,
            "E": masses.load_energy,
            "M_B2": braking_nm,
            "M_L": helping_nm,
        }
        formula = "60·({E_M} + {E}) / (2π·{n_w}·({M_B2} + {M_L}))"
        sheet.step("stop_time_s", "t_B", formula, seconds, n_w=working_speed_rpm(case), **stop)
        write_travel(sheet, case, "stop", "B", seconds)
        heat_j = stop_heat_j(masses.rotor_energy + masses.load_energy, braking_nm, helping_nm)
        formula = "({E_M} + {E})·{M_B2} / (2000·({M_B2} + {M_L}))"
        sheet.step("stop_heat_kj", "W_B", formula, heat_j / 1000, **stop)
        sheet.mention("stop_without_delay")


@cites(HOLDING_AND_STOPPING)
class HardestStop(BrakeRule):
    """A brake that would skid the wheels, or load the gears past their peak, gets a warning."""

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        seconds = _seconds_to_stop(case, brake_nm(case) * likely_ratio(case))
        if sheet.fails or seconds is None:
            return
        slip_m_s2 = case.request.load.slip_m_s2
        if slip_m_s2 and exceeds(travel_speed_m_s(case) / seconds, slip_m_s2):
            sheet.warn("brake_skids")
        omega = units.angular_speed(working_speed_rpm(case))
        on_gears_nm = masses_of(case).load_energy / (omega * seconds) - _helping_nm(case)
        peak_nm = gears_peak_nm(case.unit)
        if exceeds(on_gears_nm, peak_nm):
            sheet.warn("brake_strains_gears", torque=round(on_gears_nm), limit=round(peak_nm))


RULES = (LongestStop(), HardestStop())
