"""Roller chains and their factors as immutable data."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from calculations.shafts import FitTables, Seat
from calculations.sheet import Sourced
from calculations.tables import Bands, Curve


@dataclass(frozen=True, slots=True, eq=False)
class Chain:
    designation: str
    series: str
    ansi_number: str
    strands: int
    pitch_mm: float
    roller_diameter_mm: float
    inner_width_mm: float
    transverse_pitch_mm: float | None
    breaking_load_kn: float
    bearing_area_mm2: float
    mass_kg_m: float
    # The constants of its rating's equation, for one strand.
    k_plate: float | None
    k_impact: float | None
    rating_origin: str
    origin: str
    retired: bool

    @property
    def sprocket_width_mm(self) -> float:
        """The width over all the rows of teeth."""
        return self.inner_width_mm + (self.strands - 1) * (self.transverse_pitch_mm or 0)


class Lubrication(NamedTuple):
    up_to_m_s: float
    method: str
    origin: str


@dataclass(frozen=True, slots=True)
class ChainCatalogue:
    # By designation, in order of pitch.
    chains: Mapping[str, Chain]
    # Y by load class and driver.
    shock_factors: Mapping[tuple[str, str], Sourced]
    # f2, f3, f4 and lambda_shock, by name.
    factors: Mapping[str, Curve]
    strand_factors: Mapping[float, Sourced]
    # The lubrication factor: by the state of lubrication, in bands of speed.
    f5: Mapping[str, Bands]
    # λ, over the centre distance in pitches and the ratio.
    friction_path: Curve
    # p_v, over the chain's speed and the small sprocket's teeth.
    base_pressure: Curve
    # How to lubricate, in order of speed.
    lubrication: tuple[Lubrication, ...]
    # ISO 10823's factors, by load class and driver.
    application_factors: Mapping[tuple[str, str], Sourced] = field(default_factory=dict)
    # The stock sprockets, by chain and teeth.
    stock: Mapping[str, Mapping[int, Seat]] = field(default_factory=dict)
    fit: FitTables = field(default_factory=FitTables)
    # The makers' tables: by chain and teeth, the power along the speed.
    ratings: Mapping[str, Mapping[int, Curve]] = field(default_factory=dict)

    def factor(self, name: str, x: float) -> Sourced | None:
        return self.factors[name].at(x) if name in self.factors else None
