"""A given planetary gear of up to three stages: can it be built, and what does it do?"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from calculations.gears import geometry
from calculations.limits import holds
from calculations.off_speed import error_percent
from calculations.planetary.gears import CARRIER, Mesh, Roles, meshes, ratio_of, speeds, torques
from calculations.planetary.planets import write_planets
from calculations.planetary.sizing import Sizing, size_set
from calculations.preliminary import preliminary_sheet
from calculations.sheet import Sheet, Solution, note

# As much as profile shift makes up for.
MOST_SHIFT_TEETH = 3
TIP_INTERFERENCE_TEETH = geometry.TIP_INTERFERENCE_TEETH
MOST_STAGES = 3
FEWEST_UNSHIFTED_TEETH = 14
_SIZE = ("module_mm", "centre_distance_mm", "face_width_mm", "planet_speed_rpm", "pin_force_n")


@dataclass(frozen=True, slots=True)
class Request:
    layout: str
    roles: Roles
    planets: int = 3
    speed_rpm: float = 1450
    torque_nm: float | None = None
    ratio: float | None = None
    ratio_tolerance_percent: float = 1
    external_friction: float = 0.03
    internal_friction: float = 0.05
    sizing: Sizing = field(default_factory=Sizing)

    def efficiencies(self, wheels: Mapping[str, Mesh]) -> dict[str, float]:
        return {
            name: mesh.efficiency(
                self.internal_friction if mesh.internal else self.external_friction
            )
            for name, mesh in wheels.items()
        }

    def efficiency(self, wheels: Mapping[str, Mesh], roles: Roles) -> float:
        return (
            -torques(wheels, roles, self.efficiencies(wheels))[roles.driven]
            * speeds(wheels, roles)[roles.driven]
        )


def largest_ring_to_sun(planets: int) -> float:
    """Where neighbouring planets would touch, if their teeth had no height.

    >>> [round(largest_ring_to_sun(planets), 2) for planets in (3, 4, 6, 10)]
    [13.93, 5.83, 3.0, 1.89]
    """
    sine = math.sin(math.pi / planets)
    return (1 + sine) / (1 - sine)


def neighbour_room(wheels: Mapping[str, Mesh], planets: int) -> tuple[float, float]:
    """A planet's tip diameter, and the distance between two planets, in modules."""
    tip, distance = (
        max(mesh.planet for mesh in wheels.values()) + 2,
        min(mesh.reach for mesh in wheels.values()),
    )
    return tip, distance * math.sin(math.pi / planets) if planets > 1 else math.inf


def misfits(layout: str, wheels: Mapping[str, Mesh], planets: int) -> Iterator[bool]:
    """For each pair of wheels that evenly spaced planets do not fit: is the planet stepped?"""
    second = wheels["second"]
    for name, other in wheels.items():
        if name != "second":
            sign = -1 if other.internal == second.internal else 1
            turns = other.teeth * second.planet + sign * second.teeth * other.planet
            if turns % (planets * math.gcd(int(other.planet), int(second.planet))):
                yield name == "third" or layout not in ("KB", "wolfrom")


def check_planetary(request: Request, teeth: Sequence[tuple[int, ...]]) -> Solution:
    stages, driven = [], request
    for each in teeth:
        stages.append(stage := _stage(driven, each))
        if "ratio" not in stage.values:
            break
        torque, speed = stage.values.get("output_torque_nm"), stage.values["output_speed_rpm"]
        driven = replace(request, speed_rpm=abs(speed), torque_nm=torque and abs(torque))
    sheet = stages[0] if len(stages) == 1 else _in_series(request, stages)
    if request.ratio and "ratio" in sheet.values:
        real = abs(sheet.values["ratio"])
        error = error_percent(real, request.ratio)
        sheet.step(
            "ratio_error_percent", "Δi", "100·({i} / {i_w} − 1)", error, i=real, i_w=request.ratio
        )
        sheet.check("ratio", abs(error), request.ratio_tolerance_percent, "%", strength=False)
    sheet.values["teeth"] = "; ".join("/".join(map(str, each)) for each in teeth)
    whole = sheet.solution(f"{request.layout.replace('wolfrom', 'KB+B')} {sheet.values['teeth']}")
    return replace(
        whole,
        stages=tuple(each.solution(each.values["teeth"]) for each in stages if len(stages) > 1),
    )


def _in_series(request: Request, stages: list[Sheet]) -> Sheet:
    sheet = preliminary_sheet("planetary")
    for stage in stages:
        sheet.include(stage)
    sheet.values = {}
    sheet.drop_repeated_warnings()
    if "ratio" in stages[-1].values:
        ratio = _product(sheet, "ratio", "i", stages)
        _product(sheet, "efficiency", "η", stages)
        sheet.values["output_speed_rpm"] = request.speed_rpm / ratio
        if torque := stages[-1].values.get("output_torque_nm"):
            sheet.values["output_torque_nm"] = math.copysign(torque, ratio)
        # The largest stage sets the gear's size. Each stage's own sheet has its own.
        largest = max(stages, key=lambda stage: stage.values.get("centre_distance_mm", 0)).values
        sheet.values |= {name: largest[name] for name in _SIZE if name in largest}
    return sheet


def _product(sheet: Sheet, name: str, symbol: str, stages: list[Sheet]) -> float:
    at = {f"{symbol}_{index}": stage.values[name] for index, stage in enumerate(stages, 1)}
    value = math.prod(at.values())
    if name == "efficiency":
        # Two stages that both lock do not multiply into one that runs.
        value = min(value, *at.values())
    return sheet.step(name, symbol, "·".join(f"{{{each}}}" for each in at), value, **at)


