"""A set's centre distance by flank pressure, and its module by root strength."""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

from calculations.gears.strength import RING_FORM_FACTOR
from calculations.limits import holds
from calculations.planetary.gears import Mesh
from calculations.references import LECTURES, MANUAL, cites
from calculations.refusals import Between
from calculations.sheet import Sheet, Sourced, note

# ISO 54, series I.
MODULES_MM = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50)
# Profile shift can open a mesh by several teeth. Closing it by as many leaves no pressure angle.
_MOST_CLOSED_TEETH = 1


class Sizing(NamedTuple):
    """The defaults are those of the lectures' example, for case-hardened steel."""

    # K_A.
    application_factor: Annotated[float, Between(1, 5)] = 1.2
    # K, the permitted flank load.
    flank_load_mpa: Annotated[float, Between(0.1, 30)] = 8
    # ψ = b/d, where d is a plain set's sun, and otherwise the smallest wheel.
    width_to_diameter: Annotated[float, Between(0.1, 2)] = 1
    # Y_FS.
    form_factor: Annotated[float, Between(2, 8)] = 4.62
    # σ_F.
    root_strength_mpa: Annotated[float, Between(20, 2000)] = 900
    # S.
    root_safety: Annotated[float, Between(1, 10)] = 1.67


class LoadedMesh(NamedTuple):
    mesh: Mesh
    # The central wheel's whole torque, which all the planets share.
    torque_nm: float


class Size(NamedTuple):
    """All of a set's wheels get one module and one width."""

    module_mm: float
    centre_distance_mm: float
    face_width_mm: float


class _Need(NamedTuple):
    """What one mesh needs, with the steps that led there."""

    least_centre_distance_mm: float
    root_module_mm: float
    tooth_sum: float
    working: Sheet

    @property
    def module_mm(self) -> float:
        """The module that serves both the root and the flank."""
        return max(self.root_module_mm, 2 * self.least_centre_distance_mm / self.tooth_sum)

    def write_module(self, sheet: Sheet, name: str, symbol: str) -> None:
        sheet.step(
            name,
            symbol,
            "max({m_min}; 2·{a_min} / {Σz})",
            self.module_mm,
            m_min=self.root_module_mm,
            a_min=self.least_centre_distance_mm,
            Σz=self.tooth_sum,
        )


def write_size(
    sheet: Sheet, sizing: Sizing, loads: Sequence[LoadedMesh], planets: int, stepped: bool
) -> Size | None:
    """None if no standard module is large enough. A plain set's first load is its sun's."""
    if stepped:
        pinion_teeth = min(min(load.mesh.teeth, load.mesh.planet) for load in loads)
        needed_mm = _write_stepped_need(sheet, sizing, loads, planets, pinion_teeth)
    else:
        sun, *rings = loads
        pinion_teeth = sun.mesh.teeth
        needed_mm = _write_plain_need(sheet, sizing, sun, rings, planets)

    module_mm = _standard_module(sheet, needed_mm)
    if module_mm is None:
        return None

    tooth_sums = [load.mesh.reach for load in loads]
    tooth_sum = max(min(tooth_sums), max(tooth_sums) - _MOST_CLOSED_TEETH)
    centre_distance_mm = sheet.step(
        "centre_distance_mm",
        "a",
        "{m}·{Σz} / 2",
        module_mm * tooth_sum / 2,
        m=module_mm,
        Σz=tooth_sum,
    )
    face_width_mm = sheet.step(
        "face_width_mm",
        "b",
        "{ψ}·{m}·{z}",
        sizing.width_to_diameter * module_mm * pinion_teeth,
        ψ=sizing.width_to_diameter,
        m=module_mm,
        z=pinion_teeth,
    )
    return Size(
        module_mm=module_mm, centre_distance_mm=centre_distance_mm, face_width_mm=face_width_mm
    )


def _write_stepped_need(
    sheet: Sheet, sizing: Sizing, loads: Sequence[LoadedMesh], planets: int, smallest_teeth: float
) -> float:
    """A set with stepped planets shows only the mesh that needs the largest module."""
    needs = [_need(sizing, load, planets, smallest_teeth, plain_sun=False) for load in loads]
    governing = max(needs, key=lambda need: need.module_mm)
    sheet.include(governing.working)
    return governing.module_mm


