"""Registers the wear of a worm wheel."""

from django.utils.translation import gettext_lazy as _

from calculations.refusals import declarations
from calculations.special_tables import WormMaterials
from calculations.worm_wear import CURVATURE_CONSTANTS, Request, check_worm_wear
from catalogue.choices import GearOil
from catalogue.snapshot import Snapshot
from selection.inputs import Choice, Group, Text, Values, number_for
from selection.registry import CHECK, Calculator, Element, register

_PAIR = ("wheel_material", "worm_material", "oil")


def _material(name: str, label: Text, default: str) -> Choice:
    def options(snapshot: Snapshot) -> dict[str, str]:
        return {getattr(row, name): getattr(row, name) for row in snapshot.special.worms}

    return Choice(name, label, default=default, options=options)


_DRIVE = (
    number_for(Request, "centre_distance_mm", _("centre distance"), required=True),
    number_for(Request, "module_mm", _("axial module"), required=True),
    number_for(Request, "worm_diameter_mm", _("worm's mean diameter"), required=True),
    number_for(Request, "worm_starts", _("worm's starts"), required=True),
    number_for(Request, "wheel_teeth", _("wheel's teeth"), required=True),
    Choice(
        "profile",
        _("flank form"),
        default=declarations(Request)["profile"].default,
        options={each: each for each in CURVATURE_CONSTANTS},
    ),
    number_for(Request, "speed_rpm", _("worm's speed"), required=True),
    number_for(Request, "torque_nm", _("torque on the wheel"), required=True),
    number_for(Request, "application_factor", "KA"),
    number_for(Request, "wanted_life_h", _("wanted life")),
)
_MATERIALS = (
    _material("wheel_material", _("wheel's material"), "CuSn12"),
    _material("worm_material", _("worm's material"), "16MnCr5"),
    Choice("oil", _("oil"), default=GearOil.MINERAL.value, options=dict(GearOil.choices)),
    number_for(Request, "roughness_um", _("worm's roughness Rz")),
    number_for(
        Request,
        "wear_strength_mpa",
        _("wear strength"),
        help=_("From a chart, at the sheet's load cycles and worn mass."),
    ),
    number_for(Request, "permitted_wear_mm", _("permitted wear")),
    number_for(Request, "wear_safety", _("safety against wear")),
)


def _read(snapshot: Snapshot, values: Values) -> tuple[Request, WormMaterials | None]:
    rows = snapshot.special.worms
    fitting = (row for row in rows if all(getattr(row, name) == values[name] for name in _PAIR))
    fields = {name: value for name, value in values.items() if name not in _PAIR}
    return Request(**fields), next(fitting, None)


register(
    Element(
        name="worm_wear",
        title=_("Worm wheel wear"),
        headline=(
            "wear_safety",
            "contact_stress_mpa",
            "sliding_speed_m_s",
            "load_cycles",
            "worn_mass_kg",
        ),
        unchecked=_(
            "Not checked: pitting, root strength, heat, the worm's deflection and the bearings."
        ),
        labels={
            "wheel_shift": _("wheel's profile shift"),
            "lead_angle_deg": _("lead angle"),
            "sliding_speed_m_s": _("sliding speed"),
            "load_cycles": _("load cycles"),
            "most_wear_mm": _("wear that leaves a pointed tooth"),
            "worn_mass_kg": _("permitted worn mass"),
            "root_strength_left": _("share of the root's strength that is left"),
            "elasticity_factor": _("elasticity factor"),
            "pair_factor": _("material pair factor"),
            "test_speed_m_s": _("sliding speed of the test"),
            "curvature_factor": _("curvature factor"),
            "contact_stress_mpa": _("contact stress"),
            "roughness_factor": _("roughness factor"),
            "speed_factor": _("speed factor"),
            "needed_wear_strength_mpa": _("wear strength needed"),
            "wear_safety": _("safety against wear"),
        },
        checks={
            "wheel_shift": _("wheel's profile shift"),
            "pointed_by_wear": _("permitted wear"),
            "wear": _("safety against wear"),
        },
        notes={
            "worm_has_no_core": _("The threads are deeper than the worm's radius."),
            "no_worm_materials": _(
                "The catalogue has no wear figures for these materials with this oil."
            ),
            "no_wear_strength": _(
                "Give the wear strength at these load cycles and this worn mass. It must reach"
                " {stress} MPa."
            ),
        },
    ),
    Calculator(
        mode=CHECK,
        name="worm_wear",
        title=_("Worm wheel wear"),
        summary=_("The contact stress, and the safety against wear for a pair of materials."),
        groups=(Group(_("Drive"), _DRIVE), Group(_("Materials"), _MATERIALS)),
        request=_read,
        solve=lambda snapshot, given: check_worm_wear(*given),
        example={
            "centre_distance_mm": 100,
            "module_mm": 4,
            "worm_diameter_mm": 36,
            "worm_starts": 2,
            "wheel_teeth": 41,
            "speed_rpm": 1500,
            "torque_nm": 400,
        },
        quotable=False,
    ),
)
