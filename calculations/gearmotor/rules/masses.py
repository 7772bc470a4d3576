"""The masses that a unit must start, and the load class that they make.

An energy E is J·ω², which is twice the kinetic one. E is the load's, and E_M the rotor's.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Generic, NamedTuple

from calculations import units
from calculations.columns import F, for_each, or_else, unknown, where
from calculations.duty import LOAD_CLASSES, is_heavier
from calculations.gearmotor.case import Case, Turn, UnitCase, UnitSheet, once
from calculations.gearmotor.request import Request
from calculations.gearmotor.rule import UnitRule
from calculations.gearmotor.rules.output_speed import working_speed_rpm
from calculations.limits import exceeds
from calculations.references import MANUAL, cites
from calculations.sheet import Check, Note, note

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand

# The least load class above each mass acceleration factor.
CLASS_ABOVE = ((0.3, "II"), (3, "V"), (10, "VI"))
RAISED_CLASSES = tuple(load_class for _, load_class in CLASS_ABOVE)

ON_THE_MAINS = MANUAL.at("methods/motor.md: 2. Starting on the mains")


def greatest_mass_factor(load_class: str) -> float:
    """The greatest E / E_M that does not raise a load above this class."""
    raising = (factor for factor, raised in CLASS_ABOVE if is_heavier(raised, load_class))
    return next(raising, math.inf)


def start_on_the_mains(request: Request) -> bool:
    """Whether there are known masses, which the motor starts with its full torque."""
    return request.load.inertia_kgm2 is not None and not request.on_inverter


def energy(inertia_kgm2: F | float, speed_rpm: F) -> F:
    """E = J·ω², which is twice the kinetic energy."""
    return inertia_kgm2 * units.angular_speed(speed_rpm) ** 2


class Masses(NamedTuple, Generic[F]):
    """At the speed at which the unit works."""

    motor_speed_rpm: F
    load_energy: F
    rotor_energy: F
    # The mass acceleration factor, E / E_M.
    factor: F
    # η, of the gears and the machine together.
    efficiency: F
    # What the motor must supply in a start, E_M + E/η.
    driven_energy: F


@once
def masses_of(case: Case[F]) -> Masses[F]:
    speed_rpm = working_speed_rpm(case)
    rated_motor_rpm = or_else(case.unit.motor_speed_rpm, case.motor.speed_rpm)
    motor_speed_rpm = rated_motor_rpm * speed_rpm / case.unit.speed_rpm
    load_energy = energy(case.load.inertia_kgm2, speed_rpm)
    rotor_energy = energy(case.motor.inertia_kgm2, motor_speed_rpm)
    efficiency = case.unit.efficiency_percent / 100 * case.load.efficiency
    return Masses(
        motor_speed_rpm=motor_speed_rpm,
        load_energy=load_energy,
        rotor_energy=rotor_energy,
        factor=load_energy / rotor_energy,
        efficiency=efficiency,
        driven_energy=rotor_energy + load_energy / efficiency,
    )


@cites(ON_THE_MAINS)
class Energies(UnitRule):
    source = "motor_method"

    def applies(self, demand: Demand) -> bool:
        return demand.request.load.inertia_kgm2 is not None

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        masses = masses_of(case)
        if unknown(masses.factor):
            return
        rotor_kgm2 = sheet.from_the_motor(
            case, "rotor_inertia_kgm2", "J_M", case.motor.inertia_kgm2
        )
        sheet.step(
            "load_energy_nm",
            "E",
            "{J}·(2π·{n_w} / 60)²",
            masses.load_energy,
            J=case.load.inertia_kgm2,
            n_w=working_speed_rpm(case),
        )
        sheet.step(
            "rotor_energy_nm",
            "E_M",
            "{J_M}·(2π·{n_1} / 60)²",
            masses.rotor_energy,
            J_M=rotor_kgm2,
            n_1=masses.motor_speed_rpm,
        )
        sheet.step(
            "mass_acceleration_factor",
            "f_J",
            "{E} / {E_M}",
            masses.factor,
            E=masses.load_energy,
            E_M=masses.rotor_energy,
        )
        sheet.highlight(mass_acceleration_factor=masses.factor)


def by_raised_class(case: Case[F], usual: float, raised: Mapping[str, float]) -> F:
    """The figure for the lowest load class that the masses allow, or else the usual one.

    The class is at least II above a mass acceleration factor of 0.3, V above 3, and VI above 10.
    """
    figure = for_each(case.unit.speed_rpm, usual)
    if start_on_the_mains(case.request):
        for bound, load_class in CLASS_ABOVE:
            figure = where(exceeds(masses_of(case).factor, bound), raised[load_class], figure)
    return figure


@once
def mechanical_factor(case: Case[F]) -> F:
    """f1·f2·f3, for that class."""
    raised = {name: demand.mechanical_factor for name, demand in case.demand.heavier.items()}
    return by_raised_class(case, case.demand.mechanical_factor, raised)


def class_place(case: Case[F]) -> F:
    """That class's place in `LOAD_CLASSES`."""
    return by_raised_class(case, 0, {name: LOAD_CLASSES.index(name) for name in RAISED_CLASSES})


def least_load_class(case: UnitCase) -> str:
    return LOAD_CLASSES[int(class_place(case))]


def travel_speed_m_s(case: Case[F]) -> F:
    """How fast the machine moves its load, at the speed at which the unit works."""
    return case.load.speed_m_s * working_speed_rpm(case) / case.load.speed_rpm


def write_travel(
    sheet: UnitSheet, case: UnitCase, event: str, subscript: str, seconds: float
) -> None:
    """How far the load travels, or else the shaft turns, in a `start` or a `stop`."""
    if not case.load.speed_m_s:
        speed_rpm = working_speed_rpm(case)
        angle_deg = 3 * speed_rpm * seconds
        name = f"{event}_angle_deg"
        sheet.step(name, f"φ_{subscript}", "3·{n_w}·{t}", angle_deg, n_w=speed_rpm, t=seconds)
        sheet.turns.append(Turn(event=event, subscript=subscript, angle_deg=angle_deg))
        return
    speed_m_s = travel_speed_m_s(case)
    at = {"v_w": speed_m_s, "t": seconds}
    distance_mm = 500 * speed_m_s * seconds
    sheet.step(f"{event}_distance_mm", f"s_{subscript}", "500·{v_w}·{t}", distance_mm, **at)
    if case.request.load.slip_m_s2:
        sheet.step(f"{event}_rate_m_s2", f"a_{subscript}", "{v_w} / {t}", speed_m_s / seconds, **at)


def lacks_motor_data(check: Check) -> Note | None:
    """The reason for any check that the motor's figures are not enough for."""
    return note("no_motor_data") if None in (check.demand, check.capacity) else None


RULES = (Energies(),)
