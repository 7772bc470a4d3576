"""How the driven machine's load reaches a gearmotor through a belt or chain stage."""

from dataclasses import replace
from typing import NamedTuple

from calculations import units
from calculations.chain.layout import Drive as ChainDrive
from calculations.gearmotor.catalogue import Unit
from calculations.gearmotor.demand import Request
from calculations.load import Load
from calculations.sheet import Sheet
from calculations.train.model import Stage, ratio_of, wheels_mm


class Flow(NamedTuple):
    output_speed_rpm: float
    output_torque_nm: float
    # On the gearmotor's shaft, with the stage's loss.
    torque_nm: float
    power_kw: float


def flow(load: Load, unit: Unit, ratio: float, efficiency: float) -> Flow:
    speed = unit.speed_rpm / ratio
    output = load.torque_at(speed)
    torque = output / (ratio * efficiency)
    return Flow(speed, output, torque, units.power_kw(torque, unit.speed_rpm))


def on_the_gearmotor(
    driven: Request, unit: Unit, stage: Stage, efficiency: float, pull_n: float
) -> Request:
    """The request as the gearmotor sees it. The machine's own bearings take its shaft loads."""
    ratio, starting = ratio_of(stage), driven.starting_torque_nm
    torque = flow(driven.load, unit, ratio, efficiency).torque_nm
    teeth = stage.driver_teeth if isinstance(stage, ChainDrive) else None
    return replace(
        driven,
        load=Load(unit.speed_rpm, torque, Sheet("load", ""), can_run_away=driven.load.can_run_away),
        starting_torque_nm=starting and starting / (ratio * efficiency),
        radial_load_n=pull_n,
        axial_load_n=0,
        shaft_element="sprocket" if teeth else "v_belt_pulley",
        pitch_diameter_mm=wheels_mm(stage)[0],
        sprocket_teeth=teeth,
    )
