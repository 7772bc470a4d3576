"""Belt sections, ratings and factors as immutable data."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calculations.refusals import OneOf
from calculations.shafts import FitTables, Seat
from calculations.tables import Bands, Curve


@dataclass(frozen=True, slots=True, eq=False)
class Section:
    name: str
    top_width_mm: float
    datum_width_mm: float
    height_mm: float
    min_datum_diameter_mm: float
    groove_pitch_mm: float
    groove_edge_mm: float
    groove_depth_mm: float
    groove_34_deg_up_to_mm: float
    mass_kg_m: float
    max_speed_m_s: float
    max_flex_rate_hz: float
    origin: str
    retired: bool
    # The datum diameters and lengths that are on sale, ascending.
    diameters_mm: tuple[float, ...]
    lengths_mm: tuple[float, ...]
    # The length factor, over the datum length.
    c3: Curve
    # A pulley's outside diameter less its datum diameter.
    outside_over_datum_mm: float | None = None
    # The stock pulleys, by diameter and grooves.
    stock: Mapping[tuple[float, int], Seat] = field(default_factory=dict)

    @property
    def most_stock_grooves(self) -> int:
        return max((grooves for _, grooves in self.stock), default=0)

    def outside_diameter_mm(self, diameter_mm: float) -> float:
        return diameter_mm + (self.outside_over_datum_mm or 0)

    def face_width_mm(self, belts: int) -> float:
        return (belts - 1) * self.groove_pitch_mm + 2 * self.groove_edge_mm

    def groove_angle_deg(self, diameter_mm: float) -> int:
        return 34 if diameter_mm <= self.groove_34_deg_up_to_mm else 38

    def least_centre_distance_mm(self, small_mm: float, large_mm: float) -> float:
        """The rims stand above the datum line, together by less than the belt's height."""
        return (small_mm + large_mm) / 2 + self.height_mm


@dataclass(frozen=True, slots=True)
class Range:
    name: str
    # Whether every maker's belts reach these ratings.
    standard: bool
    # By section: kW over the small pulley's diameter, the ratio and its speed.
    ratings: Mapping[str, Curve]


@dataclass(frozen=True, slots=True)
class BeltCatalogue:
    sections: Mapping[str, Section]
    # The first range is the default.
    ranges: Mapping[str, Range]
    # The wrap factor, over the angle of wrap.
    c1: Curve
    # The load factor: by duty and starting torque, in bands of hours a day.
    c2: Mapping[tuple[str, str], Bands]
    fit: FitTables = field(default_factory=FitTables)

    def range(self, name: str | None) -> Range:
        """The range of this name, or else the default one."""
        if name:
            OneOf(self.ranges).check("belt_range", name)
            return self.ranges[name]
        return next(iter(self.ranges.values()), Range(name="", standard=True, ratings={}))
