"""The load and the duty, which every kind of drive asks for in the same way."""

import unicodedata
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from calculations.duty import Duty
from calculations.loads import load
from calculations.refusals import FACTOR, POWER_KW, SPEED_RPM, TORQUE_NM, derived
from catalogue import choices
from catalogue.naming import local_name
from catalogue.snapshot import Snapshot
from selection.inputs import (
    Choice,
    Number,
    Options,
    Text,
    Values,
    number_for,
    number_in,
    one_of,
    taken,
)
from selection.kinds.applications import inputs as applications
from selection.kinds.applications.sketches import sketch
from selection.kinds.applications.texts import CHECKS, LABELS, NOTES
from selection.registry import Element, register


def _machines(snapshot: Snapshot) -> Options:
    labels = {
        code: f"{local_name(machine.name_en, machine.name_hu)} ({machine.load_class})"
        for code, machine in snapshot.machines.items()
    }
    # Decomposed, an accented letter sorts beside its plain one.
    return dict(sorted(labels.items(), key=lambda item: unicodedata.normalize("NFD", item[1])))


def _machine_names(snapshot: Snapshot) -> dict[str, list[str]]:
    return {code: each.names for code, each in snapshot.machines.items()}


def speed_input(name: str, label: Text, **options: Any) -> Number:
    return number_in(SPEED_RPM, name, label, **options)


def factor_input(name: str) -> Number:
    return number_in(FACTOR, name, name)


_ON_SHAFT = ("application", "shaft")

APPLICATIONS = {"shaft": _("power or torque"), **applications.MACHINES}
APPLICATION = Choice(
    "application",
    _("load given by"),
    default="shaft",
    options=APPLICATIONS,
    widget="switch",
    sketch=sketch,
)
POWER = number_in(POWER_KW, "power_kw", _("power"))
OUTPUT_SPEED = speed_input(
    "output_speed_rpm",
    _("output speed"),
    required=True,
    only_when=(*_ON_SHAFT, *applications.BY_SHAFT_SPEED),
    symbol="n",
)
SHAFT_LOAD = (
    replace(POWER, only_when=_ON_SHAFT),
    number_in(TORQUE_NM, "torque_nm", _("torque"), only_when=_ON_SHAFT),
)
MACHINE_DATA = applications.MACHINE_DATA

MACHINE = Choice(
    "machine",
    _("driven machine"),
    options=_machines,
    aliases=_machine_names,
    widget="search",
    blank=_("Not listed"),
)
LOAD_CLASS = Choice(
    "load_class",
    _("load class"),
    options=dict(choices.LoadClass.choices),
    blank=_("As the machine's"),
)
HOURS = number_for(Duty, "hours_per_day", _("hours a day"))
DRIVER = Choice(
    "driver",
    _("driver"),
    default="electric_motor",
    options=dict(choices.Driver.choices),
    aliases=lambda snapshot: {
        "electric_motor": ("electric motor", "AC motor", "motor", "villanymotor")
    },
)
EX_ZONE = Choice(
    "ex_zone",
    _("explosion zone"),
    options={"1": _("1 (gas)"), "2": _("2 (gas)"), "21": _("21 (dust)"), "22": _("22 (dust)")},
)
_POWER_OR_TORQUE = _("Give either a power or a torque.")


def read_duty(snapshot: Snapshot, values: Values) -> Duty:
    code = values["machine"]
    if not (code or values.get("load_class")):
        code = applications.USUAL_MACHINE.get(values.get("application", ""))
    return Duty(
        snapshot.machines.get(code),
        **taken(values, "load_class", "driver", "hours_per_day", "ex_zone"),
    )


def read_load(values: Values, duty: Duty, snapshot: Snapshot | None = None) -> load.Load:
    """Kinds that were written for 0.1 call it without a snapshot."""
    if values["application"] in applications.MACHINES:
        given = applications.machine_load(snapshot, values)
        applications.warn_of_easy_readings(given, values, duty)
    else:
        one_of(values, ("power_kw", "torque_nm"), _POWER_OR_TORQUE)
        speed, power = values["output_speed_rpm"], values["power_kw"]
        given = (
            load.power_load(speed, power) if power else load.torque_load(speed, values["torque_nm"])
        )
        if inertia := values.get("load_inertia_kgm2"):
            given = load.with_inertia(given, inertia)
        if machine := duty.machine:
            curve = machine.torque_curve
            given = replace(given, quadratic=curve != "constant", never_less=curve == "either")
    given = _lifted_by_the_machine(given, values["application"], duty)
    if not given.defaults:
        return given
    return derived(
        given, rework=lambda name, value: read_load(values | {name: value}, duty, snapshot)
    )


def _lifted_by_the_machine(given: load.Load, application: str, duty: Duty) -> load.Load:
    """An application decides whether its load is lifted: a crane's travel drive is not a hoist.

    A bare torque or pull does not say, so there the machine does.
    """
    machine = duty.machine
    if machine and machine.lifts_load and (given.can_run_away or application in ("shaft", "pull")):
        return load.lifted(given, lowers=machine.code != applications.USUAL_MACHINE["elevator"])
    return given


