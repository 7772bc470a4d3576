from tests.support.processes import wait_for

SLOW_CONVEYOR = {"torque_nm": 3000, "output_speed_rpm": 5, "load_class": "I", "hours_per_day": 8}


class Portal:
    """A caller of a server that runs as a process."""

    def __init__(self, installation):
        self.site, self.key = installation, installation.new_key()

    def submit(self, job_input=SLOW_CONVEYOR, timeout=30):
        request = {"kind": "drive_train", "input": job_input}
        status, job = self.site.http("/api/v1/jobs/", request, self.key, timeout)
        assert (status, job["status"]) == (202, "queued")
        return job["id"]

    def read(self, job_id):
        return self.site.http(f"/api/v1/jobs/{job_id}/", key=self.key)[1]

    def wait(self, job_id, status="done"):
        wait_for(lambda: self.read(job_id)["status"] == status, f"a job to be {status}")
        return self.read(job_id)
