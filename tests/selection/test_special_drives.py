"""The preliminary designs through the API, against the lectures' recomputed values."""

import itertools
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selection.registry import CALCULATORS, CHECK, JOB
from tests.support.api import answer, by_code, verdicts
from tests.support.jobs import searched
from tests.support.quotes import pdf_text
from tests.support.strategies import log_uniform

SIX_STEPS = {"motor_speed_rpm": 710, "min_speed_rpm": 224, "max_speed_rpm": 710, "phi": 1.25}
K_K = {"arrangement": "K+K", "teeth": "49/50/51/50"}
B_B = {"arrangement": "B+B", "teeth": "22/15/16/23", "internal_friction": 0.2, "planets": 1}


@pytest.fixture
def check(api):
    return lambda kind, request: answer(api, f"checks/{kind}", request)


def column(solution, table, name):
    found = next(each for each in solution["tables"] if each["name"] == table)
    return [row[found["columns"].index(name)] for row in found["rows"]]


def test_the_sources_gearbox(check):
    solution = check("stepped_gearbox", SIX_STEPS | {"teeth": "21/33 24/30 27/27; 18/36 27/27"})
    assert column(solution, "speeds", "nominal_speed_rpm") == [224, 280, 355, 450, 560, 710]
    assert column(solution, "speeds", "real_speed_rpm") == pytest.approx(
        [225.9, 284, 355, 451.8, 568, 710], abs=0.05
    )
    assert (round(solution["values"]["worst_error_percent"], 2), solution["verdict"]) == (
        1.43,
        "pass",
    )
    assert "preliminary" in by_code(solution["warnings"])
    wrong = verdicts(check("stepped_gearbox", SIX_STEPS | {"teeth": "16/38 27/27; 18/36 27/28"}))
    assert {wrong[code] for code in ("smallest_wheel", "coverage")} == {"fail"}


def test_a_gearbox_search_does_no_worse_than_the_source(caller):
    assert (
        searched(caller(), SIX_STEPS, "stepped_gearbox")["selected"]["values"]["tooth_sums"] <= 108
    )


def test_a_series_that_no_gearbox_gives(caller):
    found = searched(
        caller(),
        {"motor_speed_rpm": 1450, "min_speed_rpm": 50, "max_speed_rpm": 5000, "steps": 12},
        "stepped_gearbox",
    )
    (miss,) = found["near_misses"]
    assert (found["selected"], round(miss["values"]["phi"], 2)) == (None, 1.52)
    speeds = [round(speed) for speed in column(miss, "series", "nominal_speed_rpm")]
    assert speeds == [50, 76, 116, 176, 267, 406, 616, 937, 1424, 2164, 3290, 5000]
    # Six steps and a last group 4 steps wide, which spans 5.3; 5 steps wide it would span 8.1.
    assert "10 steps" in found["advice"][0]["message"]


@settings(max_examples=15)
@given(
    phi=st.sampled_from([1.12, 1.25, 1.4]),
    steps=st.integers(2, 12),
    top=st.sampled_from([710, 1000, 1400, 1234]),
    motor=st.sampled_from([960, 1440]),
    kind=st.sampled_from(["single_speed", "dahlander"]),
)
def test_every_gearbox_found_passes_when_worked_by_hand(catalogue, phi, steps, top, motor, kind):
    exact = 10 ** (round(20 * math.log10(phi)) / 20)
    wanted = {
        "motor_speed_rpm": motor,
        "max_speed_rpm": top,
        "min_speed_rpm": top / exact ** (steps - 1),
    }
    found = (
        CALCULATORS[JOB, "stepped_gearbox"]
        .run(wanted | {"phi": phi, "motor": kind}, catalogue)
        .result
    )
    assert found.selected or found.advice
    for each in filter(None, (found.selected, *found.alternatives)):
        groups = [
            [tuple(map(int, pair.split("/"))) for pair in group.split()]
            for group in each.designation.split(";")
        ]
        starts = [motor, motor / 2][: 1 + (kind == "dahlander")]
        real = [
            start * math.prod(a / b for a, b in path)
            for start in starts
            for path in itertools.product(*groups)
        ]
        assert each.verdict == "pass"
        for nominal in {row["nominal_speed_rpm"] for row in each.rows("speeds")}:
            assert any(0.98 <= speed / nominal <= 1.03 for speed in real)


