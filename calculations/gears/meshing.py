"""Whether a pair can be cut, and runs."""

import math

from calculations.gears.geometry import TIP_INTERFERENCE_TEETH, Gear, Pair
from calculations.limits import holds
from calculations.references import LECTURES, MANUAL, cites
from calculations.sheet import Sheet, note

# Profile shifts past these, in modules, give teeth that the stress formulas do not cover.
LEAST_SHIFT = -1
MOST_SHIFT = 1.5
# A whole tooth's height lies between these, in modules. Otherwise its tip diameter is a mistake.
LEAST_TOOTH_HEIGHT = 1
MOST_TOOTH_HEIGHT = 3
# A tooth's tip must be this thick, in modules.
LEAST_TIP_THICKNESS = 0.2
# The overlap of helical teeth counts only if the transverse contact ratio is over this.
LEAST_PROFILE_RATIO = 0.5
# The stress formulas are made for transverse contact ratios between these.
LEAST_USUAL_PROFILE_RATIO = 1.1
MOST_USUAL_PROFILE_RATIO = 2.5
# An undercut is measured by the shift that would remove it, in modules. That of 17 unshifted
# teeth counts as none, and that of 14 is the practical limit.
UNSEEN_UNDERCUT = 0.01
SLIGHT_UNDERCUT = 0.19
# The check of interference allows this much, in modules, for rounding in a drawing's diameters.
INTERFERENCE_MARGIN = 0.06

_IN_THE_LECTURES = LECTURES.at("A geometriai adatok számítása")
_IN_THE_MANUAL = MANUAL.at("methods/gears.md: A gear pair")


def write_geometry(sheet: Sheet, pair: Pair, width_mm: float) -> bool:
    """Writes and checks the geometry. Returns whether the teeth mesh, so that they can be rated."""
    if not _check_possible(sheet, pair):
        return False
    _write_centres(sheet, pair)
    gears = (
        ("pinion", 1, pair.pinion, pair.given_tips.pinion),
        ("wheel", 2, pair.wheel, pair.given_tips.wheel),
    )
    for name, subscript, gear, given_tip_mm in gears:
        _write_diameters(sheet, pair, gear, name, subscript, tip_is_given=bool(given_tip_mm))
        _check_tip(sheet, pair, gear, name)
        _check_undercut(sheet, pair, gear, name)
    _check_interference(sheet, pair)
    always_in_contact = _check_contact_ratio(sheet, pair, width_mm)
    pointed = _is_pointed(pair, pair.pinion) or _is_pointed(pair, pair.wheel)
    return always_in_contact and not pointed


def _as_drawn_mm(length_mm: float) -> float:
    """A length as a drawing would state it. It is only shown, and never compared."""
    decimals = 2 if abs(length_mm) >= 100 else 3
    return round(abs(length_mm), decimals)


def _without_noise(shift: float) -> float:
    """A shift that should be 0 comes out as 1e-16 or so, which the sheet should not show."""
    return round(shift, 12)


@cites(_IN_THE_MANUAL)
def _check_possible(sheet: Sheet, pair: Pair) -> bool:
    """Fails a pair that cannot be laid out at all. Returns whether it can."""
    if pair.internal and -pair.wheel_teeth <= pair.pinion_teeth:
        problem = "ring_too_small"
    elif pair.working_cosine >= 1 or not LEAST_SHIFT <= pair.wheel.shift <= MOST_SHIFT:
        problem = "shift_out_of_reach"
    elif not (_tip_fits(pair, pair.pinion) and _tip_fits(pair, pair.wheel)):
        problem = "no_such_tip"
    else:
        return True
    sheet.fail("geometry", note(problem, distance=abs(pair.reference_distance_mm)))
    return False


def _tip_fits(pair: Pair, gear: Gear) -> bool:
    """Whether the tip lies outside the base circle, and leaves a tooth of a likely height."""
    height = (gear.tip_mm - gear.root_mm) / (2 * pair.module_mm)
    return gear.tip_mm / gear.base_mm > 1 and LEAST_TOOTH_HEIGHT < height < MOST_TOOTH_HEIGHT


