"""The gears' and bearings' requests refuse from Python what the API refuses."""

import math
from functools import partial

import pytest

from calculations import lubrication, plain_bearing, worm_wear
from calculations.flexspline import Flexspline, check_flexspline
from calculations.gears import meshing, scuffing, strength, wear
from calculations.gears.check import check_gear_pair
from calculations.gears.request import Request
from calculations.preliminary import preliminary_sheet
from calculations.refusals import RequestError
from selection.registry import CALCULATORS, CHECK
from tests.support.api import refusal

MAKERS = {
    "gear_pair": Request,
    "lubrication": lubrication.Request,
    "worm_wear": worm_wear.Request,
    "plain_bearing": plain_bearing.Request,
    "flexspline": lambda **fields: check_flexspline(Flexspline(**fields)),
}
gear_pair = partial(Request, **CALCULATORS[CHECK, "gear_pair"].example)


@pytest.mark.parametrize(
    ("kind", "change", "field", "code"),
    [
        ("gear_pair", {"torque_nm": -300}, "torque_nm", "out_of_range"),
        ("gear_pair", {"pinion_teeth": 24.5}, "pinion_teeth", "not_whole"),
        ("gear_pair", {"mesh": "inner"}, "mesh", "unknown_choice"),
        ("gear_pair", {"pinion_shift": 1.6}, "pinion_shift", "out_of_range"),
        ("gear_pair", {"roughness_um": 0.001}, "roughness_um", "out_of_range"),
        ("gear_pair", {"viscosity_100_mm2_s": 220}, "viscosity_100_mm2_s", "out_of_range"),
        ("lubrication", {"viscosity_100_mm2_s": 220}, "viscosity_100_mm2_s", "out_of_range"),
        ("lubrication", {"roughness_um": 0}, "roughness_um", "out_of_range"),
        ("worm_wear", {"profile": "ZX"}, "profile", "unknown_choice"),
        ("worm_wear", {"speed_rpm": None}, "speed_rpm", "required"),
        ("plain_bearing", {"peak_load_n": 9000}, "pulse_angle_deg", "required"),
        ("plain_bearing", {"pulse_angle_deg": 60}, "peak_load_n", "required"),
        (
            "plain_bearing",
            {"peak_load_n": 10, "pulse_angle_deg": 60},
            "peak_load_n",
            "out_of_range",
        ),
        ("flexspline", {"load_share": 0.5}, "load_share", "out_of_range"),
    ],
)
def test_python_and_the_api_refuse_alike(api, kind, change, field, code):
    fields = CALCULATORS[CHECK, kind].example | change
    with pytest.raises(RequestError) as refused:
        MAKERS[kind](**fields)
    assert (refused.value.field, refused.value.code) == (field, code)
    assert refusal(api, f"checks/{kind}", fields) == {field: code}


def test_a_figure_that_is_not_a_number_is_refused():
    with pytest.raises(RequestError):
        gear_pair(roughness_um=math.nan)


def test_a_roughness_of_zero_stands_for_an_unknown_one(catalogue):
    solution = check_gear_pair(catalogue.special, gear_pair(roughness_um=0))
    reasons = {check.code: check.reason.code for check in solution.checks if check.reason}
    assert reasons["film"] == reasons["scuffing"] == "no_roughness"


@pytest.mark.parametrize("slow", [False, True])
def test_the_released_steps_still_write_the_whole_sheet(catalogue, slow):
    given = gear_pair(speed_rpm=10 if slow else 1450, wear_coefficient_um=1e-5, permitted_wear_mm=1)
    pair = given.pair
    steels = [catalogue.special.steels[code] for code in given.materials]
    sheet = preliminary_sheet("gear_pair")
    with pytest.deprecated_call():
        assert meshing.write_geometry(sheet, pair, given.face_width_mm)
        strength.write_contact(sheet, given, pair, steels)
        strength.write_roots(sheet, given, pair, steels)
        lubrication.write_speed(sheet, given, pair)
        lubrication.write_film(sheet, given, pair)
        assert sheet.checks[-1].code == "film"
        if slow:
            wear.write_wear(sheet, given, pair, steels)
        else:
            scuffing.write_scuffing(sheet, given, pair, catalogue.special.scuffing)
    whole = check_gear_pair(catalogue.special, given)
    assert tuple(sheet.steps) == whole.steps
    assert sheet.checks[-1] == whole.checks[-1]
