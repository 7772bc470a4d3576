"""Drive engineering in plain Python: no Django, no I/O, and no text but codes and formulas.

`__all__` is the interface for programs. Any other name may change, unless a release up to 0.2 had
it: `compat` keeps those.
"""

from calculations.belt.check import check_belt_drive
from calculations.belt.request import Drive as BeltDrive
from calculations.belt.request import Limits as BeltLimits
from calculations.belt.request import Request as BeltRequest
from calculations.belt.selecting import design_belt
from calculations.belt.stage import BeltStages
from calculations.chain.check import check_chain_drive
from calculations.chain.request import Drive as ChainDrive
from calculations.chain.request import Limits as ChainLimits
from calculations.chain.request import Request as ChainRequest
from calculations.chain.selecting import design_chain
from calculations.chain.stage import ChainStages
from calculations.compat import everything as _earlier_releases  # noqa: F401
from calculations.duty import Duty
from calculations.gearmotor.proof import check_unit
from calculations.gearmotor.request import Request as GearmotorRequest
from calculations.gearmotor.selecting import select_gearmotor
from calculations.limits import Verdict
from calculations.loads.conveyor import conveyor_load
from calculations.loads.hoist import hoist_load
from calculations.loads.load import power_load, torque_load
from calculations.refusals import RequestError
from calculations.sheet import Selection, Solution
from calculations.train.check import check_whole_drive
from calculations.train.request import (
    GearedDrive,
    GivenMotor,
    Leg,
    MotorDrive,
    StageConditions,
    Train,
)
from calculations.train.search import select_whole_drive

__all__ = [
    "BeltDrive",
    "BeltLimits",
    "BeltRequest",
    "BeltStages",
    "ChainDrive",
    "ChainLimits",
    "ChainRequest",
    "ChainStages",
    "Duty",
    "GearedDrive",
    "GearmotorRequest",
    "GivenMotor",
    "Leg",
    "MotorDrive",
    "RequestError",
    "Selection",
    "Solution",
    "StageConditions",
    "Train",
    "Verdict",
    "check_belt_drive",
    "check_chain_drive",
    "check_unit",
    "check_whole_drive",
    "conveyor_load",
    "design_belt",
    "design_chain",
    "hoist_load",
    "power_load",
    "select_gearmotor",
    "select_whole_drive",
    "torque_load",
]
