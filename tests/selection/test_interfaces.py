"""Pages, schema and command line, which all come from the same declarations."""

import json
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from selection.registry import CALCULATORS, calculators
from tests.support.api import answer

ROUTES = {"select": "selections", "check": "checks"}
IMMEDIATE = [each for mode in ROUTES for each in calculators(mode)]


def run(*args):
    call_command(*map(str, args), stdout=(output := StringIO()))
    return output.getvalue()


@pytest.mark.parametrize("calculator", IMMEDIATE, ids=lambda c: f"{c.mode}-{c.name}")
def test_three_ways_in_give_one_answer(api, client, calculator):
    body = answer(api, f"{ROUTES[calculator.mode]}/{calculator.name}", calculator.example)
    designation = body.get("selected", body)["designation"]
    flags = [f"--{name.replace('_', '-')}={value}" for name, value in calculator.example.items()]
    command = ("select" if calculator.mode == "select" else "check_drive", calculator.name, *flags)
    assert json.loads(run(*command, "--json")) == body
    assert run(*command).startswith(designation)
    assert f">{designation}</h2>" in client.get(calculator.example_link).text


def test_the_command_names_the_flag_of_bad_input(catalogue):
    with pytest.raises(CommandError, match="--hours-per-day: Must be from") as error:
        run("select", "gearmotor", "--output-speed-rpm", 9, "--power-kw", 1, "--hours-per-day", 25)
    assert error.value.returncode == 2


@pytest.mark.parametrize(("typed", "shown"), [("1,5", "1.5"), ("1.5", "1.5"), ("2 hp", "1.491")])
def test_the_form_reads_numbers_as_typed(client, catalogue, typed, shown):
    page = client.get("/select/gearmotor/", {"output_speed_rpm": "100", "power_kw": typed}).text
    assert f"<dd>{shown}\u00a0kW</dd>" in page


def test_answers_in_hungarian(api, client):
    example = CALCULATORS["select", "gearmotor"]
    page = client.get(example.example_link, headers={"accept-language": "hu"}).text
    assert "Szükséges üzemtényező</dt><dd>1,232" in page
    assert "Meglévő üzemtényező</dt><dd>1,5<" in page
    response = api.post("/api/v1/selections/gearmotor/", {}, headers={"accept-language": "hu"})
    assert response.json()["errors"][0]["message"] == "Ezt a mezőt ki kell tölteni."


def test_the_schema_is_valid_and_has_the_declared_inputs(api):
    run("spectacular", "--validate", "--fail-on-warn")
    route = api.get("/api/v1/schema/?format=json").json()["paths"]["/api/v1/selections/gearmotor/"]
    hours = route["post"]["requestBody"]["content"]["application/json"]["schema"]["properties"][
        "hours_per_day"
    ]
    assert hours["description"] == "Hours a day (h). If it is left out, 8 is assumed."
    # A generated client would send a default, and so turn the assumption into a fact.
    assert (hours["maximum"], hours.get("default")) == (24, None)


def test_one_setting_closes_selections_and_the_catalogue(api, client, admin_client, settings):
    settings.PUBLIC_SELECTION = False
    assert api.post("/api/v1/selections/gearmotor/", {}).status_code in (401, 403)
    assert api.get("/api/v1/catalogue/gearmotors/").status_code in (401, 403)
    for page in ("/select/gearmotor/", "/catalogue/"):
        assert client.get(page).url.startswith("/login/")
        assert admin_client.get(page).status_code == 200
