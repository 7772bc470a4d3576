"""An answer is put together from pieces that requests share. None of that may show."""

import json

import pytest
from django.utils import translation

from calculations.sheet import Sheet
from catalogue import models
from drivepick.accounts.authentication import forget_keys
from quotes.models import Customer
from selection.lines import lines
from tests.support.api import answer, by_code
from tests.support.catalogue import price_list

ROUTE = "selections/gearmotor"
URL = f"/api/v1/{ROUTE}/"
WANTED = {"power_kw": 10, "output_speed_rpm": 100, "load_class": "II", "hours_per_day": 16}


def steps(solution):
    return {step["name"]: step for step in solution["steps"]}


def in_turns(api, request):
    """Each language's answer, twice, so that each comes after the other has filled the caches."""
    for language in ("en", "hu", "en", "hu"):
        response = api.post(URL, request, headers={"accept-language": language})
        assert response.status_code == 200, response.content
        yield language, response.json()


def test_the_figures_are_the_same_in_each_language(api):
    # The method's first worked case: f = 1.1·1.12, and 10 kW at 100/min are 954.93 Nm.
    for _language, body in in_turns(api, WANTED):
        chosen = body["selected"]
        torque = by_code(chosen["checks"])["torque"]
        assert (chosen["designation"], body["verdict"]) == ("E-32.41.125-100-B3", "pass")
        assert chosen["values"]["service_factor"] == pytest.approx(1.232)
        assert steps(chosen)["required_power_kw"]["value"] == pytest.approx(12.32)
        assert (torque["demand"], torque["capacity"]) == pytest.approx((1176.47, 1460), abs=0.01)


def test_a_step_is_written_in_each_language(api):
    expected = {
        "en": ("Mechanical factor", "1.1·1.12·1"),
        "hu": ("Mechanikai tényező", "1,1·1,12·1"),
    }
    for language, body in in_turns(api, WANTED):
        step = steps(body["selected"])["mechanical_factor"]
        assert (step["label"], step["substituted"]) == expected[language]


def test_a_formulas_own_constants_take_each_languages_decimal_mark(api):
    expected = {
        "en": "P_N·(100 / η_N − 1)·(0.4 + 0.6·p²)",
        "hu": "P_N·(100 / η_N − 1)·(0,4 + 0,6·p²)",
    }
    for language, body in in_turns(api, WANTED):
        assert steps(body["selected"])["motor_loss_kw"]["formula"] == expected[language]


def test_a_check_is_written_in_each_language(api):
    expected = {
        "en": ("Motor power", "12.32\u00a0kW against a limit of 15\u00a0kW."),
        "hu": ("Motorteljesítmény", "12,32\u00a0kW, a határ 15\u00a0kW."),
    }
    for language, body in in_turns(api, WANTED):
        check = by_code(body["selected"]["checks"])["motor_power"]
        assert (check["label"], check["message"]) == expected[language]


def test_a_reason_is_written_in_each_language(api):
    expected = {
        "en": "The ratings hold from 0 to 40 °C. Ask the maker.",
        "hu": "A névleges adatok 0 és 40 °C között érvényesek. Kérdezze meg a gyártót.",
    }
    for language, body in in_turns(api, WANTED | {"ambient_c": -5}):
        check = by_code(body["selected"]["checks"])["ambient"]
        assert (check["verdict"], check["message"]) == ("refer", expected[language])


def test_a_warning_is_written_in_each_language(api):
    expected = {
        "en": "f1 = 1.25 was given in the request, in place of the table's.",
        "hu": "f1 = 1,25: a táblázat értéke helyett a kérésben megadott érték.",
    }
    for language, body in in_turns(api, WANTED | {"f1": 1.25}):
        assert by_code(body["selected"]["warnings"])["overridden"]["message"] == expected[language]


