"""A pass means that the drive holds: the method's worked values, and drives that must not pass."""

import pytest
from pytest import approx

from calculations import GearmotorRequest, select_gearmotor
from calculations.loads.conveyor import conveyor_load
from calculations.loads.thumb import STARTING_RULES
from catalogue.models import RuleOfThumb
from tests.support.api import answer, by_code, refusal, verdicts, warned
from tests.support.catalogue import imported, list_options
from tests.support.jobs import searched
from tests.support.machines import (
    BY_ITS_WIDTH,
    DOWNHILL,
    ELEVATOR,
    HOIST,
    PULL,
    SCREW,
    TRAVEL,
    TURNTABLE,
)

G = 9.80665
EASY = {"torque_nm": 550, "output_speed_rpm": 100}
# Rated 900 Nm at 40/min, with 4 kW at 1453/min.
AT_40 = {"article": "E-32.41.125-40-B3"}
CONVEYOR = BY_ITS_WIDTH | {"belt_width_mm": None, "belt_mass_kg_m": 10, "roller_mass_kg_m": 15}
FOUR_FALLS = HOIST | {"mass_kg": 3200, "falls": 4, "speed_m_s": "4 m/min"}


def select(api, request):
    return answer(api, "selections/gearmotor", request)


def chosen(api, request):
    return select(api, request)["selected"]


def check(api, request):
    return answer(api, "checks/gearmotor", request)


def unproven(solution):
    return {c["code"]: c["verdict"] for c in solution["checks"] if c["verdict"] != "pass"}


def articles(solution):
    return [part["article"] for part in solution["parts"]]


# Speed


def test_a_unit_on_speed_is_worth_one_motor_size(api):
    found = select(api, {"torque_nm": 300, "output_speed_rpm": 110})
    assert found["selected"]["values"]["article"] == "E-32.41.100-110-B3-5.5kW"
    smaller = found["alternatives"][0]
    assert smaller["values"]["article"] == "E-32.41.80-100-B3-4kW"
    assert "smaller_but_off_speed" in by_code(smaller["remarks"])
    kept = chosen(api, {"torque_nm": 85, "output_speed_rpm": 110})
    assert kept["designation"] == "E-32.41.50-100-B3"
    stated = chosen(api, {"torque_nm": 300, "output_speed_rpm": 110, "speed_tolerance_percent": 13})
    assert stated["designation"] == "E-32.41.80-100-B3"


def test_a_unit_that_starts_its_masses_is_worth_one_motor_size(api):
    # E = 90·5.236² = 2467 Nm, which is 11.2 times the 4 kW rotor's, and 5.0 times the 5.5 kW one's.
    found = select(api, {"torque_nm": 400, "output_speed_rpm": 50, "load_inertia_kgm2": 90})
    assert (found["selected"]["values"]["motor_power_kw"], found["verdict"]) == (5.5, "pass")
    assert unproven(found["alternatives"][0]) == {"mass_acceleration": "refer"}


def test_a_slow_conveyor_carries_more_material(api):
    slow = check(api, CONVEYOR | {"article": "E-32.41.100-50-B3"})
    assert slow["values"]["load_torque_nm"] == approx(468.1, abs=0.05)
    assert slow["values"]["working_torque_nm"] == approx(516.3, abs=0.05)
    # 26.53 kg/m rise 5 m on a radius of 0.2 m, and the brake holds twice that.
    assert slow["values"]["holding_torque_nm"] == approx(2 * 26.526 * G * 5 * 0.2, rel=1e-4)
    assert verdicts(slow)["speed"] == "refer"
    fast = check(api, CONVEYOR | {"article": "E-32.41.125-63-B3-5.5kW"})
    assert fast["values"]["working_torque_nm"] == approx(468.1, abs=0.05)


def test_that_throughput_overloads_a_unit_that_the_wanted_speed_would_not(api):
    # 760 / 1.55 = 490.3 Nm lies between the two torques.
    request = CONVEYOR | {"article": "E-32.41.100-50-B3", "service_factor": 1.55}
    assert verdicts(check(api, request | {"speed_tolerance_percent": 13}))["torque"] == "fail"


