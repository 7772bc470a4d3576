"""The search against brute force, on a catalogue thinned out enough to try every train in it."""

import itertools
import math
import random
from dataclasses import replace

import pytest

from calculations.belt.check import Drive as BeltDrive
from calculations.chain.layout import Drive as ChainDrive
from calculations.duty import Duty
from calculations.gearmotor.catalogue import GearmotorCatalogue
from calculations.gearmotor.demand import Request
from calculations.load import torque_load
from calculations.sheet import referrals
from calculations.train.check import check_train
from calculations.train.model import GearedRequest, MotorRequest, Stages, Train
from calculations.train.search import search_trains
from tests.support.fit import fits, made_to_order

TEETH = [pair for pair in itertools.product(range(17, 121), repeat=2) if min(pair) <= 25]


def thinned(catalogue, dice, pulleys):
    whole = catalogue.gearmotors
    limits = {(frame.series.name, frame.size): frame.radial_limits for frame in whole.frames}
    gearmotors = GearmotorCatalogue(
        whole.series.values(), dice.sample(whole.units, 9), limits, whole.factors
    )
    sections = {
        name: replace(
            each,
            diameters_mm=tuple(sorted(dice.sample(each.diameters_mm[:22], pulleys))),
            lengths_mm=each.lengths_mm[::3],
        )
        for name, each in dice.sample(sorted(catalogue.belts.sections.items()), 2)
    }
    series_b = [item for item in catalogue.chains.chains.items() if item[1].series == "B"][6:27]
    chains = dict(series_b[index] for index in sorted(dice.sample(range(21), 6)))
    return replace(
        catalogue,
        gearmotors=gearmotors,
        belts=replace(catalogue.belts, sections=sections),
        chains=replace(catalogue.chains, chains=chains),
    )


def belt_drives(catalogue):
    for section in catalogue.belts.sections.values():
        sizes = section.diameters_mm
        for rest in itertools.product(sizes, sizes, section.lengths_mm):
            grooves = [z for z in range(1, 9) if {(rest[0], z), (rest[1], z)} <= {*section.stock}]
            yield from (BeltDrive(section, *rest, z) for z in grooves)


def chain_drives(catalogue, ratio):
    pairs = [pair for pair in TEETH if abs(pair[0] / pair[1] * ratio - 1) < 0.04]
    return [
        ChainDrive(chain, *pair)
        for name, chain in catalogue.chains.chains.items()
        for pair in pairs
        if pair[0] <= pair[1] and catalogue.chains.stock[name].keys() >= {*pair}
    ]


def place(catalogue, solution):
    """The order that the manual states, or None for a train that is out of bounds."""
    stages = {stage.element: stage.values for stage in solution.stages}
    belt, wheel = stages.get("belt", {}), solution.values["largest_diameter_mm"] or 0
    if solution.verdict == "fail" or wheel > 800 or solution.values["utilisation_percent"] > 100:
        return None
    wheels = [values for element, values in stages.items() if element != "gearmotor"]
    if not fits(solution) or made_to_order(solution) or any(each["ratio"] <= 1 for each in wheels):
        return None
    if "gearmotor" not in stages and stages["chain"]["chain_speed_m_s"] > 10:
        return None
    if belt:
        spread = belt["centre_distance_mm"] / (
            belt["driver_diameter_mm"] + belt["driven_diameter_mm"]
        )
        if solution.stages[-1 if "gearmotor" in stages else 0].verdict != "pass":
            return None
        if belt["belts"] > 8 or not 0.7 <= spread <= 2:
            return None
    capacities = {frame.size: frame.capacity_nm for frame in catalogue.gearmotors.frames}
    count = belt.get("belts", 0) + stages.get("chain", {}).get("strands", 0)
    size = capacities.get(solution.values.get("size"), 0), solution.values["motor_power_kw"]
    strained = any(
        c.code == "shaft_load" and (c.utilisation or 0) * 1.1 > 1 for c in solution.checks
    )
    return referrals(solution.checks), len(stages), size, count, strained, wheel


def assert_same_best(catalogue, request, trains):
    by_layout = {}
    for train in trains:
        solution = check_train(catalogue, request, train)
        if rank := place(catalogue, solution):
            by_layout.setdefault(solution.values["layout"], []).append(rank)
    assert by_layout, "this seed tests nothing"
    stock = replace(request, stages=request.stages.from_stock(catalogue.chains))
    found = search_trains(catalogue, stock, lambda share: None)
    assert place(catalogue, found.selected) == min(map(min, by_layout.values()))
    listed = {place(catalogue, each) for each in (found.selected, *found.alternatives)}
    assert listed >= set(map(min, by_layout.values()))


@pytest.mark.parametrize("seed", range(8))
def test_gearmotor_layouts(catalogue, seed):
    dice = random.Random(seed)
    small = thinned(catalogue, dice, pulleys=9)
    speed, power = 8 * 25 ** dice.random(), 0.1 * 12 ** dice.random()
    load = replace(torque_load(speed, 30_000 * power / math.pi / speed), quadratic=seed % 3 == 0)
    duty = Duty(load_class=dice.choice(["I", "III", "V"]))
    trains = []
    for unit in small.gearmotors.units:
        ratio = unit.speed_rpm / speed
        belts = [d for d in belt_drives(small) if abs(d[1] / d[2] * ratio - 1) < 0.04]
        trains += [Train(unit), *(Train(unit, drive) for drive in belts)]
        trains += [Train(unit, None, drive) for drive in chain_drives(small, ratio)]
    assert_same_best(small, GearedRequest(Request(load, duty), Stages(duty)), trains)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.slow
def test_motor_belt_and_chain(catalogue, seed):
    dice = random.Random(seed)
    small = thinned(catalogue, dice, pulleys=3)
    request = MotorRequest(dice.uniform(2, 12), 950, dice.uniform(200, 400), Stages())
    trains = [
        Train(None, belt, chain)
        for belt in belt_drives(small)
        if belt[1] <= belt[2]
        for chain in chain_drives(small, 950 * belt[1] / belt[2] / request.output_speed_rpm)
    ]
    assert_same_best(small, request, trains)
