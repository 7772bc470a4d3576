"""A request checks itself, so that a program cannot get a `pass` for nonsense."""

import math

import pytest

import calculations
from calculations import (
    BeltLimits,
    BeltRequest,
    ChainLimits,
    ChainRequest,
    Duty,
    GearmotorRequest,
    GivenMotor,
    RequestError,
    StageConditions,
    check_unit,
    conveyor_load,
    hoist_load,
    power_load,
    select_gearmotor,
    torque_load,
)
from tests.support.processes import ROOT

LOAD = torque_load(speed_rpm=50, torque_nm=100)
REFUSED = [
    ("torque_nm", lambda: torque_load(speed_rpm=50, torque_nm=-5000)),
    ("torque_nm", lambda: torque_load(speed_rpm=50, torque_nm=math.nan)),
    ("speed_rpm", lambda: power_load(speed_rpm=0, power_kw=1)),
    ("mass_kg", lambda: conveyor_load(-1, 0.3, 10, 0.8, 400, 0.95)),
    ("mass_kg", lambda: hoist_load(mass_kg=-500, speed_m_s=0.3, drum_diameter_mm=300)),
    ("output_shaft", lambda: GearmotorRequest(LOAD, output_shaft="Vertical")),
    ("shaft_element", lambda: GearmotorRequest(LOAD, pitch_diameter_mm=100)),
    ("pitch_diameter_mm", lambda: GearmotorRequest(LOAD, shaft_element="sprocket")),
    ("supply", lambda: GearmotorRequest(LOAD, supply="VFD")),
    ("radial_load_n", lambda: GearmotorRequest(LOAD, radial_load_n=-9000)),
    ("hours_per_day", lambda: Duty(hours_per_day=25)),
    ("load_class", lambda: Duty(load_class="iii")),
    ("power_kw", lambda: BeltRequest(power_kw=-45, driver_speed_rpm=1450)),
    ("max_belts", lambda: BeltLimits(max_belts=0)),
    ("lubrication", lambda: ChainRequest(power_kw=5, driver_speed_rpm=100, lubrication="Dry")),
    ("series", lambda: ChainLimits(series="b")),
    ("speed_rpm", lambda: GivenMotor(power_kw=4, speed_rpm=-1450)),
    ("speed_tolerance_percent", lambda: StageConditions(speed_tolerance_percent=-3)),
]


@pytest.mark.parametrize(("field", "make"), REFUSED)
def test_bad_input_is_refused_by_name(field, make):
    with pytest.raises(RequestError, match=field) as refused:
        make()
    assert refused.value.field == field


def test_a_misspelt_override_is_refused():
    with pytest.raises(RequestError, match="F1"):
        GearmotorRequest(LOAD, overrides={"F1": 2})


def test_an_input_that_does_not_apply_is_named_on_the_sheet(catalogue):
    chosen = select_gearmotor(catalogue.gearmotors, GearmotorRequest(LOAD, ramp_s=2)).selected
    (warning,) = (each for each in chosen.warnings if each.code == "only_on_an_inverter")
    assert warning.params == {"field": "ramp_s"}


def test_a_vertical_shaft_is_referred(catalogue):
    units = catalogue.gearmotors
    request = GearmotorRequest(torque_load(speed_rpm=50, torque_nm=20), output_shaft="vertical")
    unit = next(each for each in units.units if each.speed_rpm == 50)
    assert check_unit(units, request, unit).verdict == "refer"


def test_the_manual_lists_every_public_name():
    table = (ROOT / "docs" / "python.md").read_text().split("lists |")[1].split("\n\n")[0]
    assert sorted(table.split("`")[1::2]) == sorted(calculations.__all__)
