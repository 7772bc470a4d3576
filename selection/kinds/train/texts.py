from django.utils.translation import gettext_lazy as _

from selection.kinds.train.drawings import draw_train
from selection.registry import Element

ELEMENT = Element(
    name="train",
    title=_("Whole drive"),
    headline=("output_speed_rpm", "output_torque_nm", "motor_power_kw", "efficiency_percent"),
    compared_by=(
        "layout",
        "motor_power_kw",
        "speed_error_percent",
        "efficiency_percent",
        "largest_diameter_mm",
    ),
    panels={
        _("Countershaft"): (
            "countershaft_speed_rpm",
            "countershaft_torque_nm",
            "countershaft_load_n",
            "countershaft_load_direction_deg",
            "rotation",
            "belt_tight_strand",
        )
    },
    draw=draw_train,
    labels={
        "layout": _("layout"),
        "output_torque_nm": _("torque on the driven shaft"),
        "motor_power_kw": _("motor power"),
        "motor_speed_rpm": _("motor speed"),
        "efficiency_percent": _("efficiency, at best"),
        "largest_diameter_mm": _("largest wheel"),
        "v_belt_efficiency": _("belt's efficiency"),
        "chain_efficiency": _("chain's efficiency"),
        "gearmotor_torque_nm": _("torque on the gearmotor"),
        "stage_power_kw": _("power into the stage"),
        "countershaft_speed_rpm": _("countershaft speed"),
        "countershaft_power_kw": _("countershaft power"),
        "countershaft_torque_nm": _("countershaft torque"),
        "countershaft_load_n": _("resultant load"),
        "countershaft_load_direction_deg": _("its direction"),
        "rotation": _("rotation for a tight upper chain strand"),
        "belt_tight_strand": _("belt's tight strand then"),
    },
    checks={"holding": _("holding the load")},
    notes={
        "driven_shaft_loads": _(
            "The given shaft loads act on the machine's own bearings here, which are not checked."
        ),
        "steep_chain": _("The chain is steeper than {angle}°, and needs a tensioner."),
        "best_of_layout": _("The best of its layout."),
        "smaller_wheels": _("Smaller wheels."),
        "larger_gearmotor": _("A larger gearmotor."),
        "no_geared_train": _(
            "No gearmotor does it, alone or with one stage. Allow larger wheels or a larger speed "
            "error; for more power, search with a given motor."
        ),
        "no_countershaft_train": _(
            "No belt and chain do it. Allow larger wheels, more belts or a larger speed error, or "
            "leave the ratios free."
        ),
    },
    words={
        "gearmotor_alone": _("gearmotor alone"),
        "gearmotor_chain": _("gearmotor and chain"),
        "gearmotor_belt": _("gearmotor and belt"),
        "motor_belt_chain": _("motor, belt and chain"),
        "clockwise": _("clockwise, as drawn"),
        "anticlockwise": _("anticlockwise, as drawn"),
        "either": _("either way"),
        "upper_strand": _("upper"),
        "lower_strand": _("lower"),
    },
)
