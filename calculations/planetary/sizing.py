"""A set's centre distance by flank pressure, and its module by root strength."""

from collections.abc import Sequence
from typing import NamedTuple

from typing_extensions import deprecated

from calculations.gears.strength import RING_FORM_FACTOR
from calculations.limits import holds
from calculations.planetary.gears import Mesh
from calculations.sheet import Sheet, note

# ISO 54, series I.
MODULES_MM = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50)
_MOST_CLOSED_TEETH = 1


class Sizing(NamedTuple):
    """The defaults are those of the lectures' example, for case-hardened steel."""

    application_factor: float = 1.2
    flank_load_mpa: float = 8
    width_to_diameter: float = 1
    form_factor: float = 4.62
    root_strength_mpa: float = 900
    root_safety: float = 1.67


def least_centre_distance_mm(torque_nm: float, spread: float, u: float, k_width: float) -> float:
    """a = ∛(M·(u ± 1)⁴ / (4·u·K·b/d)), where `spread` is u ± 1.

    >>> round(least_centre_distance_mm(4000, 4, 3, 8))
    220
    """
    return (1000 * torque_nm * spread**4 / (4 * u * k_width)) ** (1 / 3)


def least_module_mm(torque_nm: float, spread: float, distance_mm: float, sizing: Sizing) -> float:
    """m = S·M·(u ± 1)²·Y_FS / (2·a²·σ_F·b/d)."""
    demand = sizing.root_safety * 1000 * torque_nm * spread**2 * sizing.form_factor
    return demand / (2 * distance_mm**2 * sizing.root_strength_mpa * sizing.width_to_diameter)


@deprecated("Use size_set.")
def size_kb(sheet: Sheet, sizing: Sizing, sun: Mesh, torque_nm: float, planets: int) -> None:
    """By the sun's mesh alone."""
    size_set(sheet, sizing, [(sun, torque_nm)], planets, stepped=False)


def size_set(
    sheet: Sheet, sizing: Sizing, loads: Sequence[tuple[Mesh, float]], planets: int, stepped: bool
) -> None:
    """Takes each central wheel's mesh and torque. All get one module and one width."""
    first = loads[0][0]
    # The wheel that b/d is of: a plain set's sun, and otherwise the smallest.
    narrowest = min(min(mesh.teeth, mesh.planet) for mesh, _ in loads) if stepped else first.teeth
    sized = [
        _size_mesh(sizing, mesh, torque / planets, narrowest, not stepped and mesh is first)
        for mesh, torque in loads
    ]
    needed, governing = max(sized, key=lambda each: each[0])
    sheet.include(governing if stepped else sized[0][1])
    if not stepped and len(sized) > 1:
        # A plain set is sized by its sun, and then checked at its ring.
        ring = sized[1][1].steps[-1]._replace(name="ring_module_mm", symbol="m_B")
        sheet.steps.append(ring)
        sheet.values[ring.name] = ring.value
    if not (module := next((each for each in MODULES_MM if holds(needed, each)), None)):
        sheet.refer("module", note("no_standard_module", module=needed))
        return
    # Shift can open a mesh by several teeth, but closing it by as many leaves no pressure angle.
    reaches = [mesh.reach for mesh, _ in loads]
    reach = max(min(reaches), max(reaches) - _MOST_CLOSED_TEETH)
    at = {"m": module, "Σz": reach, "z": narrowest, "ψ": sizing.width_to_diameter}
    sheet.step("module_mm", "m", "⌈{m_req}⌉", module, m_req=needed)
    sheet.check("module", needed, module, "mm")
    sheet.step("centre_distance_mm", "a", "{m}·{Σz} / 2", module * reach / 2, **at)
    sheet.step("face_width_mm", "b", "{ψ}·{m}·{z}", at["ψ"] * module * narrowest, **at)


def _size_mesh(
    sizing: Sizing, mesh: Mesh, torque_nm: float, narrowest: float, is_sun: bool
) -> tuple[float, Sheet]:
    """The module that one mesh needs, with its steps."""
    sheet = Sheet("planetary", "lectures")
    small, large = (mesh.teeth, mesh.planet) if is_sun else sorted((mesh.teeth, mesh.planet))
    sizing = sizing._replace(width_to_diameter=sizing.width_to_diameter * narrowest / small)
    if mesh.internal:
        sizing = sizing._replace(form_factor=max(sizing.form_factor, RING_FORM_FACTOR))
    at = dict(zip(("K_A", "K", "ψ", "Y_FS", "σ_F", "S"), sizing, strict=True))
    at |= {"z_1": small, "z_2": large, "z": mesh.teeth, "M_z": torque_nm, "Σz": mesh.reach}
    u = at["u"] = sheet.step("tooth_ratio", "u", "{z_2} / {z_1}", large / small, **at)
    torque = at["K_A"] * torque_nm * small / mesh.teeth
    at["M"] = sheet.step("mesh_torque_nm", "M", "{K_A}·{M_z}·{z_1} / {z}", torque, **at)
    spread, written = (u - 1, "({u} − 1)") if mesh.internal else (u + 1, "({u} + 1)")
    a = least_centre_distance_mm(torque, spread, u, at["K"] * at["ψ"])
    formula = "∛(1000·{M}·" + written + "⁴ / (4·{u}·{K}·{ψ}))"
    at["a_min"] = sheet.step("least_centre_distance_mm", "a_min", formula, a, **at)
    by_flank, by_root = 2 * a / mesh.reach, least_module_mm(torque, spread, a, sizing)
    formula = "{S}·1000·{M}·" + written + "²·{Y_FS} / (2·{a_min}²·{σ_F}·{ψ})"
    if not is_sun:
        # Many teeth put the real centre distance far over a_min, which eases the root.
        by_root = (by_root * by_flank**2) ** (1 / 3)
        formula = "∛(2000·{S}·{M}·{Y_FS} / ({z_1}²·{σ_F}·{ψ}))"
    at["m_min"] = sheet.step("least_module_mm", "m_min", formula, by_root, **at)
    formula = "max({m_min}; 2·{a_min} / {Σz})"
    return sheet.step("needed_module_mm", "m_req", formula, max(by_root, by_flank), **at), sheet
