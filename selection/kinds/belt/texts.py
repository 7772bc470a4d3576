from django.utils.translation import gettext_lazy as _

from catalogue import choices
from selection.kinds.belt.drawings import draw_belt_drive
from selection.registry import Element

ELEMENT = Element(
    name="belt",
    title=_("V-belt drive"),
    headline=(
        "driver_diameter_mm",
        "driven_diameter_mm",
        "centre_distance_mm",
        "output_speed_rpm",
        "shaft_load_n",
    ),
    panels={
        _("Performance"): (
            "speed_error_percent",
            "utilisation_percent",
            "max_power_kw",
            "belt_range",
            "belt_duty",
            "starting_torque",
        ),
        _("Fitting"): (
            "take_up_mm",
            "fitting_slack_mm",
            "static_tension_n",
            "span_mm",
            "span_frequency_hz",
            "face_width_mm",
            "driver_shaft_mm",
            "driven_shaft_mm",
        ),
    },
    draw=draw_belt_drive,
    labels={
        "driver_diameter_mm": _("driving pulley"),
        "driven_diameter_mm": _("driven pulley"),
        "belt_range": _("belt range"),
        "belt_duty": _("belt duty"),
        "starting_torque": _("starting torque"),
        "c1": _("wrap factor"),
        "c2": _("service factor"),
        "c3": _("length factor"),
        "belt_speed_m_s": _("belt speed"),
        "flex_rate_hz": _("flex rate"),
        "power_per_belt_kw": _("power per belt"),
        "belts_required": _("belts required"),
        "belts": _("belts"),
        "mass_kg_m": _("mass per metre"),
        "static_tension_n": _("static tension per belt"),
        "span_mm": _("free span"),
        "span_frequency_hz": _("span frequency"),
        "take_up_mm": _("take-up"),
        "fitting_slack_mm": _("slack for fitting"),
        "face_width_mm": _("face width"),
        "least_motor_pulley_mm": _("least outside diameter on the motor"),
    },
    checks={
        "belts": _("belts required"),
        "belt_speed": _("belt speed"),
        "flex_rate": _("flex rate"),
        "small_pulley": _("small pulley"),
        "motor_pulley": _("motor's pulley"),
        "rim_speed": _("pulleys' rim speed"),
        "taper_bush": _("taper bush"),
    },
    notes={
        "stock_at_another_distance": _(
            "Stock pulleys would do at a centre distance of {distance} mm. That needs a"
            " tolerance of {percent} %."
        ),
        "belt_cannot_hold": _("A belt can slip, so the brake must act on the driven side of it."),
        "belt_duty_overridden": _(
            "The belt duty was given as {given}, although this load's is {usual}."
        ),
        "belt_too_short": _("The pulleys would touch. They need a belt of at least {length} mm."),
        "balance_dynamically": _("Above {speed} m/s the pulleys must be balanced dynamically."),
        "too_fast_for_cast_iron": _(
            "A stock pulley is cast iron, which may burst at this speed. Ask for steel or ductile "
            "iron, or use smaller pulleys."
        ),
        "no_belt_rating": _("The rating table does not reach this section, diameter or speed."),
        "many_belts": _(
            "More than {belts} belts share a load unevenly. Consider a larger section."
        ),
        "length_not_standard": _("The catalogue has no belt of {length} mm in this section."),
        "pulley_not_standard": _("The catalogue has no pulley of {diameter} mm for this section."),
        "belt_too_slow": _(
            "A belt should run at {speed} m/s or more. A chain suits a slower drive."
        ),
        "motor_pulley_too_small": _(
            "This motor needs a pulley of at least {diameter} mm outside, or the belts overload "
            "its shaft and bearing."
        ),
        "no_least_pulley": _(
            "The table of least pulleys ends at {power} kW. Ask the motor's maker, and give the "
            "least diameter."
        ),
        "bush_too_weak": _("The bush of the {wheel} passes only {torque} Nm."),
        "best_of_section": _("The best in {section}."),
        "least_volume": _("The smallest pulleys."),
        "least_belts": _("The fewest belts."),
        "least_shaft_load": _("The least shaft load."),
        "allow_more_belts": _(
            "Within the other limits, the fewest belts that would do is {belts}."
        ),
        "belts_out_of_range": _(
            "Every drive for these speeds lies past the rating table or a belt's limits."
        ),
        "no_belt_length": _(
            "No standard belt gives this centre distance. Change it, or widen its tolerance."
        ),
    },
    sources={"belt_method": "DIN 7753"},
    words={
        "part_v_belt": _("narrow V-belt"),
        "driver_pulley": _("driving pulley"),
        "driven_pulley": _("driven pulley"),
        "driver_bush": _("taper bush of the driving pulley"),
        "driven_bush": _("taper bush of the driven pulley"),
        **dict(choices.BeltDuty.choices),
        **dict(choices.StartingTorque.choices),
    },
)