def _write_plain_need(
    sheet: Sheet, sizing: Sizing, sun: LoadedMesh, rings: Sequence[LoadedMesh], planets: int
) -> float:
    """A plain set is sized at its sun, and then shows the module that its ring needs."""
    sun_need = _need(sizing, sun, planets, sun.mesh.teeth, plain_sun=True)
    needed_mm = sun_need.module_mm
    for ring in rings:
        ring_need = _need(sizing, ring, planets, sun.mesh.teeth, plain_sun=False)
        ring_need.write_module(sun_need.working, "ring_module_mm", "m_B")
        needed_mm = max(needed_mm, ring_need.module_mm)
    sheet.include(sun_need.working)
    return needed_mm


@cites(
    LECTURES.at("TENGELYTÁVOLSÁG SZÁMÍTÁSA"),
    LECTURES.at("BOLYGÓMŰVEK TERVEZÉSE"),
    MANUAL.at("methods/special.md: A planetary gear"),
)
def _standard_module(sheet: Sheet, needed_mm: float) -> float | None:
    """The next module of ISO 54 that serves the flank and the root of every mesh."""
    module_mm = next((each for each in MODULES_MM if holds(needed_mm, each)), None)
    if module_mm is None:
        sheet.refer("module", note("no_standard_module", module=needed_mm))
        return None
    sheet.lookup("module_mm", "m", Sourced(module_mm), sheet.source, m_req=needed_mm)
    sheet.check("module", needed_mm, module_mm, "mm")
    return module_mm


def _need(
    sizing: Sizing, load: LoadedMesh, planets: int, width_teeth: float, *, plain_sun: bool
) -> _Need:
    """`width_teeth` are those of the wheel to which the request's b/d refers."""
    mesh = load.mesh
    # The lectures take a plain set's sun as the pinion, even where its planet is smaller.
    pinion_teeth = mesh.teeth if plain_sun else min(mesh.teeth, mesh.planet)
    wheel_teeth = mesh.planet if plain_sun else max(mesh.teeth, mesh.planet)
    # All the wheels have one width, so b/d is converted to this mesh's pinion.
    sizing = sizing._replace(
        width_to_diameter=sizing.width_to_diameter * width_teeth / pinion_teeth
    )
    if mesh.internal:
        sizing = sizing._replace(form_factor=max(sizing.form_factor, RING_FORM_FACTOR))

    sheet = Sheet(element="planetary", source="lectures")
    tooth_ratio = sheet.step(
        "tooth_ratio",
        "u",
        "{z_2} / {z_1}",
        wheel_teeth / pinion_teeth,
        z_2=wheel_teeth,
        z_1=pinion_teeth,
    )
    torque_per_planet_nm = load.torque_nm / planets
    torque_nm = sheet.step(
        "mesh_torque_nm",
        "M",
        "{K_A}·{M_z}·{z_1} / {z}",
        sizing.application_factor * torque_per_planet_nm * pinion_teeth / mesh.teeth,
        K_A=sizing.application_factor,
        M_z=torque_per_planet_nm,
        z_1=pinion_teeth,
        z=mesh.teeth,
    )
    pinion = _Pinion(
        teeth=pinion_teeth, tooth_ratio=tooth_ratio, internal=mesh.internal, torque_nm=torque_nm
    )
    distance_mm = _write_least_centre_distance(sheet, sizing, pinion)
    if plain_sun:
        root_module_mm = _write_root_at_least_distance(sheet, sizing, pinion, distance_mm)
    else:
        root_module_mm = _write_root_at_real_distance(sheet, sizing, pinion, distance_mm, mesh)
    need = _Need(
        least_centre_distance_mm=distance_mm,
        root_module_mm=root_module_mm,
        tooth_sum=mesh.reach,
        working=sheet,
    )
    need.write_module(sheet, "needed_module_mm", "m_req")
    return need


class _Pinion(NamedTuple):
    teeth: float
    # u, the mating wheel's teeth over the pinion's.
    tooth_ratio: float
    internal: bool
    torque_nm: float

    @property
    def spread(self) -> float:
        """u ± 1, with the minus for an internal mesh."""
        return self.tooth_ratio - 1 if self.internal else self.tooth_ratio + 1

    @property
    def spread_formula(self) -> str:
        return "({u} − 1)" if self.internal else "({u} + 1)"


