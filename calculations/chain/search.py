"""Design a chain drive: the smallest pitch that passes, for each number of strands."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from calculations.chain import formulas
from calculations.chain._fit import fits, from_stock
from calculations.chain._rating import computed_rating_kw, printed_rating
from calculations.chain.catalogue import Chain, ChainCatalogue
from calculations.chain.check import MOST_TEETH, STATIC_SAFETY, assess, check_chain
from calculations.chain.demand import Demand, Request, work_out_demand
from calculations.chain.layout import DEFAULT_PITCHES, Drive
from calculations.limits import Verdict, holds
from calculations.sheet import (
    Check,
    Note,
    Selection,
    Solution,
    Sourced,
    note,
    referrals,
    utilisation,
    worst,
)

SMALL_TEETH = range(17, 26)
MOST_STRANDS = 3


@dataclass(frozen=True, slots=True)
class Limits:
    series: str = "B"
    max_strands: int = MOST_STRANDS
    max_diameter_mm: float = math.inf
    centre_distance_mm: float | None = None
    centre_distance_pitches: float = DEFAULT_PITCHES
    driver_teeth: int | None = None
    driven_teeth: int | None = None
    stock_only: bool = False

    def chains(self, catalogue: ChainCatalogue) -> list[Chain]:
        on_sale = (chain for chain in catalogue.chains.values() if not chain.retired)
        return [c for c in on_sale if c.series == self.series and c.strands <= self.max_strands]

    def supplies(self, catalogue: ChainCatalogue, chain: Chain, teeth: tuple[int, int]) -> bool:
        return not self.stock_only or from_stock(catalogue, chain, *teeth)

    def from_stock(self, catalogue: ChainCatalogue) -> "Limits":
        """Held to stock sprockets, if the series has any."""
        stocked = any(chain.designation in catalogue.stock for chain in self.chains(catalogue))
        return replace(self, stock_only=stocked)

    def drive(self, chain: Chain, driver: int, driven: int) -> Drive | None:
        """The drive at the wanted centre distance, unless a sprocket is too large."""
        largest = formulas.pitch_diameter_mm(chain.pitch_mm, max(driver, driven))
        if not holds(largest, self.max_diameter_mm):
            return None
        wanted = self.centre_distance_mm
        return Drive(
            chain,
            driver,
            driven,
            wanted / chain.pitch_mm if wanted else self.centre_distance_pitches,
        )


class Attempt(NamedTuple):
    drive: Drive
    verdict: Verdict
    referrals: int


def tooth_pairs(request: Request, limits: Limits) -> list[tuple[int, int]]:
    """Driving and driven teeth: the fewest on the small sprocket first, then the nearest speed."""
    driver, driven = limits.driver_teeth, limits.driven_teeth
    if driver and driven:
        return [(driver, driven)]
    if driver or driven:
        free = range(SMALL_TEETH.start, MOST_TEETH + 1)
        pairs = {(driver or teeth, driven or teeth) for teeth in free}
    else:
        ratio = max(request.wanted_ratio, 1 / request.wanted_ratio)
        near = max(1 - request.speed_tolerance_percent / 100, 0.01)
        pairs = {
            pair
            for z in SMALL_TEETH
            for big in range(
                max(z, int(z * ratio * near)), min(int(z * ratio / near) + 1, MOST_TEETH) + 1
            )
            for pair in ((z, big), (big, z))
        }
    return sorted(
        (pair for pair in pairs if request.near_enough(*pair)),
        key=lambda pair: (min(pair), round(abs(request.speed_error_percent(*pair)), 9), pair),
    )


def hopeless(catalogue: ChainCatalogue, demand: Demand, drive: Drive) -> bool:
    """Whether it is over a limit even with the kindest factors. A tenth of the check's cost."""
    request, chain, z = demand.request, drive.chain, drive.small
    if not request.overrides.keys() <= {"shock_factor"}:
        return False
    n = request.small_speed_rpm(drive.driver_teeth, drive.driven_teeth)
    v, power = formulas.chain_speed_m_s(chain.pitch_mm, z, n), 0.999 * request.power_kw
    if STATIC_SAFETY * power / v > chain.breaking_load_kn:
        return True
    strands = catalogue.strand_factors.get(chain.strands, Sourced(1)).value
    printed = printed_rating(catalogue, chain, z, n)
    one = printed.at(z) if printed else computed_rating_kw(chain, z, n)
    if one and power * demand.least_service_factor > strands * one:
        return True
    base = catalogue.base_pressure.at(v, z)
    pressure = 1000 * power / v / chain.bearing_area_mm2
    return base is not None and pressure > base.value * demand.most_pressure_factor


