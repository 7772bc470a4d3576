"""Each machine's fields, and the load that follows from them."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calculations.duty import Duty
from calculations.left_out import assumed
from calculations.loads import travel
from calculations.loads.agitator import agitator_load
from calculations.loads.bulk_conveyor import bulk_conveyor_load
from calculations.loads.conveyor import conveyor_load
from calculations.loads.drum import pull_load
from calculations.loads.elevator import elevator_load
from calculations.loads.hoist import hoist_load
from calculations.loads.load import Load, with_default_efficiency, with_inertia
from calculations.loads.screw import screw_load
from calculations.loads.turntable import turntable_load
from calculations.refusals import derived
from calculations.sheet import Sourced, note
from catalogue.snapshot import Snapshot
from drivepick.common.problems import invalid
from selection.inputs import Number, Text, Values, number_for, number_in, taken

MACHINES = {
    "conveyor": _("conveyor"),
    "hoist": _("hoist"),
    "pull": _("given pull"),
    "bulk_conveyor": _("bulk conveyor"),
    "screw": _("screw"),
    "elevator": _("bucket elevator"),
    "travel": _("travel drive"),
    "turntable": _("turntable"),
    "agitator": _("agitator"),
}
ON_A_DRUM = ("conveyor", "hoist", "pull", "bulk_conveyor", "elevator", "travel")
BY_SHAFT_SPEED = ("screw", "turntable", "agitator")
# The listed machine whose load class holds, unless the request names a machine or a class.
USUAL_MACHINE = {
    "bulk_conveyor": "belt_conveyor_bulk",
    "screw": "screw_conveyor",
    "elevator": "bucket_elevator",
    "travel": "travel_drive",
    "turntable": "turntable",
    "agitator": "agitator",
}
# A hoist may be a winch, a lift or a crane, so this class is asked about, and not taken.
USUAL_HOIST = "crane"
USUAL_EFFICIENCY = 0.95
# Their formulas give the power at the shaft.
_WITHOUT_LOSSES = ("screw", "agitator")
_RUN_ONE_WAY_UNLESS_TOLD = ("conveyor", "bulk_conveyor", "screw")
_WITH_RULES_OF_THUMB = ("conveyor", "bulk_conveyor", "screw", "travel")
_MAY_BE_LEFT_OUT_OF_BULK = ("belt_mass_kg_m", "roller_mass_kg_m", "friction")


_LOADS: dict[str, Callable[..., Load]] = {
    "conveyor": conveyor_load,
    "hoist": hoist_load,
    "pull": pull_load,
    "bulk_conveyor": bulk_conveyor_load,
    "screw": screw_load,
    "elevator": elevator_load,
    "travel": travel.travel_load,
    "turntable": turntable_load,
    "agitator": agitator_load,
}


def _field(name: str, symbol: str, label: Text, of: str, **options: Any) -> Number:
    """For the machines `of`, with the range that the first one's function declares.

    It is required unless it says otherwise, or has a default.
    """
    machines = of.split()
    only_when = ("application", *machines)
    field = number_for(
        _LOADS[machines[0]], name, label, symbol=symbol, only_when=only_when, **options
    )
    return field if "required" in options else replace(field, required=field.default is None)


def _offering(name: str, symbol: str, label: Text, of: str) -> Number:
    return _field(name, symbol, label, of, usual=((of, name),))


def _thumbs_default(machine: str, rule: str) -> Callable[[Snapshot], dict[str, float]]:
    def read(snapshot: Snapshot) -> dict[str, float]:
        figure = snapshot.gearmotors.factors.rules.get(rule)
        return {machine: figure.value} if figure else {}

    return read


def _usual_efficiency(machine: str) -> float:
    return 1 if machine in _WITHOUT_LOSSES else USUAL_EFFICIENCY


_DRUM = " ".join(ON_A_DRUM)
MACHINE_DATA = (
    _field("pull_n", "F", _("pull"), "pull"),
    _field("throughput_t_h", "Q", _("throughput"), "bulk_conveyor screw elevator"),
    _field(
        "mass_kg",
        "m",
        _("moving mass"),
        "conveyor hoist pull elevator travel turntable",
        optional_when=("pull", "elevator"),
        # An elevator's is that of its belt and buckets.
        own_meaning_in=("elevator",),
    ),
    _field("speed_m_s", "v", _("speed"), _DRUM),
    _field("drum_diameter_mm", "D", _("drum or wheel diameter"), _DRUM),
    _field("falls", "k", _("falls of rope"), "hoist"),
    _field(
        "rope_ends",
        "e",
        _("ropes on the drum"),
        "hoist",
        required=False,
        help=_("2 where the drum winds both ends of the rope."),
    ),
    _field("counterweight_kg", "m_c", _("counterweight"), "hoist", required=False),
    _field("empty_mass_kg", "m_0", _("mass when empty"), "hoist", required=False),
    _field("length_m", "L", _("conveying length"), "bulk_conveyor screw"),
    _field("lift_m", "H", _("lift"), "bulk_conveyor screw elevator", default=assumed(0)),
    _field(
        "belt_width_mm",
        "B",
        _("belt width"),
        "bulk_conveyor",
        required=False,
        help=_("It gives the usual masses of the belt and the rollers, unless you know them."),
    ),
    _field("belt_mass_kg_m", "q_B", _("belt's mass"), "bulk_conveyor", required=False),
    _field("roller_mass_kg_m", "q_R", _("rollers' turning mass"), "bulk_conveyor", required=False),
    _field(
        "special_resistance_n",
        "F_S",
        _("drag of skirts and cleaners"),
        "bulk_conveyor",
        required=False,
        defaults_by_position=lambda snapshot: {"bulk_conveyor": 0},
        help=_("With ploughs and trippers. Give 0 if there are none."),
    ),
    _field("screw_diameter_mm", "D", _("screw diameter"), "screw"),
    _field(
        "bulk_density_kg_m3",
        "ρ",
        _("bulk density"),
        "screw",
        required=False,
        defaults_by_position=_thumbs_default("screw", "bulk_density_kg_m3"),
    ),
    _field("journal_diameter_mm", "d", _("axle diameter"), "travel"),
    _field("table_diameter_mm", "D", _("table diameter"), "turntable", required=False),
    _field("bearing_diameter_mm", "d", _("bearing diameter"), "turntable"),
    _field("impeller_diameter_mm", "d", _("impeller diameter"), "agitator"),
    _field(
        "friction",
        "μ",
        _("friction coefficient"),
        "conveyor bulk_conveyor travel turntable",
        optional_when=("bulk_conveyor",),
        own_meaning_in=("conveyor", "bulk_conveyor", "travel", "turntable"),
        defaults_by_position=_thumbs_default("bulk_conveyor", "belt_resistance"),
        usual=(
            ("conveyor", "sliding_friction"),
            ("bulk_conveyor", "belt_resistance"),
            ("travel", "bearing_friction"),
            ("turntable", "bearing_friction"),
        ),
    ),
    _offering("rolling_friction_mm", "f", _("lever arm of rolling friction"), "travel"),
    _offering("flange_friction", "c", _("flange friction"), "travel"),
    _offering("resistance_factor", "λ", _("material's resistance"), "screw"),
    _offering("power_number", "N_p", _("power number"), "agitator"),
    _offering("density_kg_m3", "ρ", _("density"), "agitator"),
    _field(
        "incline_deg",
        "θ",
        _("incline"),
        "conveyor travel",
        default=assumed(0),
        help=_("Negative when it runs downhill. A slope can also be typed in per cent or ‰."),
    ),
    _field(
        "wind_area_m2",
        "A",
        _("area in the wind"),
        "travel",
        required=False,
        help=_("Outdoors, with the load's. Give 0 if it is sheltered."),
    ),
    _field("drives", "z", _("number of drives"), "travel"),
    replace(
        _field("efficiency", "η", _("machine's efficiency"), " ".join(MACHINES), required=False),
        name="machine_efficiency",
        own_meaning_in=tuple(MACHINES),
        defaults_by_position=lambda snapshot: {each: _usual_efficiency(each) for each in MACHINES},
        help=_("If empty, 0.95; for a screw or an agitator, 1."),
    ),
)
LENGTH_FACTOR = _field(
    "length_factor", "C", _("conveyor length factor"), "bulk_conveyor", required=False
)
_ON_WHEELS = ("application", "travel")
WHEELS = (
    number_in(
        travel.ADHESION, "adhesion", _("adhesion of the wheels"), symbol="μ_0", only_when=_ON_WHEELS
    ),
    number_in(
        travel.DRIVEN_SHARE_PERCENT,
        "driven_share_percent",
        _("weight on driven wheels"),
        only_when=_ON_WHEELS,
    ),
)
_NAMES = [each.name for each in (*MACHINE_DATA, LENGTH_FACTOR)]


def machine_load(snapshot: Snapshot | None, values: Values) -> Load:
    worked_out = _from_the_machines_data(snapshot, values)
    if values["application"] == "hoist" and snapshot and USUAL_HOIST in snapshot.machines:
        worked_out = derived(worked_out, usual_load_class=snapshot.machines[USUAL_HOIST].load_class)
    return worked_out if values.get("machine_efficiency") else with_default_efficiency(worked_out)


def _from_the_machines_data(snapshot: Snapshot | None, values: Values) -> Load:
    kind = values["application"]
    given = taken(values, *_NAMES)
    inertia_kgm2 = values.get("load_inertia_kgm2")
    _require_enough(kind, given, inertia_kgm2)
    given["efficiency"] = given.pop("machine_efficiency", _usual_efficiency(kind))
    if kind in BY_SHAFT_SPEED:
        given["output_speed_rpm"] = values["output_speed_rpm"]
    if kind == "turntable":
        return turntable_load(**given, load_inertia_kgm2=inertia_kgm2)
    if kind == "elevator" and inertia_kgm2:
        # The material moves too, whether or not the belt's mass is given.
        given.setdefault("mass_kg", 0)
    if kind in _RUN_ONE_WAY_UNLESS_TOLD:
        given["reversing"] = bool(values.get("reversing"))
    if kind == "bulk_conveyor":
        given = dict.fromkeys(_MAY_BE_LEFT_OUT_OF_BULK) | given
    if snapshot:
        given |= _from_the_catalogue(snapshot, kind, values)
        if kind in _WITH_RULES_OF_THUMB:
            given["rules"] = snapshot.gearmotors.factors.rules
    worked_out = _LOADS[kind](**given)
    return with_inertia(worked_out, inertia_kgm2) if inertia_kgm2 else worked_out


def _from_the_catalogue(snapshot: Snapshot, kind: str, values: Values) -> Values:
    if kind == "bulk_conveyor":
        return {"length_factors": snapshot.conveyor_length_factors}
    if kind == "screw":
        usual = (each for each in snapshot.usual_values if each.quantity == "resistance_factor")
        return {"usual_resistance_factors": [each.value for each in usual]}
    if kind == "travel":
        rule = snapshot.gearmotors.factors.rule
        names = [each.name for each in WHEELS]
        return {name: Sourced(values[name]) if values.get(name) else rule(name) for name in names}
    return {}


def warn_of_easy_readings(worked_out: Load, values: Values, duty: Duty) -> None:
    """Where a customer's words, typed as they came, would give too light a drive."""
    kind = values["application"]
    sheet = worked_out.working
    if kind == "hoist" and not (duty.machine or duty.load_class):
        sheet.warn("name_the_hoist")
    if kind == "hoist" and duty.machine and not (duty.machine.lifts_load or duty.load_class):
        sheet.refer("machine", note("machine_is_no_hoist"))
    if kind == "pull" and not duty.machine:
        sheet.mention("pull_is_not_held")


def _require_enough(kind: str, given: Values, inertia_kgm2: float | None) -> None:
    """A form asks for these, although the calculation has a safe answer without them."""
    if given.get("counterweight_kg") and "empty_mass_kg" not in given:
        message = gettext(
            "With a counterweight, the empty run may be the harder one. Give this mass."
        )
        raise invalid("empty_mass_kg", "required", message)
    if kind == "turntable" and not (inertia_kgm2 or "table_diameter_mm" in given):
        message = gettext("Give the table's diameter, or the load's inertia.")
        raise invalid("table_diameter_mm", "required", message)
