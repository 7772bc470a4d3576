"""A stage behind a gearmotor: what each of the two asks of the other."""

from calculations import units
from calculations.columns import F, Mask, for_each, larger, or_else, unknown
from calculations.duty import Duty, is_heavier
from calculations.gearmotor.case import Case, UnitCase
from calculations.gearmotor.catalogue import Frame, GearmotorCatalogue
from calculations.gearmotor.figures import ShaftLoad, at_its_real_speed
from calculations.gearmotor.request import Request
from calculations.loads.load import Load, load_sheet
from calculations.references import MANUAL, cites
from calculations.refusals import derived
from calculations.shafts import FitTables, shaft_for_torque_mm
from calculations.sheet import Sheet, note
from calculations.train.gathering import check_speed
from calculations.train.request import GearedDrive
from calculations.train.stage import Job, Stage, Wheels
from calculations.wheels import Shaft

THROUGH_THE_STAGE = MANUAL.at("methods/train.md: 2. Through the stage")
THE_SHAFT = MANUAL.at("methods/train.md: 3. The gearmotor's shaft")
A_JAM = MANUAL.at("methods/train.md: 4. A jam, and a load that can fall")


def working_speed_rpm(driven: Request, rated_rpm: F, ratio: F | float) -> F:
    """The gearmotor's. An inverter runs it so that the machine gets the wanted speed exactly."""
    if driven.on_inverter:
        return for_each(rated_rpm, driven.load.speed_rpm * ratio)
    return rated_rpm * driven.speed_over_rated


@cites(THROUGH_THE_STAGE)
def through_a_stage(driven: Request, speed_rpm: F, ratio: F, efficiency: float) -> ShaftLoad[F]:
    """The machine's load at the stage's driving shaft, when that turns at this speed.

    A torque that drives is divided by i·η, one that holds by i alone, and an inertia by i².
    """
    output_rpm = speed_rpm / ratio
    machine: ShaftLoad[F] = ShaftLoad._make(driven.shaft_load)
    machine = at_its_real_speed(driven.load, machine, output_rpm)
    return ShaftLoad(
        speed_rpm=speed_rpm,
        torque_nm=driven.load.torque_at(output_rpm) / (ratio * efficiency),
        slowest_rpm=machine.slowest_rpm * ratio,
        speed_m_s=machine.speed_m_s * output_rpm / machine.speed_rpm,
        inertia_kgm2=machine.inertia_kgm2 / ratio**2,
        holding_torque_nm=machine.holding_torque_nm / ratio,
        starting_torque_nm=machine.starting_torque_nm / (ratio * efficiency),
        efficiency=machine.efficiency * efficiency,
        crowding=machine.crowding,
    )


def write_through_a_stage(
    sheet: Sheet, request: GearedDrive, seen: ShaftLoad[float], ratio: float, efficiency: float
) -> None:
    """The steps of `through_a_stage`, from the machine back to the gearmotor."""
    load = request.driven.load
    output_rpm = seen.speed_rpm / ratio
    sheet.step("output_speed_rpm", "n_2", "{n_g} / {i}", output_rpm, n_g=seen.speed_rpm, i=ratio)
    check_speed(sheet, output_rpm, load.speed_rpm, request.conditions)
    sheet.warnings += load.off_speed_warnings(output_rpm)
    output_nm = sheet.step(
        "output_torque_nm",
        "M_2",
        load.torque_formula,
        load.torque_at(output_rpm),
        **load.torque_operands(output_rpm),
    )
    sheet.step(
        "gearmotor_torque_nm",
        "M_g",
        "{M_2} / ({i}·{η})",
        seen.torque_nm,
        M_2=output_nm,
        i=ratio,
        η=efficiency,
    )
    sheet.step(
        "stage_power_kw",
        "P_g",
        "{M_g}·{n_g}·2π / 60000",
        units.power_kw(seen.torque_nm, seen.speed_rpm),
        M_g=seen.torque_nm,
        n_g=seen.speed_rpm,
    )
    if load.inertia_kgm2 is not None:
        sheet.step(
            "gearmotor_inertia_kgm2",
            "J_g",
            "{J} / {i}²",
            seen.inertia_kgm2,
            J=seen.inertia_kgm2 * ratio**2,
            i=ratio,
        )


def as_a_load(machine: Load, seen: ShaftLoad[float]) -> Load:
    """The machine's own steps and checks stay behind, on the whole drive's sheet."""
    return derived(
        machine,
        working=load_sheet(),
        speed_rpm=seen.speed_rpm,
        torque_nm=seen.torque_nm,
        speed_m_s=machine.speed_m_s and seen.speed_m_s,
        inertia_kgm2=None if machine.inertia_kgm2 is None else seen.inertia_kgm2,
        static_torque_nm=seen.holding_torque_nm,
        efficiency=seen.efficiency,
        throughput=None,
        crowding=seen.crowding,
        drives=1,
    )