@pytest.mark.parametrize("machine", [SCREW, ELEVATOR], ids=["screw", "elevator"])
def test_a_screw_or_elevator_keeps_its_power_on_a_slow_unit(api, machine):
    values = check(api, machine | {"article": "E-32.41.100-50-B3"})["values"]
    assert values["wanted_speed_rpm"] > 55
    assert values["working_power_kw"] == approx(values["load_power_kw"])


def test_a_downhill_conveyor_brakes_harder_when_it_is_slow(api):
    downhill = CONVEYOR | {"lift_m": -15, "article": "E-32.41.100-50-B3"}
    really = check(api, downhill | {"speed_m_s": 50 * 0.4 * 3.14159265 / 60})["values"]
    assert check(api, downhill)["values"]["working_torque_nm"] == approx(really["load_torque_nm"])


def test_a_slow_fan_passes_only_on_a_stated_tolerance(api):
    fan = {"article": "E-32.41.100-50-B3", "machine": "industrial_fan", "power_kw": 2}
    fan |= {"output_speed_rpm": 55}
    assert unproven(check(api, fan)) == {"speed": "refer"}
    assert unproven(check(api, fan | {"speed_tolerance_percent": 10})) == {}


def test_at_60_hz_a_unit_runs_a_fifth_faster(api):
    request = {"power_kw": 3, "output_speed_rpm": 60, "load_class": "II", "supply_frequency_hz": 60}
    unit = chosen(api, request)
    assert (unit["designation"], unproven(unit)) == (
        "E-32.41.100-50-B3",
        {"supply_frequency": "refer"},
    )
    assert unit["values"]["working_speed_rpm"] == approx(60)
    assert by_code(unit["checks"])["torque"]["capacity"] == approx(760 / 1.2)
    list_options("60_hz")
    listed = chosen(api, request)
    assert (listed["verdict"], articles(listed)[1:]) == ("pass", ["32.41-60_hz"])


def test_a_stage_is_chosen_for_the_speed_at_60_hz(caller):
    request = {"torque_nm": 1500, "output_speed_rpm": 7, "supply_frequency_hz": 60}
    drive = searched(caller(), request)["selected"]
    unit, chain = (stage["values"] for stage in drive["stages"])
    real_rpm = 1.2 * unit["output_speed_rpm"] * chain["driver_teeth"] / chain["driven_teeth"]
    assert drive["values"]["output_speed_rpm"] == approx(real_rpm)
    assert real_rpm == approx(7, rel=0.03)


def test_a_stage_of_ratio_one_is_offered_only_on_request(caller):
    def ratios(name, request):
        found = searched(caller(name), {"torque_nm": 300, "output_speed_rpm": 12.5} | request)
        listed = (found["selected"], *found["alternatives"])
        return {stage["values"]["ratio"] for each in listed for stage in each["stages"][1:]}

    assert min(ratios("one", {})) > 1
    assert 1 in ratios("other", {"allow_speed_up": True})


# Holding and stopping


def test_the_output_s_brake_torque_typed_at_the_motor(api):
    open_brake = check(api, HOIST | AT_40)
    assert open_brake["parts"][1]["details"] == "≥ 981 Nm at the output"
    typed = check(api, HOIST | AT_40 | {"brake_torque_nm": 981})
    stop = by_code(typed["checks"])["stop_on_gears"]
    assert (stop["demand"], stop["capacity"]) == (approx(6334, abs=1), 1620)
    assert unproven(typed) == {
        "brake_size": "fail",
        "brake_for_the_load": "refer",
        "stop_on_gears": "refer",
    }
    found = select(api, HOIST | {"brake_torque_nm": 981})
    assert found["selected"] is None
    assert "meant at the output?" in by_code(found["advice"])["brake_too_strong"]["message"]


