"""A result says what the request left out, and how far the drive would still hold."""

import copy
import math
import pickle
import random
from collections import Counter
from itertools import pairwise

import pytest

from calculations import Duty, GearmotorRequest, select_gearmotor, torque_load
from calculations.chain.request import LUBRICATIONS
from calculations.duty import LOAD_CLASSES
from drivepick.common.problems import InputError
from selection.assumptions import questions
from selection.kinds.applications.inputs import ON_A_DRUM
from selection.registry import CALCULATORS
from tests.support.api import answer
from tests.support.jobs import searched
from tests.support.machines import BY_ITS_WIDTH, HOIST, PULL, SCREW
from tests.support.quotes import CONVEYOR, pdf_text
from tests.support.requests import SEARCHES

EASY = {"torque_nm": 550, "output_speed_rpm": 100}
TIGHT = EASY | {"torque_nm": 680}
STATED = {"load_class": "I", "hours_per_day": 8, "starts_per_hour": 10, "ambient_c": 20}
STATED |= {"radial_load_n": 0, "output_shaft": "horizontal", "reversing": False}
STATED |= {"speed_tolerance_percent": 13, "load_inertia_kgm2": 0.1}
SEVERITY = ["pass", "refer", "fail"]


def by_field(solution):
    return {each["field"]: each for each in solution["assumptions"]}


def assumed(api, request, kind="gearmotor"):
    return by_field(answer(api, f"selections/{kind}", request)["selected"])


def decisive(assumptions):
    return {field for field, each in assumptions.items() if each["decisive"]}


def test_the_worked_example(api):
    found = assumed(api, EASY)
    assert {field: (each["value"], each["holds_up_to"]) for field, each in found.items()} == {
        "load_class": ("I", "IV"),
        "hours_per_day": (8, 24),
        "starts_per_hour": (10, 100),
        "ambient_c": (20, 30),
        # The brochure's 500 daN for size 100 at 100/min.
        "radial_load_n": (0, 5000),
        "speed_tolerance_percent": (13, 0),
        "output_shaft": ("horizontal", None),
        "reversing": (False, None),
        "load_inertia_kgm2": (None, None),
    }
    assert decisive(found) == set()
    assert found["hours_per_day"]["message"] == "8\xa0h a day assumed; holds up to 24\xa0h."


def test_decisive_assumptions_do_not_change_the_verdict(api):
    tight = answer(api, "selections/gearmotor", TIGHT)["selected"]
    assert (tight["values"]["article"], tight["verdict"]) == ("E-32.41.100-100-B3-7.5kW", "pass")
    assert decisive(by_field(tight)) == {
        "load_class",
        "hours_per_day",
        "starts_per_hour",
        "ambient_c",
    }


def test_a_default_that_is_stated_is_no_assumption_and_stays_stated(api):
    chosen = answer(api, "selections/gearmotor", EASY | STATED)["selected"]
    assert chosen["assumptions"] == []
    assert answer(api, "checks/gearmotor", chosen["check_request"])["assumptions"] == []


def test_a_job_keeps_what_was_stated_apart_from_what_was_assumed(api, caller):
    request = {"torque_nm": 3000, "output_speed_rpm": 5, "hours_per_day": 8}
    drive = searched(caller(), request)["selected"]
    assert {"hours_per_day", "starts_per_hour"} & by_field(drive).keys() == {"starts_per_hour"}
    again = answer(api, "checks/drive_train", drive["check_request"])
    assert again["assumptions"] == drive["assumptions"]


def test_a_machine_s_defaults(api):
    found = assumed(api, BY_ITS_WIDTH)
    taken = {"machine_efficiency": 0.95, "special_resistance_n": 0, "friction": 0.02}
    taken |= {"belt_mass_kg_m": 9.1, "roller_mass_kg_m": 14.3}
    assert {field: found[field]["value"] for field in taken} == pytest.approx(taken)
    assert "load_class" not in found
    # 39.93 % of filling reach 45 % at 887.3 kg/m³.
    density = assumed(api, SCREW | {"output_speed_rpm": 50})["bulk_density_kg_m3"]
    assert (density["value"], density["holds_up_to"], density["decisive"]) == (1000, 888, True)


