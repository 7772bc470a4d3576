"""Each limit is worked out beside its case, from the method and the catalogue's figures."""

from catalogue.models import FactorBand, Mounting, Option
from tests.support.catalogue import imported, list_options
from tests.support.limits import ABSENT, FAIL, PASS, REFER, Limit, for_each, verdicts_found
from tests.support.machines import BULK, DOWNHILL, ELEVATOR, HOIST, SCREW, TRAVEL

# Rated 99 Nm at 50/min, with 0.55 kW.
SMALL = {"article": "E-32.41.50-50-B3", "torque_nm": 50}
# Rated 1460 Nm at 100/min, with 15 kW.
LARGE = {"article": "E-32.41.125-100-B3"}
# Rated 760 Nm at 50/min, with 4 kW. Its rotor has 0.0095 kg·m² at 1453/min: E_M = 219.94 Nm.
MEDIUM = {"article": "E-32.41.100-50-B3", "torque_nm": 500}
# The load has E = 20·5.236² = 548.31 Nm. A ramp of 1 s takes (E_M + E/0.97) / 5.236 = 149.96 Nm.
RAMPED = MEDIUM | {"torque_nm": 400, "load_inertia_kgm2": 20, "supply": "inverter"}
AT_63 = {"article": "E-32.41.125-63-B3-7.5kW"}
AT_40 = {"article": "E-32.41.125-40-B3"}


def add_a_worm_gear():
    headings = "size,n2 [1/min],M2 [Nm],P1 [kW],efficiency [%],thermal power [kW]"
    imported(f"{headings}\nW63,47,160,1.1,72,0.9\n")


def add_a_four_pole_motor():
    imported("P [kW],poles,n [1/min]\n4,4,1440\n", "series_motors", "32.41")


def drop_f2_over_16_hours():
    FactorBand.objects.filter(factor="f2", value=1.25).delete()


def drop_the_flange():
    Mounting.objects.filter(kind="flange").delete()


def drop_the_brake():
    Option.objects.filter(code="brake").delete()


