"""Searches as jobs: submitting one, and reading its result."""

from typing import Any

from django.contrib.auth.models import User
from django.db.models import QuerySet

from calculations.left_out import is_assumed
from catalogue.snapshot import current_snapshot
from drivepick.jobs import queue
from drivepick.jobs.models import Job
from selection.registry import CALCULATORS, JOB, Calculator, Outcome, calculators
from selection.storing import load_selection


def submit_search(owner: User, calculator: Calculator, raw: Any) -> Job:
    values, _request = calculator.read(raw, current_snapshot())
    return queue.submit(owner, calculator.name, calculator.stated(values))


def searches_for(user: Any) -> QuerySet[Job]:
    return queue.readable_by(user).filter(kind__in=[each.name for each in calculators(JOB)])


def outcome_of(job: Job) -> Outcome | None:
    if job.result is None:
        return None
    calculator, values = CALCULATORS[JOB, job.kind], job.result["values"]
    # JSON cannot tell an assumed default from the same figure given, but the job's input can.
    defaults = calculator.inputs.defaults
    values = values | {
        name: defaults[name]
        for name, value in values.items()
        if value is not None and name not in job.input and is_assumed(defaults.get(name))
    }
    result = load_selection(job.result["selection"])
    return Outcome(calculator, current_snapshot(), values, result, job.catalogue_revision or 0)
