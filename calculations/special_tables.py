"""The tables that the preliminary designs read, as immutable data."""

from collections.abc import Mapping
from dataclasses import dataclass

from calculations.sheet import Sourced
from calculations.tables import Curve


@dataclass(frozen=True, slots=True)
class _Row:
    origin: str

    def sourced(self, value: float) -> Sourced:
        """A figure of this row, or one worked out from it, with the row's origin."""
        return Sourced(value=value, origins=frozenset([self.origin]))

    def figure(self, name: str) -> Sourced:
        """The figure in the named column, with the row's origin."""
        return self.sourced(getattr(self, name))


@dataclass(frozen=True, slots=True)
class _Named(_Row):
    code: str
    name_en: str
    name_hu: str


@dataclass(frozen=True, slots=True)
class GearSteel(_Named):
    """A steel for gears. The lectures give its permitted flank load k as a range."""

    low_flank_load_mpa: float
    high_flank_load_mpa: float
    root_strength_mpa: float
    # The contact stress of the test gears on which the steel's wear coefficient is measured.
    wear_test_stress_mpa: float


@dataclass(frozen=True, slots=True)
class ScuffingLimit(_Row):
    """The temperatures of the FZG's test gears at the load stage at which an oil scuffs."""

    fzg_stage: int
    bulk_temperature_c: float
    flash_temperature_c: float


@dataclass(frozen=True, slots=True)
class WormMaterials(_Row):
    """The wear figures of a wheel's bronze against a worm's steel, in one kind of oil."""

    wheel_material: str
    worm_material: str
    oil: str
    # W_P in the lectures.
    pair_factor: float
    # The sliding speed that marks the test of this pair: v_go in the lectures.
    test_speed_m_s: float
    # The density of the wheel's material.
    density_kg_m3: float
    # Z_E, in √MPa.
    elasticity_factor: float


@dataclass(frozen=True, slots=True)
class VariatorType(_Row):
    """The speed range and the power for which a kind of belt variator is built."""

    belt: str
    adjustable_pulleys: int
    usual_range: float
    widest_range: float
    max_power_kw: float


@dataclass(frozen=True, slots=True)
class TractionPair(_Named):
    """The materials that roll on each other in a variator, with a range of permitted stress."""

    max_friction: float
    elastic_modulus_mpa: float
    low_stress_mpa: float
    high_stress_mpa: float


@dataclass(frozen=True, slots=True)
class BearingCharts:
    """Raimondi and Boyd's table for a plain bearing.

    Each curve is read at the width over the diameter, and then at the logarithm of the Sommerfeld
    number.
    """

    eccentricity: Curve
    # The logarithm of a ratio: the bearing's friction over the friction of a centred shaft.
    log_friction_ratio: Curve


@dataclass(frozen=True, slots=True)
class SpecialTables:
    steels: Mapping[str, GearSteel]
    # The key is the oil's FZG load stage.
    scuffing: Mapping[int, ScuffingLimit]
    worms: tuple[WormMaterials, ...]
    # The key is the kind of belt and the number of adjustable pulleys.
    variators: Mapping[tuple[str, int], VariatorType]
    traction: Mapping[str, TractionPair]
    bearing: BearingCharts
