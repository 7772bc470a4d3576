"""Cycloidal and harmonic gears: the ratio from the teeth, and the teeth for a ratio."""

from calculations.limits import holds
from calculations.preliminary import preliminary_sheet
from calculations.sheet import Solution, note

# The lectures' ratios. Ordinary cycloidal units have 6 to 119, and precision ones 31 to 192.
RATIOS = {"cycloidal": (6, 192), "harmonic": (50, 300), "double_harmonic": (300, 30_000)}
_DIFFERENCE = {"cycloidal": 1, "harmonic": 2}


def ratio_of(teeth: tuple[int, ...]) -> float | None:
    """With the (first) outer ring fixed. None if the output stands still.

    >>> ratio_of((200, 202)), ratio_of((98, 100, 99, 101))
    (-100.0, -4949.0)
    """
    if len(teeth) == 2:
        return -teeth[0] / (teeth[1] - teeth[0])
    z, big_z, z2, big_z2 = teeth
    return z * big_z2 / (z * big_z2 - big_z * z2) if z * big_z2 != big_z * z2 else None


def teeth_for(kind: str, ratio: float) -> tuple[int, ...]:
    """The nearest that can be had; for a double gear, the fewest teeth within 0.5 %."""
    if difference := _DIFFERENCE.get(kind):
        inner = max(2, round(ratio * difference))
        return inner, inner + difference
    sets = ((z, z + 2, z + k, z + k + 2) for z in range(98, 601) for k in range(1, 41))
    return min(
        sets, key=lambda teeth: (max(abs(abs(ratio_of(teeth) or 0) / ratio - 1), 0.005), teeth[3])
    )


def check_harmonic(kind: str, teeth: tuple[int, ...], wanted: float | None) -> Solution:
    sheet, pairs = preliminary_sheet("harmonic"), list(zip(teeth[::2], teeth[1::2], strict=True))
    designation = sheet.values["teeth"] = ", ".join(f"{inner}/{outer}" for inner, outer in pairs)
    if any(outer <= inner for inner, outer in pairs):
        sheet.fail("geometry", note("ring_too_small"))
    elif (ratio := ratio_of(teeth)) is None:
        sheet.fail("geometry", note("no_motion"))
    else:
        formula = "−{z} / ({Z} − {z})" if len(pairs) == 1 else "{z}·{Z_2} / ({z}·{Z_2} − {Z}·{z_2})"
        sheet.step(
            "ratio", "i", formula, ratio, **dict(zip(("z", "Z", "z_2", "Z_2"), teeth, strict=False))
        )
        if wanted:
            error = 100 * (abs(ratio) / wanted - 1)
            sheet.step(
                "ratio_error_percent", "Δi", "100·(|{i}| / {i_w} − 1)", error, i=ratio, i_w=wanted
            )
        low, high = RATIOS[kind]
        if holds(low, abs(ratio)) and holds(abs(ratio), high):
            sheet.check("usual_range", abs(ratio), high, "", strength=False)
        else:
            sheet.refer("usual_range", note("unusual_ratio", low=low, high=high))
        if kind != "cycloidal" and any((outer - inner) % 2 for inner, outer in pairs):
            sheet.refer("geometry", note("odd_difference"))
    return sheet.solution(designation)
