"""Starting, inverter duty, holding, energy and order details.

Expected values are the method's, or were worked out by hand from its equations.
"""

import re

import pytest
from pytest import approx

from catalogue.models import Motor
from catalogue.snapshot import current_snapshot
from selection.presenting import in_full
from selection.registry import CALCULATORS, JOB
from tests.support.api import answer, by_code, verdicts
from tests.support.catalogue import imported, list_options, planned
from tests.support.machines import CAR, ELEVATOR, HOIST, TRAVEL

FOUR_KW = {"article": "E-32.41.100-50-B3", "torque_nm": 500, "load_inertia_kgm2": 20}
RAMPED = FOUR_KW | {"torque_nm": 400, "output_speed_rpm": 60, "supply": "inverter", "ramp_s": 1}
RAMPED |= {"starts_per_hour": 360, "duty_cycle_percent": 50}
LIFT = HOIST | {"article": "E-32.41.125-40-B3"}
OWN_MOTOR = "P [kW],poles,n [1/min],frame,J [kgm2],MA/MN,MK/MN,IA/IN,Z0,MB [Nm]\n"
OWN_MOTOR += "4,4,1440,112M,0.012,2.2,2.8,7,3000,50\n"


def check(api, request):
    return answer(api, "checks/gearmotor", request)


def select(api, request):
    return answer(api, "selections/gearmotor", request)


def parts(solution):
    return [in_full(part) for part in solution["parts"][1:]]


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (
            FOUR_KW,
            {
                "mass_acceleration_factor": 2.49,
                "start_time_s": 0.1075,
                "permitted_starts_per_hour": 223,
            },
        ),
        (FOUR_KW | {"duty_cycle_percent": 40}, {"permitted_starts_per_hour": 212}),
        (
            CAR | {"article": "E-32.41.80-63-B3-2.2kW"},
            {
                "mass_acceleration_factor": 162,
                "start_time_s": 5.33,
                "permitted_starts_per_hour": 10,
                "start_distance_mm": 2640,
            },
        ),
        (
            RAMPED,
            {
                "frequency_hz": 60,
                "available_torque_nm": 633.3,
                "ramp_torque_nm": 580,
                "rms_torque_nm": 369.6,
                "feedback_power_kw": 1.106,
            },
        ),
        (RAMPED | {"forced_cooling": True}, {"rms_torque_nm": 320.1}),
        # Under 50 Hz, the power is that at the rated speed.
        (
            RAMPED | {"output_speed_rpm": 30},
            {"working_power_kw": 2.094, "available_torque_nm": 760},
        ),
        (
            LIFT | {"brake_torque_nm": 40, "motor_poles": 4},
            {
                "holding_torque_nm": 980.7,
                "required_brake_torque_nm": 27,
                "stop_time_s": 0.0654,
                "stop_distance_mm": 6.85,
                "stop_heat_kj": 0.199,
            },
        ),
        (FOUR_KW | {"voltage_v": 690}, {"motor_current_a": 8.52 * 400 / 690}),
    ],
)
def test_worked_values(api, given, expected):
    values = check(api, given)["values"]
    assert {name: values[name] for name in expected} == approx(expected, rel=0.0035)


@pytest.mark.parametrize(
    ("inertia", "load_class", "verdict"),
    [(2, "I", "pass"), (20, "II", "pass"), (30, "V", "pass"), (90, "VI", "refer")],
)
def test_the_masses_raise_the_load_class(api, inertia, load_class, verdict):
    found = check(api, FOUR_KW | {"load_inertia_kgm2": inertia})
    f1 = {"I": 1, "II": 1.1, "V": 1.3, "VI": 1.4}[load_class]
    assert (found["values"]["load_class"], found["verdict"]) == (load_class, verdict)
    assert by_code(found["checks"])["torque"]["demand"] == approx(500 * f1)


@pytest.mark.parametrize(
    ("starts", "verdict"), [(200, "pass"), (201, "refer"), (333, "refer"), (335, "fail")]
)
def test_estimated_starts_decide_only_clear_cases(api, starts, verdict):
    assert verdicts(check(api, FOUR_KW | {"starts_per_hour": starts}))["starts"] == verdict


