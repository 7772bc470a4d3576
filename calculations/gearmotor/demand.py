"""What a duty asks of any gearmotor, worked out once before units are compared."""

from collections.abc import Mapping
from dataclasses import InitVar, dataclass, field, replace
from functools import lru_cache
from typing import Any

from typing_extensions import deprecated

from calculations._columns import Number
from calculations.compat.sheet import Passage
from calculations.duty import Duty
from calculations.gearmotor import rules
from calculations.gearmotor._figures import Figures
from calculations.gearmotor.catalogue import Factors, Unit
from calculations.gearmotor.motor_rules import CLASS_ABOVE, RATED_HZ, UNCHECKED_STARTS
from calculations.gearmotor.motors import Fitted
from calculations.limits import holds
from calculations.load import Load
from calculations.sheet import Sheet, Sourced, Value, note

# f4 credits the pauses only if they come often enough for the unit to stay cool.
LONGEST_CYCLE_MINUTES = 15
# Bridges the steps between the catalogue's speeds.
SPEED_TOLERANCE_PERCENT = 13
# Five days a week, less holidays.
DAYS_PER_YEAR = 250
ORDER_DETAILS = (
    "voltage_v",
    "supply_frequency_hz",
    "protection_class",
    "outdoors",
    "dusty",
    "ex_zone",
    "temperature_class",
)
PULLING_ELEMENTS = ("sprocket", "v_belt_pulley", "gear")


@dataclass(frozen=True, slots=True)
class Request:
    load: Load
    duty: Duty = field(default_factory=Duty)
    starts_per_hour: float = 10
    duty_cycle_percent: float = 100
    cycle_minutes: float | None = None
    ambient_c: float = 20
    starting_torque_nm: float | None = None
    speed_tolerance_percent: float = SPEED_TOLERANCE_PERCENT
    mounting: str = "foot"
    output_shaft: str = "horizontal"
    options: tuple[str, ...] = ()
    series: str | None = None
    radial_load_n: float = 0
    axial_load_n: float = 0
    shaft_element: str | None = None
    pitch_diameter_mm: float | None = None
    sprocket_teeth: int | None = None
    # f1 to f5 and fz, where the request replaces the tables' values.
    overrides: Mapping[str, float] = field(default_factory=dict)
    # The least that the customer accepts.
    service_factor: float | None = None
    supply: str = "mains"
    # These three apply on an inverter.
    ramp_s: float | None = None
    min_output_speed_rpm: float | None = None
    forced_cooling: bool = False
    # At the motor, and at the output shaft.
    brake_torque_nm: float | None = None
    backstop_torque_nm: float | None = None
    motor_poles: int | None = None
    efficiency_class: str | None = None
    days_per_year: float = DAYS_PER_YEAR
    energy_price_per_kwh: float | None = None
    # What the maker will ask for: those of `ORDER_DETAILS` that are given.
    order: Mapping[str, Value] = field(default_factory=dict)

    @property
    def on_inverter(self) -> bool:
        return self.supply == "inverter"


_NO_FACTORS = Factors({}, {}, {})


@dataclass(frozen=True, slots=True)
class Demand:
    request: Request
    mechanical_factor: float
    thermal_factor: float
    # fz, or 0 where nothing on the shaft is given by its diameter.
    overhung_factor: float
    options: tuple[str, ...]
    # The steps and checks that are the same for every unit.
    working: Sheet
    # Version 0.1 took this argument.
    passages: InitVar[Any] = None
    factors: Factors = _NO_FACTORS
    # For a start on the mains: the same demand at each load class that the masses can raise it to.
    heavier: Mapping[str, "Demand"] = field(default_factory=dict)

    @property
    def ramp_s(self) -> float:
        return _ramp_s(self.factors, self.request)

    def fitted(self, unit: Unit) -> Fitted:
        motors = self.factors.motors
        return motors.fitted(motors.kind(unit), self.request.motor_poles)

    @property
    def loads_the_shaft(self) -> bool:
        request = self.request
        return bool(request.radial_load_n or request.axial_load_n or request.pitch_diameter_mm)

    @property
    def involves_the_motor(self) -> bool:
        """Whether any rule needs more of the motor than its power."""
        request = self.request
        held = request.load.can_run_away or request.motor_poles
        return bool(held) or request.load.inertia_kgm2 is not None

    def sizing_factor(self, unit: Unit | Figures) -> Number:
        return rules.sizing_factor(self.mechanical_factor, self.thermal_factor, unit.gear_reserve)

    def element_pull_n(self, torque_nm: Number) -> Number:
        diameter = self.request.pitch_diameter_mm
        return rules.element_pull_n(torque_nm, self.overhung_factor, diameter) if diameter else 0

    def shaft_load_n(self, torque_nm: Number) -> Number:
        request, pull = self.request, self.element_pull_n(torque_nm)
        return rules.shaft_load_n(request.radial_load_n, pull, request.axial_load_n)

    @property
    def speed_window(self) -> tuple[float, float]:
        wanted = self.request.load.speed_rpm
        if self.request.on_inverter:
            slowest, rule = self.request.min_output_speed_rpm or wanted, self.factors.rule
            return (
                wanted * RATED_HZ / rule("highest_frequency_hz").value,
                slowest * RATED_HZ / rule("lowest_frequency_hz").value,
            )
        margin = wanted * self.request.speed_tolerance_percent / 100
        return wanted - margin if margin < wanted else 0, wanted + margin


@deprecated("Use working.steps.")
def _passages(demand: Demand) -> tuple[Passage, ...]:
    return (Passage(demand.working.steps),)


Demand.passages = property(_passages)  # type: ignore[attr-defined]


