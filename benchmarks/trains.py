"""How long a drive train's search takes on the starting catalogue."""

from benchmarks.measure import seconds, verdict
from catalogue.snapshot import current_snapshot
from selection.presenting import present
from selection.registry import CALCULATORS, JOB

MOTOR = {
    "motor_power_kw": 37,
    "motor_speed_rpm": 2965,
    "machine": "belt_conveyor_bulk",
    "hours_per_day": 16,
}
SEARCHES = (
    {"torque_nm": 3000, "output_speed_rpm": 5},
    {"power_kw": 2, "output_speed_rpm": 37},
    {"torque_nm": 50, "output_speed_rpm": 70},
    {"application": "hoist", "mass_kg": 500, "speed_m_s": 0.3, "drum_diameter_mm": 300},
    MOTOR | {"belt_ratio": 2, "chain_ratio": 3, "max_pulley_diameter_mm": 450, "max_belts": 5},
    MOTOR | {"output_speed_rpm": 494},
    {"motor_power_kw": 4, "motor_speed_rpm": 1450, "output_speed_rpm": 150},
)


def run():
    search, snapshot = CALCULATORS[JOB, "drive_train"], current_snapshot()
    times = seconds(
        *(lambda case=case: present(search.run(case, snapshot)) for case in SEARCHES), rounds=3
    )
    detail = ", ".join(f"{each:.2f}" for each in times)
    yield verdict("slowest train search, in seconds", max(times), at_most=1, detail=detail)