def test_the_ratings_vouch_for_ten_starts(api):
    at_its_limit = FOUR_KW | {"torque_nm": 740, "f1": 1, "load_inertia_kgm2": 30}
    found = check(api, at_its_limit)
    assert found["values"]["permitted_starts_per_hour"] < 1
    assert found["verdict"] == "pass"
    assert verdicts(check(api, at_its_limit | {"starts_per_hour": 11}))["starts"] == "fail"


@pytest.mark.parametrize("supply", ["mains", "inverter"])
def test_many_starts_need_the_inertia(api, supply):
    unknown = FOUR_KW | {"load_inertia_kgm2": None, "supply": supply}
    few = check(api, unknown | {"starts_per_hour": 100})
    assert (few["verdict"], "start_not_checked" in by_code(few["warnings"])) == ("pass", True)
    assert verdicts(check(api, unknown | {"starts_per_hour": 101}))["starts"] == "refer"


def test_without_a_motor_to_stand_in_a_start_cannot_pass(api):
    Motor.objects.all().delete()
    current_snapshot(fresh=True)
    found = check(api, FOUR_KW | {"starts_per_hour": 30})
    assert (verdicts(found)["starts"], found["values"]["motor_data"]) == (
        "refer",
        "no_motor_listed",
    )


def test_the_heavy_car_gets_nothing_on_the_mains_but_an_offer(api):
    found = select(api, CAR)
    assert found["selected"] is None
    on_inverter = select(api, CAR | {"supply": "inverter"})["selected"]
    assert on_inverter["verdict"] == "pass"
    assert on_inverter["values"]["article"] in by_code(found["advice"])["on_an_inverter"]["message"]


def test_large_masses_and_slip_do_not_call_for_a_larger_motor(api):
    found = select(api, TRAVEL | {"adhesion": 0.05})
    assert found["selected"]["values"]["article"] == "E-32.41.50-80-B3-0.75kW"
    assert {"mass_acceleration": "refer", "wheel_slip": "refer"}.items() <= verdicts(
        found["selected"]
    ).items()
    # 1 m/s at no more than (0.05/2 − 0.0082)·g takes 6.1 s.
    assert "ramps of 10 s" in by_code(found["advice"])["on_an_inverter"]["message"]


@pytest.mark.parametrize(
    ("given", "offered"),
    [
        ({"torque_nm": 300, "output_speed_rpm": 8}, {"on_an_inverter", "try_whole_drive"}),
        ({"torque_nm": 150, "output_speed_rpm": 56}, {"on_an_inverter", "try_whole_drive"}),
        ({"torque_nm": 150, "output_speed_rpm": 50}, set()),
        ({"power_kw": 40, "output_speed_rpm": 50}, set()),
    ],
)
def test_offers_come_only_when_they_would_do_better(api, client, given, offered):
    codes = by_code(select(api, given)["advice"]).keys()
    assert codes & {"on_an_inverter", "try_whole_drive"} == offered
    page = client.get("/select/gearmotor/", given).text
    assert ("supply=inverter" in page, "/search/drive_train/?" in page) == (bool(offered),) * 2


@pytest.mark.parametrize(
    ("change", "failed"),
    [
        ({"output_speed_rpm": 71, "torque_nm": 100}, {"frequency"}),
        ({"min_output_speed_rpm": 9.9}, {"min_frequency"}),
        ({"ramp_s": 0.3}, {"ramp_torque"}),
        ({"ramp_s": 6}, {"cycle"}),
        ({"ramp_s": 0.35, "starts_per_hour": 5000}, {"rms_torque"}),
        ({"starting_torque_nm": 1200}, {"breakaway"}),
    ],
)
def test_each_inverter_limit_can_fail(api, change, failed):
    assert {
        code for code, verdict in verdicts(check(api, RAMPED | change)).items() if verdict == "fail"
    } == failed


@pytest.mark.parametrize(
    ("change", "cooled"),
    [
        ({"min_output_speed_rpm": 25}, False),
        ({"min_output_speed_rpm": 24}, True),
        ({"min_output_speed_rpm": 24, "machine": "circulating_pump"}, False),
    ],
)
def test_a_constant_torque_under_25_hz_gets_forced_cooling(api, change, cooled):
    assert parts(check(api, RAMPED | change)) == ["Forced cooling"] * cooled


def test_above_its_rated_speed_a_shaft_bears_less(api):
    def permitted(speed):
        found = check(api, RAMPED | {"radial_load_n": 1000, "output_speed_rpm": speed})
        return by_code(found["checks"])["shaft_load"]["capacity"]

    assert permitted(30) == permitted(50) > permitted(69)


