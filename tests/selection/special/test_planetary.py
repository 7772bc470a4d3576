import html
import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculations.gears.strength import RING_FORM_FACTOR, root_stress_mpa
from calculations.planetary.sizing import Sizing, least_centre_distance_mm, least_module_mm
from selection.registry import CALCULATORS, CHECK, JOB
from tests.support.api import by_code, verdicts
from tests.support.jobs import searched
from tests.support.strategies import log_uniform
from tests.support.verdicts import never_improves

K_K = {"arrangement": "K+K", "teeth": "49/50/51/50"}
B_B = {"arrangement": "B+B", "teeth": "22/15/16/23", "internal_friction": 0.2, "planets": 1}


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
    assert check("planetary", {"teeth": "8/8/24", "planets": 2})["verdict"] == "refer"
    for teeth, planets, code in (
        ("20/30/85", 3, "coaxial"),
        ("20/30/80", 3, "assembly"),
        ("30/120/270", 4, "neighbour"),
    ):
        assert verdicts(check("planetary", {"teeth": teeth, "planets": planets}))[code] == "fail"
    values = check("planetary", {"teeth": "18/54/126", "torque_nm": 10_000})["values"]
    assert (round(values["least_centre_distance_mm"]), values["module_mm"]) == (220, 8)
    assert values["least_module_mm"] == pytest.approx(5.65, abs=0.02)


@pytest.mark.parametrize(("teeth", "in_modules"), [("19/17/56", 863 / 45), ("18/36/93", 584 / 21)])
def test_a_shifted_set_s_centre_distance_is_that_of_a_published_gearbox(check, teeth, in_modules):
    """The two planetary stages of the NREL 5 MW reference gearbox (Nejad et al., 2016)."""
    values = check("planetary", {"teeth": teeth, "torque_nm": 1000})["values"]
    assert values["centre_distance_mm"] / values["module_mm"] == pytest.approx(in_modules, rel=0.01)


@pytest.mark.slow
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


def test_the_lectures_wolfrom_set(check):
    """The lectures print b/d but not K or S. One K gives both of their centre distances."""
    given = {"arrangement": "wolfrom", "teeth": "30/120/270/117/267", "torque_nm": 18.94}
    given |= {"width_to_diameter": 60 / 75, "flank_load_mpa": 2.7, "root_strength_mpa": 600}
    values = check("planetary", given)["values"]
    assert values["output_torque_nm"] == pytest.approx(10_000, rel=1e-3)
    assert values["mesh_torque_nm"] / 1.2 == pytest.approx(1464, rel=3e-3)
    assert round(values["least_centre_distance_mm"]) == 98
    assert least_centre_distance_mm(1.2 * 18.94 / 3, 5, 4, 2.7 * 0.8) == pytest.approx(51, abs=0.6)
    assert values["centre_distance_mm"] == 75 * values["module_mm"] >= 187.5
    # Their least module follows only with b/d = 1, and a safety of 1.5 in place of K_A.
    sizing = Sizing(form_factor=RING_FORM_FACTOR, root_strength_mpa=600, root_safety=1.5)
    least = least_module_mm(1464, 150 / 117, values["least_centre_distance_mm"], sizing)
    assert least == pytest.approx(1.821, abs=0.005)
    stress = root_stress_mpa(9988, 60, 2.5, RING_FORM_FACTOR * 0.65 * 1.2)
    assert (round(stress), round(600 / stress, 3)) == (301, 1.995)


def test_a_planets_speed_and_pin_force(check):
    lossless = {"external_friction": 0, "internal_friction": 0}
    values = check("planetary", {"teeth": "18/54/126", "torque_nm": 10_000} | lossless)["values"]
    # The carrier turns at 1450/8, and a pin takes both tooth forces: 2·(10000/3) Nm / 72 mm.
    assert values["planet_speed_rpm"] == pytest.approx(-(1450 - 181.25) * 18 / 54)
    assert values["pin_force_n"] == pytest.approx(2 * 10_000 / 3 / 0.072)


def test_a_ratio_of_150_takes_three_stages_each_with_its_size(caller):
    found = searched(caller(), {"ratio": 150, "torque_nm": 20}, "planetary")["selected"]
    stages = [[int(z) for z in each["values"]["teeth"].split("/")] for each in found["stages"]]
    assert (found["verdict"], len(stages)) == ("pass", 3)
    assert math.prod(1 + ring / sun for sun, _, ring in stages) == pytest.approx(150, rel=0.01)
    modules = [each["values"]["module_mm"] for each in found["stages"]]
    assert modules == sorted(modules) and found["values"]["module_mm"] == modules[-1] > modules[0]


def test_each_mesh_opens_as_a_gear_pair(api):
    given = {
        "teeth": "18/54/126",
        "torque_nm": 10_000,
        "external_friction": 0,
        "internal_friction": 0,
    }
    links = re.findall(r'href="(/check/gear_pair/[^"]+)"', api.get("/check/planetary/", given).text)
    assert ["internal" in link for link in links] == [False, True]
    for link in links:
        # 10000/3 Nm on a radius of 72 mm, in both meshes.
        assert "46\u00a0296\u00a0N" in api.get(html.unescape(link)).text


@settings(max_examples=20)
@given(torque=log_uniform(1, 90_000), gear=st.sampled_from([{"teeth": "30/120/270"}, K_K, B_B]))
def test_more_torque_never_improves_a_planetary_set(catalogue, torque, gear):
    never_improves(catalogue, "planetary", gear | {"torque_nm": torque}, "torque_nm")


def test_a_mesh_s_link_takes_the_factors_and_the_steel_along(api):
    given = {
        "teeth": "18/54/126",
        "torque_nm": 10_000,
        "application_factor": 1.5,
        "root_safety": 2.5,
    }
    links = re.findall(r'href="(/check/gear_pair/[^"]+)"', api.get("/check/planetary/", given).text)
    assert len(links) == 2
    for link in links:
        assert "application_factor=1.5" in link and "root_safety=2.5" in link
        assert "pinion_material=" in link or "permitted_root_stress_mpa=" in link
