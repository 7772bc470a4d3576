"""Whether a pair can be cut, and runs."""

import math

from calculations.gears.geometry import TIP_INTERFERENCE_TEETH, Gear, Pair
from calculations.limits import holds
from calculations.sheet import Sheet, note

# In modules. Shifts past these give teeth that the stress formulas do not cover.
SHIFTS = (-1, 1.5)
LEAST_TIP_THICKNESS = 0.2
# With less, no overlap makes up for it.
LEAST_PROFILE_RATIO = 0.5
# 17 unshifted teeth count as free of undercut, and 14 as the practical limit.
UNSEEN_UNDERCUT, SLIGHT_UNDERCUT = 0.01, 0.19


def write_geometry(sheet: Sheet, pair: Pair, width_mm: float) -> bool:
    """Returns whether the teeth mesh, so that they can be rated."""
    if problem := _impossible(pair):
        sheet.fail("geometry", note(problem, distance=abs(pair.reference_distance_mm)))
        return False
    _write_centres(sheet, pair)
    for index, (name, gear) in enumerate((("pinion", pair.pinion), ("wheel", pair.wheel)), 1):
        _write_gear(sheet, pair, name, index, gear)
    _check_interference(sheet, pair)
    start, end = pair.contact_mm
    at = {"ρ_A": start, "ρ_E": end, "p_b": pair.base_pitch_mm, "b": width_mm}
    at |= {"β": pair.helix_angle_deg, "m": pair.module_mm}
    profile = sheet.step(
        "contact_ratio", "ε_α", "({ρ_E} − {ρ_A}) / {p_b}", pair.contact_ratio, **at
    )
    overlap = pair.overlap_ratio(width_mm)
    sheet.step("overlap_ratio", "ε_β", "{b}·sin {β}° / (π·{m})", overlap, **at)
    sheet.at_least(
        "contact_ratio",
        max(profile, 0) + overlap * (profile > LEAST_PROFILE_RATIO),
        1,
        "",
        strength=False,
    )
    rateable = profile > LEAST_PROFILE_RATIO and holds(1, profile + overlap)
    if rateable and not 1.1 <= profile <= 2.5:
        sheet.refer("contact_ratio", note("unusual_contact_ratio"))
    return rateable and min(map(pair.tip_thickness_mm, (pair.pinion, pair.wheel))) > 0


def _drawn(length_mm: float) -> float:
    """As a drawing would state it. Nothing is compared with this."""
    return round(abs(length_mm), 2 if abs(length_mm) >= 100 else 3)


def _impossible(pair: Pair) -> str | None:
    if pair.sign < 0 and -pair.wheel_teeth <= pair.pinion_teeth:
        return "ring_too_small"
    if pair.working_cosine >= 1 or not SHIFTS[0] <= pair.wheel.shift <= SHIFTS[1]:
        return "shift_out_of_reach"
    for gear in (pair.pinion, pair.wheel):
        height = (gear.tip_mm - gear.root_mm) / (2 * pair.module_mm)
        if gear.tip_mm / gear.base_mm <= 1 or not 1 < height < 3:
            return "no_such_tip"
    return None


def _write_centres(sheet: Sheet, pair: Pair) -> None:
    at = {"m": pair.module_mm, "z_1": pair.pinion_teeth, "z_2": pair.wheel_teeth}
    at |= {"β": pair.helix_angle_deg, "α_t": math.degrees(pair.transverse_angle)}
    at |= {"α_wt": math.degrees(pair.working_angle), "x_1": pair.pinion_shift}
    at |= {"a_0": abs(pair.reference_distance_mm), "a": abs(pair.distance_mm)}
    formula = "|{z_1} + {z_2}|·{m} / (2·cos {β}°)"
    sheet.step("reference_distance_mm", "a_0", formula, _drawn(at["a_0"]), **at)
    sheet.step("transverse_angle_deg", "α_t", "atan(tan 20° / cos {β}°)", at["α_t"], **at)
    sheet.step("working_angle_deg", "α_wt", "acos({a_0}·cos {α_t}° / {a})", at["α_wt"], **at)
    formula = "(inv {α_wt}° − inv {α_t}°)·({z_1} + {z_2}) / (2·tan 20°) − {x_1}"
    sheet.step("wheel_shift", "x_2", formula, round(pair.wheel.shift, 12), **at)
    sheet.values |= {"centre_distance_mm": at["a"], "pinion_shift": pair.pinion_shift}


def _write_gear(sheet: Sheet, pair: Pair, name: str, index: int, gear: Gear) -> None:
    at = {"m": pair.module_mm, "z": abs(gear.teeth), "β": pair.helix_angle_deg, "x": gear.shift}
    at |= {"d": abs(gear.reference_mm), "k": round(pair.tip_change, 12), "d_a": abs(gear.tip_mm)}
    sheet.step(f"{name}_diameter_mm", f"d_{index}", "{m}·{z} / cos {β}°", _drawn(at["d"]), **at)
    tip = f"{name}_tip_diameter_mm", f"d_a{index}"
    if pair.given_tips_mm[index - 1]:
        sheet.given(*tip, at["d_a"])
    elif gear.tip_mm == pair.full_tip_mm(gear.teeth, gear.shift):
        sign = "+" if gear.teeth > 0 else "−"
        sheet.step(*tip, "{d} " + sign + " 2·{m}·(1 + {x} + {k})", _drawn(at["d_a"]), **at)
    else:
        reach = {"d_b": -gear.base_mm, "ρ": -pair.tip_radius_mm(gear)}
        sheet.step(*tip, "√({d_b}² + 4·{ρ}²)", _drawn(at["d_a"]), **reach)
        sheet.warn("ring_bored_out", diameter=at["d_a"])
    sheet.values[f"{name}_root_diameter_mm"] = _drawn(gear.root_mm)
    thickness = sheet.values[f"{name}_tip_thickness_mm"] = pair.tip_thickness_mm(gear)
    if thickness > 0:
        least = LEAST_TIP_THICKNESS * pair.module_mm
        sheet.at_least(f"{name}_tip", thickness, least, "mm", strength=False)
    else:
        sheet.fail(f"{name}_tip", note("pointed_tip"))
    if gear.teeth > 0 and (lack := pair.least_shift(gear) - gear.shift) > UNSEEN_UNDERCUT:
        verdict = sheet.refer if lack <= SLIGHT_UNDERCUT else sheet.fail
        verdict(f"{name}_undercut", note("undercut", shift=round(pair.least_shift(gear), 3)))


def _check_interference(sheet: Sheet, pair: Pair) -> None:
    # Rounding in a drawing's tip diameters must not count.
    margin = 0.06 * pair.module_mm
    for gear, mate in ((pair.pinion, pair.wheel), (pair.wheel, pair.pinion)):
        clearance = pair.distance_mm - (mate.tip_mm + gear.root_mm) / 2
        # An undercut has already made room, and has a check of its own.
        whole = gear.teeth > 0 and gear.shift > pair.least_shift(gear) - UNSEEN_UNDERCUT
        reached = pair.action_mm - pair.tip_radius_mm(mate)
        if clearance < margin or (whole and reached < pair.flank_start_mm(gear) - margin):
            sheet.fail("interference", note("tip_meets_root"))
            return
    if pair.sign < 0 and -pair.wheel_teeth - pair.pinion_teeth <= TIP_INTERFERENCE_TEETH:
        sheet.refer("interference", note("tip_interference"))
