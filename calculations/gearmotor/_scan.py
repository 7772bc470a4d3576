"""How a run of the catalogue's units stands against a demand, as columns."""

import math
from functools import cached_property, reduce
from typing import Any

import numpy as np

from calculations.gearmotor._sizing import at_working_speed, size_up, table_limit_n
from calculations.gearmotor.catalogue import GearmotorCatalogue
from calculations.gearmotor.check import NOT_IN_THE_ORDER, series_checks
from calculations.gearmotor.demand import Demand
from calculations.limits import Verdict
from calculations.sheet import referrals, worst

# The referrals of what fails.
FAILS = math.inf


def series_referrals(catalogue: GearmotorCatalogue, demand: Demand) -> Any:
    """For each series, the referrals that none of its units escapes."""
    by_terms = {}
    for series in catalogue.distinct_series:
        checks = series_checks(catalogue, demand, series)
        by_terms[series.terms] = FAILS if worst(checks) is Verdict.FAIL else referrals(checks)
    wanted = demand.request.series
    return np.array(
        [
            by_terms[series.terms] if wanted in (None, name) else FAILS
            for name, series in catalogue.series.items()
        ],
        float,
    )


class Scan:
    def __init__(self, catalogue: GearmotorCatalogue, demand: Demand, rows: slice) -> None:
        self.catalogue, self.demand, self.start = catalogue, demand, rows.start
        self.figures, self.places = catalogue.figures.at(rows), catalogue.places.at(rows)
        request, figures, motors = demand.request, self.figures, None
        if request.on_inverter and demand.loads_the_shaft:
            by_frame = np.array([table_limit_n(demand, frame) for frame in catalogue.frames])
            figures = at_working_speed(demand, figures, by_frame[self.places.frame])
        if demand.involves_the_motor:
            motors = catalogue.motor_figures(request.motor_poles).at(self.places.motor)
        self.limits = size_up(demand, figures, motors).limits

    @cached_property
    def referrals(self) -> Any:
        count = series_referrals(self.catalogue, self.demand)[self.places.series]
        for limit in self.limits.values():
            if limit.code not in NOT_IN_THE_ORDER:
                count += np.logical_not(limit.passes)
                count[limit.fails] = FAILS
        return count

    @cached_property
    def strain(self) -> Any:
        """The share of each unit's torque or power, whichever is greater, that the demand uses."""
        return np.maximum(self.limits["torque"].used, self.limits["motor_power"].used)

    @cached_property
    def used(self) -> Any:
        """The highest share of any strength, as far as it is known."""
        return reduce(np.fmax, [limit.used for limit in self.limits.values() if limit.strength])
