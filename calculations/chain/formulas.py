"""A roller chain's geometry and ratings. z and n are the small sprocket's, Z is the large one's."""

import math

from calculations.limits import EPSILON
from calculations.units import INCH_MM, POUND_FORCE_N


def pitch_diameter_mm(pitch_mm: float, teeth: int) -> float:
    """d = p / sin(180° / z).

    >>> round(pitch_diameter_mm(25.4, 19), 2)
    154.32
    """
    return pitch_mm / math.sin(math.pi / teeth)


def tip_diameter_mm(pitch_diameter_mm: float, roller_mm: float) -> float:
    return pitch_diameter_mm + 0.8 * roller_mm


def links_for(pitches: float, small: int, large: int) -> int:
    """X = 2A + (z + Z)/2 + ((Z − z)/2π)² / A, up to an even number, which needs no cranked link.

    >>> links_for(40, 19, 57)
    120
    """
    exact = 2 * pitches + (small + large) / 2 + ((large - small) / math.tau) ** 2 / pitches
    return 2 * math.ceil(exact / 2 - EPSILON)


def pitches_for(links: int, small: int, large: int) -> float:
    """The centre distance in pitches that `links` give; 0 if they do not reach round.

    >>> round(25.4 * pitches_for(120, 19, 57), 1)
    1029.9
    """
    free = links - (small + large) / 2
    root = free**2 - 8 * ((large - small) / math.tau) ** 2
    return (free + math.sqrt(root)) / 4 if free > 0 and root >= 0 else 0


def chain_speed_m_s(pitch_mm: float, teeth: int, speed_rpm: float) -> float:
    return teeth * pitch_mm * speed_rpm / 60000


def strand_rating_kw(k_plate: float, k_impact: float, teeth: int, speed_rpm: float) -> float:
    """The lesser of the plates' fatigue and the rollers' impact, as in ANSI B29.1.

    >>> round(strand_rating_kw(0.001278, 10071, 17, 300), 2)
    4.62
    """
    return min(k_plate * teeth**1.08 * speed_rpm**0.9, k_impact * (teeth / speed_rpm) ** 1.5)


def galling_speed_rpm(pitch_mm: float, teeth: int, strand_pull_n: float) -> float:
    """The speed above which the pins gall, with p in inches and F in lbf:

    n = 1000·(82.5 / (7.95^p·1.0278^z·1.323^(F/1000)))^(1 / (1.59·lg p + 1.873))
    """
    unloaded, per_newton, exponent = _galling_terms(pitch_mm, teeth)
    return 1000 * math.exp(max((unloaded - per_newton * strand_pull_n) / exponent, -50))


def galling_pull_n(pitch_mm: float, teeth: int, speed_rpm: float) -> float:
    """The inverse: the pull on one strand at which this speed is the limit."""
    unloaded, per_newton, exponent = _galling_terms(pitch_mm, teeth)
    return (unloaded - exponent * math.log(speed_rpm / 1000)) / per_newton


def _galling_terms(pitch_mm: float, teeth: int) -> tuple[float, float, float]:
    # In logarithms, because 1.323^F overflows under an absurd pull.
    p = pitch_mm / INCH_MM
    unloaded = math.log(82.5) - p * math.log(7.95) - teeth * math.log(1.0278)
    return unloaded, math.log(1.323) / (1000 * POUND_FORCE_N), 1.59 * math.log10(p) + 1.873


def largest_hub_mm(pitch_mm: float, teeth: int) -> float:
    """The hub that clears the chain's plates, by ANSI B29.1: p·(cot(180°/z) − 1) − 0.030 in.

    >>> round(largest_hub_mm(25.4, 17))
    110
    """
    return pitch_mm * (1 / math.tan(math.pi / teeth) - 1) - 0.03 * INCH_MM
