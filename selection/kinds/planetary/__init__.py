"""Registers the design and the check of a planetary gear."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculations.planetary.check import MOST_STAGES, check_planetary
from calculations.planetary.gears import Roles, wheels_in_a_stage
from calculations.planetary.request import Request, complete_roles
from calculations.planetary.search import Limits, design_planetary
from calculations.planetary.sizing import Sizing
from catalogue.snapshot import Snapshot
from drivepick.common.problems import invalid
from selection.inputs import Choice, Group, Input, Values, number_for, taken
from selection.kinds.planetary.texts import ARRANGEMENTS, ELEMENT, MEMBERS, TEETH_OF_A_STAGE
from selection.kinds.special import tooth_lists
from selection.registry import CHECK, JOB, Calculator, by_values, register

_ARRANGEMENT = Choice(
    "arrangement",
    _("layout"),
    default="KB",
    options=ARRANGEMENTS,
    widget="switch",
    aliases=lambda snapshot: {"wolfrom": ("KB+B",)},
)
_RATIO = number_for(
    Request,
    "ratio",
    _("wanted ratio"),
    help=_("By magnitude: the driven shaft may turn either way."),
)
_COMMON = (
    number_for(Request, "ratio_tolerance_percent", _("its tolerance")),
    number_for(Request, "planets", _("planets")),
    number_for(Request, "speed_rpm", _("driving speed")),
    number_for(Request, "torque_nm", _("driving torque")),
)
_FRICTION = (
    number_for(Request, "external_friction", _("μ of an external mesh")),
    number_for(Request, "internal_friction", _("μ of an internal mesh")),
)
_ROLES = {"driving": _("driving"), "held": _("held"), "driven": _("driven")}
_FOLDED = (
    Group(
        _("Members"),
        tuple(Choice(k, v, options=MEMBERS, blank=_("As is usual")) for k, v in _ROLES.items()),
        folded=True,
    ),
    Group(
        _("Own factors"),
        (
            *_FRICTION,
            number_for(Sizing, "application_factor", "KA"),
            number_for(Sizing, "flank_load_mpa", _("permitted flank load K")),
            number_for(Sizing, "width_to_diameter", "b/d"),
            number_for(Sizing, "form_factor", "YFS"),
            number_for(Sizing, "root_strength_mpa", _("root strength")),
            number_for(Sizing, "root_safety", _("safety at the root")),
        ),
        folded=True,
    ),
)
_LIMITS = (
    number_for(Limits, "min_teeth", _("fewest teeth")),
    number_for(Limits, "max_teeth", _("most teeth")),
    number_for(Limits, "stages", _("stages")),
)
_TEETH = Input(
    "teeth",
    _("teeth"),
    _(
        "First wheel, planet or planets, second wheel: 30/120/270. For KB+B, add the second "
        "planet and the third wheel. Each further stage follows a semicolon."
    ),
    required=True,
)


def _read(snapshot: Snapshot, values: Values) -> Request:
    layout = values["arrangement"]
    roles = complete_roles(layout, taken(values, *Roles._fields))
    numbers = taken(values, *(each.name for each in (_RATIO, *_COMMON, *_FRICTION)))
    sizing = Sizing(**taken(values, *Sizing._fields))
    return Request(layout=layout, roles=roles, sizing=sizing, **numbers)


def _read_check(snapshot: Snapshot, values: Values) -> tuple[Request, list[tuple[int, ...]]]:
    stages = tooth_lists(values["teeth"]) or [[]]
    count = wheels_in_a_stage(values["arrangement"])
    if len(stages) > MOST_STAGES or not all(
        len(each) == count and min(each) >= 8 and max(each) <= 2000 for each in stages
    ):
        raise invalid("teeth", "unreadable", TEETH_OF_A_STAGE.format(count=count))
    return _read(snapshot, values), [tuple(each) for each in stages]


register(
    ELEMENT,
    Calculator(
        mode=JOB,
        name="planetary",
        title=_("Planetary gear"),
        summary=_("Tooth counts for a ratio, in up to three stages. With a torque, the size too."),
        groups=(
            Group(_("Drive"), (_ARRANGEMENT, replace(_RATIO, required=True), *_COMMON)),
            Group(_("Limits"), _LIMITS, folded=True),
            *_FOLDED,
        ),
        request=lambda snapshot, values: (
            _read(snapshot, values),
            Limits(**taken(values, *Limits._fields)),
        ),
        solve=lambda snapshot, given, progress: design_planetary(given[0], given[1], progress),
        identify=by_values("teeth"),
        example={"ratio": 7, "torque_nm": 500},
        quotable=False,
    ),
    Calculator(
        mode=CHECK,
        name="planetary",
        title=_("Check a planetary gear"),
        summary=_("Ratio, speeds, torques and efficiency, with any member held."),
        groups=(Group(_("Drive"), (_ARRANGEMENT, _TEETH, _RATIO, *_COMMON)), *_FOLDED),
        request=_read_check,
        solve=lambda snapshot, given: check_planetary(*given),
        example={"teeth": "30/120/270", "torque_nm": 1000},
        quotable=False,
    ),
)
