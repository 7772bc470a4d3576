"""What a drive train's search asks for: the gearmotor's inputs, or a motor's."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calculations.belt.request import Limits as BeltLimits
from calculations.belt.stage import BeltStages
from calculations.chain.request import Limits as ChainLimits
from calculations.chain.stage import ChainStages
from calculations.train.request import (
    MAX_DIAMETER_MM,
    GearedDrive,
    GivenMotor,
    Leg,
    MotorDrive,
    StageConditions,
)
from catalogue.snapshot import Snapshot
from drivepick.common.problems import invalid
from selection.inputs import Flag, Group, Input, Number, Text, Values, number_for, taken
from selection.kinds import load, wheels
from selection.kinds.applications.inputs import LENGTH_FACTOR
from selection.kinds.belt import inputs as belt
from selection.kinds.chain import inputs as chain
from selection.kinds.gearmotor import inputs as gearmotor
from selection.kinds.gearmotor import motor_inputs

GEARED = ("application", *load.APPLICATIONS)
MOTOR = ("application", "motor")
_BY_SPEED = (*load.OUTPUT_SPEED.only_when, "motor")


def geared(*inputs: Input) -> tuple[Input, ...]:
    """An explosion zone also counts behind a given motor."""
    return tuple(
        each if each is load.EX_ZONE else replace(each, only_when=each.only_when or GEARED)
        for each in inputs
    )


def _for_a_motor(
    name: str, label: Text, owner: Callable[..., object], field: str, **options: Any
) -> Number:
    """An input that applies only with a given motor, and is declared as this field."""
    return replace(number_for(owner, field, label, only_when=MOTOR, **options), name=name)


_DIRECTION = _("Towards the driven shaft: 0° is to the right, 90° is up.")
_MOTOR_DATA = (
    _for_a_motor("motor_power_kw", _("motor power"), GivenMotor, "power_kw", required=True),
    _for_a_motor("motor_speed_rpm", _("motor speed"), GivenMotor, "speed_rpm", required=True),
)
_RATIOS = (
    _for_a_motor("belt_ratio", _("belt ratio"), Leg, "ratio"),
    _for_a_motor("chain_ratio", _("chain ratio"), Leg, "ratio"),
)
_DIRECTIONS = (
    _for_a_motor(
        "belt_direction_deg", _("direction of the belt"), Leg, "direction_deg", help=_DIRECTION
    ),
    _for_a_motor(
        "chain_direction_deg", _("direction of the chain"), Leg, "direction_deg", help=_DIRECTION
    ),
)
_COUNTERSHAFT = (
    number_for(MotorDrive, "bearing_span_mm", _("distance between the bearings"), only_when=MOTOR),
    number_for(
        MotorDrive,
        "overhang_mm",
        _("overhang"),
        help=_(
            "From a bearing to the middle of its wheel. If empty, 80 mm, or what a wide wheel "
            "needs."
        ),
        only_when=MOTOR,
    ),
)
_DRIVER_SHAFT = replace(
    wheels.DRIVER_SHAFT, help=_("The motor's or the gearmotor's, in place of the catalogue's.")
)
_LIMITER = Flag("torque_limiter", _("a torque limiter protects the chain"), only_when=GEARED)
_STARTS = replace(gearmotor.STARTS, help=_("Only a gearmotor's factors depend on it."))
_FACTORS = (load.factor_input("c2"), chain.SHOCK_FACTOR)

LOAD = Group(
    _("Load"),
    (
        replace(
            load.APPLICATION,
            options={**load.APPLICATIONS, "motor": _("given motor")},
            implied_by=(("motor_power_kw", "motor"), ("motor_speed_rpm", "motor")),
        ),
        *load.SHAFT_LOAD,
        *_MOTOR_DATA,
        replace(load.OUTPUT_SPEED, required=False, only_when=_BY_SPEED),
        replace(wheels.TOLERANCE, default=None),
        *_RATIOS,
        *load.MACHINE_DATA,
    ),
)
DUTY = (
    Group(
        _("Duty"),
        (load.MACHINE, load.LOAD_CLASS, load.HOURS, _STARTS, *geared(gearmotor.MOUNTING)),
    ),
)
LIMITS = (
    replace(wheels.MAX_DIAMETER, default=MAX_DIAMETER_MM),
    wheels.length_input("max_pulley_diameter_mm", _("largest pulley")),
    belt.MAX_BELTS,
    chain.MAX_STRANDS,
    wheels.length_input("belt_centre_distance_mm", _("belt's centre distance")),
    wheels.length_input("chain_centre_distance_mm", _("chain's centre distance")),
    replace(chain.SERIES, name="chain_series"),
    Flag("allow_speed_up", _("a stage may keep or raise the speed")),
)
FOLDED = (
    Group(
        _("Shafts"),
        (_DRIVER_SHAFT, wheels.DRIVEN_SHAFT, wheels.MIN_DIAMETER, _LIMITER),
        folded=True,
    ),
    Group(_("Arrangement"), (*_DIRECTIONS, *_COUNTERSHAFT), folded=True),
    Group(
        _("Operating conditions"),
        (load.DRIVER, chain.LUBRICATION, *belt.CONDITIONS[:2], *geared(*gearmotor.CONDITIONS)),
        folded=True,
    ),
    *(replace(group, inputs=geared(*group.inputs)) for group in motor_inputs.GROUPS),
    Group(_("Loads on the shaft"), geared(*gearmotor.SHAFT), folded=True),
    Group(_("Series and options"), geared(*gearmotor.BUILD), folded=True),
    Group(_("Own factors"), (*geared(*gearmotor.FACTORS), LENGTH_FACTOR, *_FACTORS), folded=True),
)


def read_request(snapshot: Snapshot, values: Values) -> GearedDrive | MotorDrive:
    kinds = read_kinds(snapshot, values)
    conditions = StageConditions(
        **taken(values, "speed_tolerance_percent", "allow_speed_up", "torque_limiter"),
        **wheels.read_shafts(values),
    )
    has_a_motor = values["application"] == "motor"
    speed_rpm = values["output_speed_rpm"]
    if has_a_motor and not speed_rpm and values["belt_ratio"] and values["chain_ratio"]:
        speed_rpm = values["motor_speed_rpm"] / values["belt_ratio"] / values["chain_ratio"]
    if not speed_rpm and values["application"] in _BY_SPEED[1:]:
        raise invalid("output_speed_rpm", "required", gettext("This field is required."))
    if not has_a_motor:
        driven = gearmotor.read_request(snapshot, values)
        return GearedDrive(driven=driven, kinds=tuple(kinds), conditions=conditions)
    return MotorDrive(
        motor=GivenMotor(power_kw=values["motor_power_kw"], speed_rpm=values["motor_speed_rpm"]),
        output_speed_rpm=speed_rpm,
        first=Leg(kinds.belts, values["belt_ratio"], values["belt_direction_deg"]),
        second=Leg(kinds.chains, values["chain_ratio"], values["chain_direction_deg"]),
        duty=load.read_duty(snapshot, values),
        conditions=conditions,
        **taken(values, *(each.name for each in _COUNTERSHAFT)),
    )


class Kinds(NamedTuple):
    """The kinds of stage, in the order that settles a tie between layouts."""

    chains: ChainStages
    belts: BeltStages


def read_kinds(snapshot: Snapshot, values: Values) -> Kinds:
    # A check has no limits among its inputs, and takes their defaults.
    limits: Values = {each.name: values.get(each.name, each.default) for each in LIMITS}
    largest_mm = limits["max_diameter_mm"]
    chain_limits = ChainLimits(
        series=limits["chain_series"],
        max_strands=limits["max_strands"],
        max_diameter_mm=largest_mm,
        centre_distance_mm=limits["chain_centre_distance_mm"],
    )
    belt_limits = BeltLimits(
        centre_distance_mm=limits["belt_centre_distance_mm"],
        max_diameter_mm=min(largest_mm, limits["max_pulley_diameter_mm"] or largest_mm),
        max_belts=limits["max_belts"],
    )
    return Kinds(
        chains=ChainStages(
            snapshot.chains, chain_limits, **taken(values, "lubrication", "shock_factor")
        ),
        belts=BeltStages(
            snapshot.belts, belt_limits, **taken(values, "belt_duty", "starting_torque", "c2")
        ),
    )
