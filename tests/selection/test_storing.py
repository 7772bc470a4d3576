"""A stored result keeps its warnings' weights, and can be read in any language."""

import json

from django.utils import translation

from calculations.sheet import Weight
from selection import storing
from selection.registry import CALCULATORS, JOB
from selection.wording import local_designation


def stored(catalogue):
    search = CALCULATORS[JOB, "drive_train"]
    found = search.run(search.example, catalogue).result
    return found, json.loads(json.dumps(storing.dump(found)))


def test_a_result_comes_back_with_its_weights_and_terms(catalogue):
    found, data = stored(catalogue)
    loaded = storing.load_selection(data).selected
    weights = [each.weight for each in found.selected.warnings]
    assert len(set(weights)) > 1
    assert [each.weight for each in loaded.warnings] == weights
    assert loaded.designation.pieces == found.selected.designation.pieces


def test_a_result_of_version_0_2_gets_them_too(catalogue):
    _, data = stored(catalogue)
    data["selected"]["designation"] = "E-32.41.125-12.5-B3 + 24B-1, 122 links"
    data["selected"]["warnings"] = [
        {"code": "start_not_checked", "params": {}},
        {"code": "driven_shaft_loads", "params": {}},
    ]
    loaded = storing.load_selection(data).selected
    assert [each.weight for each in loaded.warnings] == [Weight.CALM, Weight.NOTICE]
    with translation.override("hu"):
        assert local_designation(loaded.designation) == "E-32.41.125-12.5-B3 + 24B-1, 122 lánctag"
