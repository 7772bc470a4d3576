"""Without Redis: a worker process beside the server, which takes jobs from the database."""

import atexit
import logging
import os
import subprocess
import sys
import threading
import time

from django.db import Error, connection

from drivepick.jobs.models import Job
from drivepick.jobs.running import run_job
from drivepick.jobs.upkeep import start_upkeep

log = logging.getLogger(__name__)

POLL_SECONDS = 0.2


def work(parent_id: int | None) -> None:
    """Runs queued jobs, oldest first, for as long as the parent process lives."""
    start_upkeep()
    queued = Job.objects.filter(status=Job.Status.QUEUED).order_by("created_at")
    while parent_id in (None, os.getppid()):
        try:
            if job_id := queued.values_list("pk", flat=True).first():
                run_job(job_id)
                continue
        except Error as error:
            log.warning("Could not reach the database: %s", type(error).__name__)
            connection.close()
        time.sleep(POLL_SECONDS)


def keep_a_worker_running() -> None:
    command = [sys.executable, "-m", "drivepick", "worker", "--parent", str(os.getpid())]

    def supervise() -> None:
        while True:
            worker = subprocess.Popen(command, stdin=subprocess.DEVNULL)
            atexit.register(worker.terminate)
            worker.wait()
            atexit.unregister(worker.terminate)
            time.sleep(1)

    threading.Thread(target=supervise, daemon=True).start()
