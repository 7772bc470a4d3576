"""Designs that can be bought and built. Expected values are the method's, or the tables' own."""

import pytest
from django.core.management import call_command

from catalogue import models
from tests.support.api import answer, by_code, refusal, verdicts, warned
from tests.support.jobs import searched
from tests.support.quotes import pdf_text

PUMP = {"power_kw": 45, "c2": 1.1, "driver_speed_rpm": 1450}
FAN = {"power_kw": 11, "driver_speed_rpm": 2900, "machine": "industrial_fan"}
CHAIN = {"power_kw": 7.5, "driver_speed_rpm": 300, "load_class": "II"}
MOTOR = {"motor_power_kw": 37, "motor_speed_rpm": 2965, "load_class": "II", "hours_per_day": 16}
SOURCES_TRAIN = MOTOR | {
    "output_speed_rpm": 494,
    "section": "SPA",
    "driver_diameter_mm": 180,
    "driven_diameter_mm": 355,
    "datum_length_mm": 2000,
    "chain": "16B-3",
    "driver_teeth": 19,
    "driven_teeth": 57,
    "links": 120,
}


def belt(section, driver, driven, length):
    sizes = {"driver_diameter_mm": driver, "driven_diameter_mm": driven, "datum_length_mm": length}
    return sizes | {"section": section}


def parts(solution):
    return [part["designation"] for part in solution["parts"]]


def test_the_textbooks_pump_comes_out_near_the_textbooks_choice(api):
    wanted = PUMP | {"driven_speed_rpm": 580, "driven_shaft_mm": 70}
    drive = answer(api, "selections/belt", wanted)["selected"]
    assert parts(drive)[1:] == ["SPA 224/5", "SPA 560/5", "TB 3020, bore Ø60", "TB 3535, bore Ø70"]
    assert drive["values"]["shaft_load_n"] == pytest.approx(4900, abs=100)
    assert (drive["verdict"], drive["values"]["least_motor_pulley_mm"]) == ("pass", 208)
    assert "60 mm" in warned(drive)["motor_shaft_assumed"]["message"]


def test_a_fans_pulley_goes_on_its_motor(api):
    found = answer(api, "selections/belt", FAN | {"driven_speed_rpm": 1450})
    for drive in (found["selected"], *found["alternatives"]):
        assert parts(drive)[3].endswith("bore Ø42")
        assert drive["values"]["driver_diameter_mm"] >= 112 - 9.6


def test_an_existing_drive_that_does_not_fit_is_refer(api):
    small = FAN | belt("SPZ", 63, 125, 1000)
    checked = answer(api, "checks/belt", small)
    assert verdicts(checked)["motor_pulley"] == checked["verdict"] == "refer"
    assert warned(checked).keys() >= {"motor_pulley_too_small", "shaft_too_large", "made_to_order"}
    assert "Ø42" not in str(parts(checked))
    stock = PUMP | belt("SPA", 250, 630, 2800)
    for shaft, verdict in ((75, "pass"), (76, "refer")):
        checked = answer(api, "checks/belt", stock | {"driver_shaft_mm": shaft})
        assert verdicts(checked)["driver_bore"] == checked["verdict"] == verdict
    assert "shaft_too_small" in warned(answer(api, "checks/belt", stock | {"driven_shaft_mm": 30}))


@pytest.mark.parametrize(
    ("power", "speed", "least"),
    [(11, 2900, 112), (11, 3450, 97), (12, 1450, 132), (22, 3000, 132), (4, 660, 114)],
)
def test_the_least_motor_pulley_by_the_next_power_up_and_speed_down(api, power, speed, least):
    given = belt("SPA", 140, 140, 1600) | {"power_kw": power, "driver_speed_rpm": speed}
    assert answer(api, "checks/belt", given)["values"]["least_motor_pulley_mm"] == least


@pytest.mark.parametrize("change", [{"driver_speed_rpm": 640}, {"driver": "multi_cylinder_engine"}])
def test_only_a_bare_electric_motor_has_a_standard_shaft(api, change):
    values = answer(api, "checks/belt", PUMP | belt("SPA", 250, 630, 2800) | change)["values"]
    assert not values.keys() & {"least_motor_pulley_mm", "driver_shaft_mm"}


def test_past_the_table_of_least_pulleys_the_makers_figure_is_needed(api):
    wanted = PUMP | {"power_kw": 160, "driven_speed_rpm": 725}
    assert answer(api, "selections/belt", wanted)["verdict"] == "refer"
    drive = answer(api, "selections/belt", wanted | {"min_diameter_mm": 400})["selected"]
    assert (drive["verdict"], drive["values"]["driver_diameter_mm"] >= 400) == ("pass", True)


