"""What a V-belt drive's design and check ask for."""

from django.utils.translation import gettext_lazy as _

from calculations.belt.request import (
    OVERRIDES,
    Drive,
    Limits,
    Request,
)
from catalogue import choices
from catalogue.snapshot import Snapshot
from selection.inputs import Choice, Group, Options, Values, number_for, number_in, taken
from selection.kinds import load, wheels


def _sections(snapshot: Snapshot) -> Options:
    return {name: name for name in snapshot.belts.sections}


def _ranges(snapshot: Snapshot) -> Options:
    return {name: name for name in snapshot.belts.ranges}


MAX_BELTS = number_for(Limits, "max_belts", _("most belts"))
DRIVE = (
    Choice("section", _("section"), required=True, options=_sections),
    wheels.length_input("driver_diameter_mm", _("driving pulley"), required=True),
    wheels.length_input("driven_diameter_mm", _("driven pulley"), required=True),
    wheels.length_input("datum_length_mm", _("datum length"), required=True),
    number_for(Drive, "belts", _("belts")),
)
LIMITS = (
    wheels.CENTRE_DISTANCE,
    number_for(Limits, "centre_distance_tolerance_percent", _("its tolerance")),
    wheels.MAX_DIAMETER,
    MAX_BELTS,
    Choice("section", _("section"), options=_sections, blank=_("Any")),
    Choice(
        "order",
        _("prefer"),
        default="volume",
        options={
            "volume": _("the smallest pulleys"),
            "belts": _("the fewest belts"),
            "shaft_load": _("the least shaft load"),
        },
    ),
)
CONDITIONS = (
    Choice(
        "belt_duty",
        _("belt duty"),
        options=dict(choices.BeltDuty.choices),
        blank=_("As the machine's"),
    ),
    Choice(
        "starting_torque",
        _("motor's starting torque"),
        options=dict(choices.StartingTorque.choices),
        blank=_("As the driver's"),
    ),
    Choice("belt_range", _("belt range"), options=_ranges, blank=_("The standard's")),
)
FACTORS = (
    number_in(OVERRIDES["c1"], "c1", "c1"),
    load.factor_input("c2"),
    load.factor_input("c3"),
    number_in(OVERRIDES["power_per_belt_kw"], "power_per_belt_kw", _("power per belt")),
)
DUTY = Group(_("Duty"), (load.MACHINE, load.LOAD_CLASS, load.HOURS))
FOLDED = (
    Group(_("Operating conditions"), (load.DRIVER, *CONDITIONS, load.EX_ZONE), folded=True),
    Group(_("Own factors"), FACTORS, folded=True),
)


def read_request(snapshot: Snapshot, values: Values) -> Request:
    conditions = taken(values, *(each.name for each in CONDITIONS))
    return Request(**wheels.read_transmission(snapshot, values, FACTORS), **conditions)


def read_drive(snapshot: Snapshot, values: Values) -> Drive:
    section, *sizes = (values[each.name] for each in DRIVE)
    return Drive(snapshot.belts.sections[section], *sizes)
