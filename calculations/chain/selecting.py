"""Designs a chain drive: the smallest pitch that passes, for each number of strands."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from calculations.chain.case import Case
from calculations.chain.catalogue import Chain, ChainCatalogue
from calculations.chain.check import check_chain
from calculations.chain.demand import work_out_demand
from calculations.chain.request import Drive, Limits, Request
from calculations.chain.rules.geometry import MOST_TEETH
from calculations.chain.search import SMALL_TEETH, fits, judge, referrals_as_a_design, tooth_pairs
from calculations.limits import Verdict
from calculations.references import MANUAL, cites
from calculations.sheet import Selection, Solution, note, utilisation


class Attempt(NamedTuple):
    drive: Drive
    verdict: Verdict
    referrals: int


@cites(MANUAL.at("methods/chain.md: 1. The candidates"))
def design_chain(catalogue: ChainCatalogue, request: Request, limits: Limits) -> Selection:
    """The best drive within the limits and its alternatives; or else advice."""
    design = _Design(catalogue, request, limits)
    best, within = design.best()
    if not best:
        return design.nothing_fits()
    selected, *alternatives = (design.sheet(attempt.drive) for attempt in best)

    chosen = best[0].drive.chain
    smaller = [
        chain
        for chain in design.chains
        if chain.strands == chosen.strands and chain.pitch_mm < chosen.pitch_mm
    ]
    next_smaller = design.drives([smaller[-1]], within) if smaller else []
    near_misses = (design.closest(next_smaller),) if next_smaller else ()
    return Selection(selected=selected, alternatives=tuple(alternatives), near_misses=near_misses)


class _Design:
    def __init__(self, catalogue: ChainCatalogue, request: Request, limits: Limits) -> None:
        self.catalogue = catalogue
        self.request = request
        self.limits = limits
        self.demand = work_out_demand(catalogue, request)
        self.pairs = tooth_pairs(request, limits)
        self.chains = limits.chains(catalogue)

    def case(self, drive: Drive) -> Case:
        return Case(self.catalogue, self.demand, drive)

    def sheet(self, drive: Drive) -> Solution:
        return check_chain(self.catalogue, self.demand, drive)

    def drives(self, chains: Iterable[Chain], within: Limits) -> list[Drive]:
        """In the order of choice: by pitch, and then by the small sprocket's teeth."""
        drives = (
            within.drive(chain, *pair)
            for chain in chains
            for pair in self.pairs
            if within.supplies(self.catalogue, chain, pair)
        )
        return [drive for drive in drives if drive]

    def best(self) -> tuple[list[Attempt], Limits]:
        """On stock sprockets, unless some made to order are better proven. Also the limits used."""
        stock = self.limits.from_stock(self.catalogue)
        from_stock = self._best_by_strands(stock)
        if stock != self.limits and (not from_stock or from_stock[0].referrals):
            made = self._best_by_strands(self.limits)
            if made and (not from_stock or made[0].referrals < from_stock[0].referrals):
                return made, self.limits
        return from_stock, stock

    def _best_by_strands(self, within: Limits) -> list[Attempt]:
        """The best drive with each number of strands, the best proven first."""
        best = []
        for strands in sorted({chain.strands for chain in self.chains}):
            family = [chain for chain in self.chains if chain.strands == strands]
            if attempt := self._best_of(family, within):
                best.append(attempt)
        return sorted(best, key=lambda attempt: attempt.referrals)

    def _best_of(self, family: list[Chain], within: Limits) -> Attempt | None:
        """The first drive that passes, or else the first with the fewest referrals."""
        referred = []
        for chain in family:
            for drive in self.drives([chain], within):
                count = referrals_as_a_design(self.case(drive))
                if count == 0:
                    return Attempt(drive=drive, verdict=Verdict.PASS, referrals=0)
                if count is not None:
                    referred.append(Attempt(drive=drive, verdict=Verdict.REFER, referrals=count))
        return min(referred, key=lambda attempt: attempt.referrals, default=None)

    def closest(self, drives: list[Drive]) -> Solution:
        """The sheet of the drive that misses by least."""

        def shortfall(drive: Drive) -> tuple[bool, int, float]:
            case = self.case(drive)
            checks = judge(case)
            failures = sum(check.verdict is Verdict.FAIL for check in checks)
            return case.layout is None, failures, utilisation(checks)

        drive = min(drives, key=shortfall)
        miss = self.sheet(drive)
        return miss if fits(self.case(drive)) else miss.remarked(note("does_not_fit"))

    def nothing_fits(self) -> Selection:
        ratio = round(self.request.wanted_ratio, 2)
        if not self.chains:
            return Selection(selected=None, advice=(note("no_ratings"),))
        if not self.pairs:
            no_teeth = note("no_teeth", ratio=ratio, least=min(SMALL_TEETH), most=MOST_TEETH)
            return Selection(selected=None, advice=(no_teeth,))
        tried = self.drives(self.chains, self.limits)
        if not tried:
            return Selection(selected=None, advice=(note("no_wheels", ratio=ratio),))

        advice = []
        if oiled := self._if_well_lubricated():
            advice.append(note("lubricate_better", chain=oiled.drive.chain.designation))
        fitting = [drive for drive in tried if fits(self.case(drive))]
        advice.append(note("no_chain_holds" if fitting else "no_wheel_takes_the_shafts"))
        near_misses = (self.closest(fitting),) if fitting else ()
        return Selection(selected=None, near_misses=near_misses, advice=tuple(advice))

    def _if_well_lubricated(self) -> Attempt | None:
        if self.request.lubrication == "adequate":
            return None
        oiled = replace(self.request, lubrication="adequate")
        best, _ = _Design(self.catalogue, oiled, self.limits).best()
        return best[0] if best else None
