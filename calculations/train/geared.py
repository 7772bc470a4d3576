"""Searches a gearmotor with a chain or a belt stage, smallest gearmotor first."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import groupby

import numpy as np
from typing_extensions import deprecated

from calculations import units
from calculations.belt import demand as belt_demand
from calculations.belt import search as belt_search
from calculations.belt.check import Drive as BeltDrive
from calculations.chain import check as chain_check
from calculations.chain import demand as chain_demand
from calculations.chain import search as chain_search
from calculations.chain._fit import fits
from calculations.chain.layout import Drive as ChainDrive
from calculations.gearmotor import check as gearmotor_check
from calculations.gearmotor._scan import FAILS, Scan
from calculations.gearmotor._sizing import carries
from calculations.gearmotor.catalogue import Unit
from calculations.gearmotor.demand import work_out_demand
from calculations.gearmotor.motor_rules import RATED_HZ
from calculations.limits import Verdict
from calculations.off_speed import error_percent
from calculations.sheet import Check, Progress, Scratch, referrals, worst
from calculations.train._gearmotor_fit import shafts_behind, write_stall
from calculations.train.coupling import (
    Flow,
    flow,
    on_the_gearmotor,
    running,
    shaken,
    through_a_stage,
)
from calculations.train.model import (
    Catalogue,
    Found,
    GearedRequest,
    Rank,
    Stage,
    Stages,
    Train,
    efficiency,
    ratio_of,
    wheels_mm,
)

# The best gearmotor, and the next that would do.
GEARMOTOR_SIZES = 2


class GearedSearch:
    def __init__(
        self, catalogue: Catalogue, request: GearedRequest, frequency_hz: float = RATED_HZ
    ) -> None:
        """The stage is chosen to give the wanted speed at about this frequency."""
        self.catalogue, self.driven, self.stages = catalogue, request.driven, request.stages
        self.load, gearmotors = request.driven.load, catalogue.gearmotors
        self._at_50_hz_rpm = self.load.speed_rpm * (RATED_HZ / frequency_hz)
        uncoupled = replace(request.driven, shaft_element=None, pitch_diameter_mm=None)
        self.demand = work_out_demand(gearmotors.factors, uncoupled)
        self.chain_demand = chain_demand.work_out_demand(catalogue.chains, self.stages.chain(1, 1))
        self._floors = self._strong_enough()

    @property
    @deprecated("Use gearmotor.check.series_checks.")
    def shared(self) -> dict[str, list[Check]]:
        gearmotors = self.catalogue.gearmotors
        return {
            name: gearmotor_check.series_checks(gearmotors, self.demand, series)
            for name, series in gearmotors.series.items()
            if self.driven.series in (None, name)
        }

    def with_chain(self, progress: Progress) -> list[Found]:
        return self._search("chain", self._chain_trains, progress)

    def with_belt(self, progress: Progress) -> list[Found]:
        return self._search("v_belt", self._belt_trains, progress)

    def too_small_sprocket(self, train: Train) -> Train | None:
        """A smaller chain drive that would hold, were it not for the gearmotor's shaft."""
        unit, chosen, eta = train.unit, train.chain_drive, efficiency(self.catalogue, "chain")
        if not (unit and chosen and eta):
            return None
        for drive, demand in self._chain_drives(unit, eta.value):
            if _size(drive) >= _size(chosen):
                break
            sheet = chain_check.assess(self.catalogue.chains, demand, drive)
            if worst(sheet.checks) is Verdict.PASS and self._fits(unit, drive, demand):
                checks = self._gearmotor_checks(
                    unit, drive, eta.value, sheet.values["shaft_load_n"]
                )
                if [c.code for c in checks if c.verdict is Verdict.FAIL] == ["shaft_load"]:
                    return Train(unit, chain_drive=drive)
        return None

    def _search(
        self, kind: str, trains: Callable[[Unit, float], Iterator[Found]], progress: Progress
    ) -> list[Found]:
        if not (eta := efficiency(self.catalogue, kind)):
            return []
        tried = sorted(self._floors, key=self._at_best)
        found: list[Found] = []
        done = 0
        for bound, group in groupby(tried, key=self._at_best):
            beating = {each.rank[2:4] for each in found if each.rank[:4] < bound}
            if len(beating) >= GEARMOTOR_SIZES:
                break
            for unit in group:
                progress(done / len(tried))
                found += trains(unit, eta.value)
                done += 1
        return sorted(found, key=lambda each: each.place)

    def _strong_enough(self) -> dict[Unit, int]:
        """The units that would do with a stage that had no loss and ran as slowly as is allowed,
        and the referrals that each is sure of."""
        gearmotors, load = self.catalogue.gearmotors, self.load
        speeds = gearmotors.figures.speed_rpm
        share = 1 if self.driven.on_inverter else 1 - self.stages.speed_tolerance_percent / 100
        kindest = replace(
            self.demand.request,
            load=through_a_stage(load, speeds, speeds / (load.speed_rpm * max(share, 1e-6)), 1),
            starting_torque_nm=None,
            min_output_speed_rpm=None,
            forced_cooling=True,
            radial_load_n=0,
            axial_load_n=0,
        )
        scan = Scan(gearmotors, work_out_demand(gearmotors.factors, kindest), slice(0, None))
        floors = scan.referrals + np.isnan(gearmotors.figures.radial_limit_n)
        return {gearmotors.units[row]: int(floors[row]) for row in np.flatnonzero(floors < FAILS)}

    def _behind(self, unit: Unit, ratio: float, eta: float) -> tuple[Stages, float, Flow]:
        """What holds for a stage of this ratio, its driving speed, and what flows through it."""
        frame, at_work = self.catalogue.gearmotors.frame_of(unit), running(self.driven, unit, ratio)
        stages = shaken(self.stages, self.demand, frame, unit, ratio)
        return stages, at_work.speed_rpm, flow(self.load, at_work, ratio, eta)

    def _at_best(self, unit: Unit) -> tuple[int, int, float, float]:
        """The start of the best rank that any train on this unit could have."""
        frame = self.catalogue.gearmotors.frame_of(unit)
        return self._floors[unit], 2, frame.capacity_nm, unit.motor_power_kw

    def _useful(self, driver: float, driven: float) -> bool:
        """Gearing down and then up again wastes a larger gearmotor, unless it is asked for."""
        return driver <= driven or self.stages.allow_speed_up

    def _fits(self, unit: Unit, drive: ChainDrive, demand: chain_demand.Demand) -> bool:
        return fits(self.catalogue.chains, demand.request, drive) and write_stall(
            Scratch("", ""), self.catalogue, self.stages, unit, self.demand.fitted(unit), drive
        )

    def _gearmotor_checks(self, unit: Unit, stage: Stage, eta: float, pull_n: float) -> list[Check]:
        gearmotors, request = (
            self.catalogue.gearmotors,
            on_the_gearmotor(self.driven, unit, stage, eta, pull_n),
        )
        return gearmotor_check.assess(
            gearmotors, work_out_demand(gearmotors.factors, request), unit
        )

    def _breaks_the_shaft(self, unit: Unit, pull_n: float) -> bool:
        frame = self.catalogue.gearmotors.frame_of(unit)
        return gearmotor_check.shaft_check(frame, unit, 0.999 * pull_n).verdict is Verdict.FAIL

    def _chain_drives(self, unit: Unit, eta: float) -> list[tuple[ChainDrive, chain_demand.Demand]]:
        chains, limits, drives = self.catalogue.chains, self.stages.chain_limits, []
        on_sale, shafts = limits.chains(chains), shafts_behind(self.catalogue, self.stages, unit)
        for teeth in chain_search.tooth_pairs(
            self.stages.chain(1, unit.speed_rpm, self._at_50_hz_rpm), limits
        ):
            stages, speed, through = self._behind(unit, teeth[1] / teeth[0], eta)
            if self._useful(*teeth) and carries(self.demand, unit, through.torque_nm):
                request = stages.chain(through.power_kw, speed, **shafts)
                if stages is self.stages:
                    demand = replace(self.chain_demand, request=request)
                else:
                    demand = chain_demand.work_out_demand(chains, request)
                drives += [
                    (drive, demand)
                    for chain in on_sale
                    if limits.supplies(chains, chain, teeth)
                    and (drive := limits.drive(chain, *teeth))
                ]
        return sorted(drives, key=lambda each: (_size(each[0]), self._error(unit, each[0])))

    def _chain_trains(self, unit: Unit, eta: float) -> Iterator[Found]:
        """The best train on this unit for each number of strands."""
        chains, floor = self.catalogue.chains, self._at_best(unit)[0]
        for _, drives in groupby(
            self._chain_drives(unit, eta), key=lambda each: each[0].chain.strands
        ):
            best: Found | None = None
            for drive, demand in drives:
                torque = units.torque_nm(demand.request.power_kw, demand.request.driver_speed_rpm)
                if self._breaks_the_shaft(unit, 2000 * torque / wheels_mm(drive)[0]):
                    continue
                if chain_search.hopeless(chains, demand, drive) or not self._fits(
                    unit, drive, demand
                ):
                    continue
                sheet = chain_check.assess(chains, demand, drive)
                if chain_search.within_limits(sheet.checks):
                    found = self._complete(
                        unit, drive, eta, sheet.values["shaft_load_n"], referrals(sheet.checks)
                    )
                    if found and (best is None or found.place < best.place):
                        best = found
                if best and best.rank.referrals == floor and not best.strains_shaft:
                    break
            if best:
                yield best

    def _belt_trains(self, unit: Unit, eta: float) -> Iterator[Found]:
        belts, limits, options = self.catalogue.belts, self.stages.belt_limits, []
        wanted = self.stages.belt(1, unit.speed_rpm, self._at_50_hz_rpm)
        shafts = shafts_behind(self.catalogue, self.stages, unit)
        for pair in belt_search.pulley_pairs(belts, wanted, limits):
            if not self._useful(*pair[1:]):
                continue
            stages, speed, through = self._behind(unit, pair[2] / pair[1], eta)
            if carries(self.demand, unit, through.torque_nm) and not self._breaks_the_shaft(
                unit, 2000 * through.torque_nm / pair[1]
            ):
                demand = belt_demand.work_out_demand(
                    belts, stages.belt(through.power_kw, speed, **shafts)
                )
                # A belt that cannot hold a runaway load is one more referral.
                own = referrals(demand.working.checks) + self.load.can_run_away
                for each in belt_search.candidates(belts, demand, limits, [pair]):
                    options.append((each.drive._replace(belts=each.belts), each, own))
        options.sort(
            key=lambda o: (_size(o[0]), self._error(unit, o[0]), o[1].volume_mm3, o[1].shaft_load_n)
        )
        best: Found | None = None
        for drive, candidate, own in options:
            if not self._breaks_the_shaft(unit, candidate.shaft_load_n):
                found = self._complete(unit, drive, eta, candidate.shaft_load_n, own)
                if found and (best is None or found.place < best.place):
                    best = found
            floor = self._at_best(unit)[0] + self.load.can_run_away
            if best and best.rank.referrals == floor and not best.strains_shaft:
                break
        if best:
            yield best

    def _complete(
        self, unit: Unit, stage: Stage, eta: float, pull_n: float, own: int
    ) -> Found | None:
        checks = self._gearmotor_checks(unit, stage, eta, pull_n)
        if worst(checks) is Verdict.FAIL:
            return None
        rank = Rank(
            own + gearmotor_check.referrals_that_count(checks),
            *self._at_best(unit)[1:],
            *_size(stage),
            self._error(unit, stage),
        )
        train = Train(unit, stage) if isinstance(stage, BeltDrive) else Train(unit, None, stage)
        on_shaft = [check for check in checks if check.code == "shaft_load"]
        return Found(rank, train, gearmotor_check.is_marginal(on_shaft))

    def _error(self, unit: Unit, stage: Stage) -> float:
        return round(abs(error_percent(unit.speed_rpm / ratio_of(stage), self._at_50_hz_rpm)), 9)


def _size(stage: Stage) -> tuple[int, float]:
    count = stage.belts or 0 if isinstance(stage, BeltDrive) else stage.chain.strands
    return count, max(wheels_mm(stage))
