"""What the assumptions add to a selection, against the same selection without them."""

import logging
from functools import partial
from unittest.mock import patch

from django.test import Client, override_settings

from benchmarks.measure import seconds, verdict
from calculations.later import Later
from tests.support.machines import BY_ITS_WIDTH, HOIST

WHEELS = {"power_kw": 7.5, "driver_speed_rpm": 1450, "driven_speed_rpm": 500}
CONVEYOR = {"application": "conveyor", "mass_kg": 1000, "friction": 0.3}
CONVEYOR |= {"speed_m_s": 0.8, "drum_diameter_mm": 300}
# Each leaves out all that it may.
DUTIES = {
    "a torque": ("gearmotor", {"torque_nm": 550, "output_speed_rpm": 100}),
    "a hoist": ("gearmotor", HOIST),
    "a conveyor": ("gearmotor", CONVEYOR),
    "a bulk conveyor": ("gearmotor", BY_ITS_WIDTH),
    "a belt": ("belt", WHEELS),
    "a chain": ("chain", WHEELS),
}
MOST = 1.5


def answered(ask):
    response = ask()
    assert response.status_code == 200, response.content


def without_assumptions(ask):
    with patch.object(Later, "_items", ()):
        answered(ask)


def run():
    logging.getLogger("drivepick.requests").setLevel(logging.WARNING)
    client = Client(headers={"host": "localhost"})
    post = partial(client.post, content_type="application/json")
    for name, (kind, duty) in DUTIES.items():
        ways = {
            "on its page": partial(client.get, f"/select/{kind}/", duty),
            "through the API": partial(post, f"/api/v1/selections/{kind}/", duty),
        }
        for way, ask in ways.items():
            with override_settings(THROTTLE=False):
                weighed, bare = seconds(partial(answered, ask), partial(without_assumptions, ask))
            detail = f"{weighed * 1e3:.1f} ms against {bare * 1e3:.1f} ms"
            yield verdict(f"{name}, {way}", weighed / bare, at_most=MOST, detail=detail)
