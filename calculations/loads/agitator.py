"""An impeller that stirs a liquid."""

from dataclasses import replace
from typing import Annotated

from calculations.loads.drum import LOADS_PAGE
from calculations.loads.load import Efficiency, Load, SpeedRpm, from_power, load_sheet
from calculations.references import cites
from calculations.refusals import Between, checked


@cites(LOADS_PAGE)
@checked
def agitator_load(
    power_number: Annotated[float, Between(0.01, 100)],
    density_kg_m3: Annotated[float, Between(100, 20_000)],
    impeller_diameter_mm: Annotated[float, Between(10, 20_000)],
    output_speed_rpm: SpeedRpm,
    efficiency: Efficiency = 1,
) -> Load:
    """P = Np·ρ·n³·d⁵, with n in 1/s and d in m, in turbulent flow.

    >>> round(agitator_load(5, 929, 610, 90).torque_nm, 1)
    140.5
    """
    sheet = load_sheet()
    sheet.given("wanted_speed_rpm", "n", output_speed_rpm)
    turns_a_second = output_speed_rpm / 60
    diameter_m = impeller_diameter_mm / 1000
    power_kw = sheet.step(
        "load_power_kw",
        "P",
        "{N_p}·{ρ}·({n} / 60)³·({d} / 1000)⁵ / (1000·{η})",
        power_number * density_kg_m3 * turns_a_second**3 * diameter_m**5 / (1000 * efficiency),
        N_p=power_number,
        ρ=density_kg_m3,
        n=output_speed_rpm,
        d=impeller_diameter_mm,
        η=efficiency,
    )
    sheet.warn("turbulent_flow_assumed")
    load = from_power(sheet, output_speed_rpm, power_kw)
    return replace(load, quadratic=True, efficiency=efficiency, shaft_points="down")
