"""The load from a machine's data. Expected values are the method's, or worked out beside them."""

import math
import re

import pytest
from pytest import approx

from selection.registry import CALCULATORS, CHECK
from tests.support.api import answer, by_code, refusal, verdicts
from tests.support.machines import (
    AGITATOR,
    BULK,
    CAR,
    ELEVATOR,
    HOIST,
    PULL,
    SCREW,
    TRAVEL,
    TURNTABLE,
)

G = 9.80665


def checked(api, request):
    return answer(api, "checks/gearmotor", {"article": "E-32.41.125-63-B3-11kW"} | request)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (PULL | {"machine_efficiency": 1}, {"load_torque_nm": 864}),
        (
            HOIST | {"mass_kg": 4624, "drum_diameter_mm": 320},
            {"load_torque_nm": 3819, "wanted_speed_rpm": 23.87},
        ),
        (BULK, {"pull_n": 8490}),
        (SCREW, {"material_power_kw": 1.405, "idle_power_kw": 0.075, "load_power_kw": 1.48}),
        (ELEVATOR, {"load_power_kw": 3.32}),
        (
            TRAVEL,
            {
                "pull_n": 241.2,
                "slip_m_s2": (0.15 / 2 - 0.0082) * G,
                "load_inertia_kgm2": 3000 * 0.125**2,
            },
        ),
        (TURNTABLE, {"load_torque_nm": 2000 * G * 0.005 * 0.5 / 0.95, "load_inertia_kgm2": 2250}),
        (TURNTABLE | {"load_inertia_kgm2": 4000}, {"load_inertia_kgm2": 4000}),
        (TURNTABLE | {"load_inertia_kgm2": 0.5}, {"load_inertia_kgm2": 2250}),
        # 192 kg of material on a radius of 0.25 m.
        (ELEVATOR | {"load_inertia_kgm2": 0.5}, {"load_inertia_kgm2": 12.5}),
        (TRAVEL | {"load_inertia_kgm2": 10}, {"load_inertia_kgm2": 56.875}),
        (AGITATOR, {"load_power_kw": 1.324}),
        # The empty car against the counterweight is the harder run, and both masses move.
        (
            HOIST | {"counterweight_kg": 800, "empty_mass_kg": 300},
            {"pull_n": 500 * G / 2, "load_inertia_kgm2": 1800 * 0.05**2},
        ),
        # Downhill, the empty belt pulls more than the loaded one: 1.35·0.025·250·g·(12 + 18·cos δ).
        (BULK | {"lift_m": -12}, {"pull_n": 2480.6}),
        (BULK | {"special_resistance_n": 1000}, {"pull_n": 9490}),
        (BULK | {"lift_m": -12, "special_resistance_n": 1000}, {"pull_n": 3480.6}),
        # Skirts wear, so they take nothing off what the drive must brake: 17,652 − 4847 N.
        (BULK | {"lift_m": -60, "special_resistance_n": 1000}, {"pull_n": 12_805}),
        # Halfway between the table's 100 and 200 m.
        (BULK | {"length_m": 150, "length_factor": None}, {"length_factor": 1.615}),
        (
            PULL | {"pull_n": "1000 lbf", "speed_m_s": "100 fpm"},
            {"pull_n": 4448.2, "wanted_speed_rpm": 26.95},
        ),
        (PULL | {"pull_n": "4,8 kN"}, {"pull_n": 4800}),
        (SCREW | {"throughput_t_h": "25,4 t/h", "length_m": "5000 mm"}, {"load_power_kw": 1.48}),
    ],
)
def test_worked_values(api, given, expected):
    values = checked(api, given)["values"]
    assert {name: values[name] for name in expected} == approx(expected, rel=0.0015)


@pytest.mark.parametrize(
    ("given", "held"),
    [
        # Half its friction is 2480 N, and each metre of lift weighs 294.2 N.
        (BULK | {"lift_m": 8.4}, False),
        (BULK | {"lift_m": 8.5}, True),
        (BULK | {"lift_m": 20}, True),
        (BULK | {"lift_m": -20}, True),
        (BULK | {"lift_m": 20, "special_resistance_n": 5000}, True),
        (ELEVATOR, True),
        (TRAVEL, False),
    ],
)
def test_which_loads_must_be_held(api, given, held):
    assert ("holding_brake" in verdicts(checked(api, given))) is held


