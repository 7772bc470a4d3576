"""Belts, chains and whole drives.

Each limit is worked out beside its case, from the method and the catalogue's figures.
"""

from catalogue.models import BearingUnit
from tests.support.limits import ABSENT, FAIL, PASS, REFER, Limit, for_each, verdicts_found


def belt(section, driver_mm, driven_mm, length_mm):
    return {
        "section": section,
        "driver_diameter_mm": driver_mm,
        "driven_diameter_mm": driven_mm,
        "datum_length_mm": length_mm,
    }


def chain(designation, driver_teeth, driven_teeth):
    return {
        "chain": designation,
        "driver_teeth": driver_teeth,
        "driven_teeth": driven_teeth,
        "links": 120,
    }


def retire_bearings_over_55_mm():
    BearingUnit.objects.filter(bore_mm__gt=55).update(retired=True)


# The textbook's drive, with a wrap of 147.66°.
PUMP = belt("SPA", 250, 630, 2800) | {
    "power_kw": 45,
    "c2": 1.1,
    "driver_speed_rpm": 1450,
    "belts": 5,
}
# It runs at v = 0.80433 m/s, where its 2.8 kg/m pull with 1.81 N. It breaks at 60 kN.
SLOW = chain("16B-1", 19, 57) | {"power_kw": 1, "driver_speed_rpm": 100, "shock_factor": 1}
# Rated 760 Nm at 50/min, with 4 kW.
GEARED = {"article": "E-32.41.100-50-B3", "torque_nm": 300, "output_speed_rpm": 17}
# The belts pull with 3457 N. The countershaft has 34.78 kW at 1503.4/min, which are 220.9 Nm.
# The chain of 8.15 kg/m then runs at 12.092 m/s, and pulls with 2876 + 1192 = 4068 N.
COUNTERSHAFT = {
    "motor_power_kw": 37,
    "motor_speed_rpm": 2965,
    "output_speed_rpm": 494,
    "c2": 1.2,
    **belt("SPA", 180, 355, 2000),
    **chain("16B-3", 19, 57),
}

