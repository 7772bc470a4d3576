"""Shafts, and whether a pulley or sprocket goes on one.

A design must fit. An existing drive that does not is warned, unless a shaft that is known for
certain is too large for the part: that is `refer`.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from calculations.designations import Designation, Term, joined, term
from calculations.limits import EPSILON, holds
from calculations.motors import StandardMotor, next_motor_up, poles_at
from calculations.numbers import plain
from calculations.sheet import Part, Sheet, Sourced, note
from calculations.tables import Bands
from calculations.wheels import Shaft, Transmission

# From this speed up, an electric drive is taken to be a bare motor and not a gearmotor.
_BARE_MOTOR_FROM_RPM = 650

SIDES = ("driver", "driven")
MADE_TO_ORDER, BORE_OPEN = term("made_to_order"), term("bore_open")


@dataclass(frozen=True, slots=True)
class Key:
    """To DIN 6885."""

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
        return next((k for k in self.keys if k.shaft_over_mm < shaft_mm <= k.shaft_up_to_mm), None)

    def largest_bore(self, hub_mm: float) -> Sourced:
        """A hub keeps enough wall over its keyway with a bore of its diameter over 1.5."""
        ratio = self.rules.get("hub_over_bore")
        return Sourced(hub_mm / ratio.value, ratio.origins) if ratio else Sourced(0)


class Seat(NamedTuple):
    """What a wheel offers a shaft."""

    min_bore_mm: float
    max_bore: Sourced
    from_stock: bool
    # A stock pulley's taper bush, and the torque that it passes.
    bush: str = ""
    torque_nm: float = math.inf

    def takes(self, shaft: Shaft | None) -> bool:
        return not shaft or (
            holds(self.min_bore_mm, shaft.diameter_mm)
            and holds(shaft.diameter_mm, self.max_bore.value)
        )


def on_a_bare_motor(job: Transmission) -> bool:
    electric = job.duty.driver == "electric_motor" and not job.driven_by_a_stage
    return electric and holds(_BARE_MOTOR_FROM_RPM, job.driver_speed_rpm)


def shafts_of(tables: FitTables, job: Transmission) -> tuple[Shaft | None, Shaft | None]:
    """The driving and the driven shaft. A bare motor has a standard one's, unless it is given."""
    if job.driver_shaft is None and on_a_bare_motor(job):
        motor = next_motor_up(tables.motors, job.power_kw, poles_at(job.driver_speed_rpm))
        if motor:
            ask = note("motor_shaft_assumed", shaft=motor.shaft_diameter_mm, power=motor.power_kw)
            origins = frozenset([motor.origin])
            return Shaft(motor.shaft_diameter_mm, "motor_table", origins, ask), job.driven_shaft
    return job.driver_shaft, job.driven_shaft


def shaft_for_torque_mm(torque_nm: float, shear_stress_mpa: float) -> float:
    """d = ∛(16·M / (π·τ)), up to the next 5 mm.

    >>> shaft_for_torque_mm(450, 40), shaft_for_torque_mm(2000, 40)
    (40, 65)
    """
    exact = math.cbrt(16_000 * torque_nm / (math.pi * shear_stress_mpa))
    return 5 * math.ceil(exact / 5 - EPSILON)


def write_least_diameter(sheet: Sheet, job: Transmission, small_mm: float) -> None:
    if not job.large_enough(small_mm):
        sheet.warn("under_least_diameter", diameter=job.min_diameter_mm)


def write_seat(sheet: Sheet, side: str, seat: Seat, shaft: Shaft | None) -> str:
    """Checks the `driver` or `driven` wheel against its shaft. Returns its bore, if it has one."""
    wheel, largest, index = f"{side}_wheel", seat.max_bore.value, 1 if side == "driver" else 2
    if not seat.from_stock:
        sheet.warn("made_to_order", wheel=wheel)
    if not shaft:
        sheet.values[f"{side}_max_bore_mm"] = largest
        code = "shaft_not_given" if seat.min_bore_mm else "shaft_not_given_up_to"
        sheet.warn(code, wheel=wheel, least=seat.min_bore_mm, largest=math.floor(largest))
        return ""
    diameter = shaft.diameter_mm
    sheet.lookup(f"{side}_shaft_mm", f"d_s{index}", Sourced(diameter, shaft.origins), shaft.source)
    sheet.lookup(f"{side}_max_bore_mm", f"d_max{index}", seat.max_bore, "dimensions")
    if shaft.doubt:
        sheet.warnings.append(shaft.doubt)
    if seat.takes(shaft):
        sheet.check(f"{side}_bore", diameter, largest, "mm", strength=False)
        return Designation(term("bore", diameter=plain(diameter)))
    if diameter < seat.min_bore_mm:
        sheet.warn("shaft_too_small", wheel=wheel, shaft=diameter, least=seat.min_bore_mm)
        return ""
    reason = note("shaft_too_large", wheel=wheel, shaft=diameter, largest=math.floor(largest))
    if shaft.certain:
        sheet.refer(f"{side}_bore", reason)
    else:
        sheet.warnings.append(reason)
    return ""


def with_keyway(tables: FitTables, bore: str, shaft: Shaft | None) -> str:
    """A bore that is to be machined, with the width and depth of its keyway."""
    if bore and shaft and (key := tables.key(shaft.diameter_mm)):
        return Designation(
            bore, " H7, ", term("keyway", width=plain(key.width_mm), depth=plain(key.hub_depth_mm))
        )
    return bore


def described(part: Part, *details: str | Term) -> Part:
    """With what an order must state beyond the article number."""
    return part._replace(designation=joined(", ", (part.designation, *details)))