@pytest.mark.parametrize(("pull_n", "is_decisive"), [(7770, False), (7775, True)])
def test_a_machine_s_default_is_decisive_if_a_tenth_more_load_is_too_much(api, pull_n, is_decisive):
    # The rated 900 Nm are 1.1 times the torque of 7773 N on a radius of 0.1 m, with η = 0.95.
    request = PULL | {"pull_n": pull_n, "drum_diameter_mm": 200, "speed_m_s": 0.42}
    found = by_field(answer(api, "checks/gearmotor", request | {"article": "E-32.41.125-40-B3"}))
    assert found["machine_efficiency"]["decisive"] is is_decisive


@pytest.mark.parametrize(("mass_kg", "is_decisive"), [(2030, False), (2050, True)])
def test_a_drum_on_the_shaft_is_the_usual_worse_case(api, mass_kg, is_decisive):
    # The shaft bears 10,000 N, which is the pull of 2039 kg on two falls.
    hoist = HOIST | {"article": "E-32.41.125-40-B3", "mass_kg": mass_kg, "drum_diameter_mm": 100}
    found = by_field(answer(api, "checks/gearmotor", hoist | {"speed_m_s": 0.1}))
    assert found["radial_load_n"]["decisive"] is is_decisive


def test_a_belt_and_a_chain_list_what_counts_for_them(api):
    drive = {"power_kw": 7.5, "driver_speed_rpm": 960, "driven_speed_rpm": 480}
    assert assumed(api, drive, "belt").keys() == {"load_class", "hours_per_day", "starting_torque"}
    assert assumed(api, drive | {"c2": 1.2}, "belt") == {}
    assert assumed(api, drive, "chain").keys() == {"load_class", "lubrication"}


def test_a_batch_lists_them_too(api):
    batch = {"selections": [{"kind": "gearmotor", "input": TIGHT}]}
    (only,) = answer(api, "selections/batch", batch)["results"]
    assert by_field(only["result"]["selected"]) == assumed(api, TIGHT)


def test_the_questions_are_in_the_customer_s_language(catalogue):
    request = TIGHT | {"load_class": "I", "starts_per_hour": 5, "ambient_c": 15}
    solution = CALCULATORS["select", "gearmotor"].run(request, catalogue).solution
    assert questions(solution, "hu").splitlines()[1:] == [
        "1. Naponta hány órát üzemel? Feltételezésünk: napi 8\xa0h."
    ]


def test_a_program_gets_them_and_can_store_them(catalogue):
    request = GearmotorRequest(torque_load(100, 680), Duty(hours_per_day=8))
    chosen = select_gearmotor(catalogue.gearmotors, request).selected
    fields = [each.field for each in chosen.assumptions if each.decisive]
    assert fields == ["load_class", "starts_per_hour", "ambient_c"]
    assert pickle.loads(pickle.dumps(chosen.assumptions)) == tuple(chosen.assumptions)
    assert copy.deepcopy(request) == request


LESS_IS_WORSE = (
    "machine_efficiency",
    "bulk_density_kg_m3",
    "ramp_s",
    "adhesion",
    "driven_share_percent",
)


def one_step_beyond(field, taken, edge):
    """None at the end of the scale."""
    if field == "load_class":
        return dict(pairwise(LOAD_CLASSES)).get(edge)
    if field == "starting_torque":
        return "high" if edge == "normal" else None
    if field == "lubrication":
        return dict(pairwise(LUBRICATIONS)).get(edge)
    if field == "rope_ends":
        return 2 if edge == 1 else None
    if field == "hours_per_day":
        return edge + 0.1 if edge < 24 else None
    if field == "speed_tolerance_percent":
        return round(edge - 0.1, 1) if edge else None
    if field in ("starts_per_hour", "ambient_c", "radial_load_n"):
        return edge + 1
    if not edge:
        return 0.001
    step = 10 ** (math.floor(math.log10(edge)) - 2)
    return edge - step if field in LESS_IS_WORSE or edge < taken else edge + step


