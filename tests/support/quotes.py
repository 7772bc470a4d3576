import shutil
import subprocess

import pytest

CONVEYOR = {
    "article": "EP-32.41.125-100-B5-15kW",
    "power_kw": 10,
    "load_class": "II",
    "hours_per_day": 16,
}
CHAIN = {
    "chain": "16B-3",
    "power_kw": 37,
    "driver_speed_rpm": 1475,
    "driver_teeth": 19,
    "driven_teeth": 57,
}
CHAIN |= {"centre_distance_mm": 1016, "shock_factor": 1.5}


def pdf_text(content):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext, from Poppler, is not on PATH")
    done = subprocess.run(
        ["pdftotext", "-layout", "-", "-"], input=content, capture_output=True, check=True
    )
    return done.stdout.decode().replace("\u00a0", " ")


class Desk:
    """A sales engineer at the API."""

    def __init__(self, client):
        self.client = client

    def send(self, method, path, body=None, status=200):
        response = getattr(self.client, method)(
            f"/api/v1/{path}", body or {}, content_type="application/json"
        )
        assert response.status_code == status, response.content
        return response.json() if response.content else None

    def customer(self, **fields):
        return self.send("post", "customers/", {"name": "Őrségi Művek Zrt."} | fields, 201)["id"]

    def draft(self, *designs, **customer):
        quote = self.send("post", "quotes/", {"customer": self.customer(**customer)}, 201)
        for design in designs or [{"kind": "gearmotor", "request": CONVEYOR}]:
            quote = self.do(quote, "designs", design, 201)
        return quote

    def do(self, quote, action, body=None, status=200):
        return self.send("post", f"quotes/{quote['id']}/{action}/", body, status)

    def patch(self, quote, path="", status=200, **fields):
        return self.send(
            "patch", f"quotes/{quote['id']}/{path}", {"version": quote["version"]} | fields, status
        )

    def read(self, quote):
        return self.send("get", f"quotes/{quote['id']}/")

    def file(self, quote, extension="pdf"):
        return self.client.get(f"/api/v1/quotes/{quote['id']}/{extension}/").content
