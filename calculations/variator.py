"""Variators: the curves of a belt variator, and the rolling point of a flat-disc one."""

import math
from typing import NamedTuple

from calculations.preliminary import preliminary_sheet
from calculations.sheet import Solution, holds, note
from calculations.units import torque_nm

POINTS = 11


class BeltVariator(NamedTuple):
    # `driver`, `driven` or `both`. With both, the two diameters add up to a constant.
    adjusted: str
    speed_rpm: float
    # At the highest speed.
    power_kw: float
    min_diameter_mm: float
    max_diameter_mm: float
    fixed_diameter_mm: float = 0


class FlatDisc(NamedTuple):
    disc_radius_mm: float
    roller_radius_mm: float
    roller_width_mm: float
    normal_force_n: float
    friction: float
    torque_nm: float
    speed_rpm: float


def variator_curves(variator: BeltVariator) -> Solution:
    """At a constant belt pull, torque follows the driven diameter and power the driving one."""
    adjusted, n1, power, low, high, fixed = variator
    sheet, rows = preliminary_sheet("variator"), []
    largest = fixed if adjusted == "driven" else high
    pull = 6e7 * power / (math.pi * largest * n1)
    sheet.step(
        "belt_pull_n", "F", "6·10⁷·{P} / (π·{D_1}·{n_1})", pull, P=power, D_1=largest, n_1=n1
    )
    for point in range(POINTS):
        growing = low + (high - low) * point / (POINTS - 1)
        d1, d2 = (
            fixed if adjusted == "driven" else growing,
            fixed if adjusted == "driver" else low + high - growing,
        )
        n2, carried = n1 * d1 / d2, power * d1 / largest
        rows.append((100 * point / (POINTS - 1), d1, d2, n2, torque_nm(carried, n2), carried))
    columns = (
        "setting_percent",
        "driver_diameter_mm",
        "driven_diameter_mm",
        "output_speed_rpm",
        "torque_nm",
        "power_kw",
    )
    sheet.table("curves", columns, rows)
    slow, fast = (
        sheet.step(name, symbol, "{n_1}·{D_1} / {D_2}", row[3], n_1=n1, D_1=row[1], D_2=row[2])
        for name, symbol, row in (
            ("min_speed_rpm", "n_min", rows[0]),
            ("max_speed_rpm", "n_max", rows[-1]),
        )
    )
    span = sheet.step("speed_range", "R", "{n_max} / {n_min}", fast / slow, n_max=fast, n_min=slow)
    sheet.values["characteristic"] = {"driver": "constant_torque", "driven": "constant_power"}.get(
        adjusted, "mixed"
    )
    return sheet.solution(f"1 : {span:.3g}")


def check_flat_disc(disc: FlatDisc) -> Solution:
    """M = μ·p·(2mR − b²/4 + m²) gives the offset m; the loss is μ·p·ω·(b²/4 + m²)."""
    big_r, r, b, force, mu, torque, speed = disc
    sheet = preliminary_sheet("flat_disc")
    designation = f"R {big_r:g}, r {r:g}, b {b:g}"
    if not holds(b / 2, big_r):
        sheet.fail("geometry", note("roller_over_centre"))
        return sheet.solution(designation)
    most = sheet.step(
        "slip_torque_nm",
        "M_max",
        "{μ}·{F}·{R} / 1000",
        mu * force * big_r / 1000,
        μ=mu,
        F=force,
        R=big_r,
    )
    sheet.check("slip", torque, most, "Nm")
    if holds(torque, most):
        p = sheet.step("line_load_n_mm", "p", "{F} / {b}", force / b, F=force, b=b)
        m = math.sqrt(big_r**2 + b * b / 4 + 1000 * torque / (mu * p)) - big_r
        at = {"R": big_r, "b": b, "M": torque, "μ": mu, "p": p, "m": m}
        sheet.step("offset_mm", "m", "√({R}² + {b}²/4 + 1000·{M} / ({μ}·{p})) − {R}", m, **at)
        n2 = sheet.step(
            "output_speed_rpm",
            "n_2",
            "{n_1}·{r} / ({R} + {m})",
            speed * r / (big_r + m),
            n_1=speed,
            r=r,
            **at,
        )
        omega = at["ω"] = n2 * math.tau / 60
        loss = sheet.step(
            "loss_w",
            "P_v",
            "{μ}·{p}·{ω}·({b}²/4 + {m}²) / 1000",
            mu * p * omega * (b * b / 4 + m * m) / 1000,
            **at,
        )
        power = sheet.step("power_kw", "P", "{M}·{ω} / 1000", torque * omega / 1000, **at)
        sheet.step(
            "efficiency",
            "η",
            "{P} / ({P} + {P_v}/1000)",
            power / (power + loss / 1000),
            P=power,
            P_v=loss,
        )
    return sheet.solution(designation)
