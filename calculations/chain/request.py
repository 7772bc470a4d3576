"""What a chain drive is asked to do, what a design may use, and a drive that is given."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Annotated, NamedTuple

from calculations.chain.catalogue import Chain, ChainCatalogue
from calculations.chain.sprockets import in_stock, pitch_diameter_mm
from calculations.left_out import assumed
from calculations.limits import holds
from calculations.refusals import FACTOR, NOT_NEGATIVE, Between, ByName, OneOf, check_fields
from calculations.wheels import LENGTH_MM, Transmission

DEFAULT_PITCHES = 40
MOST_STRANDS = 3

OVERRIDES = {
    "shock_factor": Between(1, 10),
    "service_factor": FACTOR,
    "application_factor": FACTOR,
    "f2": FACTOR,
    "f3": FACTOR,
    "f4": FACTOR,
    "f5": FACTOR,
    "lambda": Between(0.1, 2),
    "lambda_shock": Between(0.1, 2),
    "strand_factor": Between(0.1, 10),
    "base_pressure_mpa": Between(0.1, 200),
    "breaking_load_kn": Between(0.1, 10_000),
    "mass_kg_m": Between(0.01, 500),
    "bearing_area_mm2": Between(1, 100_000),
}
# From the best to the worst.
LUBRICATIONS = ("adequate", "inadequate_clean", "inadequate_dirty", "none")
Lubricated = Annotated[str, OneOf(LUBRICATIONS)]
Teeth = Annotated[int, Between(9, 250, whole=True)]


@dataclass(frozen=True, slots=True)
class Request(Transmission):
    overrides: Annotated[Mapping[str, float], ByName(OVERRIDES)] = field(default_factory=dict)
    lubrication: Lubricated = assumed("adequate")


class Drive(NamedTuple):
    chain: Chain
    driver_teeth: Teeth
    driven_teeth: Teeth
    # The wanted centre distance. A given number of links stands in its place.
    pitches: Annotated[float, NOT_NEGATIVE] = DEFAULT_PITCHES
    links: Annotated[int | None, Between(10, 2000, whole=True, or_more=True)] = None

    @property
    def small(self) -> int:
        return min(self.driver_teeth, self.driven_teeth)

    @property
    def large(self) -> int:
        return max(self.driver_teeth, self.driven_teeth)


@dataclass(frozen=True, slots=True)
class Limits:
    series: Annotated[str, OneOf(("A", "B"))] = "B"
    max_strands: Annotated[int, Between(1, 10, whole=True, or_more=True)] = MOST_STRANDS
    max_diameter_mm: Annotated[float, LENGTH_MM] = math.inf
    centre_distance_mm: Annotated[float | None, LENGTH_MM] = None
    # It counts only where no distance in millimetres is given.
    centre_distance_pitches: Annotated[float, Between(1, 500)] = DEFAULT_PITCHES
    driver_teeth: Teeth | None = None
    driven_teeth: Teeth | None = None
    stock_only: bool = False

    def __post_init__(self) -> None:
        check_fields(self)

    def chains(self, catalogue: ChainCatalogue) -> list[Chain]:
        """The chains on sale that are within these limits, in order of pitch."""
        return [
            chain
            for chain in catalogue.chains.values()
            if not chain.retired
            and chain.series == self.series
            and chain.strands <= self.max_strands
        ]

    def supplies(self, catalogue: ChainCatalogue, chain: Chain, teeth: tuple[int, int]) -> bool:
        return not self.stock_only or in_stock(catalogue, chain, teeth)

    def from_stock(self, catalogue: ChainCatalogue) -> "Limits":
        """Held to stock sprockets, if the series has any."""
        stocked = any(chain.designation in catalogue.stock for chain in self.chains(catalogue))
        return replace(self, stock_only=stocked)

    def drive(self, chain: Chain, driver: int, driven: int) -> Drive | None:
        """The drive on these teeth at the wanted distance, unless a sprocket is too large."""
        largest_mm = pitch_diameter_mm(chain.pitch_mm, max(driver, driven))
        if not holds(largest_mm, self.max_diameter_mm):
            return None
        wanted_mm = self.centre_distance_mm
        pitches = wanted_mm / chain.pitch_mm if wanted_mm else self.centre_distance_pitches
        return Drive(chain=chain, driver_teeth=driver, driven_teeth=driven, pitches=pitches)
