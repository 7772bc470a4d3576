"""Seeded requests of every kind, as the API takes them. A few of them are refused."""

from tests.support import machines

LOAD_CLASSES = ("I", "II", "III", "IV", "V", "VI")
MACHINES = ("industrial_fan", "belt_conveyor_bulk", "screw_conveyor", "stone_crusher", "winch")
APPLICATIONS = (
    machines.PULL,
    machines.HOIST,
    machines.HOIST | {"counterweight_kg": 600, "empty_mass_kg": 300},
    machines.BULK | {"length_m": 60},
    machines.BULK | {"length_m": 60, "lift_m": -12, "special_resistance_n": 300},
    machines.SCREW,
    machines.ELEVATOR,
    machines.TRAVEL,
    machines.TRAVEL | {"incline_deg": 1, "wind_area_m2": 2, "drives": 2},
    machines.HOIST | {"falls": 4, "rope_ends": 2},
    machines.BY_ITS_WIDTH,
    machines.DOWNHILL,
    machines.TURNTABLE,
    machines.AGITATOR,
    machines.CAR | {"mass_kg": 3000},
    machines.CAR | {"mass_kg": 400, "friction": 0.2, "incline_deg": 25, "starts_per_hour": 10},
    machines.CAR | {"mass_kg": 400, "friction": 0.1, "incline_deg": -20, "starts_per_hour": 10},
)
SCALED = ("pull_n", "mass_kg", "throughput_t_h", "speed_m_s", "output_speed_rpm")
# Tables to import, which bring rules into play that the starting catalogue leaves idle.
OWN_MOTORS = """P [kW],poles,n [1/min],frame,J [kgm2],MA/MN,MK/MN,IA/IN,Z0,MB [Nm]
4,4,1440,112M,0.012,2.2,2.8,7,3000,50
1.5,4,1420,90L,0.003,2.4,2.9,6,6000,20
"""
WORMS = """size,n2 [1/min],M2 [Nm],P1 [kW],fB,i,efficiency [%],thermal power [kW],Fr2 [N]
63,47,160,1.1,1.1,30,72,0.9,4000
75,35,290,1.5,0.9,40,70,1.6,5000
90,70,430,4,1.2,20,80,2.5,6000
110,24,600,2.2,1.3,60,68,,8000
"""
CHAIN_RATINGS = """chain,teeth,speed [1/min],power [kW]
16B-1,19,100,6
16B-1,19,500,25
16B-1,19,1000,22
"""


def between(dice, low, high):
    """Spread evenly over the orders of magnitude, to three digits."""
    return float(f"{low * (high / low) ** dice.random():.3g}")


def some(dice, share, **fields):
    """Each field with this chance: one of a list, or a figure between a pair."""
    return {
        name: between(dice, *choices) if isinstance(choices, tuple) else dice.choice(choices)
        for name, choices in fields.items()
        if dice.random() < share
    }


def duty(dice):
    return some(dice, 0.4, machine=[*MACHINES], load_class=[*LOAD_CLASSES], hours_per_day=(1, 24))


def load(dice, slowest_rpm=10):
    if dice.random() < 0.5:
        machine = dice.choice(APPLICATIONS)
        scaled = {name for name in SCALED if name in machine}
        return machine | {name: machine[name] * between(dice, 0.4, 1.5) for name in sorted(scaled)}
    size = dice.choice([{"torque_nm": (15, 2500)}, {"power_kw": (0.1, 12)}])
    given = some(dice, 1, output_speed_rpm=(slowest_rpm, 300), **size)
    return given | some(dice, 0.3, load_inertia_kgm2=(0.1, 500))


def conditions(dice):
    """What a gearmotor is asked beside its load."""
    given = duty(dice) | some(dice, 0.25, starts_per_hour=[0, 5, 60, 150, 600, 1500])
    given |= some(dice, 0.15, ambient_c=[-5, 10, 35, 45], duty_cycle_percent=(10, 100))
    given |= some(dice, 0.15, cycle_minutes=[5, 30], mounting=["flange"], brake_torque_nm=(2, 200))
    given |= some(dice, 0.08, starting_torque_nm=(100, 4000), service_factor=(1, 2.5))
    given |= some(dice, 0.08, radial_load_n=(200, 20_000), axial_load_n=(100, 3000))
    given |= some(dice, 0.08, motor_poles=[2, 4, 6], efficiency_class=["IE2", "IE4"])
    given |= some(dice, 0.04, voltage_v=[230, 690], supply_frequency_hz=[50, 60], ex_zone=["1"])
    given |= some(dice, 0.04, temperature_class=["T3"], output_shaft=["vertical"], f1=(1, 2))
    given |= some(dice, 0.04, options=[["brake"], ["dahlander"]], energy_price_per_kwh=(0.1, 90))
    given |= some(dice, 0.02, backstop_torque_nm=(200, 5000), f4=(0.6, 1.2), f5=(1, 1.5))
    given |= some(dice, 0.02, shaft_element=["rigid_coupling"], driver=["multi_cylinder_engine"])
    given |= some(dice, 0.06, reversing=[True, False], brake=[True], outdoors=[True])
    given |= some(dice, 0.06, shaft_element=["drum"], protection_class=["IP54", "IP66"])
    if dice.random() < 0.12:
        given["shaft_element"] = dice.choice(["sprocket", "v_belt_pulley", "gear"])
        given["pitch_diameter_mm"] = between(dice, 50, 400)
    if dice.random() < 0.25:
        given["supply"] = "inverter"
        given |= some(dice, 0.3, ramp_s=(0.2, 8), min_output_speed_rpm=(3, 20))
        given |= some(dice, 0.15, forced_cooling=[True])
    return given


