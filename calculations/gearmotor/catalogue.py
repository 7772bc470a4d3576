"""Gearmotors and their factor tables as immutable, indexed data."""

import math
from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from calculations.columns import UNKNOWN, Column
from calculations.gearmotor.figures import Figures, MotorFigures, Places
from calculations.gearmotor.motors import Fitted, Kind, Motors
from calculations.numbers import plain
from calculations.sheet import Origin, Sourced
from calculations.tables import Bands
from calculations.units import power_kw

MOUNTINGS = ("foot", "flange")
_BARE_PATTERN = "{series} {size}-{speed}"
# Gears that are less efficient than this, such as worms, are limited by their heat.
RUNS_HOT_UNDER_PERCENT = 90
# A low torque may only be the gears' limit, but no rating other than a worm's implies under this.
_SURELY_A_WORM_UNDER_PERCENT = 75
_DERIVED = frozenset([Origin.DERIVED.value])
_speed = attrgetter("speed_rpm")


@dataclass(frozen=True, eq=False)
class Series:
    name: str
    maker: str = ""
    best_efficiency: Sourced | None = None
    min_ambient_c: float = 0
    max_ambient_c: float = 40
    max_starting_torque_ratio: float = 1.8
    lowest_speed_on_request_rpm: float | None = None
    # The designation's pattern for each mounting that the series is built in.
    mountings: Mapping[str, str] = field(default_factory=dict)
    options: frozenset[str] = frozenset()
    # Whether the limits above are defaults, and not the maker's.
    limits_assumed: bool = False

    def efficiency(self, unit: "Unit") -> Sourced | None:
        """The rating's own; or else the series' best, or less where the rating implies less.

        A series that states a high efficiency is believed: a low torque is then the gears' limit.
        """
        if unit.efficiency_percent:
            return unit.sourced(unit.efficiency_percent)
        best = self.best_efficiency
        if not best or (best.value >= RUNS_HOT_UNDER_PERCENT and not best.provisional):
            return best
        if best.provisional and unit.origin == Origin.DERIVED.value:
            # A paired unit's torque was worked out from this very stand-in, so it implies nothing.
            return None
        implied_percent = 100 * power_kw(unit.torque_nm, unit.speed_rpm) / unit.motor_power_kw
        if best.value <= implied_percent:
            return best
        return Sourced(value=implied_percent, origins=_DERIVED)

    def runs_hot(self, unit: "Unit") -> bool:
        """Its stated efficiency is under 90 %, or the one that its rating implies is far under."""
        efficiency = self.efficiency(unit)
        stated = (
            unit.sourced(unit.efficiency_percent)
            if unit.efficiency_percent
            else self.best_efficiency
        )
        if stated and not stated.provisional and stated.value < RUNS_HOT_UNDER_PERCENT:
            return True
        return efficiency is not None and efficiency.value < _SURELY_A_WORM_UNDER_PERCENT

    def designation(self, unit: "Unit", mounting: str) -> str:
        pattern = self.mountings.get(mounting, _BARE_PATTERN)
        named = pattern.replace("{series}", unit.series).replace("{size}", unit.size)
        return named.replace("{speed}", plain(unit.speed_rpm))


class Unit(NamedTuple):
    """One rating: a frame size with one motor at one speed."""

    series: str
    size: str
    speed_rpm: float
    torque_nm: float
    motor_power_kw: float
    gear_reserve: float = 1.0
    ratio: float | None = None
    motor_type: str = ""
    max_radial_load_n: float | None = None
    mass_kg: float | None = None
    origin: str = "printed"
    retired: bool = False
    efficiency_percent: float | None = None
    thermal_power_kw: float | None = None
    # Whether the gear reserve is 1 only because the maker gives none.
    reserve_assumed: bool = False
    poles: int | None = None

    def sourced(self, value: float) -> Sourced:
        """One of its figures, with the rating's origin."""
        return Sourced(value=value, origins=frozenset([self.origin]))

    def article(self, designation: str) -> str:
        """The designation with all else that tells one rating from another."""
        parts = [designation, f"{plain(self.motor_power_kw)}kW"]
        if self.ratio:
            parts.append(f"i{plain(self.ratio)}")
        if self.motor_type:
            parts.append(self.motor_type)
        return "-".join(parts)

    @property
    def tie_break(self) -> tuple[str, str, float, str]:
        return self.series, self.size, self.ratio or 0, self.motor_type


