"""A screw conveyor."""

from collections.abc import Collection
from dataclasses import replace
from typing import Annotated

from calculations.loads import drum
from calculations.loads.load import Efficiency, Load, SpeedRpm, from_power, load_sheet
from calculations.references import cites
from calculations.refusals import Between, RequestError, checked
from calculations.sheet import Sheet, note

# The share of the least usual resistance factor under which a given one is not believed.
LEAST_BELIEVED_SHARE = 0.9


@cites(drum.LOADS_PAGE)
@checked
def screw_load(
    throughput_t_h: drum.ThroughputTH,
    length_m: drum.LengthM,
    lift_m: drum.LiftM,
    resistance_factor: Annotated[float, Between(0.5, 20)],
    screw_diameter_mm: Annotated[float, Between(10, 5000)],
    output_speed_rpm: SpeedRpm,
    efficiency: Efficiency = 1,
    usual_resistance_factors: Collection[float] = (),
) -> Load:
    """P = Q·(λ·L + H) / 367 + D·L / 20, in kW, t/h and m, after ISO 7119.

    A fall is not credited, since the screw must still push the material along.

    >>> round(screw_load(25.4, 5, 0.3, 4, 300, 50).torque_nm)
    283
    """
    if abs(lift_m) > length_m:
        raise RequestError("lift_m", "conflict", note("over_the_length"))
    sheet = load_sheet()
    rise_m = max(lift_m, 0)
    material_kw = sheet.step(
        "material_power_kw",
        "P_Q",
        "{Q}·({λ}·{L} + {H}) / 367",
        throughput_t_h * (resistance_factor * length_m + rise_m) / 367,
        Q=throughput_t_h,
        λ=resistance_factor,
        L=length_m,
        H=rise_m,
    )
    idle_kw = sheet.step(
        "idle_power_kw",
        "P_0",
        "{D}·{L} / 20000",
        screw_diameter_mm * length_m / 20_000,
        D=screw_diameter_mm,
        L=length_m,
    )
    power_kw = sheet.step(
        "load_power_kw",
        "P",
        "({P_Q} + {P_0}) / {η}",
        (material_kw + idle_kw) / efficiency,
        P_Q=material_kw,
        P_0=idle_kw,
        η=efficiency,
    )
    sheet.given("wanted_speed_rpm", "n", output_speed_rpm)
    _check_resistance(sheet, resistance_factor, usual_resistance_factors)
    return replace(from_power(sheet, output_speed_rpm, power_kw), efficiency=efficiency)


@cites(drum.LOADS_PAGE)
def _check_resistance(sheet: Sheet, given: float, usual: Collection[float]) -> None:
    """A λ well under every material's is likely another method's factor, and so is `refer`."""
    least = min(usual, default=0)
    if given < LEAST_BELIEVED_SHARE * least:
        sheet.refer("material_resistance", note("resistance_too_low", least=least))
