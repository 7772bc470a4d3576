from django.utils.functional import lazy
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calculations.gearbox.series import STANDARD_PHI
from drivepick.common.formatting import number
from selection.kinds.gearbox.drawings import draw_gearbox
from selection.registry import CHECK, Element

PHI_OR_STEPS = _("Give either φ or the number of steps.")
PAIRS_BY_GROUPS = _("Driving over driven, by groups: 21/33 24/30 27/27; 18/36 27/27")


def _unknown_phi() -> str:
    """The choices are written with the reader's decimal mark."""
    choices = "; ".join(map(number, STANDARD_PHI))
    return gettext("Expected one of: {choices}.").format(choices=choices)


ELEMENT = Element(
    name="gearbox",
    title=_("Stepped gearbox"),
    headline=("steps", "phi", "worst_error_percent", "tooth_sums"),
    draw=draw_gearbox,
    links={"gear_pair": (CHECK, "gear_pair")},
    linked_as={"driver_teeth": "pinion_teeth", "driven_teeth": "wheel_teeth"},
    unchecked=_("Not checked: the module and strength of each pair, the shafts and the bearings."),
    labels={
        "speed_rpm": _("lowest driving speed"),
        "next_check": _("next step"),
        "motor_speed_rpm": _("motor speed"),
        "steps": _("steps"),
        "phi": _("step factor φ"),
        "worst_error_percent": _("worst speed error"),
        "tooth_sums": _("total of the tooth sums"),
        "variants": _("structure variants"),
        "structure": _("pairs (steps of φ between them)"),
        "widest_range": _("widest range in a group"),
        "buildable": _("can be built"),
        "series": _("speed series"),
        "speeds": _("speeds and the pairs that engage"),
        "nominal_speed_rpm": _("nominal speed"),
        "real_speed_rpm": _("real speed"),
        "engaged": _("pairs engaged"),
        "pairs": _("gear pairs"),
        "group": _("group"),
        "driver_teeth": _("driving teeth"),
        "driven_teeth": _("driven teeth"),
        "tooth_sum": _("tooth sum"),
    },
    checks={
        "too_fast": _("error upwards"),
        "too_slow": _("error downwards"),
        "coverage": _("speed series"),
        "structure": _("structure"),
        "tooth_sum": _("tooth sum"),
        "smallest_wheel": _("fewest teeth"),
        "largest_wheel": _("most teeth"),
        "reduction": _("reduction in a pair"),
        "speed_up": _("speed-up in a pair"),
    },
    notes={
        "speeds_too_close": _("Must be above the smallest."),
        "unknown_phi": lazy(_unknown_phi, str)(),
        "phi_or_steps": PHI_OR_STEPS,
        "pairs_by_groups": PAIRS_BY_GROUPS,
        "block_cannot_slide": _(
            "The two largest driving wheels of group {group} differ by under four teeth, so as"
            " one block they cannot slide past their mates."
        ),
        "phi_not_standard": _("This φ is not one of the R20 series."),
        "speed_missing": _("No setting gives {speed}/min."),
        "sums_differ": _("The pairs of group {group} have different tooth sums."),
        "group_too_wide": _(
            "A group would need a range over 8. With this φ, {steps} steps over a range of "
            "{range} can be had."
        ),
        "no_dahlander_group": _(
            "No group of this series has a step of 2. Change φ or the number of steps."
        ),
        "no_tooth_counts": _(
            "No tooth counts keep within −2 and +3 per cent. Allow tooth sums up to 150."
        ),
        "motor_too_far": _(
            "The pairs cannot reach these speeds from this motor. Take one nearer the highest "
            "speed."
        ),
    },
)
