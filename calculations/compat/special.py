"""Earlier names of the stepped gearbox, the planetary gear and the variators."""

from collections.abc import Mapping, Sequence

from calculations import flat_disc
from calculations.compat.forwarding import moved, retired
from calculations.gearbox import check, options, pairs, structure
from calculations.gears.geometry import TIP_INTERFERENCE_TEETH
from calculations.planetary import conditions
from calculations.planetary.gears import Mesh
from calculations.planetary.planets import list_meshes, write_pin_force, write_planet_speed
from calculations.planetary.sizing import LoadedMesh, Size, Sizing, write_size
from calculations.sheet import Sheet


def size_set(
    sheet: Sheet, sizing: Sizing, loads: Sequence[tuple[Mesh, float]], planets: int, stepped: bool
) -> None:
    """Takes each central wheel's mesh and torque, and leaves the size in the sheet's values."""
    loaded = [LoadedMesh(mesh=mesh, torque_nm=torque_nm) for mesh, torque_nm in loads]
    write_size(sheet, sizing, loaded, planets, stepped)


def size_kb(sheet: Sheet, sizing: Sizing, sun: Mesh, torque_nm: float, planets: int) -> None:
    """By the sun's mesh alone."""
    size_set(sheet, sizing, [(sun, torque_nm)], planets, stepped=False)


def write_planets(
    sheet: Sheet,
    wheels: Mapping[str, Mesh],
    speeds_rpm: Mapping[str, float],
    torques_nm: Mapping[str, float] | None,
) -> None:
    """Takes as much of the size as the sheet's values hold."""
    size = Size._make(sheet.values.get(name) for name in Size._fields)
    planet_speed_rpm = write_planet_speed(sheet, wheels, speeds_rpm)
    list_meshes(sheet, wheels, planet_speed_rpm, torques_nm, size)
    if torques_nm and size.module_mm:
        write_pin_force(sheet, wheels, torques_nm, size)


moved(
    "calculations.gearbox.series",
    MOST_REDUCTION=pairs.MOST_REDUCTION,
    MOST_SPEED_UP=pairs.MOST_SPEED_UP,
    SLIDING_GAP_TEETH=pairs.SLIDING_GAP_TEETH,
    TEETH=(pairs.FEWEST_TEETH, pairs.MOST_TEETH),
    ERROR_PERCENT=(-check.MOST_SLOW_PERCENT, check.MOST_FAST_PERCENT),
    slides=pairs.slides,
    Group=structure.Group,
    Structure=structure.Structure,
)
moved("calculations.gearbox.search", STRAY=options.STRAY)
moved(
    "calculations.planetary.check",
    MOST_SHIFT_TEETH=conditions.MOST_SHIFT_TEETH,
    FEWEST_UNSHIFTED_TEETH=conditions.FEWEST_UNSHIFTED_TEETH,
    TIP_INTERFERENCE_TEETH=TIP_INTERFERENCE_TEETH,
    largest_ring_to_sun=conditions.largest_ring_to_sun,
    neighbour_room=conditions.neighbour_room,
    misfits=conditions.misfits,
)
moved(
    "calculations.variator",
    DISC_MODULUS_MPA=flat_disc.DISC_MODULUS_MPA,
    WIDEST_CONTACT=flat_disc.WIDEST_CONTACT,
    FlatDisc=flat_disc.FlatDisc,
    check_flat_disc=flat_disc.check_flat_disc,
)
retired("calculations.planetary.sizing", "Use write_size.", size_set=size_set, size_kb=size_kb)
retired(
    "calculations.planetary.planets",
    "Use write_planet_speed, list_meshes and write_pin_force.",
    write_planets=write_planets,
)
