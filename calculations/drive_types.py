"""What one stage of each kind of drive can do at best, by Niemann's comparison."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class DriveType:
    drive_type: str
    max_power_kw: float
    max_ratio: float
    max_speed_m_s: float
    max_efficiency_percent: float
    min_mass_kg_per_kw: float
    origin: str