@pytest.mark.parametrize(
    ("gear", "ratio", "efficiency"),
    [
        ({"teeth": "30/120/270"}, 10, 0.987),
        (K_K, -2499, 0.0161),
        (K_K | {"driving": "first"}, -1 / 2499, -58.65),
        (B_B | {"held": "first"}, -49.29, 0.189),
        (B_B, 50.29, 0.205),
        ({"arrangement": "wolfrom", "teeth": "30/120/270/117/267"}, 712, 0.742),
    ],
)
def test_worked_planetary_sets(check, gear, ratio, efficiency):
    solution = check("planetary", gear)
    assert solution["values"]["ratio"] == pytest.approx(ratio, rel=1e-4)
    assert solution["values"]["efficiency"] == pytest.approx(efficiency, rel=3e-3)
    assert (solution["verdict"] == "fail") == (efficiency < 0)


def test_planetary_conditions_and_sizing(check):
    assert by_code(check("planetary", K_K)["warnings"]).keys() >= {
        "locks_backwards",
        "circulating_power",
    }
    for real in ("19/17/56", "18/36/93"):
        solution = check("planetary", {"teeth": real})
        assert (solution["verdict"], "needs_profile_shift" in by_code(solution["warnings"])) == (
            "pass",
            True,
        )
    for teeth, planets, code in (
        ("20/30/85", 3, "coaxial"),
        ("20/30/80", 3, "assembly"),
        ("30/120/270", 4, "neighbour"),
    ):
        assert verdicts(check("planetary", {"teeth": teeth, "planets": planets}))[code] == "fail"
    values = check("planetary", {"teeth": "18/54/126", "torque_nm": 10_000})["values"]
    assert (round(values["least_centre_distance_mm"]), values["module_mm"]) == (220, 8)
    assert values["least_module_mm"] == pytest.approx(5.65, abs=0.02)


@settings(max_examples=14)
@given(
    layout=st.sampled_from(["KB", "K+B", "K+K", "B+B", "wolfrom"]),
    ratio=log_uniform(3, 120),
    planets=st.integers(2, 4),
)
def test_every_planetary_set_found_passes_its_check(catalogue, layout, ratio, planets):
    wanted = {"arrangement": layout, "ratio": ratio, "planets": planets, "max_teeth": 110}
    outcome = CALCULATORS[JOB, "planetary"].run(wanted, catalogue)
    assert outcome.solution or outcome.result.advice
    for each in filter(None, (outcome.solution, *outcome.result.alternatives)):
        again = outcome.check.run(outcome.check_request(each), catalogue).result
        assert (again.verdict, abs(again.values["ratio"])) == (
            "pass",
            pytest.approx(ratio, rel=0.0101),
        )


@settings(max_examples=400)
@given(
    data=st.data(),
    layout=st.sampled_from([("KB", 3), ("K+B", 4), ("K+K", 4), ("B+B", 4), ("wolfrom", 5)]),
)
def test_torques_sum_to_zero_and_no_efficiency_exceeds_one(catalogue, data, layout):
    sun, planet, step = (data.draw(st.integers(12, 70)) for _ in range(3))
    teeth = {
        "KB": (sun, planet, sun + 2 * planet),
        "K+B": (sun, planet, step, sun + planet + step),
        "K+K": (sun + 70, planet, step, sun + 70 + planet - step),
        "B+B": (sun + planet, planet, step, sun + step),
        "wolfrom": (sun, planet, sun + 2 * planet, step, sun + planet + step),
    }[layout[0]]
    members = data.draw(
        st.permutations(["carrier", "first", "second", "third"][: 3 + (layout[1] == 5)])
    )
    roles = dict(zip(("driving", "held", "driven"), members, strict=False))
    solution = (
        CALCULATORS[CHECK, "planetary"]
        .run({"arrangement": layout[0], "teeth": "/".join(map(str, teeth))} | roles, catalogue)
        .result
    )
    if rows := solution.rows("members"):
        assert sum(row["relative_torque"] for row in rows) == pytest.approx(0, abs=1e-6)
        assert max(solution.values["efficiency"], solution.values["reverse_efficiency"]) <= 1 + 1e-9
    else:
        assert step == planet


