"""Earlier names of `calculations.gearmotor`, apart from its rules."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

import numpy as np

from calculations.columns import Column, F, Rows
from calculations.compat import gearmotor_rules
from calculations.compat.forwarding import moved, retired, retired_members
from calculations.compat.sheet import Passage
from calculations.gearmotor import guide, pairing, request
from calculations.gearmotor.advice import advice_on_misses
from calculations.gearmotor.case import UnitCase
from calculations.gearmotor.catalogue import Factors, Frame, GearmotorCatalogue, Series, Unit
from calculations.gearmotor.check import ELEMENT, own_checks, rules_that_check
from calculations.gearmotor.demand import Demand
from calculations.gearmotor.figures import MotorFigures
from calculations.gearmotor.rules import SERIES_RULES, output_shaft, strength
from calculations.gearmotor.search import Candidate, Search
from calculations.limits import EPSILON, Verdict, holds
from calculations.loads.load import torque_load
from calculations.off_speed import error_percent
from calculations.refusals import derived
from calculations.sheet import Check, Note, Scratch, Sheet, Solution, Sourced, utilisation
from calculations.tables import Bands

# Checks and advice


def unit_checks(frame: Frame, demand: Demand, unit: Unit) -> list[Check]:
    return own_checks(UnitCase(demand, frame, unit), rules_that_check(demand))


def shaft_check(frame: Frame, unit: Unit, load_n: float) -> Check:
    figures = frame.figures(unit)
    limit = gearmotor_rules.shaft(load_n, figures.radial_limit_n, figures.radial_ceiling_n)
    check = limit.check(ELEMENT)
    if check.verdict is Verdict.PASS:
        return check
    return check._replace(reason=output_shaft.why_not(frame, unit, check))


def site_of(
    catalogue: GearmotorCatalogue, demand: Demand
) -> tuple[float, float, str, tuple[str, ...]]:
    given = demand.request
    hottest_c = math.inf if "f5" in given.overrides else catalogue.factors.hottest_rated_c
    return given.ambient_c, hottest_c, given.mounting, demand.options


def site_checks(
    series: Series,
    ambient_c: float,
    hottest_rated_c: float,
    mounting: str,
    options: tuple[str, ...],
) -> list[Check]:
    """The series' rules, for a demand that has nothing but this site."""
    any_request = request.Request(torque_load(speed_rpm=1, torque_nm=1))
    demand = Demand(
        request=derived(any_request, ambient_c=ambient_c, mounting=mounting),
        mechanical_factor=1,
        thermal_factor=1,
        overhung_factor=0,
        options=options,
        working=Sheet(element=ELEMENT, source=""),
        factors=Factors(f1={}, bands={"f5": Bands([(hottest_rated_c, Sourced(1))])}, overhung={}),
    )
    scratch = Scratch(element=ELEMENT, source="")
    for rule in SERIES_RULES:
        rule.apply(scratch, demand, series)
    return scratch.checks


def speed_error_percent(demand: Demand, unit: Unit) -> float:
    return error_percent(unit.speed_rpm, demand.request.load.speed_rpm)


def radial_limit(frame: Frame, unit: Unit) -> Sourced | None:
    return frame.radial_limit(unit)


def advise(frames: Sequence[Frame], demand: Demand, misses: Sequence[Solution]) -> tuple[Note, ...]:
    examined = ((_case_of(frames, demand, miss), miss.checks) for miss in misses)
    return advice_on_misses(frames, demand, examined)


def _case_of(frames: Sequence[Frame], demand: Demand, miss: Solution) -> UnitCase:
    """The unit that a sheet is of. One that these frames do not sell is read off the sheet."""
    values = miss.values
    name = (values["series"], values["size"])
    frame = next((each for each in frames if (each.series.name, each.size) == name), frames[0])
    for unit in frame.units:
        case = UnitCase(demand, frame, unit)
        if case.article == values["article"]:
            return case
    unit = Unit(
        series=str(values["series"]),
        size=str(values["size"]),
        speed_rpm=miss.number("output_speed_rpm"),
        torque_nm=miss.number("output_torque_nm"),
        motor_power_kw=miss.number("motor_power_kw"),
        gear_reserve=miss.number("gear_reserve"),
        ratio=miss.number("ratio") if values["ratio"] else None,
        motor_type=str(values["motor_type"]),
    )
    return UnitCase(demand, frame, unit)


retired(
    "calculations.gearmotor.check",
    "Use check_unit.",
    unit_checks=unit_checks,
    shaft_check=shaft_check,
    site_of=site_of,
    site_checks=site_checks,
    speed_error_percent=speed_error_percent,
    radial_limit=radial_limit,
)
retired("calculations.gearmotor.advice", "Use a selection's advice.", advise=advise)

# The demand


def _loads_the_shaft(self: Demand) -> bool:
    return output_shaft.RadialLoad().applies(self)


