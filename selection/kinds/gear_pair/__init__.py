"""Registers the check of a spur or helical pair."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculations.gears.check import check_gear_pair
from calculations.gears.request import Request
from calculations.refusals import declarations
from catalogue.snapshot import Snapshot
from selection.inputs import Choice, Flag, Group, Text, Values, number_for
from selection.kinds.gear_pair.texts import ELEMENT
from selection.kinds.lubrication import GEARS, MATERIALS, OIL
from selection.kinds.special import names_of
from selection.registry import CHECK, Calculator, register


def _steels(snapshot: Snapshot) -> dict[str, str]:
    return names_of(snapshot.special.steels)


def _material(name: str, label: Text, blank: Text) -> Choice:
    return Choice(name, label, options=_steels, blank=blank)


_DECLARED = declarations(Request)
_MESHES = {"external": _("external"), "internal": _("internal")}
_SUPPLIES = {"splash": _("splash"), "pumped": _("pumped oil")}
_GROUPS = (
    Group(
        _("Drive"),
        (
            Choice(
                "mesh",
                _("mesh"),
                default=_DECLARED["mesh"].default,
                options=_MESHES,
                widget="switch",
            ),
            *(
                replace(each, required=each.required and each.name != "roughness_um")
                for each in GEARS
            ),
            number_for(
                Request,
                "centre_distance_mm",
                _("centre distance"),
                help=_("It sets the wheel's shift."),
            ),
            number_for(Request, "pinion_shift", _("pinion's profile shift"), default=0),
            _material("pinion_material", _("pinion's material"), "–"),
            _material("wheel_material", _("wheel's material"), _("As the pinion's")),
            number_for(Request, "application_factor", "KA"),
            number_for(Request, "fzg_stage", _("oil's FZG load stage")),
        ),
    ),
    Group(
        _("Oil"),
        (
            *OIL,
            Choice(
                "oil_supply",
                _("oil supply"),
                default=_DECLARED["oil_supply"].default,
                options=_SUPPLIES,
            ),
        ),
        folded=True,
    ),
    Group(
        _("Wear of slow gears"),
        (
            number_for(
                Request,
                "wear_coefficient_um",
                _("wear a turn, C"),
                help=_("From a chart or a test, at the sheet's film."),
            ),
            number_for(Request, "permitted_wear_mm", _("permitted wear")),
            number_for(Request, "wanted_life_h", _("wanted life")),
        ),
        folded=True,
    ),
    Group(
        _("Own factors"),
        (
            number_for(Request, "permitted_contact_stress_mpa", _("permitted contact stress")),
            number_for(Request, "permitted_root_stress_mpa", _("permitted root stress")),
            number_for(Request, "load_factor", "K = KV·KHβ·KHα"),
            number_for(Request, "root_safety", _("safety at the root")),
            Flag("reversing", _("teeth bent both ways")),
            number_for(Request, "pinion_tip_diameter_mm", _("pinion's tip diameter")),
            number_for(Request, "wheel_tip_diameter_mm", _("wheel's tip diameter")),
            number_for(Request, "scuffing_temperature_c", _("scuffing temperature")),
            number_for(Request, "welding_factor", _("welding factor XW")),
            number_for(Request, "tip_relief_factor", _("tip relief factor XCa")),
        ),
        folded=True,
    ),
    Group(_("Materials"), MATERIALS, folded=True),
)


def _read(snapshot: Snapshot, values: Values) -> Request:
    # The request takes a roughness of 0 for one that is not known.
    return Request(**values | {"roughness_um": values["roughness_um"] or 0})


register(
    ELEMENT,
    Calculator(
        mode=CHECK,
        name="gear_pair",
        title=ELEMENT.title,
        summary=_(
            "Geometry, contact and root stress, film, wear and scuffing of a spur or helical pair."
        ),
        groups=_GROUPS,
        request=_read,
        solve=lambda snapshot, given: check_gear_pair(snapshot.special, given),
        example={
            "module_mm": 4,
            "pinion_teeth": 24,
            "wheel_teeth": 72,
            "face_width_mm": 40,
            "torque_nm": 300,
            "speed_rpm": 1450,
            "roughness_um": 0.3,
            "pinion_shift": 0.25,
            "pinion_material": "case_hardened",
            "fzg_stage": 12,
        },
        quotable=False,
    ),
)
