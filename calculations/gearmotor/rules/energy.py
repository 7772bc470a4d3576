"""The energy that a unit takes in a year, and what a better motor would save."""

from calculations.columns import unknown
from calculations.gearmotor.case import UnitCase, UnitSheet
from calculations.gearmotor.rule import UnitRule
from calculations.gearmotor.rules.motor import efficiency_class
from calculations.gearmotor.rules.output_speed import working_power_kw, working_speed_rpm
from calculations.gearmotor.rules.starting import motor_load_of
from calculations.references import EU_MOTORS, MANUAL, cites
from calculations.sheet import Sourced

# A motor that the EU exempts, and whose class is not named, is taken to be of this one.
_UNNAMED_CLASS = "IE2"


def motor_loss_kw(motor_kw: float, efficiency_percent: float, p: float) -> float:
    """P_V = P_N·(1/η_N − 1)·(0.4 + 0.6·p²) at the load p: an estimate, from 18 of NORD's motors."""
    return motor_kw * (100 / efficiency_percent - 1) * (0.4 + 0.6 * p**2)


@cites(MANUAL.at("methods/motor.md: 5. Energy"), EU_MOTORS.at("annex I, for the efficiencies"))
class Energy(UnitRule):
    """W = (P / η_gears + P_V)·hours. Starts and an inverter's own losses are not included."""

    source = "motor_method"

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        if sheet.fails or unknown(case.unit.efficiency_percent):
            return
        rated = _rated_efficiency(case)
        if rated is None:
            return
        request = case.request
        own = case.fitted.own
        source = "own_motor" if own and own.efficiency_percent == rated.value else "eu_classes"
        sheet.lookup("motor_efficiency_percent", "η_N", rated, source)
        loss_kw = sheet.step(
            "motor_loss_kw",
            "P_V",
            "{P_N}·(100 / {η_N} − 1)·(0.4 + 0.6·{p}²)",
            _loss_kw(case, rated),
            P_N=case.unit.motor_power_kw,
            η_N=rated.value,
            p=motor_load_of(case),
        )

        # Under 50 Hz the load takes less power than the motor is sized for.
        delivered_kw = working_power_kw(case) * min(
            1, working_speed_rpm(case) / case.unit.speed_rpm
        )
        hours = (
            request.duty.hours_per_day * request.days_per_year * request.duty_cycle_percent / 100
        )
        energy_kwh = sheet.step(
            "energy_kwh_year",
            "W",
            "(100·{P} / {η_max} + {P_V})·{t}·{d}·{ED} / 100",
            (100 * delivered_kw / case.unit.efficiency_percent + loss_kw) * hours,
            P=delivered_kw,
            η_max=case.unit.efficiency_percent,
            P_V=loss_kw,
            t=request.duty.hours_per_day,
            d=request.days_per_year,
            ED=request.duty_cycle_percent,
        )
        sheet.highlight(energy_kwh_year=energy_kwh)
        if price := request.energy_price_per_kwh:
            cost = energy_kwh * price
            sheet.step("energy_cost_year", "K", "{W}·{c}", cost, W=energy_kwh, c=price)
            sheet.highlight(energy_cost_year=cost)
        _write_saving(sheet, case, hours)


def _write_saving(sheet: UnitSheet, case: UnitCase, hours: float) -> None:
    """What an IE4 motor saves against an IE3 one."""
    ie3 = _efficiency_of_class(case, "IE3")
    ie4 = _efficiency_of_class(case, "IE4")
    if not (ie3 and ie4):
        return
    ie3_kw = _loss_kw(case, ie3)
    ie4_kw = _loss_kw(case, ie4)
    saved_kwh = sheet.step(
        "ie4_saving_kwh_year",
        "ΔW",
        "({P_IE3} − {P_IE4})·{h}",
        (ie3_kw - ie4_kw) * hours,
        P_IE3=ie3_kw,
        P_IE4=ie4_kw,
        h=hours,
    )
    if price := case.request.energy_price_per_kwh:
        saved = saved_kwh * price
        sheet.step("ie4_saving_cost_year", "ΔK", "{ΔW}·{c}", saved, ΔW=saved_kwh, c=price)


def _loss_kw(case: UnitCase, efficiency: Sourced) -> float:
    return motor_loss_kw(case.unit.motor_power_kw, efficiency.value, motor_load_of(case))


def _rated_efficiency(case: UnitCase) -> Sourced | None:
    """The series' own motor's if that is of the chosen class, or else the least of that class."""
    chosen = efficiency_class(case) or _UNNAMED_CLASS
    own = case.fitted.own
    if own and own.efficiency_percent and own.efficiency_class in ("", chosen):
        return own.sourced(own.efficiency_percent)
    return _efficiency_of_class(case, chosen)


def _efficiency_of_class(case: UnitCase, name: str) -> Sourced | None:
    by_power = case.demand.factors.motors.efficiencies.get((name, int(case.motor.poles)))
    return by_power.at(case.unit.motor_power_kw) if by_power else None


RULES = (Energy(),)