@pytest.mark.parametrize(
    ("change", "advice"),
    [
        ({"power_kw": 0.2, "driver_speed_rpm": 15, "driven_speed_rpm": 10}, "belt_too_slow"),
        ({"max_diameter_mm": 190, "driven_speed_rpm": 1450}, "motor_pulley_too_small"),
        ({"driven_shaft_mm": 900}, "no_wheel_takes_the_shafts"),
    ],
)
def test_says_what_does_not_fit(api, change, advice):
    found = answer(api, "selections/belt", PUMP | {"driven_speed_rpm": 580} | change)
    assert (found["selected"], [*by_code(found["advice"])]) == (None, [advice])


@pytest.mark.parametrize(("kind", "duty"), [("belt", PUMP), ("chain", CHAIN)])
def test_made_to_order_only_when_no_stock_drive_holds(api, kind, duty):
    wanted = duty | {"driven_speed_rpm": duty["driver_speed_rpm"] / 2.5}
    found = answer(api, f"selections/{kind}", wanted)
    assert "made to order" not in str([*map(parts, (found["selected"], *found["alternatives"]))])
    models.StockPulley.objects.filter(datum_diameter_mm__gt=400).update(retired=True)
    models.StockSprocket.objects.filter(teeth__gt=30).update(retired=True)
    drive = answer(api, f"selections/{kind}", wanted)["selected"]
    assert ["made to order" in part for part in parts(drive)[1:3]] == [False, True]
    assert "driven wheel" in warned(drive)["made_to_order"]["message"]


def test_a_sprocket_has_its_bore_and_keyway_in_both_languages(api):
    given = CHAIN | {"chain": "16B-1", "driver_teeth": 19, "driven_teeth": 57, "links": 120}
    drive = answer(api, "checks/chain", given | {"driver_shaft_mm": 66})
    assert parts(drive)[1:] == [
        "16B-1 Z19, bore Ø66 H7, keyway 20×4.9",
        "16B-1 Z57, pilot bore Ø30",
    ]
    assert [part["article"] for part in drive["parts"]] == ["16B-1", "16B-1-Z19", "16B-1-Z57"]
    # Its hub is 100 mm.
    assert answer(api, "checks/chain", given | {"driver_shaft_mm": 67})["verdict"] == "refer"
    drive = api.post("/api/v1/checks/chain/", given, headers={"accept-language": "hu"}).json()
    assert parts(drive)[1] == "16B-1 Z19, előfurat Ø20"


def test_a_chain_design_grows_to_its_shaft(api):
    wanted = CHAIN | {"driven_speed_rpm": 100, "driver_shaft_mm": 90}
    values = answer(api, "selections/chain", wanted)["selected"]["values"]
    stock = {"chain__designation": values["chain"], "teeth": values["driver_teeth"]}
    assert models.StockSprocket.objects.get(**stock).hub_diameter_mm >= 135


def test_isos_factor_counts_where_the_duty_is_given(api):
    given = {"chain": "16B-1", "driver_teeth": 19, "driven_teeth": 57, "links": 120}
    given |= {"power_kw": 2.6, "driver_speed_rpm": 100}
    drive = answer(api, "checks/chain", given | {"load_class": "V"})
    power = by_code(drive["checks"])["chain_power"]
    assert (power["demand"], power["capacity"]) == pytest.approx((4.68, 4.52), abs=0.005)
    assert drive["verdict"] == "refer"
    # f3 at Y = 2.5 is 1.48.
    by_shock = answer(api, "checks/chain", given | {"shock_factor": 2.5})["values"]
    assert by_shock["design_power_kw"] == pytest.approx(2.6 * 1.48)


@pytest.mark.parametrize(
    ("share", "verdict"), [(0.89, "pass"), (0.91, "refer"), (1.99, "refer"), (2.01, "fail")]
)
def test_a_provisional_pressure_decides_only_clear_cases(api, share, verdict):
    # No. 80 at 0.05 m/s: pv holds its first value, 34 MPa at 19 teeth, and all else is 1.
    given = {"chain": "80", "driver_teeth": 19, "driven_teeth": 57, "links": 120, "lambda": 1}
    given |= {"driver_speed_rpm": 3000 / (19 * 25.4), "shock_factor": 1}
    area = models.Chain.objects.get(designation="16A-1").bearing_area_mm2
    drive = answer(api, "checks/chain", given | {"power_kw": share * 34 * area * 0.05 / 1000})
    assert verdicts(drive)["bearing_pressure"] == verdict


