"""Requests for the method's worked examples, and for a few of our own."""

PULL = {"application": "pull", "pull_n": 4800, "speed_m_s": 0.5, "drum_diameter_mm": 360}
HOIST = {
    "application": "hoist",
    "mass_kg": 1000,
    "falls": 2,
    "speed_m_s": 0.2,
    "drum_diameter_mm": 200,
}
# 30 kg of material on each metre.
BULK = {
    "application": "bulk_conveyor",
    "throughput_t_h": 108,
    "speed_m_s": 1,
    "drum_diameter_mm": 300,
}
BULK |= {"length_m": 250, "lift_m": 12, "friction": 0.025, "length_factor": 1.35}
BULK |= {"roller_mass_kg_m": 12, "belt_mass_kg_m": 9}
SCREW = {"application": "screw", "throughput_t_h": 25.4, "length_m": 5, "lift_m": 0.3}
SCREW |= {"resistance_factor": 4, "screw_diameter_mm": 300, "output_speed_rpm": 63}
ELEVATOR = {"application": "elevator", "throughput_t_h": 42.5, "lift_m": 24.4, "speed_m_s": 1.5}
ELEVATOR |= {"drum_diameter_mm": 500, "machine_efficiency": 0.85}
TRAVEL = {"application": "travel", "mass_kg": 3000, "speed_m_s": 1, "drum_diameter_mm": 250}
TRAVEL |= {"journal_diameter_mm": 60, "rolling_friction_mm": 0.5, "friction": 0.005}
TRAVEL |= {"flange_friction": 0.003}
TURNTABLE = {"application": "turntable", "mass_kg": 2000, "friction": 0.005, "output_speed_rpm": 16}
TURNTABLE |= {"bearing_diameter_mm": 1000, "table_diameter_mm": 3000}
AGITATOR = {"application": "agitator", "power_number": 5, "density_kg_m3": 929}
AGITATOR |= {"impeller_diameter_mm": 610, "output_speed_rpm": 90}
CAR = {"application": "conveyor", "mass_kg": 20_000, "friction": 0.005, "speed_m_s": 1}
CAR |= {"drum_diameter_mm": 300, "starts_per_hour": 240}
DOWNHILL = {"application": "conveyor", "mass_kg": 400, "friction": 0.3, "incline_deg": -20}
DOWNHILL |= {"speed_m_s": 0.5, "drum_diameter_mm": 200}
# As a customer knows it.
BY_ITS_WIDTH = {"application": "bulk_conveyor", "throughput_t_h": 100, "length_m": 40, "lift_m": 5}
BY_ITS_WIDTH |= {"speed_m_s": 1.2, "belt_width_mm": 650, "drum_diameter_mm": 400}
