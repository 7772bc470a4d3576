"""What a planet sees: its speed, each mesh as a gear pair, and the force on its pin.

Speeds and torques come by member. A torque here is the share that falls on one planet.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

from calculations.gears.geometry import PRESSURE_ANGLE, tangential_force_n
from calculations.planetary.gears import CARRIER, Mesh
from calculations.planetary.sizing import Size
from calculations.sheet import Sheet


class _MeshRow(NamedTuple):
    """A row of the table `meshes`, which holds what the check of a gear pair asks for."""

    next_check: str
    mesh: str
    pinion_teeth: float
    wheel_teeth: float
    speed_rpm: float
    torque_nm: float | None
    module_mm: float | None
    face_width_mm: float | None
    centre_distance_mm: float | None


def write_planet_speed(
    sheet: Sheet, wheels: Mapping[str, Mesh], speeds_rpm: Mapping[str, float]
) -> float:
    """The planet's speed on its pin, from the first wheel's speed n and roll r."""
    wheel_rpm = speeds_rpm["first"]
    carrier_rpm = speeds_rpm[CARRIER]
    roll = wheels["first"].roll
    return sheet.step(
        "planet_speed_rpm",
        "n_p",
        "({n} − {n_c}) / {r}",
        (wheel_rpm - carrier_rpm) / roll,
        n=wheel_rpm,
        n_c=carrier_rpm,
        r=roll,
    )


def list_meshes(
    sheet: Sheet,
    wheels: Mapping[str, Mesh],
    planet_speed_rpm: float,
    torques_nm: Mapping[str, float] | None,
    size: Size | None,
) -> None:
    """Each mesh as a gear pair, seen from the carrier, with its pinion's speed and torque."""
    rows = []
    for name, mesh in wheels.items():
        # A sun is its pair's pinion, and so is a planet in its ring.
        pinion_teeth = mesh.planet if mesh.internal else mesh.teeth
        wheel_teeth = mesh.teeth if mesh.internal else mesh.planet
        torque_nm = abs(torques_nm[name]) * pinion_teeth / mesh.teeth if torques_nm else 0
        row = _MeshRow(
            next_check="gear_pair",
            mesh="internal" if mesh.internal else "external",
            pinion_teeth=pinion_teeth,
            wheel_teeth=wheel_teeth,
            speed_rpm=abs(planet_speed_rpm) * mesh.planet / pinion_teeth,
            torque_nm=torque_nm or None,
            module_mm=size.module_mm if size else None,
            face_width_mm=size.face_width_mm if size else None,
            centre_distance_mm=size.centre_distance_mm if size else None,
        )
        rows.append(row)
    sheet.table("meshes", _MeshRow._fields, rows)


def write_pin_force(
    sheet: Sheet, wheels: Mapping[str, Mesh], torques_nm: Mapping[str, float], size: Size
) -> float:
    """The pin takes the carrier's torque M_c at the radius a, and the teeth's radial force F_r.

    Source: the lectures, under BOLYGÓMŰVEK ERŐJÁTÉKA.
    """
    signed_forces_n = []
    for name, mesh in wheels.items():
        force_n = tangential_force_n(abs(torques_nm[name]), size.module_mm * mesh.teeth)
        # A sun pushes the planet outwards, and a ring pushes it inwards.
        signed_forces_n.append(-force_n if mesh.internal else force_n)
    radial_force_n = abs(sum(signed_forces_n)) * math.tan(PRESSURE_ANGLE)
    carrier_torque_nm = abs(torques_nm[CARRIER])
    pin_force_n = sheet.step(
        "pin_force_n",
        "F_p",
        "√((1000·{M_c} / {a})² + {F_r}²)",
        math.hypot(1000 * carrier_torque_nm / size.centre_distance_mm, radial_force_n),
        M_c=carrier_torque_nm,
        a=size.centre_distance_mm,
        F_r=radial_force_n,
    )
    planet_is_stepped = len({mesh.planet for mesh in wheels.values()}) > 1
    if planet_is_stepped:
        sheet.warn("planet_tilts")
    return pin_force_n
