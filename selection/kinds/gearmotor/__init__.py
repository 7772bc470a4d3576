"""Registers the selection and the check of a gearmotor."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculations.gearmotor.proof import check_unit
from calculations.gearmotor.selecting import choose_gearmotor, select_gearmotor
from selection.inputs import Group
from selection.kinds import load
from selection.kinds.gearmotor import inputs, unit
from selection.kinds.gearmotor.chart import torque_speed_chart
from selection.kinds.gearmotor.offers import OFFERS
from selection.kinds.gearmotor.texts import ELEMENT
from selection.registry import CHECK, SELECT, Calculator, by_values, register

EXAMPLE = {
    "output_speed_rpm": 100,
    "power_kw": 10,
    "machine": "belt_conveyor_bulk",
    "hours_per_day": 16,
    "starts_per_hour": 2,
    "mounting": "flange",
}


_unit_speed = replace(load.OUTPUT_SPEED, required=False, help=_("The unit's own, unless given."))

register(
    ELEMENT,
    Calculator(
        mode=SELECT,
        name="gearmotor",
        title=_("Select a gearmotor"),
        summary=_("The smallest adequate unit for a load and a duty, with the proof."),
        groups=(inputs.load_group(load.OUTPUT_SPEED), *inputs.GROUPS),
        request=inputs.read_request,
        solve=lambda snapshot, request: select_gearmotor(snapshot.gearmotors, request),
        solve_briefly=lambda snapshot, request: choose_gearmotor(snapshot.gearmotors, request),
        chart=torque_speed_chart,
        offers=OFFERS,
        identify=by_values("article", "series"),
        example=EXAMPLE,
    ),
    Calculator(
        mode=CHECK,
        name="gearmotor",
        title=_("Check a gearmotor"),
        summary=_("Whether a unit that the customer already has will stand a duty."),
        groups=(Group(_("Unit"), unit.INPUTS), inputs.load_group(_unit_speed), *inputs.GROUPS),
        request=unit.read_check,
        solve=lambda snapshot, given: check_unit(snapshot.gearmotors, *given),
        chart=lambda snapshot, given, result: torque_speed_chart(snapshot, given[0], result),
        offers=OFFERS,
        example=EXAMPLE | {"size": "125", "rated_speed_rpm": 100, "motor_power_kw": 15},
    ),
)
