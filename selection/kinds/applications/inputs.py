"""Each machine's fields, and the load that follows from them."""

from typing import Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calculations import load, machines
from calculations.duty import Duty
from calculations.sheet import Sourced, note
from catalogue.snapshot import Snapshot
from drivepick.common.problems import invalid
from selection.inputs import Number, Text, Values, taken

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
USUAL_EFFICIENCY = 0.95
# Their formulas give the power at the shaft.
_WITHOUT_LOSSES = ("screw", "agitator")
_USUALLY_UPRIGHT = ("agitator", "turntable")


def _field(
    name: str, symbol: str, label: Text, of: str, low: float, high: float, **options: Any
) -> Number:
    """For the machines `of`. It is required unless it says otherwise, or has a default."""
    options.setdefault("required", "default" not in options)
    only_when = ("application", *of.split())
    return Number(name, label, symbol=symbol, only_when=only_when, low=low, high=high, **options)


def _offering(name: str, symbol: str, label: Text, of: str, low: float, high: float) -> Number:
    return _field(name, symbol, label, of, low, high, usual=((of, name),))


_DRUM = " ".join(ON_A_DRUM)
MACHINE_DATA = (
    _field("pull_n", "F", _("pull"), "pull", 0.1, 10_000_000),
    _field("throughput_t_h", "Q", _("throughput"), "bulk_conveyor screw elevator", 0.001, 50_000),
    _field(
        "mass_kg",
        "m",
        _("moving mass"),
        "conveyor hoist pull elevator travel turntable",
        0.1,
        1_000_000,
        optional_when=("pull", "elevator"),
    ),
    _field("speed_m_s", "v", _("speed"), _DRUM, 0.001, 50),
    _field("drum_diameter_mm", "D", _("drum or wheel diameter"), _DRUM, 10, 10_000),
    _field("falls", "k", _("falls of rope"), "hoist", 1, 24, default=1, whole=True),
    _field("counterweight_kg", "m_c", _("counterweight"), "hoist", 0, 1_000_000, required=False),
    _field("empty_mass_kg", "m_0", _("mass when empty"), "hoist", 0, 1_000_000, required=False),
    _field("length_m", "L", _("conveying length"), "bulk_conveyor screw", 0.1, 20_000),
    _field("lift_m", "H", _("lift"), "bulk_conveyor screw elevator", -2000, 2000, default=0),
    _field("belt_mass_kg_m", "q_B", _("belt's mass"), "bulk_conveyor", 0.01, 500),
    _field("roller_mass_kg_m", "q_R", _("rollers' turning mass"), "bulk_conveyor", 0, 1000),
    _field(
        "special_resistance_n",
        "F_S",
        _("drag of skirts and cleaners"),
        "bulk_conveyor",
        0,
        10_000_000,
        required=False,
        help=_("With ploughs and trippers. Give 0 if there are none."),
    ),
    _field("screw_diameter_mm", "D", _("screw diameter"), "screw", 10, 5000),
    _field("journal_diameter_mm", "d", _("axle diameter"), "travel", 1, 2000),
    _field("table_diameter_mm", "D", _("table diameter"), "turntable", 10, 50_000, required=False),
    _field("bearing_diameter_mm", "d", _("bearing diameter"), "turntable", 1, 50_000),
    _field("impeller_diameter_mm", "d", _("impeller diameter"), "agitator", 10, 20_000),
    _field(
        "friction",
        "μ",
        _("friction coefficient"),
        "conveyor bulk_conveyor travel turntable",
        0.001,
        2,
        usual=(
            ("conveyor", "sliding_friction"),
            ("bulk_conveyor", "belt_resistance"),
            ("travel", "bearing_friction"),
            ("turntable", "bearing_friction"),
        ),
    ),
    _offering("rolling_friction_mm", "f", _("lever arm of rolling friction"), "travel", 0, 100),
    _offering("flange_friction", "c", _("flange friction"), "travel", 0, 0.2),
    _offering("resistance_factor", "λ", _("material's resistance"), "screw", 0.5, 20),
    _offering("power_number", "N_p", _("power number"), "agitator", 0.01, 100),
    _offering("density_kg_m3", "ρ", _("density"), "agitator", 100, 20_000),
    _field(
        "incline_deg",
        "θ",
        _("incline"),
        "conveyor",
        -90,
        90,
        default=0,
        help=_("Negative when it runs downhill."),
    ),
    _field(
        "machine_efficiency",
        "η",
        _("machine's efficiency"),
        " ".join(MACHINES),
        0.05,
        1,
        required=False,
        help=_("If empty, 0.95; for a screw or an agitator, 1."),
    ),
)
LENGTH_FACTOR = _field(
    "length_factor", "C", _("conveyor length factor"), "bulk_conveyor", 1, 20, required=False
)
WHEELS = (
    _field("adhesion", "μ_0", _("adhesion of the wheels"), "travel", 0.01, 2, required=False),
    _field(
        "driven_share_percent", "", _("weight on driven wheels"), "travel", 1, 100, required=False
    ),
)

