"""The flexspline of a harmonic gear: bent by the generator, and twisted by the torque."""

import math
from typing import NamedTuple

from calculations.limits import holds
from calculations.preliminary import preliminary_sheet
from calculations.sheet import Solution, note

# The wall over the radius, up to which the lectures treat it as a thin shell.
THIN = 0.05


class Flexspline(NamedTuple):
    radius_mm: float
    deflection_mm: float
    torque_nm: float
    # The share of the circumference that carries the torque.
    load_share: float
    # Otherwise the best.
    wall_mm: float | None = None
    permitted_stress_mpa: float | None = None
    elastic_modulus_gpa: float = 210
    poisson_ratio: float = 0.3

    def stresses_mpa(self, wall_mm: float) -> tuple[float, float, float]:
        """σ = 1.5·E/(1 − ν²)·(h/r)·(w/r), τ = M / (2π·r²·h·k), and √(σ² + 3τ²)."""
        stiffness = 1000 * self.elastic_modulus_gpa / (1 - self.poisson_ratio**2)
        bending = 1.5 * stiffness * wall_mm * self.deflection_mm / self.radius_mm**2
        shear = 1000 * self.torque_nm / (math.tau * self.radius_mm**2 * wall_mm * self.load_share)
        return bending, shear, math.sqrt(bending**2 + 3 * shear**2)


def check_flexspline(given: Flexspline) -> Solution:
    sheet, r = preliminary_sheet("flexspline"), given.radius_mm
    # σ grows with the wall and τ falls with it, so their sum is least where σ² = 3τ².
    sigma, tau, _ = given.stresses_mpa(1)
    best = math.sqrt(math.sqrt(3) * tau / sigma)
    sheet.step("best_wall_mm", "h_opt", "√(√3·{τ_1} / {σ_1})", best, τ_1=tau, σ_1=sigma)
    wall = given.wall_mm or best
    sheet.values |= {"wall_mm": wall, "least_stress_mpa": given.stresses_mpa(best)[2]}
    sigma, tau, total = given.stresses_mpa(wall)
    at = {"h": wall, "r": r, "w": given.deflection_mm, "M": given.torque_nm, "k": given.load_share}
    at |= {"E": given.elastic_modulus_gpa, "ν": given.poisson_ratio, "σ": sigma, "τ": tau}
    sheet.step("bending_stress_mpa", "σ", "1500·{E} / (1 − {ν}²)·{h}·{w} / {r}²", sigma, **at)
    sheet.step("shear_stress_mpa", "τ", "1000·{M} / (2π·{r}²·{h}·{k})", tau, **at)
    sheet.step("equivalent_stress_mpa", "σ_e", "√({σ}² + 3·{τ}²)", total, **at)
    if given.permitted_stress_mpa:
        sheet.check("stress", total, given.permitted_stress_mpa, "MPa")
    else:
        sheet.refer("stress", note("no_fatigue_strength"))
    if not holds(max(wall, given.deflection_mm), THIN * r):
        sheet.refer("geometry", note("not_a_thin_shell"))
    walls = (best * step / 6 for step in range(2, 13))
    columns = ("wall_mm", "bending_stress_mpa", "shear_stress_mpa", "equivalent_stress_mpa")
    sheet.table("walls", columns, [(each, *given.stresses_mpa(each)) for each in walls])
    return sheet.solution(f"r {r:g}, h {wall:.3g}")
