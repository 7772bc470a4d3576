"""The special drives, as a Python program calls them."""

import math
from functools import partial

import pytest

from calculations.drive_types import Wanted, suitable_kinds
from calculations.flat_disc import FlatDisc, check_flat_disc
from calculations.gearbox import series
from calculations.gearbox.check import check_gearbox
from calculations.harmonic import check_harmonic, teeth_for
from calculations.planetary import planets, sizing
from calculations.planetary.check import check_planetary
from calculations.planetary.gears import USUAL_ROLES, Roles, meshes
from calculations.planetary.request import Request
from calculations.planetary.search import Limits, design_planetary
from calculations.refusals import RequestError
from calculations.sheet import Sheet
from calculations.variator import BeltVariator, variator_curves
from drivepick.common.problems import InputError
from selection.registry import refusals_in_words

gearbox = partial(series.Request, motor_speed_rpm=710, min_speed_rpm=224, max_speed_rpm=710)
planetary = partial(Request, layout="KB", roles=USUAL_ROLES["KB"])
belt = partial(BeltVariator, speed_rpm=960, power_kw=2.2, min_diameter_mm=90, max_diameter_mm=225)
DISC = FlatDisc(120, 30, 30, 2000, 0.3, 60, 1440)
TEETH = [[(21, 33), (24, 30), (27, 27)], [(18, 36), (27, 27)]]


def step_of(solution, name):
    """The last one, which for a gear of several stages is the whole gear's."""
    return [step for step in solution.steps if step.name == name][-1]


@pytest.mark.parametrize(
    ("call", "field", "code"),
    [
        (lambda: gearbox(phi=1.25, power_kw=-4), "power_kw", "out_of_range"),
        (lambda: gearbox(phi=1.3), "phi", "unknown_choice"),
        (lambda: gearbox(phi=1.25, steps=9), "steps", "conflict"),
        (lambda: gearbox(steps=2.5), "steps", "not_whole"),
        (lambda: gearbox(steps=4, max_speed_rpm=200), "max_speed_rpm", "out_of_range"),
        (lambda: check_gearbox(gearbox(phi=1.25), [[(0, 30)]]), "teeth", "unreadable"),
        (lambda: planetary(layout="kb"), "layout", "unknown_choice"),
        (lambda: planetary(torque_nm=-5000), "torque_nm", "out_of_range"),
        (lambda: planetary(sizing=sizing.Sizing(root_safety=0.5)), "root_safety", "out_of_range"),
        (lambda: planetary(roles=Roles("first", "second", "third")), "driven", "conflict"),
        (lambda: planetary(roles=Roles("first", "first", "carrier")), "driving", "conflict"),
        (lambda: check_planetary(planetary(), [(30, 120, 117, 267)]), "teeth", "unreadable"),
        (
            lambda: design_planetary(planetary(), Limits(min_teeth=3), print),
            "min_teeth",
            "out_of_range",
        ),
        (lambda: variator_curves(belt("Both")), "adjusted", "unknown_choice"),
        (lambda: variator_curves(belt("driver")), "fixed_diameter_mm", "required"),
        (
            lambda: variator_curves(belt("both", max_diameter_mm=80)),
            "max_diameter_mm",
            "out_of_range",
        ),
        (lambda: check_flat_disc(DISC._replace(torque_nm=-60)), "torque_nm", "out_of_range"),
        (lambda: teeth_for("Harmonic", 100), "kind", "unknown_choice"),
        (lambda: check_harmonic("harmonic", (200, 202, 198), None), "teeth", "required"),
        (lambda: suitable_kinds({}, Wanted(37, 12, 1450, "skew")), "shafts", "unknown_choice"),
    ],
)
def test_a_refusal_names_its_field_and_has_a_sentence(call, field, code):
    with pytest.raises(RequestError) as refusal:
        call()
    assert (refusal.value.field, refusal.value.code) == (field, code)
    with pytest.raises(InputError), refusals_in_words():
        call()


def test_a_program_may_ask_for_more_than_the_service_does():
    assert len(series.speed_series(gearbox(steps=30)).speeds_rpm) == 30
    assert len(series.speed_series(gearbox(phi=1.25, steps=6)).speeds_rpm) == 6
    four_stages = check_planetary(planetary(), [(18, 18, 54)] * 4)
    assert four_stages.values["ratio"] == pytest.approx(4**4)


def test_a_later_stage_may_run_slower_than_a_request_can():
    solution = check_planetary(planetary(speed_rpm=0.01), [(30, 120, 270)] * 2)
    assert solution.values["output_speed_rpm"] == pytest.approx(0.0001)


def test_rounded_speeds_print_the_rounding_of_their_steps():
    solution = check_gearbox(gearbox(phi=1.25), TEETH)
    steps = step_of(solution, "steps")
    phi = step_of(solution, "phi")
    assert steps.formula == "1 + round(lg {R} / lg {φ})"
    assert phi.formula == "10^(round(20·lg {R} / ({Z} − 1)) / 20)"
    assert steps.value == 1 + round(math.log10(710 / 224) / math.log10(phi.value))
    assert phi.value == 10 ** (round(20 * math.log10(710 / 224) / 5) / 20)


def test_a_stage_that_locks_prints_the_minimum_that_it_causes():
    backwards = planetary(layout="K+K", roles=USUAL_ROLES["K+K"].backwards)
    efficiency = step_of(check_planetary(backwards, [(49, 50, 51, 50)] * 2), "efficiency")
    assert efficiency.formula == "min({η_1}·{η_2}; {η_1}; {η_2})"
    assert efficiency.value == pytest.approx(-58.65, rel=3e-3)


def test_the_pair_back_to_the_axis_is_printed(catalogue):
    gears = {"cylindrical_gear": catalogue.drive_types["cylindrical_gear"]}
    stages = step_of(suitable_kinds(gears, Wanted(37, 3, 1450, "coaxial")), "stages")
    assert (stages.formula, stages.value) == ("max(2; ⌈lg {i} / lg {i_max}⌉)", 2)


def test_the_old_calls_still_hand_on_the_size_through_the_sheet():
    sheet = Sheet("planetary", "lectures")
    wheels = meshes("KB", (18, 54, 126))
    speeds_rpm = {"first": 1450, "second": 0, "carrier": 181.25}
    torques_nm = {"first": 10_000 / 3, "second": 70_000 / 3, "carrier": -80_000 / 3}
    with pytest.deprecated_call():
        assert sizing.size_kb(sheet, sizing.Sizing(), wheels["first"], 10_000, 3) is None
    with pytest.deprecated_call():
        planets.write_planets(sheet, wheels, speeds_rpm, torques_nm)
    assert sheet.values["module_mm"] == 8
    assert sheet.values["pin_force_n"] == pytest.approx(2 * 10_000 / 3 / 0.072)
