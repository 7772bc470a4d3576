"""What one stage of each kind of drive can do at best, by Niemann's comparison."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from calculations.limits import EPSILON, holds
from calculations.preliminary import preliminary_sheet
from calculations.references import LECTURES, cites
from calculations.refusals import Between, OneOf, check_fields
from calculations.sheet import Sheet, Solution, note

_NIEMANN = LECTURES.at("MECHANIKUS HAJTÁSOK: Fontosabb mechanikus hajtások jellemzői (Niemann)")


@dataclass(frozen=True, slots=True)
class DriveType:
    """A row of Niemann's table."""

    drive_type: str
    max_power_kw: float
    max_ratio: float
    max_speed_m_s: float
    max_efficiency_percent: float
    min_mass_kg_per_kw: float
    origin: str


# The kinds of drive that can join two shafts, by how the shafts lie.
ARRANGEMENTS = {
    "parallel": ("cylindrical_gear", "chain", "flat_belt", "v_belt", "toothed_belt", "friction"),
    "coaxial": ("planetary_gear", "cylindrical_gear"),
    "intersecting": ("bevel_gear",),
    "crossed": ("hypoid_gear", "worm_gear"),
}


class Wanted(NamedTuple):
    power_kw: Annotated[float, Between(0.0001, 100_000)]
    ratio: Annotated[float, Between(0.001, 100_000)]
    # The driving wheel's speed, and its diameter if that is known.
    speed_rpm: Annotated[float, Between(0.01, 100_000)]
    shafts: Annotated[str, OneOf(ARRANGEMENTS)]
    diameter_mm: Annotated[float | None, Between(10, 50_000)] = None

    @property
    def ratio_either_way(self) -> float:
        """A drive that speeds up needs as many stages as one that slows down as much."""
        return max(self.ratio, 1 / self.ratio)


class _Suitable(NamedTuple):
    """A row of the table `kinds`."""

    drive_type: str
    stages: int
    efficiency_percent: float
    largest_diameter_mm: float
    max_power_kw: float


def suitable_kinds(types: Mapping[str, DriveType], wanted: Wanted) -> Solution:
    """The kinds that can do what is wanted, the most efficient first."""
    check_fields(wanted)
    sheet = preliminary_sheet("drive_kind")
    kinds = [types[name] for name in ARRANGEMENTS[wanted.shafts] if name in types]
    strong_enough = _power(sheet, kinds, wanted)

    rows = [_row(kind, wanted) for kind in strong_enough if kind.max_ratio > 1]
    rows = [row for row in rows if holds(wanted.diameter_mm or 0, row.largest_diameter_mm)]
    rows.sort(key=lambda row: (-row.efficiency_percent, row.stages))
    if rows:
        sheet.table("kinds", _Suitable._fields, rows)
        best = rows[0]
        _write_best(sheet, best, types[best.drive_type], wanted)
    elif strong_enough:
        _wheel_too_fast(sheet, strong_enough, wanted)
    return sheet.solution(f"{wanted.power_kw:g} kW, i = {wanted.ratio:g}")


@cites(_NIEMANN)
def _power(sheet: Sheet, kinds: Sequence[DriveType], wanted: Wanted) -> list[DriveType]:
    """P ≤ P_max for at least one kind. Returns the kinds for which it holds."""
    highest_kw = max((kind.max_power_kw for kind in kinds), default=0)
    sheet.check("power", wanted.power_kw, highest_kw, "kW")
    return [kind for kind in kinds if holds(wanted.power_kw, kind.max_power_kw)]


@cites(_NIEMANN)
def _wheel_too_fast(sheet: Sheet, kinds: Sequence[DriveType], wanted: Wanted) -> None:
    """The driving wheel's rim is over v_max for each of these kinds."""
    largest_mm = max(_largest_diameter_mm(kind, wanted) for kind in kinds)
    sheet.fail("peripheral_speed", note("wheel_too_fast", diameter=math.floor(largest_mm)))


def _row(kind: DriveType, wanted: Wanted) -> _Suitable:
    stages = max(_fewest_stages(kind, wanted), _stages_for_the_ratio(kind, wanted))
    return _Suitable(
        drive_type=kind.drive_type,
        stages=stages,
        efficiency_percent=100 * (kind.max_efficiency_percent / 100) ** stages,
        largest_diameter_mm=_largest_diameter_mm(kind, wanted),
        max_power_kw=kind.max_power_kw,
    )


def _largest_diameter_mm(kind: DriveType, wanted: Wanted) -> float:
    """d = 60000·v_max / (π·n), with v_max in m/s and n in 1/min."""
    return 60000 * kind.max_speed_m_s / (math.pi * wanted.speed_rpm)


def _fewest_stages(kind: DriveType, wanted: Wanted) -> int:
    """Between coaxial shafts, cylindrical gears need one pair out and one back to the axis."""
    return 2 if wanted.shafts == "coaxial" and kind.drive_type == "cylindrical_gear" else 1


def _stages_for_the_ratio(kind: DriveType, wanted: Wanted) -> int:
    """k = ⌈lg i / lg i_max⌉, where i_max is the highest ratio of one stage."""
    return math.ceil(math.log(wanted.ratio_either_way) / math.log(kind.max_ratio) - EPSILON)


def _write_best(sheet: Sheet, best: _Suitable, kind: DriveType, wanted: Wanted) -> None:
    sheet.values["drive_type"] = best.drive_type
    formula = "⌈lg {i} / lg {i_max}⌉"
    if best.stages > _stages_for_the_ratio(kind, wanted):
        formula = f"max({_fewest_stages(kind, wanted)}; {formula})"
    sheet.step("stages", "k", formula, best.stages, i=wanted.ratio_either_way, i_max=kind.max_ratio)
    sheet.step(
        "efficiency_percent",
        "η_Σ",
        "100·{η}^{k}",
        best.efficiency_percent,
        η=kind.max_efficiency_percent / 100,
        k=best.stages,
    )
