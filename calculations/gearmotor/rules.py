"""The rules of the maker's selection guide, each once.

The search calls them with NumPy columns, one entry for each unit. The sheet and the drive train
call them with one unit's numbers.
"""

from calculations._columns import Number, larger, lesser, unknown, where
from calculations._limit import NEVER, Limit
from calculations.limits import exceeds


def sizing_factor(mechanical: Number, thermal: Number, gear_reserve: Number) -> Number:
    """k = max(1, f1·f2·f3 / fB, f4·f5). Never under 1: the motor must still turn the load.

    Source: the brochure's two service factors, with fB as other makers' tables give it.

    >>> sizing_factor(1.5, 1.12, gear_reserve=1.2), sizing_factor(0.9, 0.8, gear_reserve=1)
    (1.25, 1.0)
    """
    return larger(larger(1.0, thermal), mechanical / gear_reserve)


def torque(k: Number, load_nm: Number, rated_nm: Number) -> Limit:
    """k·M ≤ M_N, with the load's torque at the unit's speed. Source: the brochure."""
    return Limit("torque", k * load_nm, rated_nm, "Nm")


def motor_power(k: Number, load_kw: Number, motor_kw: Number) -> Limit:
    """k·P ≤ P_N, with the load's power at the unit's speed. Source: the brochure."""
    return Limit("motor_power", k * load_kw, motor_kw, "kW")


def losses(load_kw: Number, motor_kw: Number, efficiency_percent: Number) -> Limit:
    """P ≤ P_N·η, or `refer`. Source: the best efficiency that the brochure states.

    Some printed ratings imply more output than their motor has, so the torque rule is not enough.
    """
    return Limit("losses", load_kw, motor_kw * efficiency_percent / 100, "kW", fails_over=NEVER)


def heat(load_kw: Number, efficiency_percent: Number, thermal: float, thermal_kw: Number) -> Limit:
    """max(1, f4·f5)·P / η ≤ P_th. Source: makers of worm gears, who limit the power taken in.

    Pauses get no credit, because f4 is another maker's figure for a motor.
    """
    taken_in = max(1, thermal) * 100 * load_kw / efficiency_percent
    # Among a column of units, those with no thermal figure ask nothing.
    return Limit("heat", where(thermal_kw < NEVER, taken_in, 0), thermal_kw, "kW")


def element_pull_n(torque_nm: Number, fz: float, pitch_diameter_mm: float) -> Number:
    """F_z = 2000·M·fz / d, for a sprocket, pulley or pinion. Source: the makers' usual formula.

    >>> element_pull_n(200, 1.25, 100)
    5000.0
    """
    return 2000 * torque_nm * fz / pitch_diameter_mm


def shaft_load_n(radial_n: float, pull_n: Number, axial_n: float) -> Number:
    """F_s = max(Fr, F_z) + 2·Fa. Source: the brochure's table of radial loads."""
    return larger(radial_n, pull_n) + 2 * axial_n


def shaft(load_n: Number, permitted_n: Number, ceiling_n: Number) -> Limit:
    """F_s ≤ Fr max. Source: the brochure's table of radial loads.

    Without a figure nothing proves a pass, but the ceiling, which is a slower or a larger shaft's
    figure, can prove a fail.
    """
    disproved = unknown(permitted_n) & exceeds(load_n, ceiling_n)
    return Limit("shaft_load", load_n, where(disproved, ceiling_n, permitted_n), "N")


def starting_ratio(series_ratio: Number, gear_reserve: Number) -> Number:
    """1.8·min(1, fB): gears that are weaker than their rating are weaker at starting too."""
    return series_ratio * lesser(1, gear_reserve)


def starting_torque(starting_nm: Number, ratio: Number, rated_nm: Number) -> Limit:
    """M_A ≤ ratio·M_N, or `refer`. Source: the brochure, which asks to be consulted above it."""
    return Limit("starting_torque", starting_nm, ratio * rated_nm, "Nm", fails_over=NEVER)


def speed(error_percent: Number, tolerance_percent: float) -> Limit:
    """|Δn| ≤ the request's tolerance."""
    return Limit("speed", abs(error_percent), tolerance_percent, "%", strength=False)


def unit_service_factor(gear_reserve: float, torque_share: float, power_share: float) -> float:
    """f_u = fB·min(M_N / M, P_N / P): what a data sheet means by the unit's service factor."""
    return gear_reserve * min(torque_share, power_share)
