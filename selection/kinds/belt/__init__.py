"""Registers the design and the check of a V-belt drive."""

from django.utils.translation import gettext_lazy as _

from calculations.belt.check import check_belt_drive
from calculations.belt.request import Drive, Limits, Request
from calculations.belt.selecting import design_belt
from catalogue.snapshot import Snapshot
from selection.inputs import Group, Values, taken
from selection.kinds import wheels
from selection.kinds.belt import inputs
from selection.kinds.belt.texts import ELEMENT
from selection.registry import CHECK, SELECT, Calculator, by_values, register

DUTY = {"power_kw": 45, "driver_speed_rpm": 1450, "machine": "circulating_pump"}


def _read_design(snapshot: Snapshot, values: Values) -> tuple[Request, Limits]:
    limits = Limits(**taken(values, *(each.name for each in inputs.LIMITS)))
    return inputs.read_request(snapshot, values), limits


def _read_check(snapshot: Snapshot, values: Values) -> tuple[Request, Drive]:
    return inputs.read_request(snapshot, values), inputs.read_drive(snapshot, values)


register(
    ELEMENT,
    Calculator(
        mode=SELECT,
        work=10,
        name="belt",
        title=_("Design a V-belt drive"),
        summary=_("Every narrow section, pair of pulleys and length, searched by DIN 7753."),
        groups=(
            wheels.transmission_group(speed_required=True),
            inputs.DUTY,
            wheels.SHAFTS,
            Group(_("Limits"), inputs.LIMITS, folded=True),
            *inputs.FOLDED,
        ),
        request=_read_design,
        solve=lambda snapshot, given: design_belt(snapshot.belts, *given),
        identify=by_values(*(each.name for each in inputs.DRIVE)),
        example=DUTY | {"driven_speed_rpm": 580},
    ),
    Calculator(
        mode=CHECK,
        name="belt",
        title=_("Check a V-belt drive"),
        summary=_("How much of an existing drive is used, and how to tension it."),
        groups=(
            Group(_("Drive"), inputs.DRIVE),
            wheels.transmission_group(speed_required=False),
            inputs.DUTY,
            wheels.SHAFTS,
            *inputs.FOLDED,
        ),
        request=_read_check,
        solve=lambda snapshot, given: check_belt_drive(snapshot.belts, *given),
        example=DUTY
        | {
            "section": "SPA",
            "driver_diameter_mm": 250,
            "driven_diameter_mm": 630,
            "datum_length_mm": 2800,
        },
    ),
)
