"""What a gearmotor asks of the wheel and the chain on its shaft."""

from typing import Any

from calculations import units
from calculations._fit import shaft_for_torque_mm
from calculations.chain.layout import Drive
from calculations.gearmotor.catalogue import Unit
from calculations.gearmotor.motors import Fitted
from calculations.limits import holds
from calculations.sheet import Sheet, note
from calculations.train.model import Catalogue, Stages, wheels_mm
from calculations.wheels import Shaft


def shafts_behind(catalogue: Catalogue, stages: Stages, unit: Unit) -> dict[str, Any]:
    """The shafts of a stage behind this unit, as its request names them."""
    return {
        "driver_shaft": stages.driver_shaft or _output_shaft(catalogue, unit),
        "driven_shaft": stages.driven_shaft,
        "driven_by_a_stage": True,
    }


def _output_shaft(catalogue: Catalogue, unit: Unit) -> Shaft | None:
    """The frame's own, or an estimate from the highest torque that the frame carries."""
    if stated := catalogue.gearmotors.output_shafts_mm.get((unit.series, unit.size)):
        return Shaft(stated, "series_data")
    if not (stress := catalogue.chains.fit.rules.get("shaft_shear_stress_mpa")):
        return None
    diameter = shaft_for_torque_mm(catalogue.gearmotors.frame_of(unit).capacity_nm, stress.value)
    return Shaft(diameter, "estimate", stress.origins, note("shaft_estimated", shaft=diameter))


def write_stall(
    sheet: Sheet, catalogue: Catalogue, stages: Stages, unit: Unit, fitted: Fitted, drive: Drive
) -> bool:
    """Whether the chain outlasts a jam, in which the motor pulls with its breakdown torque."""
    if stages.torque_limiter:
        sheet.warn("torque_limiter_assumed")
        return True
    if not ((motor := fitted.motor) and motor.breakdown_torque_ratio):
        sheet.warn("stall_not_checked")
        return True
    ratio = motor.sourced(motor.breakdown_torque_ratio)
    m_k = sheet.lookup("breakdown_torque_ratio", "m_K", ratio, fitted.source, P_N=motor.power_kw)
    best = catalogue.gearmotors.series[unit.series].efficiency(unit)
    eta, p_n, n_g = best.value / 100 if best else 1, unit.motor_power_kw, unit.speed_rpm
    torque = m_k * max(unit.torque_nm, eta * units.torque_nm(p_n, n_g))
    formula = "{m_K}·max({M_N}; 60000·{η}·{P_N} / (2π·{n_g}))"
    at = {"m_K": m_k, "M_N": unit.torque_nm, "η": eta, "P_N": p_n, "n_g": n_g}
    sheet.step("stall_torque_nm", "M_K", formula, torque, **at)
    d, breaking_kn = wheels_mm(drive)[0], drive.chain.breaking_load_kn
    pull = sheet.step("stall_pull_kn", "F_K", "2·{M_K} / {d_1}", 2 * torque / d, M_K=torque, d_1=d)
    if holds(pull, breaking_kn):
        sheet.check("stall", pull, breaking_kn, "kN", strength=False)
    else:
        sheet.warn("chain_breaks_at_stall", pull=round(pull, 1), breaking=breaking_kn)
    return holds(pull, breaking_kn)
