"""Whether a belt drive can be bought and goes on its shafts."""

from calculations import units
from calculations._fit import (
    FitTables,
    Seat,
    on_a_bare_motor,
    shafts_of,
    write_least_diameter,
    write_seat,
)
from calculations.belt.catalogue import Section
from calculations.belt.demand import Demand
from calculations.limits import holds
from calculations.sheet import Sheet, Sourced, note
from calculations.wheels import Shaft, Transmission


def least_motor_pulley(tables: FitTables, job: Transmission) -> Sourced | None:
    """The outside diameter under which the belts' pull overloads the motor's shaft and bearing.

    By the next power up and the next speed down, or else the lowest speed (NEMA MG 1).
    """
    for power, by_speed in tables.least_pulleys.items():
        if holds(job.power_kw, power):
            reached = sum(holds(speed, job.driver_speed_rpm) for speed in by_speed.bounds)
            return by_speed.figures[max(reached - 1, 0)]
    return None


def pulley_seat(tables: FitTables, section: Section, diameter_mm: float, grooves: int) -> Seat:
    """A stock pulley's, or else what can be bored inside the grooves of one made to order."""
    if stock := section.stock.get((diameter_mm, grooves)):
        return stock
    inside = section.outside_diameter_mm(diameter_mm) - 2 * section.groove_depth_mm
    return Seat(0, tables.largest_bore(max(inside, 0)), from_stock=False)


class Fit:
    """The conditions of fit for one demand."""

    def __init__(self, tables: FitTables, demand: Demand) -> None:
        self.tables, self.demand, self.job = tables, demand, demand.request
        self.shafts = shafts_of(tables, self.job)
        self.on_motor = on_a_bare_motor(self.job)
        self.least_pulley = least_motor_pulley(tables, self.job) if self.on_motor else None
        self.least_speed_m_s = tables.rules.get("least_belt_speed_m_s", Sourced(0)).value

    def fast_enough(self, belt_speed_m_s: float) -> bool:
        """A slower belt must pull so hard that a chain does the job better."""
        return holds(self.least_speed_m_s, belt_speed_m_s)

    def suits_the_motor(self, section: Section, driver_mm: float) -> bool:
        least = self.least_pulley
        return not least or holds(least.value, section.outside_diameter_mm(driver_mm))

    def design_torque_nm(self, driver_mm: float, diameter_mm: float) -> float:
        speed = self.job.driver_speed_rpm * driver_mm / diameter_mm
        return units.torque_nm(self.demand.design_power_kw, speed)

    def made_to_order(
        self, section: Section, driver: float, driven: float, belts: int
    ) -> int | None:
        """How many of the two pulleys are not from stock; None if one does not go on its shaft."""
        count = 0
        for diameter, shaft in zip((driver, driven), self.shafts, strict=True):
            seat = pulley_seat(self.tables, section, diameter, belts)
            if not seat.takes(shaft) or not self._grips(seat, driver, diameter):
                return None
            count += not seat.from_stock
        return count

    def _grips(self, seat: Seat, driver_mm: float, diameter_mm: float) -> bool:
        return holds(self.design_torque_nm(driver_mm, diameter_mm), seat.torque_nm)

    def write_pulleys(self, sheet: Sheet, section: Section, driver: float, driven: float) -> None:
        """What does not depend on the number of belts."""
        write_least_diameter(sheet, self.job, min(driver, driven))
        if not self.fast_enough(sheet.values["belt_speed_m_s"]):
            sheet.warn("belt_too_slow", speed=self.least_speed_m_s)
        if least := self.least_pulley:
            at = {"P": self.job.power_kw, "n_1": self.job.driver_speed_rpm}
            sheet.lookup("least_motor_pulley_mm", "d_min", least, "motor_table", **at)
            if self.suits_the_motor(section, driver):
                outside = section.outside_diameter_mm(driver)
                sheet.at_least("motor_pulley", outside, least.value, "mm", strength=False)
            else:
                sheet.warn("motor_pulley_too_small", diameter=least.value)
        elif self.on_motor and self.tables.least_pulleys and not self.job.min_diameter_mm:
            sheet.refer(
                "motor_pulley", note("no_least_pulley", power=max(self.tables.least_pulleys))
            )

    def write_seat(
        self, sheet: Sheet, side: str, seat: Seat, shaft: Shaft | None, driver: float, own: float
    ) -> str:
        if not self._grips(seat, driver, own):
            sheet.warn("bush_too_weak", wheel=f"{side}_wheel", torque=seat.torque_nm)
        return write_seat(sheet, side, seat, shaft)