def _stage(request: Request, teeth: tuple[int, ...]) -> Sheet:
    sheet, wheels = preliminary_sheet("planetary"), meshes(request.layout, teeth)
    sheet.values |= {
        "arrangement": request.layout,
        "planets": request.planets,
        "teeth": "/".join(map(str, teeth)),
    }
    if any(mesh.reach <= 0 for mesh in wheels.values()):
        sheet.fail("geometry", note("ring_too_small"))
    elif ratio_of(wheels, request.roles) is None or (
        len(wheels) > 2 and wheels["second"].roll == wheels["third"].roll
    ):
        sheet.fail("geometry", note("no_motion"))
    else:
        _conditions(sheet, request, wheels)
        _running(sheet, request, wheels)
    return sheet


def _conditions(sheet: Sheet, request: Request, wheels: Mapping[str, Mesh]) -> None:
    reaches = [mesh.reach for mesh in wheels.values()]
    sheet.check("coaxial", max(reaches) - min(reaches), MOST_SHIFT_TEETH, "", strength=False)
    if 0 < max(reaches) - min(reaches) <= MOST_SHIFT_TEETH:
        sheet.warn("needs_profile_shift", teeth=max(reaches) - min(reaches))
    for stepped in set(misfits(request.layout, wheels, request.planets)):
        if stepped:
            sheet.warn("time_the_planets")
        else:
            sheet.fail("assembly", note("cannot_assemble", planets=request.planets))
    if min(min(mesh.teeth, mesh.planet) for mesh in wheels.values()) < FEWEST_UNSHIFTED_TEETH:
        sheet.refer("geometry", note("too_few_teeth", teeth=FEWEST_UNSHIFTED_TEETH))
    if request.planets > 1:
        tip, room = neighbour_room(wheels, request.planets)
        # They must clear each other, and not merely touch.
        sheet.check("neighbour", tip + 1e-6, room, "", strength=False)
    if request.layout == "KB" and request.planets > 2:
        limit, formula = (
            largest_ring_to_sun(request.planets),
            "(1 + sin(180°/{N})) / (1 − sin(180°/{N}))",
        )
        sheet.step("largest_ring_to_sun", "q_max", formula, limit, N=request.planets)
    if any(mesh.internal and mesh.reach <= TIP_INTERFERENCE_TEETH for mesh in wheels.values()):
        sheet.warn("tip_interference")


def _running(sheet: Sheet, request: Request, wheels: Mapping[str, Mesh]) -> None:
    roles, etas = request.roles, request.efficiencies(wheels)
    for index, (name, mesh) in enumerate(wheels.items(), 1):
        mu = request.internal_friction if mesh.internal else request.external_friction
        formula = (
            "1 − 10·{μ}·(1/{z_p} − 1/{z})" if mesh.internal else "1 − 10·{μ}·(1/{z_p} + 1/{z})"
        )
        sheet.step(
            f"{name}_mesh_efficiency",
            f"η_{index}",
            formula,
            etas[name],
            μ=mu,
            z_p=mesh.planet,
            z=mesh.teeth,
        )
    n, t = speeds(wheels, roles), torques(wheels, roles, etas)
    rolls = dict(
        zip(
            ("r_in", "r_held", "r_out"),
            (wheels[m].roll if m != CARRIER else 0 for m in roles),
            strict=True,
        )
    )
    ratio = sheet.step(
        "ratio", "i", "({r_in} − {r_held}) / ({r_out} − {r_held})", 1 / n[roles.driven], **rolls
    )
    sheet.step(
        "output_speed_rpm",
        "n_2",
        "{n_1} / {i}",
        request.speed_rpm / ratio,
        n_1=request.speed_rpm,
        i=ratio,
    )
    eta = sheet.step(
        "efficiency",
        "η",
        "−{M_rel} / {i}",
        -t[roles.driven] / ratio,
        M_rel=t[roles.driven],
        i=ratio,
    )
    backwards = request.efficiency(wheels, Roles(*roles[::-1]))
    rolling = max(abs(t[name] * (n[name] - n[CARRIER])) for name in wheels)
    sheet.values |= {
        "reverse_efficiency": backwards,
        "self_locking": backwards <= 0,
        "rolling_power_share": rolling,
    }
    if eta <= 0:
        sheet.fail("running", note("locks_this_way"))
    elif backwards <= 0:
        sheet.warn("locks_backwards")
    if eta > 0 and not holds(rolling, 1):
        sheet.warn("circulating_power", times=round(rolling, 2))

    torque = request.torque_nm
    rows = [
        (
            m,
            dict(zip(roles, Roles._fields, strict=True)).get(m, "free"),
            n[m] * request.speed_rpm,
            t[m],
            torque and t[m] * torque,
        )
        for m in n
    ]
    sheet.table("members", ("member", "role", "speed_rpm", "relative_torque", "torque_nm"), rows)
    if torque and eta > 0:
        sheet.values["output_torque_nm"] = -t[roles.driven] * torque
        loads = [
            (mesh, abs(t[name]) * torque) for name, mesh in wheels.items() if abs(t[name]) > 1e-9
        ]
        size_set(sheet, request.sizing, loads, request.planets, stepped=request.layout != "KB")
    shares = (
        {name: t[name] * torque / request.planets for name in t} if torque and eta > 0 else None
    )
    write_planets(sheet, wheels, {name: n[name] * request.speed_rpm for name in n}, shares)
