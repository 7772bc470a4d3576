"""The involute geometry of a pair, after the lectures' table “A geometriai adatok számítása”.

As in ISO 21771, a ring's teeth, diameters and centre distance are negative. So one formula serves
both kinds of mesh, and a positive shift thickens the tooth of either. An angle is in radians,
unless its name ends in `_deg`.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, NamedTuple, TypeVar

Thing = TypeVar("Thing")

# The basic rack. Its lengths are in modules.
PRESSURE_ANGLE = math.radians(20)
ADDENDUM = 1
DEDENDUM = 1.25
ROOT_RADIUS = 0.25
# If a ring has at most this many teeth more than its pinion, their tips may collide outside the
# mesh.
TIP_INTERFERENCE_TEETH = 10
# A flank's radius of curvature falls to zero at the base circle. Contact is taken to start no
# lower than where it has this radius, in modules.
_LEAST_RADIUS = 0.05


def involute(angle: float) -> float:
    """inv α = tan α − α."""
    return math.tan(angle) - angle


def tangential_force_n(torque_nm: float, diameter_mm: float) -> float:
    """F_t = 2000·M / d, with the torque M in Nm and the diameter d in mm."""
    return 2000 * torque_nm / diameter_mm


class OfEach(NamedTuple, Generic[Thing]):
    """Something of which the pinion and the wheel each have their own."""

    pinion: Thing
    wheel: Thing


class Gear(NamedTuple):
    """One gear of a pair: its teeth, its profile shift in modules, and its four diameters."""

    teeth: int
    shift: float
    reference_mm: float
    base_mm: float
    tip_mm: float
    root_mm: float


class PathOfContact(NamedTuple):
    """The pinion flank's radius of curvature where contact starts (A), and where it ends (E)."""

    start_mm: float
    end_mm: float


