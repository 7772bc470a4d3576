"""A program that was written against a release keeps working."""

import ast
import json
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest

import calculations
from calculations.compat.forwarding import _FORWARDED
from calculations.gearmotor import check
from calculations.gearmotor.demand import Request, work_out_demand
from calculations.gearmotor.request import OVERRIDES
from calculations.gearmotor.search import Search
from calculations.load import torque_load
from tests.releases.names import parameters, public_names
from tests.support.processes import ROOT

RELEASES = sorted(Path(__file__).parent.glob("*.names.json"))


def takes_the_old_calls(old, new):
    def bare(listed):
        return [each.strip(":=") for each in listed]

    by_place = [each for each in old if not each.startswith((":", "*"))]
    may_be_left_out = {each.strip(":=") for each in new if each.endswith("=")} | {"*", "**"}
    return (
        [each.rstrip("=") for each in new[: len(by_place)]] == bare(by_place)
        and set(bare(old)) <= set(bare(new))
        and set(bare(new)) - set(bare(each for each in old if each[-1] != "=")) <= may_be_left_out
    )


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_every_public_name_takes_the_arguments_that_it_took(release):
    broken = {}
    for path, old in json.loads(release.read_text()).items():
        module, _, names = path.partition(":")
        new = parameters(reduce(getattr, names.split("."), import_module(module)))
        if not takes_the_old_calls(old, new):
            broken[path] = old, new
    assert not broken


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_tuple_of_the_last_release_still_unpacks():
    grown = {}
    for path, old in json.loads(RELEASES[-1].read_text()).items():
        module, _, name = path.partition(":")
        thing = getattr(import_module(module), name, None)
        if isinstance(thing, type) and issubclass(thing, tuple) and len(thing._fields) != len(old):
            grown[path] = thing._fields
    assert not grown


@pytest.mark.parametrize(
    ("new", "works"),
    [
        (["a", "b=", "c="], True),
        (["a", "b"], False),
        (["b=", "a="], False),
        (["a", "b=", "c"], False),
    ],
)
def test_what_counts_as_a_break(new, works):
    assert takes_the_old_calls(["a", "b="], new) is works


def test_a_name_that_lost_its_job_warns_and_forwards(catalogue):
    units = catalogue.gearmotors
    demand = work_out_demand(units.factors, Request(torque_load(95, 690)))
    search = Search(units, demand)
    best = search.best()
    with pytest.deprecated_call():
        assert check.speed_error_percent(demand, best.unit) == pytest.approx(500 / 95)
    with pytest.deprecated_call():
        assert best in list(search.adequate(units.units))
    with pytest.deprecated_call():
        from calculations.sheet import Passage
    with pytest.deprecated_call():
        assert demand.passages[0].steps == Passage(demand.working.steps).steps


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_adequate_leaves_out_the_units_that_lack_the_reserve(catalogue):
    units = catalogue.gearmotors
    request = Request(torque_load(50, 80), overrides=dict.fromkeys(OVERRIDES, 1))
    search = Search(units, work_out_demand(units.factors, request))
    at_50 = [unit for unit in units.units if unit.speed_rpm == 50]
    found = {}
    for reserve in (1, 3):
        found[reserve] = {each.unit for each in search.adequate(at_50, reserve)}
        torque_nm = 80 * reserve
        power_kw = torque_nm * 50 / 9549.3
        assert found[reserve] == {
            unit
            for unit in at_50
            if unit.torque_nm >= torque_nm and unit.motor_power_kw >= power_kw
        }
    assert set() < found[3] < found[1]


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_star_import_gives_the_old_names():
    names = {}
    exec("from calculations.sheet import *\nfrom calculations.train.model import *", names)
    assert {"Passage", "Sheet", "GearedRequest"} <= names.keys()


def test_a_release_promises_only_what_the_package_lists():
    promised = {path.split(".")[0] for path in public_names() if path.startswith("calculations")}
    assert promised == {f"calculations:{name}" for name in calculations.__all__}


def test_current_code_imports_no_name_from_where_it_once_was():
    """import-linter cannot see this, because such an import names no module of `compat`."""
    folders = ("calculations", "catalogue", "drivepick", "quotes", "selection")
    files = [path for folder in folders for path in (ROOT / folder).rglob("*.py")]
    old = [
        (path.name, node.module, alias.name)
        for path in files
        if "compat" not in path.parts
        for node in ast.walk(ast.parse(path.read_text()))
        if isinstance(node, ast.ImportFrom)
        for alias in node.names
        if alias.name in _FORWARDED.get(node.module, ())
    ]
    assert len(files) > 100
    assert not old
