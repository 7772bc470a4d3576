"""Units: which one a name carries, how people spell them, and torque against power."""

import math
from functools import cache

from calculations.columns import F

GRAVITY_M_S2 = 9.80665
POUND_KG = 0.45359237
POUND_FORCE_N = POUND_KG * GRAVITY_M_S2
INCH_MM = 25.4
FOOT_M = 0.3048
MILE_M = 5280 * FOOT_M
SHORT_TON_KG = 2000 * POUND_KG
LONG_TON_KG = 2240 * POUND_KG
HORSEPOWER_KW = 550 * FOOT_M * POUND_FORCE_N / 1000
METRIC_HORSEPOWER_KW = 75 * GRAVITY_M_S2 / 1000

# Longer endings first, so that `_kg_m` is not read as `_m`.
_UNIT_BY_ENDING = {
    "_kg_per_kw": "kg/kW",
    "current_400v_a": "A",
    "_current_a": "A",
    "_life_h": "h",
    "_w_m2k": "W/(m²·K)",
    "_l_min": "l/min",
    "_kg_m2": "kg/m²",
    "_m2": "m²",
    "_kwh_year": "kWh",
    "_m_s2": "m/s²",
    "_t_h": "t/h",
    "_kgm2": "kg·m²",
    "_mm2_s": "mm²/s",
    "_mm2_n": "mm²/N",
    "_kg_m3": "kg/m³",
    "_n_mm": "N/mm",
    "_pa_s": "Pa·s",
    "_gpa": "GPa",
    "_pa": "N/m²",
    "_um": "µm",
    "_per_hour": "1/h",
    "_percent": "%",
    "_minutes": "min",
    "_kg_m": "kg/m",
    "_m_s": "m/s",
    "_mm2": "mm²",
    "_rpm": "1/min",
    "_deg": "°",
    "_mpa": "MPa",
    "_nm": "Nm",
    "_kw": "kW",
    "_kn": "kN",
    "_kg": "kg",
    "_mm": "mm",
    "_hz": "Hz",
    "_kj": "kJ",
    "_s": "s",
    "_m": "m",
    "_v": "V",
    "_n": "N",
    "_w": "W",
    "_c": "°C",
    "hours_per_day": "h",
}

_FORCES_N = {"n": 1.0, "dan": 10.0, "kn": 1000.0, "kp": GRAVITY_M_S2, "kgf": GRAVITY_M_S2} | (
    dict.fromkeys(("lbf", "lb", "lbs"), POUND_FORCE_N)
    | {"н": 1.0, "кн": 1000.0, "кгс": GRAVITY_M_S2}
)

# A bare “ton” is none of these, and whoever writes it is asked which is meant.
_TONS_KG = (
    dict.fromkeys(("tonne", "tonnes", "tonna", "metricton", "metrictons"), 1000.0)
    | dict.fromkeys(("shortton", "shorttons", "uston", "ustons"), SHORT_TON_KG)
    | dict.fromkeys(("longton", "longtons"), LONG_TON_KG)
)
_AN_HOUR = ("/h", "/hr", "/hour", "perhour", "/óra")

