"""What a duty asks of any belt drive: the design power P·c2."""

from dataclasses import dataclass

from calculations.belt.catalogue import BeltCatalogue, Range, Section
from calculations.duty import LOAD_CLASSES
from calculations.limits import holds
from calculations.sheet import Sheet, Sourced
from calculations.wheels import Transmission

DUTIES = ("light", "medium", "heavy", "very_heavy")
_DUTY_BY_CLASS = dict(zip(LOAD_CLASSES, (0, 1, 1, 2, 2, 3), strict=True))
# DIN 7753 counts engines up to this speed among the drivers with a high starting torque.
_SLOW_ENGINE_RPM = 600


@dataclass(frozen=True, slots=True)
class Request(Transmission):
    belt_duty: str | None = None
    starting_torque: str | None = None
    belt_range: str | None = None


@dataclass(frozen=True, slots=True)
class Demand:
    request: Request
    range: Range
    c2: float
    working: Sheet

    @property
    def design_power_kw(self) -> float:
        return self.request.power_kw * self.c2

    def rating(self, section: Section, small: float, large: float, speed: float) -> Sourced | None:
        if given := self.request.overrides.get("power_per_belt_kw"):
            return Sourced(given)
        table = self.range.ratings.get(section.name)
        return table.at(small, large / small, speed) if table else None


def work_out_demand(catalogue: BeltCatalogue, request: Request) -> Demand:
    sheet, given, figure = Sheet("belt", "belt_method"), request.overrides.get("c2"), None
    hours = request.duty.hours_per_day
    if given is None:
        key = _belt_duty(sheet, request), _starting_torque(request)
        sheet.values["belt_duty"], sheet.values["starting_torque"] = key
        figure = bands.at(hours) if (bands := catalogue.c2.get(key)) else None
    if request.duty.machine and request.duty.machine.lifts_load:
        sheet.warn("belt_cannot_hold")
    c2 = sheet.factor("c2", "c2", figure, given, t=hours)
    return Demand(request, catalogue.range(request.belt_range), c2, sheet)


def _belt_duty(sheet: Sheet, request: Request) -> str:
    given = request.belt_duty
    if given and not (request.duty.machine or request.duty.load_class):
        return given
    usual = _usual_duty(sheet, request)
    if given and given != usual:
        sheet.warn("belt_duty_overridden", given=given, usual=usual)
    return given or usual


def _usual_duty(sheet: Sheet, request: Request) -> str:
    load_class, machine = request.duty.settle_load_class(sheet), request.duty.machine
    if machine is None:
        return DUTIES[_DUTY_BY_CLASS[load_class]]
    step, threshold = DUTIES.index(machine.belt_duty), machine.heavier_belt_duty_above_kw
    if threshold and not holds(request.power_kw, threshold):
        step = min(step + 1, len(DUTIES) - 1)
    if LOAD_CLASSES.index(load_class) > LOAD_CLASSES.index(machine.load_class):
        step = max(step, _DUTY_BY_CLASS[load_class])
    return DUTIES[step]


def _starting_torque(request: Request) -> str:
    engine = request.duty.driver != "electric_motor"
    slow_engine = engine and request.driver_speed_rpm <= _SLOW_ENGINE_RPM
    return request.starting_torque or ("high" if slow_engine else "normal")