@pytest.mark.parametrize(
    "held",
    [
        HOIST | AT_40,
        DOWNHILL | {"article": "E-32.41.80-50-B3-2.2kW"},
        CONVEYOR | {"article": "E-32.41.125-63-B3-7.5kW"},
        TRAVEL
        | {
            "article": "E-32.41.80-80-B3-2.2kW",
            "incline_deg": 0.5,
            "supply": "inverter",
            "ramp_s": 5,
        },
    ],
    ids=lambda request: request["application"],
)
def test_the_brakes_in_the_named_range_pass_and_no_others(api, held):
    open_brake = check(api, held)
    assert unproven(open_brake) == {"holding_brake": "refer"}
    assert "4 poles" in warned(open_brake)["brake_range_for_poles"]["message"]
    least = open_brake["values"]["min_brake_torque_nm"]
    most = open_brake["values"]["max_brake_torque_nm"]
    passes = [
        check(api, held | {"brake_torque_nm": torque, "motor_poles": 4})["verdict"] == "pass"
        for torque in (0.989 * least, least, most, 1.011 * most)
    ]
    assert passes == [False, True, True, False]


def test_a_conveyor_at_24_degrees_must_be_held(api):
    steep = DOWNHILL | {"mass_kg": 200, "incline_deg": 24, "friction": 0.45}
    unit = chosen(api, steep)
    assert (unproven(unit), articles(unit)[1:]) == ({"holding_brake": "refer"}, ["32.41-brake"])
    assert select(api, steep | {"brake": False})["verdict"] == "fail"
    assert refusal(api, "selections/gearmotor", steep | {"brake": False, "brake_torque_nm": 9}) == {
        "brake": "conflict"
    }


def test_a_brake_that_need_not_hold_is_ordered_no_stronger_than_passes(api):
    car = TRAVEL | {"article": "E-32.41.80-80-B3-1.1kW", "brake": True}
    # At 12.87 Nm the wheels skid: see the check's limit.
    assert check(api, car)["parts"][1]["details"] == "≤ 12.8 Nm at the motor"


def test_a_crane_s_travel_drive_is_not_a_hoist(api):
    assert "holding_brake" not in verdicts(chosen(api, TRAVEL | {"machine": "crane"}))
    assert "holding_brake" in verdicts(chosen(api, EASY | {"machine": "crane"}))


# Machines


def test_two_ropes_on_the_drum_double_the_torque(api):
    unsaid = chosen(api, FOUR_FALLS)
    assert (round(unsaid["values"]["load_torque_nm"]), verdicts(unsaid)["reeving"]) == (
        826,
        "refer",
    )
    twin = chosen(api, FOUR_FALLS | {"rope_ends": 2})
    assert twin["values"]["load_torque_nm"] == approx(1652, abs=0.5)
    assert twin["values"]["wanted_speed_rpm"] == approx(12.73, abs=0.005)
    assert "reeving" not in verdicts(twin)
    odd = FOUR_FALLS | {"falls": 3, "rope_ends": 2}
    assert refusal(api, "selections/gearmotor", odd) == {"rope_ends": "conflict"}


def test_travel_on_a_slope_in_the_wind(api):
    windy = check(api, TRAVEL | AT_40 | {"incline_deg": 5, "wind_area_m2": 10})
    grip = by_code(windy["checks"])["wheel_grip"]
    assert (grip["demand"], grip["capacity"]) == (approx(5804, abs=1), approx(2198, abs=1))
    assert grip["verdict"] == verdicts(windy)["holding_brake"] == "refer"
    downhill = check(api, TRAVEL | AT_40 | {"incline_deg": -5, "wind_area_m2": 10})
    assert downhill["values"]["pull_n"] == windy["values"]["pull_n"]


def test_outdoor_travel_with_no_wind(api):
    gentle = TRAVEL | {"supply": "inverter", "outdoors": True}
    assert unproven(chosen(api, gentle)) == {"wind": "refer"}
    assert unproven(chosen(api, gentle | {"wind_area_m2": 0})) == {}


