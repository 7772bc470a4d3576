"""What the two numbers of a check on the motor do not say."""

from calculations._columns import unknown
from calculations.gearmotor._motion import brake_nm
from calculations.gearmotor._sizing import Sizing
from calculations.gearmotor.catalogue import Unit
from calculations.gearmotor.demand import Demand
from calculations.gearmotor.motor_rules import RATED_STARTS
from calculations.limits import Verdict, holds
from calculations.sheet import UNCERTAIN_PERCENT, Check, Note, note

_ON_MOTOR_DATA = (
    "mass_acceleration",
    "starts",
    "wheel_slip",
    "ramp_torque",
    "ramp_on_gears",
    "rms_torque",
)


def explained(check: Check, demand: Demand, sizing: Sizing, unit: Unit) -> Check:
    if check.code == "motor_poles":
        reason = note("has_poles", poles=demand.fitted(unit).figures.poles)
        return check._replace(demand=None, capacity=None, reason=reason)
    why = _reason(check, demand, sizing, unit)
    return check._replace(reason=why) if why else check


def _reason(check: Check, demand: Demand, sizing: Sizing, unit: Unit) -> Note | None:
    if check.code in _ON_MOTOR_DATA and None in (check.demand, check.capacity):
        return note("no_motor_data")
    start, (low, high) = sizing.start, UNCERTAIN_PERCENT
    match check.code, check.verdict:
        case "mass_acceleration", Verdict.REFER:
            return note("large_masses")
        case "wheel_slip", Verdict.REFER:
            return note("lengthen_the_ramp" if sizing.span else "wheels_slip")
        case "starts", Verdict.REFER:
            return note("starts_estimated", low=low, high=high)
        case "starts", Verdict.PASS if start and unknown(start.stated_starts):
            if not holds(check.demand or 0, start.estimated_starts * low / 100):
                return note("rated_for_starts", starts=RATED_STARTS)
        case "holding_brake", _:
            fitted = demand.fitted(unit)
            if unknown(brake_nm(demand, fitted.figures)):
                return note(
                    "brake_or_backstop" if demand.request.load.runs == "back" else "brake_not_known"
                )
            if check.capacity is None:
                return note("no_motor_data")
            if fitted.poles_assumed:
                return note("brake_as_for_eight_poles")
    return None
