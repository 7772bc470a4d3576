"""Each limit is worked out beside its case, from the method and the catalogue's figures."""

from selection.registry import JOB
from tests.support.limits import ABSENT, FAIL, PASS, REFER, Limit, for_each, verdicts_found

WANTED = {"power_kw": 37, "ratio": 4, "speed_rpm": 1450}
SPLINE = {
    "radius_mm": 100,
    "deflection_mm": 2,
    "torque_nm": 5520,
    "load_share": 0.2,
    "wall_mm": 3.3,
}
# The method's spur pair: F_t = 6250 N, ε_α = 1.707, and a film of 0.619 µm.
# The base radii are 45.105 and 135.316 mm, and the line of action is 65.668 mm long.
SPUR = {
    "module_mm": 4,
    "pinion_teeth": 24,
    "wheel_teeth": 72,
    "face_width_mm": 40,
    "torque_nm": 300,
    "speed_rpm": 1450,
    "dynamic_viscosity_pa_s": 0.05,
}
WEARING = SPUR | {
    "speed_rpm": 10,
    "pinion_material": "case_hardened",
    "wear_coefficient_um": 2e-5,
    "permitted_wear_mm": 0.3,
}
SIX_STEPS = {
    "motor_speed_rpm": 710,
    "min_speed_rpm": 224,
    "max_speed_rpm": 710,
    "phi": 1.25,
    "teeth": "21/33 24/30 27/27; 18/36 27/27",
}
# Shigley's: S = 0.135, and a loss of 220 W.
JOURNAL = {
    "load_n": 20_000,
    "speed_rpm": 600,
    "diameter_mm": 100,
    "width_mm": 100,
    "relative_clearance": 0.001,
    "dynamic_viscosity_pa_s": 0.027,
}
VARIATOR = {
    "adjusted": "both",
    "speed_rpm": 960,
    "power_kw": 2,
    "min_diameter_mm": 90,
    "max_diameter_mm": 225,
}
DISC = {
    "disc_radius_mm": 120,
    "roller_radius_mm": 30,
    "roller_width_mm": 30,
    "normal_force_n": 2000,
    "friction": 0.3,
    "torque_nm": 60,
    "speed_rpm": 1440,
    "roller_material": "steel",
}
WORM = {
    "centre_distance_mm": 100,
    "module_mm": 4,
    "worm_diameter_mm": 36,
    "worm_starts": 2,
    "wheel_teeth": 41,
    "speed_rpm": 1500,
    "torque_nm": 400,
}