USUAL_WORSE = {"load_class": "II", "hours_per_day": 16, "starts_per_hour": 60, "ambient_c": 30}
USUAL_WORSE |= {"starting_torque": "high", "speed_tolerance_percent": 5, "bulk_density_kg_m3": 600}
# For each kind: how many requests, and how many figures they must bring at least.
SAMPLES = {"gearmotor": (300, 1500), "belt": (40, 120), "chain": (60, 20), "drive_train": (50, 250)}


@pytest.mark.parametrize(("mode", "kind"), SEARCHES)
def test_a_drive_holds_at_every_figure_and_not_one_step_beyond(catalogue, mode, kind):
    count, least = SAMPLES[kind]
    tried = Counter()
    for seed in range(count):
        try:
            outcome = CALCULATORS[mode, kind].run(
                SEARCHES[mode, kind](random.Random(seed)), catalogue
            )
        except InputError:
            continue
        for solution in filter(None, (outcome.solution, *outcome.result.alternatives)):
            tried.update(figures_tried(outcome, solution))
    assert tried.total() >= least, tried


def figures_tried(outcome, solution):
    request = outcome.check_request(solution)
    usual_worse = USUAL_WORSE | {"rope_ends": 2}
    if request.get("application") == "hoist":
        usual_worse["load_class"] = "IV"

    def is_worse_with(field, value):
        again = outcome.check.run(request | {field: value}, outcome.snapshot).result
        # Behind a given motor, a larger countershaft is another drive.
        grown = again.values.get("bearing_unit") != solution.values.get("bearing_unit")
        return grown or SEVERITY.index(again.verdict) > SEVERITY.index(solution.verdict)

    for field, taken, edge, is_decisive in solution.assumptions:
        if field in usual_worse:
            assert is_worse_with(field, usual_worse[field]) is is_decisive, (request, field)
        if field == "radial_load_n" and request.get("application") in ON_A_DRUM:
            assert is_worse_with("shaft_element", "drum") is is_decisive, request
        if edge is None:
            continue
        assert not is_worse_with(field, edge), (request, field, edge)
        beyond = one_step_beyond(field, taken, edge)
        assert beyond is None or is_worse_with(field, beyond), (request, field, edge)
        yield field


def test_a_hoist_is_asked_about_up_to_a_crane_s_class(api):
    hoist = {"application": "hoist", "mass_kg": 1180, "speed_m_s": 0.2, "drum_diameter_mm": 200}
    load_class = assumed(api, hoist | {"brake_torque_nm": 40, "motor_poles": 4})["load_class"]
    assert load_class["decisive"] and load_class["holds_up_to"] in ("II", "III")


def test_a_lift_of_nothing_is_an_answer(api):
    level = {"application": "bulk_conveyor", "throughput_t_h": 100, "length_m": 15}
    level |= {"speed_m_s": 1.3, "drum_diameter_mm": 400, "belt_width_mm": 650, "supply": "inverter"}
    assert {"lift_m", "ramp_s"} <= assumed(api, level).keys()
    stated = answer(api, "selections/gearmotor", level | {"lift_m": 0})["selected"]
    assert "lift_m" not in [each["field"] for each in stated["assumptions"]]
    assert stated["check_request"]["lift_m"] == 0


def test_a_quote_prints_its_basis_in_the_customer_s_language(desk):
    design = {"kind": "gearmotor", "request": CONVEYOR}
    english = " ".join(pdf_text(desk.file(desk.draft(design, language="en"))).split())
    assert "10 starts an hour; an ambient of 20 °C" in english
    assert "h a day;" not in english
    hungarian = " ".join(pdf_text(desk.file(desk.draft(design, language="hu"))).split())
    assert "óránként 10 indítás" in hungarian
