"""A planetary set's meshes, and its speeds and torques by Willis's equation.

A set's members are its carrier and its central wheels, which are suns or rings.
Source: the lectures, under BOLYGÓMŰVEK MOZGÁSVISZONYAI and BOLYGÓMŰVEK ERŐJÁTÉKA.
"""

from collections.abc import Mapping
from typing import NamedTuple

CARRIER = "carrier"
CENTRAL = ("first", "second", "third")
# Two members whose rolls differ by less than this turn as one.
_SAME_ROLL = 1e-12


class CentralWheel(NamedTuple):
    """A layout's wheel, and where it stands in a stage's list of teeth, counted from 0."""

    internal: bool
    own_place: int
    planet_place: int


# The central wheels of each layout, in the order of CENTRAL.
LAYOUTS = {
    # Sun / planet / ring.
    "KB": (
        CentralWheel(internal=False, own_place=0, planet_place=1),
        CentralWheel(internal=True, own_place=2, planet_place=1),
    ),
    # Sun / planet / second planet / ring.
    "K+B": (
        CentralWheel(internal=False, own_place=0, planet_place=1),
        CentralWheel(internal=True, own_place=3, planet_place=2),
    ),
    # Sun / planet / second planet / second sun.
    "K+K": (
        CentralWheel(internal=False, own_place=0, planet_place=1),
        CentralWheel(internal=False, own_place=3, planet_place=2),
    ),
    # Ring / planet / second planet / second ring.
    "B+B": (
        CentralWheel(internal=True, own_place=0, planet_place=1),
        CentralWheel(internal=True, own_place=3, planet_place=2),
    ),
    # Sun / planet / ring / second planet / second ring. The lectures also call it KB+B.
    "wolfrom": (
        CentralWheel(internal=False, own_place=0, planet_place=1),
        CentralWheel(internal=True, own_place=2, planet_place=1),
        CentralWheel(internal=True, own_place=4, planet_place=3),
    ),
}


class Roles(NamedTuple):
    """The member that has each role."""

    driving: str
    held: str
    driven: str

    @property
    def backwards(self) -> "Roles":
        return Roles(driving=self.driven, held=self.held, driven=self.driving)


USUAL_ROLES = {
    "KB": Roles(driving="first", held="second", driven=CARRIER),
    "K+B": Roles(driving="first", held="second", driven=CARRIER),
    "K+K": Roles(driving=CARRIER, held="second", driven="first"),
    "B+B": Roles(driving=CARRIER, held="second", driven="first"),
    "wolfrom": Roles(driving="first", held="second", driven="third"),
}


class Mesh(NamedTuple):
    """A central wheel with the planet that it meshes."""

    internal: bool
    # The central wheel's teeth.
    teeth: float
    # The planet's teeth.
    planet: float

    @property
    def roll(self) -> float:
        """The wheel's turns for one of the planet's, both seen from the carrier."""
        return self.planet / self.teeth if self.internal else -self.planet / self.teeth

    @property
    def reach(self) -> float:
        """Twice the centre distance, in modules. It is printed as the tooth sum Σz."""
        return self.teeth - self.planet if self.internal else self.teeth + self.planet

    def efficiency(self, friction: float) -> float:
        """η = 1 − 10·μ·(1/z_p ± 1/z), with the minus for an internal mesh.

        μ is the teeth's friction, z_p the planet's teeth and z the central wheel's.
        Source: the lectures, under BOLYGÓMŰVEK HATÁSFOKA.
        """
        sign = -1 if self.internal else 1
        return 1 - 10 * friction * (1 / self.planet + sign / self.teeth)

    @property
    def efficiency_formula(self) -> str:
        sign = "−" if self.internal else "+"
        return "1 − 10·{μ}·(1/{z_p} " + sign + " 1/{z})"


def members_of(layout: str) -> tuple[str, ...]:
    return (*CENTRAL[: len(LAYOUTS[layout])], CARRIER)


def wheels_in_a_stage(layout: str) -> int:
    """How many numbers of teeth describe one stage."""
    return max(wheel.own_place for wheel in LAYOUTS[layout]) + 1


