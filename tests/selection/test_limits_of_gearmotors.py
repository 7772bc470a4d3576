"""Each limit is worked out beside its case, from the method and the catalogue's figures."""

from catalogue.models import FactorBand, Mounting, Option
from tests.support.catalogue import imported
from tests.support.limits import ABSENT, FAIL, PASS, REFER, Limit, for_each, verdicts_found
from tests.support.machines import ELEVATOR, HOIST, SCREW, TRAVEL

# Rated 99 Nm at 50/min, with 0.55 kW.
SMALL = {"article": "E-32.41.50-50-B3", "torque_nm": 50}
# Rated 1460 Nm at 100/min, with 15 kW.
LARGE = {"article": "E-32.41.125-100-B3"}
# Rated 760 Nm at 50/min, with 4 kW. Its rotor has 0.0095 kg·m² at 1453/min: E_M = 219.94 Nm.
MEDIUM = {"article": "E-32.41.100-50-B3", "torque_nm": 500}
# The load has E = 20·5.236² = 548.31 Nm. A ramp of 1 s takes (E_M + E/0.97) / 5.236 = 149.96 Nm.
RAMPED = MEDIUM | {"torque_nm": 400, "load_inertia_kgm2": 20, "supply": "inverter"}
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


def drop_the_explosion_proof_motor():
    Option.objects.filter(code="explosion_proof").delete()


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
    # The wheels grip up to 0.15·g/2 = 0.7355 m/s², at which 1 m/s takes 1.3596 s.
    Limit(
        "gearmotor",
        "wheel_slip",
        TRAVEL | {"article": "E-32.41.80-80-B3-1.1kW", "supply": "inverter"},
        "ramp_s",
        {1.36: PASS, 1.359: REFER},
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
        "gearmotor", "backstop", ELEVATOR | AT_40, "backstop_torque_nm", {941.7: PASS, 941.5: FAIL}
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
        {"T4": ABSENT, None: REFER},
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
        "ex_zone",
        {None: ABSENT, "1": REFER},
        prepare=drop_the_explosion_proof_motor,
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