def test_a_conveyor_shorter_than_the_table_is_refer(api):
    short = BULK | {"length_m": 2, "lift_m": 0, "length_factor": None}
    assert verdicts(checked(api, short))["factor_table"] == "refer"


def test_a_machine_brings_its_load_class_and_its_caveat(api):
    found = checked(api, ELEVATOR)
    assert found["values"]["load_class"] == "II"
    assert "scooping_not_included" in by_code(found["warnings"])
    assert checked(api, ELEVATOR | {"load_class": "I"})["values"]["load_class"] == "I"


def test_an_agitator_s_torque_follows_the_speed_squared(api):
    values = checked(api, AGITATOR)["values"]
    assert values["working_torque_nm"] == approx(values["load_torque_nm"] * (63 / 90) ** 2)


@pytest.mark.parametrize(
    ("given", "field", "code"),
    [
        (PULL | {"pull_n": None}, "pull_n", "required"),
        (PULL | {"falls": 2}, "falls", "not_applicable"),
        (HOIST | {"mass_kg": None}, "mass_kg", "required"),
        (HOIST | {"falls": 1.5}, "falls", "not_whole"),
        (HOIST | {"counterweight_kg": 500}, "empty_mass_kg", "required"),
        (HOIST | {"empty_mass_kg": 5000}, "empty_mass_kg", "conflict"),
        (HOIST | {"backstop_torque_nm": 5000}, "backstop_torque_nm", "not_applicable"),
        (BULK | {"lift_m": -300}, "lift_m", "conflict"),
        (ELEVATOR | {"lift_m": None}, "lift_m", "required"),
        (TRAVEL | {"journal_diameter_mm": 250}, "journal_diameter_mm", "conflict"),
        (TURNTABLE | {"table_diameter_mm": None}, "table_diameter_mm", "required"),
        (SCREW | {"ramp_s": 3}, "ramp_s", "not_applicable"),
        (
            SCREW | {"supply": "inverter", "min_output_speed_rpm": 70},
            "min_output_speed_rpm",
            "conflict",
        ),
        (SCREW | {"motor_poles": 5}, "motor_poles", "unknown_choice"),
        (SCREW | {"supply_frequency_hz": 55}, "supply_frequency_hz", "unknown_choice"),
    ],
)
def test_bad_input_is_named_at_its_field(api, given, field, code):
    assert refusal(api, "selections/gearmotor", given) == {field: code}


SIGNS = {
    "·": "*",
    "−": "-",
    ";": ",",
    "²": "**2",
    "³": "**3",
    "⁵": "**5",
    "2π": "(2*pi)",
    "π": "pi",
}


def evaluated(step):
    text = step.formula.format_map({name: f"({value!r})" for name, value in step.operands.items()})
    text = re.sub(r"(sin|cos) (\(.*?\))°", r"\1(radians\2)", text)
    text = re.sub(r"\|(.*?)\|", r"abs(\1)", text).replace("√", "sqrt")
    text = re.sub(r"^asin.*", r"degrees(\g<0>)", text)
    for sign, python in SIGNS.items():
        text = text.replace(sign, python)
    return eval(text, vars(math).copy())


@pytest.mark.parametrize("supply", ["mains", "inverter"])
@pytest.mark.parametrize(
    "given",
    [
        PULL | {"mass_kg": 500, "load_inertia_kgm2": 2, "voltage_v": 500},
        HOIST | {"counterweight_kg": 800, "empty_mass_kg": 300, "motor_poles": 4},
        BULK | {"lift_m": -30, "brake_torque_nm": 300},
        BULK | {"lift_m": -12, "special_resistance_n": 1000},
        BULK | {"special_resistance_n": 1000},
        CAR | {"mass_kg": 900, "incline_deg": 20, "ambient_c": 35},
        TRAVEL | {"brake_torque_nm": 10, "duty_cycle_percent": 40, "energy_price_per_kwh": 70},
        TURNTABLE | {"brake_torque_nm": 10},
        *(SCREW, ELEVATOR, AGITATOR),
    ],
)
def test_each_printed_formula_gives_its_printed_value(catalogue, given, supply):
    request = given | {"article": "E-32.41.125-63-B3-11kW", "supply": supply}
    steps = CALCULATORS[CHECK, "gearmotor"].run(request, catalogue).solution.steps
    worked = [
        step for step in steps if step.formula and not step.formula.startswith(step.symbol + "(")
    ]
    assert len(worked) > 12
    assert {s.name: evaluated(s) for s in worked} == approx({s.name: s.value for s in worked})