@dataclass(frozen=True, slots=True, eq=False)
class Frame:
    series: Series
    size: str
    # The highest torque times fB that it carries, by which frames are ordered.
    capacity_nm: float
    # Its units that are on sale, in order of speed, and their speeds and torques.
    units: tuple[Unit, ...]
    speeds_rpm: Sequence[float]
    torques_nm: Sequence[float]
    # What its shaft bears, by speed.
    radial_limits: Bands
    # The same for the series' next larger frame that has any, which is more than this one bears.
    radial_ceiling: Bands
    # Whether its own table or any of its ratings says what the shaft bears.
    shaft_is_rated: bool

    @property
    def slowest_rpm(self) -> float:
        return self.speeds_rpm[0]

    def radial_table_n(self, speed_rpm: float) -> float:
        figure = self.radial_limits.at(speed_rpm)
        return figure.value if figure else UNKNOWN

    def radial_limit(self, unit: Unit) -> Sourced | None:
        """The rating's own figure, or the frame's at the next tabulated speed at or above."""
        if unit.max_radial_load_n:
            return unit.sourced(unit.max_radial_load_n)
        return self.radial_limits.at(unit.speed_rpm)

    def figures(self, unit: Unit) -> Figures[float]:
        efficiency = self.series.efficiency(unit)
        limit = self.radial_limit(unit)
        ceiling = limit or (self.radial_limits or self.radial_ceiling).nearest(unit.speed_rpm)
        return Figures(
            speed_rpm=unit.speed_rpm,
            torque_nm=unit.torque_nm,
            motor_power_kw=unit.motor_power_kw,
            gear_reserve=unit.gear_reserve,
            efficiency_percent=efficiency.value if efficiency else UNKNOWN,
            starting_ratio=self.series.max_starting_torque_ratio,
            radial_limit_n=limit.value if limit else UNKNOWN,
            radial_ceiling_n=ceiling.value if ceiling else UNKNOWN,
            motor_speed_rpm=unit.ratio * unit.speed_rpm if unit.ratio else UNKNOWN,
            thermal_power_kw=unit.thermal_power_kw
            or (UNKNOWN if self.series.runs_hot(unit) else math.inf),
        )


@dataclass(frozen=True, slots=True, eq=False)
class Factors:
    # By load class and driver.
    f1: Mapping[tuple[str, str], Sourced]
    # f2 to f5, by name.
    bands: Mapping[str, Bands]
    # fz by what sits on the shaft, in bands of teeth.
    overhung: Mapping[str, Bands]
    motors: Motors = field(default_factory=Motors)
    # The rules of thumb, by name.
    rules: Mapping[str, Sourced] = field(default_factory=dict)

    def rule(self, name: str) -> Sourced:
        """Without its figure, whatever rests on a rule of thumb is `refer`."""
        return self.rules.get(name) or Sourced(UNKNOWN)

    @property
    def hottest_rated_c(self) -> float:
        """Where the table of f5 ends."""
        f5 = self.bands.get("f5")
        return max(f5.bounds) if f5 else math.inf


