"""Gearmotors through the API. Expected values are the method's worked ones, or worked beside."""

import pytest

from catalogue.models import FactorBand, Frame, LoadFactor, Rating, Series
from tests.support.api import answer, by_code, refusal, verdicts

CONVEYOR = {
    "power_kw": 10,
    "output_speed_rpm": 100,
    "load_class": "II",
    "hours_per_day": 16,
    "starts_per_hour": 2,
    "mounting": "flange",
}
AT_50 = {"torque_nm": 90, "output_speed_rpm": 50}
AT_100 = {"output_speed_rpm": 100}


@pytest.fixture
def select(api):
    return lambda request: answer(api, "selections/gearmotor", request)


@pytest.fixture
def check(api):
    return lambda request: answer(api, "checks/gearmotor", request)


def unit(solution):
    return solution["values"]["size"], solution["values"]["motor_power_kw"], solution["verdict"]


@pytest.mark.parametrize(
    ("wanted", "expected"),
    [
        (CONVEYOR, ("125", 15, "pass")),
        (CONVEYOR | {"f1": 1.25, "f4": 1.12}, ("125", 15, "pass")),
        (AT_100 | {"torque_nm": 690}, ("100", 7.5, "pass")),
        (AT_100 | {"torque_nm": 691}, ("125", 15, "pass")),
        (AT_100 | {"torque_nm": 1420}, ("125", 15, "refer")),
        (AT_100 | {"torque_nm": 1450}, None),
        (AT_50, ("50", 0.55, "pass")),
        (AT_50 | {"ambient_c": 35}, ("63", 1.1, "pass")),
        (AT_50 | {"radial_load_n": 1000}, ("80", 1.1, "pass")),
        (AT_50 | {"radial_load_n": 2000, "axial_load_n": 600}, ("100", 4, "pass")),
        (AT_50 | {"radial_load_n": 20000}, None),
        (
            AT_50
            | {"torque_nm": 105, "hours_per_day": 1, "duty_cycle_percent": 20, "cycle_minutes": 10},
            ("63", 1.1, "pass"),
        ),
    ],
)
def test_worked_selections(select, wanted, expected):
    found = select(wanted)
    assert (found["selected"] and unit(found["selected"])) == expected
    assert found["verdict"] == (expected[2] if expected else "fail")
    assert expected or (found["alternatives"] == [] and found["near_misses"])


def test_the_conveyor_of_the_brochure(select):
    chosen = select(CONVEYOR)["selected"]
    assert chosen["designation"] == "EP-32.41.125-100-B5"
    assert chosen["values"]["article"] == "EP-32.41.125-100-B5-15kW"
    assert chosen["values"]["service_factor"] == pytest.approx(1.232)
    assert by_code(chosen["checks"])["motor_power"]["utilisation"] == pytest.approx(12.32 / 15)
    step = next(step for step in chosen["steps"] if step["name"] == "mechanical_factor")
    assert (step["formula"], step["substituted"]) == ("f1·f2·f3", "1.1·1.12·1")


def test_given_factors_replace_the_tables_and_the_sheet_says_so(select):
    chosen = select(CONVEYOR | {"f1": 1.25, "f4": 1.12})["selected"]
    assert chosen["values"]["mechanical_power_kw"] == pytest.approx(14)
    assert chosen["values"]["thermal_power_kw"] == pytest.approx(11.2)
    assert [w["message"][:2] for w in chosen["warnings"] if w["code"] == "overridden"] == [
        "f1",
        "f4",
    ]


@pytest.mark.parametrize(("cycle", "factor"), [(10, 0.9), (15, 0.9), (16, 1), (None, 1)])
def test_pauses_count_only_in_a_short_cycle(select, cycle, factor):
    wanted = AT_50 | {"hours_per_day": 1, "duty_cycle_percent": 20, "cycle_minutes": cycle}
    assert select(wanted)["selected"]["values"]["service_factor"] == pytest.approx(factor)


def test_a_marginal_choice_comes_with_the_next_stronger_unit(select):
    found = select(AT_100 | {"torque_nm": 690})
    assert "marginal" in by_code(found["selected"]["warnings"])
    assert unit(found["alternatives"][0]) == ("125", 15, "pass")
    assert "next_stronger" in by_code(found["alternatives"][0]["remarks"])
    assert select(AT_50)["selected"]["values"]["marginal"] is False


