"""What a Celery worker does: `celery -A drivepick`, which `drivepick worker` starts."""

import gc
import os
from typing import Any

from celery import signals

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "drivepick.settings")

from drivepick.common.database import stop_pooling
from drivepick.jobs.celery_app import RUN_JOB, app


@app.task(name=RUN_JOB)
def run_job_task(job_id: str) -> None:
    # Imported late: Celery loads this module before Django's apps are ready.
    from drivepick.jobs.running import run_job

    run_job(job_id)


@signals.worker_init.connect
def _before_forking(**kwargs: Any) -> None:
    stop_pooling()
    # A search makes many small objects, and each full collection walks the whole catalogue.
    gc.set_threshold(50_000)


@signals.worker_ready.connect
def _start_upkeep(**kwargs: Any) -> None:
    from drivepick.jobs.upkeep import start_upkeep

    start_upkeep()
