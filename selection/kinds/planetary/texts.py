from django.utils.translation import gettext_lazy as _

from selection.kinds.planetary.drawings import draw_planetary
from selection.kinds.planetary.link import to_a_gear_pair
from selection.registry import CHECK, Element

# K is an external mesh, and B an internal one.
ARRANGEMENTS = {
    "KB": _("sun, plain planets and ring (KB)"),
    "K+B": _("sun, stepped planets and ring (K+B)"),
    "K+K": _("two suns and stepped planets (K+K)"),
    "B+B": _("two rings and stepped planets (B+B)"),
    "wolfrom": _("Wolfrom: a sun and two rings (KB+B)"),
}
MEMBERS = {
    "first": _("first wheel"),
    "second": _("second wheel"),
    "third": _("third wheel"),
    "carrier": _("carrier"),
}
TEETH_OF_A_STAGE = _("This layout takes {count} numbers of teeth a stage, each from 8 to 2000.")

ELEMENT = Element(
    name="planetary",
    title=_("Planetary gear"),
    headline=("ratio", "efficiency", "output_speed_rpm", "module_mm", "centre_distance_mm"),
    panels={
        _("Performance"): (
            "teeth",
            "output_torque_nm",
            "face_width_mm",
            "planet_speed_rpm",
            "pin_force_n",
            "reverse_efficiency",
            "self_locking",
            "rolling_power_share",
        )
    },
    draw=draw_planetary,
    links={"gear_pair": (CHECK, "gear_pair")},
    linked_with={"reversing": True},
    carried=to_a_gear_pair,
    unchecked=_(
        "Not checked: each pair's profile shift and full rating, load sharing, centrifugal"
        " force, bearings and heat."
    ),
    labels={
        "needed_module_mm": _("module needed"),
        "ring_module_mm": _("module needed at the ring"),
        "planet_speed_rpm": _("planet's speed on its pin"),
        "pin_force_n": _("force on a planet's pin"),
        "meshes": _("each mesh, seen from the carrier"),
        "mesh": _("mesh"),
        "pinion_teeth": _("pinion's teeth"),
        "wheel_teeth": _("wheel's teeth"),
        "next_check": _("next step"),
        "teeth": _("teeth"),
        "output_torque_nm": _("torque on the driven shaft"),
        "reverse_efficiency": _("efficiency backwards"),
        "self_locking": _("self-locking"),
        "rolling_power_share": _("rolling power over input power"),
        "first_mesh_efficiency": _("efficiency of the first mesh"),
        "second_mesh_efficiency": _("efficiency of the second mesh"),
        "third_mesh_efficiency": _("efficiency of the third mesh"),
        "largest_ring_to_sun": _("limit of ring over sun"),
        "members": _("speeds and torques"),
        "member": _("member"),
        "role": _("role"),
        "speed_rpm": _("rotational speed"),
        "relative_torque": _("torque over input torque"),
        "tooth_ratio": _("ratio of teeth in the mesh"),
        "mesh_torque_nm": _("torque on one mesh"),
        "least_centre_distance_mm": _("least centre distance"),
        "least_module_mm": _("least module"),
        "module_mm": _("module"),
        "face_width_mm": _("width of the teeth"),
    },
    checks={
        "ratio": _("ratio error"),
        "coaxial": _("coaxial condition"),
        "assembly": _("assembly condition"),
        "neighbour": _("neighbour condition"),
        "running": _("self-locking"),
        "module": _("module"),
    },
    notes={
        "roles_need_own_members": _("Each role needs a different member of this layout."),
        "teeth_of_a_stage": TEETH_OF_A_STAGE,
        "too_few_teeth": _(
            "Under {teeth} teeth, a wheel is undercut unless it is shifted. Check each pair."
        ),
        "planet_tilts": _(
            "A stepped planet is also tilted, so its bearings carry more than the pin's force."
        ),
        "needs_profile_shift": _(
            "It is coaxial only with profile shift. The tooth sums differ by {teeth}."
        ),
        "time_the_planets": _("The stepped planets must be timed at assembly."),
        "cannot_assemble": _(
            "Sun plus ring is not divisible by {planets}, so the planets cannot be evenly spaced."
        ),
        "tip_interference": _(
            "A ring has at most 10 teeth more than its planet, which risks tip interference."
        ),
        "locks_this_way": _("It is self-locking from this side, and cannot be driven."),
        "locks_backwards": _("It is self-locking: the driven shaft cannot turn it backwards."),
        "circulating_power": _("Power circulates: the meshes carry {times} × the input power."),
        "no_standard_module": _(
            "It needs a module of {module} mm, which is past the standard ones."
        ),
        "no_planetary_set": _("No set within the limits has room for so many planets."),
        "nearest_ratio": _(
            "The nearest ratio within the limits is {ratio}. Try another layout, or fewer planets."
        ),
        "smallest_set": _("The smallest."),
        "most_exact": _("The most exact."),
        "most_efficient": _("The most efficient."),
    },
    words={
        **MEMBERS,
        "driving": _("driving"),
        "held": _("held"),
        "driven": _("driven"),
        "free": _("free"),
    },
)
