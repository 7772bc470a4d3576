"""How many ordinary, fully stated duties are `refer`, and why."""

import random
from collections import Counter

from benchmarks.measure import report
from catalogue.snapshot import current_snapshot
from selection.registry import CALCULATORS, SELECT
from tests.support.requests import between

COUNT = 200
MACHINES = ("belt_conveyor_piece_goods", "industrial_fan", "gear_pump", "packaging_machine")


def conditions(dice):
    return {
        "hours_per_day": dice.choice([8, 16, 24]),
        "starts_per_hour": dice.choice([1, 5, 10, 30, 60]),
        "ambient_c": dice.choice([20, 25, 30, 40]),
        "speed_tolerance_percent": dice.choice([10, 13, 15]),
        "supply": dice.choice(["mains", "mains", "inverter"]),
        "output_shaft": "horizontal",
        "radial_load_n": 0,
        "reversing": False,
    }


def torque(dice):
    load = {"torque_nm": between(dice, 30, 900), "output_speed_rpm": between(dice, 15, 150)}
    return conditions(dice) | load | {"machine": dice.choice(MACHINES)}


def conveyor(dice):
    return conditions(dice) | {
        "application": "conveyor",
        "machine": "belt_conveyor_piece_goods",
        "mass_kg": between(dice, 100, 2000),
        "friction": between(dice, 0.1, 0.35),
        "incline_deg": dice.choice([0, 0, 0, 5, 15]),
        "speed_m_s": between(dice, 0.2, 1),
        "drum_diameter_mm": dice.choice([160, 200, 250]),
        "machine_efficiency": 0.95,
    }


def bulk_conveyor(dice):
    length_m = between(dice, 10, 60)
    return conditions(dice) | {
        "application": "bulk_conveyor",
        "throughput_t_h": between(dice, 20, 150),
        "length_m": length_m,
        "lift_m": round(length_m * dice.choice([0, 0, 0.1, 0.2]), 1),
        "speed_m_s": between(dice, 0.8, 2),
        "belt_width_mm": dice.choice([500, 650, 800]),
        "drum_diameter_mm": dice.choice([315, 400]),
        "special_resistance_n": 200,
        "friction": 0.02,
        "machine_efficiency": 0.95,
    }


def hoist(dice):
    return conditions(dice) | {
        "application": "hoist",
        "machine": "winch",
        "mass_kg": between(dice, 100, 1000),
        "falls": 1,
        "speed_m_s": between(dice, 0.15, 0.5),
        "drum_diameter_mm": dice.choice([125, 160, 200]),
        "machine_efficiency": 0.95,
    }


def transmission(dice, slowest_rpm, fastest_rpm, most_kw):
    speed_rpm = between(dice, slowest_rpm, fastest_rpm)
    return {
        "power_kw": between(dice, 0.75, most_kw),
        "driver_speed_rpm": speed_rpm,
        "driven_speed_rpm": round(speed_rpm / between(dice, 1.2, 4), 1),
        "load_class": dice.choice(["I", "II", "III"]),
        "hours_per_day": dice.choice([8, 16, 24]),
    }


def belt(dice):
    return transmission(dice, 950, 2900, 55) | {"starting_torque": "normal"}


def chain(dice):
    return transmission(dice, 30, 700, 15) | {"lubrication": "adequate"}


SWEEPS = {
    "gearmotor": (torque, conveyor, bulk_conveyor, hoist),
    "belt": (belt,),
    "chain": (chain,),
}


def chosen_for(kind, duty):
    """Where a result offers a brake, it is taken, as an engineer would with one click."""
    calculator = CALCULATORS[SELECT, kind]
    chosen = calculator.run(duty, current_snapshot()).solution
    for note in chosen.warnings if chosen else ():
        if note.code == "brake_range_for_poles":
            brake = {"brake_torque_nm": note.params["torque"], "motor_poles": note.params["poles"]}
            return calculator.run(duty | brake, current_snapshot()).solution
    return chosen


def run():
    for kind, sweeps in SWEEPS.items():
        for make in sweeps:
            found = [chosen_for(kind, make(random.Random(seed))) for seed in range(COUNT)]
            verdicts = Counter(each.verdict.value if each else "nothing fits" for each in found)
            reasons = Counter(
                code
                for each in filter(None, found)
                for code in {check.code for check in each.checks if check.verdict == "refer"}
            )
            detail = f"% of {COUNT}: {dict(verdicts)}, for {dict(reasons.most_common())}"
            yield report(f"refer, of {make.__name__}", 100 * verdicts["refer"] / COUNT, detail)
