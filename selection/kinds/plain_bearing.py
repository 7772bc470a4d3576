"""Registers the check of a plain bearing."""

from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from calculations.plain_bearing import Request, check_plain_bearing
from calculations.sheet import Solution
from selection.drawing.curves import table_plot
from selection.inputs import Group, number_for
from selection.registry import CHECK, Calculator, Element, Figure, register

_BEARING = (
    number_for(Request, "load_n", _("steady load"), required=True),
    number_for(Request, "speed_rpm", _("rotational speed"), required=True),
    number_for(Request, "diameter_mm", _("shaft's diameter"), required=True),
    number_for(Request, "width_mm", _("bearing's width"), required=True),
    number_for(
        Request,
        "relative_clearance",
        _("relative clearance ψ"),
        required=True,
        help=_("The diametral clearance over the diameter."),
    ),
    number_for(Request, "dynamic_viscosity_pa_s", _("dynamic viscosity"), required=True),
    number_for(Request, "oil_temperature_c", _("at the temperature")),
    number_for(Request, "permitted_pressure_mpa", _("permitted pressure")),
)
_PULSE = (
    number_for(Request, "peak_load_n", _("peak load")),
    number_for(Request, "pulse_angle_deg", _("shaft's turn during the pulse")),
)
_COOLING = (
    number_for(Request, "housing_area_m2", _("housing's surface")),
    number_for(Request, "heat_transfer_w_m2k", _("heat transfer")),
    number_for(Request, "ambient_c", _("ambient temperature")),
    number_for(Request, "oil_flow_l_min", _("oil flow")),
    number_for(Request, "inlet_temperature_c", _("oil's inlet temperature")),
)


def _draw(solution: Solution) -> Iterator[Figure]:
    if len(solution.rows("viscosities")) > 1:
        least = solution.number("least_film_um")
        yield table_plot(
            solution,
            "viscosities",
            "dynamic_viscosity_pa_s",
            "min_film_um",
            least,
            logarithmic=True,
        )


register(
    Element(
        name="plain_bearing",
        title=_("Plain bearing"),
        headline=("min_film_um", "eccentricity", "pressure_mpa", "loss_w", "bearing_temperature_c"),
        draw=_draw,
        unchecked=_(
            "Not checked: starting and stopping, misalignment, oil supply and the lining's"
            " fatigue; heat and pressure, unless their data are given."
        ),
        labels={
            "dynamic_viscosity_pa_s": _("dynamic viscosity"),
            "pressure_mpa": _("mean pressure"),
            "load_number": _("load number"),
            "mean_load_number": _("load number of the steady load"),
            "pulse_load_number": _("load number of the pulse"),
            "pulse_quickness": _("quickness of the pulse"),
            "sommerfeld_number": _("Sommerfeld number"),
            "least_film_um": _("least safe film"),
            "eccentricity": _("eccentricity"),
            "min_film_um": _("thinnest film"),
            "friction_variable": _("friction variable (r/c)·f"),
            "friction": _("friction μ"),
            "loss_w": _("loss"),
            "bearing_temperature_c": _("bearing's temperature"),
            "viscosities": _("against viscosity"),
        },
        checks={
            "film": _("thinnest film"),
            "pressure": _("mean pressure"),
            "temperature": _("bearing's temperature"),
        },
        notes={
            "incomplete_pulse": _("A pulse needs both its peak and its angle."),
            "peak_under_steady_load": _("The peak cannot be under the steady load."),
            "thin_film": _("So thin a film needs a proven finish and clean oil."),
            "bearing_overloaded": _(
                "The load is past the table's end, where the film is all but gone. The loss is"
                " at least that shown."
            ),
            "bearing_may_whirl": _(
                "The load is too light for the table. A shaft that runs so near the centre may"
                " whirl."
            ),
            "bearing_width_past_table": _("The table does not cover this width over diameter."),
            "no_heat_balance": _(
                "The film holds only if {watts} W are carried off at {degrees} °C. Give the"
                " housing's surface or the oil flow to check that."
            ),
        },
    ),
    Calculator(
        mode=CHECK,
        name="plain_bearing",
        title=_("Plain bearing"),
        summary=_("Film, friction and heat of a journal bearing, under a steady load or a pulse."),
        groups=(
            Group(_("Plain bearing"), _BEARING),
            Group(_("Load pulse"), _PULSE, folded=True),
            Group(_("Cooling"), _COOLING, folded=True),
        ),
        request=lambda snapshot, values: Request(**values),
        solve=lambda snapshot, given: check_plain_bearing(snapshot.special.bearing, given),
        example={
            "load_n": 8500,
            "speed_rpm": 600,
            "diameter_mm": 70,
            "width_mm": 70,
            "relative_clearance": 0.001,
            "dynamic_viscosity_pa_s": 0.02,
            "housing_area_m2": 0.15,
        },
        quotable=False,
    ),
)
