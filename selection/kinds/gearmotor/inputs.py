"""What a gearmotor's selection asks for."""

from django.utils.translation import gettext_lazy as _

from calculations.gearmotor.request import DRUM, OVERRIDES, Request
from catalogue import choices
from catalogue.naming import local_name
from catalogue.snapshot import Snapshot
from selection.inputs import (
    Choice,
    Choices,
    Flag,
    Group,
    Number,
    Options,
    Values,
    number_for,
    taken,
)
from selection.kinds import load
from selection.kinds.applications.inputs import LENGTH_FACTOR
from selection.kinds.gearmotor import motor_inputs


def _series(snapshot: Snapshot) -> Options:
    return {
        name: f"{each.maker} {name}".strip() for name, each in snapshot.gearmotors.series.items()
    }


def _options(snapshot: Snapshot) -> Options:
    return {code: local_name(*names) for code, names in snapshot.option_names.items()}


def load_group(speed: Number) -> Group:
    return Group(_("Load"), (load.APPLICATION, *load.SHAFT_LOAD, speed, *load.MACHINE_DATA))


STARTS = number_for(Request, "starts_per_hour", _("starts an hour"))
MOUNTING = Choice(
    "mounting", _("mounting"), default="foot", options=dict(choices.MountingKind.choices)
)
CONDITIONS = (
    number_for(
        Request,
        "service_factor",
        _("least service factor"),
        help=_("If the customer asks for one."),
    ),
    number_for(Request, "ambient_c", _("ambient temperature")),
    number_for(Request, "duty_cycle_percent", _("duty cycle")),
    number_for(
        Request,
        "cycle_minutes",
        _("length of a cycle"),
        help=_("Pauses count only in a cycle of at most 15 minutes."),
    ),
    number_for(Request, "starting_torque_nm", _("starting torque")),
    Flag("reversing", _("reverses under load"), default=None, blank=_("Not known")),
)
BUILD = (
    Choice("series", _("series"), options=_series, blank=_("Any")),
    Choice(
        "output_shaft",
        _("output shaft"),
        options={"horizontal": _("horizontal"), "vertical": _("vertical")},
        blank=_("As the machine's"),
    ),
    Choices("options", _("options"), options=_options),
)
TOLERANCE = number_for(Request, "speed_tolerance_percent", _("speed tolerance"))
SHAFT = (
    number_for(Request, "radial_load_n", _("radial load")),
    number_for(Request, "axial_load_n", _("axial load")),
    Choice(
        "shaft_element",
        _("on the shaft"),
        options=dict(choices.PullingElement.choices)
        | {DRUM: _("the machine's drum or wheel")}
        | {"flexible_coupling": _("flexible coupling"), "rigid_coupling": _("rigid coupling")},
    ),
    number_for(Request, "pitch_diameter_mm", _("its pitch diameter")),
    number_for(Request, "sprocket_teeth", _("sprocket's teeth")),
)
FACTORS = tuple(load.factor_input(name) for name in OVERRIDES)

GROUPS = (
    Group(_("Duty"), (load.MACHINE, load.LOAD_CLASS, load.HOURS, STARTS, MOUNTING)),
    Group(_("Operating conditions"), (load.DRIVER, *CONDITIONS), folded=True),
    *motor_inputs.GROUPS,
    Group(_("Loads on the shaft"), SHAFT, folded=True),
    Group(_("Series and options"), (*BUILD, TOLERANCE), folded=True),
    Group(_("Own factors"), (*FACTORS, LENGTH_FACTOR), folded=True),
)
_AS_GIVEN = [each.name for each in (STARTS, MOUNTING, *CONDITIONS, *BUILD, TOLERANCE, *SHAFT)]


def read_request(snapshot: Snapshot, values: Values, speed_is_wanted: bool = True) -> Request:
    duty = load.read_duty(snapshot, values)
    request = Request(
        load=load.read_load(values, duty, snapshot),
        duty=duty,
        speed_is_wanted=speed_is_wanted,
        overrides=taken(values, *OVERRIDES),
        **taken(values, *_AS_GIVEN),
        **motor_inputs.read_motor(values),
    )
    for refusal in request.needless_inputs():
        raise refusal
    return request
