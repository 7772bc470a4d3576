"""Properties of the search, on the real catalogue and on made-up ones of several series."""

import random
from collections import namedtuple
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.duty import LOAD_CLASSES, Duty
from calculations.gearmotor.catalogue import GearmotorCatalogue, Series, Unit
from calculations.gearmotor.check import assess
from calculations.gearmotor.demand import Request, work_out_demand
from calculations.gearmotor.search import Search
from calculations.gearmotor.selecting import choose_gearmotor, select_gearmotor
from calculations.load import torque_load
from calculations.motors import OwnMotor
from calculations.sheet import Sourced, referrals, worst
from tests.support.strategies import log_uniform

SEVERITY = {"pass": 0, "refer": 1, "fail": 2}
HARSH = ("mass_acceleration", "wheel_slip", "brake_skid")
Scanned = namedtuple("Scanned", "referrals size distance tie_break article used series harsh")


def some_load(speed, torque, fan, inertia, hangs, slip):
    load = replace(torque_load(speed, torque), quadratic=fan, can_run_away=hangs)
    return replace(load, inertia_kgm2=inertia, speed_m_s=speed / 80, slip_m_s2=slip)


requests = st.builds(
    Request,
    load=st.builds(
        some_load,
        log_uniform(11, 400) | st.sampled_from([18, 45, 50, 90, 100, 105]),
        log_uniform(20, 1500),
        st.booleans(),
        st.none() | log_uniform(0.1, 2000),
        st.sampled_from([False, False, True]),
        st.sampled_from([None, None, 0.7]),
    ),
    supply=st.sampled_from(["mains", "mains", "inverter"]),
    ramp_s=st.sampled_from([None, 0.3]),
    brake_torque_nm=st.sampled_from([None, 20, 100]),
    motor_poles=st.sampled_from([None, None, 4, 6]),
    duty=st.builds(
        Duty, load_class=st.sampled_from(LOAD_CLASSES), hours_per_day=st.integers(1, 24)
    ),
    starts_per_hour=st.integers(0, 200),
    duty_cycle_percent=st.integers(1, 100),
    cycle_minutes=st.sampled_from([None, 10, 30]),
    ambient_c=st.integers(0, 45),
    speed_tolerance_percent=st.sampled_from([13, 2, 40]),
    radial_load_n=st.just(0) | log_uniform(100, 15000),
    starting_torque_nm=st.sampled_from([None, None, None, 900]),
    mounting=st.sampled_from(["foot", "flange"]),
    options=st.sampled_from([(), (), ("brake",)]),
    output_shaft=st.sampled_from(["horizontal", "horizontal", "vertical"]),
)


@pytest.fixture(params=["real", "made up"])
def gearmotors(request, catalogue):
    if request.param == "real":
        return catalogue.gearmotors
    dice = random.Random(7)
    series = [
        Series("A", best_efficiency=Sourced(97), max_ambient_c=30, options=frozenset(["brake"])),
        Series("B", best_efficiency=Sourced(97)),
        Series("C", mountings={"foot": "C{size}-{speed}"}, options=frozenset(["brake"])),
    ]
    units = []
    for index in range(500):
        speed, size = round(10 * 40 ** dice.random()), dice.randint(1, 8)
        torque = min(size * 200, round(size * dice.uniform(60, 260)))
        power = round(torque * speed / 9550 / dice.uniform(0.7, 1.04), 2)
        reserve, radial = dice.choice([1, 1, 0.8, 1.5]), dice.choice([None, 900 * size])
        # Some frames have no radial figure at all.
        name, radial = dice.choice("ABC"), radial if size % 3 else None
        ratio = (dice.choice([720, 960, 1450, 1450]) + index / 100) / speed
        units.append(Unit(name, str(size), speed, torque, power, reserve, ratio, "", radial))
    factors = catalogue.gearmotors.factors
    own = [
        OwnMotor(
            power,
            4,
            "",
            1440,
            None,
            6,
            2.2,
            2.6,
            power / 400,
            "published",
            brake_torque_nm=9 * power,
            no_load_starts_per_hour=2000,
        )
        for power in sorted({unit.motor_power_kw for unit in units})[::2]
    ]
    return GearmotorCatalogue(
        series, units, {}, replace(factors, motors=replace(factors.motors, own={"A": own}))
    )


def plain_scan(gearmotors, request):
    """Every adequate unit, found without any index or shortcut: its place, article and use."""
    demand, capacity = work_out_demand(gearmotors.factors, request), {}
    for unit in gearmotors.units:
        frame = unit.series, unit.size
        capacity[frame] = max(capacity.get(frame, 0), unit.torque_nm * unit.gear_reserve)
    return sorted(
        Scanned(
            referrals(c for c in checks if c.code not in HARSH),
            (capacity[unit.series, unit.size], unit.motor_power_kw),
            round(abs(unit.speed_rpm - request.load.speed_rpm), 9),
            (unit.speed_rpm, unit.series, unit.size, unit.ratio),
            gearmotors.article(unit, request.mounting),
            max(c.demand / c.capacity for c in checks if c.strength and c.capacity and c.demand),
            unit.series,
            {c.code for c in checks if c.code in HARSH and c.verdict == "refer"},
        )
        for unit in gearmotors.units
        if request.series in (None, unit.series)
        if worst(checks := assess(gearmotors, demand, unit)) != "fail"
    )


