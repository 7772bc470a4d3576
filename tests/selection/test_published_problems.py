"""Published problems, typed as their sources give them."""

import pytest

from tests.support.api import answer, by_code, refusal, verdicts
from tests.support.jobs import searched
from tests.support.machines import AGITATOR, TURNTABLE

FAN = {"power_kw": "18,5 kW", "driver_speed_rpm": "1450 min-1", "machine": "fan"}
FAN |= {"driven_speed_rpm": "800 min-1", "hours_per_day": "8 hrs"}
WINCH = {"speed_m_s": "0.5 m/sec", "drum_diameter_mm": 80}


def warnings(api, request):
    return by_code(answer(api, "selections/gearmotor", request)["selected"]["warnings"])


def test_a_fan_that_runs_fast_is_sized_for_the_power_that_it_then_takes(api):
    drive = {"section": "SPA", "driver_diameter_mm": 170, "driven_diameter_mm": 300}
    drive |= {"datum_length_mm": 2240, "belts": 3}
    fast, exact = (
        answer(api, "checks/belt", FAN | drive | n) for n in ({}, {"driven_speed_rpm": 822})
    )
    assert fast["values"]["running_power_kw"] == pytest.approx(18.5 * (1450 * 170 / 300 / 800) ** 3)
    assert (fast["verdict"], exact["verdict"]) == ("fail", "pass")


@pytest.mark.parametrize("kind", ["belt", "chain"])
def test_each_fan_drive_listed_holds_at_its_real_speed(api, kind):
    found = answer(api, f"selections/{kind}", FAN)
    for each in (found["selected"], *found["alternatives"]):
        power = 18.5 * max(1, each["values"]["output_speed_rpm"] / 800) ** 3
        assert each["verdict"] == "refer" or each["values"]["max_power_kw"] >= power


def test_a_pulley_made_to_order_comes_with_the_distance_at_which_stock_would_do(api):
    pump = {"power_kw": "75 kw", "driver_speed_rpm": "1450 r.p.m.", "driven_speed_rpm": 310}
    pump |= {
        "machine": "Reciprocating pump",
        "hours_per_day": "18 hours",
        "centre_distance_mm": 1050,
    }
    (advice,) = answer(api, "selections/belt", pump)["advice"]
    percent = advice["message"].split()[-2]
    wider = answer(api, "selections/belt", pump | {"centre_distance_tolerance_percent": percent})
    assert "made_to_order" not in by_code(wider["selected"]["warnings"])


def test_a_lifted_weight_in_kilonewtons_keeps_its_brake(api):
    hoist = WINCH | {"application": "hoist", "mass_kg": "3 kN", "machine_efficiency": "25%"}
    found = answer(api, "selections/gearmotor", hoist)["selected"]
    assert found["values"]["load_torque_nm"] == pytest.approx(3000 * 0.04 / 0.25)
    assert found["verdict"] == "refer" and "name_the_hoist" in by_code(found["warnings"])
    assert "name_the_hoist" not in warnings(api, hoist | {"machine": "winch"})
    assert "pull_is_not_held" in warnings(api, WINCH | {"application": "pull", "pull_n": "3 kN"})


def test_an_american_material_factor_does_not_pass_as_lambda(api):
    screw = {"application": "screw", "throughput_t_h": "20000 lbs/hr", "length_m": "35 feet"}
    screw |= {"screw_diameter_mm": '10"', "output_speed_rpm": "45 RPM"}
    low, usual = (
        answer(api, "selections/gearmotor", screw | {"resistance_factor": f})["selected"]
        for f in (0.8, 2)
    )
    assert (verdicts(low)["material_resistance"], usual["verdict"]) == ("refer", "pass")


def test_american_words(api):
    chain = {"power_kw": "10 hp", "driver_speed_rpm": 1200, "driven_speed_rpm": 378}
    chain |= {"series": "ANSI", "driver": "AC Motor", "speed_tolerance_percent": "±5%"}
    found = answer(api, "selections/chain", chain | {"driver_shaft_mm": '1-7/8"'})["selected"]
    assert found["values"]["driver_shaft_mm"] == pytest.approx(47.625)
    assert refusal(api, "selections/chain", chain | {"driver_shaft_mm": "11/2 in"})
    said = api.post("/api/v1/selections/belt/", FAN | {"machine": "exhaust fan"}).json()
    assert said["errors"][0]["message"].endswith("Try: industrial_fan, cooling_tower_fan.")


