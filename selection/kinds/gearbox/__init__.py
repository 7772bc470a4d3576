"""Registers the design and the check of a stepped gearbox."""

import math

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calculations.gearbox.check import Teeth, check_gearbox
from calculations.gearbox.search import design_gearbox
from calculations.gearbox.series import MOST_STEPS, Request, speed_series
from catalogue.snapshot import Snapshot
from drivepick.common.problems import invalid
from selection.inputs import Choice, Group, Input, Values, number_for, one_of
from selection.kinds.gearbox.texts import ELEMENT, PAIRS_BY_GROUPS, PHI_OR_STEPS
from selection.kinds.special import tooth_lists
from selection.registry import CHECK, JOB, Calculator, by_values, register

_MOTORS = {"single_speed": _("single-speed"), "dahlander": _("two-speed Dahlander")}
_SPEEDS = Group(
    _("Speeds"),
    (
        number_for(Request, "min_speed_rpm", _("lowest speed"), required=True),
        number_for(Request, "max_speed_rpm", _("highest speed"), required=True),
        number_for(Request, "phi", _("step factor φ")),
        number_for(Request, "steps", _("number of steps"), help=_("Instead of the step factor.")),
        number_for(Request, "motor_speed_rpm", _("motor speed"), required=True),
        number_for(Request, "power_kw", _("power"), help=_("For each pair's torque.")),
        number_for(Request, "max_tooth_sum", _("largest tooth sum")),
        Choice(
            "motor",
            _("motor"),
            _("A Dahlander motor's speed is its higher one."),
            "single_speed",
            options=_MOTORS,
        ),
    ),
)
_TEETH = Input("teeth", _("teeth"), PAIRS_BY_GROUPS, required=True)
EXAMPLE = {"motor_speed_rpm": 710, "min_speed_rpm": 224, "max_speed_rpm": 710, "phi": 1.25}


def _read(snapshot: Snapshot, values: Values) -> Request:
    one_of(values, ("phi", "steps"), PHI_OR_STEPS)
    given = {name: value for name, value in values.items() if name not in ("motor", "teeth")}
    request = Request(**given, dahlander=values["motor"] == "dahlander")
    # A program may ask for a longer series. This limit only bounds the service's work.
    steps = len(speed_series(request).speeds_rpm)
    if steps > MOST_STEPS:
        message = gettext("That takes {steps} steps, and the most is {most}. Take a larger φ.")
        raise invalid("phi", "out_of_range", message.format(steps=steps, most=MOST_STEPS))
    return request


def _read_check(snapshot: Snapshot, values: Values) -> tuple[Request, Teeth]:
    groups = tooth_lists(values["teeth"]) or [[]]
    readable = all(len(each) in (2, 4, 6) and min(each) > 0 and max(each) < 1000 for each in groups)
    if not readable or len(groups) > 6 or math.prod(len(each) // 2 for each in groups) > MOST_STEPS:
        raise invalid("teeth", "unreadable", str(PAIRS_BY_GROUPS))
    return _read(snapshot, values), [
        list(zip(each[::2], each[1::2], strict=True)) for each in groups
    ]


register(
    ELEMENT,
    Calculator(
        mode=JOB,
        name="stepped_gearbox",
        title=_("Stepped gearbox"),
        summary=_("The speed series, the structure, and whole tooth counts for every pair."),
        groups=(_SPEEDS,),
        request=_read,
        solve=lambda snapshot, request, progress: design_gearbox(request, progress),
        identify=by_values("teeth"),
        example=EXAMPLE,
        quotable=False,
    ),
    Calculator(
        mode=CHECK,
        name="stepped_gearbox",
        title=_("Check a stepped gearbox"),
        summary=_("The real speeds that given teeth make, against the nominal ones."),
        groups=(Group(_("Drive"), (_TEETH,)), _SPEEDS),
        request=_read_check,
        solve=lambda snapshot, given: check_gearbox(*given),
        example=EXAMPLE | {"teeth": "21/33 24/30 27/27; 18/36 27/27"},
        quotable=False,
    ),
)