@cites(THE_SHAFT)
def on_the_gearmotor(
    driven: Request, seen: ShaftLoad[float], element: str, wheels: Wheels, pull_n: float | None
) -> Request:
    """The request as the gearmotor sees it. The machine's own bearings take its shaft loads.

    The shaft bears the greater of the stage's pull and the guide's 2000·M·fz / d. Where the stage
    shows no pull, the guide's stands alone.
    """
    return derived(
        driven,
        load=as_a_load(driven.load, seen),
        starting_torque_nm=driven.starting_torque_nm and seen.starting_torque_nm,
        min_output_speed_rpm=driven.min_output_speed_rpm and seen.slowest_rpm,
        radial_load_n=0.0 if pull_n is None else pull_n,
        axial_load_n=0,
        # The gearmotor runs at its own speed. It is the machine's that is checked.
        speed_is_wanted=False,
        shaft_element=element,
        pitch_diameter_mm=wheels.driver_mm,
        sprocket_teeth=wheels.driver_teeth,
    )


@cites(MANUAL.at("methods/motor.md: 2. Starting on the mains"))
def shaken(duty: Duty, least_load_class: str) -> Duty:
    """The stage takes the same jolt at a start as the gears do, and so the same load class."""
    if is_heavier(least_load_class, duty.least_load_class):
        return derived(duty, least_load_class=least_load_class)
    return duty


def job_behind(
    request: GearedDrive,
    speed_rpm: float,
    torque_nm: float,
    least_load_class: str,
    shaft: Shaft | None,
) -> Job:
    """For a stage on a gearmotor's shaft that gives this torque."""
    return Job(
        power_kw=units.power_kw(torque_nm, speed_rpm),
        speed_rpm=speed_rpm,
        duty=shaken(request.duty, least_load_class),
        driver_shaft=shaft,
        driven_shaft=request.conditions.driven_shaft,
        min_diameter_mm=request.conditions.min_diameter_mm,
        behind_a_stage=True,
    )


@cites(THE_SHAFT)
def output_shaft(
    catalogue: GearmotorCatalogue, fit: FitTables, request: GearedDrive, frame: Frame
) -> Shaft | None:
    """The request's, or the frame's own, or an estimate from the highest torque that it carries."""
    if request.conditions.driver_shaft:
        return request.conditions.driver_shaft
    if stated_mm := catalogue.output_shafts_mm.get((frame.series.name, frame.size)):
        return Shaft(diameter_mm=stated_mm, source="series_data")
    stress = fit.rules.get("shaft_shear_stress_mpa")
    if stress is None:
        return None
    diameter_mm = shaft_for_torque_mm(frame.capacity_nm, stress.value)
    doubt = note("shaft_estimated", shaft=diameter_mm)
    return Shaft(diameter_mm=diameter_mm, source="estimate", origins=stress.origins, doubt=doubt)


def _gears_efficiency(case: Case[F]) -> F:
    """One that is not known counts as 1, which is the worse case in a jam."""
    return or_else(case.unit.efficiency_percent / 100, 1)


def stall_torque_nm(case: Case[F]) -> F:
    """M_K = m_K·max(M_N, η·P_N/ω), where m_K is the motor's breakdown ratio. NaN without one."""
    unit = case.unit
    from_the_motor_nm = _gears_efficiency(case) * units.torque_nm(
        unit.motor_power_kw, unit.speed_rpm
    )
    breakdown_ratio = case.of_the_motor(lambda fitted: fitted.breakdown_ratio)
    return breakdown_ratio * larger(unit.torque_nm, from_the_motor_nm)


@cites(A_JAM)
def check_jam(sheet: Sheet, request: GearedDrive, case: UnitCase, stage: Stage) -> None:
    """A stage that cannot slip outlasts the stalled motor, unless it has a torque limiter."""
    if stage.kind.traits.can_slip:
        return
    if request.conditions.torque_limiter:
        sheet.warn("torque_limiter_assumed")
        return
    motor = case.fitted.motor
    if not (motor and motor.breakdown_torque_ratio):
        sheet.refer("stall", note("stall_not_checked"))
        return
    breakdown = motor.sourced(motor.breakdown_torque_ratio)
    sheet.lookup("breakdown_torque_ratio", "m_K", breakdown, case.fitted.source, P_N=motor.power_kw)
    torque_nm = sheet.step(
        "stall_torque_nm",
        "M_K",
        "{m_K}·max({M_N}; 60000·{η}·{P_N} / (2π·{n_g}))",
        stall_torque_nm(case),
        m_K=breakdown.value,
        M_N=case.unit.torque_nm,
        η=_gears_efficiency(case),
        P_N=case.unit.motor_power_kw,
        n_g=case.unit.speed_rpm,
    )
    stage.write_jam(sheet, torque_nm)


def jam_is_unknown(request: GearedDrive, case: Case[F], can_slip: bool) -> bool | Mask:
    """For a search: where `check_jam` lacks the motor's figure, and so refers the drive."""
    return not (can_slip or request.conditions.torque_limiter) and unknown(stall_torque_nm(case))


def jam_to_outlast_nm(request: GearedDrive, case: Case[F]) -> F:
    """For a search: the stall torque that `check_jam` holds a stage to, or 0 where it has none."""
    if request.conditions.torque_limiter:
        return for_each(case.unit.torque_nm, 0)
    return or_else(stall_torque_nm(case), 0)


@cites(A_JAM)
def check_holding(sheet: Sheet, can_run_away: bool, can_slip: bool, limiter: bool = False) -> None:
    """A load that can run away is `refer` behind a stage that can slip, or a torque limiter."""
    if can_run_away and can_slip:
        sheet.refer("holding", note("belt_cannot_hold"))
    elif can_run_away and limiter:
        sheet.refer("holding", note("limiter_cannot_hold"))
