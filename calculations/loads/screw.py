"""A screw conveyor."""

import math
from collections.abc import Collection
from typing import Annotated

from calculations.left_out import is_assumed
from calculations.loads import drum
from calculations.loads.load import (
    Default,
    Efficiency,
    Load,
    SpeedRpm,
    Throughput,
    from_power,
    load_sheet,
)
from calculations.loads.thumb import STARTING_RULES, RulesOfThumb, rule_of_thumb
from calculations.references import cites
from calculations.refusals import Between, RequestError, checked, derived
from calculations.sheet import Sheet, note

# The share of the least usual resistance factor under which a given one is not believed.
LEAST_BELIEVED_SHARE = 0.9
BULK_DENSITY_KG_M3 = Between(10, 20_000)
# Grain, flour and wood pellets weigh about this much.
USUAL_LIGHTER_KG_M3 = 600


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
    bulk_density_kg_m3: Annotated[float | None, BULK_DENSITY_KG_M3] = None,
    rules: RulesOfThumb = STARTING_RULES,
    reversing: bool = False,
) -> Load:
    """P = Q·(λ·L + H) / 367 + D·L / 20, in kW, t/h and m, after ISO 7119.

    A fall is not credited, since the screw must still push the material along.

    >>> round(screw_load(25.4, 5, 0.3, 4, 300, 50).torque_nm)
    283
    """
    if abs(lift_m) > length_m:
        raise RequestError("lift_m", "conflict", note("over_the_length"))
    sheet = load_sheet()
    lift_m = drum.slope_to_size_for(sheet, lift_m, reversing)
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
    _check_slope(sheet, rules, lift_m, length_m)
    load = from_power(sheet, output_speed_rpm, power_kw)

    defaults = []
    if is_assumed(lift_m):
        kw_for_each_m = throughput_t_h / (367 * efficiency)
        defaults.append(
            Default(
                field="lift_m",
                value=0,
                worst=length_m,
                at_load=lambda times: (times - 1) * power_kw / kw_for_each_m,
            )
        )
    if bulk_density_kg_m3:
        density = sheet.given("bulk_density_kg_m3", "ρ", bulk_density_kg_m3)
    else:
        density = rule_of_thumb(sheet, rules, "bulk_density_kg_m3", "ρ")
        defaults.append(
            Default(
                field="bulk_density_kg_m3",
                value=density,
                worst=BULK_DENSITY_KG_M3.low,
                usual_worse=USUAL_LIGHTER_KG_M3,
            )
        )
    filling = sheet.step(
        "filling_percent",
        "φ",
        "100·1000·{Q} / (60·{ρ}·(π / 4)·({D} / 1000)³·{n})",
        filling_percent(throughput_t_h, density, screw_diameter_mm, output_speed_rpm),
        Q=throughput_t_h,
        ρ=density,
        D=screw_diameter_mm,
        n=output_speed_rpm,
    )
    return derived(
        load,
        efficiency=efficiency,
        # The power does not depend on the speed, so the whole torque rises as the speed falls.
        throughput=Throughput(empty_share=0, material_share=1),
        only_downhill=lift_m < 0,
        filling_percent=filling,
        defaults=tuple(defaults),
    )


def filling_percent(
    throughput_t_h: float, density_kg_m3: float, diameter_mm: float, speed_rpm: float
) -> float:
    """φ = Q / (60·ρ·(π/4)·D³·n), with Q in kg/h and D in m, for a pitch that equals the diameter.

    >>> round(filling_percent(25.4, 1000, 300, 50), 1)
    39.9
    """
    turn_m3 = math.pi / 4 * (diameter_mm / 1000) ** 3
    return 100 * 1000 * throughput_t_h / (60 * density_kg_m3 * turn_m3 * speed_rpm)


@cites(drum.LOADS_PAGE)
def _check_slope(sheet: Sheet, rules: RulesOfThumb, lift_m: float, length_m: float) -> None:
    """The formula holds up to 20° of slope. On a steeper screw the material falls back."""
    if not lift_m:
        return
    slope_deg = math.degrees(math.asin(lift_m / length_m))
    sheet.step("incline_deg", "δ", "asin({H} / {L})", slope_deg, H=lift_m, L=length_m)
    steepest_deg = rule_of_thumb(sheet, rules, "steepest_screw_deg", "δ_max")
    sheet.check_or_refer("screw_slope", abs(slope_deg), steepest_deg, "°", note("screw_too_steep"))


@cites(drum.LOADS_PAGE)
def _check_resistance(sheet: Sheet, given: float, usual: Collection[float]) -> None:
    """A λ well under every material's is likely another method's factor, and so is `refer`."""
    least = min(usual, default=0)
    if given < LEAST_BELIEVED_SHARE * least:
        sheet.refer("material_resistance", note("resistance_too_low", least=least))
