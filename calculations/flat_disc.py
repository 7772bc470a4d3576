"""A flat-disc variator: a roller drives a steel disc by friction, on a line along its radius.

Only one point of that line rolls. The rest slips, and that is the loss.
"""

import math
from collections.abc import Sequence
from typing import Annotated, NamedTuple

from calculations.limits import Verdict, holds
from calculations.preliminary import check_against_range, preliminary_sheet
from calculations.references import LECTURES, MANUAL, cites
from calculations.refusals import Between, check_fields
from calculations.sheet import Sheet, Solution, note, worst
from calculations.special_tables import TractionPair
from calculations.units import angular_speed

# The disc is of steel.
DISC_MODULUS_MPA = 210_000
# The contact's half width over the roller's radius, up to which Hertz's formula is trusted.
WIDEST_CONTACT = 0.3

_OUR_METHOD = MANUAL.at("methods/special.md: Variators")
_BEST_FIRST = (Verdict.PASS, Verdict.REFER, Verdict.FAIL)


class FlatDisc(NamedTuple):
    # R, from the disc's centre to the middle of the roller.
    disc_radius_mm: Annotated[float, Between(10, 50_000)]
    # r.
    roller_radius_mm: Annotated[float, Between(1, 5000)]
    # b.
    roller_width_mm: Annotated[float, Between(0.5, 1000)]
    # F, which presses the roller against the disc.
    normal_force_n: Annotated[float, Between(1, 10_000_000)]
    # μ.
    friction: Annotated[float, Between(0.01, 2)]
    # M, on the disc.
    torque_nm: Annotated[float, Between(0, 1_000_000)]
    # n_1, of the roller.
    speed_rpm: Annotated[float, Between(0.01, 100_000)]


class _Contact(NamedTuple):
    """How one pair of materials bears the contact."""

    working: Sheet
    # The stress over the permitted one. Where the friction is too high, its share counts too.
    utilisation: float

    @property
    def rank(self) -> tuple[int, float]:
        return _BEST_FIRST.index(worst(self.working.checks)), self.utilisation


def check_flat_disc(disc: FlatDisc, pairs: Sequence[TractionPair] = ()) -> Solution:
    """Of several pairs of materials, the sheet takes the one that bears the contact best."""
    check_fields(disc)
    sheet = preliminary_sheet("flat_disc")
    if _roller_fits(sheet, disc):
        grips = _grips(sheet, disc)
        _best_contact(sheet, disc, pairs)
        if grips:
            _write_running(sheet, disc)
    return sheet.solution(
        f"R {disc.disc_radius_mm:g}, r {disc.roller_radius_mm:g}, b {disc.roller_width_mm:g}"
    )


@cites(LECTURES.at("TÉNYLEGES ÁTTÉTEL"))
def _roller_fits(sheet: Sheet, disc: FlatDisc) -> bool:
    """b/2 ≤ R, because the balance of torques takes the whole line on one side of the centre."""
    fits = holds(disc.roller_width_mm / 2, disc.disc_radius_mm)
    if not fits:
        sheet.fail("geometry", note("roller_over_centre"))
    return fits


@cites(LECTURES.at("VARIÁTOROK TEHERBÍRÁSA"))
def _grips(sheet: Sheet, disc: FlatDisc) -> bool:
    """M ≤ μ·F·R, or else the whole line slips."""
    slip_torque_nm = sheet.step(
        "slip_torque_nm",
        "M_max",
        "{μ}·{F}·{R} / 1000",
        disc.friction * disc.normal_force_n * disc.disc_radius_mm / 1000,
        μ=disc.friction,
        F=disc.normal_force_n,
        R=disc.disc_radius_mm,
    )
    sheet.check("slip", disc.torque_nm, slip_torque_nm, "Nm")
    return holds(disc.torque_nm, slip_torque_nm)


@cites(_OUR_METHOD)
def _best_contact(sheet: Sheet, disc: FlatDisc, pairs: Sequence[TractionPair]) -> None:
    contacts = [_contact(disc, pair) for pair in pairs]
    if contacts:
        sheet.include(min(contacts, key=lambda contact: contact.rank).working)
    else:
        sheet.refer("contact_stress", note("no_permitted_stress"))


