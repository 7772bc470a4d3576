"""The machines and the units that customers name."""

import pytest
from pytest import approx

from tests.support.api import answer, refusal, warned
from tests.support.machines import BY_ITS_WIDTH, HOIST, TRAVEL

EASY = {"torque_nm": 200, "output_speed_rpm": 100}
ENGLISH = (
    "shredder, extruder, aerator, trommel, rotary valve, apron feeder, screw compressor, "
    "screw press, Roots blower, vacuum pump, gear pump, progressive cavity pump, "
    "cooling tower fan, gate, chipper, pelletiser, packaging machine"
)
HUNGARIAN = "extruder, cellás adagoló, csavarkompresszor, vákuumszivattyú, csomagológép"


def stated(api, request):
    found = answer(api, "checks/gearmotor", request | {"article": "E-32.41.125-40-B3"})
    return found["check_request"]


@pytest.mark.parametrize("name", f"{ENGLISH}, {HUNGARIAN}".split(", "))
def test_an_everyday_machine_is_found_and_its_class_is_model_labelled(api, name):
    chosen = answer(api, "selections/gearmotor", EASY | {"machine": name})["selected"]
    assert "machine_model_labelled" in warned(chosen)


def test_tph_mph_and_per_mille(api):
    assert stated(api, BY_ITS_WIDTH | {"throughput_t_h": "120 tph"})["throughput_t_h"] == 120
    travel = stated(api, TRAVEL | {"speed_m_s": "2 mph", "incline_deg": "20 ‰"})
    # A mile is 1609.344 m, and atan 0.02 is 1.1458°.
    assert travel["speed_m_s"] == approx(0.89408)
    assert travel["incline_deg"] == approx(1.1458, abs=1e-4)


def test_which_ton_is_asked(api):
    request = HOIST | {"mass_kg": "2 tons"}
    assert refusal(api, "selections/gearmotor", request).keys() == {"mass_kg"}
    assert "which ton is meant" in api.get("/select/gearmotor/", request).text


def test_a_page_suggests_machines_by_their_names(api):
    page = api.get("/select/gearmotor/", EASY | {"machine": "exhaust fan"}).text
    assert "Try: Industrial fan (IV); Cooling tower fan (IV)." in page


def test_the_hungarian_advice_has_a_decimal_comma(api):
    request = EASY | {"torque_nm": "1,125"}
    page = api.get("/select/gearmotor/", request, headers={"Accept-Language": "hu"}).text
    assert "1,1250" in page and "1.125" not in page


def test_a_symbol_keeps_its_case(api):
    page = api.get("/select/gearmotor/").text
    assert ">f2<" in page and ">F2<" not in page and "\N{GREEK CAPITAL LETTER MU}" not in page
