"""Searches as jobs: submitting one, running it, and reading its result."""

from typing import Any

from django.contrib.auth.models import User
from django.db.models import QuerySet

from calculations.sheet import Progress
from catalogue.snapshot import current_snapshot
from drivepick.jobs import queue
from drivepick.jobs.models import Job
from drivepick.jobs.running import RUNNERS, Finished
from selection.registry import CALCULATORS, JOB, Calculator, Outcome, calculators
from selection.storing import dump, load_selection


def submit_search(owner: User, calculator: Calculator, raw: Any) -> Job:
    values, _request = calculator.read(raw, current_snapshot())
    return queue.submit(owner, calculator.name, calculator.stated(values))


def searches_for(user: Any) -> QuerySet[Job]:
    return queue.readable_by(user).filter(kind__in=[each.name for each in calculators(JOB)])


def outcome_of(job: Job) -> Outcome | None:
    if job.result is None:
        return None
    calculator, values = CALCULATORS[JOB, job.kind], job.result["values"]
    result = load_selection(job.result["selection"])
    return Outcome(calculator, current_snapshot(), values, result, job.catalogue_revision or 0)


def register_runners() -> None:
    RUNNERS.update(dict.fromkeys((each.name for each in calculators(JOB)), _run))


def _run(job: Job, progress: Progress) -> Finished:
    outcome = CALCULATORS[JOB, job.kind].run(job.input, current_snapshot(fresh=True), progress)
    return Finished({"values": outcome.values, "selection": dump(outcome.result)}, outcome.revision)
