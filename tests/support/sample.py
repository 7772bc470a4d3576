"""Solutions of every kind, from seeded requests and from some that chance seldom makes."""

import random
from contextlib import suppress

from benchmarks.ratings import made_up_ratings
from calculations.sheet import Solution
from catalogue.snapshot import current_snapshot
from drivepick.common.problems import InputError
from selection.registry import CALCULATORS, CHECK, JOB
from tests.support import machines
from tests.support.catalogue import imported
from tests.support.requests import CHAIN_RATINGS, OWN_MOTORS, SEARCHES, WORMS, varied

# How many of each, for each catalogue. A check is made of each search's answer too.
SEARCHES_OF_A_KIND = {"gearmotor": 200, "belt": 30, "chain": 30, "drive_train": 40}
CHECKS_OF_A_SPECIAL_DRIVE = 80
SEARCHES_OF_A_SPECIAL_DRIVE = 2


SLOW_GEARS = {"speed_rpm": 10, "wear_coefficient_um": 2e-5, "permitted_wear_mm": 0.3}
TALL_TIPS = {"pinion_tip_diameter_mm": 813.9, "wheel_tip_diameter_mm": 813.9}
# Changes to each check's example.
CHANGES = {
    "chain": [
        {"shock_factor": 1.5, "machine": None, "f5": 1},
        {"driven_speed_rpm": 98, "machine": "industrial_fan"},
    ],
    "gear_pair": [
        SLOW_GEARS,
        SLOW_GEARS | {"mesh": "internal", "helix_angle_deg": 12},
        {"helix_angle_deg": 35, "centre_distance_mm": 236, "oil_supply": "pumped"},
        {"mesh": "internal", "pinion_shift": 0},
        {"mesh": "internal", "pinion_shift": 0.5, "centre_distance_mm": 97},
        {"pinion_teeth": 72, "wheel_teeth": 24},
        # Teeth so tall that the contact ratio is over 3.
        {"pinion_teeth": 200, "wheel_teeth": 200, "pinion_shift": 0} | TALL_TIPS,
        # An oil under 0 °C.
        {"oil_temperature_c": -20, "oil_supply": "pumped", "torque_nm": 30},
    ],
    "harmonic": [{"gear": "harmonic", "ratio": 100}, {"gear": "cycloidal", "ratio": 59}],
    "plain_bearing": [
        {"peak_load_n": 20_000, "pulse_angle_deg": 60},
        {"peak_load_n": 20_000, "pulse_angle_deg": 360, "oil_flow_l_min": 1},
    ],
    "planetary": [
        {"arrangement": "K+B", "teeth": "20/40/22/82"},
        {"arrangement": "K+K", "teeth": "49/50/51/50"},
        {"arrangement": "B+B", "teeth": "22/15/16/23", "planets": 1},
        {"arrangement": "wolfrom", "teeth": "30/120/270/117/267", "torque_nm": 19},
        {"teeth": "18/54/126; 18/36/90", "ratio": 48},
        {"teeth": "18/54/126; 18/36/90; 24/24/72", "torque_nm": 20},
        # The last of two stages locks, and both do.
        {"arrangement": "K+K", "teeth": "20/40/20/40; 49/50/51/50", "driving": "first"},
        {"arrangement": "K+K", "teeth": "49/50/51/50; 49/50/51/50", "driving": "first"},
    ],
    "stepped_gearbox": [{"phi": None, "steps": 6, "min_speed_rpm": 190}],
    "variator": [
        {"adjusted": "driver", "fixed_diameter_mm": 150},
        {"adjusted": "driven", "fixed_diameter_mm": 150},
    ],
    "worm_wear": [
        {"wear_strength_mpa": 100, "wear_safety": 1.3},
        # The teeth wear away altogether.
        {"permitted_wear_mm": 9},
    ],
}
FOUR_KW = {"article": "E-32.41.100-50-B3", "load_inertia_kgm2": 20}
GEARMOTORS = [
    # The motor is overloaded, and has no heat to spare for a start.
    FOUR_KW | {"torque_nm": 900},
    FOUR_KW | {"torque_nm": 400, "efficiency_class": "IE3", "energy_price_per_kwh": 0.2},
    machines.HOIST | {"article": "E-32.41.125-40-B3", "falls": 1, "load_inertia_kgm2": 2},
    FOUR_KW | {"torque_nm": 300, "output_speed_rpm": 48, "machine": "mixer"},
    machines.HOIST | {"article": "E-32.41.125-40-B3", "supply": "inverter", "motor_poles": 4},
    machines.HOIST | {"article": "E-32.41.125-40-B3", "shaft_element": "drum"},
    machines.BY_ITS_WIDTH | {"article": "E-32.41.100-50-B3", "shaft_element": "drum"},
]


def solutions():
    """Each with the request that gave it. It adds to the catalogue, so it needs a database."""
    starting = current_snapshot(fresh=True)
    yield from _of_searches(starting, seed=1)
    yield from _of_special_drives(starting)
    yield from _of_written_requests(starting)

    imported(made_up_ratings(100), scope="")
    imported(OWN_MOTORS, "series_motors", "32.41")
    imported(WORMS, scope="Worm")
    imported(CHAIN_RATINGS, "chain_ratings", "")
    enlarged = current_snapshot(fresh=True)
    yield from _of_searches(enlarged, seed=2)
    yield from _of_written_requests(enlarged)


def _of_searches(catalogue, seed):
    for (mode, kind), make in SEARCHES.items():
        check = CALCULATORS[CHECK, kind]
        for index in range(SEARCHES_OF_A_KIND[kind]):
            dice = random.Random(f"{seed} {kind} {index}")
            request = make(dice)
            with suppress(InputError):
                outcome = CALCULATORS[mode, kind].run(request, catalogue)
                yield from _with_request(outcome, request)
                start = check.example
                if outcome.solution:
                    start = outcome.check_request(outcome.solution)
                yield from _asked(check, varied(dice, check, start), catalogue)


def _of_special_drives(catalogue):
    for (mode, kind), calculator in CALCULATORS.items():
        yield from _asked(calculator, calculator.example, catalogue)
        if kind in SEARCHES_OF_A_KIND:
            continue
        count = SEARCHES_OF_A_SPECIAL_DRIVE if mode == JOB else CHECKS_OF_A_SPECIAL_DRIVE
        for index in range(count):
            dice = random.Random(f"{mode} {kind} {index}")
            with suppress(InputError):
                yield from _asked(
                    calculator, varied(dice, calculator, calculator.example), catalogue
                )


def _of_written_requests(catalogue):
    for kind, changes in CHANGES.items():
        check = CALCULATORS[CHECK, kind]
        for change in changes:
            yield from _asked(check, check.example | change, catalogue)
    for request in GEARMOTORS:
        yield from _asked(CALCULATORS[CHECK, "gearmotor"], request, catalogue)


def _asked(calculator, request, catalogue):
    return _with_request(calculator.run(request, catalogue), request)


def _with_request(outcome, request):
    result = outcome.result
    listed = [result]
    if not isinstance(result, Solution):
        listed = [result.selected, *result.alternatives, *result.near_misses]
    asked = f"{outcome.calculator.mode} {outcome.calculator.name} {request}"
    for solution in filter(None, listed):
        for each in (solution, *solution.stages):
            yield asked, each