def meshes(layout: str, teeth: tuple[float, ...]) -> dict[str, Mesh]:
    """By the name of the central wheel.

    >>> meshes("KB", (30, 120, 270))["second"]
    Mesh(internal=True, teeth=270, planet=120)
    """
    return {
        name: Mesh(
            internal=wheel.internal, teeth=teeth[wheel.own_place], planet=teeth[wheel.planet_place]
        )
        for name, wheel in zip(CENTRAL, LAYOUTS[layout], strict=False)
    }


def roll_of(wheels: Mapping[str, Mesh], member: str) -> float:
    """A member's turns for one of the planet's, seen from the carrier, which so has none."""
    return 0 if member == CARRIER else wheels[member].roll


def ratio_of(wheels: Mapping[str, Mesh], roles: Roles) -> float | None:
    """The driving speed over the driven one; None if either of them cannot turn.

    Willis's equation is i = (r_in − r_held) / (r_out − r_held), where r is a member's roll.

    >>> round(ratio_of(meshes("KB", (30, 120, 270)), USUAL_ROLES["KB"]), 9)
    10.0
    """
    held_roll = roll_of(wheels, roles.held)
    driving_turns = roll_of(wheels, roles.driving) - held_roll
    driven_turns = roll_of(wheels, roles.driven) - held_roll
    if abs(driven_turns) < _SAME_ROLL or abs(driving_turns) < _SAME_ROLL:
        return None
    return driving_turns / driven_turns


def speeds(wheels: Mapping[str, Mesh], roles: Roles) -> dict[str, float]:
    """Each member's speed for a driving speed of 1: n = (r − r_held) / (r_in − r_held)."""
    held_roll = roll_of(wheels, roles.held)
    driving_turns = roll_of(wheels, roles.driving) - held_roll
    return {
        member: (roll_of(wheels, member) - held_roll) / driving_turns
        for member in (*wheels, CARRIER)
    }


def torques(
    wheels: Mapping[str, Mesh], roles: Roles, efficiency: Mapping[str, float]
) -> dict[str, float]:
    """Each member's torque for a driving torque of 1. `efficiency` is that of each mesh.

    A simple set is the carrier, the second wheel and one other wheel, after which it is named
    here. A Wolfrom set counts as two simple sets, and every other layout is one.
    """
    simple_sets = [name for name in wheels if name != "second"]
    speed = speeds(wheels, roles)

    # Each loss falls in the direction in which the rolling power would flow without losses.
    lossless = _balance(wheels, roles, dict.fromkeys(simple_sets, 1.0))
    loss_factors = {}
    for name in simple_sets:
        rolling_power = lossless[name][name] * (speed[name] - speed[CARRIER])
        exponent = 1 if rolling_power > 0 else -1
        loss_factors[name] = (efficiency[name] * efficiency["second"]) ** exponent

    by_set = _balance(wheels, roles, loss_factors).values()
    return {member: sum(torque[member] for torque in by_set) for member in speed}


def _balance(
    wheels: Mapping[str, Mesh], roles: Roles, loss_factors: Mapping[str, float]
) -> dict[str, dict[str, float]]:
    """For each simple set, its torque on each member. Those on the driving one add up to 1."""
    unscaled = {name: _simple_set(wheels, name, factor) for name, factor in loss_factors.items()}
    if "third" in wheels:
        # The member that has no role carries no torque, so the two sets cancel out on it.
        free = next(member for member in (*wheels, CARRIER) if member not in roles)
        weights = {"first": unscaled["third"][free], "third": -unscaled["first"][free]}
    else:
        weights = {"first": 1.0}
    driving_torque = sum(weights[name] * unscaled[name][roles.driving] for name in unscaled)
    return {
        name: {member: weights[name] * each / driving_torque for member, each in torque.items()}
        for name, torque in unscaled.items()
    }


def _simple_set(wheels: Mapping[str, Mesh], name: str, loss_factor: float) -> dict[str, float]:
    """The members' torques when the named wheel has a torque of 1.

    The rolling powers of the two wheels balance but for the loss, and the three torques add up
    to 0.
    """
    reaction = -wheels[name].roll / wheels["second"].roll * loss_factor
    torque = dict.fromkeys(wheels, 0.0)
    torque[name] = 1
    torque["second"] = reaction
    torque[CARRIER] = -1 - reaction
    return torque
