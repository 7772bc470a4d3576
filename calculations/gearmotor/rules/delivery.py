"""What a machine's stated throughput asks of a unit that runs slowly."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calculations.columns import F, Mask
from calculations.gearmotor.case import Case, UnitCase, UnitSheet
from calculations.gearmotor.rule import UnitRule, YesOrNoRule
from calculations.gearmotor.rules.output_speed import working_speed_rpm
from calculations.limits import NEVER, Limit, exceeds
from calculations.loads.drum import LOADS_PAGE
from calculations.references import MANUAL, cites
from calculations.sheet import Check, Note, note

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand

_AT_THE_REAL_SPEED = MANUAL.at("methods/loads.md: At the unit's real speed")


@cites(_AT_THE_REAL_SPEED)
class MoreMaterial(UnitRule):
    """Prints what `figures.at_its_real_speed` has made of the inertia and the static torque."""

    source = "mechanics"

    def applies(self, demand: Demand) -> bool:
        return demand.request.load.throughput is not None

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        machine = case.request.load
        assert machine.throughput
        if not exceeds(case.load.crowding, 1):
            return
        speeds = {"n": machine.speed_rpm, "n_2": working_speed_rpm(case)}
        s = sheet.step("crowding", "s_Q", "{n} / {n_2}", case.load.crowding, **speeds)
        if machine.can_run_away:
            sheet.step(
                "working_static_torque_nm",
                "M_st",
                "{M_st}·{s_Q}",
                case.load.holding_torque_nm,
                M_st=machine.holding_torque_nm,
                s_Q=s,
            )
        if machine.inertia_kgm2 is not None and machine.throughput.material_kgm2:
            sheet.step(
                "working_inertia_kgm2",
                "J",
                "{J} + {J_Q}·({s_Q} − 1)",
                case.load.inertia_kgm2,
                J=machine.inertia_kgm2,
                J_Q=machine.throughput.material_kgm2,
                s_Q=s,
            )


@cites(LOADS_PAGE, _AT_THE_REAL_SPEED)
class ScrewFilling(UnitRule):
    """φ·s_Q ≤ 45 %, or `refer`: a fuller screw carries material over its shaft, and may choke."""

    code = "screw_filling"
    unit = "%"
    strength = False

    def applies(self, demand: Demand) -> bool:
        return demand.request.load.filling_percent is not None

    def limit(self, case: Case[F]) -> Limit[F]:
        filling_percent = (case.request.load.filling_percent or 0) * case.load.crowding
        fullest_percent = case.rule_of_thumb("screw_filling_percent")
        return Limit(demand=filling_percent, capacity=fullest_percent, fails_over=NEVER)

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        sheet.rule_of_thumb(case, "screw_filling_percent", "φ_max")

    def reason(self, case: UnitCase, check: Check) -> Note:
        return note("screw_too_full")


@cites(_AT_THE_REAL_SPEED)
class StillHeldByFriction(YesOrNoRule):
    """A conveyor that friction just holds at its wanted speed may run away with more material."""

    code = "held_by_friction"

    def applies(self, demand: Demand) -> bool:
        load = demand.request.load
        return load.runs_away_from is not None and not load.can_run_away

    def is_lacking(self, case: Case[F]) -> bool | Mask:
        return exceeds(case.load.crowding, case.request.load.runs_away_from or 0)

    def reason(self, case: UnitCase, check: Check) -> Note:
        return note("runs_away_when_slow")


RULES = (MoreMaterial(), ScrewFilling(), StillHeldByFriction())