def least_centre_distance_mm(torque_nm: float, spread: float, u: float, k_width: float) -> float:
    """a = ∛(M·(u ± 1)⁴ / (4·u·K·b/d)), by the lectures' TENGELYTÁVOLSÁG SZÁMÍTÁSA.

    M is the pinion's torque and u the ratio of teeth. `spread` is u ± 1, and `k_width` is K·b/d,
    with the permitted flank load K in MPa.

    >>> round(least_centre_distance_mm(4000, 4, 3, 8))
    220
    """
    return (1000 * torque_nm * spread**4 / (4 * u * k_width)) ** (1 / 3)


def _write_least_centre_distance(sheet: Sheet, sizing: Sizing, pinion: _Pinion) -> float:
    distance_mm = least_centre_distance_mm(
        torque_nm=pinion.torque_nm,
        spread=pinion.spread,
        u=pinion.tooth_ratio,
        k_width=sizing.flank_load_mpa * sizing.width_to_diameter,
    )
    return sheet.step(
        "least_centre_distance_mm",
        "a_min",
        "∛(1000·{M}·" + pinion.spread_formula + "⁴ / (4·{u}·{K}·{ψ}))",
        distance_mm,
        M=pinion.torque_nm,
        u=pinion.tooth_ratio,
        K=sizing.flank_load_mpa,
        ψ=sizing.width_to_diameter,
    )


def least_module_mm(torque_nm: float, spread: float, distance_mm: float, sizing: Sizing) -> float:
    """m = S·M·(u ± 1)²·Y_FS / (2·a²·σ_F·b/d), by the lectures' BOLYGÓMŰVEK TERVEZÉSE.

    M is the pinion's torque, `spread` is u ± 1, and a is the centre distance. `Sizing` has the
    other symbols.

    >>> round(least_module_mm(4000, 4, 220, Sizing()), 2)
    5.67
    """
    demand = sizing.root_safety * 1000 * torque_nm * spread**2 * sizing.form_factor
    return demand / (2 * distance_mm**2 * sizing.root_strength_mpa * sizing.width_to_diameter)


def _write_root_at_least_distance(
    sheet: Sheet, sizing: Sizing, pinion: _Pinion, least_distance_mm: float
) -> float:
    """The lectures rate a plain set's sun at the least centre distance."""
    return sheet.step(
        "least_module_mm",
        "m_min",
        "{S}·1000·{M}·" + pinion.spread_formula + "²·{Y_FS} / (2·{a_min}²·{σ_F}·{ψ})",
        least_module_mm(pinion.torque_nm, pinion.spread, least_distance_mm, sizing),
        S=sizing.root_safety,
        M=pinion.torque_nm,
        u=pinion.tooth_ratio,
        Y_FS=sizing.form_factor,
        a_min=least_distance_mm,
        σ_F=sizing.root_strength_mpa,
        ψ=sizing.width_to_diameter,
    )


def _write_root_at_real_distance(
    sheet: Sheet, sizing: Sizing, pinion: _Pinion, least_distance_mm: float, mesh: Mesh
) -> float:
    """Many teeth put the real centre distance far over the least one, which eases the root.

    The least module falls with a², and the real a is m·Σz / 2. So m³ is the least module at a_min
    times (2·a_min / Σz)². In the printed formula, a_min has cancelled out.
    """
    root_module_mm = least_module_mm(pinion.torque_nm, pinion.spread, least_distance_mm, sizing)
    flank_module_mm = 2 * least_distance_mm / mesh.reach
    return sheet.step(
        "least_module_mm",
        "m_min",
        "∛(2000·{S}·{M}·{Y_FS} / ({z_1}²·{σ_F}·{ψ}))",
        (root_module_mm * flank_module_mm**2) ** (1 / 3),
        S=sizing.root_safety,
        M=pinion.torque_nm,
        Y_FS=sizing.form_factor,
        z_1=pinion.teeth,
        σ_F=sizing.root_strength_mpa,
        ψ=sizing.width_to_diameter,
    )
