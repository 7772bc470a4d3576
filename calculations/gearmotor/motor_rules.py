"""The rules for starting, inverter duty, holding and energy, each once.

Like those in `rules`, they serve one unit's numbers and NumPy columns alike. An energy E is J·ω²,
which is twice the kinetic one. η is the series' efficiency times the machine's.
"""

from collections.abc import Mapping

from calculations._columns import Number, larger, lesser, unknown, where
from calculations._limit import NEVER, Limit
from calculations.limits import exceeds, holds
from calculations.sheet import UNCERTAIN_PERCENT
from calculations.units import angular_speed

RATED_HZ = 50
# Above each mass acceleration factor, the load class is at least this one.
CLASS_ABOVE = ((0.3, "II"), (3, "V"), (10, "VI"))
# Above it, NORD and Motovario ask to be consulted.
HIGHEST_MASS_FACTOR = 10
# The brochure's ratings hold for so many starts an hour.
RATED_STARTS = 10
# Above so many, a drive whose load's inertia is unknown is `refer`.
UNCHECKED_STARTS = 100
# How well a self-cooled motor cools on a ramp and at rest, against running.
SELF_COOLING = (0.75, 0.5)


def energy(inertia_kgm2: Number, speed_rpm: Number) -> Number:
    """E = J·ω²."""
    return inertia_kgm2 * angular_speed(speed_rpm) ** 2


def mass_acceleration(factor: Number) -> Limit:
    """E / E_M ≤ 10, or `refer`."""
    return Limit(
        "mass_acceleration", factor, HIGHEST_MASS_FACTOR, "", fails_over=NEVER, strength=False
    )


def for_mass_factor(factor: Number, usual: Number, by_class: Mapping[str, Number]) -> Number:
    """What goes with the load class that this mass acceleration factor makes the least."""
    for bound, load_class in CLASS_ABOVE:
        usual = where(exceeds(factor, bound), by_class[load_class], usual)
    return usual


def motor_load(power_kw: Number, efficiency_percent: Number, motor_kw: Number) -> Number:
    """p = P / (η_gears·P_N)."""
    return 100 * power_kw / (efficiency_percent * motor_kw)


def start_time_s(
    driven_energy: Number, torque_ratio: Number, p: Number, motor_kw: Number
) -> Number:
    """t = (E_M + E/η) / ((m − p)·P_N). A motor that cannot turn the load takes as good as for ever.

    >>> round(start_time_s(785.2, 2.5, 0.6747, 4), 4)
    0.1075
    """
    return driven_energy / (larger(torque_ratio - p, 1e-9) * 1000 * motor_kw)


def starts_from_no_load(no_load: Number, p: Number, torque_ratio: Number, factor: Number) -> Number:
    """Z = Z_0·(1 − p/m) / (1 + E/E_M), from the maker's figure for the bare motor."""
    return larger(no_load * (1 - p / torque_ratio) / (1 + factor), 0)


def starts_by_current(
    duty_cycle: float, p: Number, current_ratio: Number, start_s: Number, margin: float
) -> Number:
    """Z = 3600·(ED + (1 − ED)/2 − ED·p²) / (S·(I_A/I_N)²·t): no more heat than at rated current.

    >>> round(starts_by_current(1, 0.6747, 6.4, 0.1075, margin=2))
    223
    """
    room = duty_cycle + (1 - duty_cycle) / 2 - duty_cycle * p**2
    return larger(3600 * room / (margin * current_ratio**2 * start_s), 0)


def starts(wanted: float, stated: Number, estimated: Number, factor: Number) -> Limit:
    """The maker's figure is sharp, and an estimate decides only clear cases.

    Up to a mass acceleration factor of 10, the ratings themselves vouch for 10 starts.
    """
    guessed = unknown(stated)
    vouched = guessed & holds(factor, HIGHEST_MASS_FACTOR) & holds(wanted, RATED_STARTS)
    permitted = where(guessed, estimated, stated)
    permitted = where(vouched, where(permitted > RATED_STARTS, permitted, RATED_STARTS), permitted)
    low, high = (where(guessed, percent / 100, 1) for percent in UNCERTAIN_PERCENT)
    return Limit("starts", wanted, permitted, "1/h", where(vouched, 1, low), high, strength=False)


def wheel_slip(acceleration_m_s2: Number, slip_m_s2: float) -> Limit:
    """a ≤ μ_0·g·driven share, or `refer`."""
    return Limit(
        "wheel_slip", acceleration_m_s2, slip_m_s2, "m/s²", fails_over=NEVER, strength=False
    )


def frequency_hz(speed_rpm: Number, rated_rpm: Number) -> Number:
    """f = 50·n / n_2: the rated speed is the one at 50 Hz."""
    return RATED_HZ * speed_rpm / rated_rpm


def available_torque_nm(rated_nm: Number, frequency: Number) -> Number:
    """M_av = M_N·min(1, 50/f): above 50 Hz the field weakens."""
    return rated_nm * lesser(1, RATED_HZ / frequency)


def inertia_torque_nm(driven_energy: Number, ramp_s: float, speed_rpm: Number) -> Number:
    """M_J = (E_M + E/η) / (t·ω)."""
    return driven_energy / (ramp_s * angular_speed(speed_rpm))


def rms_torque_nm(phases: list[tuple[Number, float, float]]) -> Number:
    """M_rms = √(Σ M²·t / Σ c·t), for phases of a torque, a time, and how well the motor cools.

    >>> round(rms_torque_nm([(4.73, 0.15, 1), (0.12, 0.85, 1), (-4.49, 0.15, 1), (0, 2.6, 1)]), 3)
    1.306
    """
    heat = sum(torque**2 * seconds for torque, seconds, _ in phases)
    return (heat / sum(seconds * cooling for _, seconds, cooling in phases)) ** 0.5


def holding_brake(needed_nm: float, sure_nm: Number, likely_nm: Number) -> Limit:
    """S·M_st ≤ M_B·i, at the output shaft.

    Where the poles are assumed, it passes as for eight of them, and fails as for the assumed ones.
    """
    return Limit("holding_brake", needed_nm, sure_nm, "Nm", 1, likely_nm / sure_nm, strength=False)


def stop_time_s(total_energy: float, brake_nm: float, load_nm: float, speed_rpm: float) -> float:
    """t = J·ω / (M_B + M_L), where M_L is negative when lowering. Any one shaft will do."""
    return total_energy / (angular_speed(speed_rpm) * (brake_nm + load_nm))


def stop_heat_j(total_energy: float, brake_nm: float, load_nm: float) -> float:
    """W = ½·J·ω²·M_B / (M_B + M_L)."""
    return total_energy / 2 * brake_nm / (brake_nm + load_nm)


def motor_loss_kw(motor_kw: float, efficiency_percent: float, p: float) -> float:
    """P_V = P_N·(1/η_N − 1)·(0.4 + 0.6·p²): an estimate, fitted to 18 of NORD's motors."""
    return motor_kw * (100 / efficiency_percent - 1) * (0.4 + 0.6 * p**2)


def least_efficiency_class(motor_kw: float) -> str:
    """What Regulation (EU) 2019/1781 asks of a single-speed motor: IE3 from 0.75 kW."""
    return "IE3" if holds(0.75, motor_kw) else "IE2"
