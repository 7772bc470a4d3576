"""One stage of a planetary gear, from its teeth to its size."""

from collections.abc import Mapping
from typing import NamedTuple

from calculations.planetary.conditions import check_conditions
from calculations.planetary.gears import Mesh, Roles, meshes, ratio_of
from calculations.planetary.planets import list_meshes, write_pin_force, write_planet_speed
from calculations.planetary.request import Request
from calculations.planetary.running import write_running
from calculations.planetary.sizing import LoadedMesh, Size, write_size
from calculations.preliminary import preliminary_sheet
from calculations.references import LECTURES, cites
from calculations.sheet import Sheet, note

# A wheel with at most this share of the driving torque runs free, and is not sized.
_UNLOADED = 1e-9


class Stage(NamedTuple):
    """What a stage that can turn does."""

    ratio: float
    efficiency: float
    output_speed_rpm: float
    planet_speed_rpm: float
    # None without a driving torque, or if the stage locks.
    output_torque_nm: float | None
    # These two are also None if no standard module is large enough.
    size: Size | None
    pin_force_n: float | None


def written(teeth: tuple[int, ...]) -> str:
    return "/".join(map(str, teeth))


def stage_sheet(request: Request, teeth: tuple[int, ...]) -> Sheet:
    sheet = preliminary_sheet("planetary")
    sheet.values["arrangement"] = request.layout
    sheet.values["planets"] = request.planets
    sheet.values["teeth"] = written(teeth)
    return sheet


def check_stage(sheet: Sheet, request: Request, teeth: tuple[int, ...]) -> Stage | None:
    """None if the stage cannot turn."""
    wheels = meshes(request.layout, teeth)
    if not _can_turn(sheet, wheels, request.roles):
        return None
    check_conditions(sheet, request.layout, wheels, request.planets)
    running = write_running(sheet, request, wheels)

    output_torque_nm = None
    size = None
    torques_per_planet_nm = None
    if request.torque_nm and running.efficiency > 0:
        shares = running.relative_torques
        output_torque_nm = -shares[request.roles.driven] * request.torque_nm
        sheet.values["output_torque_nm"] = output_torque_nm
        loads = [
            LoadedMesh(mesh=mesh, torque_nm=abs(shares[name]) * request.torque_nm)
            for name, mesh in wheels.items()
            if abs(shares[name]) > _UNLOADED
        ]
        stepped = request.layout != "KB"
        size = write_size(sheet, request.sizing, loads, request.planets, stepped)
        torques_per_planet_nm = {
            member: share * request.torque_nm / request.planets for member, share in shares.items()
        }

    planet_speed_rpm = write_planet_speed(sheet, wheels, running.speeds_rpm)
    list_meshes(sheet, wheels, planet_speed_rpm, torques_per_planet_nm, size)
    pin_force_n = None
    if torques_per_planet_nm and size:
        pin_force_n = write_pin_force(sheet, wheels, torques_per_planet_nm, size)

    return Stage(
        ratio=running.ratio,
        efficiency=running.efficiency,
        output_speed_rpm=running.output_speed_rpm,
        planet_speed_rpm=planet_speed_rpm,
        output_torque_nm=output_torque_nm,
        size=size,
        pin_force_n=pin_force_n,
    )


@cites(LECTURES.at("BOLYGÓMŰVEK MOZGÁSVISZONYAI"))
def _can_turn(sheet: Sheet, wheels: Mapping[str, Mesh], roles: Roles) -> bool:
    """Each ring has room for its planet, and Willis's equation has a solution."""
    if any(mesh.reach <= 0 for mesh in wheels.values()):
        sheet.fail("geometry", note("ring_too_small"))
        return False
    rings_turn_as_one = "third" in wheels and wheels["second"].roll == wheels["third"].roll
    if rings_turn_as_one or ratio_of(wheels, roles) is None:
        sheet.fail("geometry", note("no_motion"))
        return False
    return True