def chosen_of(adequate):
    """The best of each series' choice. With a stated tolerance, only the masses count."""
    choices = []
    for series in {each.series for each in adequate}:
        first, *others = (each for each in adequate if each.series == series)
        gentle = [
            each
            for each in others
            if not each.harsh and each.referrals == first.referrals
            if each.size[1] <= 1.5 * first.size[1] + 1e-9
        ]
        choices.append(gentle[0] if gentle and "mass_acceleration" in first.harsh else first)
    return min(choices)


@pytest.mark.slow
@given(wanted=requests, one_series=st.sampled_from([False, False, True]))
def test_search_agrees_with_a_plain_scan(gearmotors, wanted, one_series):
    wanted = replace(wanted, series=min(gearmotors.series) if one_series else None)
    adequate, found = plain_scan(gearmotors, wanted), select_gearmotor(gearmotors, wanted)
    ranked = Search(gearmotors, work_out_demand(gearmotors.factors, wanted)).ranked()
    assert [gearmotors.article(each.unit, wanted.mounting) for each in ranked] == articles(adequate)
    assert all(miss.verdict == "fail" for miss in found.near_misses)
    if not adequate:
        assert found.selected is None
        assert found.near_misses
        return
    best = chosen_of(adequate)
    others = [each for each in adequate if each is not best]
    assert found.selected.values["article"] == best.article
    assert choose_gearmotor(gearmotors, wanted).selected == found.selected

    def listed(remark=None):
        return {
            each.values["article"]
            for each in found.alternatives
            if remark in (None, *(note.code for note in each.remarks))
        }

    assert listed() >= {*articles(others[:2])}
    shown = [each for each in adequate if each is best or each.article in listed()]
    if not wanted.on_inverter:
        assert min(each.distance for each in shown) == min(each.distance for each in adequate)
    smaller = [each for each in others if each.size < best.size]
    assert listed("smaller_if_confirmed") | listed("smaller_but_off_speed") == {
        *articles(smaller[:4])
    }
    # Under 10 % of reserve: the best proven stronger unit, and of those one with that reserve.
    stronger = [each for each in others if each.used < best.used - 1e-9 and best.used * 1.1 > 1]
    stronger.sort(key=lambda each: (each.referrals, each.used * 1.1 > 1))
    assert listed("next_stronger") == {*articles(stronger[:1])}


def articles(scanned):
    return [each.article for each in scanned]


@given(easy=requests, more=st.lists(st.sampled_from([0, 0, 1, 3, 20]), min_size=8, max_size=8))
def test_a_harder_duty_never_improves_a_verdict(catalogue, easy, more):
    load_class = LOAD_CLASSES[min(5, LOAD_CLASSES.index(easy.duty.load_class) + more[0])]
    # A motor cools better running than standing, so where starts are checked a pause is no relief.
    steady = easy.load.inertia_kgm2 is None
    hard = replace(
        easy,
        load=replace(easy.load, torque_nm=easy.load.torque_nm * (1 + more[1] / 20)),
        duty=Duty(load_class=load_class, hours_per_day=min(24, easy.duty.hours_per_day + more[2])),
        starts_per_hour=easy.starts_per_hour + 10 * more[3],
        duty_cycle_percent=min(100, easy.duty_cycle_percent + 5 * more[4] * steady),
        ambient_c=easy.ambient_c + more[5],
        radial_load_n=easy.radial_load_n + 300 * more[6],
        axial_load_n=100 * more[7],
    )
    gearmotors = catalogue.gearmotors
    demands = [work_out_demand(gearmotors.factors, request) for request in (easy, hard)]
    for unit in gearmotors.units:
        before, after = (SEVERITY[worst(assess(gearmotors, demand, unit))] for demand in demands)
        assert after >= before


@given(
    easy=requests,
    inertia=log_uniform(0.1, 500),
    times=st.sampled_from([1, 1.1, 3, 20]),
    more=st.sampled_from([0, 1, 30, 600]),
)
def test_more_inertia_or_more_starts_never_improve_a_verdict(catalogue, easy, inertia, times, more):
    easy = replace(easy, load=replace(easy.load, inertia_kgm2=inertia))
    heavier = replace(easy.load, inertia_kgm2=inertia * times)
    hard = replace(easy, load=heavier, starts_per_hour=easy.starts_per_hour + more)
    gearmotors = catalogue.gearmotors
    demands = [work_out_demand(gearmotors.factors, request) for request in (easy, hard)]
    for unit in gearmotors.units:
        before, after = (assess(gearmotors, demand, unit) for demand in demands)
        # But for slip: a heavier car gathers speed more gently, and that is the truth.
        before = [check for check in before if check.code != "wheel_slip"]
        assert SEVERITY[worst(after)] >= SEVERITY[worst(before)]
