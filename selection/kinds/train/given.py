"""The inputs that name the parts of a given train."""

from dataclasses import replace

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calculations.sheet import Solution
from calculations.train.request import GearedDrive, MotorDrive, Train
from calculations.train.stage import Stage
from catalogue.snapshot import Snapshot
from drivepick.common.problems import InputError, Problem, invalid
from selection.inputs import Group, Input, Values, taken
from selection.kinds.belt import inputs as belt
from selection.kinds.chain import inputs as chain
from selection.kinds.gearmotor.unit import find_unit
from selection.kinds.train import inputs

_ARTICLE = Input("article", _("gearmotor's article number"), required=True, only_when=inputs.GEARED)
_STAGES = {"belt": belt.DRIVE, "chain": chain.DRIVE}

GROUPS = (
    Group(_("Gearmotor"), (_ARTICLE,)),
    Group(
        _("V-belt drive"), tuple(replace(each, required=False) for each in belt.DRIVE), folded=True
    ),
    Group(
        _("Chain drive"), tuple(replace(each, required=False) for each in chain.DRIVE), folded=True
    ),
)


def read_check(snapshot: Snapshot, values: Values) -> tuple[GearedDrive | MotorDrive, Train]:
    has_motor = values["application"] == "motor"
    present = [
        kind
        for kind, fields in _STAGES.items()
        if has_motor or taken(values, *(f.name for f in fields))
    ]
    missing = [
        f.name for kind in present for f in _STAGES[kind] if f.required and values[f.name] is None
    ]
    if missing:
        raise InputError(
            *(Problem(name, "required", gettext("This field is required.")) for name in missing)
        )
    if len(present) > 1 and not has_motor:
        raise invalid(
            "section", "conflict", gettext("A gearmotor takes a belt or a chain, not both.")
        )
    unit, mounting = (None, None) if has_motor else find_unit(snapshot.gearmotors, values)
    request = inputs.read_request(snapshot, values | {"mounting": mounting or values["mounting"]})
    kinds = inputs.read_kinds(snapshot, values)
    stages: list[Stage] = []
    if "belt" in present:
        stages.append(kinds.belts.stage(belt.read_drive(snapshot, values)))
    if "chain" in present:
        stages.append(kinds.chains.stage(chain.read_drive(snapshot, values)))
    source = request.motor if isinstance(request, MotorDrive) else unit
    assert source
    return request, Train(source=source, stages=tuple(stages))


def identify(solution: Solution) -> Values:
    names = {
        "gearmotor": ("article", "series"),
        "belt": tuple(each.name for each in belt.DRIVE),
        "chain": ("chain", "driver_teeth", "driven_teeth", "links"),
    }
    return {
        name: stage.values.get(name) for stage in solution.stages for name in names[stage.element]
    }
