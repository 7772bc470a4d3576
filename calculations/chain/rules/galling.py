"""The speed above which pin and bush gall."""

import math
from typing import NamedTuple

from calculations.chain.case import Case, Judges, Rule
from calculations.chain.rules.pull import power_at_pull_kw
from calculations.references import SHIGLEY, cites
from calculations.sheet import Sheet
from calculations.units import INCH_MM, POUND_FORCE_N

# Under an absurd pull the limit is held at e to this power, times 1000/min, and not at 0.
_LEAST_LOGARITHM = -50


class _Terms(NamedTuple):
    """The equation in logarithms, because 1.323^F overflows under an absurd pull."""

    unloaded: float
    per_newton: float
    exponent: float


def _terms(pitch_mm: float, teeth: int) -> _Terms:
    pitch_in = pitch_mm / INCH_MM
    return _Terms(
        unloaded=math.log(82.5) - pitch_in * math.log(7.95) - teeth * math.log(1.0278),
        per_newton=math.log(1.323) / (1000 * POUND_FORCE_N),
        exponent=1.59 * math.log10(pitch_in) + 1.873,
    )


def galling_speed_rpm(pitch_mm: float, teeth: int, strand_pull_n: float) -> float:
    """n = 1000·(82.5 / (7.95^p·1.0278^z·1.323^(F/1000)))^(1 / (1.59·lg p + 1.873)).

    p is in inches, and F is the pull on one strand in lbf.
    """
    terms = _terms(pitch_mm, teeth)
    logarithm = (terms.unloaded - terms.per_newton * strand_pull_n) / terms.exponent
    return 1000 * math.exp(max(logarithm, _LEAST_LOGARITHM))


def galling_pull_n(pitch_mm: float, teeth: int, speed_rpm: float) -> float:
    """The inverse: the pull on one strand at which this speed is the limit."""
    terms = _terms(pitch_mm, teeth)
    return (terms.unloaded - terms.exponent * math.log(speed_rpm / 1000)) / terms.per_newton


@cites(SHIGLEY.at("section 17-5"))
def galling(sheet: Sheet, case: Case) -> None:
    """The small sprocket's speed stays within the galling speed."""
    pitch_mm = case.chain.pitch_mm
    strand_pull_n = case.pull_n / case.chain.strands
    limit_rpm = sheet.step(
        "galling_speed_rpm",
        "n_g",
        "1000·(82.5 / (7.95^{p_in}·1.0278^{z}·1.323^({F_lbf}/1000)))"
        "^(1 / (1.59·lg {p_in} + 1.873))",
        galling_speed_rpm(pitch_mm, case.small_teeth, strand_pull_n),
        p_in=pitch_mm / INCH_MM,
        z=case.small_teeth,
        F_lbf=strand_pull_n / POUND_FORCE_N,
    )
    sheet.check("galling", case.small_speed_rpm, limit_rpm, "1/min", strength=False)

    most_pull_n = galling_pull_n(pitch_mm, case.small_teeth, case.small_speed_rpm)
    case.power_limits_kw["P_g"] = power_at_pull_kw(case, case.chain.strands * most_pull_n)


RULES = (Rule(galling, judges=Judges.STRENGTH),)
