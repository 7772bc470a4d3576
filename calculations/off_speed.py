"""How far a speed is from the wanted one, and what the machine will do there."""

from calculations._columns import Number
from calculations.limits import holds
from calculations.sheet import Note, Sheet

_NOTICED_PERCENT = 5
# A fan that runs this much too fast already asks 3 % more of its motor.
_FAN_NOTICED_FROM = 1.01


def error_percent(real: Number, wanted: float) -> Number:
    """Δn = 100·(n_2 − n) / n, of a speed or a ratio.

    >>> error_percent(63, 60), error_percent(57, 60)
    (5.0, -5.0)
    """
    return 100 * (real - wanted) / wanted


def write_speed_error(sheet: Sheet, real: float, wanted: float, symbol: str = "n") -> float:
    """`symbol` is the wanted speed's on this sheet."""
    formula, error = f"100·({{n_2}} − {{{symbol}}}) / {{{symbol}}}", error_percent(real, wanted)
    return sheet.step("speed_error_percent", "Δn", formula, error, n_2=real, **{symbol: wanted})


def off_speed_warnings(
    speed_rpm: float,
    wanted_rpm: float,
    torque_curve: str = "constant",
    wanted_m_s: float | None = None,
) -> list[Note]:
    """A fan's or pump's flow follows the speed, its pressure the square, its power the cube."""
    share = speed_rpm / wanted_rpm
    fan = torque_curve == "quadratic" or (torque_curve == "either" and share > 1)
    percent = abs(error_percent(speed_rpm, wanted_rpm))
    if holds(percent, _NOTICED_PERCENT) and not (fan and share > _FAN_NOTICED_FROM):
        return []
    off = {"percent": round(percent, 1), "direction": "fast" if share > 1 else "slow"}
    if fan:
        flow, pressure, power = (round(100 * share**exponent) for exponent in (1, 2, 3))
        return [Note("fan_off_speed", off | {"flow": flow, "pressure": pressure, "power": power})]
    if wanted_m_s:
        real, wanted = (float(f"{v:.3g}") for v in (share * wanted_m_s, wanted_m_s))
        return [Note("travel_off_speed", off | {"speed": real, "wanted": wanted})]
    return [Note("off_speed", off | {"share": round(100 * share)})]
