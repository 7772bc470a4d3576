from django.utils.translation import gettext_lazy as _

from selection.registry import JOB, SELECT, Offer

_INVERTER = Offer(
    _("Show the inverter's choice"),
    SELECT,
    "gearmotor",
    lambda note: {"supply": "inverter", "ramp_s": note.params["ramp"]},
)
_OTHER_BRAKES = Offer(
    _("Show the brakes that pass"), "", "", lambda note: {"brake_torque_nm": None}
)
_TAKE_THE_BRAKE = _("Take this brake")
OFFERS = {
    "on_an_inverter": _INVERTER,
    "on_an_inverter_if_confirmed": _INVERTER,
    "inverter_starts_gently": Offer(
        _INVERTER.title, JOB, "drive_train", lambda note: {"supply": "inverter"}
    ),
    "brake_too_strong": _OTHER_BRAKES,
    "brake_far_over_the_load": _OTHER_BRAKES,
    "brake_range": Offer(
        _TAKE_THE_BRAKE, "", "", lambda note: {"brake_torque_nm": note.params["torque"]}
    ),
    "brake_range_for_poles": Offer(
        _TAKE_THE_BRAKE,
        "",
        "",
        lambda note: {
            "brake_torque_nm": note.params["torque"],
            "motor_poles": note.params["poles"],
        },
    ),
    "try_whole_drive": Offer(_("Search whole drives"), JOB, "drive_train"),
}
