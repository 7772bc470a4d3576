"""V-belts through the API. Expected values are the method's worked ones, or worked beside."""

import pytest

from catalogue.models import BeltRange, BeltRating, BeltSection
from tests.support.api import answer, by_code, verdicts

FIELDS = (
    "power_kw",
    "c2",
    "driver_speed_rpm",
    "section",
    "driver_diameter_mm",
    "driven_diameter_mm",
    "datum_length_mm",
)


def drive(*values):
    return dict(zip(FIELDS, values, strict=True))


TEXTBOOK = drive(45, 1.1, 1450, "SPA", 250, 630, 2800)
WANTED = {"power_kw": 45, "c2": 1.1, "driver_speed_rpm": 1450, "driven_speed_rpm": 580}


@pytest.fixture
def check(api):
    return lambda request: answer(api, "checks/belt", request)


@pytest.fixture
def design(api):
    return lambda request: answer(api, "selections/belt", request)


@pytest.mark.parametrize(
    ("given", "a", "wrap", "rating", "required", "belts", "shaft_load"),
    [
        (TEXTBOOK, 682.2, 147.66, 11.14, 4.77, 5, 4769),
        (drive(37, 1.2, 2965, "SPA", 180, 355, 2000), 573.1, 162.44, 11.89, 4.06, 5, 3457),
        (drive(37, 1.2, 2965, "SPA", 180, 355, 2800), 975.9, 169.71, 11.89, 3.74, 4, 3205),
        (drive(7.5, 1.2, 1450, "SPZ", 200, 100, 1250), 386.1, 165.12, 4.47, 2.22, 3, 1030),
    ],
)
def test_worked_drives(check, given, a, wrap, rating, required, belts, shaft_load):
    solution = check(given)
    values = solution["values"]
    assert round(values["centre_distance_mm"], 1) == a
    names = ("wrap_angle_deg", "power_per_belt_kw", "belts_required")
    assert [round(values[name], 2) for name in names] == [wrap, rating, required]
    assert (values["belts"], round(values["shaft_load_n"]), solution["verdict"]) == (
        belts,
        shaft_load,
        "pass",
    )


@pytest.mark.parametrize(
    ("given", "a"),
    [
        (drive(1, 1, 950, "SPB", 280, 500, 4000), 1383.0),
        (drive(1, 1, 950, "SPA", 100, 280, 1600), 493.3),
    ],
)
def test_published_geometries(check, given, a):
    assert round(check(given)["values"]["centre_distance_mm"], 1) == a


def test_parts_and_fitting_data(check):
    solution = check(TEXTBOOK | {"driven_speed_rpm": 580})
    assert solution["designation"] == "5 × SPA 2800"
    parts = [(part["quantity"], part["article"]) for part in solution["parts"]]
    assert parts == [
        (5, "SPA-2800"),
        (1, "SPA-250/5"),
        (1, "SPA-630/5"),
        (1, "TB-3020"),
        (1, "TB-3535"),
    ]
    # T = 4769 / (10 · sin 73.83°); s = 0.6552 m; f = √(496.5 / (4 · 0.12 · s²)); 45 kW · 5 / 4.77
    expected = {
        "face_width_mm": 80,
        "take_up_mm": 84,
        "fitting_slack_mm": 42,
        "static_tension_n": 496.5,
    }
    expected |= {"span_frequency_hz": 49.09, "max_power_kw": 47.17, "speed_error_percent": -0.7937}
    assert {name: solution["values"][name] for name in expected} == pytest.approx(
        expected, rel=1e-3
    )


@pytest.mark.parametrize(
    ("change", "code", "verdict"),
    [
        ({"belts": 4}, "belts", "fail"),
        ({"datum_length_mm": 2240}, "geometry", "fail"),
        ({"datum_length_mm": 100}, "geometry", "fail"),
        (
            {"driver_diameter_mm": 90, "driven_diameter_mm": 1000, "datum_length_mm": 3300},
            "wrap_angle",
            "fail",
        ),
        ({"driver_diameter_mm": 80}, "small_pulley", "fail"),
        ({"driver_speed_rpm": 3100}, "belt_speed", "fail"),
        ({"driver_diameter_mm": 280}, "belts", "refer"),
        ({"driver_diameter_mm": 100, "driver_speed_rpm": 3601}, "belts", "refer"),
        ({"datum_length_mm": 5000}, "belts", "refer"),
        ({"datum_length_mm": 5000, "belts": 1}, "belts", "refer"),
        ({"driven_speed_rpm": 500}, "speed", "fail"),
        (drive(1, 1, 3600, "SPZ", 160, 63, 630), "flex_rate", "fail"),
    ],
)
def test_what_is_not_a_pass_has_a_reason(check, change, code, verdict):
    solution = check(TEXTBOOK | change)
    assert verdicts(solution)[code] == solution["verdict"] == verdict
    assert by_code(solution["checks"])[code]["message"]


