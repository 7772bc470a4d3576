"""Shafts, and whether a pulley or sprocket goes on one.

A design must fit. An existing drive that does not is `refer`; but where the shaft's diameter is
only assumed, it gets a warning.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from calculations.designations import Designation, Term, joined, term
from calculations.limits import EPSILON, holds
from calculations.motors import StandardMotor, next_motor_up, poles_at
from calculations.numbers import plain
from calculations.references import MANUAL, cites
from calculations.sheet import Part, Sheet, Sourced, misfit, note
from calculations.tables import Bands
from calculations.wheels import Shaft, Transmission

# From this speed up, an electric drive is taken to be a bare motor and not a gearmotor.
_BARE_MOTOR_FROM_RPM = 650

MADE_TO_ORDER = term("made_to_order")
BORE_OPEN = term("bore_open")


@dataclass(frozen=True, slots=True)
class Key:
    """A parallel key to DIN 6885."""

    shaft_over_mm: float
    shaft_up_to_mm: float
    width_mm: float
    height_mm: float
    hub_depth_mm: float


@dataclass(frozen=True, slots=True)
class BearingUnit:
    designation: str
    bore_mm: float
    dynamic_rating_n: float
    static_rating_n: float
    origin: str


@dataclass(frozen=True, slots=True, eq=False)
class FitTables:
    # In order of power.
    motors: tuple[StandardMotor, ...] = ()
    # By the motor's power, ascending: the least outside diameter of its pulley, by speed.
    least_pulleys: Mapping[float, Bands] = field(default_factory=dict)
    keys: tuple[Key, ...] = ()
    # In order of bore, then of rating.
    bearing_units: tuple[BearingUnit, ...] = ()
    # The rules of thumb, by name.
    rules: Mapping[str, Sourced] = field(default_factory=dict)

    def key(self, shaft_mm: float) -> Key | None:
        fitting = (key for key in self.keys if key.shaft_over_mm < shaft_mm <= key.shaft_up_to_mm)
        return next(fitting, None)

    def largest_bore(self, hub_mm: float) -> Sourced:
        """A hub keeps enough wall over its keyway with a bore of its diameter over 1.5."""
        ratio = self.rules.get("hub_over_bore")
        return Sourced(value=hub_mm / ratio.value, origins=ratio.origins) if ratio else Sourced(0)


class Seat(NamedTuple):
    """What a wheel offers a shaft."""

    min_bore_mm: float
    max_bore: Sourced
    from_stock: bool
    # A stock pulley's taper bush, and the torque that it passes.
    bush: str = ""
    torque_nm: float = math.inf

    def takes(self, shaft: Shaft | None) -> bool:
        if shaft is None:
            return True
        diameter_mm = shaft.diameter_mm
        return holds(self.min_bore_mm, diameter_mm) and holds(diameter_mm, self.max_bore.value)


class Side(NamedTuple):
    """One end of a drive, as the sheet names it."""

    name: str
    subscript: int


DRIVER = Side(name="driver", subscript=1)
DRIVEN = Side(name="driven", subscript=2)


class Seated(NamedTuple):
    """A wheel on its shaft, if that is known."""

    side: Side
    seat: Seat
    shaft: Shaft | None

    @property
    def bore(self) -> Term | None:
        """None unless the shaft is known, and fits."""
        if self.shaft and self.seat.takes(self.shaft):
            return term("bore", diameter=plain(self.shaft.diameter_mm))
        return None

    def machined_bore(self, tables: FitTables) -> Designation | Term | None:
        """The bore with its tolerance and its keyway."""
        key = self.shaft and tables.key(self.shaft.diameter_mm)
        if not (self.bore and key):
            return self.bore
        keyway = term("keyway", width=plain(key.width_mm), depth=plain(key.hub_depth_mm))
        return Designation(self.bore, " H7, ", keyway)


def on_a_bare_motor(job: Transmission) -> bool:
    electric = job.duty.driver == "electric_motor" and not job.driven_by_a_stage
    return electric and holds(_BARE_MOTOR_FROM_RPM, job.driver_speed_rpm)


@cites(MANUAL.at("methods/belt.md: 5. The shafts"))
def driver_shaft_of(tables: FitTables, job: Transmission) -> Shaft | None:
    """Unless it is given, a bare motor has the shaft of the next standard motor up."""
    if job.driver_shaft or not on_a_bare_motor(job):
        return job.driver_shaft
    motor = next_motor_up(tables.motors, job.power_kw, poles_at(job.driver_speed_rpm))
    if motor is None:
        return None
    return Shaft(
        diameter_mm=motor.shaft_diameter_mm,
        source="motor_table",
        origins=frozenset([motor.origin]),
        doubt=note("motor_shaft_assumed", shaft=motor.shaft_diameter_mm, power=motor.power_kw),
    )


@cites(MANUAL.at("methods/train.md: 3. The gearmotor's shaft"))
def shaft_for_torque_mm(torque_nm: float, shear_stress_mpa: float) -> float:
    """d = ∛(16·M / (π·τ)), up to the next 5 mm.

    >>> shaft_for_torque_mm(450, 40), shaft_for_torque_mm(2000, 40)
    (40, 65)
    """
    exact_mm = math.cbrt(16_000 * torque_nm / (math.pi * shear_stress_mpa))
    return 5 * math.ceil(exact_mm / 5 - EPSILON)


def check_least_diameter(sheet: Sheet, job: Transmission, small_mm: float) -> None:
    """The small wheel reaches the least diameter that the request gives."""
    if not job.large_enough(small_mm):
        sheet.refer("least_diameter", misfit("under_least_diameter", diameter=job.min_diameter_mm))


@cites(MANUAL.at("methods.md: What holds for all"))
def check_bore(sheet: Sheet, wheel: Seated) -> None:
    """The shaft lies between the least and the largest bore of its wheel."""
    side = wheel.side.name
    least_mm = wheel.seat.min_bore_mm
    largest_mm = wheel.seat.max_bore.value
    named = f"{side}_wheel"
    if not wheel.seat.from_stock:
        sheet.warn("made_to_order", wheel=named)
    shaft = wheel.shaft
    if shaft is None:
        sheet.values[f"{side}_max_bore_mm"] = largest_mm
        code = "shaft_not_given" if least_mm else "shaft_not_given_up_to"
        sheet.warn(code, wheel=named, least=least_mm, largest=math.floor(largest_mm))
        return

    diameter = Sourced(value=shaft.diameter_mm, origins=shaft.origins)
    shaft_mm = sheet.lookup(
        f"{side}_shaft_mm", f"d_s{wheel.side.subscript}", diameter, shaft.source
    )
    sheet.lookup(
        f"{side}_max_bore_mm", f"d_max{wheel.side.subscript}", wheel.seat.max_bore, "dimensions"
    )
    if shaft.doubt:
        sheet.warnings.append(shaft.doubt)
    if wheel.seat.takes(shaft):
        sheet.check(f"{side}_bore", shaft_mm, largest_mm, "mm", strength=False)
        return
    if shaft_mm < least_mm:
        reason = misfit("shaft_too_small", wheel=named, shaft=shaft_mm, least=least_mm)
    else:
        reason = misfit(
            "shaft_too_large", wheel=named, shaft=shaft_mm, largest=math.floor(largest_mm)
        )
    if shaft.certain:
        sheet.refer(f"{side}_bore", reason)
    else:
        sheet.warnings.append(reason)


def described(part: Part, *details: str | Term) -> Part:
    """With what an order must state beyond the article number."""
    return part._replace(designation=joined(", ", (part.designation, *details)))
