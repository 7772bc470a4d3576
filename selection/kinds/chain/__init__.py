"""Registers the design and the check of a roller chain drive."""

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calculations.chain.check import check_chain_drive
from calculations.chain.request import Drive, Limits, Request
from calculations.chain.selecting import design_chain
from calculations.sheet import Solution
from catalogue.snapshot import Snapshot
from drivepick.common.problems import invalid
from selection.inputs import Group, Values, one_of, taken
from selection.kinds import wheels
from selection.kinds.chain import inputs
from selection.kinds.chain.texts import ELEMENT
from selection.registry import CHECK, SELECT, Calculator, by_values, register

DUTY = {"power_kw": 7.5, "driver_speed_rpm": 300, "machine": "belt_conveyor_bulk"}


def _read_design(snapshot: Snapshot, values: Values) -> tuple[Request, Limits]:
    if not (values["driven_speed_rpm"] or (values["driver_teeth"] and values["driven_teeth"])):
        message = gettext("Give the wanted speed, or the teeth of both sprockets.")
        raise invalid("driven_speed_rpm", "required", message)
    if taken(values, *inputs.DISTANCES):
        one_of(values, inputs.DISTANCES, gettext("Give the centre distance in mm or in pitches."))
    limits = Limits(**taken(values, *(each.name for each in inputs.LIMITS)))
    return inputs.read_request(snapshot, values), limits


def _read_check(snapshot: Snapshot, values: Values) -> tuple[Request, Drive]:
    return inputs.read_request(snapshot, values), inputs.read_drive(snapshot, values)


def _identify(solution: Solution) -> Values:
    found = by_values("chain", "driver_teeth", "driven_teeth", "links")(solution)
    # Sprockets that collide have no links, and keep the distance that was asked for.
    return found | dict.fromkeys(inputs.DISTANCES) if "links" in found else found


register(
    ELEMENT,
    Calculator(
        mode=SELECT,
        work=10,
        name="chain",
        title=_("Design a roller chain drive"),
        summary=_("The smallest chain that holds, with one, two and three strands."),
        groups=(
            wheels.transmission_group(speed_required=False),
            inputs.DUTY,
            wheels.SHAFTS,
            Group(_("Limits"), inputs.LIMITS, folded=True),
            *inputs.FOLDED,
        ),
        request=_read_design,
        solve=lambda snapshot, given: design_chain(snapshot.chains, *given),
        identify=_identify,
        example=DUTY | {"driven_speed_rpm": 100},
    ),
    Calculator(
        mode=CHECK,
        name="chain",
        title=_("Check a roller chain drive"),
        summary=_("How much of an existing drive is used, and how to lubricate it."),
        groups=(
            Group(_("Drive"), inputs.DRIVE),
            wheels.transmission_group(speed_required=False),
            inputs.DUTY,
            wheels.SHAFTS,
            *inputs.FOLDED,
        ),
        request=_read_check,
        solve=lambda snapshot, given: check_chain_drive(snapshot.chains, *given),
        example=DUTY
        | {"chain": "16B-1", "driver_teeth": 19, "driven_teeth": 57, "centre_distance_mm": 1000},
    ),
)
