"""Registers the comparison of the kinds of drive."""

from django.utils.translation import gettext_lazy as _

from calculations.drive_types import Wanted, suitable_kinds
from calculations.units import torque_nm
from catalogue.choices import DriveKind
from catalogue.snapshot import Snapshot
from selection.inputs import Choice, Group, Values, number_for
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


def _carried(kind: str, values: Values, snapshot: Snapshot) -> Values:
    """The duty, under the names that the linked calculator has for it."""
    power_kw = values["power_kw"]
    driving_rpm = values["speed_rpm"]
    ratio = values["ratio"]
    driven_rpm = float(f"{driving_rpm / ratio:.5g}")
    wheels = {"power_kw": power_kw, "driver_speed_rpm": driving_rpm, "driven_speed_rpm": driven_rpm}
    by_kind = {
        "cylindrical_gear": {"power_kw": power_kw, "output_speed_rpm": driven_rpm},
        "planetary_gear": {
            "ratio": ratio,
            "speed_rpm": driving_rpm,
            "torque_nm": torque_nm(power_kw, driving_rpm),
        },
        "chain": wheels,
        "v_belt": wheels,
        # The roller drives, and the torque is the disc's.
        "friction": {"speed_rpm": driving_rpm, "torque_nm": torque_nm(power_kw, driven_rpm)},
    }
    return {name: float(f"{figure:.6g}") for name, figure in by_kind[kind].items()}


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
        carried=_carried,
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