class GearmotorCatalogue:
    def __init__(
        self,
        series: Iterable[Series],
        units: Iterable[Unit],
        radial_limits: Mapping[tuple[str, str], Bands],
        factors: Factors,
        output_shafts_mm: Mapping[tuple[str, str], float] | None = None,
    ) -> None:
        self.series = {each.name: each for each in series}
        self.factors = factors
        # The shafts' diameters by series and size, where the maker states one.
        self.output_shafts_mm = output_shafts_mm or {}
        # Every unit in order of speed, and those of them that are on sale.
        self.all_units = tuple(sorted(units, key=_speed))
        self.units = tuple(unit for unit in self.all_units if not unit.retired)

        # The frames, from the smallest.
        self.frames = tuple(self._frames_by_capacity(radial_limits))
        self.frame_places = {frame: place for place, frame in enumerate(self.frames)}
        self._frames = {(frame.series.name, frame.size): frame for frame in self.frames}
        # The frames that have units on sale: by series, and under None all of them.
        self.on_sale: dict[str | None, list[Frame]] = {}
        for frame in self.frames:
            if frame.units:
                self.on_sale.setdefault(None, []).append(frame)
                self.on_sale.setdefault(frame.series.name, []).append(frame)
        self.capacities_nm = {
            name: [frame.capacity_nm for frame in frames] for name, frames in self.on_sale.items()
        }

        # The units on sale as columns, with a row for each of `units`.
        self.figures = self._figures()
        self._motor_kinds: dict[Kind, int] = {}
        self._motor_figures: dict[int | None, MotorFigures[Column]] = {}
        self.places = self._places()

    def frame_of(self, unit: Unit) -> Frame:
        return self._frames[unit.series, unit.size]

    def row_of(self, unit: Unit) -> int:
        """Its place in `units` and in the columns."""
        return self.units.index(unit, int(self.figures.speed_rpm.searchsorted(unit.speed_rpm)))

    def fitted_motors(self, wanted_poles: int | None) -> list[Fitted]:
        """One for each kind of motor, which `places.motor` points into."""
        return [self.factors.motors.fitted(kind, wanted_poles) for kind in self._motor_kinds]

    def motor_figures(self, wanted_poles: int | None) -> MotorFigures[Column]:
        """Their figures, as columns."""
        if wanted_poles not in self._motor_figures:
            rows = [fitted.figures for fitted in self.fitted_motors(wanted_poles)]
            table = np.array(rows, float).reshape(-1, len(MotorFigures._fields))
            self._motor_figures[wanted_poles] = MotorFigures._make(table.T)
        return self._motor_figures[wanted_poles]

    def designation(self, unit: Unit, mounting: str) -> str:
        return self.series[unit.series].designation(unit, mounting)

    def article(self, unit: Unit, mounting: str) -> str:
        return unit.article(self.designation(unit, mounting))

    def named(self, name: str) -> list[tuple[Unit, str | None]]:
        """The units with this article number or designation, each with the mounting it implies."""
        return self._by_name.get(name.casefold(), [])

    @cached_property
    def _by_name(self) -> dict[str, list[tuple[Unit, str | None]]]:
        index = defaultdict(list)
        for unit in self.all_units:
            listed = self.series[unit.series].mountings
            for mounting in listed or MOUNTINGS[:1]:
                for name in (self.article(unit, mounting), self.designation(unit, mounting)):
                    index[name.casefold()].append((unit, mounting if listed else None))
        return dict(index)

    def _figures(self) -> Figures[Column]:
        rows = (self.frame_of(unit).figures(unit) for unit in self.units)
        table = np.fromiter(rows, (float, len(Figures._fields)), len(self.units))
        return Figures._make(np.ascontiguousarray(table.T))

    def _places(self) -> Places:
        frames = [self.frame_of(unit) for unit in self.units]
        series_places = {name: place for place, name in enumerate(self.series)}
        capacities_nm = np.fromiter((frame.capacity_nm for frame in frames), float)
        sizes = np.column_stack([capacities_nm, self.figures.motor_power_kw])
        _, size_ranks = np.unique(sizes, axis=0, return_inverse=True)
        kinds = self._motor_kinds
        motor_places = (
            kinds.setdefault(self.factors.motors.kind(unit), len(kinds)) for unit in self.units
        )
        return Places(
            frame=np.fromiter((self.frame_places[frame] for frame in frames), int),
            series=np.fromiter((series_places[unit.series] for unit in self.units), int),
            size=size_ranks.reshape(-1),
            name=np.fromiter(self._rows_by_speed_and_name(), int).argsort(),
            motor=np.fromiter(motor_places, int),
        )

    def _rows_by_speed_and_name(self) -> Iterator[int]:
        units = self.units
        for _, rows in groupby(range(len(units)), key=lambda row: units[row].speed_rpm):
            yield from sorted(rows, key=lambda row: units[row].tie_break)

    def _frames_by_capacity(self, radial_limits: Mapping[tuple[str, str], Bands]) -> list[Frame]:
        rated = defaultdict(list)
        for unit in self.all_units:
            rated[unit.series, unit.size].append(unit)
        capacities_nm = {
            key: max(unit.torque_nm * unit.gear_reserve for unit in units)
            for key, units in rated.items()
        }
        # From the largest down, so that each frame finds its series' next larger one.
        frames = []
        ceilings: dict[str, Bands] = {}
        for key in sorted(rated, key=lambda key: (capacities_nm[key], key), reverse=True):
            series, size = key
            on_sale = tuple(unit for unit in rated[key] if not unit.retired)
            limits = radial_limits.get(key, Bands())
            ceiling = ceilings.get(series, Bands())
            own_figures = limits or _own_radial_figures(rated[key])
            frame = Frame(
                series=self.series[series],
                size=size,
                capacity_nm=capacities_nm[key],
                units=on_sale,
                speeds_rpm=array("d", [unit.speed_rpm for unit in on_sale]),
                torques_nm=array("d", [unit.torque_nm for unit in on_sale]),
                radial_limits=limits,
                radial_ceiling=ceiling,
                shaft_is_rated=bool(own_figures),
            )
            frames.append(frame)
            ceilings[series] = own_figures or ceiling
        return list(reversed(frames))


def _own_radial_figures(units: list[Unit]) -> Bands:
    """The most that any of these ratings bears, at each of their speeds."""
    highest_n: dict[float, float] = {}
    for unit in units:
        if unit.max_radial_load_n:
            so_far_n = highest_n.get(unit.speed_rpm, 0)
            highest_n[unit.speed_rpm] = max(unit.max_radial_load_n, so_far_n)
    return Bands((speed_rpm, Sourced(load_n)) for speed_rpm, load_n in highest_n.items())
