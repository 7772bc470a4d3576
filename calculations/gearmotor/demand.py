"""What a duty asks of any gearmotor, worked out once before units are compared."""

from collections.abc import Mapping
from dataclasses import InitVar, dataclass, field

from calculations.duty import Duty
from calculations.gearmotor.catalogue import Factors, Unit
from calculations.gearmotor.guide import overhung_factor, service_factors
from calculations.gearmotor.motors import Fitted
from calculations.gearmotor.request import Request
from calculations.gearmotor.rules import DUTY_RULES, frequency, masses, order, output_speed
from calculations.refusals import derived
from calculations.sheet import Sheet

_NO_FACTORS = Factors(f1={}, bands={}, overhung={})


@dataclass(frozen=True, slots=True)
class Demand:
    request: Request
    # f1·f2·f3 and f4·f5.
    mechanical_factor: float
    thermal_factor: float
    # fz, or 0 where nothing on the shaft is given by its diameter.
    overhung_factor: float
    # The options that the request asks for or implies.
    options: tuple[str, ...]
    # The steps and checks that are the same for every unit.
    working: Sheet
    # It is not used, but version 0.1 took an argument in this place.
    passages: InitVar[object] = None
    factors: Factors = _NO_FACTORS
    # For a start on the mains: the same demand at each load class that the masses can raise it to.
    heavier: Mapping[str, "Demand"] = field(default_factory=dict)
    # f5 alone.
    ambient_factor: float = 1

    @property
    def ramp_s(self) -> float:
        return self.request.ramp_s or self.factors.rule("ramp_s").value

    def fitted(self, unit: Unit) -> Fitted:
        motors = self.factors.motors
        return motors.fitted(motors.kind(unit), self.request.motor_poles)

    @property
    def speed_window(self) -> tuple[float, float]:
        """The lowest and the highest rated speed that a unit may have."""
        if self.request.on_inverter:
            return frequency.speed_window(self)
        return output_speed.speed_window(self.request)


def work_out_demand(factors: Factors, request: Request) -> Demand:
    options = order.implied_options(request)
    # What holds whatever the load class.
    common = Sheet(element="gearmotor", source="gearmotor_method")
    fz = 0.0
    if request.pitch_diameter_mm and request.shaft_element:
        element = request.shaft_element
        fz = overhung_factor(common, factors, request, element, request.sprocket_teeth)

    def for_a_duty(duty: Duty, heavier: dict[str, Demand]) -> Demand:
        service = service_factors(factors, request, duty)
        sheet = Sheet(element="gearmotor", source="gearmotor_method")
        sheet.include(request.load.working)
        sheet.include(service.working)
        return Demand(
            request=request,
            mechanical_factor=service.mechanical,
            thermal_factor=service.thermal,
            ambient_factor=service.ambient,
            overhung_factor=fz,
            options=options,
            working=sheet,
            factors=factors,
            heavier=heavier,
        )

    heavier = {}
    if masses.start_on_the_mains(request):
        for load_class in masses.RAISED_CLASSES:
            duty = derived(request.duty, least_load_class=load_class)
            heavier[load_class] = for_a_duty(duty, heavier={})
    demand = for_a_duty(request.duty, heavier)
    for rule in DUTY_RULES:
        rule.apply(common, demand)
    for each in (demand, *heavier.values()):
        each.working.include(common)

    # A table that lacks a heavier class's f1 must not let a unit pass on a stand-in of 1.
    checks = demand.working.checks
    for other in heavier.values():
        checks += [check for check in other.working.checks if check not in checks]
    return demand
