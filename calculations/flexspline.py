"""The flexspline of a harmonic gear: bent by the generator, and twisted by the torque."""

import math
from typing import Annotated, NamedTuple

from calculations.limits import holds
from calculations.preliminary import preliminary_sheet
from calculations.references import LECTURES, MANUAL, cites
from calculations.refusals import Between, check_fields
from calculations.sheet import Sheet, Solution, note

# The formulas are those of a thin shell, whose wall and deflection are at most this share of
# its radius.
THIN_SHELL_SHARE = 0.05


class Stresses(NamedTuple):
    bending_mpa: float
    shear_mpa: float
    equivalent_mpa: float


class Flexspline(NamedTuple):
    radius_mm: Annotated[float, Between(3, 2000)]
    deflection_mm: Annotated[float, Between(0.01, 100)]
    torque_nm: Annotated[float, Between(0.001, 10_000_000)]
    # The share of the circumference that carries the torque.
    load_share: Annotated[float, Between(0.15, 0.4)]
    # If no wall is given, the check takes the one with the least stress.
    wall_mm: Annotated[float | None, Between(0.01, 200)] = None
    permitted_stress_mpa: Annotated[float | None, Between(1, 2000)] = None
    elastic_modulus_gpa: Annotated[float, Between(1, 700)] = 210
    poisson_ratio: Annotated[float, Between(0, 0.5)] = 0.3

    def stresses_mpa(self, wall_mm: float) -> Stresses:
        """σ = 1.5·E/(1 − ν²)·(h/r)·(w/r), τ = M / (2π·r²·h·k) and σ_e = √(σ² + 3τ²).

        h is the wall, r the radius and w the deflection, all in mm. E is in MPa, the torque M in
        N·mm, and k is the load share.

        >>> cup = Flexspline(radius_mm=100, deflection_mm=2, torque_nm=5520, load_share=0.2)
        >>> round(cup.stresses_mpa(3.3).equivalent_mpa)
        325
        """
        shell_modulus_mpa = 1000 * self.elastic_modulus_gpa / (1 - self.poisson_ratio**2)
        bending_mpa = 1.5 * shell_modulus_mpa * wall_mm * self.deflection_mm / self.radius_mm**2
        section_modulus_mm3 = math.tau * self.radius_mm**2 * wall_mm * self.load_share
        shear_mpa = 1000 * self.torque_nm / section_modulus_mm3
        return Stresses(
            bending_mpa=bending_mpa,
            shear_mpa=shear_mpa,
            equivalent_mpa=math.sqrt(bending_mpa**2 + 3 * shear_mpa**2),
        )


def check_flexspline(given: Flexspline) -> Solution:
    check_fields(given)
    sheet = preliminary_sheet("flexspline")
    best_wall_mm = _write_best_wall(sheet, given)
    wall_mm = given.wall_mm or best_wall_mm
    sheet.values["wall_mm"] = wall_mm
    sheet.values["least_stress_mpa"] = given.stresses_mpa(best_wall_mm).equivalent_mpa
    _check_stress(sheet, given, wall_mm)
    _check_thin_shell(sheet, given, wall_mm)
    _tabulate_walls(sheet, given, best_wall_mm)
    return sheet.solution(f"r {given.radius_mm:g}, h {wall_mm:.3g}")


def _write_best_wall(sheet: Sheet, given: Flexspline) -> float:
    """h_opt = √(√3·τ_1 / σ_1) in mm, where σ_1 and τ_1 are the stresses in a wall of 1 mm.

    σ grows with the wall and τ falls with it, so the equivalent stress is least where σ² = 3τ².
    """
    at_1_mm = given.stresses_mpa(1)
    return sheet.step(
        "best_wall_mm",
        "h_opt",
        "√(√3·{τ_1} / {σ_1})",
        math.sqrt(math.sqrt(3) * at_1_mm.shear_mpa / at_1_mm.bending_mpa),
        τ_1=at_1_mm.shear_mpa,
        σ_1=at_1_mm.bending_mpa,
    )


@cites(LECTURES.at("HULLÁMHAJTÓMŰ"), MANUAL.at("methods/gears.md: A flexspline"))
def _check_stress(sheet: Sheet, given: Flexspline, wall_mm: float) -> None:
    """The equivalent stress must stay within what the material permits in fatigue.

    The formulas are on the slide that begins “A hullámkerékben ébredő legnagyobb hajlító
    feszültség”.
    """
    stresses = given.stresses_mpa(wall_mm)
    sheet.step(
        "bending_stress_mpa",
        "σ",
        "1500·{E} / (1 − {ν}²)·{h}·{w} / {r}²",
        stresses.bending_mpa,
        E=given.elastic_modulus_gpa,
        ν=given.poisson_ratio,
        h=wall_mm,
        w=given.deflection_mm,
        r=given.radius_mm,
    )
    sheet.step(
        "shear_stress_mpa",
        "τ",
        "1000·{M} / (2π·{r}²·{h}·{k})",
        stresses.shear_mpa,
        M=given.torque_nm,
        r=given.radius_mm,
        h=wall_mm,
        k=given.load_share,
    )
    sheet.step(
        "equivalent_stress_mpa",
        "σ_e",
        "√({σ}² + 3·{τ}²)",
        stresses.equivalent_mpa,
        σ=stresses.bending_mpa,
        τ=stresses.shear_mpa,
    )
    if given.permitted_stress_mpa:
        sheet.check("stress", stresses.equivalent_mpa, given.permitted_stress_mpa, "MPa")
    else:
        sheet.refer("stress", note("no_fatigue_strength"))


@cites(MANUAL.at("methods/gears.md: A flexspline"))
def _check_thin_shell(sheet: Sheet, given: Flexspline, wall_mm: float) -> None:
    """A wall or a deflection too large for the formulas of a thin shell is `refer`."""
    if not holds(max(wall_mm, given.deflection_mm), THIN_SHELL_SHARE * given.radius_mm):
        sheet.refer("geometry", note("not_a_thin_shell"))


def _tabulate_walls(sheet: Sheet, given: Flexspline, best_wall_mm: float) -> None:
    """The stresses in walls from a third of the best one to twice it, for the plot."""
    rows = []
    for sixths in range(2, 13):
        wall_mm = best_wall_mm * sixths / 6
        stresses = given.stresses_mpa(wall_mm)
        rows.append((wall_mm, stresses.bending_mpa, stresses.shear_mpa, stresses.equivalent_mpa))
    columns = ("wall_mm", "bending_stress_mpa", "shear_stress_mpa", "equivalent_stress_mpa")
    sheet.table("walls", columns, rows)
