"""Variators: the curves of a belt variator, and the rolling point of a flat-disc one."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calculations.belt.catalogue import BeltCatalogue
from calculations.limits import Verdict, holds
from calculations.preliminary import check_against_range, preliminary_sheet
from calculations.sheet import Sheet, Solution, Sourced, note, worst
from calculations.special_tables import TractionPair, VariatorType
from calculations.units import torque_nm

POINTS = 11
# The disc is of steel.
DISC_MODULUS_MPA = 210_000
# The contact's half width over the roller's radius, up to which Hertz's formula is trusted.
WIDEST_CONTACT = 0.3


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


class BeltLimits(NamedTuple):
    kind: VariatorType | None = None
    # The maker's. Otherwise the catalogue's V-belts show whether one belt can take the pull.
    permitted_pull_n: float | None = None
    belts: BeltCatalogue | None = None


def variator_curves(variator: BeltVariator, limits: BeltLimits | None = None) -> Solution:
    """At a constant belt pull, torque follows the driven diameter and power the driving one."""
    adjusted, n1, power, low, high, fixed = variator
    sheet, rows = preliminary_sheet("variator"), []
    largest = fixed if adjusted == "driven" else high
    pull = _pull_n(power, largest, n1)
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
    _check_belt(sheet, variator, limits or BeltLimits(), (rows[0], rows[-1]))
    return sheet.solution(f"1 : {span:.3g}")


def _check_belt(
    sheet: Sheet, variator: BeltVariator, limits: BeltLimits, ends: Sequence[Sequence[float]]
) -> None:
    if kind := limits.kind:
        ranges = kind.usual_range, kind.widest_range
        check_against_range(sheet, "speed_range", sheet.values["speed_range"], ranges, "")
        sheet.checks[-1] = sheet.checks[-1]._replace(strength=False)
        sheet.check("power", variator.power_kw, kind.max_power_kw, "kW")
    else:
        sheet.refer("speed_range", note("no_variator_type"))
    if permitted := limits.permitted_pull_n:
        sheet.given("permitted_pull_n", "F_P", permitted)
        sheet.check("belt_pull", sheet.values["belt_pull_n"], permitted, "N")
        return
    pulls = _v_belt_pulls(limits.belts, variator.speed_rpm, ends) if limits.belts else []
    if pulls:
        sheet.lookup("permitted_pull_n", "F_P", max(pulls), "rating_table")
    if pulls and holds(sheet.values["belt_pull_n"], max(pulls).value):
        sheet.check("belt_pull", sheet.values["belt_pull_n"], max(pulls).value, "N")
        sheet.mention("v_belt_stands_in")
    else:
        sheet.refer("belt_pull", note("no_belt_for_the_pull"))


def _v_belt_pulls(
    belts: BeltCatalogue, speed_rpm: float, ends: Sequence[Sequence[float]]
) -> list[Sourced]:
    """For each section that is rated at both ends of the range, the pull of one belt."""
    pulls = []
    for ratings in belts.range(None).ratings.values():
        found = []
        for _setting, driver, driven, *_ in ends:
            small = min(driver, driven)
            if rating := ratings.at(small, max(driver, driven) / small, speed_rpm * driver / small):
                found.append(rating._replace(value=_pull_n(rating.value, driver, speed_rpm)))
        pulls += [min(found)] if len(found) == len(ends) else []
    return pulls


def _pull_n(power_kw: float, diameter_mm: float, speed_rpm: float) -> float:
    return 6e7 * power_kw / (math.pi * diameter_mm * speed_rpm)


def check_flat_disc(disc: FlatDisc, pairs: Sequence[TractionPair] = ()) -> Solution:
    """M = μ·p·(2mR − b²/4 + m²) gives the offset m; the loss is μ·p·ω·(b²/4 + m²).

    Of several pairs of materials, the sheet takes the one that bears the contact best.
    """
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
    if contacts := [_contact(disc, pair) for pair in pairs]:
        sheet.include(min(contacts, key=_rank))
    else:
        sheet.refer("contact_stress", note("no_permitted_stress"))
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


def _contact(disc: FlatDisc, pair: TractionPair) -> Sheet:
    sheet, own = Sheet("flat_disc", "lectures"), pair.elastic_modulus_mpa
    sheet.values["roller_material"] = pair.code
    at = {"F": disc.normal_force_n, "b": disc.roller_width_mm, "r": disc.roller_radius_mm}
    at["E"] = 2 * own * DISC_MODULUS_MPA / (own + DISC_MODULUS_MPA)
    stress = 0.418 * math.sqrt(at["F"] * at["E"] / (at["b"] * at["r"]))
    sheet.step("contact_stress_mpa", "σ_H", "0.418·√({F}·{E} / ({b}·{r}))", stress, **at)
    sheet.lookup("permitted_stress_mpa", "σ_HP", pair.figure("low_stress_mpa"), "lectures")
    limits = pair.low_stress_mpa, pair.high_stress_mpa
    check_against_range(sheet, "contact_stress", stress, limits, "MPa")
    sheet.check("friction", disc.friction, pair.max_friction, "", strength=False)
    if not holds(2 * at["F"] / (math.pi * at["b"] * stress), WIDEST_CONTACT * at["r"]):
        sheet.refer("geometry", note("roller_flattened"))
    return sheet


def _rank(contact: Sheet) -> tuple[int, float]:
    """By verdict, and then by the reserve. For a fail, friction counts too."""
    stress, friction = (check.utilisation or 0 for check in contact.checks[:2])
    return list(Verdict).index(worst(contact.checks)), max(stress, friction * (friction > 1))
