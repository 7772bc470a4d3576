"""What is asked of a planetary gear, whether its teeth are given or sought."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated

from calculations.planetary.gears import (
    LAYOUTS,
    USUAL_ROLES,
    Mesh,
    Roles,
    members_of,
    speeds,
    torques,
)
from calculations.planetary.sizing import Sizing
from calculations.refusals import Between, OneOf, RequestError, check_fields
from calculations.sheet import note


@dataclass(frozen=True, slots=True)
class Request:
    layout: Annotated[str, OneOf(LAYOUTS)]
    roles: Roles
    planets: Annotated[int, Between(1, 12, whole=True)] = 3
    # The speed and the torque are the driving member's. Without a torque, nothing is sized.
    speed_rpm: Annotated[float, Between(0.01, 100_000)] = 1450
    torque_nm: Annotated[float | None, Between(0.001, 10_000_000)] = None
    # The wanted ratio, by magnitude.
    ratio: Annotated[float | None, Between(0.01, 100_000)] = None
    ratio_tolerance_percent: Annotated[float, Between(0, 20)] = 1
    # The teeth's friction μ. The defaults are the lectures', under BOLYGÓMŰVEK HATÁSFOKA.
    external_friction: Annotated[float, Between(0, 0.25)] = 0.03
    internal_friction: Annotated[float, Between(0, 0.25)] = 0.05
    sizing: Sizing = field(default_factory=Sizing)

    def __post_init__(self) -> None:
        check_fields(self)
        check_fields(self.sizing)
        _check_roles(self.layout, self.roles._asdict())

    def friction(self, mesh: Mesh) -> float:
        return self.internal_friction if mesh.internal else self.external_friction

    def efficiencies(self, wheels: Mapping[str, Mesh]) -> dict[str, float]:
        """Each mesh's efficiency, by the name of its central wheel."""
        return {name: mesh.efficiency(self.friction(mesh)) for name, mesh in wheels.items()}

    def efficiency(self, wheels: Mapping[str, Mesh], roles: Roles) -> float:
        """η = −M_out·n_out, for a driving torque and speed of 1. At or under 0 the set locks."""
        driven_torque = torques(wheels, roles, self.efficiencies(wheels))[roles.driven]
        driven_speed = speeds(wheels, roles)[roles.driven]
        return -driven_torque * driven_speed


def complete_roles(layout: str, given: Mapping[str, str]) -> Roles:
    """A role that is left open keeps its usual member, or takes one that the others gave up.

    >>> complete_roles("KB", {"held": "first"})
    Roles(driving='second', held='first', driven='carrier')
    """
    _check_roles(layout, given)
    usual = USUAL_ROLES[layout]._asdict()
    members = dict(given)
    for role, member in usual.items():
        if role not in given and member not in given.values():
            members[role] = member
    given_up = [member for member in usual.values() if member not in members.values()]
    for role in usual:
        if role not in members:
            members[role] = given_up.pop(0)
    return Roles(**members)


def _check_roles(layout: str, members: Mapping[str, str]) -> None:
    named = list(members.values())
    for role, member in members.items():
        if member not in members_of(layout) or named.count(member) > 1:
            raise RequestError(role, "conflict", note("roles_need_own_members"))
