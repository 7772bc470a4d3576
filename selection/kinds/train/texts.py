from django.utils.translation import gettext_lazy as _

from selection.kinds.train.drawings import draw_train
from selection.registry import Element

ELEMENT = Element(
    name="train",
    title=_("Whole drive"),
    headline=(
        "drives",
        "output_speed_rpm",
        "output_torque_nm",
        "motor_power_kw",
        "efficiency_percent",
    ),
    compared_by=(
        "layout",
        "motor_power_kw",
        "speed_error_percent",
        "efficiency_percent",
        "energy_kwh_year",
        "energy_cost_year",
        "largest_diameter_mm",
    ),
    panels={
        _("Countershaft"): (
            "countershaft_speed_rpm",
            "countershaft_torque_nm",
            "countershaft_load_n",
            "countershaft_load_direction_deg",
            "countershaft_mm",
            "bearing_unit",
            "bearing_span_mm",
            "overhang_mm",
            "bearing_load_n",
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
        "gearmotor_inertia_kgm2": _("inertia on the gearmotor"),
        "energy_kwh_year": _("energy a year"),
        "energy_cost_year": _("energy cost a year"),
        "driven_start_angle_deg": _("angle that the machine turns in a start"),
        "driven_stop_angle_deg": _("angle that the machine turns in a stop"),
        "stage_power_kw": _("power into the stage"),
        "countershaft_speed_rpm": _("countershaft speed"),
        "countershaft_power_kw": _("countershaft power"),
        "countershaft_torque_nm": _("countershaft torque"),
        "countershaft_load_n": _("resultant load"),
        "countershaft_load_direction_deg": _("its direction"),
        "countershaft_mm": _("countershaft diameter"),
        "bearing_unit": _("bearing unit"),
        "bearing_span_mm": _("distance between the bearings"),
        "overhang_mm": _("overhang"),
        "bending_nm": _("bending moment"),
        "countershaft_stress_mpa": _("permitted stress in the countershaft"),
        "strength_diameter_mm": _("diameter for strength"),
        "bearing_load_n": _("greater bearing load"),
        "bearing_life_h": _("least bearing life"),
        "required_rating_n": _("required load rating"),
        "dynamic_rating_n": _("dynamic load rating"),
        "breakdown_torque_ratio": _("breakdown torque over rated torque"),
        "stall_torque_nm": _("torque in a jam"),
        "stall_pull_kn": _("chain pull in a jam"),
        "rotation": _("rotation for a tight upper chain strand"),
        "belt_tight_strand": _("belt's tight strand then"),
    },
    checks={
        "overhang": _("overhang"),
        "stall": _("chain pull in a jam"),
        "countershaft": _("countershaft diameter"),
        "bearing_life": _("required load rating"),
    },
    sources={"countershaft": _("Countershaft")},
    notes={
        "driven_shaft_loads": _(
            "The given shaft loads act on the machine's own bearings here, which are not checked."
        ),
        "steep_chain": _("The chain is steeper than {angle}°, and needs a tensioner."),
        "chain_breaks_at_stall": _(
            "In a jam the motor pulls the chain with {pull} kN, and it breaks at {breaking} kN. "
            "Fit a torque limiter, or a stronger chain."
        ),
        "limiter_cannot_hold": _(
            "A torque limiter can slip, so the brake must act on the driven side of it."
        ),
        "torque_limiter_assumed": _(
            "The chain relies on a torque limiter, which is not in the parts list."
        ),
        "stall_not_checked": _(
            "The motor's greatest torque is not known, so the chain is not checked for a jam."
        ),
        "no_bearing_unit": _(
            "No bearing unit in the catalogue will do, so the countershaft is not sized."
        ),
        "pulls_opposed": _(
            "The bearings are sized for opposed pulls, the worst case. Give both directions to "
            "size them as drawn."
        ),
        "wheel_meets_bearing": _(
            "The wheels need an overhang of about {overhang} mm to clear the bearings."
        ),
        "another_motor": _("This is not the motor of the request."),
        "another_kind_of_stage": _("Make each stage with a kind of stage that the request has."),
        "no_such_layout": _("A gearmotor takes a belt or a chain, not both."),
        "best_of_layout": _("The best of its layout."),
        "smaller_wheels": _("Smaller wheels."),
        "larger_gearmotor": _("A larger gearmotor than its layout needs."),
        "no_oil_pump": _("A slower chain, which needs no oil pump."),
        "no_geared_train": _(
            "No gearmotor does it, alone or with one stage. Allow larger wheels, a larger speed "
            "error or a stage that raises the speed. A very slow machine needs an inverter; for "
            "more power or speed, search with a given motor."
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
        "countershaft": _("countershaft with two keyways"),
        "bearing_unit": _("bearing unit"),
        "key": _("parallel key, cut to the hub's length"),
        "clockwise": _("clockwise, as drawn"),
        "anticlockwise": _("anticlockwise, as drawn"),
        "either": _("either way"),
        "upper_strand": _("upper"),
        "lower_strand": _("lower"),
    },
)