@pytest.mark.parametrize(
    ("duty", "c2"),
    [
        ({"machine": "belt_conveyor_bulk", "hours_per_day": 16}, 1.2),
        ({"machine": "industrial_fan", "power_kw": 8}, 1.0),
        ({"machine": "industrial_fan", "power_kw": 8.1}, 1.1),
        ({"load_class": "VI", "hours_per_day": 24, "starting_torque": "high"}, 1.8),
        ({"belt_duty": "heavy", "driver": "single_cylinder_engine", "driver_speed_rpm": 600}, 1.4),
    ],
)
def test_c2_follows_the_duty(check, duty, c2):
    assert check(TEXTBOOK | {"c2": None} | duty)["values"]["c2"] == c2


def test_names_the_figures_that_are_not_printed(check):
    printed = drive(1, 1, 1450, "SPZ", 63, 63, 800)
    assert "data_origin" not in by_code(check(printed)["warnings"])
    line = by_code(check(printed | {"driver_speed_rpm": 1200})["warnings"])["data_origin"]
    assert line["message"] == "Rests on catalogue figures that are derived: power per belt."
    assert check(printed | {"driver_speed_rpm": 50})["values"][
        "power_per_belt_kw"
    ] == pytest.approx(0.05)


def test_a_makers_range_stands_beside_the_standards(check):
    maker, section = BeltRange.objects.create(name="Red"), BeltSection.objects.get(name="SPA")
    point = {"datum_diameter_mm": 180, "ratio": 1.5, "speed_rpm": 2965}
    BeltRating.objects.create(range=maker, section=section, power_kw=14.53, **point)
    given = drive(37, 1.2, 2965, "SPA", 180, 355, 2000)
    assert check(given)["designation"] == "5 × SPA 2000"
    assert check(given | {"belt_range": "Red"})["designation"] == "4 × SPA 2000 Red"


def test_a_design_keeps_to_the_limits_and_offers_different_drives(design):
    found = design(WANTED | {"centre_distance_mm": 800, "max_diameter_mm": 630, "max_belts": 6})
    drives = [each["values"] for each in (found["selected"], *found["alternatives"])]
    assert len({each["section"] for each in drives}) > 1
    for each in drives:
        assert 720 <= each["centre_distance_mm"] <= 880
        assert (each["driven_diameter_mm"] <= 630, each["belts"] <= 6) == (True, True)
        assert each["output_speed_rpm"] == pytest.approx(580, rel=0.03)


@pytest.mark.parametrize(
    ("change", "advice"),
    [
        ({"max_belts": 1, "section": "SPA"}, "allow_more_belts"),
        ({"driven_speed_rpm": 20}, "no_wheels"),
        ({"centre_distance_mm": 20_000}, "no_belt_length"),
        ({"driver_speed_rpm": 9000, "driven_speed_rpm": 4500}, "belts_out_of_range"),
    ],
)
def test_says_why_nothing_fits(design, change, advice):
    found = design(WANTED | change)
    assert (found["selected"], [*by_code(found["advice"])]) == (None, [advice])


def test_warns_of_a_duty_that_is_not_the_machines_and_of_a_lifted_load(check):
    solution = check(TEXTBOOK | {"c2": None, "machine": "crane", "belt_duty": "light"})
    assert by_code(solution["warnings"]).keys() >= {"belt_duty_overridden", "belt_cannot_hold"}
    assert by_code(solution["checks"])["holding"]["verdict"] == "refer"


def test_a_design_past_the_rating_table_is_refer_and_not_fail(design):
    found = design(WANTED | {"power_kw": 5, "driver_speed_rpm": 2900, "driven_speed_rpm": 5000})
    assert (found["selected"], found["verdict"]) == (None, "refer")