def test_advice_is_written_in_each_language(api):
    # 15 kW at 100/min are 1432.39 Nm.
    article = "E-32.41.125-100-B3-15kW"
    expected = {
        "en": f"{article} would carry a load of up to 1432.3 Nm in this duty.",
        "hu": f"{article}: ebben az üzemben legfeljebb 1432,3 Nm terhelést bírna el.",
    }
    for language, body in in_turns(api, {"torque_nm": 1450, "output_speed_rpm": 100}):
        assert body["selected"] is None
        assert by_code(body["advice"])["lower_the_load"]["message"] == expected[language]


def test_an_edit_shows_in_the_next_sheet_of_the_same_unit(api):
    before = answer(api, ROUTE, WANTED)["selected"]
    models.Series.objects.update(best_efficiency_percent=90, max_ambient_c=15)
    models.LoadFactor.objects.filter(load_class="II").update(f1=1.01)
    models.Rating.objects.filter(output_speed_rpm=100, motor_power_kw=15).update(
        output_torque_nm=1459, origin="derived"
    )
    after = answer(api, ROUTE, WANTED)["selected"]
    assert after["values"]["article"] == before["values"]["article"]
    assert steps(after)["best_output_kw"]["substituted"] == "15·90 / 100"
    assert steps(after)["f1"]["value"] == 1.01
    assert steps(after)["output_torque_nm"]["value"] == 1459
    assert by_code(after["checks"])["ambient"]["verdict"] == "refer"
    assert "derived" in by_code(after["warnings"])["data_origin"]["message"]


def test_an_own_factor_stays_with_its_request(api):
    usual = answer(api, ROUTE, WANTED)
    assert answer(api, ROUTE, WANTED | {"f2": 0.9})["selected"]["values"]["f2"] == 0.9
    assert answer(api, ROUTE, WANTED) == usual


def test_a_new_price_and_a_discount_show_at_once(caller):
    customer = Customer.objects.create(name="Portal")
    portal = caller("portal", f"--customer={customer.pk}")

    def net():
        forget_keys()
        return answer(portal, ROUTE, WANTED)["selected"]["price"]["net"]

    price_list(prices={"E-32.41.125-100-B3-15kW": 2000})
    assert net() == "2000"
    Customer.objects.update(discount_percent=10)
    assert net() == "1800"
    models.Price.objects.update(net_price=3000)
    assert net() == "2700"


@pytest.mark.parametrize(
    ("value", "english", "hungarian"),
    [
        (1.234567, "1.2346", "1,2346"),
        (9998.96, "9999", "9999"),
        (123456.7, "123\u00a0457", "123\u00a0457"),
        (0.00001234, "0.00001234", "0,00001234"),
        (0, "0", "0"),
        (-2.5, "(−2.5)", "(−2,5)"),
    ],
)
def test_numbers_of_any_size_are_put_into_a_formula(value, english, hungarian):
    sheet = Sheet("load", "mechanics")
    sheet.step("ratio", "i", "0.5·{a} + {b} %", 1, a=value, b=1.5)
    for language, expected in ("en", f"0.5·{english} + 1.5 %"), ("hu", f"0,5·{hungarian} + 1,5 %"):
        with translation.override(language):
            assert lines().steps(sheet.steps)[0]["substituted"] == expected


@pytest.mark.parametrize(
    ("encoding", "content_type", "accept", "status"),
    [
        ("utf-8", "application/json", "*/*", 200),
        ("utf-8-sig", "application/json", "application/json", 200),
        ("utf-16", "application/json", "text/html, */*;q=0.8", 200),
        ("utf-8", "application/json; charset=utf-8", "*/*", 200),
        ("utf-8", "text/plain", "*/*", 415),
        ("utf-8", "application/json", "text/html", 406),
    ],
)
def test_bodies_and_headers_as_clients_send_them(api, encoding, content_type, accept, status):
    body = json.dumps(WANTED).encode(encoding)
    response = api.generic("POST", URL, body, content_type, headers={"accept": accept})
    assert (response.status_code, response["Content-Type"]) == (status, "application/json")
    assert (response.json() == answer(api, ROUTE, WANTED)) == (status == 200)