@pytest.mark.parametrize(
    ("change", "verdict", "brake"),
    [
        ({}, "refer", "Brake, ≥ 981 Nm at the output"),
        ({"motor_poles": 4}, "refer", "Brake, ≥ 27 Nm at the motor, ≥ 981 Nm at the output"),
        (
            {"motor_poles": 4, "brake_torque_nm": 27},
            "pass",
            "Brake, 27 Nm at the motor, ≥ 981 Nm at the output",
        ),
        ({"motor_poles": 4, "brake_torque_nm": 26.9}, "fail", None),
        # As for eight poles, 720/min, it needs 54.5 Nm.
        ({"brake_torque_nm": 55}, "pass", None),
        ({"brake_torque_nm": 54}, "refer", None),
        ({"brake_torque_nm": 26}, "fail", None),
    ],
)
def test_a_hoist_passes_only_on_a_known_brake(api, change, verdict, brake):
    found = check(api, LIFT | change)
    assert found["verdict"] == verdict
    assert brake in (None, *parts(found))
    assert "not_for_people" in by_code(found["warnings"])


def test_a_backstop_holds_an_elevator(api):
    # 42.5 t/h for 24.4 m at 1.5 m/s is 192 kg, on a radius of 0.25 m, twice: 941.6 Nm.
    list_options("backstop")
    held = select(api, ELEVATOR | {"backstop_torque_nm": 942})["selected"]
    assert (held["verdict"], parts(held)) == ("pass", ["Backstop, 942 Nm at the output"])
    assert select(api, ELEVATOR | {"backstop_torque_nm": 941})["selected"] is None


@pytest.mark.parametrize(
    ("machine", "status"), [("bucket_elevator", 200), ("crane", 400), ("winch", 400)]
)
def test_a_backstop_is_no_brake_for_a_machine_that_lowers(api, machine, status):
    given = {"torque_nm": 500, "output_speed_rpm": 40, "backstop_torque_nm": 2000}
    answer = api.post("/api/v1/selections/gearmotor/", given | {"machine": machine})
    assert answer.status_code == status
    assert ("not_applicable" in answer.text) == (status == 400)


def test_a_brake_that_is_too_strong_is_referred(api):
    def stop(brake):
        request = TRAVEL | {"article": "E-32.41.80-80-B3-1.1kW", "brake_torque_nm": brake}
        found = verdicts(check(api, request))
        return found["brake_skid"], found["stop_on_gears"]

    assert (stop(5), stop(40)) == (("pass", "pass"), ("refer", "refer"))


def test_a_series_own_motor_and_brake_replace_the_stand_in(api):
    assert check(api, FOUR_KW)["values"]["motor_data"] == "stand_in_motor_poles_assumed"
    imported(OWN_MOTOR, "series_motors", "32.41")
    current_snapshot(fresh=True)
    found = check(api, FOUR_KW | {"starts_per_hour": 690})
    assert (found["values"]["motor_data"], found["values"]["motor_frame"]) == ("own_motor", "112M")
    # 3000·(1 − 0.6747 / 2.2) / (1 + 2.009), and the maker's figure is sharp.
    assert found["values"]["permitted_starts_per_hour"] == approx(691.1, abs=0.1)
    assert found["verdict"] == "pass"
    assert check(api, FOUR_KW | {"starts_per_hour": 692})["verdict"] == "fail"
    assert check(api, LIFT)["verdict"] == "pass"
    assert verdicts(check(api, LIFT | {"motor_poles": 6}))["motor_poles"] == "fail"


def test_a_motor_whose_speed_belies_its_poles_is_not_imported(catalogue):
    assert planned(OWN_MOTOR.replace("1440", "2880"), "series_motors", "32.41").blocked


def test_a_rating_s_ratio_tells_its_poles_and_gives_the_brake_its_leverage(api):
    imported("size,n2 [1/min],M2 [Nm],P1 [kW],i\n9,40,900,4,24\n")
    current_snapshot(fresh=True)
    values = check(api, HOIST | {"series": "X", "size": "9"})["values"]
    assert (values["motor_poles"], values["required_brake_torque_nm"]) == (6, approx(980.665 / 24))