register(
    Element(
        name="load",
        title=_("Load"),
        labels={
            "wanted_speed_rpm": _("wanted speed"),
            "load_torque_nm": _("load torque"),
            "load_power_kw": _("load power"),
            "load_class": _("load class"),
            "pull_n": _("pull at the drum"),
            **LABELS,
            "output_speed_rpm": _("output speed"),
            "speed_error_percent": _("speed error"),
            "service_factor": _("service factor"),
            "shaft_load_n": _("shaft load"),
            "ratio": _("ratio"),
            "power_kw": _("power"),
            "torque_nm": _("torque"),
            "efficiency": _("efficiency"),
            "ratio_error_percent": _("ratio error"),
            "speed_range": _("speed range"),
            "line_load_n_mm": _("line load"),
            "driver_speed_rpm": _("driving speed"),
            "centre_distance_mm": _("centre distance"),
            "wrap_angle_deg": _("wrap angle"),
            "small_speed_rpm": _("speed of the small wheel"),
            "running_power_kw": _("power at the real speed"),
            "design_power_kw": _("design power"),
            "max_power_kw": _("power that it could carry"),
            "utilisation_percent": _("utilisation"),
            "driver_shaft_mm": _("driving shaft"),
            "driven_shaft_mm": _("driven shaft"),
            "driver_max_bore_mm": _("largest bore of the driving wheel"),
            "driven_max_bore_mm": _("largest bore of the driven wheel"),
        },
        checks={
            "speed": _("speed error"),
            "factor_table": _("service factor"),
            "material_resistance": _("material's resistance"),
            "geometry": _("geometry"),
            "wrap_angle": _("wrap angle"),
            **CHECKS,
            "explosion_protection": _("explosion protection"),
            "holding": _("holding the load"),
            "least_diameter": _("least diameter"),
            "driver_bore": _("driving shaft"),
            "driven_bore": _("driven shaft"),
        },
        notes={
            "required": _("This field is required."),
            "out_of_range": _("Must be from {low} to {high}."),
            "over_the_moving_mass": _("Must not exceed the moving mass."),
            "over_the_length": _("Must not exceed the conveying length."),
            "over_the_wheel": _("Must be less than the wheel's."),
            "lift_needed": _("Give the height that the elevator lifts."),
            "not_whole": _("Must be a whole number."),
            "wrong_type": _("“{text}” is not the kind of thing that this field takes."),
            "not_a_number": _("“{text}” is not a number."),
            "unknown_choice": _("“{text}” is not a choice. Try: {choices}."),
            "unusual_centre_distance": _(
                "The centre distance is outside the usual {low} to {high} mm."
            ),
            "no_wheels": _(
                "No pair of wheels within the limits gives the ratio {ratio}. Allow a larger "
                "diameter or speed error, or use two stages."
            ),
            "overridden": _(
                "{symbol} = {value} was given in the request, in place of the table's."
            ),
            "load_class_assumed": _(
                "No machine or load class was given, so the lightest, class I, is assumed."
            ),
            "load_class_overridden": _(
                "Load class {given} was given, although this machine is of class {usual}."
            ),
            "class_raised_by_inertia": _(
                "The masses that are started make the load class at least {raised}."
            ),
            **NOTES,
            "machine_model_labelled": _(
                "The maker's list lacks this machine. Its load class, {usual}, is model-labelled: "
                "a language model chose it from like machines."
            ),
            "off_speed": _(
                "The machine will run {percent} % {direction}, and do {share} % of the intended "
                "work in an hour."
            ),
            "travel_off_speed": _(
                "The machine will run {percent} % {direction}: at {speed} m/s, not {wanted}."
            ),
            "fan_off_speed": _(
                "The machine will run {percent} % {direction}. A fan, pump or impeller then gives "
                "{flow} % of its flow at {pressure} % of its pressure, and takes {power} % of the "
                "power."
            ),
            "downhill": _(
                "Downhill, weight and friction partly cancel. If it also has a level stretch, "
                "size it for that too."
            ),
            "past_table": _("The table for {symbol} ends before this case."),
            "no_table_value": _("The catalogue has no {symbol} for this case."),
            "stage_in_a_zone": _(
                "The catalogue certifies no belt or chain for explosion zone {zone}. Ask the maker."
            ),
            "retired": _("This product is retired from the catalogue."),
            "no_ratings": _("The catalogue has no ratings to choose from."),
        },
        sources={
            "request": _("Request"),
            "override": _("Request, in place of the table"),
            "mechanics": _("Mechanics"),
            "din_22101": "DIN 22101",
            "dimensions": _("Table of dimensions"),
            "factor_table": _("Factor table"),
            "rating_table": _("Rating table"),
            "missing": _("Not in the catalogue"),
            "motor_table": _("Table of standard motors"),
            "rule_of_thumb": _("Rule of thumb"),
            "estimate": _("Estimate from the torque"),
        },
        words={"slow": pgettext_lazy("to run", "slow"), "fast": pgettext_lazy("to run", "fast")},
    )
)