def test_a_smaller_unit_without_a_radial_figure_is_shown_as_refer(select):
    found = select(AT_50 | {"radial_load_n": 1000})
    assert ("50", 0.55, "refer") in map(unit, found["alternatives"])


def test_says_why_each_smaller_unit_was_turned_down(select):
    misses = select(AT_100 | {"torque_nm": 600})["near_misses"]
    assert [unit(miss)[:2] for miss in misses] == [
        ("100", 5.5),
        ("80", 4),
        ("63", 2.2),
        ("50", 1.1),
    ]
    assert by_code(misses[0]["checks"])["torque"]["message"].replace("\u00a0", " ") == (
        "600 Nm against a limit of 500 Nm."
    )


@pytest.mark.parametrize(
    ("wanted", "code", "figure"),
    [
        # 15 kW at 100/min is 1432.39 Nm.
        (AT_100 | {"torque_nm": 1450}, "lower_the_load", "1432.3 Nm"),
        ({"torque_nm": 1900, "output_speed_rpm": 60}, "accept_speed", "17 %"),
        (AT_50 | {"radial_load_n": 20000}, "lower_the_shaft_load", "10\u00a0000 N"),
        # 2000 · 1500 · 1.25 / 10000 N
        (
            AT_50 | {"torque_nm": 1500, "shaft_element": "sprocket", "pitch_diameter_mm": 150},
            "enlarge_the_wheel",
            "375 mm",
        ),
        ({"torque_nm": 100, "output_speed_rpm": 5}, "slower_on_request", "2/min"),
        (AT_50 | {"shaft_element": "rigid_coupling"}, "rigid_coupling", "flexible"),
    ],
)
def test_says_what_would_have_to_change(select, wanted, code, figure):
    found = select(wanted)
    assert found["selected"] is None
    assert figure in by_code(found["advice"])[code]["message"]


@pytest.mark.parametrize(
    ("condition", "code"),
    [
        ({"ambient_c": -1}, "ambient"),
        ({"ambient_c": 41}, "ambient"),
        ({"output_shaft": "vertical"}, "mounting_position"),
        ({"starting_torque_nm": 5000}, "starting_torque"),
        ({"machine": "goods_lift"}, "holding_brake"),
    ],
)
def test_conditions_that_need_the_maker(select, condition, code):
    assert verdicts(select(AT_50 | condition)["selected"])[code] == "refer"


@pytest.mark.parametrize(
    ("element", "pull"),
    [
        ({"shaft_element": "sprocket"}, 2250),
        ({"shaft_element": "sprocket", "sprocket_teeth": 13}, 2250),
        ({"shaft_element": "sprocket", "sprocket_teeth": 12}, 2520),
        ({"shaft_element": "v_belt_pulley"}, 3150),
        ({"shaft_element": "gear"}, 2070),
        ({"shaft_element": "gear", "radial_load_n": 2500}, 2500),
    ],
)
def test_pull_of_what_sits_on_the_shaft_uses_the_torque_without_factors(select, element, pull):
    chosen = select(AT_50 | {"pitch_diameter_mm": 100, "load_class": "VI"} | element)["selected"]
    assert chosen["values"]["shaft_load_n"] == pytest.approx(pull)


@pytest.mark.parametrize(
    ("article", "load", "verdict"),
    [
        ("E-32.41.80-365-B3", 1700, "refer"),
        ("E-32.41.80-365-B3", 1701, "fail"),
        ("E-32.41.50-50-B3", 3000, "refer"),
        ("E-32.41.50-50-B3", 3001, "fail"),
        ("E-32.41.80-63-B3-1.1kW", 2500, "pass"),
        ("E-32.41.80-63-B3-1.1kW", 2501, "fail"),
    ],
)
def test_shaft_limits(check, article, load, verdict):
    solution = check({"article": article, "torque_nm": 10, "radial_load_n": load})
    assert verdicts(solution)["shaft_load"] == verdict


