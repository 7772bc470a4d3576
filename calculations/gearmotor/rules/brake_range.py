"""The brake torques at the motor that pass, and one of them to take."""

import math
from typing import NamedTuple

from calculations import units
from calculations.columns import unknown
from calculations.designations import Designation, term
from calculations.gearmotor.case import UnitCase, UnitSheet
from calculations.gearmotor.request import LEAST_BRAKE_NM
from calculations.gearmotor.rules.holding import (
    HOLDING_AND_STOPPING,
    brake_nm,
    likely_ratio,
    needs_a_brake,
    torque_to_hold_nm,
)
from calculations.gearmotor.rules.masses import masses_of, travel_speed_m_s
from calculations.gearmotor.rules.output_speed import working_speed_rpm
from calculations.gearmotor.rules.starting import gears_peak_nm
from calculations.gearmotor.rules.stopping import (
    STRONGEST_BRAKE_RATIO,
    BrakeRule,
    helping_nm,
    load_share,
    motor_torque_nm,
)
from calculations.numbers import plain, rounded_down, rounded_up
from calculations.references import cites

# The R10 series of preferred numbers, from which the offered torque is taken.
_PREFERRED = (1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8, 10)
_JUST_UNDER = 0.9999


class Range(NamedTuple):
    least_nm: float
    most_nm: float

    @property
    def offered_nm(self) -> float:
        """The least preferred number within it, or else its low end."""
        power = math.floor(math.log10(self.least_nm))
        preferred = (float(f"{each}e{power}") for each in _PREFERRED)
        within = (each for each in preferred if self.least_nm <= each <= self.most_nm)
        return next(within, self.least_nm)


def strongest_nm(case: UnitCase) -> float:
    """The rules of `stopping`, each solved for M_B."""
    load_nm = helping_nm(case)
    ratio = likely_ratio(case)
    limits_nm = [STRONGEST_BRAKE_RATIO * motor_torque_nm(case)]
    if (share := load_share(case)) > 0:
        limits_nm.append(((gears_peak_nm(case.unit) + load_nm) / share - load_nm) / ratio)
    if needs_a_brake(case.request):
        far_too_strong_nm = STRONGEST_BRAKE_RATIO * torque_to_hold_nm(case) / ratio
        # From the static torque itself up, a figure is taken for the output's.
        limits_nm.append(max(far_too_strong_nm, _JUST_UNDER * case.load.holding_torque_nm))
    masses = masses_of(case)
    slip_m_s2 = case.request.load.slip_m_s2
    if slip_m_s2 is not None and case.load.speed_m_s and not unknown(masses.factor):
        shortest_s = travel_speed_m_s(case) / max(slip_m_s2, 1e-9)
        omega = units.angular_speed(working_speed_rpm(case))
        energy = masses.rotor_energy + masses.load_energy
        limits_nm.append((energy / (omega * shortest_s) - load_nm) / ratio)
    return min(limits_nm)


@cites(HOLDING_AND_STOPPING)
class BrakeRange(BrakeRule):
    """From the least that holds to the most that stops gently. Unknown poles count as four."""

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        most_nm = strongest_nm(case)
        if unknown(most_nm):
            return
        if needs_a_brake(case.request):
            self._name_the_range(sheet, case, most_nm)
        elif unknown(brake_nm(case)) and not unknown(masses_of(case).factor):
            if most_nm <= 0:
                sheet.warn("no_brake_is_gentle_enough")
                return
            sheet.values["max_brake_torque_nm"] = rounded_down(most_nm)
            at_most = term("at_the_motor", torque=plain(rounded_down(most_nm)))
            sheet.order("brake", Designation("≤ ", at_most))

    def _name_the_range(self, sheet: UnitSheet, case: UnitCase, most_nm: float) -> None:
        least_nm = max(torque_to_hold_nm(case) / likely_ratio(case), LEAST_BRAKE_NM)
        if unknown(least_nm):
            return
        if most_nm <= 0 or rounded_up(least_nm) > rounded_down(most_nm):
            sheet.warn("no_brake_fits", least=rounded_up(least_nm))
            return
        passing = Range(least_nm=rounded_up(least_nm), most_nm=rounded_down(most_nm))
        sheet.values["min_brake_torque_nm"] = passing.least_nm
        sheet.values["max_brake_torque_nm"] = passing.most_nm
        ends = {"least": passing.least_nm, "most": passing.most_nm}
        poles = int(case.motor.poles)
        within = passing.least_nm <= brake_nm(case) <= passing.most_nm
        if case.fitted.poles_assumed:
            torque_nm = brake_nm(case) if within else passing.offered_nm
            sheet.warn("brake_range_for_poles", torque=torque_nm, poles=poles, **ends)
        elif within:
            sheet.mention("brake_within_range", **ends)
        else:
            sheet.warn("brake_range", torque=passing.offered_nm, **ends)


RULES = (BrakeRange(),)