def work_out_demand(factors: Factors, request: Request) -> Demand:
    heavier: dict[str, Demand] = {}
    demand = _demand(factors, request, request.duty, heavier)
    if request.load.inertia_kgm2 is not None and not request.on_inverter:
        for _, raised in CLASS_ABOVE:
            duty = replace(request.duty, least_load_class=raised)
            heavier[raised] = other = _demand(factors, request, duty, {})
            # A table that lacks this class's f1 must not let it pass on a 1.
            checks = demand.working.checks
            checks += [check for check in other.working.checks if check not in checks]
    return demand


def _demand(factors: Factors, request: Request, duty: Duty, heavier: dict[str, Demand]) -> Demand:
    service = _service_factors(
        factors,
        duty,
        request.starts_per_hour,
        request.duty_cycle_percent,
        request.cycle_minutes,
        request.ambient_c,
        request.service_factor,
        *request.overrides.items(),
    )
    sheet = Sheet("gearmotor", "gearmotor_method")
    sheet.include(request.load.working)
    sheet.include(service)
    overhung = 0.0
    if request.pitch_diameter_mm and request.shaft_element:
        bands = factors.overhung.get(request.shaft_element)
        # A sprocket whose teeth are not given counts as an ordinary one: the last band.
        figure = bands.nearest(request.sprocket_teeth or bands.bounds[-1]) if bands else None
        overhung = sheet.factor("fz", "fz", figure, request.overrides.get("fz"))

    if request.output_shaft == "vertical":
        sheet.refer("mounting_position", note("vertical_shaft"))
    if request.shaft_element == "rigid_coupling":
        sheet.fail("coupling", note("rigid_coupling"))
    if request.load.inertia_kgm2 is None:
        if holds(request.starts_per_hour, UNCHECKED_STARTS):
            sheet.mention("start_not_checked")
        else:
            sheet.refer("starts", note("inertia_needed", starts=UNCHECKED_STARTS))
    if request.on_inverter and request.starts_per_hour:
        ramps = 2 * _ramp_s(factors, request)
        if not holds(ramps, length := 3600 / request.starts_per_hour):
            sheet.check("cycle", ramps, length, "s", strength=False)
    options = _options(request)
    _write_order(sheet, request, options)
    mechanical, thermal = service.values["mechanical_factor"], service.values["thermal_factor"]
    return Demand(request, mechanical, thermal, overhung, options, sheet, None, factors, heavier)


def _ramp_s(factors: Factors, request: Request) -> float:
    return request.ramp_s or factors.rule("ramp_s").value


def _options(request: Request) -> tuple[str, ...]:
    """Those that are asked for, and those that the rest of the request implies."""
    options = [*request.options]
    if request.brake_torque_nm or (request.load.can_run_away and not request.backstop_torque_nm):
        options.append("brake")
    if "ex_zone" in request.order or "temperature_class" in request.order:
        options.append("explosion_proof")
    return tuple(dict.fromkeys(options))


def _write_order(sheet: Sheet, request: Request, options: tuple[str, ...]) -> None:
    sheet.values |= (order := request.order)
    if order.get("supply_frequency_hz", RATED_HZ) != RATED_HZ and not request.on_inverter:
        sheet.refer("supply_frequency", note("rated_for_50_hz"))
    if "explosion_proof" in options:
        if not ("ex_zone" in order and "temperature_class" in order):
            sheet.refer("explosion_protection", note("zone_needed"))
        if request.on_inverter:
            sheet.refer("explosion_protection", note("ex_on_an_inverter"))


# The load has no part in them, and the same few classes and hours are asked for again and again.
@lru_cache(128)
def _service_factors(
    factors: Factors,
    duty: Duty,
    starts_per_hour: float,
    duty_cycle_percent: float,
    cycle_minutes: float | None,
    ambient_c: float,
    least: float | None,
    *own_factors: tuple[str, float],
) -> Sheet:
    sheet, overrides = Sheet("gearmotor", "gearmotor_method"), dict(own_factors)

    def band(name: str, symbol: str, x: float) -> float:
        bands = factors.bands.get(name)
        # The ambient has a check of its own, against the limits of each series.
        if bands and not bands.at(x) and name != "f5" and name not in overrides:
            sheet.refer("factor_table", note("past_table", symbol=name))
        figure = bands.nearest(x) if bands else None
        return sheet.factor(name, name, figure, overrides.get(name), **{symbol: x})

    listed = factors.f1.get((duty.settle_load_class(sheet), duty.driver))
    f1 = sheet.factor("f1", "f1", listed, overrides.get("f1"))
    f2 = band("f2", "t", duty.hours_per_day)
    f3 = band("f3", "Z", starts_per_hour)
    if "f4" in overrides or (cycle_minutes and holds(cycle_minutes, LONGEST_CYCLE_MINUTES)):
        f4 = band("f4", "ED", duty_cycle_percent)
    else:
        f4 = sheet.lookup("f4", "f4", Sourced(1.0), "continuous_duty")
        if duty_cycle_percent < 100:
            sheet.warn("pauses_not_credited", minutes=LONGEST_CYCLE_MINUTES)
    f5 = band("f5", "T", ambient_c)

    formula, at = "{f1}·{f2}·{f3}", {"f1": f1, "f2": f2, "f3": f3}
    if least:
        formula, at["f_c"] = (
            f"max({formula}; {{f_c}})",
            sheet.given("least_service_factor", "f_c", least),
        )
    mechanical = sheet.step(
        "mechanical_factor", "f_m", formula, max(f1 * f2 * f3, least or 0), **at
    )
    thermal = sheet.step("thermal_factor", "f_t", "{f4}·{f5}", f4 * f5, f4=f4, f5=f5)
    greater = max(mechanical, thermal)
    sheet.step("service_factor", "f", "max({f_m}; {f_t})", greater, f_m=mechanical, f_t=thermal)
    return sheet
