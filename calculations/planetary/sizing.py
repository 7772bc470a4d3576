"""A KB set's centre distance by flank pressure, and its module by root strength."""

from typing import NamedTuple

from calculations.planetary.gears import Mesh
from calculations.sheet import Sheet, holds, note

# ISO 54, series I.
MODULES_MM = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50)


class Sizing(NamedTuple):
    """The defaults are those of the lectures' example, for case-hardened steel."""

    application_factor: float = 1.2
    flank_load_mpa: float = 8
    width_to_diameter: float = 1
    form_factor: float = 4.62
    root_strength_mpa: float = 900
    root_safety: float = 1.67


def size_kb(sheet: Sheet, sizing: Sizing, sun: Mesh, torque_nm: float, planets: int) -> None:
    k_a, k, width, y_fs, strength, safety = sizing
    u = sheet.step(
        "tooth_ratio", "u", "{z_p} / {z}", sun.planet / sun.teeth, z_p=sun.planet, z=sun.teeth
    )
    m = sheet.step(
        "mesh_torque_nm",
        "M",
        "{K_A}·{M_s} / {N}",
        k_a * torque_nm / planets,
        K_A=k_a,
        M_s=torque_nm,
        N=planets,
    )
    at = {"M": m, "u": u, "ψ": width}
    a = (1000 * m * (u + 1) ** 4 / (4 * u * k * width)) ** (1 / 3)
    sheet.step(
        "least_centre_distance_mm",
        "a_min",
        "∛(1000·{M}·({u} + 1)⁴ / (4·{u}·{K}·{ψ}))",
        a,
        K=k,
        **at,
    )
    least = safety * 1000 * m * (u + 1) ** 2 * y_fs / (2 * a * a * strength * width)
    formula = "{S}·1000·{M}·({u} + 1)²·{Y_FS} / (2·{a_min}²·{σ_F}·{ψ})"
    sheet.step(
        "least_module_mm", "m_min", formula, least, S=safety, Y_FS=y_fs, a_min=a, σ_F=strength, **at
    )
    needed = max(least, 2 * a / sun.reach)
    if not (module := next((each for each in MODULES_MM if holds(needed, each)), None)):
        sheet.refer("module", note("no_standard_module", module=needed))
        return
    sheet.step(
        "module_mm",
        "m",
        "⌈max({m_min}; 2·{a_min} / {Σz})⌉",
        module,
        m_min=least,
        a_min=a,
        Σz=sun.reach,
    )
    sheet.check("module", needed, module, "mm")
    sheet.step(
        "centre_distance_mm", "a", "{m}·{Σz} / 2", module * sun.reach / 2, m=module, Σz=sun.reach
    )
    sheet.step(
        "face_width_mm",
        "b",
        "{ψ}·{m}·{z}",
        width * module * sun.teeth,
        ψ=width,
        m=module,
        z=sun.teeth,
    )
