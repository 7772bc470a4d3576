"""The search of a gearmotor with a stage, for machines' loads, and through the stages' protocol."""

import random
from dataclasses import dataclass, replace

import pytest

from calculations import (
    ChainStages,
    GearedDrive,
    GearmotorRequest,
    select_whole_drive,
    torque_load,
)
from calculations.gearmotor.catalogue import GearmotorCatalogue
from calculations.train import two_stages
from selection.registry import CALCULATORS, JOB
from tests.support import machines, plain_scan

SEARCH = CALCULATORS[JOB, "drive_train"]
LOADS = {
    "a torque": {"torque_nm": 120, "output_speed_rpm": 75},
    "a hoist": machines.HOIST,
    "a conveyor with heavy masses": machines.CAR | {"mass_kg": 3000},
    "a conveyor on an inverter": machines.CAR | {"mass_kg": 3000, "supply": "inverter"},
    "a screw": machines.SCREW,
    "an agitator": machines.AGITATOR,
    "a shock past the chain's method": {
        "torque_nm": 300,
        "output_speed_rpm": 20,
        "shock_factor": 4.5,
    },
}


def with_some_units(catalogue, count):
    whole = catalogue.gearmotors
    limits = {(frame.series.name, frame.size): frame.radial_limits for frame in whole.frames}
    units = random.Random(count).sample(whole.units, count)
    return replace(
        catalogue,
        gearmotors=GearmotorCatalogue(whole.series.values(), units, limits, whole.factors),
    )


def assert_agrees_with_a_scan(catalogue, given):
    request = SEARCH.run(given, catalogue).request
    kinds = [kind.from_stock() for kind in request.kinds]
    units = catalogue.gearmotors.units
    scanned = [plain_scan.scanned(catalogue, request, kind, units) for kind in kinds]
    assert any(scanned), "this load tests nothing"
    assert [plain_scan.searched(catalogue, request, kind) for kind in kinds] == scanned


@pytest.mark.parametrize("name", LOADS)
def test_the_search_agrees_with_a_plain_scan(catalogue, name, monkeypatch):
    # With so few units, only small batches make the search go from one batch to the next.
    monkeypatch.setattr("calculations.train.prospects._FIRST_BATCH", 1)
    assert_agrees_with_a_scan(with_some_units(catalogue, 14), LOADS[name])


@pytest.mark.slow
@pytest.mark.parametrize("name", ["a hoist", "a conveyor with heavy masses"])
def test_it_does_so_on_the_whole_starting_catalogue(catalogue, name):
    assert_agrees_with_a_scan(catalogue, LOADS[name])


def test_a_referral_of_the_load_does_not_buy_a_stage(catalogue):
    screw = {
        "application": "screw",
        "throughput_t_h": 9,
        "length_m": 10,
        "screw_diameter_mm": 250,
        "output_speed_rpm": 50,
        "resistance_factor": 0.8,
    }
    found = SEARCH.run(screw, catalogue).result
    assert found.selected.values["layout"] == "gearmotor_alone"
    assert found.selected.values["size"] == "50"
    for drive in (found.selected, *found.alternatives):
        assert drive.verdict == "refer"


@pytest.mark.parametrize("referred", [{"shock_factor": 4.5}, {"chain_centre_distance_mm": 9000}])
def test_a_search_whose_drives_are_all_referred_does_not_try_them_all(
    catalogue, referred, monkeypatch
):
    sized = []
    size = two_stages.size_countershaft
    monkeypatch.setattr(
        two_stages, "size_countershaft", lambda *given: sized.append(1) or size(*given)
    )
    motor = {"motor_power_kw": 7.5, "motor_speed_rpm": 1450, "output_speed_rpm": 330}
    assert SEARCH.run(motor | referred, catalogue).result.verdict == "refer"
    # There are some hundred thousand of them.
    assert 0 < len(sized) < 5000


@dataclass(frozen=True, eq=False)
class Lossy(ChainStages):
    """A kind that the package has never heard of, with a gear's wheel and a belt's losses."""

    traits = ChainStages.traits._replace(
        name="lossy", drive_type="v_belt", shaft_element="gear", can_slip=True
    )


def test_a_new_kind_of_stage_needs_only_the_protocol(catalogue):
    request = GearmotorRequest(torque_load(speed_rpm=5, torque_nm=3000))
    drive = select_whole_drive(catalogue, GearedDrive(request, (Lossy(catalogue.chains),))).selected
    stage = drive.stages[1]
    efficiency = catalogue.drive_types["v_belt"].max_efficiency_percent / 100
    assert drive.values["layout"] == "gearmotor_lossy"
    assert drive.values["gearmotor_torque_nm"] == pytest.approx(
        3000 / stage.values["ratio"] / efficiency
    )
    assert "stall" not in {check.code for check in drive.checks}