def _write_centres(sheet: Sheet, pair: Pair) -> None:
    sheet.step(
        "reference_distance_mm",
        "a_0",
        "|{z_1} + {z_2}|·{m} / (2·cos {β}°)",
        _as_drawn_mm(pair.reference_distance_mm),
        z_1=pair.pinion_teeth,
        z_2=pair.wheel_teeth,
        m=pair.module_mm,
        β=pair.helix_angle_deg,
    )
    transverse_angle_deg = sheet.step(
        "transverse_angle_deg",
        "α_t",
        "atan(tan 20° / cos {β}°)",
        math.degrees(pair.transverse_angle),
        β=pair.helix_angle_deg,
    )
    working_angle_deg = sheet.step(
        "working_angle_deg",
        "α_wt",
        "acos({a_0}·cos {α_t}° / {a})",
        math.degrees(pair.working_angle),
        a_0=abs(pair.reference_distance_mm),
        α_t=transverse_angle_deg,
        a=abs(pair.distance_mm),
    )
    sheet.step(
        "wheel_shift",
        "x_2",
        "(inv {α_wt}° − inv {α_t}°)·({z_1} + {z_2}) / (2·tan 20°) − {x_1}",
        _without_noise(pair.wheel.shift),
        α_wt=working_angle_deg,
        α_t=transverse_angle_deg,
        z_1=pair.pinion_teeth,
        z_2=pair.wheel_teeth,
        x_1=pair.pinion_shift,
    )
    sheet.values["centre_distance_mm"] = abs(pair.distance_mm)
    sheet.values["pinion_shift"] = pair.pinion_shift


def _write_diameters(
    sheet: Sheet, pair: Pair, gear: Gear, name: str, subscript: int, *, tip_is_given: bool
) -> None:
    """The sheet shows a ring's diameters as positive, as its drawing does."""
    sheet.step(
        f"{name}_diameter_mm",
        f"d_{subscript}",
        "{m}·{z} / cos {β}°",
        _as_drawn_mm(gear.reference_mm),
        m=pair.module_mm,
        z=abs(gear.teeth),
        β=pair.helix_angle_deg,
    )
    tip_name = f"{name}_tip_diameter_mm"
    tip_symbol = f"d_a{subscript}"
    if tip_is_given:
        sheet.given(tip_name, tip_symbol, abs(gear.tip_mm))
    elif gear.tip_mm == pair.full_tip_mm(gear.teeth, gear.shift):
        sheet.step(
            tip_name,
            tip_symbol,
            "{d} + 2·{m}·(1 + {x} + {k})" if gear.teeth > 0 else "{d} − 2·{m}·(1 + {x} + {k})",
            _as_drawn_mm(gear.tip_mm),
            d=abs(gear.reference_mm),
            m=pair.module_mm,
            x=gear.shift,
            k=_without_noise(pair.tip_change),
        )
    else:
        # This gear is a ring whose tips are bored out: see `Pair.wheel`.
        sheet.step(
            tip_name,
            tip_symbol,
            "√({d_b}² + 4·{ρ}²)",
            _as_drawn_mm(gear.tip_mm),
            d_b=-gear.base_mm,
            ρ=-pair.tip_radius_mm(gear),
        )
        sheet.warn("ring_bored_out", diameter=abs(gear.tip_mm))
    sheet.values[f"{name}_root_diameter_mm"] = _as_drawn_mm(gear.root_mm)


def _is_pointed(pair: Pair, gear: Gear) -> bool:
    """Whether a tooth's flanks meet before they reach its tip circle."""
    return pair.tip_thickness_mm(gear) <= 0