def test_each_of_several_drives_takes_more_than_its_share(api, caller):
    pair = chosen(api, TRAVEL | {"drives": 2, "brake": True})
    assert pair["values"]["load_torque_nm"] == approx(0.6 * 241.24 * 0.125 / 0.95, rel=1e-4)
    assert pair["values"]["load_inertia_kgm2"] == approx(0.6 * 3000 * 0.125**2)
    assert [part["quantity"] for part in pair["parts"]] == [2, 2]
    slow = searched(caller(), TRAVEL | {"drives": 4, "speed_m_s": 0.08})["selected"]
    assert [part["quantity"] for part in slow["parts"]] == [4, 4, 4, 4]


def test_screws(api):
    worked = chosen(api, SCREW | {"output_speed_rpm": 50})
    assert (worked["verdict"], worked["values"]["filling_percent"]) == (
        "pass",
        approx(39.9, abs=0.05),
    )
    assert unproven(chosen(api, SCREW | {"lift_m": 5})) == {"screw_slope": "refer"}
    choked = SCREW | {"throughput_t_h": 60, "screw_diameter_mm": 150}
    assert unproven(chosen(api, choked)) == {"screw_filling": "refer"}
    assert unproven(chosen(api, SCREW | {"bulk_density_kg_m3": 600})) == {"screw_filling": "refer"}


def test_a_bulk_conveyor_from_its_belt_s_width(api):
    values = chosen(api, BY_ITS_WIDTH)["values"]
    assert (values["belt_mass_kg_m"], values["roller_mass_kg_m"]) == approx((9.1, 14.3))
    # 2.4·0.02·40·g·(14.3 + (18.2 + 23.148)·0.99216) + 23.148·g·5.
    assert values["pull_n"] == approx(2176.7, abs=0.1)
    neither = BY_ITS_WIDTH | {"belt_width_mm": None, "belt_mass_kg_m": 10}
    assert refusal(api, "selections/gearmotor", neither) == {"belt_width_mm": "required"}
    assert "width_not_needed" in warned(chosen(api, CONVEYOR | {"belt_width_mm": 650}))


def test_a_turntable_s_shaft_points_up(api):
    table = chosen(api, TURNTABLE)
    assert (table["values"]["shaft_points"], verdicts(table)["mounting_position"]) == (
        "up",
        "refer",
    )


@pytest.mark.parametrize(
    ("machine", "load_n", "verdict"),
    [
        (HOIST, 1000 * G / 2, "pass"),
        (HOIST | {"counterweight_kg": 800, "empty_mass_kg": 600}, 1800 * G / 2, "pass"),
        (DOWNHILL | {"incline_deg": 0}, 2.5 * 0.3 * 400 * G, "pass"),
        # At rest the belt holds the whole weight on the slope.
        (DOWNHILL | {"incline_deg": -30}, 2.5 * 400 * G / 2, "pass"),
        (DOWNHILL | {"incline_deg": 0, "mass_kg": 1400}, 2.5 * 0.3 * 1400 * G, "fail"),
        # The shaft bears 10,000 N, which is over a rope's pull and under a belt's.
        (PULL, 4800, "refer"),
        (PULL | {"pull_n": 4000}, 4000, "pass"),
    ],
)
def test_a_drum_on_the_unit_s_own_shaft(api, machine, load_n, verdict):
    shaft = by_code(check(api, machine | AT_40 | {"shaft_element": "drum"})["checks"])["shaft_load"]
    assert (shaft["demand"], shaft["verdict"]) == (approx(load_n), verdict)


def test_a_wheel_on_the_shaft_carries_an_unknown_weight(api):
    wheel = TRAVEL | {"supply": "inverter", "shaft_element": "drum"}
    assert unproven(chosen(api, wheel)) == {"shaft_load": "refer"}
    assert unproven(chosen(api, wheel | {"radial_load_n": 2000})) == {}
    assert refusal(api, "selections/gearmotor", EASY | {"shaft_element": "drum"}) == {
        "shaft_element": "not_applicable"
    }


def test_reversing(api):
    unit = chosen(api, EASY | {"reversing": True, "load_class": "II"})
    assert unit["values"]["mechanical_factor"] == approx(1.1 * 1.25)
    blocked = ELEVATOR | {"backstop_torque_nm": 2000, "reversing": True}
    assert select(api, blocked)["verdict"] == "fail"


