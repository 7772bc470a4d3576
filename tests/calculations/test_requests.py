"""A request checks itself, so that a program cannot get a `pass` for nonsense."""

import math
from dataclasses import replace

import pytest

import calculations
from calculations import (
    BeltDrive,
    BeltLimits,
    BeltRequest,
    BeltStages,
    ChainDrive,
    ChainLimits,
    ChainRequest,
    ChainStages,
    Duty,
    GearedDrive,
    GearmotorRequest,
    GivenMotor,
    Leg,
    MotorDrive,
    RequestError,
    StageConditions,
    Train,
    check_unit,
    check_whole_drive,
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
    ("forced_cooling", lambda: GearmotorRequest(LOAD, supply="inverter", forced_cooling="no")),
    ("options", lambda: GearmotorRequest(LOAD, options="brake")),
    ("torque_limiter", lambda: StageConditions(torque_limiter="no")),
    ("driver_shaft", lambda: StageConditions(driver_shaft=38)),
    ("machine", lambda: Duty("II")),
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


def test_an_unknown_order_detail_is_passed_on_with_a_warning(catalogue):
    request = GearmotorRequest(LOAD, order={"colour": "RAL 5010"})
    chosen = select_gearmotor(catalogue.gearmotors, request).selected
    assert chosen.values["colour"] == "RAL 5010"
    assert "order_detail_not_checked" in {each.code for each in chosen.warnings}


def test_a_whole_drive_is_not_checked_under_other_conditions_than_the_requests(catalogue):
    chains = ChainStages(catalogue.chains)
    belts = BeltStages(catalogue.belts)
    drive = ChainDrive(catalogue.chains.chains["16B-1"], driver_teeth=19, driven_teeth=64)
    chain = chains.stage(drive)
    belt = belts.stage(BeltDrive(catalogue.belts.sections["SPA"], 140, 400, 2240, 2))
    motor = GivenMotor(power_kw=4, speed_rpm=1450)
    request = MotorDrive(motor, output_speed_rpm=150, first=Leg(belts), second=Leg(chains))
    train = Train(motor, (belt, chain))
    assert check_whole_drive(catalogue, request, train).verdict == "pass"

    geared = Train(catalogue.gearmotors.units[0], (chain,))
    dry = ChainStages(catalogue.chains, lubrication="none")
    for field, other, given in [
        ("source", replace(request, motor=GivenMotor(power_kw=400, speed_rpm=1450)), train),
        ("stages", replace(request, first=Leg(BeltStages(catalogue.belts, c2=20))), train),
        ("stages", request, Train(motor, (chain, belt))),
        ("stages", GearedDrive(GearmotorRequest(LOAD), (dry,)), geared),
        ("stages", GearedDrive(GearmotorRequest(LOAD), (belts,)), geared),
    ]:
        with pytest.raises(RequestError, match=field):
            check_whole_drive(catalogue, other, given)
    with pytest.raises(TypeError, match=r"ChainStages\.stage"):
        check_whole_drive(catalogue, request, Train(motor, (belt, drive)))


def test_a_vertical_shaft_is_referred(catalogue):
    units = catalogue.gearmotors
    request = GearmotorRequest(torque_load(speed_rpm=50, torque_nm=20), output_shaft="vertical")
    unit = next(each for each in units.units if each.speed_rpm == 50)
    assert check_unit(units, request, unit).verdict == "refer"


def test_the_manual_lists_every_public_name():
    table = (ROOT / "docs" / "python.md").read_text().split("lists |")[1].split("\n\n")[0]
    assert sorted(table.split("`")[1::2]) == sorted(calculations.__all__)