@cites(_IN_THE_MANUAL)
def _check_tip(sheet: Sheet, pair: Pair, gear: Gear, name: str) -> None:
    """A tooth's tip must be at least 0.2 modules thick."""
    thickness_mm = pair.tip_thickness_mm(gear)
    sheet.values[f"{name}_tip_thickness_mm"] = thickness_mm
    if _is_pointed(pair, gear):
        sheet.fail(f"{name}_tip", note("pointed_tip"))
    else:
        least_mm = LEAST_TIP_THICKNESS * pair.module_mm
        sheet.at_least(f"{name}_tip", thickness_mm, least_mm, "mm", strength=False)


@cites(_IN_THE_MANUAL)
def _check_undercut(sheet: Sheet, pair: Pair, gear: Gear, name: str) -> None:
    """A slight undercut is `refer`, and a deeper one fails. A ring has none."""
    if gear.teeth < 0:
        return
    least_shift = pair.least_shift(gear)
    missing_shift = least_shift - gear.shift
    reason = note("undercut", shift=round(least_shift, 3))
    if missing_shift > SLIGHT_UNDERCUT:
        sheet.fail(f"{name}_undercut", reason)
    elif missing_shift > UNSEEN_UNDERCUT:
        sheet.refer(f"{name}_undercut", reason)


@cites(_IN_THE_MANUAL)
def _check_interference(sheet: Sheet, pair: Pair) -> None:
    """A tip that meets its mate's root fails. A ring little larger than its pinion is `refer`."""
    at_pinion_root = _tip_meets_root(pair, tip_of=pair.wheel, root_of=pair.pinion)
    at_wheel_root = _tip_meets_root(pair, tip_of=pair.pinion, root_of=pair.wheel)
    if at_pinion_root or at_wheel_root:
        sheet.fail("interference", note("tip_meets_root"))
    elif pair.internal and -pair.wheel_teeth - pair.pinion_teeth <= TIP_INTERFERENCE_TEETH:
        sheet.refer("interference", note("tip_interference"))


def _tip_meets_root(pair: Pair, *, tip_of: Gear, root_of: Gear) -> bool:
    """Whether one gear's tip touches the other's root circle, or the fillet under its involute."""
    margin_mm = INTERFERENCE_MARGIN * pair.module_mm
    clearance_mm = pair.distance_mm - (tip_of.tip_mm + root_of.root_mm) / 2
    if clearance_mm < margin_mm:
        return True
    # A ring's fillet is not checked. An undercut has made room for the tip, and has its own check.
    if root_of.teeth < 0 or root_of.shift <= pair.least_shift(root_of) - UNSEEN_UNDERCUT:
        return False
    lowest_contact_mm = pair.action_mm - pair.tip_radius_mm(tip_of)
    return lowest_contact_mm < pair.flank_start_mm(root_of) - margin_mm


@cites(_IN_THE_LECTURES, _IN_THE_MANUAL)
def _check_contact_ratio(sheet: Sheet, pair: Pair, width_mm: float) -> bool:
    """A pair of teeth must always be in contact: ε_α + ε_β ≥ 1. Returns whether one is."""
    profile_ratio = sheet.step(
        "contact_ratio",
        "ε_α",
        "({ρ_E} − {ρ_A}) / {p_b}",
        pair.contact_ratio,
        ρ_E=pair.contact_mm.end_mm,
        ρ_A=pair.contact_mm.start_mm,
        p_b=pair.base_pitch_mm,
    )
    overlap_ratio = sheet.step(
        "overlap_ratio",
        "ε_β",
        "{b}·sin {β}° / (π·{m})",
        pair.overlap_ratio(width_mm),
        b=width_mm,
        β=pair.helix_angle_deg,
        m=pair.module_mm,
    )
    if profile_ratio > LEAST_PROFILE_RATIO:
        total_ratio = profile_ratio + overlap_ratio
    else:
        total_ratio = max(profile_ratio, 0.0)
    sheet.at_least("contact_ratio", total_ratio, 1, "", strength=False)
    if not holds(1, total_ratio):
        return False
    if not LEAST_USUAL_PROFILE_RATIO <= profile_ratio <= MOST_USUAL_PROFILE_RATIO:
        sheet.refer("contact_ratio", note("unusual_contact_ratio"))
    return True