@dataclass(frozen=True)
class Pair:
    """A pinion in mesh with a wheel or a ring.

    >>> pair = Pair(8, 17, 103, helix_angle_deg=15.8, given_distance_mm=500, pinion_shift=0.145)
    >>> round(pair.shift_sum, 3), round(pair.contact_ratio, 2)
    (0.145, 1.55)
    """

    module_mm: float
    pinion_teeth: int
    wheel_teeth: int
    helix_angle_deg: float = 0
    # If no centre distance is given, the shifts cancel and the reference centre distance holds.
    given_distance_mm: float | None = None
    pinion_shift: float = 0
    # The pinion's tip diameter and the wheel's. One that is None follows from the basic rack.
    given_tips_mm: tuple[float | None, float | None] = (None, None)

    @property
    def internal(self) -> bool:
        """Whether the wheel is a ring."""
        return self.wheel_teeth <= 0

    @property
    def sign(self) -> int:
        return -1 if self.internal else 1

    @property
    def ratio(self) -> float:
        """u = z_2 / z_1."""
        return self.wheel_teeth / self.pinion_teeth

    @property
    def helix(self) -> float:
        """β, the helix angle on the reference cylinder."""
        return math.radians(self.helix_angle_deg)

    @property
    def base_helix(self) -> float:
        """β_b = asin(sin β·cos α), the helix angle on the base cylinder."""
        return math.asin(math.sin(self.helix) * math.cos(PRESSURE_ANGLE))

    @property
    def transverse_angle(self) -> float:
        """α_t = atan(tan α / cos β), the pressure angle in the transverse section."""
        return math.atan(math.tan(PRESSURE_ANGLE) / math.cos(self.helix))

    def diameter_mm(self, teeth: int) -> float:
        """d = m·z / cos β, the reference diameter."""
        return self.module_mm * teeth / math.cos(self.helix)

    @property
    def reference_distance_mm(self) -> float:
        """a_0 = m·(z_1 + z_2) / (2·cos β), the centre distance at which the shifts cancel."""
        return self.diameter_mm(self.pinion_teeth + self.wheel_teeth) / 2

    @property
    def distance_mm(self) -> float:
        """a, the centre distance at which the pair runs."""
        if self.given_distance_mm:
            return self.sign * self.given_distance_mm
        return self.reference_distance_mm

    @property
    def working_cosine(self) -> float:
        """cos α_wt = a_0·cos α_t / a.

        If it comes to 1 or more, the base circles overlap and there is no line of action.
        """
        return self.reference_distance_mm * math.cos(self.transverse_angle) / self.distance_mm

    @property
    def working_angle(self) -> float:
        """α_wt, the transverse pressure angle at the pitch point."""
        return math.acos(self.working_cosine)

    @property
    def working_diameter_mm(self) -> float:
        """d_w = 2·a / (u + 1), the pinion's pitch diameter. The lectures' print lacks the 2."""
        return 2 * self.distance_mm / (self.ratio + 1)

    @property
    def shift_sum(self) -> float:
        """x_1 + x_2 = (inv α_wt − inv α_t)·(z_1 + z_2) / (2·tan α)."""
        if not self.given_distance_mm:
            return 0
        involute_change = involute(self.working_angle) - involute(self.transverse_angle)
        teeth_sum = self.pinion_teeth + self.wheel_teeth
        return involute_change * teeth_sum / (2 * math.tan(PRESSURE_ANGLE))

    @property
    def tip_change(self) -> float:
        """k = (a − a_0) / m − (x_1 + x_2), in modules, shortens the tips to keep their clearance.

        It would be positive for an internal pair, which gains clearance. The tips are never
        lengthened, so there it is 0.
        """
        distance_change = (self.distance_mm - self.reference_distance_mm) / self.module_mm
        return min(distance_change - self.shift_sum, 0)

    @property
    def action_mm(self) -> float:
        """a·sin α_wt, the line of action between the points where it touches the base circles.

        At any point of contact, the two flanks' radii of curvature add up to it.
        """
        return self.distance_mm * math.sin(self.working_angle)

    @property
    def _pitch_point_mm(self) -> float:
        """ρ_C1 = d_w/2·sin α_wt, the pinion flank's radius of curvature at the pitch point."""
        return self.working_diameter_mm / 2 * math.sin(self.working_angle)

    @property
    def pitch_radius_mm(self) -> float:
        """ρ_C = ρ_C1·u / (u + 1) / cos β_b.

        It is the flanks' reduced radius of curvature at the pitch point, in the normal section.
        """
        return self._pitch_point_mm * self.ratio / (self.ratio + 1) / math.cos(self.base_helix)

    @property
    def given_tips(self) -> OfEach[float | None]:
        """`given_tips_mm`, to be read by name."""
        pinion_tip_mm, wheel_tip_mm = self.given_tips_mm
        return OfEach(pinion=pinion_tip_mm, wheel=wheel_tip_mm)

    @cached_property
    def pinion(self) -> Gear:
        return self._gear(self.pinion_teeth, self.pinion_shift, self.given_tips.pinion)

    @cached_property
    def wheel(self) -> Gear:
        shift = self.shift_sum - self.pinion_shift
        wheel = self._gear(self.wheel_teeth, shift, self.given_tips.wheel)
        if not self.internal or self.given_tips.wheel:
            return wheel
        # A ring's full tips would reach under a small pinion's involute, so they are bored out
        # until they meet the pinion where its involute begins.
        tip_curvature_radius_mm = self.flank_start_mm(self.pinion) - self.action_mm
        bored_tip_mm = -math.hypot(wheel.base_mm, 2 * tip_curvature_radius_mm)
        return wheel._replace(tip_mm=min(wheel.tip_mm, bored_tip_mm))

    def full_tip_mm(self, teeth: int, shift: float) -> float:
        """d_a = d + 2·m·(1 + x + k), the tip diameter that the basic rack gives."""
        return self.diameter_mm(teeth) + 2 * self.module_mm * (ADDENDUM + shift + self.tip_change)

    def _gear(self, teeth: int, shift: float, given_tip_mm: float | None) -> Gear:
        reference_mm = self.diameter_mm(teeth)
        if given_tip_mm:
            tip_mm = math.copysign(given_tip_mm, teeth)
        else:
            tip_mm = self.full_tip_mm(teeth, shift)
        return Gear(
            teeth=teeth,
            shift=shift,
            reference_mm=reference_mm,
            base_mm=reference_mm * math.cos(self.transverse_angle),
            tip_mm=tip_mm,
            root_mm=reference_mm - 2 * self.module_mm * (DEDENDUM - shift),
        )

    def least_shift(self, gear: Gear) -> float:
        """x_min = 1 − z·sin² α_t / (2·cos β). With less, the rack undercuts an external tooth."""
        sine = math.sin(self.transverse_angle)
        return ADDENDUM - gear.teeth * sine**2 / (2 * math.cos(self.helix))

    def flank_start_mm(self, gear: Gear) -> float:
        """m·(x − x_min) / sin α_t, the radius of curvature where an external involute begins."""
        radius_in_modules = (gear.shift - self.least_shift(gear)) / math.sin(self.transverse_angle)
        return self.module_mm * max(radius_in_modules, _LEAST_RADIUS)

    def tip_radius_mm(self, gear: Gear) -> float:
        """√(d_a² − d_b²) / 2, the flank's radius of curvature at the tip."""
        return math.copysign(math.sqrt(gear.tip_mm**2 - gear.base_mm**2) / 2, gear.teeth)

    def half_thickness(self, gear: Gear, diameter_mm: float) -> float:
        """(π/2 + 2·x·tan α) / z + inv α_t − inv α_y, half the angle that a tooth spans.

        α_y is the pressure angle at the given diameter. A ring's result is negative.
        """
        at_reference = (math.pi / 2 + 2 * gear.shift * math.tan(PRESSURE_ANGLE)) / gear.teeth
        pressure_angle_there = math.acos(min(gear.base_mm / diameter_mm, 1))
        return at_reference + involute(self.transverse_angle) - involute(pressure_angle_there)

    def tip_thickness_mm(self, gear: Gear) -> float:
        """The tooth's thickness at its tip, in the normal section."""
        helix_at_tip = math.atan(math.tan(self.helix) * gear.tip_mm / gear.reference_mm)
        return gear.tip_mm * self.half_thickness(gear, gear.tip_mm) * math.cos(helix_at_tip)

    @cached_property
    def contact_mm(self) -> PathOfContact:
        """Contact runs from the wheel's tip to the pinion's, as far as both have an involute."""
        least_radius_mm = _LEAST_RADIUS * self.module_mm
        start_mm = max(self.action_mm - self.tip_radius_mm(self.wheel), least_radius_mm)
        end_mm = self.tip_radius_mm(self.pinion)
        if not self.internal:
            end_mm = min(end_mm, self.action_mm - least_radius_mm)
        return PathOfContact(start_mm=start_mm, end_mm=end_mm)

    @property
    def tip_ratios(self) -> OfEach[float]:
        """ε_1 and ε_2, the contact ratios of the pinion's addendum and of the wheel's."""
        return OfEach(
            pinion=(self.contact_mm.end_mm - self._pitch_point_mm) / self.base_pitch_mm,
            wheel=(self._pitch_point_mm - self.contact_mm.start_mm) / self.base_pitch_mm,
        )

    @property
    def base_pitch_mm(self) -> float:
        """p_b = π·d_b / z."""
        return math.pi * self.pinion.base_mm / self.pinion_teeth

    @property
    def contact_ratio(self) -> float:
        """ε_α = ε_1 + ε_2, the transverse contact ratio."""
        return sum(self.tip_ratios)

    def overlap_ratio(self, width_mm: float) -> float:
        """ε_β = b·sin β / (π·m)."""
        return width_mm * math.sin(self.helix) / (math.pi * self.module_mm)

    def smaller_first(self) -> "Pair":
        """The same two gears, with the smaller one as the pinion."""
        if self.pinion_teeth <= abs(self.wheel_teeth):
            return self
        return Pair(
            module_mm=self.module_mm,
            pinion_teeth=self.wheel_teeth,
            wheel_teeth=self.pinion_teeth,
            helix_angle_deg=self.helix_angle_deg,
            given_distance_mm=self.given_distance_mm,
            pinion_shift=self.wheel.shift,
            given_tips_mm=OfEach(pinion=self.given_tips.wheel, wheel=self.given_tips.pinion),
        )
