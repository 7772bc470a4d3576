"""Each rule stands once, with its source."""

import re
from importlib import import_module
from pkgutil import walk_packages

import pytest

import calculations
from calculations import (
    ChainStages,
    GearedDrive,
    GearmotorRequest,
    Verdict,
    select_gearmotor,
    select_whole_drive,
    torque_load,
)
from calculations.belt import rules as belt_rules
from calculations.chain import rules as chain_rules
from calculations.columns import UNKNOWN
from calculations.gearmotor import check
from calculations.gearmotor import rules as gearmotor_rules
from calculations.gearmotor.rule import UnitRule
from calculations.limits import Limit
from calculations.references import MANUAL
from calculations.sheet import compare
from tests.support.processes import ROOT


def every_reference():
    for found in walk_packages(calculations.__path__, "calculations."):
        for thing in list(vars(import_module(found.name)).values()):
            for each in (thing, *(vars(thing).values() if isinstance(thing, type) else ())):
                if callable(each):
                    yield from getattr(each, "references", ())


@pytest.mark.parametrize("module", [gearmotor_rules, belt_rules, chain_rules])
def test_every_rule_names_a_document_and_a_place_in_it(module):
    for rule in module.RULES:
        references = getattr(getattr(rule, "apply", rule), "references", None)
        assert references, rule
        assert all(each.document.title and each.place for each in references), rule


def test_every_place_in_the_manual_exists():
    places = {each.place for each in every_reference() if each.document is MANUAL}
    assert len(places) > 20
    missing = []
    for place in places:
        page, heading = place.split(": ", 1)
        headings = re.findall(r"^#+ (.*)", (ROOT / "docs" / page).read_text(), re.MULTILINE)
        if heading not in headings:
            missing.append(place)
    assert not missing


class LargeMotor(UnitRule):
    """A made-up rule: the motor has at least so many kilowatts."""

    code = "large_motor"
    unit = "kW"
    strength = False

    def __init__(self, least_kw):
        self.least_kw = least_kw

    def limit(self, case):
        return Limit(demand=self.least_kw, capacity=case.unit.motor_power_kw)


@pytest.fixture
def add_rule(monkeypatch):
    # This is `RULES` as the checks have sorted it when they were imported.
    listed = check._IN_THE_ORDER_OF_CHECKS
    assert set(listed) == {rule for rule in gearmotor_rules.UNIT_RULES if rule.code}
    return lambda rule: monkeypatch.setattr(check, "_IN_THE_ORDER_OF_CHECKS", [*listed, rule])


def test_a_listed_rule_drives_the_search_the_sheet_and_the_whole_drive(catalogue, add_rule):
    def chosen():
        alone = GearmotorRequest(torque_load(speed_rpm=50, torque_nm=80))
        slow = GearmotorRequest(torque_load(speed_rpm=5, torque_nm=300))
        whole = GearedDrive(slow, (ChainStages(catalogue.chains),))
        return (
            select_gearmotor(catalogue.gearmotors, alone).selected,
            select_whole_drive(catalogue, whole).selected,
        )

    assert all(each.values["motor_power_kw"] < 1.5 for each in chosen())
    add_rule(LargeMotor(least_kw=1.5))
    for solution in chosen():
        (added,) = (each for each in solution.checks if each.code == "large_motor")
        assert (added.verdict, added.demand) == (Verdict.PASS, 1.5)
        assert added.capacity == solution.values["motor_power_kw"] >= 1.5


def test_a_rule_with_an_unknown_figure_refers(catalogue, add_rule):
    add_rule(LargeMotor(least_kw=UNKNOWN))
    request = GearmotorRequest(torque_load(speed_rpm=50, torque_nm=80))
    assert select_gearmotor(catalogue.gearmotors, request).selected.verdict is Verdict.REFER


def test_a_comparison_with_an_unknown_capacity_refers_too():
    assert compare("belt", "speed", 10, UNKNOWN, "m/s").verdict is Verdict.REFER
