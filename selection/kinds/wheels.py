"""The inputs and words that belt and chain drives share."""

from typing import Any

from django.utils.translation import gettext_lazy as _

from calculations.wheels import LENGTH_MM, SHAFT_MM, Shaft, Transmission
from catalogue.snapshot import Snapshot
from selection.inputs import Group, Number, Text, Values, number_for, number_in, taken
from selection.kinds import load
from selection.registry import Element, register


def length_input(name: str, label: Text, **options: Any) -> Number:
    return number_in(LENGTH_MM, name, label, **options)


CENTRE_DISTANCE = length_input("centre_distance_mm", _("centre distance"))
MAX_DIAMETER = length_input("max_diameter_mm", _("largest diameter"))
TOLERANCE = number_for(Transmission, "speed_tolerance_percent", _("speed tolerance"))
DRIVER_SHAFT = number_in(
    SHAFT_MM,
    "driver_shaft_mm",
    _("driving shaft"),
    help=_("If empty, an electric motor has a standard one's."),
)
DRIVEN_SHAFT = number_in(SHAFT_MM, "driven_shaft_mm", _("driven shaft"))
MIN_DIAMETER = length_input("min_diameter_mm", _("least diameter"))
SHAFTS = Group(_("Shafts"), (DRIVER_SHAFT, DRIVEN_SHAFT, MIN_DIAMETER), folded=True)


def read_shafts(values: Values) -> Values:
    given = taken(values, DRIVER_SHAFT.name, DRIVEN_SHAFT.name).items()
    shafts = {name.removesuffix("_mm"): Shaft(diameter) for name, diameter in given}
    return shafts | taken(values, MIN_DIAMETER.name)


def transmission_group(speed_required: bool) -> Group:
    return Group(
        _("Load"),
        (
            number_for(Transmission, "power_kw", _("power"), required=True),
            load.speed_input("driver_speed_rpm", _("driving speed"), required=True),
            load.speed_input("driven_speed_rpm", _("wanted driven speed"), required=speed_required),
            TOLERANCE,
        ),
    )


def read_transmission(snapshot: Snapshot, values: Values, factors: tuple[Number, ...]) -> Values:
    """The arguments that both kinds of request begin with."""
    duty = load.read_duty(snapshot, values)
    return taken(values, "power_kw", "driver_speed_rpm", "driven_speed_rpm", TOLERANCE.name) | {
        "duty": duty,
        "power_follows_speed": duty.torque_curve != "constant",
        "overrides": taken(values, *(each.name for each in factors)),
        **read_shafts(values),
    }


register(
    Element(
        name="fit",
        title=_("Shafts"),
        notes={
            "motor_shaft_assumed": _(
                "The driving shaft is taken as {shaft} mm, that of a standard {power} kW motor. "
                "Confirm it before ordering."
            ),
            "shaft_estimated": _(
                "The catalogue lacks the gearmotor's shaft diameter. It is estimated as {shaft} "
                "mm: confirm it before ordering."
            ),
            "shaft_not_given": _(
                "The {wheel} takes shafts of {least} to {largest} mm. Give that shaft's diameter "
                "to fix its bore."
            ),
            "shaft_not_given_up_to": _(
                "The {wheel} takes a shaft of up to {largest} mm. Give that shaft's diameter to "
                "fix its bore."
            ),
            "shaft_too_large": _(
                "The {wheel} takes a shaft of up to {largest} mm, and this one has {shaft} mm."
            ),
            "shaft_too_small": _(
                "The {wheel} takes a shaft of at least {least} mm, and this one has {shaft} mm."
            ),
            "made_to_order": _("The {wheel} is not a stock part, and must be made to order."),
            "under_least_diameter": _(
                "The small wheel is under the least diameter, {diameter} mm."
            ),
            "no_wheel_takes_the_shafts": _(
                "No wheel within the limits fits these shafts and the least diameter. Allow "
                "larger wheels."
            ),
            "does_not_fit": _("It does not fit its shafts, or the least diameter."),
        },
        words={"driver_wheel": _("driving wheel"), "driven_wheel": _("driven wheel")},
    )
)
