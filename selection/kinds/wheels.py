"""The inputs that belt and chain drives share."""

from typing import Any

from django.utils.translation import gettext_lazy as _

from calculations.wheels import SPEED_TOLERANCE_PERCENT
from catalogue.snapshot import Snapshot
from selection.inputs import Group, Number, Text, Values, taken
from selection.kinds import load


def length_input(name: str, label: Text, **options: Any) -> Number:
    return Number(name, label, low=10, high=50_000, **options)


CENTRE_DISTANCE = length_input("centre_distance_mm", _("centre distance"))
MAX_DIAMETER = length_input("max_diameter_mm", _("largest diameter"))
TOLERANCE = Number(
    "speed_tolerance_percent", _("speed tolerance"), default=SPEED_TOLERANCE_PERCENT, low=0, high=25
)


def transmission_group(speed_required: bool) -> Group:
    return Group(
        _("Load"),
        (
            Number("power_kw", _("power"), required=True, low=load.POWER.low, high=load.POWER.high),
            load.speed_input("driver_speed_rpm", _("driving speed"), required=True),
            load.speed_input("driven_speed_rpm", _("wanted driven speed"), required=speed_required),
            TOLERANCE,
        ),
    )


def read_transmission(snapshot: Snapshot, values: Values, factors: tuple[Number, ...]) -> Values:
    """The arguments that both kinds of request begin with."""
    return taken(values, "power_kw", "driver_speed_rpm", "driven_speed_rpm", TOLERANCE.name) | {
        "duty": load.read_duty(snapshot, values),
        "overrides": taken(values, *(each.name for each in factors)),
    }