def test_a_fans_torque_follows_speed_squared(check):
    fan = {"article": "E-32.41.100-110-B3-7.5kW", "torque_nm": 300, "machine": "Üzemi ventilátor"}
    assert check(fan | AT_100)["values"]["working_torque_nm"] == pytest.approx(363)


BELT = {"application": "conveyor", "mass_kg": 2000, "friction": 0.3, "speed_m_s": 0.8}
BELT |= {"drum_diameter_mm": 400, "machine_efficiency": 0.95, "speed_tolerance_percent": 40}


def test_load_from_conveyor_data(check):
    values = check(BELT | {"incline_deg": 10, "article": "E-32.41.125-40-B3"})["values"]
    names = ("pull_n", "load_torque_nm", "wanted_speed_rpm", "load_power_kw")
    assert [values[name] for name in names] == pytest.approx([9200, 1937, 38.2, 7.75], rel=5e-4)


@pytest.mark.parametrize(
    ("load", "pull", "verdict"),
    [
        # 200 kg weigh 1961.33 N; half the friction holds up to tan 8.53° = 0.15.
        ({"incline_deg": 8.5}, 871.8, "pass"),
        ({"incline_deg": 8.6}, 875.1, "refer"),
        ({"incline_deg": -30}, 471.1, "refer"),
        ({"application": "hoist", "friction": None}, 1961.3, "refer"),
    ],
)
def test_a_load_that_can_run_away_gets_a_brake_and_refer(select, load, pull, verdict):
    chosen = select(BELT | {"mass_kg": 200} | load)["selected"]
    assert (chosen["values"]["pull_n"], chosen["verdict"]) == (
        pytest.approx(pull, abs=0.1),
        verdict,
    )
    assert ("Brake" in [part["designation"] for part in chosen["parts"]]) == (verdict == "refer")


def test_every_listed_solution_comes_back_from_its_check_request(select, check):
    found = select(AT_50 | {"radial_load_n": 1000, "torque_nm": 105, "options": ["brake"]})
    for solution in (found["selected"], *found["alternatives"], *found["near_misses"]):
        assert check(solution["check_request"])["checks"] == solution["checks"]


def test_finds_a_unit_by_its_nameplate_and_never_guesses(api, check):
    plate = {"size": 80, "rated_speed_rpm": 100, "torque_nm": 200}
    assert refusal(api, "checks/gearmotor", plate) == {"size": "ambiguous_unit"}
    assert refusal(api, "checks/gearmotor", plate | {"motor_power_kw": 3}) == {
        "size": "unknown_unit"
    }
    assert check(plate | {"motor_power_kw": 2.2})["verdict"] == "pass"
    assert check(plate | {"motor_power_kw": 1.1})["verdict"] == "fail"


def test_a_retired_unit_is_checked_but_not_selected(select, check):
    Rating.objects.filter(frame__size="50").update(retired=True)
    assert unit(select(AT_50)["selected"])[0] == "63"
    assert "retired" in by_code(check(AT_50 | {"article": "E-32.41.50-50-B3"})["warnings"])


@pytest.mark.parametrize(("reserve", "k"), [(None, 1.4), (2, 1), (0.8, 1.75)])
def test_another_makers_rating_brings_its_own_reserve_and_radial_load(select, reserve, k):
    frame = Frame.objects.create(series=Series.objects.create(name="W"), size="W20")
    rated = {"output_speed_rpm": 50, "output_torque_nm": 170, "motor_power_kw": 1.1}
    Rating.objects.create(frame=frame, gear_reserve=reserve, max_radial_load_n=1800, **rated)
    chosen = select(AT_50 | {"series": "W", "load_class": "VI", "radial_load_n": 1800})["selected"]
    assert (chosen["verdict"], chosen["values"]["sizing_factor"]) == ("pass", pytest.approx(k))


@pytest.mark.parametrize(
    "missing", [LoadFactor.objects.all, lambda: FactorBand.objects.filter(factor="f2", value=1.25)]
)
def test_a_gap_in_a_factor_table_is_never_a_pass(select, missing):
    missing().delete()
    assert select(AT_50 | {"hours_per_day": 20})["verdict"] == "refer"
