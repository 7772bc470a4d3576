"""What the check of a gear pair is given."""

from dataclasses import dataclass, field
from typing import Annotated

from calculations import lubrication
from calculations.gears.geometry import OfEach, Pair
from calculations.gears.meshing import LEAST_SHIFT, MOST_SHIFT
from calculations.refusals import Between, OneOf


class _BetweenOrZero(Between):
    """A figure in the range, or 0 for one that is not known."""

    def check(self, field: str, value: object) -> None:
        if value != 0:
            super().check(field, value)


_ROUGHNESS_UM = _BetweenOrZero(low=lubrication.ROUGHNESS_UM.low, high=lubrication.ROUGHNESS_UM.high)


@dataclass(frozen=True, slots=True, kw_only=True)
class Request(lubrication.Request):
    """A pair whose pinion drives. It checks its fields as the lubrication's request does."""

    # A roughness of 0 stands for one that is not known. The field keeps its place among the
    # lubrication's fields.
    roughness_um: Annotated[float, _ROUGHNESS_UM] = field(kw_only=False)
    mesh: Annotated[str, OneOf(("external", "internal"))] = "external"
    centre_distance_mm: Annotated[float | None, Between(0.1, 100_000)] = None
    pinion_shift: Annotated[float, Between(LEAST_SHIFT, MOST_SHIFT)] = 0
    pinion_tip_diameter_mm: Annotated[float | None, Between(0.1, 300_000)] = None
    wheel_tip_diameter_mm: Annotated[float | None, Between(0.1, 300_000)] = None
    # A material is the code of one of the catalogue's steels.
    pinion_material: str | None = None
    # If the wheel has no material of its own, it has the pinion's.
    wheel_material: str | None = None
    # A permitted stress replaces the one that the materials give.
    permitted_contact_stress_mpa: Annotated[float | None, Between(1, 3000)] = None
    permitted_root_stress_mpa: Annotated[float | None, Between(1, 2000)] = None
    application_factor: Annotated[float, Between(1, 5)] = 1.2
    # K, the product of the dynamic, face-load and transverse-load factors.
    load_factor: Annotated[float, Between(1, 10)] = 1
    root_safety: Annotated[float, Between(1, 10)] = 1.67
    # Whether the teeth are bent both ways.
    reversing: bool = False
    # C, the wear in one turn, which the user reads from a chart or a test.
    wear_coefficient_um: Annotated[float | None, Between(1e-9, 1)] = None
    permitted_wear_mm: Annotated[float | None, Between(0.001, 50)] = None
    wanted_life_h: Annotated[float, Between(1, 1_000_000)] = 20_000
    fzg_stage: Annotated[int | None, Between(1, 14, whole=True)] = None
    # A scuffing temperature replaces the one that the oil's FZG stage gives.
    scuffing_temperature_c: Annotated[float | None, Between(50, 1000)] = None
    oil_supply: Annotated[str, OneOf(("splash", "pumped"))] = "splash"
    welding_factor: Annotated[float, Between(0.3, 2)] = 1
    tip_relief_factor: Annotated[float, Between(1, 2)] = 1

    @property
    def pair(self) -> Pair:
        return Pair(
            module_mm=self.module_mm,
            pinion_teeth=self.pinion_teeth,
            wheel_teeth=-self.wheel_teeth if self.mesh == "internal" else self.wheel_teeth,
            helix_angle_deg=self.helix_angle_deg,
            given_distance_mm=self.centre_distance_mm,
            pinion_shift=self.pinion_shift,
            given_tips_mm=OfEach(
                pinion=self.pinion_tip_diameter_mm, wheel=self.wheel_tip_diameter_mm
            ),
        )

    @property
    def materials(self) -> OfEach[str | None]:
        return OfEach(
            pinion=self.pinion_material, wheel=self.wheel_material or self.pinion_material
        )
