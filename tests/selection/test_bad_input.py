import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selection.inputs import Choice, Choices, Number
from selection.registry import calculators
from tests.support.api import refusal

ROUTE = "selections/gearmotor"
GOOD = {"output_speed_rpm": 100, "power_kw": 1}
BAD = [
    ({"power_kw": ""}, "power_kw", "required"),
    ({"output_speed_rpm": ""}, "output_speed_rpm", "required"),
    ({"torque_nm": 5}, "torque_nm", "conflict"),
    ({"power_kw": 0}, "power_kw", "out_of_range"),
    ({"power_kw": -1}, "power_kw", "out_of_range"),
    ({"power_kw": "NaN"}, "power_kw", "not_a_number"),
    ({"power_kw": "Infinity"}, "power_kw", "not_a_number"),
    ({"power_kw": True}, "power_kw", "not_a_number"),
    ({"power_kw": "1,500"}, "power_kw", "ambiguous_number"),
    ({"power_kw": "5 Nm"}, "power_kw", "wrong_unit"),
    ({"hours_per_day": 25}, "hours_per_day", "out_of_range"),
    ({"machine": "conveyer"}, "machine", "unknown_choice"),
    ({"shaft_element": "sprocket"}, "pitch_diameter_mm", "required"),
    ({"pitch_diameter_mm": 100}, "shaft_element", "required"),
]


@pytest.mark.parametrize(
    ("change", "field", "code"),
    [
        *BAD,
        ({"colour": 1}, "colour", "unknown_field"),
        ({"mass_kg": 9}, "mass_kg", "not_applicable"),
    ],
)
def test_the_api_names_the_field(api, change, field, code):
    assert refusal(api, ROUTE, GOOD | change)[field] == code


@pytest.mark.parametrize(("change", "field", "code"), BAD)
def test_the_page_has_a_message_at_the_field(client, catalogue, change, field, code):
    page = client.get("/select/gearmotor/", GOOD | change).text
    assert re.search(rf'data-error-of="{field}">[^<]+<', page)
    assert "Calculation sheet" not in page


def test_the_page_refuses_a_mistyped_name_but_not_a_mail_programs_tag(client, catalogue):
    assert (
        "Did you mean hours_per_day?"
        in client.get("/select/gearmotor/", GOOD | {"hours_a_day": 24}).text
    )
    assert "Calculation sheet" in client.get("/select/gearmotor/", GOOD | {"utm_source": "x"}).text


def test_users_text_stays_text(client, catalogue):
    page = client.get("/check/gearmotor/", {"<i>": "1", "article": '"><i>', "power_kw": "<i>"}).text
    assert "<i>" not in page
    assert "&lt;i&gt;" in page


@pytest.mark.parametrize(
    ("body", "status", "word"),
    [
        ('{"output_speed_rpm": 100, "power_kw": NaN}', 400, "power_kw"),
        ('{"output_speed_rpm": 100, "power_kw": 1e999}', 400, "power_kw"),
        ('{"output_speed_rpm": 100, "power_kw": 1%s}' % ("0" * 400), 400, "power_kw"),
        ('{"\\ud800": 1}', 400, "unknown_field"),
        ("[1]", 400, "not_an_object"),
        ("{", 400, "parse_error"),
        ('{\n"power_kw": x}', 400, "line 2, column 13"),
        ("9" * 5000, 400, "too many digits"),
        ("[" * 100_000, 400, "too_deep"),
        ("[" * 9 + "]" * 9, 400, "too_deep"),
        (" " * 2_000_000, 413, "body_too_large"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_broken_bodies(api, body, status, word):
    response = api.post(f"/api/v1/{ROUTE}/", body, content_type="application/json")
    assert (response.status_code, word in response.text) == (status, True)


def extremes(each, catalogue):
    if isinstance(each, Number):
        middle = st.integers(each.low, each.high) if each.whole else st.floats(each.low, each.high)
        return st.sampled_from([each.low, each.high]) | middle
    if isinstance(each, Choice):
        one = st.sampled_from([*each.choices(catalogue)])
        return st.lists(one, max_size=2) if isinstance(each, Choices) else one
    return st.text(max_size=5)


@pytest.mark.parametrize(
    "calculator", calculators("select", "check"), ids=lambda c: f"{c.mode}-{c.name}"
)
@settings(max_examples=60)
@given(data=st.data())
def test_no_value_in_range_breaks_a_page(client, catalogue, calculator, data):
    values = dict(calculator.example)
    for name in data.draw(st.lists(st.sampled_from([*calculator.inputs]), max_size=4)):
        values[name] = data.draw(extremes(calculator.inputs[name], catalogue), name)
    page = client.get(calculator.link(values))
    assert page.status_code == 200
    assert not re.search(r"\b(nan|inf)\b", page.text)
