"""The life by wear of slow gears, after the method of the FZG in Munich."""

from calculations.gears.geometry import OfEach, Pair
from calculations.gears.request import Request
from calculations.references import LECTURES, cites
from calculations.sheet import Sheet, note
from calculations.special_tables import GearSteel

# Up to this pitch-line speed, gears are limited by wear and not by scuffing.
SLOW_M_S = 0.5
# The reduced radius of curvature and the mean specific sliding of the FZG's test gears.
TEST_RADIUS_MM = 8.4
TEST_SLIDING = 0.74


def mean_sliding(pair: Pair) -> float:
    """ζ = ζ_E·ε_1 + ζ_A·ε_2: the specific sliding at each tip, times that tip's contact ratio.

    ζ_E = 1 − ρ_E2 / (u·ρ_E1) at the pinion's tip, and ζ_A = 1 − u·ρ_A1 / ρ_A2 at the wheel's.
    ρ is the radius of curvature of the pinion's flank (1) or the wheel's (2) at that point.
    """
    path = pair.contact_mm
    at_pinion_tip = 1 - (pair.action_mm - path.end_mm) / (pair.ratio * path.end_mm)
    at_wheel_tip = 1 - pair.ratio * path.start_mm / (pair.action_mm - path.start_mm)
    return abs(at_pinion_tip * pair.tip_ratios.pinion) + abs(at_wheel_tip * pair.tip_ratios.wheel)


@cites(LECTURES.at("Kopási élettartam számítása"))
def check_wear(
    sheet: Sheet,
    given: Request,
    pair: Pair,
    steels: OfEach[GearSteel | None],
    contact_stress_mpa: float,
) -> None:
    """The permitted wear must last for the wanted life.

    The wear is W = C·(σ_H / σ_HT)^1.4·(ρ / ρ_T)·(ζ / ζ_T)·60·n, in µm an hour. C is the wear in
    one turn in µm, σ_H the contact stress in MPa, ρ the reduced radius of curvature in mm, ζ the
    mean specific sliding, and n the speed in 1/min. The index T marks the test gears' figures.
    """
    sliding = sheet.step(
        "mean_sliding",
        "ζ",
        "ζ({ε_1}; {ε_2})",
        mean_sliding(pair),
        ε_1=pair.tip_ratios.pinion,
        ε_2=pair.tip_ratios.wheel,
    )
    if not given.wear_coefficient_um or steels.pinion is None or steels.wheel is None:
        sheet.refer("wear", note("no_wear_coefficient"))
        return

    # The smaller gear's teeth mesh most often, so its speed counts.
    speed_rpm = given.speed_rpm * max(1, 1 / abs(pair.ratio))
    test_stress_mpa = min(steels.pinion.wear_test_stress_mpa, steels.wheel.wear_test_stress_mpa)
    stress_factor = (contact_stress_mpa / test_stress_mpa) ** 1.4
    at_test_sliding_um = (
        given.wear_coefficient_um * stress_factor * pair.pitch_radius_mm / TEST_RADIUS_MM
    )
    hourly_wear_um = sheet.step(
        "hourly_wear_um",
        "W",
        "{C}·({σ_H} / {σ_HT})^1.4·({ρ} / 8.4)·({ζ} / 0.74)·60·{n}",
        at_test_sliding_um * (sliding / TEST_SLIDING * 60 * speed_rpm),
        C=given.wear_coefficient_um,
        σ_H=contact_stress_mpa,
        σ_HT=test_stress_mpa,
        ρ=pair.pitch_radius_mm,
        ζ=sliding,
        n=speed_rpm,
    )
    if not given.permitted_wear_mm:
        sheet.refer("wear", note("no_permitted_wear"))
        return

    life_h = sheet.step(
        "wear_life_h",
        "L",
        "1000·{W_P} / {W}",
        1000 * given.permitted_wear_mm / hourly_wear_um,
        W_P=given.permitted_wear_mm,
        W=hourly_wear_um,
    )
    sheet.at_least("wear", life_h, given.wanted_life_h, "h")
