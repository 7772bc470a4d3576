"""What one stage of each kind of drive can do at best, by Niemann's comparison."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from calculations.limits import EPSILON, holds
from calculations.preliminary import preliminary_sheet
from calculations.sheet import Solution, note


@dataclass(frozen=True, slots=True)
class DriveType:
    drive_type: str
    max_power_kw: float
    max_ratio: float
    max_speed_m_s: float
    max_efficiency_percent: float
    min_mass_kg_per_kw: float
    origin: str


ARRANGEMENTS = {
    "parallel": ("cylindrical_gear", "chain", "flat_belt", "v_belt", "toothed_belt", "friction"),
    "coaxial": ("planetary_gear", "cylindrical_gear"),
    "intersecting": ("bevel_gear",),
    "crossed": ("hypoid_gear", "worm_gear"),
}


class Wanted(NamedTuple):
    power_kw: float
    ratio: float
    speed_rpm: float
    shafts: str
    # The driving wheel's, if it is known.
    diameter_mm: float | None = None


def suitable_kinds(types: Mapping[str, DriveType], wanted: Wanted) -> Solution:
    sheet, rows = preliminary_sheet("drive_kind"), []
    kinds = [types[name] for name in ARRANGEMENTS[wanted.shafts] if name in types]
    ratio = max(wanted.ratio, 1 / wanted.ratio)
    for kind in (each for each in kinds if each.max_ratio > 1):
        stages = max(1, math.ceil(math.log(ratio) / math.log(kind.max_ratio) - EPSILON))
        if wanted.shafts == "coaxial" and kind.drive_type == "cylindrical_gear":
            # One pair out, and one back to the same axis.
            stages = max(stages, 2)
        largest = 60000 * kind.max_speed_m_s / (math.pi * wanted.speed_rpm)
        if holds(wanted.power_kw, kind.max_power_kw) and holds(wanted.diameter_mm or 0, largest):
            efficiency = 100 * (kind.max_efficiency_percent / 100) ** stages
            rows.append((kind.drive_type, stages, efficiency, largest, kind.max_power_kw))
    rows.sort(key=lambda row: (-row[2], row[1]))
    columns = ("drive_type", "stages", "efficiency_percent", "largest_diameter_mm", "max_power_kw")
    sheet.check(
        "power", wanted.power_kw, max((kind.max_power_kw for kind in kinds), default=0), "kW"
    )
    if rows:
        sheet.table("kinds", columns, rows)
        sheet.values |= dict(zip(columns[:3], rows[0], strict=False))
        name, stages, efficiency, *_ = rows[0]
        sheet.step(
            "stages", "k", "⌈lg {i} / lg {i_max}⌉", stages, i=ratio, i_max=types[name].max_ratio
        )
        sheet.step(
            "efficiency_percent",
            "η_Σ",
            "100·{η}^{k}",
            efficiency,
            η=types[name].max_efficiency_percent / 100,
            k=stages,
        )
    elif strong := [
        kind.max_speed_m_s for kind in kinds if holds(wanted.power_kw, kind.max_power_kw)
    ]:
        sheet.fail(
            "peripheral_speed",
            note(
                "wheel_too_fast",
                diameter=math.floor(60000 * max(strong) / (math.pi * wanted.speed_rpm)),
            ),
        )
    return sheet.solution(f"{wanted.power_kw:g} kW, i = {wanted.ratio:g}")