@cites(LECTURES.at("ÉRINTKEZÉSI FESZÜLTSÉG"), LECTURES.at("NEM KENT VARIÁTOROK"), _OUR_METHOD)
def _contact(disc: FlatDisc, pair: TractionPair) -> _Contact:
    """Hertz's stress and the friction stay within those of the roller's material on steel.

    E = 2·E_1·E_2 / (E_1 + E_2) is the mean modulus of the roller and the disc, in MPa.
    """
    sheet = Sheet(element="flat_disc", source="lectures")
    sheet.values["roller_material"] = pair.code
    force_n = disc.normal_force_n
    width_mm = disc.roller_width_mm
    radius_mm = disc.roller_radius_mm
    roller_mpa = pair.elastic_modulus_mpa
    modulus_mpa = 2 * roller_mpa * DISC_MODULUS_MPA / (roller_mpa + DISC_MODULUS_MPA)
    stress_mpa = sheet.step(
        "contact_stress_mpa",
        "σ_H",
        "0.418·√({F}·{E} / ({b}·{r}))",
        0.418 * math.sqrt(force_n * modulus_mpa / (width_mm * radius_mm)),
        F=force_n,
        E=modulus_mpa,
        b=width_mm,
        r=radius_mm,
    )
    sheet.lookup("permitted_stress_mpa", "σ_HP", pair.figure("low_stress_mpa"), "lectures")
    permitted_mpa = (pair.low_stress_mpa, pair.high_stress_mpa)
    check_against_range(sheet, "contact_stress", stress_mpa, permitted_mpa, "MPa")
    sheet.check("friction", disc.friction, pair.max_friction, "", strength=False)

    half_width_mm = 2 * force_n / (math.pi * width_mm * stress_mpa)
    if not holds(half_width_mm, WIDEST_CONTACT * radius_mm):
        sheet.refer("geometry", note("roller_flattened"))

    utilisation = _share(stress_mpa, pair.low_stress_mpa)
    friction_share = _share(disc.friction, pair.max_friction)
    if friction_share > 1:
        utilisation = max(utilisation, friction_share)
    return _Contact(working=sheet, utilisation=utilisation)


def _share(demand: float, capacity: float) -> float:
    return demand / capacity if capacity else 0


def _write_running(sheet: Sheet, disc: FlatDisc) -> None:
    """The rolling point lies m further out than the roller's middle, which slows the disc.

    M = μ·p·(2·m·R − b²/4 + m²) gives m, by the lectures' TÉNYLEGES ÁTTÉTEL. The loss is
    P_v = μ·p·ω·(b²/4 + m²), by VARIÁTOROK VESZTESÉGEI, HATÁSFOKA. p is the line load in N/mm, and
    ω the disc's angular speed in 1/s. `FlatDisc` has the other symbols.
    """
    radius_mm = disc.disc_radius_mm
    width_mm = disc.roller_width_mm
    line_load_n_mm = sheet.step(
        "line_load_n_mm",
        "p",
        "{F} / {b}",
        disc.normal_force_n / width_mm,
        F=disc.normal_force_n,
        b=width_mm,
    )
    traction_n_mm = disc.friction * line_load_n_mm
    rolling_radius_mm = math.sqrt(
        radius_mm**2 + width_mm * width_mm / 4 + 1000 * disc.torque_nm / traction_n_mm
    )
    offset_mm = sheet.step(
        "offset_mm",
        "m",
        "√({R}² + {b}²/4 + 1000·{M} / ({μ}·{p})) − {R}",
        rolling_radius_mm - radius_mm,
        R=radius_mm,
        b=width_mm,
        M=disc.torque_nm,
        μ=disc.friction,
        p=line_load_n_mm,
    )
    output_speed_rpm = sheet.step(
        "output_speed_rpm",
        "n_2",
        "{n_1}·{r} / ({R} + {m})",
        disc.speed_rpm * disc.roller_radius_mm / (radius_mm + offset_mm),
        n_1=disc.speed_rpm,
        r=disc.roller_radius_mm,
        R=radius_mm,
        m=offset_mm,
    )
    omega = angular_speed(output_speed_rpm)
    loss_w = sheet.step(
        "loss_w",
        "P_v",
        "{μ}·{p}·{ω}·({b}²/4 + {m}²) / 1000",
        traction_n_mm * omega * (width_mm * width_mm / 4 + offset_mm * offset_mm) / 1000,
        μ=disc.friction,
        p=line_load_n_mm,
        ω=omega,
        b=width_mm,
        m=offset_mm,
    )
    power_kw = sheet.step(
        "power_kw", "P", "{M}·{ω} / 1000", disc.torque_nm * omega / 1000, M=disc.torque_nm, ω=omega
    )
    sheet.step(
        "efficiency",
        "η",
        "{P} / ({P} + {P_v}/1000)",
        power_kw / (power_kw + loss_w / 1000),
        P=power_kw,
        P_v=loss_w,
    )