_LOADS: dict[str, Any] = {
    "conveyor": load.conveyor_load,
    "hoist": load.hoist_load,
    "pull": machines.pull_load,
    "bulk_conveyor": machines.bulk_conveyor_load,
    "screw": machines.screw_load,
    "elevator": machines.elevator_load,
    "travel": machines.travel_load,
    "agitator": machines.agitator_load,
}
_NAMES = [each.name for each in (*MACHINE_DATA, LENGTH_FACTOR)]


def machine_load(snapshot: Snapshot | None, values: Values) -> load.Load:
    kind, given = values["application"], taken(values, *_NAMES)
    _require_sense(kind, given, inertia := values.get("load_inertia_kgm2"))
    usual = 1 if kind in _WITHOUT_LOSSES else USUAL_EFFICIENCY
    given["efficiency"] = given.pop("machine_efficiency", usual)
    if kind in BY_SHAFT_SPEED:
        given["output_speed_rpm"] = values["output_speed_rpm"]
    if kind == "turntable":
        return machines.turntable_load(**given, load_inertia_kgm2=inertia)
    if kind == "elevator" and inertia:
        # The material moves too, whether or not the belt's mass is given.
        given.setdefault("mass_kg", 0)
    if snapshot and kind == "bulk_conveyor":
        given["length_factors"] = snapshot.conveyor_length_factors
    if snapshot and kind == "travel":
        rule = snapshot.gearmotors.factors.rule
        for name in (each.name for each in WHEELS):
            given[name] = Sourced(values[name]) if values.get(name) else rule(name)
    worked_out = _LOADS[kind](**given)
    return load.with_inertia(worked_out, inertia) if inertia else worked_out


def warn_of_easy_readings(
    worked_out: load.Load, values: Values, duty: Duty, snapshot: Snapshot | None
) -> None:
    """Where a customer's words, typed as they came, would give too light a drive."""
    kind, sheet = values["application"], worked_out.working
    if kind == "hoist" and not (duty.machine or duty.load_class):
        sheet.warn("name_the_hoist")
    if kind == "pull" and not duty.machine:
        sheet.mention("pull_is_not_held")
    if kind == "screw" and snapshot:
        usual = [
            each.value for each in snapshot.usual_values if each.quantity == "resistance_factor"
        ]
        if values["resistance_factor"] < 0.9 * min(usual, default=0):
            sheet.refer("material_resistance", note("resistance_too_low", least=min(usual)))
    if kind in _USUALLY_UPRIGHT and values.get("output_shaft") == "horizontal":
        sheet.warn("horizontal_shaft_assumed")


def _require_sense(kind: str, given: Values, inertia: float | None) -> None:
    if given.get("counterweight_kg") and "empty_mass_kg" not in given:
        message = gettext(
            "With a counterweight, the empty run may be the harder one. Give this mass."
        )
        raise invalid("empty_mass_kg", "required", message)
    if given.get("empty_mass_kg", 0) > given.get("mass_kg", 0):
        raise invalid("empty_mass_kg", "conflict", gettext("Must not exceed the moving mass."))
    if "length_m" in given and abs(given["lift_m"]) > given["length_m"]:
        raise invalid("lift_m", "conflict", gettext("Must not exceed the conveying length."))
    if kind == "elevator" and given["lift_m"] < 0.1:
        raise invalid("lift_m", "required", gettext("Give the height that the elevator lifts."))
    if kind == "travel" and given["journal_diameter_mm"] >= given["drum_diameter_mm"]:
        raise invalid("journal_diameter_mm", "conflict", gettext("Must be less than the wheel's."))
    if kind == "turntable" and not (inertia or "table_diameter_mm" in given):
        message = gettext("Give the table's diameter, or the load's inertia.")
        raise invalid("table_diameter_mm", "required", message)
