"""How one stage runs: its ratio, speeds, torques and efficiency, and whether it locks."""

from collections.abc import Mapping
from typing import NamedTuple

from calculations.limits import holds
from calculations.planetary.gears import CARRIER, Mesh, roll_of, speeds, torques
from calculations.planetary.request import Request
from calculations.references import LECTURES, MANUAL, cites
from calculations.sheet import Sheet, note


class Running(NamedTuple):
    # Negative if the driven member turns the other way.
    ratio: float
    efficiency: float
    output_speed_rpm: float
    # By member.
    speeds_rpm: Mapping[str, float]
    # By member, for a driving torque of 1.
    relative_torques: Mapping[str, float]


class _MemberRow(NamedTuple):
    """A row of the table `members`."""

    member: str
    role: str
    speed_rpm: float
    relative_torque: float
    torque_nm: float | None


def write_running(sheet: Sheet, request: Request, wheels: Mapping[str, Mesh]) -> Running:
    roles = request.roles
    mesh_efficiencies = _write_mesh_efficiencies(sheet, request, wheels)
    relative_speeds = speeds(wheels, roles)
    relative_torques = torques(wheels, roles, mesh_efficiencies)

    ratio = sheet.step(
        "ratio",
        "i",
        "({r_in} − {r_held}) / ({r_out} − {r_held})",
        1 / relative_speeds[roles.driven],
        r_in=roll_of(wheels, roles.driving),
        r_held=roll_of(wheels, roles.held),
        r_out=roll_of(wheels, roles.driven),
    )
    output_speed_rpm = sheet.step(
        "output_speed_rpm",
        "n_2",
        "{n_1} / {i}",
        request.speed_rpm / ratio,
        n_1=request.speed_rpm,
        i=ratio,
    )
    efficiency = sheet.step(
        "efficiency",
        "η",
        "−{M_rel} / {i}",
        -relative_torques[roles.driven] / ratio,
        M_rel=relative_torques[roles.driven],
        i=ratio,
    )
    _self_locking(sheet, efficiency, request.efficiency(wheels, roles.backwards))
    _rolling_power(sheet, relative_speeds, relative_torques, efficiency)

    running = Running(
        ratio=ratio,
        efficiency=efficiency,
        output_speed_rpm=output_speed_rpm,
        speeds_rpm={member: each * request.speed_rpm for member, each in relative_speeds.items()},
        relative_torques=relative_torques,
    )
    _list_members(sheet, request, running)
    return running


def _write_mesh_efficiencies(
    sheet: Sheet, request: Request, wheels: Mapping[str, Mesh]
) -> dict[str, float]:
    efficiencies = {}
    for number, (name, mesh) in enumerate(wheels.items(), start=1):
        friction = request.friction(mesh)
        efficiencies[name] = sheet.step(
            f"{name}_mesh_efficiency",
            f"η_{number}",
            mesh.efficiency_formula,
            mesh.efficiency(friction),
            μ=friction,
            z_p=mesh.planet,
            z=mesh.teeth,
        )
    return efficiencies


@cites(LECTURES.at("BOLYGÓMŰVEK HATÁSFOKA"), MANUAL.at("methods/special.md: A planetary gear"))
def _self_locking(sheet: Sheet, efficiency: float, reverse_efficiency: float) -> None:
    """A set cannot be driven from a side from which its efficiency is at or under 0."""
    locks_backwards = reverse_efficiency <= 0
    sheet.values["reverse_efficiency"] = reverse_efficiency
    sheet.values["self_locking"] = locks_backwards
    if efficiency <= 0:
        sheet.fail("running", note("locks_this_way"))
    elif locks_backwards:
        sheet.warn("locks_backwards")


@cites(LECTURES.at("BOLYGÓMŰVEK TELJESÍTMÉNYFOLYAMA"))
def _rolling_power(
    sheet: Sheet,
    relative_speeds: Mapping[str, float],
    relative_torques: Mapping[str, float],
    efficiency: float,
) -> None:
    """A mesh carries P_g = M·(n − n_carrier). Where that is over the input, power circulates."""
    share = max(
        abs(relative_torques[member] * (speed - relative_speeds[CARRIER]))
        for member, speed in relative_speeds.items()
    )
    sheet.values["rolling_power_share"] = share
    if efficiency > 0 and not holds(share, 1):
        sheet.warn("circulating_power", times=round(share, 2))


def _list_members(sheet: Sheet, request: Request, running: Running) -> None:
    role_of = {member: role for role, member in request.roles._asdict().items()}
    rows = []
    for member, speed_rpm in running.speeds_rpm.items():
        relative_torque = running.relative_torques[member]
        row = _MemberRow(
            member=member,
            role=role_of.get(member, "free"),
            speed_rpm=speed_rpm,
            relative_torque=relative_torque,
            torque_nm=relative_torque * request.torque_nm if request.torque_nm else None,
        )
        rows.append(row)
    sheet.table("members", _MemberRow._fields, rows)
