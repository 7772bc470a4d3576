"""Earlier names of `calculations.chain`."""

from calculations.chain import request, selecting, sprockets
from calculations.chain.case import Case, Judges
from calculations.chain.catalogue import ChainCatalogue
from calculations.chain.demand import Demand
from calculations.chain.request import Drive
from calculations.chain.rules import RULES, breaking, galling, geometry, lubrication, power
from calculations.chain.search import is_hopeless
from calculations.compat.forwarding import moved, retired
from calculations.limits import UNCERTAIN_PASSES_UP_TO_PERCENT
from calculations.sheet import Scratch, Sheet


def assess(catalogue: ChainCatalogue, demand: Demand, drive: Drive) -> Sheet:
    case = Case(catalogue, demand, drive)
    scratch = Scratch(element="chain", source="")
    for rule in RULES:
        if rule.judges is Judges.STRENGTH and (case.layout or not rule.needs_a_layout):
            rule.apply(scratch, case)
    return scratch


def hopeless(catalogue: ChainCatalogue, demand: Demand, drive: Drive) -> bool:
    return is_hopeless(Case(catalogue, demand, drive))


def lay_out(sheet: Sheet, drive: Drive) -> float | None:
    layout = geometry.write_layout(sheet, drive)
    return layout.pitches if layout else None


moved(
    "calculations.chain.formulas",
    pitch_diameter_mm=sprockets.pitch_diameter_mm,
    tip_diameter_mm=sprockets.tip_diameter_mm,
    largest_hub_mm=sprockets.largest_hub_mm,
    links_for=geometry.links_for,
    pitches_for=geometry.pitches_for,
    chain_speed_m_s=lubrication.chain_speed_m_s,
    strand_rating_kw=power.strand_rating_kw,
    galling_speed_rpm=galling.galling_speed_rpm,
    galling_pull_n=galling.galling_pull_n,
)
moved(
    "calculations.chain.layout",
    LEAST_WRAP_DEG=geometry.LEAST_WRAP_DEG,
    USUAL_PITCHES=(geometry.FEWEST_USUAL_PITCHES, geometry.MOST_USUAL_PITCHES),
    DEFAULT_PITCHES=request.DEFAULT_PITCHES,
    Drive=Drive,
)
retired("calculations.chain.layout", "Use check_chain_drive.", lay_out=lay_out)
moved(
    "calculations.chain.check",
    STATIC_SAFETY=breaking.STATIC_SAFETY,
    DYNAMIC_SAFETY=breaking.DYNAMIC_SAFETY,
    CLOSE_CASE_PERCENT=UNCERTAIN_PASSES_UP_TO_PERCENT,
    PITCHES=(geometry.FEWEST_PITCHES, geometry.MOST_PITCHES),
    MOST_SHOCK=geometry.MOST_SHOCK,
    MOST_RATIO=geometry.MOST_RATIO,
    MOST_TEETH=geometry.MOST_TEETH,
    REFERENCE_TEETH=power.REFERENCE_TEETH,
)
retired("calculations.chain.check", "Use check_chain_drive.", assess=assess)
moved("calculations.chain.demand", service_factor=power.service_factor)
moved(
    "calculations.chain.search",
    MOST_STRANDS=request.MOST_STRANDS,
    Attempt=selecting.Attempt,
    design_chain=selecting.design_chain,
)
retired("calculations.chain.search", "Use check_chain_drive.", hopeless=hopeless)
