"""Registers the search and the check of a whole drive train."""

from django.utils.translation import gettext_lazy as _

from calculations.train.check import check_whole_drive
from calculations.train.search import select_whole_drive
from selection.inputs import Group
from selection.kinds.gearmotor.offers import OFFERS
from selection.kinds.train import given, inputs
from selection.kinds.train.texts import ELEMENT
from selection.registry import CHECK, JOB, Calculator, register

EXAMPLE = {"torque_nm": 3000, "output_speed_rpm": 5, "load_class": "I"}

register(
    ELEMENT,
    Calculator(
        mode=JOB,
        name="drive_train",
        title=_("Search whole drives"),
        summary=_("Gearmotor, belt and chain together, with each load checked on its own shaft."),
        groups=(
            inputs.LOAD,
            *inputs.DUTY,
            Group(_("Limits"), inputs.LIMITS, folded=True),
            *inputs.FOLDED,
        ),
        request=inputs.read_request,
        solve=select_whole_drive,
        offers=OFFERS,
        identify=given.identify,
        example=EXAMPLE,
    ),
    Calculator(
        mode=CHECK,
        name="drive_train",
        title=_("Check a whole drive"),
        summary=_("A gearmotor with or without a stage, or a motor with a belt and a chain."),
        groups=(inputs.LOAD, *given.GROUPS, *inputs.DUTY, *inputs.FOLDED),
        request=given.read_check,
        solve=lambda snapshot, request: check_whole_drive(snapshot, *request),
        offers=OFFERS,
        example=EXAMPLE
        | {
            "article": "E-32.41.125-25-B3",
            "chain": "20B-3",
            "driver_teeth": 24,
            "driven_teeth": 120,
            "links": 160,
        },
    ),
)