def gearmotor(dice):
    return load(dice) | conditions(dice) | some(dice, 0.15, speed_tolerance_percent=(1, 40))


def transmission(dice, power_kw, speed_rpm):
    given = some(dice, 1, power_kw=power_kw, driver_speed_rpm=speed_rpm) | duty(dice)
    given["driven_speed_rpm"] = round(given["driver_speed_rpm"] / between(dice, 0.5, 7), 1)
    given |= some(dice, 0.2, driver_shaft_mm=[24, 38, 60], driven_shaft_mm=[20, 50, 90])
    given |= some(dice, 0.15, centre_distance_mm=(200, 2000), max_diameter_mm=(150, 900))
    return given | some(dice, 0.08, min_diameter_mm=(80, 250), speed_tolerance_percent=(0.5, 10))


def belt(dice):
    given = transmission(dice, (0.2, 250), (100, 3600))
    given |= some(dice, 0.15, order=["belts", "shaft_load"], max_belts=[2, 4, 12])
    given |= some(dice, 0.08, section=["SPZ", "SPB"], belt_duty=["heavy"], c2=(1, 2))
    return given | some(dice, 0.04, c1=[0.9], c3=[1.05], power_per_belt_kw=(1, 20))


def chain(dice):
    given = transmission(dice, (0.1, 80), (5, 1800))
    given |= some(dice, 0.15, series=["A"], max_strands=[1, 2], lubrication=["none", "adequate"])
    given |= some(dice, 0.06, shock_factor=(1, 5), service_factor=(1, 3), driver_teeth=[15, 19])
    return given | some(dice, 0.03, f5=(1, 3), breaking_load_kn=(20, 200), strand_factor=(1, 2))


def drive_train(dice):
    given = some(dice, 0.1, max_diameter_mm=(300, 1200), speed_tolerance_percent=(1, 8))
    given |= some(dice, 0.08, driven_shaft_mm=[40, 70], allow_speed_up=[True], chain_series=["A"])
    given |= some(dice, 0.05, chain_centre_distance_mm=(400, 1500), min_diameter_mm=(80, 200))
    given |= some(dice, 0.04, shock_factor=(1, 5), c2=(1, 2), driver_shaft_mm=[38, 48])
    if dice.random() < 0.85:
        given |= some(dice, 0.15, torque_limiter=[True])
        return given | load(dice, slowest_rpm=1.5) | conditions(dice)
    given |= duty(dice) | some(dice, 1, motor_power_kw=(0.5, 55), motor_speed_rpm=[960, 1450, 2900])
    given["output_speed_rpm"] = round(given["motor_speed_rpm"] / between(dice, 3, 16), 1)
    given |= some(dice, 0.3, belt_direction_deg=[0, 90, 200], chain_direction_deg=[30, 90, 270])
    return given | some(dice, 0.15, belt_ratio=[2, 2.5], overhang_mm=[40, 120])


SEARCHES = {
    ("select", "gearmotor"): gearmotor,
    ("select", "belt"): belt,
    ("select", "chain"): chain,
    ("search", "drive_train"): drive_train,
}


def varied(dice, calculator, request):
    """The request with some of its figures changed, and now and then another input given."""
    request = dict(request)
    for name, declared in calculator.inputs.items():
        given = request.get(name)
        if isinstance(given, int | float) and hasattr(declared, "low") and dice.random() < 0.3:
            changed = min(max(given * between(dice, 0.5, 2), declared.low), declared.high)
            request[name] = round(changed) if declared.whole else changed
        elif given is None and dice.random() < 1.5 / len(calculator.inputs):
            request |= _another_input(dice, declared)
    return request


def _another_input(dice, declared):
    if isinstance(getattr(declared, "options", None), dict):
        return {declared.name: dice.choice([*declared.options])}
    if not hasattr(declared, "low") or declared.high <= 0:
        return {}
    figure = between(dice, max(declared.low, declared.high / 10_000), declared.high)
    if declared.default:
        figure = min(max(declared.default * between(dice, 0.5, 2), declared.low), declared.high)
    return {declared.name: round(figure) if declared.whole else figure}
