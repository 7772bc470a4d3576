"""How far a speed is from the wanted one, and what the machine will do there."""

from calculations.columns import F
from calculations.limits import holds
from calculations.sheet import Note, Sheet, note

# A speed that is further off than this gets a warning.
_NOTICED_PERCENT = 5
# A fan that runs this much too fast already asks 3 % more of its motor.
_FAN_NOTICED_FROM = 1.01


def error_percent(real: F, wanted: F | float) -> F:
    """Δn = 100·(n_2 − n) / n, of a speed or a ratio.

    >>> error_percent(63, 60), error_percent(57, 60)
    (5.0, -5.0)
    """
    return 100 * (real - wanted) / wanted


def write_speed_error(sheet: Sheet, real: float, wanted: float, symbol: str = "n") -> float:
    """`symbol` is what this sheet calls the wanted speed."""
    formula = "100·({n_2} − {n}) / {n}".replace("{n}", "{" + symbol + "}")
    operands = {"n_2": real, symbol: wanted}
    return sheet.step("speed_error_percent", "Δn", formula, error_percent(real, wanted), **operands)


def off_speed_warnings(
    speed_rpm: float,
    wanted_rpm: float,
    torque_curve: str = "constant",
    wanted_m_s: float | None = None,
) -> list[Note]:
    """A fan's or pump's flow follows the speed, its pressure the square, its power the cube."""
    share = speed_rpm / wanted_rpm
    is_a_fan = torque_curve == "quadratic" or (torque_curve == "either" and share > 1)
    off_percent = abs(error_percent(speed_rpm, wanted_rpm))
    if holds(off_percent, _NOTICED_PERCENT) and not (is_a_fan and share > _FAN_NOTICED_FROM):
        return []

    percent = round(off_percent, 1)
    direction = "fast" if share > 1 else "slow"
    if is_a_fan:
        warning = note(
            "fan_off_speed",
            percent=percent,
            direction=direction,
            flow=round(100 * share),
            pressure=round(100 * share**2),
            power=round(100 * share**3),
        )
    elif wanted_m_s:
        warning = note(
            "travel_off_speed",
            percent=percent,
            direction=direction,
            speed=float(f"{share * wanted_m_s:.3g}"),
            wanted=float(f"{wanted_m_s:.3g}"),
        )
    else:
        warning = note("off_speed", percent=percent, direction=direction, share=round(100 * share))
    return [warning]
