"""Whether the gears and the motor are strong enough for steady running."""

import math
from collections.abc import Iterator, Mapping

from calculations.columns import F, larger, unknown
from calculations.gearmotor.case import Case, UnitCase, UnitSheet, once
from calculations.gearmotor.rule import UnitRule
from calculations.gearmotor.rules.frequency import available_nm
from calculations.gearmotor.rules.masses import mechanical_factor
from calculations.gearmotor.rules.output_speed import working_power_kw, working_torque_nm
from calculations.limits import NEVER, Limit
from calculations.references import BROCHURE, MANUAL, cites
from calculations.sheet import Check, Note, note

_SIZING = "A HAJTÓMŰ NAGYSÁGÁNAK MEGHATÁROZÁSA"


def sizing_factor(mechanical: F | float, thermal: float, gear_reserve: F) -> F:
    """k = max(1, f1·f2·f3 / fB, f4·f5).

    The brochure has the two products. The gear reserve fB is what other makers' tables add to a
    rating, and is 1 without one. k is never under 1, since the motor must still turn the load.

    >>> sizing_factor(1.5, 1.12, gear_reserve=1.2), sizing_factor(0.9, 0.8, gear_reserve=1)
    (1.25, 1.0)
    """
    return larger(mechanical / gear_reserve, max(1.0, thermal))


@once
def sizing_factor_of(case: Case[F]) -> F:
    thermal = case.demand.thermal_factor
    return sizing_factor(mechanical_factor(case), thermal, case.unit.gear_reserve)


@cites(BROCHURE.at(f"{_SIZING}, formulas I to IV"), MANUAL.at("methods/gearmotor.md: 3. The size"))
class SizingFactor(UnitRule):
    """Prints k, after the power that each of the brochure's two products asks for."""

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        power_kw = working_power_kw(case)
        mechanical = mechanical_factor(case)
        thermal = case.demand.thermal_factor
        reserve = case.unit.gear_reserve
        sheet.step(
            "mechanical_power_kw",
            "P_m",
            "{P_2}·{f_m} / {f_B}",
            power_kw * mechanical / reserve,
            P_2=power_kw,
            f_m=mechanical,
            f_B=reserve,
        )
        sheet.step(
            "thermal_power_kw", "P_t", "{P_2}·{f_t}", power_kw * thermal, P_2=power_kw, f_t=thermal
        )
        sheet.step(
            "sizing_factor",
            "k",
            "max(1; {f_m} / {f_B}; {f_t})",
            sizing_factor_of(case),
            f_m=mechanical,
            f_B=reserve,
            f_t=thermal,
        )


def required_torque_nm(case: Case[F]) -> F:
    return sizing_factor_of(case) * working_torque_nm(case)


@cites(BROCHURE.at(f"{_SIZING}, formulas III and IV"))
class Torque(UnitRule):
    """k·M_2 ≤ M_N. On an inverter or at 60 Hz, the torque that is available stands for M_N."""

    code = "torque"
    unit = "Nm"

    def limit(self, case: Case[F]) -> Limit[F]:
        return Limit(demand=required_torque_nm(case), capacity=available_nm(case))

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        sheet.step(
            "required_torque_nm",
            "M_req",
            "{k}·{M_2}",
            required_torque_nm(case),
            k=sizing_factor_of(case),
            M_2=working_torque_nm(case),
        )

    def advice(self, case: UnitCase, failed: Mapping[str, Check]) -> Iterator[Note]:
        if failed.keys() <= {Torque.code, MotorPower.code}:
            overload = max(check.utilisation or 1 for check in failed.values())
            torque_nm = math.floor(10 * case.load.torque_nm / overload) / 10
            yield note("lower_the_load", article=case.article, torque=torque_nm)


def required_power_kw(case: Case[F]) -> F:
    return sizing_factor_of(case) * working_power_kw(case)


@cites(BROCHURE.at(f"{_SIZING}, formulas I and II"))
class MotorPower(UnitRule):
    """k·P_2 ≤ P_N. P_2 is the load's power, as in the brochure's own example."""

    code = "motor_power"
    unit = "kW"

    def limit(self, case: Case[F]) -> Limit[F]:
        return Limit(demand=required_power_kw(case), capacity=case.unit.motor_power_kw)

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        sheet.step(
            "required_power_kw",
            "P_req",
            "{k}·{P_2}",
            required_power_kw(case),
            k=sizing_factor_of(case),
            P_2=working_power_kw(case),
        )


def unit_service_factor(gear_reserve: float, torque_share: float, power_share: float) -> float:
    """f_u = fB·min(M_N / M_2, P_N / P_2)."""
    return gear_reserve * min(torque_share, power_share)


@cites(MANUAL.at("methods/gearmotor.md: 3. The size"))
class OwnServiceFactor(UnitRule):
    """What a data sheet means by the unit's service factor."""

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        torque_nm = working_torque_nm(case)
        if not torque_nm:
            return
        power_kw = working_power_kw(case)
        unit = case.unit
        torque = (
            "{M_av}" if case.request.on_inverter or case.request.speed_over_rated != 1 else "{M_N}"
        )
        sheet.step(
            "unit_service_factor",
            "f_u",
            "{f_B}·min(" + torque + " / {M_2}; {P_N} / {P_2})",
            unit_service_factor(
                unit.gear_reserve, available_nm(case) / torque_nm, unit.motor_power_kw / power_kw
            ),
            f_B=unit.gear_reserve,
            M_av=available_nm(case),
            M_N=unit.torque_nm,
            M_2=torque_nm,
            P_N=unit.motor_power_kw,
            P_2=power_kw,
        )


def best_output_kw(motor_kw: F, efficiency_percent: F) -> F:
    """P_out = P_N·η."""
    return motor_kw * efficiency_percent / 100


@cites(
    BROCHURE.at("Motoros hajtómű típusok"), MANUAL.at("methods/gearmotor.md: 4. Losses and heat")
)
class Losses(UnitRule):
    """P_2 ≤ P_N·η, or `refer`. The brochure gives η as 95 to 97 %, and the best is taken.

    Some printed ratings imply more output than their motor has, so the torque rule is not enough.
    """

    code = "losses"
    unit = "kW"

    def limit(self, case: Case[F]) -> Limit[F]:
        most_kw = best_output_kw(case.unit.motor_power_kw, case.unit.efficiency_percent)
        return Limit(demand=working_power_kw(case), capacity=most_kw, fails_over=NEVER)

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        efficiency = case.series.efficiency(case.rating)
        if efficiency is None:
            return
        source = "series_data" if efficiency is case.series.best_efficiency else "rating_table"
        sheet.lookup("best_efficiency_percent", "η_max", efficiency, source)
        sheet.step(
            "best_output_kw",
            "P_out",
            "{P_N}·{η_max} / 100",
            best_output_kw(case.unit.motor_power_kw, efficiency.value),
            P_N=case.unit.motor_power_kw,
            η_max=efficiency.value,
        )

    def reason(self, case: UnitCase, check: Check) -> Note:
        if unknown(case.unit.efficiency_percent):
            return note("no_efficiency")
        return note("no_room_for_losses", percent=round(case.unit.efficiency_percent, 1))


RULES = (SizingFactor(), Torque(), MotorPower(), OwnServiceFactor(), Losses())
