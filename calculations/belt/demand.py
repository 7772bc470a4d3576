"""What a duty asks of any belt drive: the load factor c2."""

from dataclasses import dataclass

from calculations.belt.catalogue import BeltCatalogue, Range, Section
from calculations.belt.request import DUTIES, Request
from calculations.duty import is_heavier
from calculations.limits import holds
from calculations.references import BELT_TEXTBOOK, MANUAL, cites
from calculations.sheet import Sheet, Sourced, note
from calculations.wheels import check_zone

_DUTY_BY_LOAD_CLASS = {
    "I": "light",
    "II": "medium",
    "III": "medium",
    "IV": "heavy",
    "V": "heavy",
    "VI": "very_heavy",
}
# DIN 7753 counts engines up to this speed among the drivers with a high starting torque.
_SLOW_ENGINE_RPM = 600


@dataclass(frozen=True, slots=True)
class Demand:
    request: Request
    range: Range
    c2: float
    # The steps that are the same for every drive.
    working: Sheet
    # The kindest c1 at any wrap, by which a search rules lengths out. 0 rules none out.
    best_c1: float = 0

    @property
    def design_power_kw(self) -> float:
        """P·c2, at the wanted speed."""
        return self.request.power_kw * self.c2

    def rating(self, section: Section, small: float, large: float, speed: float) -> Sourced | None:
        """What one belt carries on pulleys of these diameters, at the small one's speed."""
        if given_kw := self.request.overrides.get("power_per_belt_kw"):
            return Sourced(given_kw)
        table = self.range.ratings.get(section.name)
        return table.at(small, large / small, speed) if table else None


@cites(BELT_TEXTBOOK.at("table 6.22"))
def work_out_demand(catalogue: BeltCatalogue, request: Request) -> Demand:
    """c2 goes by the machine's duty, the driver's starting torque and the hours a day."""
    sheet = Sheet(element="belt", source="belt_method")
    hours = request.duty.hours_per_day
    given_c2 = request.overrides.get("c2")
    listed_c2 = None
    if given_c2 is None:
        belt_duty = _belt_duty(sheet, request)
        starting_torque = starting_torque_of(request)
        sheet.values |= {"belt_duty": belt_duty, "starting_torque": starting_torque}
        by_hours = catalogue.c2.get((belt_duty, starting_torque))
        listed_c2 = by_hours.at(hours) if by_hours else None
    machine = request.duty.machine
    if machine and machine.lifts_load and not request.in_a_whole_drive:
        sheet.refer("holding", note("belt_cannot_hold"))
    check_zone(sheet, request.duty)
    c2 = sheet.factor("c2", "c2", listed_c2, given_c2, t=hours)
    listed_c1 = max((figure.value for figure in catalogue.c1.entries), default=0)
    return Demand(
        request=request,
        range=catalogue.range(request.belt_range),
        c2=c2,
        working=sheet,
        best_c1=request.overrides.get("c1") or listed_c1,
    )


def _belt_duty(sheet: Sheet, request: Request) -> str:
    given = request.belt_duty
    if given and not (request.duty.machine or request.duty.load_class):
        return given
    usual = _usual_duty(sheet, request)
    if given and given != usual:
        sheet.warn("belt_duty_overridden", given=given, usual=usual)
    return given or usual


@cites(MANUAL.at("methods/belt.md: 1. The design power"))
def _usual_duty(sheet: Sheet, request: Request) -> str:
    """The machine's own belt duty, or else the one that goes with the load class."""
    load_class = request.duty.settle_load_class(sheet)
    machine = request.duty.machine
    if machine is None:
        return _DUTY_BY_LOAD_CLASS[load_class]
    step = DUTIES.index(machine.belt_duty)
    heavier_above_kw = machine.heavier_belt_duty_above_kw
    if heavier_above_kw and not holds(request.power_kw, heavier_above_kw):
        step = min(step + 1, len(DUTIES) - 1)
    if is_heavier(load_class, machine.load_class):
        step = max(step, DUTIES.index(_DUTY_BY_LOAD_CLASS[load_class]))
    return DUTIES[step]


def starting_torque_of(request: Request) -> str:
    is_an_engine = request.duty.driver != "electric_motor"
    is_a_slow_engine = is_an_engine and request.driver_speed_rpm <= _SLOW_ENGINE_RPM
    return request.starting_torque or ("high" if is_a_slow_engine else "normal")