LIMITS = [
    # 5 belts of 11.136 kW, with c1 = 0.913 and c3 = 1.02, carry 47.14 kW at c2 = 1.1.
    Limit("belt", "belts", PUMP, "power_kw", {47.1: PASS, 47.2: FAIL}),
    # 40 m/s on Ø250 are 3055.8/min.
    Limit("belt", "belt_speed", PUMP, "driver_speed_rpm", {3055: PASS, 3056: FAIL}),
    # 30 and 33 m/s on Ø250 are 2291.8 and 2521.0/min.
    Limit(
        "belt",
        "rim_speed",
        PUMP,
        "driver_speed_rpm",
        {2291: ABSENT, 2292: PASS, 2521: PASS, 2522: REFER},
    ),
    # Bush 3535 passes 5060 Nm, which at 57.54/min and c2 = 1.1 are 27.72 kW.
    Limit(
        "belt",
        "taper_bush",
        PUMP | {"driver_speed_rpm": 145},
        "power_kw",
        {27.7: ABSENT, 27.8: REFER},
    ),
    Limit("belt", "least_diameter", PUMP, "min_diameter_mm", {250: ABSENT, 250.1: REFER}),
    Limit("belt", "explosion_protection", PUMP, "ex_zone", {None: ABSENT, "22": REFER}),
    Limit("chain", "explosion_protection", SLOW, "ex_zone", {None: ABSENT, "2": REFER}),
    # 80 Hz on 630 mm are 25.2 m/s, which on Ø100 are 4812.8/min.
    Limit(
        "belt",
        "flex_rate",
        PUMP | belt("SPZ", 100, 100, 630),
        "driver_speed_rpm",
        {4812: PASS, 4813: FAIL},
    ),
    # SPA needs Ø90.
    Limit("belt", "small_pulley", PUMP, "driver_diameter_mm", {90: PASS, 89.9: FAIL}),
    # 11 kW at 1450/min need Ø112 outside, which is 106.5 + 5.5.
    Limit(
        "belt",
        "motor_pulley",
        PUMP | {"power_kw": 11},
        "driver_diameter_mm",
        {106.5: PASS, 106.4: REFER},
    ),
    # The table of least pulleys ends at 150 kW.
    Limit(
        "belt",
        "motor_pulley",
        PUMP | {"driver_diameter_mm": 400},
        "power_kw",
        {150: PASS, 150.1: REFER},
    ),
    # The rims touch at a = (255.5 + 635.5)/2, where α = 0.4406 and L = 2355.6 mm. With
    # the belt's height of 10 mm between the datum circles, α = 0.4359 and L = 2363.8 mm.
    Limit("belt", "geometry", PUMP, "datum_length_mm", {2364: ABSENT, 2355: FAIL}),
    # A wrap of 90° has α = π/4, so L = 910 + 545·π + 910·π/4 = 3336.9 mm.
    Limit(
        "belt",
        "wrap_angle",
        PUMP | belt("SPA", 90, 1000, 3300),
        "datum_length_mm",
        {3337: PASS, 3336: FAIL},
    ),
    # It gives 575.40/min, which is 3 % over 558.64 and 3 % under 593.19.
    Limit(
        "belt",
        "speed",
        PUMP,
        "driven_speed_rpm",
        {558.6: FAIL, 558.7: PASS, 593.1: PASS, 593.3: FAIL},
    ),
    # The pulleys' bushes, 3020 and 3535, are bored up to 75 and 90 mm.
    Limit("belt", "driver_bore", PUMP, "driver_shaft_mm", {75: PASS, 75.1: REFER}),
    Limit("belt", "driven_bore", PUMP, "driven_shaft_mm", {90: PASS, 90.1: REFER}),
    # A provisional 0.002982·19^1.08·100^0.9 = 4.5245 kW, of which 90 % are 4.072 and 200 % 9.049.
    Limit(
        "chain",
        "chain_power",
        SLOW | {"service_factor": 1},
        "power_kw",
        {4.07: PASS, 4.08: REFER, 9.04: REFER, 9.05: FAIL},
    ),
    # 20 MPa on 211 mm² allow 4220 N, and (4220 − 1.81)·v = 3.3928 kW.
    Limit(
        "chain",
        "bearing_pressure",
        SLOW | {"base_pressure_mpa": 20, "lambda": 1},
        "power_kw",
        {3.392: PASS, 3.394: FAIL},
    ),
    # (60 000 / 7 − 1.81)·v = 6.8928 kW.
    Limit("chain", "static_safety", SLOW, "power_kw", {6.892: PASS, 6.894: FAIL}),
    # (60 000 / (5·2) − 1.81)·v = 4.8245 kW.
    Limit(
        "chain",
        "dynamic_safety",
        SLOW | {"shock_factor": 2},
        "power_kw",
        {4.824: PASS, 4.825: FAIL},
    ),
    # At 2535/min it pulls with 272.7 lbf, and (82.5 / (7.95·1.6837·1.0793))^(1/1.873) = 2.535.
    Limit("chain", "galling", SLOW, "driver_speed_rpm", {2534: PASS, 2536: FAIL}),
    # A dry chain has an f5 up to 4 m/s, which are 497.3/min.
    Limit(
        "chain",
        "lubrication",
        SLOW | {"lubrication": "none"},
        "driver_speed_rpm",
        {497: ABSENT, 498: FAIL},
    ),
    # Equal sprockets of 20 teeth are 20 pitches apart with 60 links, and 80 with 180.
    Limit(
        "chain",
        "validity",
        SLOW | chain("16B-1", 20, 20),
        "links",
        {58: REFER, 60: ABSENT, 180: ABSENT, 182: REFER},
    ),
    # The method holds up to Y = 4, 120 teeth, and a ratio of 7, which is 105/15.
    Limit("chain", "validity", SLOW, "shock_factor", {4: ABSENT, 4.01: REFER}),
    Limit("chain", "validity", SLOW | {"links": 160}, "driven_teeth", {120: ABSENT, 121: REFER}),
    Limit(
        "chain",
        "validity",
        SLOW | {"links": 160, "driver_teeth": 15},
        "driven_teeth",
        {105: ABSENT, 106: REFER},
    ),
    # The tips touch at (154.32 + 461.08)/2 + 0.8·15.88 = 320.40 mm.
    Limit(
        "chain",
        "geometry",
        SLOW | {"links": None},
        "centre_distance_mm",
        {320.5: ABSENT, 320.3: FAIL},
    ),
    # A wrap of 120° has a = D − d = 921.8 − 154.3 mm, or 30.22 pitches, which take 134.5 links.
    Limit("chain", "wrap_angle", SLOW | {"driven_teeth": 114}, "links", {135: PASS, 134: FAIL}),
    # It gives 33.333/min, which is 3 % over 32.362.
    Limit("chain", "speed", SLOW, "driven_speed_rpm", {32.37: PASS, 32.36: FAIL}),
    # The hubs have 100 and 133 mm, which over 1.5 are 66.7 and 88.7.
    Limit("chain", "driver_bore", SLOW, "driver_shaft_mm", {66: PASS, 67: REFER}),
    Limit("chain", "driven_bore", SLOW, "driven_shaft_mm", {88: PASS, 89: REFER}),
    # It gives 16.667/min, which is 3 % over 16.181.
    Limit(
        "train",
        "speed",
        GEARED | chain("16B-1", 19, 57),
        "output_speed_rpm",
        {16.19: PASS, 16.18: FAIL},
    ),
    # The motor stalls at 3.2·760 Nm, so 28.9 kN need Ø168.3. 28 teeth have Ø170.1,
    # and 27 have Ø164.1.
    Limit("train", "stall", GEARED | chain("12B-1", 28, 84), "driver_teeth", {28: PASS, 27: REFER}),
    # A sprocket of 16B-3 and a bearing of about 60 mm need about 70 mm.
    Limit("train", "overhang", COUNTERSHAFT, "overhang_mm", {80: ABSENT, 40: REFER}),
    # A belt cannot hold a lifted load.
    Limit(
        "train",
        "holding",
        GEARED | belt("SPA", 140, 400, 2000),
        "machine",
        {"belt_conveyor_bulk": ABSENT, "crane": REFER},
    ),
    Limit(
        "train", "holding", COUNTERSHAFT, "machine", {"belt_conveyor_bulk": ABSENT, "crane": REFER}
    ),
    # Ø55 at 60 MPa bears 980.0 Nm. The torque leaves 961.2 for bending: 4068 N on 236.3 mm.
    Limit(
        "train",
        "countershaft",
        COUNTERSHAFT | {"bearing_span_mm": 2000},
        "overhang_mm",
        {236: PASS, 237: REFER},
        prepare=retire_bearings_over_55_mm,
    ),
    # UCP311's 71.6 kN last 20 000 h under 5882 N, which is 4068 + (4068 + 3457)·80 / 331.9.
    # A bearing that would not last is not listed, and then the countershaft is referred.
    Limit(
        "train",
        "bearing_life",
        COUNTERSHAFT | {"overhang_mm": 80},
        "bearing_span_mm",
        {333: PASS, 331: ABSENT},
        prepare=retire_bearings_over_55_mm,
    ),
    Limit(
        "train",
        "countershaft",
        COUNTERSHAFT | {"overhang_mm": 80},
        "bearing_span_mm",
        {333: PASS, 331: REFER},
        prepare=retire_bearings_over_55_mm,
    ),
]


@for_each(LIMITS)
def test_the_verdict_turns_at_the_limit(catalogue, limit):
    assert verdicts_found(limit, catalogue) == limit.verdicts