def _involves_the_motor(self: Demand) -> bool:
    load = self.request.load
    return bool(load.can_run_away or self.request.motor_poles) or load.inertia_kgm2 is not None


def _sizing_factor(self: Demand, unit: Unit) -> float:
    return strength.sizing_factor(self.mechanical_factor, self.thermal_factor, unit.gear_reserve)


def _element_pull_n(self: Demand, torque_nm: F) -> F:
    diameter_mm = self.request.pitch_diameter_mm
    if not diameter_mm:
        return 0 * torque_nm
    return output_shaft.element_pull_n(torque_nm, self.overhung_factor, diameter_mm)


def _shaft_load_n(self: Demand, torque_nm: F) -> F:
    pull_n = _element_pull_n(self, torque_nm)
    return output_shaft.shaft_load_n(self.request.radial_load_n, pull_n, self.request.axial_load_n)


retired_members(
    Demand,
    "Use check_unit, whose sheet has these figures.",
    passages=property(lambda self: (Passage(self.working.steps),)),
    loads_the_shaft=property(_loads_the_shaft),
    involves_the_motor=property(_involves_the_motor),
    sizing_factor=_sizing_factor,
    element_pull_n=_element_pull_n,
    shaft_load_n=_shaft_load_n,
)
moved(
    "calculations.gearmotor.demand",
    LONGEST_CYCLE_MINUTES=guide.LONGEST_CYCLE_MINUTES,
    SPEED_TOLERANCE_PERCENT=request.SPEED_TOLERANCE_PERCENT,
    DAYS_PER_YEAR=request.DAYS_PER_YEAR,
    ORDER_DETAILS=request.ORDER_DETAILS,
    PULLING_ELEMENTS=request.PULLING_ELEMENTS,
)

# The catalogue


def _terms(self: Series) -> str:
    ambient_c = (self.min_ambient_c, self.max_ambient_c)
    return repr(
        (ambient_c, sorted(self.mountings), sorted(self.options), self.best_efficiency is None)
    )


def _distinct_series(self: GearmotorCatalogue) -> tuple[Series, ...]:
    return tuple({_terms(each): each for each in self.series.values()}.values())


def _between(
    self: Frame, low_rpm: float, high_rpm: float, least_torque_nm: float = 0
) -> list[Unit]:
    first = bisect_left(self.speeds_rpm, low_rpm - EPSILON)
    end = bisect_right(self.speeds_rpm, high_rpm + EPSILON)
    return [unit for unit in self.units[first:end] if unit.torque_nm >= least_torque_nm]


def _at(self: MotorFigures[Column], rows: Rows) -> MotorFigures[Column]:
    return MotorFigures._make(np.asarray(column)[rows] for column in self)


retired_members(Series, "Compare the series' own fields.", terms=property(_terms))
retired_members(
    GearmotorCatalogue,
    "Use its series and its factors.",
    distinct_series=property(_distinct_series),
    hottest_rated_c=property(lambda self: self.factors.hottest_rated_c),
)
retired_members(Frame, "Filter its units.", between=_between)
retired_members(MotorFigures, "Index its columns.", at=_at)
moved("calculations.gearmotor.pairing", RESERVES=(pairing.LEAST_RESERVE, pairing.MOST_RESERVE))

# The search


def _strain(self: Search, unit: Unit) -> float:
    codes = (strength.Torque.code, strength.MotorPower.code)
    return utilisation(check for check in self.checks(unit) if check.code in codes)


def _strains(self: Search, units: Iterable[Unit]) -> list[float]:
    return [_strain(self, unit) for unit in units]


def _adequate(self: Search, units: Iterable[Unit], reserve: float = 1) -> Iterator[Candidate]:
    """In the order of choice but for the referrals, without those that lack this reserve."""
    candidates = [
        self.candidate(unit)
        for unit in units
        if self.series in (None, unit.series)
        and not self.fails(unit)
        and holds(reserve * _strain(self, unit), 1)
    ]
    candidates.sort(
        key=lambda each: (each.size, each.speed_distance_rpm, each.speed_rpm, each.tie_break)
    )
    return iter(candidates)


def _by_nearness(self: Search, units: tuple[Unit, ...]) -> Iterator[tuple[float, tuple[Unit, ...]]]:
    # The slower units were walked downwards from the wanted speed, and came first.
    slower = [unit for unit in reversed(units) if unit.speed_rpm < self.load.speed_rpm]
    faster = [unit for unit in units if unit.speed_rpm >= self.load.speed_rpm]
    nearest = sorted(slower + faster, key=self.distance)
    return ((distance, tuple(group)) for distance, group in groupby(nearest, self.distance))


retired_members(
    Search,
    "Use ranked, and the checks of its candidates.",
    adequate=_adequate,
    strain=_strain,
    strains=_strains,
    by_nearness=_by_nearness,
)
