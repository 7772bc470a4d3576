"""Registers the comparison of the kinds of drive."""

from django.utils.translation import gettext_lazy as _

from calculations.drive_types import Wanted, suitable_kinds
from catalogue.choices import DriveKind
from selection.inputs import Choice, Group, number_for
from selection.registry import CHECK, JOB, SELECT, Calculator, Element, register

_SHAFTS = {
    "parallel": _("parallel"),
    "coaxial": _("coaxial"),
    "intersecting": _("intersecting"),
    "crossed": _("crossed"),
}
_INPUTS = (
    number_for(Wanted, "power_kw", _("power"), required=True),
    number_for(Wanted, "ratio", _("ratio"), required=True),
    number_for(Wanted, "speed_rpm", _("driving speed"), required=True),
    number_for(Wanted, "diameter_mm", _("driving wheel, if known")),
    Choice("shafts", _("shafts"), default="parallel", options=_SHAFTS),
)

register(
    Element(
        name="drive_kind",
        title=_("Which kind of drive?"),
        unchecked=_("Not checked: whether one drive reaches all of these best figures at once."),
        headline=("drive_type", "stages", "efficiency_percent"),
        labels={
            "drive_type": _("kind of drive"),
            "stages": _("stages"),
            "efficiency_percent": _("efficiency, at best"),
            "largest_diameter_mm": _("largest driving wheel at this speed"),
            "max_power_kw": _("highest power"),
            "kinds": _("kinds of drive"),
        },
        checks={"power": _("power"), "peripheral_speed": _("highest peripheral speed")},
        notes={
            "wheel_too_fast": _("At this speed the driving wheel can be at most {diameter} mm.")
        },
        words=dict(DriveKind.choices),
        links={
            "cylindrical_gear": (SELECT, "gearmotor"),
            "planetary_gear": (JOB, "planetary"),
            "chain": (SELECT, "chain"),
            "v_belt": (SELECT, "belt"),
            "friction": (CHECK, "flat_disc"),
        },
    ),
    Calculator(
        mode=CHECK,
        name="drive_kind",
        title=_("Which kind of drive?"),
        summary=_("The kinds that can do it, with their stages and their best efficiency."),
        groups=(Group(_("Load"), _INPUTS),),
        request=lambda snapshot, values: Wanted(**values),
        solve=lambda snapshot, given: suitable_kinds(snapshot.drive_types, given),
        example={"power_kw": 37, "ratio": 12, "speed_rpm": 1450},
        quotable=False,
    ),
)
