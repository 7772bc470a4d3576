"""A planetary set's meshes, and its speeds and torques by Willis's equation."""

from collections.abc import Mapping
from typing import NamedTuple

CARRIER = "carrier"
CENTRAL = ("first", "second", "third")
# For each central wheel: whether it is a ring, and the places of its and its planet's teeth.
LAYOUTS = {
    "KB": ((False, 0, 1), (True, 2, 1)),
    "K+B": ((False, 0, 1), (True, 3, 2)),
    "K+K": ((False, 0, 1), (False, 3, 2)),
    "B+B": ((True, 0, 1), (True, 3, 2)),
    "wolfrom": ((False, 0, 1), (True, 2, 1), (True, 4, 3)),
}


class Roles(NamedTuple):
    driving: str
    held: str
    driven: str


USUAL_ROLES = dict.fromkeys(("KB", "K+B"), Roles("first", "second", CARRIER))
USUAL_ROLES |= dict.fromkeys(("K+K", "B+B"), Roles(CARRIER, "second", "first"))
USUAL_ROLES["wolfrom"] = Roles("first", "second", "third")


class Mesh(NamedTuple):
    internal: bool
    teeth: float
    planet: float

    @property
    def roll(self) -> float:
        """The wheel's turns for one of the planet's, both seen from the carrier."""
        return self.planet / self.teeth if self.internal else -self.planet / self.teeth

    @property
    def reach(self) -> float:
        """Twice the centre distance, in modules."""
        return self.teeth - self.planet if self.internal else self.teeth + self.planet

    def efficiency(self, friction: float) -> float:
        """η = 1 − 10·μ·(1/z1 ± 1/z2), with the minus for an internal mesh."""
        return 1 - 10 * friction * (1 / self.planet + (-1 if self.internal else 1) / self.teeth)


def meshes(layout: str, teeth: tuple[float, ...]) -> dict[str, Mesh]:
    return {
        name: Mesh(internal, teeth[own], teeth[planet])
        for name, (internal, own, planet) in zip(CENTRAL, LAYOUTS[layout], strict=False)
    }


def ratio_of(wheels: Mapping[str, Mesh], roles: Roles) -> float | None:
    """The driving speed over the driven one; None if either of them cannot turn."""
    driving, held, driven = (wheels[name].roll if name != CARRIER else 0 for name in roles)
    if abs(driven - held) < 1e-12 or abs(driving - held) < 1e-12:
        return None
    return (driving - held) / (driven - held)


def speeds(wheels: Mapping[str, Mesh], roles: Roles) -> dict[str, float]:
    """For a driving speed of 1."""
    rolls = {name: mesh.roll for name, mesh in wheels.items()} | {CARRIER: 0}
    return {
        n: (roll - rolls[roles.held]) / (rolls[roles.driving] - rolls[roles.held])
        for n, roll in rolls.items()
    }


def torques(
    wheels: Mapping[str, Mesh], roles: Roles, efficiency: Mapping[str, float]
) -> dict[str, float]:
    """For a driving torque of 1. Each loss falls the way that the rolling power flows without it.

    A Wolfrom set counts as two sets that share the carrier and the second wheel.
    """
    n, names = speeds(wheels, roles), [*wheels, CARRIER]
    sets = [("first", "second"), ("third", "second")][: len(wheels) - 1]
    free = next((name for name in names if name not in roles), None)

    def balance(losses: list[float]) -> list[dict[str, float]]:
        shapes = []
        for (a, b), loss in zip(sets, losses, strict=True):
            reaction = -wheels[a].roll / wheels[b].roll * loss
            shapes.append(dict.fromkeys(names, 0.0) | {a: 1, b: reaction, CARRIER: -1 - reaction})
        # The member that is neither held nor coupled carries no torque.
        weights = [shapes[1][free], -shapes[0][free]] if free else [1.0]
        driving = sum(w * shape[roles.driving] for w, shape in zip(weights, shapes, strict=True))
        return [
            {k: w * t / driving for k, t in shape.items()}
            for w, shape in zip(weights, shapes, strict=True)
        ]

    losses = [
        (efficiency[a] * efficiency[b]) ** (1 if part[a] * (n[a] - n[CARRIER]) > 0 else -1)
        for (a, b), part in zip(sets, balance([1.0] * len(sets)), strict=True)
    ]
    parts = balance(losses)
    return {name: sum(part[name] for part in parts) for name in names}