@pytest.mark.parametrize(
    ("gear", "designation", "ratio", "verdict"),
    [
        (
            {
                "gear": "double_harmonic",
                "inner_teeth": 98,
                "outer_teeth": 100,
                "second_inner_teeth": 99,
                "second_outer_teeth": 101,
            },
            "98/100, 99/101",
            -4949,
            "pass",
        ),
        ({"gear": "double_harmonic", "ratio": 19899}, "198/200, 199/201", -19899, "pass"),
        ({"ratio": 100}, "200/202", -100, "pass"),
        ({"ratio": 20}, "40/42", -20, "refer"),
        ({"gear": "cycloidal", "ratio": 59}, "59/60", -59, "pass"),
    ],
)
def test_harmonic_and_cycloidal_gears(check, gear, designation, ratio, verdict):
    solution = check("harmonic", gear)
    assert (solution["designation"], solution["values"]["ratio"], solution["verdict"]) == (
        designation,
        ratio,
        verdict,
    )


@pytest.mark.parametrize(
    ("adjusted", "span", "constant"),
    [("driver", 2.5, "torque_nm"), ("driven", 2.5, "power_kw"), ("both", 6.25, None)],
)
def test_belt_variators(check, adjusted, span, constant):
    variator = {"speed_rpm": 1450, "power_kw": 4, "min_diameter_mm": 90, "max_diameter_mm": 225}
    solution = check(
        "variator", variator | {"adjusted": adjusted, "fixed_diameter_mm": constant and 150}
    )
    assert solution["values"]["speed_range"] == pytest.approx(span)
    flat = [
        name
        for name in ("torque_nm", "power_kw")
        if len({round(x, 6) for x in column(solution, "curves", name)}) == 1
    ]
    assert flat == ([constant] if constant else [])


def test_the_flat_disc(check):
    disc = CALCULATORS[CHECK, "flat_disc"].example
    values = check("flat_disc", disc)["values"]
    assert (
        round(values["offset_mm"], 2),
        round(values["loss_w"]),
        round(values["power_kw"], 2),
    ) == (12.76, 264, 2.04)
    assert check("flat_disc", disc | {"torque_nm": 73})["verdict"] == "fail"


def test_gear_lubrication(check):
    pair = CALCULATORS[CHECK, "lubrication"].example
    values = check("lubrication", pair | {"dynamic_viscosity_pa_s": 0.05})["values"]
    assert [round(values[name], 2) for name in ("pitch_line_speed_m_s", "radius_mm")] == [
        7.29,
        12.31,
    ]
    # λ = 2 needs 0.7 µm, so 0.05 · (0.7 / 0.619)^(1/0.7) = 0.0596 Pa·s, or 68 mm²/s at 60 °C.
    assert (round(values["film_um"], 3), values["method"], values["iso_grade"]) == (
        0.619,
        "splash",
        220,
    )
    helical = check("lubrication", pair | {"helix_angle_deg": 15, "roughness_um": 6})
    assert by_code(helical["warnings"]).keys() >= {"helical_section", "no_grade"}


def test_which_kind_of_drive(check, api):
    wanted = {"power_kw": 120, "ratio": 12, "speed_rpm": 1450}
    solution = check("drive_kind", wanted)
    assert column(solution, "kinds", "drive_type") == ["cylindrical_gear", "chain", "flat_belt"]
    assert column(solution, "kinds", "efficiency_percent") == pytest.approx([98.01, 96.04, 96.04])
    assert '<a href="/select/chain/">chain drive</a>' in api.get("/check/drive_kind/", wanted).text
    assert check("drive_kind", wanted | {"shafts": "crossed", "power_kw": 400})["verdict"] == "fail"


@pytest.mark.parametrize(
    "kind",
    [name for (mode, name), each in CALCULATORS.items() if mode == CHECK and not each.quotable],
)
def test_each_has_a_pdf_and_stands_under_the_one_menu_entry(api, kind):
    assert f"/{kind}/" in api.get("/special/").text
    assert "preliminary design" in pdf_text(
        api.post(f"/api/v1/checks/{kind}/pdf/", CALCULATORS[CHECK, kind].example).content
    )