LIMITS = [
    # Class II has f1 = 1.1, and 99 / 1.1 = 90 Nm.
    Limit(
        "gearmotor", "torque", SMALL | {"load_class": "II"}, "torque_nm", {90: PASS, 90.01: FAIL}
    ),
    # 15 kW at 10.472 rad/s are 1432.39 Nm.
    Limit("gearmotor", "motor_power", LARGE, "torque_nm", {1432.3: PASS, 1432.5: FAIL}),
    # 97 % of that are 1389.42 Nm.
    Limit("gearmotor", "losses", LARGE, "torque_nm", {1389.4: PASS, 1389.5: REFER}),
    # 72 % of 0.9 kW at 4.9218 rad/s are 131.66 Nm.
    Limit(
        "gearmotor",
        "heat",
        {"size": "W63"},
        "torque_nm",
        {131.6: PASS, 131.7: FAIL},
        prepare=add_a_worm_gear,
    ),
    # Size 100 bears 6000 N at 60/min, the next speed up: 4000 + 2·1000.
    Limit(
        "gearmotor",
        "shaft_load",
        MEDIUM | {"radial_load_n": 4000},
        "axial_load_n",
        {1000: PASS, 1000.1: FAIL},
    ),
    # 1.8·99 = 178.2 Nm.
    Limit("gearmotor", "starting_torque", SMALL, "starting_torque_nm", {178.2: PASS, 178.3: REFER}),
    # 50 / 1.13 = 44.248 and 50 / 0.87 = 57.471.
    Limit(
        "gearmotor",
        "speed",
        SMALL,
        "output_speed_rpm",
        {44.24: FAIL, 44.25: PASS, 57.47: PASS, 57.48: FAIL},
    ),
    # The series is built for 0 to 40 °C.
    Limit(
        "gearmotor",
        "ambient",
        SMALL,
        "ambient_c",
        {-0.1: REFER, 0: ABSENT, 40: ABSENT, 40.1: REFER},
    ),
    # E = 10·E_M at J = 2199.4 / 5.236² = 80.23 kg·m².
    Limit("gearmotor", "mass_acceleration", MEDIUM, "load_inertia_kgm2", {80.2: PASS, 80.3: REFER}),
    # 3600·(1 − 0.6747²) / (2·6.4²·0.1075) = 222.7. Of that, 90 % are 200.4 and 150 % are 334.0.
    Limit(
        "gearmotor",
        "starts",
        MEDIUM | {"load_inertia_kgm2": 20},
        "starts_per_hour",
        {200: PASS, 201: REFER, 333: REFER, 335: FAIL},
    ),
    # The grip leaves (0.15/2 − 0.0082)·g = 0.6551 m/s², at which 1 m/s takes 1.5265 s.
    Limit(
        "gearmotor",
        "wheel_slip",
        TRAVEL | {"article": "E-32.41.80-80-B3-1.1kW", "supply": "inverter"},
        "ramp_s",
        {1.527: PASS, 1.526: REFER},
    ),
    # 50/min are 50 Hz, and the range is 10 to 70 Hz.
    Limit("gearmotor", "frequency", RAMPED, "output_speed_rpm", {70: PASS, 70.01: FAIL}),
    Limit("gearmotor", "min_frequency", RAMPED, "min_output_speed_rpm", {10: PASS, 9.99: FAIL}),
    # 149.96 / (1.5·760 − 400) = 0.20265 s.
    Limit("gearmotor", "ramp_torque", RAMPED, "ramp_s", {0.2028: PASS, 0.2025: FAIL}),
    # 149.96 / (1.8·760 − 400) = 0.15492 s.
    Limit("gearmotor", "ramp_on_gears", RAMPED, "ramp_s", {0.155: PASS, 0.1548: FAIL}),
    # Two ramps of 1 s in 10 s, fully cooled: M² + 0.2·149.96² = 760² at 757.04 Nm.
    Limit(
        "gearmotor",
        "rms_torque",
        RAMPED | {"ramp_s": 1, "starts_per_hour": 360, "forced_cooling": True},
        "torque_nm",
        {757: PASS, 757.1: FAIL},
    ),
    # 1.5·760 = 1140 Nm.
    Limit("gearmotor", "breakaway", RAMPED, "starting_torque_nm", {1140: PASS, 1140.1: FAIL}),
    # Two ramps must fit into 3600 / 360 = 10 s.
    Limit(
        "gearmotor", "cycle", RAMPED | {"starts_per_hour": 360}, "ramp_s", {5: ABSENT, 5.01: FAIL}
    ),
    # Twice 500 kg·g on a radius of 0.1 m are 980.67 Nm, and over 1453/40 they are 26.997 Nm.
    Limit(
        "gearmotor",
        "holding_brake",
        HOIST | AT_40 | {"motor_poles": 4},
        "brake_torque_nm",
        {27: PASS, 26.99: FAIL},
    ),
    # 42.5 t/h for 24.4 m at 1.5 m/s are 192.04 kg. Twice their weight on 0.25 m is 941.62 Nm.
    Limit(
        "gearmotor", "backstop", ELEVATOR | AT_63, "backstop_torque_nm", {941.7: PASS, 941.5: FAIL}
    ),
    # The lightest usual material has λ = 2, and a tenth less is let through.
    Limit(
        "gearmotor",
        "material_resistance",
        SCREW | AT_40,
        "resistance_factor",
        {1.8: ABSENT, 1.79: REFER},
    ),
    # These have no figure.
    Limit(
        "gearmotor",
        "motor_poles",
        MEDIUM,
        "motor_poles",
        {4: PASS, 6: FAIL},
        prepare=add_a_four_pole_motor,
    ),
    Limit("gearmotor", "supply_frequency", SMALL, "supply_frequency_hz", {50: ABSENT, 60: REFER}),
    Limit(
        "gearmotor",
        "explosion_protection",
        SMALL | {"ex_zone": "1"},
        "temperature_class",
        {"T3": ABSENT, "T4": ABSENT, "T5": REFER, None: REFER},
        prepare=lambda: list_options("ex_1_t4"),
    ),
    Limit(
        "gearmotor",
        "mounting_position",
        SMALL,
        "output_shaft",
        {"horizontal": ABSENT, "vertical": REFER},
    ),
    Limit("gearmotor", "coupling", SMALL, "shaft_element", {None: ABSENT, "rigid_coupling": FAIL}),
    Limit(
        "gearmotor",
        "mounting",
        {"size": "50", "rated_speed_rpm": 50, "torque_nm": 50},
        "mounting",
        {"foot": ABSENT, "flange": FAIL},
        prepare=drop_the_flange,
    ),
    Limit(
        "gearmotor",
        "option",
        SMALL,
        "brake",
        {None: ABSENT, True: REFER},
        prepare=drop_the_brake,
    ),
    # Under 25 Hz, which are 25/min, it needs forced cooling. The series does not list that.
    Limit("gearmotor", "option", RAMPED, "min_output_speed_rpm", {25: ABSENT, 24.9: REFER}),
    Limit("gearmotor", "voltage", SMALL, "voltage_v", {690: ABSENT, 500: REFER}),
    Limit("gearmotor", "protection", SMALL, "protection_class", {"IP55": ABSENT, "IP56": REFER}),
    # The legal least is IE2 at 0.55 kW, and IE3 at 4 kW.
    Limit(
        "gearmotor", "efficiency_class", SMALL, "efficiency_class", {"IE2": ABSENT, "IE3": REFER}
    ),
    Limit(
        "gearmotor", "efficiency_class", MEDIUM, "efficiency_class", {"IE3": ABSENT, "IE4": REFER}
    ),
    Limit(
        "gearmotor",
        "motor_poles",
        MEDIUM,
        "motor_poles",
        {4: ABSENT, 6: ABSENT, 2: REFER, 8: REFER},
    ),
    Limit("gearmotor", "driver", SMALL, "driver", {None: ABSENT, "single_cylinder_engine": REFER}),
    Limit("gearmotor", "second_speed", SMALL, "options", {None: ABSENT, "dahlander": REFER}),
    Limit("gearmotor", "reeving", HOIST | AT_40, "falls", {3: ABSENT, 4: REFER}),
    Limit(
        "gearmotor",
        "machine",
        HOIST | AT_40,
        "machine",
        {"winch": ABSENT, "circulating_pump": REFER},
    ),
    # 5 m·sin 20° = 1.7101 m.
    Limit("gearmotor", "screw_slope", SCREW | AT_63, "lift_m", {1.71: PASS, 1.711: REFER}),
    # 45 % of 60·1000·(π/4)·0.3³·63 kg/h are 36.07 t/h.
    Limit(
        "gearmotor", "screw_filling", SCREW | AT_63, "throughput_t_h", {36.07: PASS, 36.08: REFER}
    ),
    # At 40/min it is 63/40 times as full, so 22.90 t/h fill it.
    Limit(
        "gearmotor", "screw_filling", SCREW | AT_40, "throughput_t_h", {22.9: PASS, 22.91: REFER}
    ),
    # The grip of 2206.5 N less the friction of 241.2 N is the wind on 6.551 m².
    Limit("gearmotor", "wheel_grip", TRAVEL | AT_63, "wind_area_m2", {6.55: ABSENT, 6.56: REFER}),
    Limit(
        "gearmotor",
        "wind",
        TRAVEL | AT_63 | {"outdoors": True},
        "wind_area_m2",
        {0: ABSENT, None: REFER},
    ),
    # With a lift of 8 m, half the friction is 1241.0 + 41.35·q N, and the lift 78.45·q. They meet
    # at q = 33.45 kg/m. At 63/min the belt runs at 0.9896 m/s, where that is 119.2 t/h.
    Limit(
        "gearmotor",
        "held_by_friction",
        BULK | AT_63 | {"lift_m": 8, "speed_m_s": 1.1},
        "throughput_t_h",
        {119: ABSENT, 119.3: REFER},
    ),
    # g·(sin 20° − 0.15·cos 20°) on 0.1 m are 0.19718 Nm for each kg, and class II leaves 90 Nm.
    Limit(
        "gearmotor",
        "overhauling",
        DOWNHILL | {"article": "E-32.41.50-50-B3", "f1": 1.1},
        "mass_kg",
        {456: PASS, 457: REFER},
    ),
    # 4 kW at 1453/min are 26.289 Nm.
    Limit("gearmotor", "brake_size", MEDIUM, "brake_torque_nm", {210.3: PASS, 210.4: FAIL}),
    # 50 Nm would hold this load with no gears, and are 14.5 times its 100 Nm with them.
    Limit(
        "gearmotor",
        "brake_for_the_load",
        MEDIUM | {"torque_nm": 50, "machine": "winch"},
        "brake_torque_nm",
        {49.9: ABSENT, 50: REFER},
    ),
    # Class III allows masses of 3 rotors, and 0.75·(29.06·M_B − 500) + 500 = 1.8·760 at 57.03 Nm.
    Limit(
        "gearmotor",
        "stop_on_gears",
        MEDIUM | {"machine": "winch"},
        "brake_torque_nm",
        {57: PASS, 57.1: REFER},
    ),
    # x = 548.31 / 768.25, and x·(29.06·M_B + 500) − 500 = 1.8·760 at 72.86 Nm.
    Limit(
        "gearmotor",
        "stop_on_gears",
        MEDIUM | {"load_inertia_kgm2": 20},
        "brake_torque_nm",
        {72.8: PASS, 72.9: REFER},
    ),
    # At 80/min the car runs at 1.0472 m/s, and E + E_M = 3289.9 + 48.8 Nm. For 0.6551 m/s² the
    # stop takes 249.3 Nm, of which friction gives 30.2, and the brake 17.025 times 12.87.
    Limit(
        "gearmotor",
        "brake_skid",
        TRAVEL | {"article": "E-32.41.80-80-B3-1.1kW"},
        "brake_torque_nm",
        {12.8: PASS, 12.9: REFER},
    ),
    Limit(
        "gearmotor",
        "brake_work",
        SMALL | {"brake": True},
        "starts_per_hour",
        {100: ABSENT, 101: REFER},
    ),
    # 50 / 0.95 = 52.63.
    Limit(
        "gearmotor",
        "speed",
        SMALL | {"machine": "industrial_fan"},
        "output_speed_rpm",
        {45: PASS, 52.63: PASS, 52.64: REFER, 57.48: FAIL},
    ),
    Limit(
        "gearmotor",
        "factor_table",
        SMALL,
        "hours_per_day",
        {16: ABSENT, 16.1: REFER},
        prepare=drop_f2_over_16_hours,
    ),
]


@for_each(LIMITS)
def test_the_verdict_turns_at_the_limit(catalogue, limit):
    assert verdicts_found(limit, catalogue) == limit.verdicts
