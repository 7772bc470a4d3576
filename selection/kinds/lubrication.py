"""Registers the lubrication of a gear pair."""

from django.utils.translation import gettext_lazy as _

from calculations.lubrication import Request, check_lubrication
from selection.drawing.curves import table_plot
from selection.inputs import Group, number_for
from selection.registry import CHECK, Calculator, Element, register

GEARS = (
    number_for(Request, "module_mm", _("normal module"), required=True),
    number_for(Request, "helix_angle_deg", _("helix angle"), default=0),
    number_for(Request, "pinion_teeth", _("driving teeth"), required=True),
    number_for(Request, "wheel_teeth", _("driven teeth"), required=True),
    number_for(Request, "face_width_mm", _("width of the teeth"), required=True),
    number_for(Request, "roughness_um", _("mean roughness Ra"), required=True),
    number_for(Request, "torque_nm", _("driving torque"), required=True),
    number_for(Request, "speed_rpm", _("driving speed"), required=True),
)
OIL = (
    number_for(Request, "viscosity_40_mm2_s", _("viscosity at 40 °C")),
    number_for(Request, "viscosity_100_mm2_s", _("viscosity at 100 °C")),
    number_for(Request, "oil_temperature_c", _("oil temperature")),
    number_for(Request, "wanted_lambda", _("wanted λ")),
)
MATERIALS = (
    number_for(Request, "dynamic_viscosity_pa_s", _("dynamic viscosity")),
    number_for(Request, "density_kg_m3", _("oil's density")),
    number_for(Request, "pressure_coefficient_mm2_n", _("pressure-viscosity coefficient")),
    number_for(Request, "elastic_modulus_gpa", _("elastic modulus")),
    number_for(Request, "poisson_ratio", _("Poisson's ratio")),
)
LABELS = {
    **{each.name: each.label for each in (*OIL, *MATERIALS)},
    "pitch_diameter_mm": _("driving pitch diameter"),
    "pitch_line_speed_m_s": _("pitch-line speed"),
    "radius_mm": _("reduced radius of curvature"),
    "surface_speed_m_s": _("mean surface speed"),
    "reduced_modulus_mpa": _("reduced modulus"),
    "viscosity_mm2_s": _("viscosity"),
    "film_um": _("film thickness"),
    "lambda": _("film ratio λ"),
    "regime": _("friction"),
    "iso_grade": _("lowest adequate ISO VG"),
    "method": _("recommended lubrication"),
    "temperatures": _("against oil temperature"),
}


register(
    Element(
        name="lubrication",
        title=_("Gear lubrication"),
        headline=("lambda", "film_um", "regime", "iso_grade", "method"),
        draw=lambda solution: [
            table_plot(
                solution,
                "temperatures",
                "oil_temperature_c",
                "lambda",
                solution.number("wanted_lambda"),
            )
        ],
        labels=LABELS,
        unchecked=_("Not checked: the teeth's geometry and strength, scuffing, wear and heat."),
        checks={"film": _("film ratio λ")},
        notes={
            "oil_thicker_when_hot": _("An oil is thinner at 100 °C than at 40 °C."),
            "helical_section": _(
                "For a helical pair, R is taken in the normal section and w over the face width."
            ),
            "no_grade": _(
                "Even ISO VG {grade} reaches only λ = {best}. Cool the oil, or make the flanks "
                "smoother."
            ),
        },
        words={
            "adhesive": _("adhesive lubricant"),
            "soft_grease": _("soft grease"),
            "splash": _("splash"),
            "pumped": _("pumped oil"),
            "full_film": _("full film"),
            "mixed_friction": _("mixed"),
            "boundary": _("boundary"),
        },
    ),
    Calculator(
        mode=CHECK,
        name="lubrication",
        title=_("Gear lubrication"),
        summary=_("The film between the teeth, and the lowest oil grade that keeps them apart."),
        groups=(
            Group(_("Drive"), GEARS),
            Group(_("Oil"), OIL),
            Group(_("Materials"), MATERIALS, folded=True),
        ),
        request=lambda snapshot, values: Request(**values),
        solve=lambda snapshot, given: check_lubrication(given),
        example={
            "module_mm": 4,
            "pinion_teeth": 24,
            "wheel_teeth": 72,
            "face_width_mm": 40,
            "torque_nm": 300,
            "speed_rpm": 1450,
            "roughness_um": 0.35,
        },
        quotable=False,
    ),
)