# For each unit that we compute in: its spellings and relatives, with the factor that converts them.
_SPELLINGS: dict[str, dict[str, float]] = {
    "kW": {"kw": 1, "квт": 1, "w": 0.001, "вт": 0.001, "hp": HORSEPOWER_KW}
    | dict.fromkeys(("le", "ps", "cv", "ch", "лс"), METRIC_HORSEPOWER_KW),
    "Nm": {"nm": 1.0, "danm": 10.0, "knm": 1000.0, "kpm": GRAVITY_M_S2, "kgfm": GRAVITY_M_S2}
    | {"нм": 1.0, "кнм": 1000.0, "кгсм": GRAVITY_M_S2}
    | dict.fromkeys(("lbin", "lbfin", "inlb", "inlbs", "inlbf", "lbsin"), POUND_FORCE_N * 0.0254)
    | dict.fromkeys(("lbft", "lbfft", "ftlb", "ftlbs", "ftlbf", "lbsft"), POUND_FORCE_N * FOOT_M),
    "N": _FORCES_N,
    "kN": {name: factor / 1000 for name, factor in _FORCES_N.items()},
    "1/min": dict.fromkeys(
        ("1/min", "/min", "min1", "rpm", "r/min", "u/min", "upm", "ford/perc", "f/perc", "1/perc"),
        1.0,
    )
    | dict.fromkeys(("giri/min", "giri/1'", "tr/min", "t/min", "rev/min", "obr/min", "ot/min"), 1.0)
    | dict.fromkeys(("об/мин", "1/мин", "мин1"), 1.0),
    "mm": {"mm": 1, "мм": 1, "cm": 10, "m": 1000, "ft": 12 * INCH_MM}
    | dict.fromkeys(("in", "inch", "inches", '"', "″", "”", "coll", "col"), INCH_MM),
    "µm": {"µm": 1, "μm": 1, "um": 1, "mm": 1000},
    "Pa·s": {"pas": 1, "mpas": 0.001, "cp": 0.001},
    "mm²/s": {"mm2/s": 1, "cst": 1},
    "mm²": {"mm2": 1, "cm2": 100},
    "kg": {"kg": 1, "кг": 1, "t": 1000, "lb": POUND_KG, "lbs": POUND_KG}
    | _TONS_KG
    # A load may be given by its weight, which is converted to the mass that weighs as much.
    | {name: _FORCES_N[name] / GRAVITY_M_S2 for name in ("n", "dan", "kn", "kgf", "kp", "lbf")},
    "m": {"m": 1, "mm": 0.001, "cm": 0.01, "km": 1000, "ft": FOOT_M, "feet": FOOT_M},
    "m/s": {"m/s": 1, "m/min": 1 / 60, "m/perc": 1 / 60, "ft/s": FOOT_M}
    | {"mph": MILE_M / 3600, "km/h": 1 / 3.6}
    | {"m/sec": 1, "mm/s": 0.001, "in/s": FOOT_M / 12, "in/sec": FOOT_M / 12}
    | dict.fromkeys(("fpm", "ft/min"), FOOT_M / 60),
    # “tph” may mean short tons, which are lighter, so reading it as tonnes errs on the safe side.
    "t/h": {"t/h": 1, "t/óra": 1, "kg/h": 0.001, "kg/s": 3.6, "t/hr": 1, "kg/hr": 0.001}
    | {"tph": 1, "mtph": 1, "stph": SHORT_TON_KG / 1000}
    | {ton + hour: kg / 1000 for ton, kg in _TONS_KG.items() for hour in _AN_HOUR}
    | dict.fromkeys(("lb/h", "lb/hr", "lbs/h", "lbs/hr"), POUND_KG / 1000),
    "kg/m": {"kg/m": 1, "lb/ft": POUND_KG / FOOT_M},
    "kg/m³": {"kg/m3": 1, "lb/ft3": POUND_KG / FOOT_M**3}
    | dict.fromkeys(("t/m3", "kg/l", "kg/dm3", "g/cm3"), 1000),
    "kg·m²": {"kgm2": 1, "kgcm2": 0.0001, "lbft2": POUND_KG * FOOT_M**2},
    "s": {"s": 1.0, "sec": 1, "second": 1, "seconds": 1, "mp": 1, "ms": 0.001},
    "m²": {"m2": 1, "ft2": FOOT_M**2, "sqft": FOOT_M**2},
    "MPa": {"mpa": 1, "n/mm2": 1},
    "°": {"°": 1, "deg": 1, "fok": 1},
    "°C": {"°c": 1, "℃": 1, "c": 1},
    "h": {"h": 1.0, "óra": 1, "h/day": 1, "h/d": 1, "h/nap": 1, "óra/nap": 1}
    | dict.fromkeys(("hr", "hrs", "hours", "hr/day", "hrs/day", "hours/day"), 1.0),
    "min": {"min": 1, "perc": 1},
    "1/h": {"1/h": 1, "/h": 1},
}
# Spellings are compared without superscripts, spaces and signs of multiplication.
_PLAIN = str.maketrans("³²¹", "321", " \u00a0·∙•⋅×*.-−–⁻^")


@cache
def unit_of(name: str) -> str:
    """The unit that a value's name ends in, or nothing for a pure number.

    >>> unit_of("output_torque_nm"), unit_of("mass_kg_m"), unit_of("belts")
    ('Nm', 'kg/m', '')
    """
    return next((unit for end, unit in _UNIT_BY_ENDING.items() if name.endswith(end)), "")


def conversion_factor(spelling: str, unit: str) -> float | None:
    """What turns a number in `spelling` into one in `unit`; None if they do not measure the same.

    >>> conversion_factor("daN·m", "Nm"), conversion_factor("kW", "Nm")
    (10.0, None)
    """
    spellings = _SPELLINGS.get(unit) or {unit.lower().translate(_PLAIN): 1.0}
    return spellings.get(spelling.lower().translate(_PLAIN)) if unit else None


def is_a_unit(spelling: str) -> bool:
    return any(conversion_factor(spelling, unit) for unit in _SPELLINGS)


def usual_spellings(unit: str) -> tuple[str, ...]:
    """The units to offer for a figure that we keep in `unit`."""
    forces = ("N", "daN", "kN", "lbf")
    others = {
        "kW": ("W", "hp", "LE"),
        "Nm": ("daNm", "lb-in", "lb-ft"),
        "mm": ("in",),
        "kg": ("lb",),
    }
    return forces if unit in forces else (unit, *others.get(unit, ()))


def angular_speed(speed_rpm: F) -> F:
    """ω = 2π·n / 60, in 1/s."""
    return speed_rpm * math.tau / 60


def rim_speed_m_s(diameter_mm: float, speed_rpm: float) -> float:
    """v = π·d·n / 60000."""
    return math.pi * diameter_mm * speed_rpm / 60000


def power_kw(torque_nm: F, speed_rpm: F | float) -> F:
    """P = M·n·2π / 60000.

    >>> round(power_kw(1460, 100), 2)
    15.29
    """
    return torque_nm * speed_rpm * math.tau / 60000


def torque_nm(power_kw: F, speed_rpm: F) -> F:
    """M = 60000·P / (2π·n).

    >>> round(torque_nm(10, 100), 1)
    954.9
    """
    return 60000 * power_kw / (math.tau * speed_rpm)
