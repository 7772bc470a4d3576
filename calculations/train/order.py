"""Which whole drive goes before which."""

from typing import NamedTuple

from calculations.references import MANUAL, cites
from calculations.train.request import Train


@cites(MANUAL.at("methods/train.md: 1. The layouts"))
class Rank(NamedTuple):
    """A drive's place in the order: the least comes first."""

    referrals: int
    # A gearmotor counts as one.
    stages: int
    frame_capacity_nm: float
    motor_power_kw: float
    strands_and_belts: int
    largest_wheel_mm: float
    speed_error_percent: float

    @property
    def size(self) -> tuple[float, float]:
        """The gearmotor's: its frame, and then its motor."""
        return self.frame_capacity_nm, self.motor_power_kw

    def place(self, strains_shaft: bool) -> tuple[float, ...]:
        """A wheel that leaves the gearmotor's shaft a reserve goes before a smaller wheel."""
        return (
            self.referrals,
            self.stages,
            *self.size,
            self.strands_and_belts,
            strains_shaft,
            self.largest_wheel_mm,
            self.speed_error_percent,
        )


class Found(NamedTuple):
    rank: Rank
    train: Train
    # True where its wheel leaves the gearmotor's shaft under 10 % of reserve.
    strains_shaft: bool = False

    @property
    def place(self) -> tuple[float, ...]:
        return self.rank.place(self.strains_shaft)
