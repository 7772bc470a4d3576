"""Earlier names of the loads."""

from calculations.compat.forwarding import moved
from calculations.loads import (
    agitator,
    bulk_conveyor,
    conveyor,
    drum,
    elevator,
    hoist,
    load,
    screw,
    travel,
    turntable,
)

moved(
    "calculations.load",
    Load=load.Load,
    torque_load=load.torque_load,
    power_load=load.power_load,
    with_inertia=load.with_inertia,
    lifted=load.lifted,
    conveyor_load=conveyor.conveyor_load,
    hoist_load=hoist.hoist_load,
)
moved(
    "calculations.machines",
    pull_load=drum.pull_load,
    bulk_conveyor_load=bulk_conveyor.bulk_conveyor_load,
    screw_load=screw.screw_load,
    elevator_load=elevator.elevator_load,
    travel_load=travel.travel_load,
    turntable_load=turntable.turntable_load,
    agitator_load=agitator.agitator_load,
)
