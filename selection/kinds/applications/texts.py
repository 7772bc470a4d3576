from django.utils.translation import gettext_lazy as _

LABELS = {
    "load_inertia_kgm2": _("load's inertia"),
    "static_pull_n": _("pull at rest"),
    "static_torque_nm": _("torque at rest"),
    "rope_speed_m_s": _("rope speed"),
    "material_kg_m": _("material on the belt"),
    "incline_deg": _("incline"),
    "length_factor": _("conveyor length factor"),
    "resistance_n": _("resistance to motion"),
    "special_resistance_n": _("drag of skirts and cleaners"),
    "lifting_pull_n": _("pull for the lift"),
    "empty_pull_n": _("pull when empty"),
    "material_power_kw": _("power for the material"),
    "idle_power_kw": _("power when empty"),
    "material_kg": _("material in the buckets"),
    "adhesion": _("adhesion of the wheels"),
    "driven_share_percent": _("weight on driven wheels"),
    "slip_m_s2": _("acceleration at which the wheels slip"),
    "holding_friction_percent": _("friction that helps to hold the load"),
    "reeving_ratio": _("reeving ratio"),
    "belt_resistance": _("resistance factor"),
    "belt_mass_kg_m2": _("belt's usual mass"),
    "roller_mass_kg_m2": _("rollers' usual mass"),
    "belt_mass_kg_m": _("belt's mass"),
    "roller_mass_kg_m": _("rollers' turning mass"),
    "steepest_screw_deg": _("steepest slope for the formula"),
    "bulk_density_kg_m3": _("bulk density"),
    "filling_percent": _("screw's filling"),
    "screw_filling_percent": _("greatest filling"),
    "travel_resistance": _("resistance to travel"),
    "wind_force_factor": _("force coefficient in the wind"),
    "wind_pressure_pa": _("pressure of the wind"),
    "wind_force_n": _("force of the wind"),
    "drives": _("number of drives"),
    "drive_share_factor": _("factor for uneven sharing"),
    "drive_share": _("one drive's share"),
    "drive_pull_n": _("one drive's pull"),
    "grip_n": _("wheels' grip"),
    "crowding": _("more material at the real speed"),
    "working_static_torque_nm": _("torque at rest, with that material"),
    "working_inertia_kgm2": _("inertia, with that material"),
}
CHECKS = {
    "machine": _("driven machine"),
    "reeving": _("reeving"),
    "screw_slope": _("screw's slope"),
    "screw_filling": _("screw's filling"),
    "wheel_grip": _("wheels' grip"),
    "wind": _("wind"),
    "held_by_friction": _("holding the load"),
}
NOTES = {
    "rope_ends_needed": _(
        "Say how many ropes wind on the drum. One is taken here; with the usual two, the torque "
        "is twice as great and the drum turns half as fast."
    ),
    "falls_not_even": _("Two ropes on the drum need an even number of falls."),
    "width_or_masses": _("Give the belt's width, or the masses of the belt and the rollers."),
    "sized_for_the_way_up": _("It reverses under load, so it is sized for the way up."),
    "way_up_not_known": _("It reverses under load, but only its load on the way down is known."),
    "width_not_needed": _("The belt's width was not used, because both masses are given."),
    "screw_too_steep": _(
        "In a steeper screw the material falls back, and takes far more power than this formula "
        "gives. Ask the screw's maker."
    ),
    "screw_too_full": _(
        "The screw cannot carry this throughput at this speed without choking. It needs a larger "
        "diameter or a higher speed."
    ),
    "wheels_cannot_pull": _(
        "The wheels would spin. Drive more of them, or pull the vehicle with a rope or a rack."
    ),
    "wind_area_needed": _(
        "Outdoors, the wind can push harder than all friction. Give the area in the wind."
    ),
    "runs_away_when_slow": _(
        "At this slower speed the belt carries more material, and friction may no longer hold it "
        "at rest. Give the real belt speed."
    ),
    "name_the_hoist": _(
        "No machine was named. The maker lists winches, lifts and cranes in heavier classes."
    ),
    "machine_is_no_hoist": _(
        "The machine that was named lifts nothing, so its load class is not a hoist's. Name "
        "another, or give the load class."
    ),
    "pull_is_not_held": _("A given pull is taken to stop by itself. If it lifts, choose “hoist”."),
    "resistance_too_low": _(
        "Even the lightest material has a λ of about {least}. An American “HP factor” is on"
        " another scale."
    ),
    "skirts_not_included": _(
        "Skirts, belt cleaners and ploughs are not included. On a short conveyor they can take "
        "more than the belt and its load."
    ),
    # Solutions that version 0.2 stored have it.
    "horizontal_shaft_assumed": _(
        "The gearmotor's shaft is taken as horizontal. If it stands upright, as this machine's "
        "usually does, choose “vertical”."
    ),
    "not_for_people": _("Lifting people is out of scope. Rope, drum and hook are not checked."),
    "scooping_not_included": _(
        "The work of scooping the material up is not included. If the buckets dredge, add it as "
        "more lift."
    ),
    "taken_as_a_disc": _(
        "The mass is taken as an even disc. With the load near the rim, give the inertia, which "
        "is up to twice as great."
    ),
    "turbulent_flow_assumed": _(
        "The power number holds for turbulent flow in a baffled vessel. A viscous liquid takes "
        "more."
    ),
}
