"""Gearmotors and their factor tables as immutable, indexed data."""

import math
from array import array
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from calculations.gearmotor._figures import Figures, Places
from calculations.gearmotor.motors import Kind, MotorFigures, Motors
from calculations.limits import EPSILON
from calculations.numbers import plain
from calculations.sheet import Origin, Sourced
from calculations.tables import Bands
from calculations.units import power_kw

MOUNTINGS = ("foot", "flange")
_BARE_PATTERN = "{series} {size}-{speed}"
RUNS_HOT_UNDER_PERCENT = 90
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

    @cached_property
    def terms(self) -> str:
        """Series with the same terms come out the same in the checks that concern no one unit."""
        ambient = self.min_ambient_c, self.max_ambient_c
        return repr(
            (ambient, sorted(self.mountings), sorted(self.options), self.best_efficiency is None)
        )

    def efficiency(self, unit: "Unit") -> Sourced | None:
        """The rating's own; or else the series' best, or less where the rating implies less.

        A series that states a high efficiency is believed: a low torque is then the gears' limit.
        """
        if unit.efficiency_percent:
            return Sourced(unit.efficiency_percent, frozenset([unit.origin]))
        best = self.best_efficiency
        if not best or (best.value >= RUNS_HOT_UNDER_PERCENT and not best.provisional):
            return best
        if best.provisional and unit.origin == Origin.DERIVED.value:
            # Its torque was worked out from the stand-in, so it implies nothing.
            return None
        implied = 100 * power_kw(unit.torque_nm, unit.speed_rpm) / unit.motor_power_kw
        return best if best.value <= implied else Sourced(implied, _DERIVED)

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
    # The highest torque times fB that it carries: what frames are ordered by.
    capacity_nm: float
    # On sale, by speed.
    units: tuple[Unit, ...]
    speeds_rpm: Sequence[float]
    torques_nm: Sequence[float]
    radial_limits: Bands
    # The figures of the series' next larger frame that has any: more than this one can bear.
    radial_ceiling: Bands
    # Whether its own table or any of its ratings says what the shaft bears.
    shaft_is_rated: bool

    def between(self, low_rpm: float, high_rpm: float, least_torque_nm: float = 0) -> list[Unit]:
        start = bisect_left(self.speeds_rpm, low_rpm - EPSILON)
        end = bisect_right(self.speeds_rpm, high_rpm + EPSILON, start)
        units, torques = self.units, self.torques_nm
        return [units[index] for index in range(start, end) if torques[index] >= least_torque_nm]

    def radial_limit(self, unit: Unit) -> Sourced | None:
        """The rating's own figure, or the frame's at the next tabulated speed at or above."""
        if unit.max_radial_load_n:
            return Sourced(unit.max_radial_load_n, frozenset([unit.origin]))
        return self.radial_limits.at(unit.speed_rpm)

    def figures(self, unit: Unit) -> Figures:
        limit, efficiency = self.radial_limit(unit), self.series.efficiency(unit)
        ceiling = limit or (self.radial_limits or self.radial_ceiling).nearest(unit.speed_rpm)
        return Figures(
            unit.speed_rpm,
            unit.torque_nm,
            unit.motor_power_kw,
            unit.gear_reserve,
            efficiency.value if efficiency else math.nan,
            self.series.max_starting_torque_ratio,
            limit.value if limit else math.nan,
            ceiling.value if ceiling else math.nan,
            unit.ratio * unit.speed_rpm if unit.ratio else math.nan,
            unit.thermal_power_kw or math.inf,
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
        return self.rules.get(name) or Sourced(math.nan)


class GearmotorCatalogue:
    def __init__(
        self,
        series: Iterable[Series],
        units: Iterable[Unit],
        radial_limits: Mapping[tuple[str, str], Bands],
        factors: Factors,
        output_shafts_mm: Mapping[tuple[str, str], float] | None = None,
    ) -> None:
        # By series and size, where the maker states one.
        self.output_shafts_mm = output_shafts_mm or {}
        self.series = {each.name: each for each in series}
        self.factors = factors
        # Where the table of f5 ends.
        self.hottest_rated_c = f5.bounds[-1] if (f5 := factors.bands.get("f5")) else math.inf
        self.all_units = tuple(sorted(units, key=_speed))
        self.units = tuple(unit for unit in self.all_units if not unit.retired)
        self.frames = tuple(self._frames_by_capacity(radial_limits))
        self._frames = {(frame.series.name, frame.size): frame for frame in self.frames}
        self.distinct_series = tuple({each.terms: each for each in self.series.values()}.values())
        # The frames that have units on sale: by series, and under None all of them.
        self.on_sale: dict[str | None, list[Frame]] = {}
        for frame in filter(attrgetter("units"), self.frames):
            for name in (None, frame.series.name):
                self.on_sale.setdefault(name, []).append(frame)
        self.capacities_nm = {
            name: [frame.capacity_nm for frame in frames] for name, frames in self.on_sale.items()
        }
        self.frame_places = {frame: place for place, frame in enumerate(self.frames)}
        # The units on sale as columns, in their order.
        self.figures = self._figures()
        self._motor_kinds: dict[Kind, int] = {}
        self._motor_figures: dict[int | None, MotorFigures] = {}
        self.places = self._places()

    def frame_of(self, unit: Unit) -> Frame:
        return self._frames[unit.series, unit.size]

    def motor_figures(self, wanted_poles: int | None) -> MotorFigures:
        """As columns, by `places.motor`."""
        if wanted_poles not in self._motor_figures:
            fitted = self.factors.motors.fitted
            rows = [fitted(kind, wanted_poles).figures for kind in self._motor_kinds]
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

    def _figures(self) -> Figures:
        rows = (self.frame_of(unit).figures(unit) for unit in self.units)
        table = np.fromiter(rows, (float, len(Figures._fields)), len(self.units))
        return Figures._make(np.ascontiguousarray(table.T))

    def _places(self) -> Places:
        units, series = self.units, {name: n for n, name in enumerate(self.series)}
        frames = [self.frame_of(unit) for unit in units]
        capacities = np.fromiter((frame.capacity_nm for frame in frames), float)
        sizes = np.column_stack([capacities, self.figures.motor_power_kw])
        at_one_speed = (
            list(group) for _, group in groupby(range(len(units)), lambda row: units[row].speed_rpm)
        )
        by_name = (
            row
            for rows in at_one_speed
            for row in sorted(rows, key=lambda row: units[row].tie_break)
        )
        kinds, kind_of = self._motor_kinds, self.factors.motors.kind
        return Places(
            np.fromiter((self.frame_places[frame] for frame in frames), int),
            np.fromiter((series[unit.series] for unit in units), int),
            np.unique(sizes, axis=0, return_inverse=True)[1],
            np.fromiter(by_name, int).argsort(),
            np.fromiter((kinds.setdefault(kind_of(unit), len(kinds)) for unit in units), int),
        )

    def _frames_by_capacity(self, radial_limits: Mapping[tuple[str, str], Bands]) -> list[Frame]:
        rated = defaultdict(list)
        for unit in self.all_units:
            rated[unit.series, unit.size].append(unit)
        capacities = {
            key: max(unit.torque_nm * unit.gear_reserve for unit in units)
            for key, units in rated.items()
        }
        frames = []
        ceilings: dict[str, Bands] = {}
        for key in sorted(rated, key=lambda key: (capacities[key], key), reverse=True):
            series, size = key
            on_sale = tuple(unit for unit in rated[key] if not unit.retired)
            limits, ceiling = radial_limits.get(key, Bands()), ceilings.get(series, Bands())
            figures = limits or _own_radial_figures(rated[key])
            frames.append(
                Frame(
                    self.series[series],
                    size,
                    capacities[key],
                    on_sale,
                    array("d", map(_speed, on_sale)),
                    array("d", [unit.torque_nm for unit in on_sale]),
                    limits,
                    ceiling,
                    bool(figures),
                )
            )
            ceilings[series] = figures or ceiling
        return frames[::-1]


def _own_radial_figures(units: list[Unit]) -> Bands:
    highest: dict[float, float] = {}
    for unit in units:
        if unit.max_radial_load_n:
            highest[unit.speed_rpm] = max(unit.max_radial_load_n, highest.get(unit.speed_rpm, 0))
    return Bands((speed, Sourced(load)) for speed, load in highest.items())
