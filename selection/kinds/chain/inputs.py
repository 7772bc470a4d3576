"""What a chain drive's design and check ask for."""

from dataclasses import replace
from typing import Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calculations.chain.request import OVERRIDES, Drive, Limits, Request
from catalogue import choices
from catalogue.snapshot import Snapshot
from selection.inputs import (
    Choice,
    Group,
    Number,
    Options,
    Text,
    Values,
    number_for,
    number_in,
    one_of,
    taken,
)
from selection.kinds import load, wheels


def _chains(snapshot: Snapshot) -> Options:
    return {
        name: f"{name} (ANSI {chain.ansi_number})" if chain.ansi_number else name
        for name, chain in snapshot.chains.chains.items()
    }


def _chain_names(snapshot: Snapshot) -> dict[str, list[str]]:
    """`16B` for 16B-1; `60` and `60-2` for the ANSI chains."""
    names: dict[str, list[str]] = {}
    for name, chain in snapshot.chains.chains.items():
        names[name] = [f"{chain.ansi_number}-{chain.strands}"] if chain.ansi_number else []
        if chain.strands == 1:
            names[name] += [each.removesuffix("-1") for each in (name, *names[name])]
    return names


def _teeth(**options: Any) -> tuple[Number, Number]:
    return (
        number_for(Drive, "driver_teeth", _("driving teeth"), **options),
        number_for(Drive, "driven_teeth", _("driven teeth"), **options),
    )


def _own(name: str, label: Text) -> Number:
    return number_in(OVERRIDES[name], name, label)


DISTANCE = (
    wheels.CENTRE_DISTANCE,
    number_for(
        Limits,
        "centre_distance_pitches",
        _("centre distance in pitches"),
        help=_("Instead of millimetres."),
        default=None,
    ),
)
DISTANCES = tuple(each.name for each in DISTANCE)
MAX_STRANDS = number_for(Limits, "max_strands", _("most strands"))
SERIES = Choice(
    "series",
    _("chain series"),
    default="B",
    options=dict(choices.ChainSeries.choices),
    aliases=lambda snapshot: {"A": ("ANSI", "ASA"), "B": ("BS", "DIN 8187")},
)
LUBRICATION = Choice(
    "lubrication",
    _("lubrication"),
    blank=_("Not known"),
    options=dict(choices.LubricationState.choices),
)
DRIVE = (
    Choice(
        "chain",
        _("roller chain"),
        required=True,
        options=_chains,
        aliases=_chain_names,
        widget="search",
    ),
    *_teeth(required=True),
    *DISTANCE,
    number_for(Drive, "links", _("number of links"), help=_("Instead of the centre distance.")),
)
LIMITS = (*DISTANCE, wheels.MAX_DIAMETER, MAX_STRANDS, *_teeth(), SERIES)
SHOCK_FACTOR = _own("shock_factor", _("shock factor Y"))
FACTORS = (
    SHOCK_FACTOR,
    _own("service_factor", _("service factor")),
    _own("application_factor", _("application factor")),
    *(load.factor_input(name) for name in ("f2", "f3", "f4", "f5")),
    _own("lambda", _("friction path factor")),
    _own("lambda_shock", _("shock allowance")),
    _own("strand_factor", _("strand factor")),
    _own("base_pressure_mpa", _("base bearing pressure")),
    _own("breaking_load_kn", _("breaking load")),
    _own("mass_kg_m", _("mass per metre")),
)
DUTY = Group(_("Duty"), (load.MACHINE, load.LOAD_CLASS, load.DRIVER, LUBRICATION))
# Accepted so that one duty can be sent to every kind of drive.
_HOURS = replace(load.HOURS, help=_("The chain's ratings do not depend on it."))
FOLDED = (
    Group(_("Operating conditions"), (load.EX_ZONE, _HOURS), folded=True),
    Group(_("Own factors"), FACTORS, folded=True),
)


def read_request(snapshot: Snapshot, values: Values) -> Request:
    transmission = wheels.read_transmission(snapshot, values, FACTORS)
    return Request(**transmission, **taken(values, "lubrication"))


def read_drive(snapshot: Snapshot, values: Values) -> Drive:
    message = gettext("Give one of these: the centre distance in mm or in pitches, or the links.")
    one_of(values, (*DISTANCES, "links"), message)
    chain, distance = snapshot.chains.chains[values["chain"]], values["centre_distance_mm"] or 0
    pitches = values["centre_distance_pitches"] or distance / chain.pitch_mm
    return Drive(chain, values["driver_teeth"], values["driven_teeth"], pitches, values["links"])