def test_skirts_and_cleaners_can_outweigh_a_short_conveyor(api):
    short = {"application": "bulk_conveyor", "throughput_t_h": 400, "length_m": 14}
    short |= {"speed_m_s": 1.25, "belt_mass_kg_m": 18.76, "roller_mass_kg_m": 59.95}
    short |= {"friction": 0.03, "drum_diameter_mm": 500}
    assert "skirts_not_included" in warnings(api, short)
    assert "skirts_not_included" not in warnings(api, short | {"special_resistance_n": 0})
    given = {"article": "E-32.41.125-50-B3-7.5kW", "length_factor": 1, "special_resistance_n": 5930}
    dragged = answer(api, "checks/gearmotor", short | given)
    assert (round(dragged["values"]["pull_n"]), dragged["verdict"]) == (768 + 5930, "fail")


def test_an_agitator_s_shaft_is_not_taken_as_horizontal_in_silence(api):
    upright = answer(api, "selections/gearmotor", AGITATOR)["selected"]
    assert (upright["verdict"], upright["values"]["shaft_points"]) == ("refer", "down")
    sideways = answer(api, "selections/gearmotor", AGITATOR | {"output_shaft": "horizontal"})
    assert sideways["verdict"] == "pass"


def test_a_slightly_slower_unit_is_offered_with_the_work_that_an_impeller_then_does(api):
    tank = AGITATOR | {"impeller_diameter_mm": "58 in", "output_speed_rpm": "84 r/min"}
    tank |= {"density_kg_m3": 1150, "power_number": 1.37}
    # Only a unit at 50/min is strong enough, and that is 40 % slow.
    assert "accept_speed" not in by_code(answer(api, "selections/gearmotor", tank)["advice"])
    advice = by_code(answer(api, "selections/gearmotor", tank | {"output_speed_rpm": 62})["advice"])
    assert "at 50/min" in advice["accept_speed"]["message"]
    # (50 / 62)³.
    assert "only 52 %" in advice["slower_does_less"]["message"]


def test_poor_lubrication_is_named_only_where_it_is_the_cause(api):
    dirty = {"power_kw": "90 hp", "driver_speed_rpm": 300, "driver_teeth": 17, "driven_teeth": 34}
    dirty |= {"load_class": "III", "lubrication": "inadequate_dirty", "series": "A"}
    dirty |= {"centre_distance_pitches": 25}
    assert [
        "lubricate_better" in by_code(answer(api, "selections/chain", dirty | power)["advice"])
        for power in ({}, {"power_kw": 2000})
    ] == [True, False]


def test_an_inverter_and_a_stage_together_reach_a_crawl(caller):
    platform = {"application": "travel", "mass_kg": 4000, "drum_diameter_mm": 250}
    platform |= {"speed_m_s": "1 m/min", "journal_diameter_mm": 30, "friction": 0.005}
    platform |= {"flange_friction": 0.003, "rolling_friction_mm": 0.5, "supply": "inverter"}
    train = searched(caller(), platform)["selected"]
    unit, chain = (stage["values"] for stage in train["stages"])
    at_50_hz = unit["output_speed_rpm"] * chain["driver_teeth"] / chain["driven_teeth"]
    wheel_rpm = at_50_hz * train["values"]["frequency_hz"] / 50
    assert (train["verdict"], wheel_rpm) == ("pass", pytest.approx(1.2732, rel=0.0001))


def test_a_chain_that_needs_an_oil_pump_comes_with_one_that_does_not(caller):
    motor = {"motor_power_kw": 18.5, "motor_speed_rpm": 2900, "output_speed_rpm": 303}
    found = searched(caller(), motor | {"machine": "chain_conveyor"})
    chosen, *_, calm = (found["selected"], *found["alternatives"])
    speeds = [each["stages"][1]["values"]["chain_speed_m_s"] for each in (calm, chosen)]
    assert speeds[0] <= 7 < speeds[1]
    assert (calm["verdict"], *by_code(calm["remarks"])) == ("pass", "no_oil_pump")


def test_a_turntable_behind_a_chain_has_its_own_starting_angle(caller):
    values = searched(caller(), TURNTABLE | {"output_speed_rpm": 5})["selected"]["values"]
    # Half of the final 6° a second for each 1/min.
    turned = 3 * values["output_speed_rpm"] * values["start_time_s"]
    assert values["driven_start_angle_deg"] == pytest.approx(turned)
