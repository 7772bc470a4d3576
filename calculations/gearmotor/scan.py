"""The rules, applied to many of the catalogue's units at once."""

import math
from collections.abc import Callable, Container
from functools import cached_property, reduce

import numpy as np

from calculations.columns import Column, Mask, Rows
from calculations.gearmotor.case import Case
from calculations.gearmotor.catalogue import Frame, GearmotorCatalogue, Series
from calculations.gearmotor.check import rules_that_check, series_checks
from calculations.gearmotor.demand import Demand
from calculations.gearmotor.figures import Figures, MotorFigures, Places, ShaftLoad
from calculations.gearmotor.motors import Fitted
from calculations.gearmotor.rule import UnitRule
from calculations.gearmotor.rules.strength import MotorPower, Torque
from calculations.limits import Limit, Verdict, verdicts_of
from calculations.sheet import referrals, worst

# Counted as a unit's referrals, it puts a unit that fails after all others.
FAILS = math.inf


class Scan(Case[Column]):
    """Some rows of the catalogue under one demand."""

    def __init__(
        self,
        catalogue: GearmotorCatalogue,
        demand: Demand,
        rows: slice | Rows,
        load: ShaftLoad[Column] | None = None,
    ) -> None:
        """`load` is for units behind a stage, where each sees a load of its own."""
        figures: Figures[Column] = Figures._make(column[rows] for column in catalogue.figures)
        super().__init__(demand, figures, load or ShaftLoad._make(demand.request.shaft_load))
        self.catalogue = catalogue
        self.places = Places._make(column[rows] for column in catalogue.places)

    @cached_property
    def motor(self) -> MotorFigures[Column]:
        by_kind = self.catalogue.motor_figures(self.request.motor_poles)
        return MotorFigures._make(np.take(column, self.places.motor) for column in by_kind)

    def of_the_motor(self, read: Callable[[Fitted], float]) -> Column:
        by_kind = self.catalogue.fitted_motors(self.request.motor_poles)
        return np.array([read(fitted) for fitted in by_kind], float)[self.places.motor]

    def of_the_series(self, read: Callable[[Series], float]) -> Column:
        by_series = [read(series) for series in self.catalogue.series.values()]
        return np.array(by_series, float)[self.places.series]

    def radial_table_n(self, speed_rpm: Column | float) -> Column:
        if not isinstance(speed_rpm, np.ndarray):
            return self.of_the_frames(lambda frame: frame.radial_table_n(speed_rpm))
        frames = [self.catalogue.frames[place] for place in self.places.frame.tolist()]
        return np.array([*map(Frame.radial_table_n, frames, speed_rpm.tolist())], float)

    def of_the_frames(self, read: Callable[[Frame], float]) -> Column:
        """A figure that each unit's frame gives."""
        places, of_each_unit = np.unique(self.places.frame, return_inverse=True)
        frames = self.catalogue.frames
        return np.array([read(frames[place]) for place in places.tolist()], float)[of_each_unit]

    @cached_property
    def limits(self) -> dict[UnitRule, Limit[Column]]:
        found = {rule: rule.limit(self) for rule in rules_that_check(self.demand)}
        return {rule: limit for rule, limit in found.items() if limit}

    @cached_property
    def referrals(self) -> Column:
        """For each unit, the referrals that count in the order, or FAILS."""
        count = self._series_referrals()[self.places.series]
        for rule, limit in self.limits.items():
            passes, fails = verdicts_of(limit)
            if rule.counts_in_the_order:
                count += np.logical_not(passes)
            count[fails] = FAILS
        return count

    def referred(self, codes: Container[str]) -> Mask:
        """Which units do not pass one of these checks."""
        found = np.zeros(len(self.places.size), bool)
        for rule, limit in self.limits.items():
            if rule.code in codes:
                passes, _ = verdicts_of(limit)
                found |= np.logical_not(passes)
        return found

    def _series_referrals(self) -> Column:
        counts = []
        for name, series in self.catalogue.series.items():
            checks = series_checks(self.catalogue, self.demand, series)
            allowed = self.request.series in (None, name) and worst(checks) is not Verdict.FAIL
            counts.append(referrals(checks) if allowed else FAILS)
        return np.array(counts, float)

    @cached_property
    def torque_or_power_utilisation(self) -> Column:
        """The share of each unit's torque or power, whichever is greater, that the demand uses."""
        return self._most_used(lambda rule: isinstance(rule, Torque | MotorPower))

    @cached_property
    def utilisation(self) -> Column:
        """The highest share of any strength, as far as it is known."""
        return self._most_used(lambda rule: rule.strength)

    def _most_used(self, counts: Callable[[UnitRule], bool]) -> Column:
        shares = [
            np.divide(limit.demand, limit.capacity)
            for rule, limit in self.limits.items()
            if counts(rule)
        ]
        return reduce(np.fmax, shares)