def test_a_load_s_figures_without_a_catalogue_are_the_starting_ones(catalogue):
    assert {
        name: catalogue.gearmotors.factors.rules[name] for name in STARTING_RULES
    } == STARTING_RULES


def test_a_rule_of_thumb_is_the_catalogue_s(api):
    RuleOfThumb.objects.filter(rule="belt_mass_kg_m2").update(value=20)
    assert chosen(api, BY_ITS_WIDTH)["values"]["belt_mass_kg_m"] == approx(13)
    RuleOfThumb.objects.filter(rule="belt_mass_kg_m2").delete()
    assert verdicts(chosen(api, BY_ITS_WIDTH))["factor_table"] == "refer"


# The order


@pytest.mark.parametrize(
    ("asked", "code", "too_little", "option"),
    [
        ({"ex_zone": "1", "temperature_class": "T6"}, "explosion_protection", "ex_2_t6", "ex_1_t6"),
        (
            {"ex_zone": "22", "temperature_class": "T3"},
            "explosion_protection",
            "ex_1_t6",
            "ex_21_t4",
        ),
        ({"voltage_v": 1000}, "voltage", "500_v", "1000_v"),
        ({"protection_class": "IP66"}, "protection", "ip65", "ip66"),
        ({"protection_class": "IP56"}, "protection", "ip65", "ip66"),
        ({"efficiency_class": "IE4"}, "efficiency_class", "ie3", "ie4"),
        ({"forced_cooling": True}, "option", "backstop", "forced_cooling"),
        (
            ELEVATOR | dict.fromkeys(EASY) | {"backstop_torque_nm": 2000},
            "option",
            "ip66",
            "backstop",
        ),
    ],
)
def test_what_the_series_does_not_list_is_refer(api, asked, code, too_little, option):
    list_options(too_little)
    assert unproven(chosen(api, EASY | asked)) == {code: "refer"}
    list_options(option)
    listed = chosen(api, EASY | asked)
    assert (listed["verdict"], articles(listed)[1:]) == ("pass", [f"32.41-{option}"])


def test_an_engine_cannot_drive_a_gearmotor(api):
    assert unproven(chosen(api, EASY | {"driver": "multi_cylinder_engine"})) == {"driver": "refer"}


def test_a_unit_that_is_checked_at_its_own_speed_has_no_check_of_it(api):
    assert "speed" not in verdicts(check(api, AT_40 | {"torque_nm": 500}))


@pytest.mark.parametrize(
    ("table", "verdict"),
    [
        ("efficiency [%]\nW,47,190,1.1,85", "refer"),
        # These imply 72 % and 85 %.
        ("fB\nW,47,160,1.1,1", "refer"),
        ("fB\nW,47,190,1.1,1", None),
    ],
)
def test_gears_that_run_hot_need_a_thermal_power(api, table, verdict):
    imported(f"size,n2 [1/min],M2 [Nm],P1 [kW],{table}\n")
    assert verdicts(check(api, {"size": "W", "torque_nm": 100})).get("heat") == verdict


def test_a_stage_in_a_zone_is_refer(caller):
    list_options("ex_1_t4")
    zone = {"ex_zone": "1", "temperature_class": "T4"}
    geared = searched(caller(), {"torque_nm": 3000, "output_speed_rpm": 5} | zone)["selected"]
    assert [stage["verdict"] for stage in geared["stages"]] == ["pass", "refer"]
    motor = {"motor_power_kw": 4, "motor_speed_rpm": 1450, "output_speed_rpm": 150, "ex_zone": "2"}
    drive = searched(caller("other"), motor)["selected"]
    assert [stage["verdict"] for stage in drive["stages"]] == ["refer", "refer"]


def test_a_referral_of_the_load_counts_in_every_layout(caller):
    found = searched(caller(), SCREW | {"lift_m": 5})
    assert found["selected"]["values"]["layout"] == "gearmotor_alone"
    assert all(verdicts(each)["screw_slope"] == "refer" for each in found["alternatives"])