LIMITS = [
    # Between parallel shafts, gears carry the most: 3000 kW.
    Limit("drive_kind", "power", WANTED, "power_kw", {3000: PASS, 3001: FAIL}),
    # A flat belt runs the fastest, and 60 m/s at 1450/min are Ø790.3.
    Limit("drive_kind", "peripheral_speed", WANTED, "diameter_mm", {790: ABSENT, 791: FAIL}),
    # σ = 228.46 and τ = 133.11 MPa, so √(σ² + 3τ²) = 324.58.
    Limit("flexspline", "stress", SPLINE, "permitted_stress_mpa", {324.7: PASS, 324.5: FAIL}),
    # A shell is thin up to a twentieth of its radius.
    Limit("flexspline", "geometry", SPLINE, "wall_mm", {5: ABSENT, 5.01: REFER}),
    # λ = 2 at a roughness of 0.619 / 2 = 0.3095 µm.
    Limit("lubrication", "film", SPUR, "roughness_um", {0.309: PASS, 0.31: FAIL}),
    Limit("gear_pair", "film", SPUR, "roughness_um", {0.309: PASS, 0.31: REFER}),
    # Ten teeth have tips of d_a·((π/2 + 2x·tan 20°)/10 + inv 20° − inv α_a) = 0.2 m at x = 0.4988.
    Limit(
        "gear_pair",
        "pinion_tip",
        SPUR | {"pinion_teeth": 10},
        "pinion_shift",
        {0.498: PASS, 0.5: FAIL},
    ),
    # The wheel's shift is the opposite of the pinion's.
    Limit(
        "gear_pair",
        "wheel_tip",
        SPUR | {"pinion_teeth": 72, "wheel_teeth": 10},
        "pinion_shift",
        {-0.498: PASS, -0.5: FAIL},
    ),
    # Twelve teeth need x = 1 − 6·sin² 20° = 0.298. They may lack 0.01 unseen, as 17 unshifted teeth
    # do, and 0.19 at most, as 14 do.
    Limit(
        "gear_pair",
        "pinion_undercut",
        SPUR | {"pinion_teeth": 12},
        "pinion_shift",
        {0.289: ABSENT, 0.287: REFER, 0.109: REFER, 0.107: FAIL},
    ),
    Limit(
        "gear_pair",
        "wheel_undercut",
        SPUR | {"pinion_teeth": 72, "wheel_teeth": 12},
        "pinion_shift",
        {-0.289: ABSENT, -0.287: REFER, -0.109: REFER, -0.107: FAIL},
    ),
    # The 30° tangent to the fillet that the rack cuts gives Y_Fa·Y_Sa = 2.748·1.644 for 24 teeth,
    # and 2.273·1.876 for 72. Times 6250 / (40·4)·(0.25 + 0.75/1.707)·1.2: 146.0 and 137.8 MPa.
    Limit(
        "gear_pair", "pinion_root", SPUR, "permitted_root_stress_mpa", {146.2: PASS, 145.8: FAIL}
    ),
    Limit("gear_pair", "wheel_root", SPUR, "permitted_root_stress_mpa", {138: PASS, 137.6: FAIL}),
    # 2.4946·189.8·0.8743·√(1.2·6250·4 / (96·40·3)) = 668.0 MPa.
    Limit(
        "gear_pair",
        "contact_stress",
        SPUR,
        "permitted_contact_stress_mpa",
        {668.2: PASS, 667.8: FAIL},
    ),
    # The pinion's involute starts 4.722 mm along the line of action. With 0.06 m to spare, the
    # wheel's tip gets there at 2·√(135.316² + (65.668 − 4.482)²) = 297.01 mm.
    Limit(
        "gear_pair", "interference", SPUR, "wheel_tip_diameter_mm", {296.95: ABSENT, 297.05: FAIL}
    ),
    # A ring needs over ten teeth more than its pinion.
    Limit(
        "gear_pair",
        "interference",
        SPUR | {"mesh": "internal"},
        "wheel_teeth",
        {35: ABSENT, 34: REFER},
    ),
    # The pinion's tip is 25.876 mm along that line, and the base pitch is 11.809 mm. So the wheel's
    # tip is 51.60 mm along for ε = 1, at Ø289.64, and 52.78 mm for ε = 1.1, at Ø290.49.
    Limit(
        "gear_pair",
        "contact_ratio",
        SPUR,
        "wheel_tip_diameter_mm",
        {290.55: PASS, 290.45: REFER, 289.7: REFER, 289.6: FAIL},
    ),
    # The wheel's shift reaches 1.5 at α_w = 23.979°, where a = 192·cos 20° / cos α_w = 197.46 mm.
    Limit("gear_pair", "geometry", SPUR, "centre_distance_mm", {197.4: ABSENT, 197.5: FAIL}),
    # ζ = 0.4874·0.8010 + 0.7137·0.9058 = 1.0368. An hour takes
    # 2·10⁻⁸·(668.0/1160)^1.4·(12.31/8.4)·(ζ/0.74)·600 = 1.138·10⁻⁵ mm, so 0.3 mm last 26 358 h.
    Limit("gear_pair", "wear", WEARING, "wanted_life_h", {26_300: PASS, 26_400: FAIL}),
    # With next to no load the teeth have the oil's 60 °C. A safety of 2 passes, and under 1 fails.
    Limit(
        "gear_pair",
        "scuffing",
        SPUR | {"torque_nm": 0.1, "roughness_um": 0.3},
        "scuffing_temperature_c",
        {120.5: PASS, 119.5: REFER, 60.5: REFER, 59.5: FAIL},
    ),
    # At 710/min the fastest step is 284 for 280, which is 3 % over at 710·1.03·280/284 = 721.0.
    Limit("gearbox", "too_fast", SIX_STEPS, "motor_speed_rpm", {720.9: PASS, 721.1: FAIL}),
    # The slowest is exact, and 710·0.98 = 695.8.
    Limit("gearbox", "too_slow", SIX_STEPS, "motor_speed_rpm", {695.9: PASS, 695.7: FAIL}),
    # No pairs give a seventh step.
    Limit("gearbox", "coverage", SIX_STEPS, "min_speed_rpm", {224: ABSENT, 180: FAIL}),
    # A group has one tooth sum, of at most 120.
    Limit(
        "gearbox",
        "tooth_sum",
        SIX_STEPS,
        "teeth",
        {"40/80 60/60": PASS, "40/81 60/61": FAIL, "40/79 60/60": FAIL},
    ),
    # Wheels have 17 to 100 teeth.
    Limit(
        "gearbox", "smallest_wheel", SIX_STEPS, "teeth", {"17/37 27/27": PASS, "16/38 27/27": FAIL}
    ),
    Limit(
        "gearbox", "largest_wheel", SIX_STEPS, "teeth", {"30/100 65/65": PASS, "29/101 65/65": FAIL}
    ),
    # A pair reduces by at most 4, and speeds up by at most 2.
    Limit("gearbox", "reduction", SIX_STEPS, "teeth", {"20/80 50/50": PASS, "20/81 50/51": FAIL}),
    Limit("gearbox", "speed_up", SIX_STEPS, "teeth", {"60/30 45/45": PASS, "61/30 45/46": FAIL}),
    # So one group spans at most 8, which is 2000 to 250/min.
    Limit(
        "gearbox",
        "structure",
        {"motor_speed_rpm": 1000, "max_speed_rpm": 2000, "steps": 2},
        "min_speed_rpm",
        {250: ABSENT, 249: FAIL},
        mode=JOB,
    ),
    # The usual ratios are 50 to 300, and for a cycloidal gear 6 to 192.
    Limit(
        "harmonic",
        "usual_range",
        {"gear": "harmonic"},
        "ratio",
        {49: REFER, 50: PASS, 300: PASS, 301: REFER},
    ),
    Limit(
        "harmonic",
        "usual_range",
        {"gear": "cycloidal"},
        "ratio",
        {5: REFER, 6: PASS, 192: PASS, 193: REFER},
    ),
    # The ring has more teeth, and an even number more for the two waves.
    Limit(
        "harmonic",
        "geometry",
        {"inner_teeth": 200},
        "outer_teeth",
        {202: ABSENT, 201: REFER, 200: FAIL},
    ),
    # 5 + 0.04·100 = 9 µm are left at ε = 0.82. That is a fifth of the way from S = 0.0446 to 0.0188
    # in ln S, or 0.03752, which takes 20 000·0.135 / 0.03752 = 71 956 N.
    Limit("plain_bearing", "film", JOURNAL, "load_n", {71_900: PASS, 72_000: REFER}),
    # 20 000 N on 100·100 mm².
    Limit("plain_bearing", "pressure", JOURNAL, "permitted_pressure_mpa", {2: PASS, 1.99: FAIL}),
    # 20 + 220 / (15·0.3) = 68.9 °C.
    Limit(
        "plain_bearing",
        "temperature",
        JOURNAL | {"housing_area_m2": 0.3},
        "oil_temperature_c",
        {69.2: PASS, 68.6: FAIL},
    ),
    # 1 + 270/30 = 10, which is 1 % over 9.901.
    Limit("planetary", "ratio", {"teeth": "30/120/270"}, "ratio", {9.902: PASS, 9.9: FAIL}),
    # 20 + 2·30 = 80, and shift makes up for three teeth.
    Limit(
        "planetary",
        "coaxial",
        {},
        "teeth",
        {"20/30/76": FAIL, "20/30/77": PASS, "20/30/83": PASS, "20/30/84": FAIL},
    ),
    # Three planets go into 20 + 82, but not into 20 + 80.
    Limit("planetary", "assembly", {}, "teeth", {"20/31/82": ABSENT, "20/30/80": FAIL}),
    # With six planets, (24 + z)·sin 30° > z + 2 holds under z = 20.
    Limit("planetary", "neighbour", {"planets": 6}, "teeth", {"24/19/62": PASS, "24/20/64": FAIL}),
    # It locks once the meshes lose 1 − 49·51/50² = 0.0004. They lose 0.8002·μ, so at μ = 0.0005.
    Limit(
        "planetary",
        "running",
        {"arrangement": "K+K", "teeth": "49/50/51/50", "driving": "first"},
        "external_friction",
        {0.00049: ABSENT, 0.00051: FAIL},
    ),
    # The largest module, 50, has a = 1800 mm. A mesh then bears 1800³·4·3·0.5 / 4⁴ = 136 688 Nm,
    # and three with K_A = 1.2 bear 341 719 Nm.
    Limit(
        "planetary",
        "module",
        {"teeth": "18/54/126", "flank_load_mpa": 0.5},
        "torque_nm",
        {341_700: PASS, 341_800: REFER},
    ),
    # Under 14 teeth a wheel needs shift.
    Limit("planetary", "geometry", {}, "teeth", {"14/22/58": ABSENT, "13/23/59": REFER}),
    # A wide belt spans 8.5 as a rule and 11 at most: 90·√8.5 = 262.4 and 90·√11 = 298.5 mm.
    Limit(
        "variator",
        "speed_range",
        VARIATOR,
        "max_diameter_mm",
        {262.3: PASS, 262.5: REFER, 298.4: REFER, 298.6: FAIL},
    ),
    # It carries 145 kW.
    Limit("variator", "power", VARIATOR, "power_kw", {145: PASS, 145.1: FAIL}),
    # 2 kW at 11.310 m/s pull with 176.84 N.
    Limit("variator", "belt_pull", VARIATOR, "permitted_pull_n", {176.9: PASS, 176.8: FAIL}),
    # 0.3·2000 N on 0.12 m are 72 Nm.
    Limit("flat_disc", "slip", DISC, "torque_nm", {72: PASS, 72.01: FAIL}),
    # Steel bears 700 to 800 MPa. Hertz's √(F·210 000 / (1.82·π·30·30)) reaches those
    # at 12.01 and 15.68 kN.
    Limit(
        "flat_disc",
        "contact_stress",
        DISC,
        "normal_force_n",
        {11_970: PASS, 12_050: REFER, 15_640: REFER, 15_720: FAIL},
    ),
    # Dry steel grips with 0.35 at most.
    Limit("flat_disc", "friction", DISC, "friction", {0.35: PASS, 0.351: FAIL}),
    # Half of the roller's width must not reach past the disc's centre.
    Limit("flat_disc", "geometry", DISC, "roller_width_mm", {240: ABSENT, 240.1: FAIL}),
    # (36 + 4·41)/2 = 100 mm, give or take one module.
    Limit(
        "worm_wear",
        "wheel_shift",
        WORM,
        "centre_distance_mm",
        {95.9: FAIL, 96: PASS, 104: PASS, 104.1: FAIL},
    ),
    # tan γ = 2·4/36, and 0.3·4·cos γ = 1.1714 mm.
    Limit("worm_wear", "pointed_by_wear", WORM, "permitted_wear_mm", {1.171: PASS, 1.172: FAIL}),
    # σ_H = 147·2.05·0.36^−0.34·√0.48 = 295.5 MPa, over (73.17·(0.11 + 4.929)/2.896)^0.25: 87.97.
    Limit("worm_wear", "wear", WORM, "wear_strength_mpa", {88.1: PASS, 87.9: FAIL}),
    # Two dedenda of 1.25·4 mm leave no core in Ø10.
    Limit("worm_wear", "geometry", WORM, "worm_diameter_mm", {10.1: ABSENT, 10: FAIL}),
]


@for_each(LIMITS)
def test_the_verdict_turns_at_the_limit(catalogue, limit):
    assert verdicts_found(limit, catalogue) == limit.verdicts