def test_a_chain_behind_a_gearmotor_outlasts_a_jam(api, caller):
    wanted = {"torque_nm": 50, "output_speed_rpm": 5}
    train = searched(caller(), wanted)["selected"]
    unit, chain = (stage["values"] for stage in train["stages"])
    # 0.75 kW at 12.5/min and 97 % is 555.8 Nm, and the motor breaks down at 2.9 times that.
    assert (unit["size"], unit["motor_power_kw"], unit["output_speed_rpm"]) == ("80", 0.75, 12.5)
    pull_kn = 2 * 2.9 * 555.8 / chain["driver_pitch_diameter_mm"]
    assert by_code(train["checks"])["stall"]["demand"] == pytest.approx(pull_kn, rel=1e-3)
    assert chain["breaking_load_kn"] > pull_kn

    limited = searched(caller("other"), wanted | {"torque_limiter": True})["selected"]
    assert limited["stages"][1]["values"]["pitch_mm"] < chain["pitch_mm"]
    unprotected = limited["check_request"] | {"torque_limiter": "no"}
    jammed = answer(api, "checks/drive_train", unprotected)
    assert verdicts(jammed)["stall"] == jammed["verdict"] == "refer"
    assert "chain_breaks_at_stall" in warned(jammed)
    request = unprotected | {"torque_limiter": "perhaps"}
    assert refusal(api, "checks/drive_train", request) == {"torque_limiter": "not_yes_or_no"}


def test_a_frames_own_shaft_goes_before_the_estimate(caller):
    portal, wanted = caller(), {"torque_nm": 50, "output_speed_rpm": 5}
    estimated = searched(portal, wanted)["selected"]
    assert "40 mm" in warned(estimated)["shaft_estimated"]["message"]
    models.Frame.objects.filter(size="80").update(output_shaft_mm=35)
    stated = searched(portal, wanted)["selected"]
    assert parts(stated)[2].endswith("bore Ø35 H7, keyway 10×3.3")
    assert "shaft_estimated" not in warned(stated)


def stages(found, element):
    trains = filter(None, (found["selected"], *found["alternatives"]))
    return [s["values"] for train in trains for s in train["stages"] if s["element"] in element]


def test_a_slow_platform_gets_no_belt(caller):
    platform = {"application": "hoist", "mass_kg": 4000, "speed_m_s": "1 m/min"}
    found = searched(caller(), platform | {"drum_diameter_mm": 100})
    assert (bool(stages(found, "chain")), stages(found, "belt")) == (True, [])


def test_a_stage_speeds_up_only_on_request(caller):
    portal = caller()
    found = searched(portal, {"power_kw": 0.3, "output_speed_rpm": 45})
    assert min(stage["ratio"] for stage in stages(found, ("chain", "belt"))) >= 1
    fast = {"power_kw": 1, "output_speed_rpm": 600}
    assert searched(portal, fast)["selected"] is None
    assert searched(portal, fast | {"allow_speed_up": True})["verdict"] == "pass"


def test_the_countershaft_is_sized_listed_and_drawn(api, client):
    train = answer(api, "checks/drive_train", SOURCES_TRAIN)
    values, (belt_n, chain_n) = (
        train["values"],
        (s["values"]["shaft_load_n"] for s in train["stages"]),
    )
    assert chain_n > belt_n == pytest.approx(3457, abs=1)
    assert values["bearing_load_n"] == pytest.approx((380 * chain_n + 80 * belt_n) / 300)
    # 6,100 N at 1,503/min asks for 74 kN: more than UCP311's 71.6.
    assert parts(train)[-3:] == ["Ø60, made to order", "UCP312", "DIN 6885 A 18×11"]
    assert {"TB 3535, bore Ø60", "16B-3 Z19, bore Ø60 H7, keyway 18×4.4"} <= set(parts(train))
    assert ">UCP312</text>" in client.get("/check/drive_train/", SOURCES_TRAIN).text

    together = {"belt_direction_deg": 0, "chain_direction_deg": 180}
    values = answer(api, "checks/drive_train", SOURCES_TRAIN | together)["values"]
    assert values["bearing_load_n"] == pytest.approx((380 * chain_n - 80 * belt_n) / 300)
    models.BearingUnit.objects.filter(bore_mm__gt=50).update(retired=True)
    assert verdicts(answer(api, "checks/drive_train", SOURCES_TRAIN))["countershaft"] == "refer"


def test_the_sample_prices_cover_every_part_and_grow_with_the_catalogue(member):
    models.BearingUnit.objects.filter(designation="UCP312").update(retired=True)
    call_command("load_sample_prices")
    models.BearingUnit.objects.update(retired=False)
    call_command("load_sample_prices")
    priced = member("Sales engineer").post(
        "/api/v1/checks/drive_train/", SOURCES_TRAIN, "application/json"
    )
    assert priced.json()["price"]["net"]


def test_figures_are_printed_as_an_engineer_writes_them(api, client):
    page = client.get("/check/belt/", PUMP | belt("SPA", 250, 630, 2800)).text
    assert "<dd>682\u00a0mm</dd>" in page
    just_over = {"article": "E-32.41.50-50-B3", "torque_nm": 99.001}
    torque = by_code(answer(api, "checks/gearmotor", just_over)["checks"])["torque"]
    assert torque["message"] == "99.001\u00a0Nm against a limit of 99\u00a0Nm."
    assert (
        "<span>100.1\u00a0%"
        in client.get("/check/gearmotor/", just_over | {"torque_nm": "99.0001"}).text
    )
    assert "100.1 %" in pdf_text(api.post("/api/v1/checks/gearmotor/pdf/", just_over).content)
