"""Design a chain drive: the smallest pitch that passes, for each number of strands."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from calculations.chain import formulas
from calculations.chain.catalogue import Chain, ChainCatalogue
from calculations.chain.check import MOST_TEETH, STATIC_SAFETY, assess, check_chain
from calculations.chain.demand import Demand, Request, work_out_demand
from calculations.chain.layout import DEFAULT_PITCHES, Drive
from calculations.sheet import Selection, Verdict, holds, note, referrals, utilisation, worst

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

    def chains(self, catalogue: ChainCatalogue) -> list[Chain]:
        on_sale = (chain for chain in catalogue.chains.values() if not chain.retired)
        return [c for c in on_sale if c.series == self.series and c.strands <= self.max_strands]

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
    free = range(SMALL_TEETH.start, MOST_TEETH + 1)
    if driver or driven:
        pairs = {(driver or teeth, driven or teeth) for teeth in free}
    else:
        pairs = {pair for z in SMALL_TEETH for big in free for pair in ((z, big), (big, z))}
    return sorted(
        (pair for pair in pairs if request.near_enough(*pair)),
        key=lambda pair: (min(pair), round(abs(request.speed_error_percent(*pair)), 9), pair),
    )


def hopeless(demand: Demand, drive: Drive) -> bool:
    """Whether the useful pull alone breaks the static safety. It spares the full check."""
    request, chain = demand.request, drive.chain
    v = formulas.chain_speed_m_s(chain.pitch_mm, drive.driver_teeth, request.driver_speed_rpm)
    breaking_kn = request.overrides.get("breaking_load_kn", chain.breaking_load_kn)
    return STATIC_SAFETY * request.power_kw / v > 1.001 * breaking_kn


def design_chain(catalogue: ChainCatalogue, request: Request, limits: Limits) -> Selection:
    demand, pairs = work_out_demand(catalogue, request), tooth_pairs(request, limits)
    chains = limits.chains(catalogue)

    def drives(chain: Chain) -> list[Drive]:
        return [drive for pair in pairs if (drive := limits.drive(chain, *pair))]

    def closest(among: list[Drive]) -> Drive:
        return min(among, key=lambda drive: _shortfall(catalogue, demand, drive))

    best = []
    for strands in sorted({chain.strands for chain in chains}):
        family = (drive for chain in chains if chain.strands == strands for drive in drives(chain))
        best += _best(catalogue, demand, family)
    best.sort(key=lambda attempt: attempt.referrals)
    if not best:
        tried = [drive for chain in chains for drive in drives(chain)]
        if not tried:
            reason = note("no_wheels", ratio=round(request.wanted_ratio, 2))
            return Selection(None, advice=(reason if chains else note("no_ratings"),))
        miss = check_chain(catalogue, demand, closest(tried))
        return Selection(None, (), (miss,), (note("no_chain_holds"),))

    selected, *alternatives = (check_chain(catalogue, demand, attempt.drive) for attempt in best)
    chosen = best[0].drive.chain
    smaller = [c for c in chains if c.strands == chosen.strands and c.pitch_mm < chosen.pitch_mm]
    misses = [check_chain(catalogue, demand, closest(drives(chain))) for chain in smaller[-1:]]
    return Selection(selected, tuple(alternatives), tuple(misses))


def _best(catalogue: ChainCatalogue, demand: Demand, drives: Iterator[Drive]) -> list[Attempt]:
    """The first drive that passes, or else the first with the fewest referrals, or none."""
    referred: list[Attempt] = []
    for drive in drives:
        if hopeless(demand, drive):
            continue
        checks = assess(catalogue, demand, drive).checks
        attempt = Attempt(drive, worst(checks), referrals(checks))
        if attempt.verdict is Verdict.PASS:
            return [attempt]
        if attempt.verdict is Verdict.REFER:
            referred.append(attempt)
    return sorted(referred, key=lambda attempt: attempt.referrals)[:1]


def _shortfall(catalogue: ChainCatalogue, demand: Demand, drive: Drive) -> tuple[bool, int, float]:
    sheet = assess(catalogue, demand, drive)
    failures = sum(check.verdict is Verdict.FAIL for check in sheet.checks)
    return "links" not in sheet.values, failures, utilisation(sheet.checks)