# Belts


def test_cast_pulleys_at_36_7_m_s(api):
    fast = {"section": "SPA", "driver_diameter_mm": 236, "driven_diameter_mm": 355}
    fast |= {"datum_length_mm": 2500, "power_kw": 45, "driver_speed_rpm": 2970}
    drive = answer(api, "checks/belt", fast)
    assert drive["values"]["belt_speed_m_s"] == approx(36.7, abs=0.01)
    assert unproven(drive) == {"rim_speed": "refer"}
    assert all("dynamically balanced" in part["designation"] for part in drive["parts"][1:3])


def test_a_design_stays_slow_enough_for_cast_iron_where_it_can(api):
    wanted = {"power_kw": 75, "driver_speed_rpm": 2970, "driven_speed_rpm": 2000, "order": "belts"}
    found = answer(api, "selections/belt", wanted)
    speeds = [
        each["values"]["belt_speed_m_s"] for each in (found["selected"], *found["alternatives"])
    ]
    assert (found["verdict"], max(speeds) <= 33) == ("pass", True)
    forced = answer(api, "selections/belt", wanted | {"min_diameter_mm": 224})
    assert unproven(forced["selected"]) == {"rim_speed": "refer"}


def test_a_bush_is_checked_with_the_power_of_a_fan_that_runs_fast(api):
    # The driven bush passes 27.72 kW, and the fan takes 1.03³ times 27.
    fan = {"section": "SPA", "driver_diameter_mm": 250, "driven_diameter_mm": 630, "belts": 5}
    fan |= {"datum_length_mm": 2800, "driver_speed_rpm": 145, "c2": 1.1, "power_kw": 27}
    fan |= {"machine": "industrial_fan"}
    assert "taper_bush" not in verdicts(answer(api, "checks/belt", fan))
    assert "taper_bush" in verdicts(answer(api, "checks/belt", fan | {"driven_speed_rpm": 55.87}))


def test_a_conveyor_that_reverses_is_sized_for_the_way_up(api):
    downhill = {"application": "conveyor", "mass_kg": 1000, "friction": 0.3, "incline_deg": -8}
    downhill |= {"speed_m_s": 0.16, "drum_diameter_mm": 200, "reversing": True}
    # 1000 kg·g·(0.3·cos 8° + sin 8°)·0.1 m / 0.95.
    assert chosen(api, downhill)["values"]["load_torque_nm"] == approx(450.3, abs=0.1)


@pytest.mark.parametrize("machine", [CONVEYOR, SCREW])
def test_so_is_one_that_carries_bulk_goods(api, machine):
    def load_nm(**more):
        return check(api, machine | AT_40 | more)["values"]["load_torque_nm"]

    assert load_nm(lift_m=-1, reversing=True) == load_nm(lift_m=1) > load_nm(lift_m=-1)


def test_a_program_s_downhill_load_does_not_pass_in_reverse(catalogue):
    downhill = conveyor_load(1000, 0.3, -8, 0.16, 200, 0.95)

    def verdict(reversing):
        request = GearmotorRequest(downhill, reversing=reversing)
        return select_gearmotor(catalogue.gearmotors, request).selected.verdict

    assert (verdict(False), verdict(True)) == ("pass", "refer")


def test_a_larger_motor_does_not_settle_a_brake_that_was_meant_at_the_output(api):
    winch = {"torque_nm": 200, "output_speed_rpm": 50, "machine": "winch"}
    assert unproven(chosen(api, winch | {"brake_torque_nm": 400}))["brake_for_the_load"] == "refer"


def test_a_torque_limiter_cannot_hold_a_hoist(caller):
    hoist = HOIST | {"mass_kg": 1000, "speed_m_s": 0.07, "machine": "winch", "motor_poles": 4}
    found = searched(caller("portal"), hoist | {"brake_torque_nm": 20, "torque_limiter": True})
    on_a_chain = next(each for each in found["alternatives"] if "links" in each["designation"])
    assert unproven(on_a_chain) == {"holding": "refer"}