def test_energy(api):
    duty = {"power_kw": 10, "output_speed_rpm": 100, "hours_per_day": 16, "days_per_year": 250}
    ie3 = select(api, duty)["selected"]["values"]
    assert (ie3["efficiency_class"], round(ie3["energy_kwh_year"])) == ("IE3", 44_754)
    assert "energy_cost_year" not in ie3
    ie4 = select(api, duty | {"efficiency_class": "IE4", "energy_price_per_kwh": 0.2})["selected"][
        "values"
    ]
    assert round(ie4["energy_kwh_year"]) == 43_901
    assert (ie4["energy_cost_year"], ie4["ie4_saving_cost_year"]) == approx(
        (8780.2, 170.7), abs=0.1
    )


def test_each_alternative_has_its_motor_and_its_energy(api):
    found = select(api, {"torque_nm": 90, "output_speed_rpm": 50, "efficiency_class": "IE2"})
    listed = [found["selected"], *found["alternatives"]]
    # 471 W for 2000 h behind a 97 % gear is 972 kWh, before the motor's own loss.
    assert all(972 < each["values"]["energy_kwh_year"] < 1500 for each in listed)
    outlawed = ["class_under_eu_minimum" in by_code(each["warnings"]) for each in listed]
    assert outlawed == [False, True, True]


@pytest.mark.parametrize(
    ("order", "verdict"),
    [
        ({"options": ["explosion_proof"]}, "refer"),
        ({"ex_zone": "1"}, "refer"),
        ({"ex_zone": "1", "temperature_class": "T4"}, "refer"),
        ({"ex_zone": "1", "temperature_class": "T4", "supply": "inverter"}, "refer"),
        ({"supply_frequency_hz": 60}, "refer"),
        ({"supply_frequency_hz": 60, "supply": "inverter"}, "pass"),
    ],
)
def test_order_details_that_change_the_verdict(api, order, verdict):
    assert check(api, FOUR_KW | order)["verdict"] == verdict


def searched(catalogue, request):
    return CALCULATORS[JOB, "drive_train"].run(request, catalogue).result


def test_behind_a_chain_the_inertia_goes_through_its_ratio(api):
    train = {"article": "E-32.41.100-50-B3", "chain": "20B-2", "links": 110}
    train |= {"driver_teeth": 19, "driven_teeth": 57, "torque_nm": 900, "output_speed_rpm": 50 / 3}
    found = answer(api, "checks/drive_train", train | {"load_inertia_kgm2": 9 * 30})
    assert found["values"]["mass_acceleration_factor"] == approx(2.493 * 1.5, rel=0.001)
    assert [stage["values"]["load_class"] for stage in found["stages"]] == ["V", "V"]


@pytest.mark.parametrize("supply", ["mains", "inverter"])
def test_a_slow_hoist_passes_as_a_whole_drive(catalogue, supply):
    slow = HOIST | {"mass_kg": 5000, "speed_m_s": 0.02, "brake_torque_nm": 40, "motor_poles": 4}
    found = searched(catalogue, slow | {"supply": supply}).selected
    gearmotor, chain = found.stages
    ratio = chain.values["driven_teeth"] / chain.values["driver_teeth"]
    assert found.verdict == "pass"
    assert gearmotor.values["holding_torque_nm"] == approx(2 * 2500 * 9.80665 * 0.1 / ratio)
    assert (abs(found.values["speed_error_percent"]) < 1e-9) is (supply == "inverter")


def test_a_whole_drive_that_starts_harshly_offers_the_inverter(catalogue):
    found = searched(catalogue, TRAVEL | {"speed_m_s": 0.1})
    assert [note.code for note in found.advice] == ["inverter_starts_gently"]


def test_a_shortened_cycle_has_true_seconds_on_its_axis(api):
    request = {"torque_nm": 400, "output_speed_rpm": 50, "load_inertia_kgm2": 20}
    request |= {"supply": "inverter", "starts_per_hour": 12, "duty_cycle_percent": 50}
    page = api.get("/select/gearmotor/", request | {"cycle_minutes": 5}).text
    plot = page[page.index("long stretches shortened") :]
    ticks = re.findall(r">([\d.]+)</text>", plot[: plot.index("</svg>")])
    # 300 s hold two ramps of 2 s, and 148 s each of running and of rest.
    assert {"150", "300"} <= set(ticks)