def within_limits(checks: list[Check]) -> bool:
    """A design stays under even a provisional limit, which a check may pass with `refer`."""
    return worst(checks) is not Verdict.FAIL and holds(utilisation(checks), 1)


def design_chain(catalogue: ChainCatalogue, request: Request, limits: Limits) -> Selection:
    demand, pairs = work_out_demand(catalogue, request), tooth_pairs(request, limits)
    chains, stock = limits.chains(catalogue), limits.from_stock(catalogue)

    def drives(chain: Chain, within: Limits) -> list[Drive]:
        supplied = (pair for pair in pairs if within.supplies(catalogue, chain, pair))
        return [drive for pair in supplied if (drive := within.drive(chain, *pair))]

    def best_by_strands(within: Limits) -> list[Attempt]:
        best = []
        for strands in sorted({chain.strands for chain in chains}):
            family = (d for c in chains if c.strands == strands for d in drives(c, within))
            best += _best(catalogue, demand, (d for d in family if fits(catalogue, request, d)))
        return sorted(best, key=lambda attempt: attempt.referrals)

    best = best_by_strands(stock)
    if stock != limits and (not best or best[0].referrals):
        made = best_by_strands(limits)
        if made and (not best or made[0].referrals < best[0].referrals):
            best, stock = made, limits
    if not best:
        tried = [drive for chain in chains for drive in drives(chain, limits)]
        if tried:
            none = _nothing_holds(catalogue, demand, tried)
            return replace(none, advice=(*_if_lubricated(catalogue, request, limits), *none.advice))
        ratio = round(request.wanted_ratio, 2)
        no_teeth = note("no_teeth", ratio=ratio, least=SMALL_TEETH.start, most=MOST_TEETH)
        reason = note("no_wheels", ratio=ratio) if pairs else no_teeth
        return Selection(None, advice=(reason if chains else note("no_ratings"),))

    selected, *alternatives = (check_chain(catalogue, demand, attempt.drive) for attempt in best)
    chosen = best[0].drive.chain
    smaller = [c for c in chains if c.strands == chosen.strands and c.pitch_mm < chosen.pitch_mm]
    tried = [drive for chain in smaller[-1:] for drive in drives(chain, stock)]
    misses = (_closest(catalogue, demand, tried),) if tried else ()
    return Selection(selected, tuple(alternatives), misses)


def _nothing_holds(catalogue: ChainCatalogue, demand: Demand, tried: list[Drive]) -> Selection:
    if not (fitting := [drive for drive in tried if fits(catalogue, demand.request, drive)]):
        return Selection(None, advice=(note("no_wheel_takes_the_shafts"),))
    return Selection(None, (), (_closest(catalogue, demand, fitting),), (note("no_chain_holds"),))


def _if_lubricated(catalogue: ChainCatalogue, request: Request, limits: Limits) -> Iterator[Note]:
    if request.lubrication != "adequate":
        oiled = design_chain(catalogue, replace(request, lubrication="adequate"), limits).selected
        if oiled:
            yield note("lubricate_better", chain=oiled.values["chain"])


def _closest(catalogue: ChainCatalogue, demand: Demand, drives: list[Drive]) -> Solution:
    drive = min(drives, key=lambda drive: _shortfall(catalogue, demand, drive))
    miss = check_chain(catalogue, demand, drive)
    return miss if fits(catalogue, demand.request, drive) else miss.remarked(note("does_not_fit"))


def _best(catalogue: ChainCatalogue, demand: Demand, drives: Iterator[Drive]) -> list[Attempt]:
    """The first drive that passes, or else the first with the fewest referrals, or none."""
    referred: list[Attempt] = []
    for drive in drives:
        if hopeless(catalogue, demand, drive):
            continue
        checks = assess(catalogue, demand, drive).checks
        attempt = Attempt(drive, worst(checks), referrals(checks))
        if attempt.verdict is Verdict.PASS:
            return [attempt]
        if within_limits(checks):
            referred.append(attempt)
    return sorted(referred, key=lambda attempt: attempt.referrals)[:1]


def _shortfall(catalogue: ChainCatalogue, demand: Demand, drive: Drive) -> tuple[bool, int, float]:
    sheet = assess(catalogue, demand, drive)
    failures = sum(check.verdict is Verdict.FAIL for check in sheet.checks)
    return "links" not in sheet.values, failures, utilisation(sheet.checks)
