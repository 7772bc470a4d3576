"""What a gearmotor is asked to do."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Annotated

from calculations.columns import UNKNOWN
from calculations.duty import EX_ZONES, Duty
from calculations.gearmotor.catalogue import MOUNTINGS
from calculations.gearmotor.figures import ShaftLoad
from calculations.left_out import assumed, is_assumed
from calculations.loads.load import Load
from calculations.motors import POLES, RATED_HZ
from calculations.refusals import (
    FACTOR,
    SPEED_RPM,
    TORQUE_NM,
    Between,
    ByName,
    OneOf,
    RequestError,
    check_fields,
)
from calculations.sheet import Value, note

# It bridges the steps between the catalogue's speeds.
SPEED_TOLERANCE_PERCENT = 13
# Five days a week, less holidays.
DAYS_PER_YEAR = 250
MOST_STARTS = 10_000
LEAST_BRAKE_NM = 0.01
HOTTEST_C = 200
SHORTEST_RAMP_S = 0.01
MOST_FORCE_N = 10_000_000

PULLING_ELEMENTS = ("sprocket", "v_belt_pulley", "gear")
COUPLINGS = ("flexible_coupling", "rigid_coupling")
# The machine's own drum or wheel, where it sits straight on the output shaft.
DRUM = "drum"
OVERRIDES = dict.fromkeys(("f1", "f2", "f3", "f4", "f5", "fz"), FACTOR)

VOLTAGE_V = Between(100, 1000)
SUPPLY_FREQUENCY_HZ = Between(50, 60, whole=True)
PROTECTION_CLASSES = ("IP54", "IP55", "IP56", "IP65", "IP66")
TEMPERATURE_CLASSES = ("T1", "T2", "T3", "T4", "T5", "T6")
_ORDER: dict[str, Between | OneOf] = {
    "voltage_v": VOLTAGE_V,
    "supply_frequency_hz": SUPPLY_FREQUENCY_HZ,
    "protection_class": OneOf(PROTECTION_CLASSES),
    "outdoors": OneOf((True, False)),
    "dusty": OneOf((True, False)),
    "ex_zone": OneOf(EX_ZONES),
    "temperature_class": OneOf(TEMPERATURE_CLASSES),
}
ORDER_DETAILS = tuple(_ORDER)

ForceN = Annotated[float, Between(0, MOST_FORCE_N)]


@dataclass(frozen=True, slots=True)
class Request:
    load: Load
    duty: Duty = field(default_factory=Duty)
    starts_per_hour: Annotated[float, Between(0, MOST_STARTS)] = assumed(10)
    duty_cycle_percent: Annotated[float, Between(0.1, 100)] = 100
    cycle_minutes: Annotated[float | None, Between(0.01, 1440)] = None
    ambient_c: Annotated[float, Between(-80, HOTTEST_C)] = assumed(20)
    starting_torque_nm: Annotated[float | None, TORQUE_NM] = None
    speed_tolerance_percent: Annotated[float, Between(0, 100)] = assumed(SPEED_TOLERANCE_PERCENT)
    mounting: Annotated[str, OneOf(MOUNTINGS)] = "foot"
    output_shaft: Annotated[str, OneOf(("horizontal", "vertical"))] = assumed("horizontal")
    options: tuple[str, ...] = ()
    series: str | None = None
    radial_load_n: ForceN = assumed(0)
    axial_load_n: ForceN = assumed(0)
    shaft_element: Annotated[str | None, OneOf((*PULLING_ELEMENTS, DRUM, *COUPLINGS))] = None
    pitch_diameter_mm: Annotated[float | None, Between(5, 10_000)] = None
    sprocket_teeth: Annotated[int | None, Between(5, 500, whole=True)] = None
    # f1 to f5 and fz, where the request replaces the tables' values.
    overrides: Annotated[Mapping[str, float], ByName(OVERRIDES)] = field(default_factory=dict)
    # The least service factor that the customer accepts.
    service_factor: Annotated[float | None, FACTOR] = None
    supply: Annotated[str, OneOf(("mains", "inverter"))] = "mains"
    # These two apply only on an inverter.
    ramp_s: Annotated[float | None, Between(SHORTEST_RAMP_S, 3600)] = None
    min_output_speed_rpm: Annotated[float | None, SPEED_RPM] = None
    forced_cooling: bool = False
    # A brake's torque is at the motor, and a backstop's at the output shaft.
    brake_torque_nm: Annotated[float | None, Between(LEAST_BRAKE_NM, 100_000)] = None
    backstop_torque_nm: Annotated[float | None, Between(0.01, 10_000_000)] = None
    motor_poles: Annotated[int | None, Between(min(POLES), max(POLES), whole=True)] = None
    efficiency_class: Annotated[str | None, OneOf(("IE2", "IE3", "IE4"))] = None
    days_per_year: Annotated[float, Between(1, 366)] = DAYS_PER_YEAR
    energy_price_per_kwh: Annotated[float | None, Between(0.0001, 100_000)] = None
    # What the maker will ask for: those of `ORDER_DETAILS` that are given. Others are passed on.
    order: Annotated[Mapping[str, Value], ByName(_ORDER, or_others=True)] = field(
        default_factory=dict
    )
    # Whether it changes direction under load.
    reversing: bool | None = None
    # None for a brake only where the load needs one.
    brake: bool | None = None
    # False for a unit that is checked at whatever speed it has.
    speed_is_wanted: bool = True

    def __post_init__(self) -> None:
        check_fields(self)
        self._check_what_is_on_the_shaft()
        if self.on_inverter and (self.min_output_speed_rpm or 0) > self.load.speed_rpm:
            raise RequestError("min_output_speed_rpm", "conflict", note("over_the_output_speed"))
        if self.motor_poles and self.motor_poles not in POLES:
            raise RequestError("motor_poles", "unknown_choice", note("odd_poles"))
        if self.backstop_torque_nm and self.load.is_lowered:
            raise _not_applicable("backstop_torque_nm", "only_for_running_back")
        if self.order.get("supply_frequency_hz") not in (None, 50, 60):
            raise RequestError("supply_frequency_hz", "unknown_choice", note("mains_frequencies"))
        if self.brake is False and (self.brake_torque_nm or "brake" in self.options):
            raise RequestError("brake", "conflict", note("brake_and_no_brake"))

    def _check_what_is_on_the_shaft(self) -> None:
        """Half a description must not pass as an unloaded shaft."""
        pulls = self.shaft_element in PULLING_ELEMENTS
        if pulls and not (self.pitch_diameter_mm or self.radial_load_n):
            raise RequestError("pitch_diameter_mm", "required", note("pull_needed"))
        if self.pitch_diameter_mm and not pulls:
            raise RequestError("shaft_element", "required", note("element_needed"))
        if self.shaft_element == DRUM and self.load.drum is None:
            raise RequestError("shaft_element", "not_applicable", note("machine_has_no_drum"))

    def needless_inputs(self) -> Iterator[RequestError]:
        """Inputs that do not apply, and so cannot make the answer wrong.

        The API refuses them. A program has always got an answer, so its sheet warns of them.
        """
        if self.sprocket_teeth and self.shaft_element != "sprocket":
            yield _not_applicable("sprocket_teeth", "only_for_a_sprocket")
        if self.ramp_s and not self.on_inverter:
            yield _not_applicable("ramp_s", "only_on_an_inverter")
        if self.min_output_speed_rpm and not self.on_inverter:
            yield _not_applicable("min_output_speed_rpm", "only_on_an_inverter")
        if self.backstop_torque_nm and not self.load.can_run_away:
            yield _not_applicable("backstop_torque_nm", "only_for_running_back")
        for name in self.order:
            if name not in ORDER_DETAILS:
                yield _not_applicable(name, "order_detail_not_checked")

    @property
    def on_inverter(self) -> bool:
        return self.supply == "inverter"

    @property
    def mains_hz(self) -> float:
        """The frequency that the motor gets, unless it is on an inverter."""
        given_hz = self.order.get("supply_frequency_hz")
        return given_hz if isinstance(given_hz, int | float) and not self.on_inverter else RATED_HZ

    @property
    def speed_over_rated(self) -> float:
        """On 60 Hz mains a unit runs 1.2 times as fast as its rating says."""
        return self.mains_hz / RATED_HZ

    @property
    def ex_zone(self) -> str | None:
        given = self.order.get("ex_zone") or self.duty.ex_zone
        return str(given) if given else None

    @property
    def shaft_position(self) -> str:
        """`output_shaft`; but unless that is given, an upright machine's is vertical."""
        if is_assumed(self.output_shaft) and self.load.shaft_points:
            return "vertical"
        return str(self.output_shaft)

    @property
    def lowers(self) -> bool:
        """Whether the drive ever runs with gravity, which then works against the brake."""
        return self.load.is_lowered or (self.load.can_run_away and bool(self.reversing))

    @property
    def shaft_load(self) -> ShaftLoad[float]:
        load = self.load
        return ShaftLoad(
            speed_rpm=load.speed_rpm,
            torque_nm=load.torque_nm,
            slowest_rpm=self.min_output_speed_rpm or load.speed_rpm,
            speed_m_s=load.speed_m_s or 0,
            inertia_kgm2=UNKNOWN if load.inertia_kgm2 is None else load.inertia_kgm2,
            holding_torque_nm=load.holding_torque_nm,
            starting_torque_nm=self.starting_torque_nm or 0,
            efficiency=load.efficiency,
            crowding=load.crowding,
        )


def _not_applicable(name: str, reason: str) -> RequestError:
    return RequestError(name, "not_applicable", note(reason, field=name))
